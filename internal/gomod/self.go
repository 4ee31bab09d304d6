package gomod

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"reflect"
	"runtime"
	"runtime/debug"
	"strconv"
	"strings"
)

// SelfPath is the path of sdlgen's own module.
var SelfPath = strings.TrimSuffix(reflect.TypeFor[Module]().PkgPath(), "/internal/gomod")

// Origin is where the running sdlgen was built from.
type Origin struct {
	Version   string // as the go command recorded it; "(devel)" if it knew none
	Revision  string // the commit, if it was built in a clone
	Published bool   // Version came from a module proxy
	Dir       string // the clone, if it is still there
}

// Self gives the origin of the running sdlgen.
func Self() Origin {
	origin := Origin{Version: "(devel)"}
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, module := range append(info.Deps, &info.Main) {
			if module.Path == SelfPath && module.Replace == nil && module.Version != "" {
				origin.Version, origin.Published = module.Version, module.Sum != ""
			}
		}
		for _, setting := range info.Settings {
			if setting.Key == "vcs.revision" && info.Main.Path == SelfPath {
				origin.Revision = setting.Value
			}
		}
	}
	if _, file, _, ok := runtime.Caller(0); ok && !origin.Published && filepath.IsAbs(file) {
		if m, err := Find(filepath.Dir(file)); err == nil && m.Path == SelfPath {
			origin.Dir = m.Root
		}
	}
	return origin
}

// Commands are what to type in a module so that it requires this sdlgen.
func (o Origin) Commands() []string {
	tool := "go get -tool " + SelfPath + "/cmd/sdlgen"
	if o.Published {
		return []string{tool + "@" + o.Version, "go mod tidy"}
	}
	replace := SelfPath + "=" + o.Dir
	if o.Dir == "" {
		replace += "PATH/TO/YOUR/CLONE"
	}
	if strings.ContainsAny(replace, " '&()") {
		replace = strconv.Quote(replace)
	}
	return []string{"go mod edit -replace " + replace, tool, "go mod tidy"}
}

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
			m.Path, SelfPath, m.Root, indent(self.Commands()))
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
