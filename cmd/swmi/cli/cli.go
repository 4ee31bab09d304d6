// Package cli is the command swmi, for a main package to start.
package cli

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"log/slog"
	"os"
	"os/signal"
	"syscall"
)

const help = `swmi runs a TETRA SwMI with Priority Call, Pre-emptive Priority Call and
Talking Party Identification.

Usage:
  swmi demo [flags]               start two SwMIs and show a pre-emption across them
  swmi serve -name NAME [flags]   run one SwMI until it is interrupted
  swmi backup -db FILE -o FILE    copy a database, while its SwMI runs or not
  swmi permissions [flags]        print the users that a NATS server of your own needs
  swmi stream -nats URL [flags]   make the JetStream stream on such a server
  swmi load [flags]               measure three SwMIs on this machine
  swmi help [COMMAND]

Exit status: 0 after a clean stop, 1 on an error, 2 for wrong use.
`

const demoHelp = `Usage: swmi demo [flags]

Starts the SwMIs north and south as processes of their own, with databases in a
temporary folder. Alice, in north, is given a priority and a name. Then she calls
dave in south, whose only channel bob and carol are using.
`

// usageError is wrong use of the command.
type usageError struct{ error }

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

// Main runs the command that os.Args gives, and exits.
func Main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop) // a second signal ends the process at once
	os.Exit(run(ctx, os.Args[1:], os.Stdout, os.Stderr))
}

func run(ctx context.Context, args []string, stdout, stderr io.Writer) (status int) {
	if len(args) == 0 {
		fmt.Fprint(stderr, help)
		return 2
	}
	if args[0] == "help" && len(args) == 2 {
		args = []string{args[1], "-help"}
	}
	var err error
	switch args[0] {
	case "serve":
		err = serveCommand(ctx, args[1:], stdout, stderr)
	case "demo":
		err = demoCommand(ctx, args[1:], stdout, stderr)
	case "backup":
		err = backupCommand(args[1:], stdout)
	case "permissions":
		err = permissionsCommand(args[1:], stdout)
	case "stream":
		err = streamCommand(ctx, args[1:], stdout, stderr)
	case "load":
		err = loadCommand(ctx, args[1:], stdout, stderr)
	case "help", "-h", "-help", "--help":
		fmt.Fprint(stdout, help)
	default:
		err = usagef("there is no command %q", args[0])
	}
	if err == nil || errors.Is(err, flag.ErrHelp) {
		return 0
	}
	fmt.Fprintln(stderr, "swmi:", err)
	if errors.As(err, new(usageError)) {
		fmt.Fprintln(stderr, `Run "swmi help" for usage.`)
		return 2
	}
	return 1
}

func parseFlags(flags *flag.FlagSet, args []string, help string, stdout io.Writer) error {
	flags.SetOutput(io.Discard)
	switch err := flags.Parse(args); {
	case errors.Is(err, flag.ErrHelp):
		fmt.Fprint(stdout, help, "\nFlags:\n")
		flags.SetOutput(stdout)
		flags.PrintDefaults()
		return err
	case err != nil:
		return usageError{err}
	case flags.NArg() > 0:
		return usagef("%s takes only flags, and not %q", flags.Name(), flags.Arg(0))
	}
	return nil
}

func logFlag(flags *flag.FlagSet, level slog.Level) *slog.Level {
	flags.TextVar(&level, "log", level, "the lowest `level` to log: error, warn, info, or debug for every signal")
	return &level
}

func demoCommand(ctx context.Context, args []string, stdout, stderr io.Writer) error {
	flags := flag.NewFlagSet("demo", flag.ContinueOnError)
	level := logFlag(flags, slog.LevelWarn)
	if err := parseFlags(flags, args, demoHelp, stdout); err != nil {
		return err
	}
	return demo(ctx, *level, stdout, stderr)
}
