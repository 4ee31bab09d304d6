package gocommand

import (
	"context"
	"errors"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/mod/module"
)

// Locate gives the folder of a package, as the go command spells it. The folder need
// hold no Go yet, and need not be vendored yet, as that comes after it is first imported.
func (s *Setup) Locate(ctx context.Context, importPath string) (string, error) {
	if err := module.CheckImportPath(importPath); err != nil {
		return "", err
	}
	// Asking for the package itself could send the go command to the network.
	if dir, ok := Within(s.Main, importPath); ok && exists(dir) {
		return dir, nil
	}
	out, err := s.Run(ctx, "list", "-e", "-find", "-f", "{{.Dir}}|{{with .Error}}{{.Err}}{{end}}", "--", importPath)
	dir, problem, _ := strings.Cut(out, "|")
	if dir != "" && exists(dir) {
		return dir, nil
	}
	if err != nil {
		problem = err.Error()
	}
	candidates := []string{"-e", "-mod=readonly", "--"}
	for prefix := importPath; prefix != "."; prefix = path.Dir(prefix) {
		candidates = append(candidates, prefix)
	}
	if modules, err := s.modules(ctx, candidates...); err == nil {
		if dir, ok := Within(modules, importPath); ok && exists(dir) {
			return dir, nil
		}
	}
	return "", errors.New("go list: " + strings.Join(strings.Fields(problem), " "))
}

// modules gives those that go list -m finds on this machine.
func (s *Setup) modules(ctx context.Context, args ...string) (modules []Module, err error) {
	out, err := s.Run(ctx, slices.Concat([]string{"list", "-m", "-f", "{{.Path}} {{.Dir}}"}, args)...)
	for line := range strings.Lines(out) {
		if name, dir, _ := strings.Cut(strings.TrimSpace(line), " "); dir != "" {
			modules = append(modules, Module{name, dir})
		}
	}
	return modules, err
}

// Within gives the folder that an import path has in the innermost of the modules that it may be in.
func Within(modules []Module, importPath string) (dir string, ok bool) {
	longest := 0
	for _, m := range modules {
		if below, found := strings.CutPrefix(importPath+"/", m.Path+"/"); found && len(m.Path) > longest {
			dir, longest = filepath.Join(m.Dir, filepath.FromSlash(below)), len(m.Path)
		}
	}
	return dir, longest > 0
}
