package gomod

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"golang.org/x/mod/modfile"

	"example.com/sdlgen/internal/gocommand"
)

// copyWorkspace gives a setup with a copy, in scratch, of the go.work that is in force.
// The copy has sdlgen and its sums, and the go command may add to it.
func (m *Module) copyWorkspace(ctx context.Context, setup *gocommand.Setup, scratch string) (*gocommand.Setup, error) {
	text, err := os.ReadFile(setup.Work)
	if err != nil {
		return nil, err
	}
	work, err := modfile.ParseWork(setup.Work, text, nil)
	if err != nil {
		return nil, err
	}
	home, known := filepath.Dir(setup.Work), false
	work.SetUse(nil)
	for _, main := range setup.Main {
		work.AddNewUse(main.Dir, "")
		if listed, err := Find(main.Dir); err == nil {
			known = known || listed.Path == SelfPath || listed.requires(SelfPath)
		}
	}
	for _, r := range work.Replace {
		if r.New.Version == "" && !filepath.IsAbs(r.New.Path) {
			if err := work.AddReplace(r.Old.Path, r.Old.Version, filepath.Join(home, r.New.Path), ""); err != nil {
				return nil, err
			}
		}
	}
	if !known {
		if err := m.useSelf(work, scratch); err != nil {
			return nil, err
		}
	}
	work.Cleanup()
	copied := filepath.Join(scratch, "go.work")
	if err := errors.Join(os.WriteFile(copied, modfile.Format(work.Syntax), 0o666), appendFile(copied+".sum", setup.Work+".sum")); err != nil {
		return nil, err
	}
	setup = setup.With("GOWORK=" + copied)
	return setup, addOwnSums(ctx, setup, []string{"-mod=readonly"}, copied+".sum")
}

// useSelf puts the sdlgen that is running in a workspace.
func (m *Module) useSelf(work *modfile.WorkFile, scratch string) error {
	dir := Self().Dir
	if self := Self(); self.Published {
		dir = filepath.Join(scratch, "requirer")
		text := fmt.Appendf(nil, "module sdlgen_requirer\n\nrequire %s %s\n", SelfPath, self.Version)
		if err := errors.Join(os.Mkdir(dir, 0o777), os.WriteFile(filepath.Join(dir, "go.mod"), text, 0o666)); err != nil {
			return err
		}
	} else if dir == "" {
		return m.lacksSelf()
	}
	return work.AddUse(dir, "")
}
