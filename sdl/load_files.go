package sdl

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/mod/modfile"
	"golang.org/x/mod/module"

	"example.com/sdlgen/internal/yamlfile"
)

// fileSystem is where a Loader finds its files.
type fileSystem interface {
	identity(dir string) string        // the same for all paths of one folder
	list(dir string) ([]string, error) // the files' names, sorted
	read(file string) ([]byte, error)
	readYAML(file string) *yamlfile.File
	locate(importPath, from string) (dir string, err error) // of a package of another module
}

type disk struct{}

func (disk) identity(dir string) string {
	if abs, err := filepath.Abs(dir); err == nil {
		dir = abs
	}
	if target, err := filepath.EvalSymlinks(dir); err == nil {
		return target
	}
	return dir
}

func (disk) list(dir string) (names []string, err error) {
	entries, err := os.ReadDir(dir)
	for _, entry := range entries {
		if !entry.IsDir() {
			names = append(names, entry.Name())
		}
	}
	return names, errors.Unwrap(err)
}

func (disk) read(file string) ([]byte, error) { return os.ReadFile(file) }

func (disk) readYAML(file string) *yamlfile.File { return yamlfile.Read(file) }

func (disk) locate(importPath, from string) (string, error) {
	if err := module.CheckImportPath(importPath); err != nil {
		return "", err
	}
	list := exec.Command("go", "list", "-e", "-find", "-f", "{{.Dir}}\n{{with .Error}}{{.Err}}{{end}}", "--", importPath)
	list.Dir = from
	var complaint strings.Builder
	list.Stderr = &complaint
	out, err := list.Output()
	dir, problem, _ := strings.Cut(string(out), "\n")
	if err != nil {
		problem = fmt.Sprint(err, " ", &complaint)
	}
	if dir == "" {
		return "", fmt.Errorf("go list: %s", strings.Join(strings.Fields(problem), " "))
	}
	return dir, nil
}

type memory map[string]string

func (memory) identity(dir string) string { return filepath.Clean(dir) }

func (m memory) list(dir string) (names []string, err error) {
	for _, file := range slices.Sorted(maps.Keys(m)) {
		if path.Dir(file) == filepath.ToSlash(dir) {
			names = append(names, path.Base(file))
		}
	}
	return names, nil
}

func (m memory) read(file string) ([]byte, error) {
	if text, ok := m[filepath.ToSlash(file)]; ok {
		return []byte(text), nil
	}
	return nil, fs.ErrNotExist
}

func (m memory) readYAML(file string) *yamlfile.File {
	return yamlfile.Parse(file, []byte(m[filepath.ToSlash(file)]))
}

func (memory) locate(string, string) (string, error) {
	return "", errors.New("it is not in this module")
}

// goModule is the Go module that holds a folder. Its path is empty if there is none.
type goModule struct{ path, root string }

func findModule(files fileSystem, dir string) goModule {
	for {
		if data, err := files.read(filepath.Join(dir, "go.mod")); err == nil {
			return goModule{modfile.ModulePath(data), dir}
		}
		if dir == filepath.Dir(dir) || filepath.Base(dir) == ".." {
			return goModule{}
		}
		dir = filepath.Dir(dir)
	}
}

func (m goModule) importPath(dir string) string {
	below, err := filepath.Rel(m.root, dir)
	if m.path == "" || err != nil {
		return ""
	}
	return path.Join(m.path, filepath.ToSlash(below))
}

// resolveUse gives the folder that a use key names.
func (c *checker) resolveUse(name string) (string, error) {
	files := c.loader.files
	holdsFiles := func(dir string) bool { names, _ := files.list(dir); return len(names) > 0 }
	if filepath.IsAbs(name) {
		return filepath.Clean(name), nil
	}
	way := filepath.FromSlash(strings.ReplaceAll(name, `\`, "/"))
	beside := filepath.Join(c.pkg.Dir, way)
	// From a folder reached by a symbolic link, ".." leads out of the real one.
	if real := filepath.Join(files.identity(c.pkg.Dir), way); files.identity(real) != files.identity(beside) {
		beside = real
	}
	if strings.HasPrefix(name, ".") || holdsFiles(beside) {
		return beside, nil
	}
	if below, ok := strings.CutPrefix(name+"/", c.module.path+"/"); ok {
		relative, err := filepath.Rel(files.identity(c.pkg.Dir), filepath.Join(c.module.root, filepath.FromSlash(below)))
		if dir := filepath.Join(c.pkg.Dir, relative); err == nil && holdsFiles(dir) {
			return dir, nil
		}
	}
	dir, err := files.locate(name, c.pkg.Dir)
	if err != nil {
		return "", fmt.Errorf("cannot find the package %q: %w; a folder is written as ../name", name, err)
	}
	return dir, nil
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
	return module.CheckImportPath(used.Path)
}
