package main

import (
	"flag"
	"fmt"
	"runtime"

	"example.com/sdlgen/cmd/sdlgen/internal/gomod"
)

var versionCommand = &command{
	name:    "version",
	summary: "print sdlgen's version",
	help: `
Version prints the version of the module that sdlgen was built from, the commit
if that was a clone, and the Go that built it.`,
	define: func(*flag.FlagSet) action {
		return func(c *console, args []string) error {
			if len(args) > 0 {
				return usageError("it takes no arguments")
			}
			self := gomod.Self()
			version := self.Version
			if self.Revision != "" {
				version += fmt.Sprintf(" commit %.12s", self.Revision)
			}
			_, err := fmt.Fprintf(c.stdout, "sdlgen %s %s %s/%s\n", version, runtime.Version(), runtime.GOOS, runtime.GOARCH)
			return err
		}
	},
}
