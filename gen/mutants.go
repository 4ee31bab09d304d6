package gen

import (
	"example.com/sdlgen/gen/internal/golang"
	"example.com/sdlgen/gen/internal/mutation"
	"example.com/sdlgen/sdl"
)

// Mutant is one mistake that a transcriber could have made in one place of a model.
type Mutant = mutation.Mutant

// Mutants lists the mutants of some packages. Nothing else may read the packages during the call.
func Mutants(packages []*sdl.Package) []Mutant {
	plan := mutation.NewPlan()
	defer plan.Undo()
	for _, pkg := range packages {
		plan.Apply(pkg)
	}
	return plan.Mutants
}

// MutatedGo is Go for each of some packages, with all that Mutants lists in it. Each
// is behind a switch of package runtime/sdlimpl/mutant, by its place in that list.
func MutatedGo(packages []*sdl.Package) ([]map[string][]byte, error) {
	plan := mutation.NewPlan()
	all := make([]map[string][]byte, len(packages))
	for n, pkg := range packages {
		plan.Apply(pkg)
		files, err := golang.Files(pkg, plan)
		plan.Undo()
		if err == nil {
			err = avoidHidden(files, pkg.Hidden)
		}
		if err != nil {
			return nil, err
		}
		all[n] = files
	}
	return all, nil
}
