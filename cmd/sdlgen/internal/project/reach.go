package project

import (
	"slices"
	"strings"

	"example.com/sdlgen/cmd/sdlgen/internal/finding"
	"example.com/sdlgen/internal/gocommand"
	"example.com/sdlgen/internal/gofiles"
	"example.com/sdlgen/sdl"
)

// Reach gives some packages and all whose generated code a build of them takes in:
// those that their models use, and those of the local modules that their hand-written Go imports.
func (p *Project) Reach(local []gocommand.Module, roots []*sdl.Package) ([]*sdl.Package, error) {
	var queue []string
	for _, pkg := range roots {
		queue = append(queue, pkg.Dir)
	}
	var reached []*sdl.Package
	for seen := map[string]bool{}; len(queue) > 0; queue = queue[1:] {
		dir := queue[0]
		key := gofiles.RealPath(dir)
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
		for _, file := range gofiles.ReadDir(dir).Files {
			for _, spec := range file.Imports {
				if imported, ok := gocommand.Within(local, strings.Trim(spec.Path.Value, "\"`")); ok && !file.Test {
					queue = append(queue, imported)
				}
			}
		}
	}
	return reached, nil
}
