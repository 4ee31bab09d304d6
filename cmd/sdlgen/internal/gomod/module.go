// Package gomod finds the Go module around a folder, runs the go command in it,
// and knows how another module comes by sdlgen.
package gomod

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/mod/modfile"

	"example.com/sdlgen/internal/gocommand"
	"example.com/sdlgen/internal/gofiles"
)

// Module is a Go module on disk.
type Module struct {
	Root string // without symbolic links
	Path string

	file  *modfile.File
	setup *gocommand.Setup
}

// NoModuleError says that a folder is in no Go module.
type NoModuleError struct{ Dir string }

// Error says which commands make a module.
func (e *NoModuleError) Error() string {
	return fmt.Sprintf("%s is not in a Go module, and generated code is built in one. To make one here, type:\n\n%s",
		e.Dir, Indent(e.Commands()))
}

// Commands are what to type for a module that requires sdlgen.
func (*NoModuleError) Commands() []string {
	return slices.Concat([]string{"go mod init example.com/mine"}, Self().Commands())
}

// Indent sets commands out for a message.
func Indent(lines []string) string { return "\t" + strings.Join(lines, "\n\t") + "\n" }

// Find gives the module that holds dir, which need not exist yet.
func Find(dir string) (*Module, error) {
	root := gofiles.ModuleRoot(gofiles.Place(dir))
	if root == "" {
		return nil, &NoModuleError{dir}
	}
	return read(filepath.Join(root, "go.mod"))
}

func read(name string) (*Module, error) {
	text, err := os.ReadFile(name)
	if err != nil {
		return nil, err
	}
	file, err := modfile.Parse(name, text, nil)
	if err != nil {
		// A newer go command may know directives that this parser does not.
		if file, err = modfile.ParseLax(name, text, nil); err != nil {
			return nil, err
		}
	}
	if file.Module == nil {
		return nil, fmt.Errorf("%s: the module line is missing", name)
	}
	return &Module{Root: filepath.Dir(name), Path: file.Module.Mod.Path, file: file}, nil
}

// Setup gives the go command in the module's root.
func (m *Module) Setup(ctx context.Context) (_ *gocommand.Setup, err error) {
	if m.setup == nil {
		m.setup, err = gocommand.Ask(ctx, m.Root)
	}
	return m.setup, err
}

// vendors reports whether the vendor folder in dir has a file or package.
func vendors(dir, path string) bool {
	_, err := os.Stat(filepath.Join(dir, "vendor", filepath.FromSlash(path)))
	return err == nil
}

const vendorList = "modules.txt"

// Vendored reports whether dir is a copy that go mod vendor or go work vendor made.
func Vendored(dir string) bool {
	for dir = gofiles.Place(dir); dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if filepath.Base(dir) == "vendor" && vendors(filepath.Dir(dir), vendorList) {
			return true
		}
	}
	return false
}

// Knows reports whether the module is the one with this path, requires it or replaces it.
func (m *Module) Knows(path string) bool {
	return m.Path == path || m.requires(path) ||
		slices.ContainsFunc(m.file.Replace, func(r *modfile.Replace) bool { return r.Old.Path == path })
}

func (m *Module) requires(path string) bool {
	return slices.ContainsFunc(m.file.Require, func(r *modfile.Require) bool { return r.Mod.Path == path })
}

// Local gives the modules that the user works on: this one or its workspace, and the
// folders that it names as replacements.
func (m *Module) Local(setup *gocommand.Setup) []gocommand.Module {
	local := append(slices.Clone(setup.Main), gocommand.Module{Path: m.Path, Dir: m.Root})
	root, _ := gocommand.Within(local, m.Path)
	for _, r := range m.file.Replace {
		if dir := filepath.FromSlash(r.New.Path); r.New.Version == "" && r.Old.Path != SelfPath {
			if !filepath.IsAbs(dir) {
				dir = filepath.Join(root, dir)
			}
			local = append(local, gocommand.Module{Path: r.Old.Path, Dir: dir})
		}
	}
	return local
}

// Ignores reports whether an ignore line of go.mod keeps dir out of patterns such as ./...
func (m *Module) Ignores(dir string) bool {
	below, err := filepath.Rel(m.Root, gofiles.Place(dir))
	below = "/" + filepath.ToSlash(below) + "/"
	return err == nil && slices.ContainsFunc(m.file.Ignore, func(line *modfile.Ignore) bool {
		pattern, fromRoot := strings.CutPrefix(line.Path, "./")
		at := strings.Index(below, "/"+strings.Trim(pattern, "/")+"/")
		return at == 0 || at > 0 && !fromRoot
	})
}
