// Command sdlgen checks SDL processes written in YAML, compiles them to Go and
// runs their scenarios. Type "sdlgen help" for its commands.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/signal"
	"strings"
	"syscall"

	"example.com/sdlgen/cmd/sdlgen/internal/finding"
	"example.com/sdlgen/sdl"
)

// commands are in the order that the help lists them.
var commands = []*command{
	checkCommand,
	genCommand,
	runCommand,
	verifyCommand,
	mutateCommand,
	drawCommand,
	traceCommand,
	diffCommand,
	signCommand,
	importCommand,
	exportCommand,
	serverCommand,
	initCommand,
	versionCommand,
}

const (
	exitFine     = 0
	exitErrors   = 1
	exitWrongUse = 2
)

func main() { os.Exit(sdlgen(os.Args[1:])) }

func sdlgen(args []string) (status int) {
	// The first interrupt lets a command tidy up, and the second ends it.
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	context.AfterFunc(ctx, stop)
	c := &console{ctx: ctx, stdout: os.Stdout, stderr: os.Stderr}

	if len(args) == 0 {
		writeOverview(c.stderr)
		return exitWrongUse
	}
	name, args := args[0], args[1:]
	switch name {
	case "help", "-h", "-help", "--help":
		if len(args) == 0 || args[0] == "help" {
			writeOverview(c.stdout)
			return exitFine
		}
		name, args = args[0], []string{"--help"}
	case "-version", "--version":
		name = versionCommand.name
	}
	cmd, err := lookUp(name)
	if err != nil {
		fmt.Fprintf(c.stderr, "sdlgen: %v\nType \"sdlgen help\" for the commands.\n", err)
		return exitWrongUse
	}
	return c.conclude(cmd, cmd.execute(c, args))
}

// conclude prints what a command returned, and gives the exit status.
func (c *console) conclude(cmd *command, err error) int {
	var findings finding.List
	switch {
	case err == nil:
		return exitFine
	case errors.Is(err, flag.ErrHelp):
		cmd.writeHelp(c.stdout)
		return exitFine
	case errors.As(err, new(usageError)):
		fmt.Fprintf(c.stderr, "sdlgen %s: %v\n%s\nType \"sdlgen help %[1]s\" for more.\n", cmd.name, err, cmd.usage())
		return exitWrongUse
	case errors.As(err, &findings):
		if err := c.report(sdl.Diagnostics(findings)); err != nil && !errors.Is(err, errReported) {
			fmt.Fprintln(c.stderr, "sdlgen:", err)
		}
	case !errors.Is(err, errReported):
		fmt.Fprintln(c.stderr, "sdlgen:", finding.Printable(strings.TrimRight(err.Error(), "\n")))
	}
	return exitErrors
}

func writeOverview(w io.Writer) {
	fmt.Fprint(w, `sdlgen compiles SDL processes, transcribed into YAML, to Go state machines.

Usage: sdlgen COMMAND [flags] PATH...

Commands:
`)
	for _, cmd := range commands {
		fmt.Fprintf(w, "  %-8s %s\n", cmd.name, cmd.summary)
	}
	fmt.Fprint(w, `
A PATH is a file, a folder, or folder/... for the folder and all below it.
A folder of *.sdl.yaml files is one package; *.scenario.yaml files test it.
Flags may stand before or after the paths.

Exit status: 0 fine, 1 errors (and warnings, with --strict), 2 wrong use.

Type "sdlgen help COMMAND" for a command's flags, or start with:

  sdlgen init hello && sdlgen run hello
`)
}
