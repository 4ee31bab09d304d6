package main

import (
	"context"
	"flag"
	"fmt"
	"io"
	"slices"

	"example.com/sdlgen/cmd/sdlgen/internal/finding"
	"example.com/sdlgen/cmd/sdlgen/internal/project"
	"example.com/sdlgen/sdl"
)

// console is what a command has of the world.
type console struct {
	ctx            context.Context
	stdout, stderr io.Writer
	reporting
}

// reporting is how findings are shown and judged.
type reporting struct {
	format finding.Format
	strict bool
}

func defineReporting(flags *flag.FlagSet) *reporting {
	r := new(reporting)
	flags.Var(&r.format, "format", "print findings in this `form`: text, json or github")
	flags.BoolVar(&r.strict, "strict", false, "fail on warnings too")
	return r
}

// read is project.Open for a command that needs paths.
func read(paths []string, mode project.Mode) (*project.Project, error) {
	if len(paths) == 0 {
		return nil, usageError(`give a path: "." is this folder, and "./..." takes in all below it`)
	}
	return project.Open(paths, mode)
}

// open reads the paths and fails on their errors. Of warnings that are not fatal, it shows
// only those that a file may have been misread.
func (c *console) open(paths []string, mode project.Mode) (*project.Project, error) {
	p, err := read(paths, mode)
	if err != nil {
		return nil, err
	}
	if fatal := c.fatal(p.Findings); len(fatal) > 0 {
		return nil, finding.List(fatal)
	}
	return p, finding.Write(c.stderr, finding.Text, p.Doubts())
}

func (r reporting) fatal(findings sdl.Diagnostics) sdl.Diagnostics {
	return slices.DeleteFunc(slices.Clone(findings), func(d sdl.Diagnostic) bool {
		return d.Severity == sdl.SeverityWarning && !r.strict
	})
}

// report prints findings, and returns errReported if any is fatal.
func (c *console) report(findings sdl.Diagnostics) error {
	out := c.stdout
	if c.format == finding.Text {
		out = c.stderr
	}
	if err := finding.Write(out, c.format, findings); err != nil {
		return err
	}
	if len(c.fatal(findings)) > 0 {
		return errReported
	}
	return nil
}

func count(n int, thing string) string {
	if n == 1 {
		return "1 " + thing
	}
	return fmt.Sprintf("%d %ss", n, thing)
}
