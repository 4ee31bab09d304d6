package gomod

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"example.com/sdlgen/internal/gocommand"
)

// Providing gives a go command, and flags for it, that find a library of sdlgen's and what
// that imports, which a module that only embeds generated code has no reason to list.
// Whatever has to be added goes into copies in the folder scratch.
func (m *Module) Providing(ctx context.Context, library, scratch string) (_ *gocommand.Setup, flags []string, err error) {
	setup, err := m.Setup(ctx)
	switch {
	case err != nil:
		return nil, nil, err
	case setup.Work != "" && vendors(filepath.Dir(setup.Work), library), setup.Work == "" && vendors(m.Root, library), m.Path == SelfPath:
		return setup, nil, nil
	case setup.Work != "":
		setup, err = m.copyWorkspace(ctx, setup, scratch)
		return setup, []string{"-mod=readonly"}, err
	}
	r, err := m.copyRequirements(ctx, setup, scratch)
	return setup, r.flags(), err
}

// requirements is a go.mod with its go.sum.
type requirements string

func (r requirements) modFile() string { return string(r) }

func (r requirements) sumFile() string { return strings.TrimSuffix(string(r), ".mod") + ".sum" }

// flags make the go command use the files, and add whatever else a build needs.
func (r requirements) flags() []string { return []string{"-mod=mod", "-modfile=" + r.modFile()} }

func (m *Module) requirements(setup *gocommand.Setup) requirements {
	name := cmp.Or(setup.Flags.Value("modfile"), "go.mod")
	if !filepath.IsAbs(name) {
		name = filepath.Join(m.Root, name)
	}
	return requirements(name)
}

// copyRequirements makes a copy in the folder scratch. A module that does not
// know sdlgen gets the one that is running.
func (m *Module) copyRequirements(ctx context.Context, setup *gocommand.Setup, scratch string) (requirements, error) {
	own, r := m.requirements(setup), requirements(filepath.Join(scratch, "copy.mod"))
	inForce, err := read(own.modFile())
	if err != nil {
		return r, err
	}
	if err := errors.Join(appendFile(r.modFile(), own.modFile()), appendFile(r.sumFile(), own.sumFile())); err != nil {
		return r, err
	}
	edit, err := inForce.requireSelf()
	if err != nil {
		return r, err
	}
	if len(edit) > 0 {
		if _, err := setup.Run(ctx, slices.Concat([]string{"mod", "edit", "-modfile=" + r.modFile()}, edit)...); err != nil {
			return r, err
		}
	}
	return r, addOwnSums(ctx, setup, r.flags(), r.sumFile())
}

// addOwnSums spares the go command from asking the checksum database.
func addOwnSums(ctx context.Context, setup *gocommand.Setup, flags []string, sumFile string) error {
	dir, err := setup.Run(ctx, slices.Concat([]string{"list"}, flags, []string{"-find", "-f={{.Module.Dir}}", SelfPath + "/runtime"})...)
	if err != nil {
		return err
	}
	return appendFile(sumFile, filepath.Join(dir, "go.sum"))
}

// Adopt makes the module require sdlgen, as a tool too, and whatever else the
// package and its tests import. It gives the names of the files that it changed.
func (m *Module) Adopt(ctx context.Context, importPath string) (changed []string, err error) {
	if m.Path == SelfPath {
		return nil, nil
	}
	setup, err := m.Setup(ctx)
	switch {
	case err != nil:
		return nil, err
	case setup.Work != "":
		return nil, fmt.Errorf("the module is part of the workspace %s", setup.Work)
	case vendors(m.Root, vendorList):
		return nil, errors.New("the module vendors what it requires")
	}
	scratch, err := setup.Scratch()
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(scratch)
	r, err := m.copyRequirements(ctx, setup, scratch)
	if err != nil {
		return nil, err
	}
	for _, args := range [][]string{
		{"mod", "edit", "-modfile=" + r.modFile(), "-tool=" + toolPath},
		slices.Concat([]string{"list"}, r.flags(), []string{"-deps", "-test", importPath}),
		slices.Concat([]string{"list"}, r.flags(), []string{"-deps", toolPath}),
	} {
		if _, err := setup.Run(ctx, args...); err != nil {
			return nil, err
		}
	}
	own := m.requirements(setup)
	mod, modErr := os.ReadFile(r.modFile())
	sum, sumErr := os.ReadFile(r.sumFile())
	if err := errors.Join(modErr, sumErr); err != nil {
		return nil, err
	}
	// The sums go first: without the requirements they do no harm.
	for _, file := range []struct {
		path    string
		content []byte
	}{{own.sumFile(), distinctLines(sum)}, {own.modFile(), mod}} {
		if old, _ := os.ReadFile(file.path); !bytes.Equal(old, file.content) {
			if err := os.WriteFile(file.path, file.content, 0o666); err != nil {
				return changed, err
			}
			changed = append(changed, filepath.Base(file.path))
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
		return nil, m.lacksSelf()
	}
}

func (m *Module) lacksSelf() error {
	return fmt.Errorf("module %s does not require %s, whose runtime generated code imports. In %s, type:\n\n%s",
		m.Path, SelfPath, m.Root, Indent(m.Commands()))
}

// appendFile adds the file from, if there is one, to the file to.
func appendFile(to, from string) error {
	text, err := os.ReadFile(from)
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
