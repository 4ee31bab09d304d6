// Package gomod finds the Go module around a folder, runs the go command in it,
// and knows how another module comes by sdlgen.
package gomod

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/mod/modfile"
)

// Module is a Go module on disk.
type Module struct {
	Root string // a RealPath
	Path string
	file *modfile.File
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

// RealPath gives the absolute path without symbolic links, which is the same for all
// ways to write one. The last parts of it need not exist.
func RealPath(path string) string {
	if abs, err := filepath.Abs(path); err == nil {
		path = abs
	}
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		return resolved
	}
	if parent := filepath.Dir(path); parent != path {
		return filepath.Join(RealPath(parent), filepath.Base(path))
	}
	return path
}

// Find gives the module that holds dir, which need not exist yet.
func Find(dir string) (*Module, error) {
	for root := RealPath(dir); ; {
		name := filepath.Join(root, "go.mod")
		if info, err := os.Stat(name); err == nil && !info.IsDir() {
			return read(name)
		}
		parent := filepath.Dir(root)
		if parent == root {
			return nil, &NoModuleError{dir}
		}
		root = parent
	}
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

// Vendors reports whether the module's vendor folder has a package or, for "", is in use.
func (m *Module) Vendors(importPath string) bool {
	_, err := os.Stat(filepath.Join(m.Root, "vendor", filepath.FromSlash(cmp.Or(importPath, "modules.txt"))))
	return err == nil
}

// Knows reports whether the module is the one with this path, requires it or replaces it.
func (m *Module) Knows(path string) bool {
	return m.Path == path ||
		slices.ContainsFunc(m.file.Require, func(r *modfile.Require) bool { return r.Mod.Path == path }) ||
		slices.ContainsFunc(m.file.Replace, func(r *modfile.Replace) bool { return r.Old.Path == path })
}

// CommandError is a failure of the go command.
type CommandError struct {
	Output string // what it wrote on standard error
}

// Error gives the command's own words.
func (e *CommandError) Error() string { return e.Output }

// Go runs the go command in the module's root and gives its standard output.
func (m *Module) Go(ctx context.Context, args ...string) (string, error) {
	cmd := exec.CommandContext(ctx, "go", args...)
	cmd.Dir = m.Root
	var stderr bytes.Buffer
	cmd.Stderr = &stderr
	out, err := cmd.Output()
	switch {
	case ctx.Err() != nil:
		return "", context.Cause(ctx)
	case errors.Is(err, exec.ErrNotFound):
		return "", errors.New("the go command is not on the PATH; install Go from https://go.dev/dl")
	case err != nil && stderr.Len() > 0:
		return "", &CommandError{strings.TrimSpace(stderr.String())}
	case err != nil:
		return "", fmt.Errorf("go %s: %w", args[0], err)
	}
	return strings.TrimSpace(string(out)), nil
}

// Env is what the go command's settings say of a module.
type Env struct {
	Workspace bool   // it is built as part of a go.work
	ModCache  string // GOMODCACHE
}

// Env asks the go command for its settings.
func (m *Module) Env(ctx context.Context) (Env, error) {
	out, err := m.Go(ctx, "env", "GOMODCACHE", "GOWORK")
	cache, work, _ := strings.Cut(out, "\n")
	return Env{Workspace: work != "" && work != "off", ModCache: cache}, err
}
