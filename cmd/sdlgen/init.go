package main

import (
	"errors"
	"flag"
	"fmt"
	"path/filepath"
	"strings"

	"example.com/sdlgen/cmd/sdlgen/internal/gomod"
	"example.com/sdlgen/cmd/sdlgen/internal/scaffold"
)

var initCommand = &command{
	name:    "init",
	args:    "DIR",
	summary: "write a first package, with a scenario and a test",
	help: `
Init writes a small package into DIR: a model, the Go generated from it, a host
with the go:generate line, a scenario and a test. It overwrites no file.

It adds what the package needs to the go.mod and go.sum around DIR: sdlgen as a
library, and as a tool for go generate. Where it cannot, it says what to type.

Example:
  sdlgen init hello && sdlgen run hello && go test ./hello`,
	define: func(*flag.FlagSet) action { return initialize },
}

func initialize(c *console, args []string) error {
	if len(args) != 1 || args[0] == "" || strings.HasSuffix(args[0], "...") {
		return usageError("give one folder")
	}
	dir := filepath.Clean(args[0])
	module, err := gomod.Find(dir)
	outside, isOutside := errors.AsType[*gomod.NoModuleError](err)
	if err != nil && !isOutside {
		return err
	}
	pkg, written, err := scaffold.Write(dir)
	if err != nil {
		return err
	}
	for _, path := range written {
		fmt.Fprintln(c.stdout, "wrote", path)
	}
	if filepath.IsLocal(dir) && dir != "." {
		dir = "./" + filepath.ToSlash(dir)
	}
	var next []string
	if isOutside {
		fmt.Fprintln(c.stdout, "This is not in a Go module yet.")
		next = append(outside.Commands(), "go generate "+dir)
	} else if changed, err := module.Adopt(c.ctx, pkg.Path); err != nil {
		fmt.Fprintf(c.stdout, "go.mod is as it was: %v\n", err)
		next = module.Commands()
	} else if len(changed) > 0 {
		fmt.Fprintf(c.stdout, "added what it needs to %s\n", strings.Join(changed, " and "))
	}
	_, err = fmt.Fprintf(c.stdout, "\nNext, type:\n\n%s", gomod.Indent(append(next, "go tool sdlgen run "+dir, "go test "+dir)))
	return err
}
