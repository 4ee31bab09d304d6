package main

import (
	"flag"

	"example.com/sdlgen/cmd/sdlgen/internal/project"
	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/exporter"
)

var exportCommand = &command{
	name:    "export",
	args:    "[flags] -o DIR PATH...",
	summary: "write packages as SDL/PR",
	help: `
Export writes the text form of Z.106 into DIR: one .pr file for each package
that the paths name, and for each that those use. Citations, origins and notes
are comments, from which import makes the same model again.

A warning names what SDL/PR cannot say, such as the layout of a PDU table.

Examples:
  sdlgen export -o pr ./caller
  sdlgen import -o again pr && sdlgen diff caller again`,
	define: func(flags *flag.FlagSet) action {
		reporting, into := defineReporting(flags), defineFolder(flags)
		return func(c *console, paths []string) error {
			if into.dir == "" {
				return usageError("give the folder to write with -o")
			}
			c.format = reporting.format
			p, err := c.open(paths, project.Models)
			if err != nil {
				return err
			}
			c.reporting = *reporting
			files, warnings := exporter.Export(p.Packages)
			if err := c.report(warnings); err != nil {
				return err
			}
			return into.write(c, files)
		}
	},
}
