package sdl

import (
	"errors"
	"fmt"
	"path"
	"path/filepath"
	"strings"

	"golang.org/x/mod/modfile"
	"golang.org/x/mod/module"
)

// goModule is the Go module that holds a folder. Its path is empty if there is none.
type goModule struct{ path, root string }

// findModule takes the place of a folder and, if the go command was asked for it, its import path.
func findModule(files fileSystem, place, importPath string) goModule {
	for dir := place; ; dir = filepath.Dir(dir) {
		if data, err := files.read(filepath.Join(dir, "go.mod")); err == nil {
			// A replacement is imported by the path of the module that it replaces.
			below := goModule{"/", dir}.importPath(place)
			if replaced, ok := strings.CutSuffix(importPath, strings.TrimSuffix(below, "/")); ok && replaced != "" {
				return goModule{replaced, dir}
			}
			return goModule{modfile.ModulePath(data), dir}
		}
		if filepath.Base(dir) == "vendor" {
			if list, err := files.read(filepath.Join(dir, "modules.txt")); err == nil {
				return vendoredModule(dir, string(list), place)
			}
		}
		if dir == filepath.Dir(dir) || filepath.Base(dir) == ".." {
			return goModule{}
		}
	}
}

// vendoredModule finds the innermost around place among the lines "# PATH VERSION".
func vendoredModule(vendor, list, place string) (found goModule) {
	for line := range strings.Lines(list) {
		if words := strings.Fields(line); len(words) > 1 && words[0] == "#" && len(words[1]) > len(found.path) {
			root := filepath.Join(vendor, filepath.FromSlash(words[1]))
			if below, err := filepath.Rel(root, place); err == nil && filepath.IsLocal(below) {
				found = goModule{words[1], root}
			}
		}
	}
	return found
}

func (m goModule) importPath(dir string) string {
	below, err := filepath.Rel(m.root, dir)
	if m.path == "" || err != nil {
		return ""
	}
	return path.Join(m.path, filepath.ToSlash(below))
}

// folderName gives what a package is named after. The module's own folder is called
// whatever a checkout chose, so its path stands in.
func (m goModule) folderName(dir string) string {
	if m.path == "" || dir != m.root {
		return filepath.Base(dir)
	}
	unversioned, _, _ := module.SplitPathVersion(m.path)
	return path.Base(unversioned)
}

// resolveUse gives the folder that a use key names, and its import path if the go command found it.
func (c *checker) resolveUse(name string) (dir, importPath string, err error) {
	files := c.loader.files
	holdsFiles := func(dir string) bool { names, _ := files.list(dir); return len(names) > 0 }
	if filepath.IsAbs(name) {
		return filepath.Clean(name), "", nil
	}
	slashed := strings.ReplaceAll(name, `\`, "/")
	beside := filepath.Join(c.pkg.Dir, filepath.FromSlash(slashed))
	// From a folder reached by a symbolic link, ".." leads out of the real one first.
	real := filepath.Join(files.identity(c.pkg.Dir), filepath.FromSlash(slashed))
	if files.identity(real) != files.identity(beside) && (holdsFiles(real) || !holdsFiles(beside)) {
		beside = real
	}
	// The go command must look from the module that is built, and not from one that it requires.
	from := c.loader.loading[0].pkg.Dir
	if holdsFiles(beside) {
		return beside, "", nil
	} else if strings.HasPrefix(name, ".") {
		// A vendor folder has only the packages that Go imports.
		if importPath = path.Join(c.pkg.Path, slashed); strings.Contains(filepath.ToSlash(c.module.root), "/vendor/") {
			if dir, err := files.locate(importPath, from); err == nil {
				return dir, importPath, nil
			}
		}
		return beside, "", nil
	}
	if below, ok := strings.CutPrefix(name+"/", c.module.path+"/"); ok {
		inModule := filepath.Join(c.module.root, filepath.FromSlash(below))
		relative, err := filepath.Rel(files.place(c.pkg.Dir), inModule)
		if dir := filepath.Join(c.pkg.Dir, relative); err == nil && holdsFiles(dir) && files.identity(dir) == files.identity(inModule) {
			return dir, "", nil
		} else if holdsFiles(inModule) {
			return inModule, "", nil
		}
	}
	if dir, err = files.locate(name, from); err != nil && from != c.pkg.Dir {
		dir, err = files.locate(name, c.pkg.Dir)
	}
	if err != nil {
		return "", "", fmt.Errorf("cannot find the package %q: %w; a folder is written as ../name", name, err)
	}
	return dir, name, nil
}

// importable gives the reason why the Go of one package could not import that of another.
func importable(used, by *Package) error {
	if used.Name == "main" {
		return errors.New("it is a program (package main)")
	}
	if used.Path == "" {
		return nil
	}
	if owner, _, internal := cutLast(used.Path+"/", "/internal/"); internal && !strings.HasPrefix(by.Path+"/", owner+"/") {
		return fmt.Errorf("it is internal to %s", owner)
	}
	if strings.Contains(used.Path, "/vendor/") {
		return errors.New("it is below a folder called vendor")
	}
	return module.CheckImportPath(used.Path)
}

// warnUnbuildable is no error, as a model may be there only to be drawn.
func (c *checker) warnUnbuildable() {
	if err := module.CheckImportPath(c.pkg.Path); c.pkg.Path != "" && err != nil {
		c.warnf(Position{c.files[0].Path, 1, 1}, "Go cannot build a package in a folder of this name; rename it: %v", err)
	}
}
