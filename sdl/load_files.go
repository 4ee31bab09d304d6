package sdl

import (
	"context"
	"errors"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"example.com/sdlgen/internal/gocommand"
	"example.com/sdlgen/internal/gofiles"
	"example.com/sdlgen/internal/yamlfile"
)

// fileSystem is where a Loader finds its files.
type fileSystem interface {
	identity(dir string) string        // the same for all paths of one folder
	place(dir string) string           // the path by which it is in a module
	list(dir string) ([]string, error) // the files' names, sorted
	read(file string) ([]byte, error)
	readYAML(file string) *yamlfile.File
	locate(importPath, from string) (dir string, err error) // of a package of another module
}

type disk struct{}

func (disk) identity(dir string) string { return gofiles.RealPath(dir) }

func (disk) place(dir string) string { return gofiles.Place(dir) }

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
	setup, err := gocommand.Ask(context.Background(), gofiles.Place(from))
	if err != nil {
		return "", errors.New(strings.Join(strings.Fields(err.Error()), " "))
	}
	return setup.Locate(context.Background(), importPath)
}

type memory map[string]string

func (memory) identity(dir string) string { return filepath.Clean(dir) }

func (memory) place(dir string) string { return filepath.Clean(dir) }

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

// overlay is the disk, but for the folders that have files in memory.
type overlay struct {
	disk
	memory memory
}

func (o overlay) list(dir string) ([]string, error) {
	if names, _ := o.memory.list(dir); len(names) > 0 {
		return names, nil
	}
	return o.disk.list(dir)
}

func (o overlay) readYAML(file string) *yamlfile.File {
	if _, ok := o.memory[filepath.ToSlash(file)]; ok {
		return o.memory.readYAML(file)
	}
	return o.disk.readYAML(file)
}
