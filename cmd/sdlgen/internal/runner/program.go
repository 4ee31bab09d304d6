package runner

import (
	"fmt"
	"path"
	"reflect"
	"slices"
	"strings"

	"example.com/sdlgen/cmd/sdlgen/internal/gomod"
	"example.com/sdlgen/cmd/sdlgen/internal/project"
	"example.com/sdlgen/runtime/explore"
	"example.com/sdlgen/runtime/scenario"
	"example.com/sdlgen/sdl"
)

// Importing the package puts what it needs in the go.sum, and the vendor folder, of
// a module that has sdlgen as a tool.
var (
	scenarioPackage = reflect.TypeFor[scenario.Suite]().PkgPath()
	explorePackage  = reflect.TypeFor[explore.Result]().PkgPath()
)

func libraryOf(s project.Scenario) string {
	if s.Search != nil {
		return explorePackage
	}
	return scenarioPackage
}

// program is what runs the scenarios of one module.
type program struct {
	project  *project.Project
	module   *gomod.Module
	library  string // the import path of what runs them
	suites   []*suite
	restarts bool
}

// suite is the scenarios of one package.
type suite struct {
	pkg       *sdl.Package
	scenarios []project.Scenario
}

func (p *program) add(s project.Scenario) {
	i := slices.IndexFunc(p.suites, func(other *suite) bool { return other.pkg == s.Package })
	if i < 0 {
		i, p.suites = len(p.suites), append(p.suites, &suite{pkg: s.Package})
	}
	p.suites[i].scenarios = append(p.suites[i].scenarios, s)
}

func (p *program) packages() (packages []*sdl.Package) {
	for _, s := range p.suites {
		packages = append(packages, s.pkg)
	}
	return packages
}

func (p *program) source() Source {
	library := path.Base(p.library)
	source := Source{Library: p.library, Func: "Main", Type: "Suite"}
	for _, s := range p.suites {
		source.Parts = append(source.Parts, Part{Package: s.pkg, Value: fmt.Sprintf(
			"%s.Suite{Package: model.Package, Dir: %q, Files: %#v, Setups: []%[1]s.SetupFunc{%[4]s}, Restarts: %t}",
			library, s.pkg.Dir, s.files(), s.setups(library), p.restarts)})
	}
	return source
}

func (s *suite) files() []string {
	var files []string
	for _, scenario := range s.scenarios {
		files = append(files, scenario.Pos.File)
	}
	return slices.Compact(files)
}

func (s *suite) setups(library string) string {
	var calls []string
	for _, scenario := range s.scenarios {
		for _, function := range scenario.Functions() {
			calls = append(calls, fmt.Sprintf("%s.Setup(%q, model.%[2]s)", library, function.Text))
		}
	}
	slices.Sort(calls)
	return strings.Join(slices.Compact(calls), ", ")
}
