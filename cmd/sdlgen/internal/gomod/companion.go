package gomod

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/mod/modfile"
	"golang.org/x/mod/module"

	"example.com/sdlgen/internal/gocommand"
)

// unreleased is the version by which a companion's go.mod requires sdlgen. No proxy has it.
const unreleased = "v0.0.0-00010101000000-000000000000"

// companion is a module of its own in a folder of sdlgen's, from the same clone or release as the sdlgen in a build.
type companion struct {
	path, dir string
	self      module.Version // where that sdlgen comes from, as the right side of a replace
}

// ProvidingCompanion is Providing for a library that is a module of its own.
func (m *Module) ProvidingCompanion(ctx context.Context, library, scratch string) (*gocommand.Setup, []string, error) {
	setup, err := m.Setup(ctx)
	if err != nil {
		return nil, nil, err
	}
	if setup.Work != "" && vendors(filepath.Dir(setup.Work), library) || setup.Work == "" && vendors(m.Root, library) {
		return setup, nil, nil
	}
	var flags []string
	var modFile, sumFile string
	if setup.Work != "" {
		setup, err = m.copyWorkspace(ctx, setup, scratch)
		flags, modFile, sumFile = []string{"-mod=readonly"}, filepath.Join(scratch, "go.work"), filepath.Join(scratch, "go.work.sum")
	} else {
		var r requirements
		r, err = m.copyRequirements(ctx, setup, scratch)
		flags, modFile, sumFile = r.flags(), r.modFile(), r.sumFile()
	}
	if err != nil {
		return nil, nil, err
	}
	c, err := findCompanion(ctx, setup, flags, library, scratch)
	if err != nil {
		return nil, nil, err
	}
	if setup.Work != "" {
		err = c.joinWorkspace(modFile, scratch)
	} else {
		err = c.joinModule(modFile)
	}
	return setup, flags, errors.Join(err, appendFile(sumFile, filepath.Join(c.dir, "go.sum")))
}

func findCompanion(ctx context.Context, setup *gocommand.Setup, flags []string, path, scratch string) (companion, error) {
	type listed struct {
		Path, Version, Dir, Error string
		Replace                   *listed
	}
	var found struct{ Module listed }
	out, err := setup.Run(ctx, slices.Concat([]string{"list"}, flags, []string{"-find", "-json=Module", SelfPath + "/runtime"})...)
	if err == nil {
		err = json.Unmarshal([]byte(out), &found)
	}
	if err != nil {
		return companion{}, err
	}
	self, folder := found.Module, strings.TrimPrefix(path, SelfPath)
	if self.Replace != nil {
		self = *self.Replace
	}
	if self.Version == "" {
		c := companion{path, filepath.Join(self.Dir, filepath.FromSlash(folder)), module.Version{Path: self.Dir}}
		if _, err := os.Stat(filepath.Join(c.dir, "go.mod")); err != nil {
			return c, fmt.Errorf("the sdlgen that the module requires lacks %s: %w", path, err)
		}
		return c, nil
	}
	// A pseudo-version of one module need not be valid for another, but its commit is.
	queries := []string{self.Version}
	if commit, err := module.PseudoVersionRev(self.Version); err == nil {
		queries = append(queries, commit)
	}
	for _, query := range queries {
		var fetched listed
		if _, err = setup.Outside(scratch).Run(ctx, "mod", "download", self.Path+folder+"@"+query); err != nil {
			continue
		}
		if out, err = setup.Outside(scratch).Run(ctx, "mod", "download", "-json", self.Path+folder+"@"+query); err == nil {
			err = json.Unmarshal([]byte(out), &fetched)
		}
		return companion{path, fetched.Dir, module.Version{Path: self.Path, Version: self.Version}}, err
	}
	return companion{}, fmt.Errorf("cannot fetch %s in the version of the module's sdlgen, %s: %w", path, self.Version, err)
}

func (c companion) joinModule(name string) error {
	m, err := read(name)
	if err != nil {
		return err
	}
	err = errors.Join(m.file.AddRequire(c.path, unreleased), m.file.AddReplace(c.path, "", c.dir, ""))
	if !slices.ContainsFunc(m.file.Replace, replacesSelf) {
		err = errors.Join(err, m.file.AddReplace(SelfPath, unreleased, c.self.Path, c.self.Version))
	}
	m.file.Cleanup()
	return errors.Join(err, os.WriteFile(name, modfile.Format(m.file.Syntax), 0o666))
}

func replacesSelf(r *modfile.Replace) bool { return r.Old.Path == SelfPath && r.Old.Version == "" }

func (c companion) joinWorkspace(name, scratch string) error {
	text, err := os.ReadFile(name)
	if err != nil {
		return err
	}
	work, err := modfile.ParseWork(name, text, nil)
	if err != nil {
		return err
	}
	// A workspace requires nothing itself.
	dir := filepath.Join(scratch, "companion")
	requirer := fmt.Appendf(nil, "module sdlgen_companion\n\ngo 1.21\n\nrequire %s %s\n", c.path, unreleased)
	err = errors.Join(os.Mkdir(dir, 0o777), os.WriteFile(filepath.Join(dir, "go.mod"), requirer, 0o666),
		work.AddUse(dir, ""), work.AddReplace(c.path, unreleased, c.dir, ""))
	if !slices.ContainsFunc(work.Replace, replacesSelf) {
		err = errors.Join(err, work.AddReplace(SelfPath, unreleased, c.self.Path, c.self.Version))
	}
	work.Cleanup()
	return errors.Join(err, os.WriteFile(name, modfile.Format(work.Syntax), 0o666))
}
