package mutate

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"example.com/sdlgen/cmd/sdlgen/internal/project"
	"example.com/sdlgen/gen"
	"example.com/sdlgen/sdl"
)

// Result is what became of one mutant.
type Result struct {
	gen.Mutant
	Number  int // its place in Session.Mutants
	Killer  int // a place in Session.Tests, or Survived
	Reached bool
}

// Judge runs each mutant that is wanted against the tests that reach it.
func (s *Session) Judge(ctx context.Context, wanted func(gen.Mutant) bool) ([]Result, error) {
	var jobs []Job
	for n, mutant := range s.Mutants {
		if wanted(mutant) && !s.observes(mutant.Process) {
			jobs = append(jobs, Job{Mutant: n, Tests: s.Reaching(n)})
		}
	}
	killers, err := s.Try(ctx, jobs)
	results := make([]Result, len(killers))
	for n, killer := range killers {
		results[n] = Result{s.Mutants[jobs[n].Mutant], jobs[n].Mutant, killer, len(jobs[n].Tests) > 0}
	}
	return results, err
}

// observes reports whether a process is a part of a search, and so a test itself.
func (s *Session) observes(process *sdl.Process) bool {
	return process != nil && slices.ContainsFunc(s.searches, func(test project.Scenario) bool { return test.Observes(process) })
}

// WrongExcuses gives an error for each excuse of a mutant that was killed.
func (s *Session) WrongExcuses(results []Result) (problems sdl.Diagnostics) {
	for _, r := range results {
		if r.Excuse != nil && r.Killer != Survived {
			test := s.Tests[r.Killer]
			problems = append(problems, sdl.Diagnostic{Pos: r.Excuse.Pos, Message: fmt.Sprintf(
				"%q is excused, but it does make a difference: %q (%s) fails; take the excuse out", r.Name, test.Name, test.Pos)})
		}
	}
	return problems
}

// StrayExcuses gives an error for each excuse that names no mutant.
func StrayExcuses(packages []*sdl.Package, mutants []gen.Mutant) (problems sdl.Diagnostics) {
	used, offered := map[sdl.Position]bool{}, map[sdl.Position][]string{}
	for _, m := range mutants {
		offered[m.Of.Pos] = append(offered[m.Of.Pos], m.Name)
		if m.Excuse != nil {
			used[m.Excuse.Pos] = true
		}
	}
	for _, source := range excusable(packages) {
		for _, excuse := range source.Excuses {
			if used[excuse.Pos] {
				continue
			}
			used[excuse.Pos] = true
			message := fmt.Sprintf("no change called %q is made here", excuse.Change)
			if names := offered[source.Pos]; len(names) > 0 {
				message += "; there are: " + strings.Join(names, ", ")
			}
			problems = append(problems, sdl.Diagnostic{Pos: excuse.Pos, Message: message})
		}
	}
	return problems
}

func excusable(packages []*sdl.Package) (sources []*sdl.Source) {
	graph := func(g *sdl.Graph) {
		for _, sheet := range g.AllSheets() {
			sources = append(sources, &sheet.Source)
		}
		for _, variable := range slices.Concat(g.Params, g.Variables) {
			sources = append(sources, &variable.Source)
		}
	}
	for _, pkg := range packages {
		for _, file := range pkg.Files {
			for _, table := range file.Tables {
				for _, row := range table.Rows {
					sources = append(sources, &row.Source)
				}
			}
			for _, process := range file.Units() {
				graph(&process.Graph)
				for _, procedure := range process.Procedures {
					graph(&procedure.Graph)
				}
				for _, symbol := range process.Symbols {
					sources = append(sources, &symbol.Source)
				}
			}
		}
	}
	return sources
}
