package main

import (
	"flag"

	"example.com/sdlgen/cmd/sdlgen/internal/project"
)

var checkCommand = &command{
	name:    "check",
	args:    "[flags] PATH...",
	summary: "find the mistakes in models and scenarios",
	help: `
Check reads the models, scenarios and searches that the paths name, and reports
all that is wrong as file:line:column: message, each with its source line.
It prints nothing if all is well, and writes no file. What passes compiles.

Errors are such as an unknown name, a wrong type or a path with no end.
Warnings are such as an unreachable state or a timer that nothing inputs.

Text goes to standard error. The forms json (one array) and github (annotations
for a pull request) go to standard output.

Examples:
  sdlgen check .
  sdlgen check --strict --format github ./...`,
	define: func(flags *flag.FlagSet) action {
		reporting := defineReporting(flags)
		return func(c *console, paths []string) error {
			c.reporting = *reporting
			p, err := read(paths, project.Models|project.Scenarios|project.Searches)
			if err != nil {
				return err
			}
			p.CheckScenarios()
			if err := p.CheckGoNames(); err != nil {
				return err
			}
			return c.report(p.Findings)
		}
	},
}
