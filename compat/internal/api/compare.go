package api

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"maps"
	"slices"
	"strings"

	"golang.org/x/exp/apidiff"
	"golang.org/x/tools/go/packages"
)

// Breaks lists the changes from one record to another that could stop a program compiling.
// The module in dir supplies the packages that the records import.
func Breaks(dir string, released, current []byte) ([]string, error) {
	fileSet := token.NewFileSet()
	var files []*ast.File
	imported := importer{}
	for _, record := range [][]byte{released, current} {
		file, err := parser.ParseFile(fileSet, "record", record, parser.SkipObjectResolution)
		if err != nil {
			return nil, err
		}
		files = append(files, file)
		for _, spec := range file.Imports {
			imported[strings.Trim(spec.Path.Value, `"`)] = nil
		}
	}
	loaded, err := load(dir, packages.NeedName|packages.NeedTypes, slices.Collect(maps.Keys(imported))...)
	if err != nil {
		return nil, err
	}
	for _, p := range loaded {
		imported[p.PkgPath] = p.Types
	}
	var checked [2]*types.Package
	for i, file := range files {
		if checked[i], err = (&types.Config{Importer: imported}).Check("api", fileSet, []*ast.File{file}, nil); err != nil {
			return nil, err
		}
	}
	var breaks []string
	for _, change := range apidiff.Changes(checked[0], checked[1]).Changes {
		if !change.Compatible {
			breaks = append(breaks, change.Message)
		}
	}
	return breaks, nil
}

type importer map[string]*types.Package

func (i importer) Import(path string) (*types.Package, error) { return i[path], nil }
