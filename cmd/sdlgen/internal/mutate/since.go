package mutate

import (
	"context"
	"os"
	"path/filepath"

	"example.com/sdlgen/cmd/sdlgen/internal/revision"
	"example.com/sdlgen/gen"
	"example.com/sdlgen/internal/gofiles"
	"example.com/sdlgen/sdl"
)

// KeysAt gives the keys of the mutants that the packages had at a git revision.
// One that did not exist then, or did not pass its checks, had none.
func KeysAt(ctx context.Context, name string, packages []*sdl.Package) (map[string]int, error) {
	scratch, err := os.MkdirTemp("", "sdlgen-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(scratch)
	var loader sdl.Loader
	var old []*sdl.Package
	roots := map[revision.Repository]string{}
	for _, pkg := range packages {
		repository, err := revision.Around(ctx, pkg.Dir)
		if err == nil && roots[repository] == "" {
			var dir string
			if dir, err = os.MkdirTemp(scratch, ""); err == nil {
				roots[repository], err = repository.Extract(ctx, name, dir)
			}
		}
		if err != nil {
			return nil, err
		}
		folder, err := filepath.Rel(gofiles.RealPath(string(repository)), gofiles.RealPath(pkg.Dir))
		if err != nil {
			return nil, err
		}
		if then, _ := loader.Load(filepath.Join(roots[repository], folder)); then != nil {
			then.Name = pkg.Name // which may come from a folder's name
			old = append(old, then)
		}
	}
	keys := map[string]int{}
	for _, mutant := range gen.Mutants(old) {
		keys[mutant.Key]++
	}
	return keys, nil
}
