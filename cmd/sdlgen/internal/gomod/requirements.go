package gomod

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
)

// Requirements is a copy of a module's go.mod and go.sum that requires sdlgen.
// The go command may add to it whatever else a build needs.
type Requirements struct {
	ModFile, SumFile string
}

// Flags make the go command use the copy.
func (r Requirements) Flags() []string { return []string{"-mod=mod", "-modfile=" + r.ModFile} }

// CopyRequirements makes the copy in the folder scratch. A module that does not
// know sdlgen gets the one that is running.
func (m *Module) CopyRequirements(ctx context.Context, scratch string) (Requirements, error) {
	r := Requirements{filepath.Join(scratch, "copy.mod"), filepath.Join(scratch, "copy.sum")}
	if err := errors.Join(appendFile(r.ModFile, m.Root, "go.mod"), appendFile(r.SumFile, m.Root, "go.sum")); err != nil {
		return r, err
	}
	edit, err := m.requireSelf()
	if err != nil {
		return r, err
	}
	if len(edit) > 0 {
		if _, err := m.Go(ctx, append(append([]string{"mod", "edit"}, edit...), r.ModFile)...); err != nil {
			return r, err
		}
	}
	// With sdlgen's own sums the go command need not ask the checksum database.
	args := append([]string{"list"}, r.Flags()...)
	dir, err := m.Go(ctx, append(args, "-find", "-f={{.Module.Dir}}", SelfPath+"/runtime")...)
	if err != nil {
		return r, err
	}
	return r, appendFile(r.SumFile, dir, "go.sum")
}

// Adopt makes the module require sdlgen, as a tool too, and whatever else the
// package and its tests import. It gives the names of the files that it changed.
func (m *Module) Adopt(ctx context.Context, importPath string) (changed []string, err error) {
	if m.Path == SelfPath {
		return nil, nil
	}
	if m.Vendors("") {
		return nil, errors.New("the module vendors what it requires")
	}
	scratch, err := os.MkdirTemp("", "sdlgen-init-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(scratch)
	r, err := m.CopyRequirements(ctx, scratch)
	if err != nil {
		return nil, err
	}
	for _, args := range [][]string{
		{"mod", "edit", "-tool=" + toolPath, r.ModFile},
		slices.Concat([]string{"list"}, r.Flags(), []string{"-deps", "-test", importPath}),
		slices.Concat([]string{"list"}, r.Flags(), []string{"-deps", toolPath}),
	} {
		if _, err := m.Go(ctx, args...); err != nil {
			return nil, err
		}
	}
	mod, modErr := os.ReadFile(r.ModFile)
	sum, sumErr := os.ReadFile(r.SumFile)
	if err := errors.Join(modErr, sumErr); err != nil {
		return nil, err
	}
	// The sums go first: without the requirements they do no harm.
	for _, file := range []struct {
		name    string
		content []byte
	}{{"go.sum", distinctLines(sum)}, {"go.mod", mod}} {
		path := filepath.Join(m.Root, file.name)
		if old, _ := os.ReadFile(path); !bytes.Equal(old, file.content) {
			if err := os.WriteFile(path, file.content, 0o666); err != nil {
				return changed, err
			}
			changed = append(changed, file.name)
		}
	}
	return changed, nil
}

func distinctLines(text []byte) (distinct []byte) {
	seen := map[string]bool{"\n": true}
	for line := range bytes.Lines(text) {
		if !seen[string(line)] {
			seen[string(line)] = true
			distinct = append(distinct, line...)
		}
	}
	return distinct
}

// requireSelf gives the flags of go mod edit that make the module require sdlgen.
func (m *Module) requireSelf() ([]string, error) {
	switch self := Self(); {
	case m.Knows(SelfPath):
		return nil, nil
	case self.Published:
		return []string{"-require=" + SelfPath + "@" + self.Version}, nil
	case self.Dir != "":
		return []string{"-require=" + SelfPath + "@v0.0.0", "-replace=" + SelfPath + "=" + self.Dir}, nil
	default:
		return nil, fmt.Errorf("module %s does not require %s, whose runtime generated code imports. In %s, type:\n\n%s",
			m.Path, SelfPath, m.Root, Indent(m.Commands()))
	}
}

// appendFile adds the file name of dir, if there is one, to the file to.
func appendFile(to, dir, name string) error {
	text, err := os.ReadFile(filepath.Join(dir, name))
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	f, err := os.OpenFile(to, os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o666)
	if err != nil {
		return err
	}
	_, err = f.Write(append(text, '\n'))
	return errors.Join(err, f.Close())
}
