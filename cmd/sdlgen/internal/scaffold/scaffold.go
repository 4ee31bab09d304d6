// Package scaffold writes a first package: a model, its Go, a host, a scenario and a test.
package scaffold

import (
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"example.com/sdlgen/cmd/sdlgen/internal/finding"
	"example.com/sdlgen/cmd/sdlgen/internal/genfiles"
	"example.com/sdlgen/cmd/sdlgen/internal/gomod"
	"example.com/sdlgen/cmd/sdlgen/internal/project"
	"example.com/sdlgen/sdl"
)

//go:embed template
var templates embed.FS

// The template of each file is its name with .txt, so that no tool takes it for this module's own.
const model = "sender" + sdl.Suffix

var others = []string{"sender.scenario.yaml", "host.go", "sender_test.go"}

// Write makes the package in dir, which may exist if it holds no model. It gives
// the package and the files written. After an error it leaves nothing behind.
func Write(dir string) (*sdl.Package, []string, error) {
	w := writer{dir: filepath.Clean(dir)}
	pkg, err := w.write()
	if err != nil {
		for _, path := range slices.Backward(slices.Concat(w.folders, w.files)) {
			os.Remove(path)
		}
		return nil, nil, err
	}
	return pkg, w.files, nil
}

// writer remembers what it has made.
type writer struct {
	dir            string
	folders, files []string
}

func (w *writer) write() (*sdl.Package, error) {
	if err := w.makeFolder(w.dir); err != nil {
		return nil, err
	}
	entries, err := os.ReadDir(w.dir)
	if err != nil {
		return nil, err
	}
	for _, entry := range entries {
		if strings.HasSuffix(entry.Name(), sdl.Suffix) {
			return nil, fmt.Errorf("%s already holds a model, %s; give init a new folder", w.dir, entry.Name())
		}
	}
	// The loader decides what the Go package is called, so the model comes first.
	if err := w.fill(model, strings.NewReplacer()); err != nil {
		return nil, err
	}
	pkg, findings := sdl.Load(w.dir)
	if pkg == nil {
		return nil, finding.List(findings)
	}
	for _, name := range others {
		if err := w.fill(name, strings.NewReplacer("PACKAGE", pkg.Name, "SDLGEN", gomod.SelfPath)); err != nil {
			return nil, err
		}
	}
	changes, err := project.ChangesOf([]*sdl.Package{pkg})
	if err == nil {
		err = genfiles.Apply(changes)
	}
	if err != nil {
		return nil, err
	}
	for _, change := range changes {
		if change.Kind != genfiles.Orphan {
			w.files = append(w.files, change.Path)
		}
	}
	return pkg, nil
}

func (w *writer) makeFolder(dir string) error {
	info, err := os.Stat(dir)
	switch {
	case err == nil && !info.IsDir():
		return fmt.Errorf("%s is not a folder", dir)
	case !errors.Is(err, fs.ErrNotExist) || dir == filepath.Dir(dir):
		return err
	}
	if err := w.makeFolder(filepath.Dir(dir)); err != nil {
		return err
	}
	if err := os.Mkdir(dir, 0o777); err != nil {
		return err
	}
	w.folders = append(w.folders, dir)
	return nil
}

func (w *writer) fill(name string, blanks *strings.Replacer) error {
	text, err := templates.ReadFile("template/" + name + ".txt")
	if err != nil {
		return err
	}
	path := filepath.Join(w.dir, name)
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if errors.Is(err, fs.ErrExist) {
		return fmt.Errorf("%s exists, and init overwrites nothing; give it a new folder", path)
	} else if err != nil {
		return err
	}
	w.files = append(w.files, path)
	_, err = blanks.WriteString(file, string(text))
	return errors.Join(err, file.Close())
}
