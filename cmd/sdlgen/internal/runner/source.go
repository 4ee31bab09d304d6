package runner

import (
	"fmt"
	"path"
	"path/filepath"
	"strings"

	"example.com/sdlgen/sdl"
)

// Source is a program that hands a value for each of some packages to a function of a
// library: for scenarios, scenario.Main(scenario.Suite{...}, scenario.Suite{...}).
type Source struct {
	Library    string // the import path that the Builder was made for
	Func, Type string // the library's function, and the type of its variadic parameter
	Parts      []Part
	ForTarget  bool // it need not run here, so the user's GOOS and GOARCH apply
}

// Part is one package's share of a program.
type Part struct {
	Package *sdl.Package
	// Value is a Go expression. It calls the package model, and the library by its own name.
	Value string
	// Files stand in for those of these names in the package's folder, such as a mutant's Go.
	Files map[string][]byte
}

// The program's own packages exist in the overlay alone. Each part has a package
// inside the one that it is about, which fills in its element of a shared table.
const (
	ownFolder = "sdlgen_run"

	tableSource = `package table

import library %q

var Values [%d]library.%s
`
	partSource = `package part

import (
	%q
	%q
	model %q
)

func init() { table.Values[%d] = %s }
`
	relaySource = `package relay

import _ %q
`
	mainSource = `package main

import (
	library %q
	%q
%s)

func main() { library.%s(table.Values[:]...) }
`
)

// write adds the program's own packages to the overlay, and gives the import path of its main.
func (s Source) write(files overlay, modulePath, root string) string {
	// put makes a package in a folder, given from the module's root with slashes.
	put := func(folder, format string, args ...any) (importPath string) {
		files[filepath.Join(root, filepath.FromSlash(folder), "run.go")] = fmt.Appendf(nil, format, args...)
		return path.Join(modulePath, folder)
	}
	table := put(path.Join(ownFolder, "table"), tableSource, s.Library, len(s.Parts), s.Type)
	var imports strings.Builder
	for i, part := range s.Parts {
		own := fmt.Sprintf("%s_%d", ownFolder, i)
		folder := strings.TrimPrefix(part.Package.Path, modulePath)
		reached := put(path.Join(folder, own), partSource, s.Library, table, part.Package.Path, i, part.Value)
		// Only what lies beside a folder called internal may import from it.
		for end := len(folder); end > 0; {
			if end = strings.LastIndex(folder[:end]+"/", "/internal/"); end > 0 {
				reached = put(path.Join(folder[:end], own), relaySource, reached)
			}
		}
		fmt.Fprintf(&imports, "\t_ %q\n", reached)
	}
	return put(ownFolder, mainSource, s.Library, table, &imports, s.Func)
}
