package evidence

import (
	"context"
	"fmt"
	"slices"

	"example.com/sdlgen/cmd/sdlgen/internal/finding"
	"example.com/sdlgen/cmd/sdlgen/internal/mutate"
	"example.com/sdlgen/cmd/sdlgen/internal/project"
	"example.com/sdlgen/cmd/sdlgen/internal/trace/review"
	"example.com/sdlgen/gen"
	"example.com/sdlgen/internal/scenariofile"
)

// Depth is how far mutants are tried.
type Depth int

// The depths.
const (
	NoMutants     Depth = iota
	UntilAsserted       // no more than decides each obligation's status
	AllMutants
)

// trial finds out which citing test kills which mutant.
type trial struct {
	*mutate.Session
	rows    []*review.Row // that have notices
	runs    []*review.Run // of each test; nil if it is no evidence
	killers map[int]int   // of the mutants that have met all their tests
}

// mutate takes the whole project, so that the fates are those that sdlgen mutate gives.
func (g *gatherer) mutate(ctx context.Context, whole *project.Project, r *review.Review) error {
	if stray := mutate.StrayExcuses(whole.Packages, gen.Mutants(whole.Packages)); len(stray) > 0 {
		return finding.List(stray)
	}
	if g.Mutants == UntilAsserted {
		whole = g.project
	}
	session, err := mutate.Open(ctx, whole, mutate.Options{SkipSearches: g.SkipSearches, Output: g.Output, Progress: g.Progress})
	if err != nil {
		return err
	}
	defer session.Close()
	t := &trial{Session: session, killers: map[int]int{}}
	runs := map[*scenariofile.Scenario]*review.Run{}
	for n, s := range g.project.Scenarios {
		runs[s.Scenario] = g.scenarios[n]
	}
	for _, test := range session.Tests {
		t.runs = append(t.runs, runs[test.Scenario])
	}
	r.AddMutants(g.describe(session))
	for _, s := range r.Standards {
		t.rows = append(t.rows, slices.DeleteFunc(slices.Clone(s.Rows), func(row *review.Row) bool { return len(row.Notices) == 0 })...)
	}
	if g.Mutants == AllMutants {
		err = t.judgeAll(ctx, r)
	} else {
		err = t.assertRest(ctx, false)
	}
	if err == nil {
		// A search is slow, so it is asked only where no scenario will do.
		err = t.assertRest(ctx, true)
	}
	r.CheckAssertions()
	return err
}

func (g *gatherer) describe(session *mutate.Session) (mutants []*review.Mutant) {
	for n, m := range session.Mutants {
		if slices.Contains(g.input.Observers, m.Process) {
			continue
		}
		mutant := &review.Mutant{Number: n, Pos: m.Pos, Of: m.Of.Pos, Name: m.Name, Change: m.Change, Process: m.Process, Reached: len(session.Reaching(n)) > 0}
		if m.Excuse != nil {
			mutant.Fate, mutant.Excuse = review.Excused, m.Excuse.Reason
		}
		mutants = append(mutants, mutant)
	}
	return mutants
}

// judgeAll finds each mutant's fate, and then for each notice a scenario that cites its row.
func (t *trial) judgeAll(ctx context.Context, r *review.Review) error {
	results, err := t.Judge(ctx, func(gen.Mutant) bool { return true })
	if err != nil {
		return err
	}
	for _, result := range results {
		t.killers[result.Number] = result.Killer
	}
	for _, m := range r.Mutation.Mutants {
		if killer, judged := t.killers[m.Number]; judged && killer != mutate.Survived {
			m.Fate, m.Killer = review.Killed, t.Tests[killer].Name
		} else if m.Fate != review.Excused {
			m.Fate = review.Survived
		}
	}
	r.Mutation.Complete, r.Findings = true, append(r.Findings, t.WrongExcuses(results)...)
	var all []*review.Notice
	for _, row := range t.rows {
		all = append(all, row.Notices...)
	}
	return t.try(ctx, all, false)
}

// assertRest tries ever more of the mutants of each row, until one is killed.
func (t *trial) assertRest(ctx context.Context, searches bool) error {
	for from, to := 0, 2; ; from, to = to, 8*to {
		var notices []*review.Notice
		for _, row := range t.rows {
			if len(row.Noticed()) == 0 {
				open := slices.DeleteFunc(slices.Clone(row.Notices), func(n *review.Notice) bool { return len(t.testsFor(n, searches)) == 0 })
				notices = append(notices, open[min(from, len(open)):min(to, len(open))]...)
			}
		}
		if len(notices) == 0 {
			return nil
		}
		if err := t.try(ctx, notices, searches); err != nil {
			return err
		}
	}
}

// testsFor gives the witnesses of one kind that reach a mutant, but for those that it is known to pass.
func (t *trial) testsFor(n *review.Notice, searches bool) []int {
	tests := t.Reaching(n.Mutant.Number)
	if killer, judged := t.killers[n.Mutant.Number]; judged && killer == mutate.Survived {
		return nil
	} else if judged && t.OneProgram() {
		tests = tests[slices.Index(tests, killer):]
	}
	return slices.DeleteFunc(slices.Clone(tests), func(test int) bool {
		return !slices.Contains(n.Witnesses, t.runs[test]) || t.runs[test].Search != searches
	})
}

func (t *trial) try(ctx context.Context, notices []*review.Notice, searches bool) error {
	var jobs []mutate.Job
	waiting := map[string][]*review.Notice{} // by their job
	for _, n := range notices {
		job := mutate.Job{Mutant: n.Mutant.Number, Tests: t.testsFor(n, searches)}
		if killer, judged := t.killers[job.Mutant]; judged && slices.Contains(job.Tests, killer) {
			n.By = t.runs[killer]
		} else if key := fmt.Sprint(job); len(job.Tests) > 0 {
			if waiting[key] == nil {
				jobs = append(jobs, job)
			}
			waiting[key] = append(waiting[key], n)
		}
	}
	killers, err := t.Try(ctx, jobs)
	for i, killer := range killers {
		for _, n := range waiting[fmt.Sprint(jobs[i])] {
			if killer != mutate.Survived {
				n.By = t.runs[killer]
			}
		}
	}
	return err
}
