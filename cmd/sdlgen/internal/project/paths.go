package project

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"example.com/sdlgen/cmd/sdlgen/internal/genfiles"
	"example.com/sdlgen/cmd/sdlgen/internal/gomod"
	"example.com/sdlgen/internal/gocommand"
	"example.com/sdlgen/internal/gofiles"
	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/sdl"
)

// selection is what paths name, in order. A list may have repeats.
type selection struct {
	packages  []string // folders with models
	emptied   []string // folders with generated files and no models
	scenarios []string
	searches  []string
	misnamed  []string // files that look meant as models, scenarios or lists
}

func (s *selection) merge(more selection) {
	s.packages = append(s.packages, more.packages...)
	s.emptied = append(s.emptied, more.emptied...)
	s.scenarios = append(s.scenarios, more.scenarios...)
	s.searches = append(s.searches, more.searches...)
	s.misnamed = append(s.misnamed, more.misnamed...)
}

// expand gives what a file, a folder or folder/... names. A model stands for its folder.
func expand(path string) (selection, error) {
	root, recursive := path, false
	if dir, last := filepath.Split(path); last == "..." {
		root, recursive = dir, true
	}
	root = onDisk(filepath.Clean(root))
	var s selection
	switch info, err := os.Stat(root); {
	case errors.Is(err, fs.ErrNotExist) || path == "":
		return s, fmt.Errorf("%s: no such file or folder", path)
	case err != nil:
		return s, err
	case info.IsDir():
		err := s.addFolder(root, recursive)
		return s, err
	case recursive:
		return s, fmt.Errorf("%s: %s is not a folder", path, root)
	case strings.HasSuffix(root, sdl.Suffix):
		return expand(filepath.Dir(root))
	case strings.HasSuffix(root, scenariofile.Suffix):
		return selection{scenarios: []string{root}}, nil
	case strings.HasSuffix(root, scenariofile.SearchSuffix):
		return selection{searches: []string{root}}, nil
	case slices.Contains([]string{".pr", ".asn", ".asn1"}, strings.ToLower(filepath.Ext(root))):
		return s, fmt.Errorf("%s: SDL/PR and ASN.1 are read by \"sdlgen import\" alone; give the folder that it writes", path)
	}
	return s, fmt.Errorf("%s: a model's name ends in %s and a scenario's in %s; a search's in %s", path, sdl.Suffix, scenariofile.Suffix, scenariofile.SearchSuffix)
}

func (s *selection) addFolder(dir string, recursive bool) error {
	f, err := readFolder(dir)
	if err != nil {
		return err
	}
	s.merge(f.selection)
	if f.hasModels {
		s.packages = append(s.packages, dir)
		if err := s.addScenariosBelow(f); err != nil {
			return err
		}
	} else if f.hasGenerated {
		s.emptied = append(s.emptied, dir)
	}
	for _, sub := range f.folders {
		if recursive && inPattern(sub) {
			if err := s.addFolder(sub, true); err != nil {
				return err
			}
		}
	}
	return nil
}

// inPattern reports whether "..." takes in a folder that readFolder lists.
func inPattern(dir string) bool {
	if filepath.Base(dir) == "testdata" {
		return false
	}
	module, err := gomod.Find(dir)
	return err != nil || !module.Ignores(dir)
}

// onDisk gives a path as it is, unless it is only an import path of the module or
// workspace around the working folder.
func onDisk(path string) string {
	if _, err := os.Lstat(path); err == nil {
		return path
	}
	var local []gocommand.Module
	if setup, err := gocommand.Ask(context.Background(), "."); err == nil {
		local = setup.Main
	}
	if module, err := gomod.Find("."); err == nil {
		local = append(local, gocommand.Module{Path: module.Path, Dir: module.Root})
	}
	dir, ok := gocommand.Within(local, filepath.ToSlash(path))
	if !ok {
		return path
	}
	if relative, err := filepath.Rel(gofiles.RealPath("."), gofiles.Place(dir)); err == nil {
		return relative
	}
	return dir
}

// addScenariosBelow adds the scenarios below a package's folder, short of those
// that belong to another package.
func (s *selection) addScenariosBelow(f folder) error {
	for _, dir := range f.folders {
		sub, err := readFolder(dir)
		if err == nil && !sub.hasModels {
			s.merge(sub.selection)
			err = s.addScenariosBelow(sub)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// folder is what a folder holds that is of interest here.
type folder struct {
	hasModels, hasGenerated bool
	folders                 []string
	selection               // its own files
}

// nearSuffix matches what habit or an editor makes of the end of a file's name.
var nearSuffix = regexp.MustCompile(`(?i)\.(sdl|scenario|verify|requirements|errata)\.ya?ml$`)

// rightName gives the base name that a misnamed file should have.
func rightName(path string) string {
	return nearSuffix.ReplaceAllStringFunc(filepath.Base(path), func(suffix string) string {
		return "." + strings.ToLower(nearSuffix.FindStringSubmatch(suffix)[1]) + ".yaml"
	})
}

// foreignFolders hold other people's packages.
var foreignFolders = []string{"vendor", "node_modules"}

func readFolder(dir string) (folder, error) {
	var f folder
	entries, err := os.ReadDir(dir)
	for _, entry := range entries {
		switch name := entry.Name(); {
		case name[0] == '.' || name[0] == '_' && !strings.HasSuffix(name, sdl.Suffix):
			// The go command passes over these too; the loader reads every model that is not hidden.
		case entry.IsDir():
			if !slices.Contains(foreignFolders, name) {
				f.folders = append(f.folders, filepath.Join(dir, name))
			}
		case strings.HasSuffix(name, sdl.Suffix):
			f.hasModels = true
		case strings.HasSuffix(name, genfiles.Suffix):
			f.hasGenerated = true
		case strings.HasSuffix(name, scenariofile.Suffix):
			f.scenarios = append(f.scenarios, filepath.Join(dir, name))
		case strings.HasSuffix(name, scenariofile.SearchSuffix):
			f.searches = append(f.searches, filepath.Join(dir, name))
		case nearSuffix.MatchString(name) && rightName(name) != name:
			f.misnamed = append(f.misnamed, filepath.Join(dir, name))
		}
	}
	return f, err
}

// unique keeps the first way that each file or folder is written.
func unique(paths []string) []string {
	seen := map[string]bool{}
	return slices.DeleteFunc(slices.Clone(paths), func(path string) bool {
		key := gofiles.RealPath(path)
		repeated := seen[key]
		seen[key] = true
		return repeated
	})
}
