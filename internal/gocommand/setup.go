// Package gocommand runs the go command as the user has set it up, and asks it
// what sdlgen would otherwise have to guess.
package gocommand

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

// Setup is the go command in one folder. It keeps the user's tags, compiler flags,
// proxy and toolchain, and builds programs that run on this machine.
type Setup struct {
	ModCache string
	TempDir  string   // where programs may be built and run
	Work     string   // the go.work in force, if it lists the folder's module
	Main     []Module // the modules of that workspace
	Target   string   // GOOS and GOARCH as the user has them, if that is another machine
	Flags    Flags

	dir string
	env []string
}

// Module is a module and its folder, as the go command spells that.
type Module struct{ Path, Dir string }

// Error is a failure of the go command.
type Error struct {
	Output string // what it wrote on standard error
}

// Error gives the command's own words.
func (e *Error) Error() string { return e.Output }

// forTheTarget start the names of the variables that a cross-compiler needs.
var forTheTarget = []string{"CC=", "CXX=", "AR=", "FC=", "CGO_", "PKG_CONFIG"}

// Ask reads the settings that hold in dir, whether the shell or go env -w gave them.
func Ask(ctx context.Context, dir string) (*Setup, error) {
	s := &Setup{dir: dir, env: append(os.Environ(), "GO111MODULE=on")}
	var env struct{ GOMOD, GOWORK, GOFLAGS, GOMODCACHE, GOTMPDIR, GOOS, GOARCH, GOHOSTOS, GOHOSTARCH string }
	out, err := s.Run(ctx, "env", "-json", "GOMOD", "GOWORK", "GOFLAGS", "GOMODCACHE", "GOTMPDIR", "GOOS", "GOARCH", "GOHOSTOS", "GOHOSTARCH")
	if err != nil {
		return nil, err
	}
	if err := json.Unmarshal([]byte(out), &env); err != nil {
		return nil, fmt.Errorf("reading go env: %w", err)
	}
	if s.TempDir, err = filepath.Abs(cmp.Or(env.GOTMPDIR, os.TempDir())); err != nil {
		return nil, err
	}
	if env.GOOS != env.GOHOSTOS || env.GOARCH != env.GOHOSTARCH {
		s.Target = "GOOS=" + env.GOOS + " GOARCH=" + env.GOARCH
		s.env = slices.DeleteFunc(s.env, func(variable string) bool {
			return slices.ContainsFunc(forTheTarget, func(prefix string) bool { return strings.HasPrefix(variable, prefix) })
		})
	}
	s.ModCache, s.Flags = env.GOMODCACHE, parseFlags(env.GOFLAGS)
	s.env = append(s.env, "GOOS="+env.GOHOSTOS, "GOARCH="+env.GOHOSTARCH, "GOFLAGS="+s.Flags.String(), "GOTMPDIR="+s.TempDir)
	if s.ModCache == "" {
		// Without a home a vendored module still builds, but the go command takes every overlay for one in its cache.
		s.ModCache, _ = filepath.Abs(filepath.Join(os.DevNull, "GOMODCACHE-is-not-set"))
		s.env = append(s.env, "GOMODCACHE="+s.ModCache)
	}
	if env.GOWORK == "" || env.GOWORK == "off" {
		return s, nil
	}
	if s.Main, err = s.modules(ctx); err != nil {
		return nil, err
	}
	inModule := filepath.Base(env.GOMOD) == "go.mod"
	if inModule && !slices.ContainsFunc(s.Main, func(m Module) bool { return sameFile(m.Dir, filepath.Dir(env.GOMOD)) }) {
		s.Main = nil
		return s.With("GOWORK=off"), nil
	}
	s.Work = env.GOWORK
	return s, nil
}

func sameFile(a, b string) bool {
	first, errA := os.Stat(a)
	second, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(first, second)
}

// With gives the setup with further variables, each as NAME=value.
func (s *Setup) With(variables ...string) *Setup {
	with := *s
	with.env = slices.Concat(s.env, variables)
	return &with
}

// Outside gives the setup in a folder that is in no module, where it can change no file of the user's.
func (s *Setup) Outside(dir string) *Setup {
	flags := slices.DeleteFunc(slices.Clone(s.Flags), func(field string) bool {
		name, _ := splitFlag(field)
		return name == "mod" || name == "modfile" || name == "overlay"
	})
	outside := s.With("GOWORK=off", "GOFLAGS="+flags.String())
	outside.dir = dir
	return outside
}

// Scratch makes a folder to build in, which the caller removes.
func (s *Setup) Scratch() (string, error) {
	dir, err := os.MkdirTemp(s.TempDir, "sdlgen-")
	if err != nil {
		return "", fmt.Errorf("cannot make a folder to build in; see to GOTMPDIR or TMPDIR: %w", err)
	}
	return dir, nil
}

// Run runs the go command and gives its standard output.
func (s *Setup) Run(ctx context.Context, args ...string) (string, error) {
	program, err := exec.LookPath("go")
	if root := os.Getenv("GOROOT"); err != nil && root != "" {
		program, err = exec.LookPath(filepath.Join(root, "bin", "go"))
	}
	if err != nil {
		return "", errors.New("the go command is not on the PATH; install Go from https://go.dev/dl")
	}
	dir, err := filepath.Abs(s.dir)
	if err != nil {
		return "", err
	}
	var stderr bytes.Buffer
	cmd := exec.CommandContext(ctx, program, args...)
	// With PWD the go command knows a linked folder by the name that it has here.
	cmd.Dir, cmd.Env, cmd.Stderr = dir, append(slices.Clip(s.env), "PWD="+dir), &stderr
	out, err := cmd.Output()
	switch {
	case ctx.Err() != nil:
		return "", context.Cause(ctx)
	case err != nil && stderr.Len() > 0:
		return "", &Error{strings.TrimSpace(stderr.String())}
	case err != nil:
		return "", fmt.Errorf("go %s: %w", args[0], err)
	}
	return strings.TrimSpace(string(out)), nil
}
