package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"strings"

	"example.com/sdlgen/internal/yamlfile"
)

// command is one row of the command table.
type command struct {
	name    string
	args    string // what follows the name in the usage line
	summary string // for the list of commands
	help    string
	// define declares the flags, and gives what runs once they are set.
	define func(*flag.FlagSet) action
}

// action runs a command with the arguments that are not flags.
type action func(c *console, args []string) error

// usageError is wrong use of a command.
type usageError string

func (e usageError) Error() string { return string(e) }

// errReported fails a command that has already said why.
var errReported = errors.New("failed")

func lookUp(name string) (*command, error) {
	var known []string
	for _, cmd := range commands {
		if cmd.name == name {
			return cmd, nil
		}
		known = append(known, cmd.name)
	}
	switch {
	case name == "generate":
		return nil, errors.New(`unknown command "generate"; did you mean "gen"?`)
	case strings.HasPrefix(name, "-"):
		return nil, fmt.Errorf("the command comes before %s", name)
	}
	return nil, fmt.Errorf("unknown command %q%s", name, yamlfile.DidYouMean(name, known))
}

func (cmd *command) execute(c *console, args []string) error {
	flags := flag.NewFlagSet(cmd.name, flag.ContinueOnError)
	flags.SetOutput(io.Discard)
	act := cmd.define(flags)
	// Parse stops at the first argument that is no flag, so it is started again after each.
	var plain []string
	for len(args) > 0 {
		if err := flags.Parse(args); errors.Is(err, flag.ErrHelp) {
			return err
		} else if err != nil {
			return explainFlag(flags, err)
		}
		rest := flags.Args()
		if parsed := len(args) - len(rest); len(rest) == 0 || parsed > 0 && args[parsed-1] == "--" {
			plain = append(plain, rest...)
			break
		}
		plain, args = append(plain, rest[0]), rest[1:]
	}
	return act(c, plain)
}

func explainFlag(flags *flag.FlagSet, err error) usageError {
	name, unknown := strings.CutPrefix(err.Error(), "flag provided but not defined: -")
	if !unknown {
		return usageError(err.Error())
	}
	var known []string
	flags.VisitAll(func(f *flag.Flag) { known = append(known, dashed(f.Name)) })
	return usageError("unknown flag " + dashed(name) + yamlfile.DidYouMean(dashed(name), known))
}

func dashed(flagName string) string {
	if len(flagName) == 1 {
		return "-" + flagName
	}
	return "--" + flagName
}

func (cmd *command) usage() string {
	return strings.TrimSpace("Usage: sdlgen " + cmd.name + " " + cmd.args)
}

func (cmd *command) writeHelp(w io.Writer) {
	fmt.Fprintf(w, "%s\n\n%s\n", cmd.usage(), strings.TrimSpace(cmd.help))
	flags := flag.NewFlagSet(cmd.name, flag.ContinueOnError)
	cmd.define(flags)
	heading := "\nFlags:\n"
	flags.VisitAll(func(f *flag.Flag) {
		value, usage := flag.UnquoteUsage(f)
		if f.DefValue != "" && f.DefValue != "false" && f.DefValue != "0" {
			usage += " (default " + f.DefValue + ")"
		}
		fmt.Fprintf(w, "%s  %-18s %s\n", heading, dashed(f.Name)+" "+strings.ToUpper(value), usage)
		heading = ""
	})
}
