package project

import (
	"go/build"
	"path/filepath"
	"slices"
	"strings"

	"example.com/sdlgen/cmd/sdlgen/internal/finding"
	"example.com/sdlgen/cmd/sdlgen/internal/gomod"
	"example.com/sdlgen/sdl"
)

// Reach gives some packages and all whose generated code a build of them takes in:
// those that their models use, and those of the module that their hand-written Go imports.
func (p *Project) Reach(module *gomod.Module, roots []*sdl.Package) ([]*sdl.Package, error) {
	var queue []string
	for _, pkg := range roots {
		queue = append(queue, pkg.Dir)
	}
	var reached []*sdl.Package
	for seen := map[string]bool{}; len(queue) > 0; queue = queue[1:] {
		dir := queue[0]
		key := gomod.RealPath(dir)
		if seen[key] {
			continue
		}
		seen[key] = true
		// What is wrong with a folder or its Go is for the build to say.
		if f, _ := readFolder(dir); f.hasModels {
			pkg, findings := p.loader.Load(dir)
			if pkg == nil {
				return nil, finding.List(slices.DeleteFunc(findings, func(d sdl.Diagnostic) bool { return d.Severity != sdl.SeverityError }))
			}
			reached = append(reached, pkg)
			for _, used := range pkg.Uses {
				queue = append(queue, used.Dir)
			}
		}
		onDisk, _ := build.ImportDir(dir, 0)
		for _, path := range onDisk.Imports {
			if below, ok := strings.CutPrefix(path+"/", module.Path+"/"); ok {
				queue = append(queue, filepath.Join(module.Root, filepath.FromSlash(below)))
			}
		}
	}
	return reached, nil
}
