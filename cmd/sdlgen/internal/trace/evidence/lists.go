package evidence

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"example.com/sdlgen/cmd/sdlgen/internal/finding"
	"example.com/sdlgen/cmd/sdlgen/internal/gomod"
	"example.com/sdlgen/cmd/sdlgen/internal/project"
	"example.com/sdlgen/cmd/sdlgen/internal/trace/requirements"
	"example.com/sdlgen/internal/yamlfile"
	"example.com/sdlgen/sdl"
)

// registers is the lists, errata and sign-offs of some folders.
type registers struct {
	lists    []*requirements.List
	errata   []*requirements.Erratum
	signOffs []*requirements.SignOff
	files    []string
	problems finding.List
	doubts   []yamlfile.Problem
}

func readRegisters(folders []string) (registers, error) {
	var r registers
	for _, dir := range folders {
		entries, err := os.ReadDir(dir)
		if err != nil {
			return r, err
		}
		for _, entry := range entries {
			name := entry.Name()
			isList := strings.HasSuffix("."+name, requirements.ListSuffix)
			isSignOffs := strings.HasSuffix("."+name, requirements.SignOffSuffix)
			if name[0] == '.' || name[0] == '_' || !isList && !isSignOffs && !strings.HasSuffix("."+name, requirements.ErrataSuffix) {
				continue
			}
			file := yamlfile.Read(filepath.Join(dir, name))
			if isList {
				r.lists = append(r.lists, requirements.ReadLists(file)...)
			} else if isSignOffs {
				r.signOffs = append(r.signOffs, requirements.ReadSignOffs(file)...)
			} else {
				r.errata = append(r.errata, requirements.ReadErrata(file)...)
			}
			if start := (yamlfile.Position{File: file.Path, Line: 1, Column: 1}); len(file.Docs) == 0 && !file.Broken {
				if isList {
					file.Problems = append(file.Problems, yamlfile.Problem{Pos: start, Message: "the file is empty; a requirements list starts with standard: NAME"})
				} else {
					file.Warnings = append(file.Warnings, yamlfile.Problem{Pos: start, Message: "the file is empty; a register with no erratum is errata: []"})
				}
			}
			r.files, r.doubts = append(r.files, file.Path), append(r.doubts, file.Warnings...)
			for _, problem := range file.Problems {
				r.problems = append(r.problems, sdl.Diagnostic{Pos: sdl.Position(problem.Pos), Message: problem.Message, Line: file.Line(problem.Pos.Line)})
			}
		}
	}
	return r, nil
}

func (g *gatherer) readLists() error {
	own, err := readRegisters(g.folders)
	if err != nil {
		return err
	}
	if len(own.problems) > 0 {
		return own.problems
	}
	for _, doubt := range own.doubts {
		fmt.Fprintf(g.Output, "%s: warning: %s\n", sdl.Position(doubt.Pos), doubt.Message)
	}
	for _, file := range own.files {
		if err := g.keep(file); err != nil {
			return err
		}
	}
	g.input.SignOffs = own.signOffs
	folders, err := g.otherFolders()
	if err != nil {
		return err
	}
	// What is wrong in these is for their own review to list.
	other, err := readRegisters(folders)
	for _, problem := range slices.CompactFunc(other.problems, func(a, b sdl.Diagnostic) bool { return a.Pos.File == b.Pos.File }) {
		fmt.Fprintf(g.Output, "%s: warning: not all of this file is read: %s\n", problem.Pos, finding.Printable(problem.Message))
	}
	g.input.Lists, g.input.Errata, g.input.OtherLists, g.input.OtherErrata = own.lists, own.errata, other.lists, other.errata
	return err
}

// otherFolders gives the used packages and the rest of the modules under review.
func (g *gatherer) otherFolders() ([]string, error) {
	var paths []string
	packages := slices.Clone(g.project.Packages)
	for i := 0; i < len(packages); i++ {
		path := packages[i].Dir
		if module, err := gomod.Find(path); err == nil && i < len(g.project.Packages) {
			path = filepath.Join(module.Root, "...")
		}
		if !slices.Contains(paths, path) {
			paths = append(paths, path)
		}
		for _, used := range packages[i].Uses {
			if !slices.Contains(packages, used) {
				packages = append(packages, used)
			}
		}
	}
	folders, err := project.Folders(paths...)
	return slices.DeleteFunc(folders, func(dir string) bool {
		return slices.ContainsFunc(g.folders, func(own string) bool { return project.Same(dir, own) })
	}), err
}
