package main

import (
	"context"
	"flag"
	"fmt"
	"os"

	"example.com/sdlgen/cmd/sdlgen/internal/finding"
	"example.com/sdlgen/cmd/sdlgen/internal/genfiles"
	"example.com/sdlgen/cmd/sdlgen/internal/project"
)

var genCommand = &command{
	name:    "gen",
	args:    "[--check] [flags] PATH...",
	summary: "write the Go for models, or with --check fail if it is stale",
	help: `
Gen checks the models that the paths name and writes their Go beside them:
X.sdl.go for each X.sdl.yaml, and package.sdl.go for each folder.

It writes all of the files or, after any error, none. It leaves alone those that
are up to date, removes its own whose model is gone, and never overwrites or
removes a file that it did not write.

With --check it writes nothing, and prints the diff of each stale file.

Examples:
  sdlgen gen .
  sdlgen gen --check ./...
  //go:generate go tool sdlgen gen .`,
	define: func(flags *flag.FlagSet) action {
		reporting := defineReporting(flags)
		check := flags.Bool("check", false, "write nothing, and fail if a file is stale, missing or left over")
		verbose := flags.Bool("v", false, "name each file written or removed")
		return func(c *console, paths []string) error {
			c.reporting = *reporting
			return generate(c, paths, *check, *verbose)
		}
	},
}

func generate(c *console, paths []string, checkOnly, verbose bool) error {
	p, err := read(paths, project.Models|project.Orphans)
	if err != nil {
		return err
	}
	if len(c.fatal(p.Findings)) > 0 {
		return c.report(p.Findings)
	}
	changes, err := p.Changes()
	if err != nil {
		return err
	}
	if checkOnly {
		verdict := c.report(append(p.Findings, project.Staleness(changes)...))
		showDiffs(c, changes)
		return verdict
	}
	if err := context.Cause(c.ctx); err != nil {
		return err
	}
	if current := os.Getenv("GOFILE"); current != "" {
		changes = genfiles.UnderGoGenerate(changes, current)
	}
	if err := genfiles.Apply(changes); err != nil {
		return err
	}
	for _, change := range changes {
		switch {
		case change.IsPlaceholder():
			fmt.Fprintf(c.stderr, "emptied %s, whose model is gone; delete it once go generate has ended\n", change.Path)
		case change.Kind == genfiles.Orphan && verbose:
			fmt.Fprintln(c.stderr, "removed", change.Path)
		case verbose:
			fmt.Fprintln(c.stderr, "wrote", change.Path)
		}
	}
	return c.report(p.Findings)
}

// showDiffs uses the stream that the findings leave free, so that either can be piped.
func showDiffs(c *console, changes []genfiles.Change) {
	out := c.stdout
	if c.format != finding.Text {
		out = c.stderr
	}
	for _, change := range changes {
		fmt.Fprint(out, change.Diff())
	}
}
