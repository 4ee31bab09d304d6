// Command swmi runs a TETRA SwMI as a daemon, to show how the entities are
// embedded: radios over UDP, other SwMIs over NATS, definitions and names in bbolt.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"log/slog"
	"net/netip"
	"os"
	"os/signal"
	"syscall"
)

const help = `swmi runs a TETRA SwMI with Priority Call, Pre-emptive Priority Call and
Talking Party Identification.

Usage:
  swmi demo [flags]               start two SwMIs and show a pre-emption across them
  swmi serve -name NAME [flags]   run one SwMI until it is interrupted
  swmi help [COMMAND]

Exit status: 0 after a clean stop, 1 on an error, 2 for wrong use.
`

const serveHelp = `Usage: swmi serve -name NAME [flags]

Runs one SwMI of a network until SIGINT or SIGTERM. It logs to standard error, and
prints "ready radios=ADDRESS nats=URL" once radios and other SwMIs can reach it.
Give that URL to the others:

  swmi serve -name north -radios 127.0.0.1:7001 -nats-listen 127.0.0.1:7000
  swmi serve -name south -radios 127.0.0.1:7002 -nats nats://127.0.0.1:7000
`

const demoHelp = `Usage: swmi demo [flags]

Starts the SwMIs north and south as processes of their own, with databases in a
temporary folder. Alice, in north, is given a priority and a name. Then she calls
dave in south, whose only channel bob and carol are using.
`

// usageError is wrong use of the command.
type usageError struct{ error }

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

func main() {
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

func serveCommand(ctx context.Context, args []string, stdout, stderr io.Writer) error {
	anyPort := netip.MustParseAddrPort("127.0.0.1:0")
	options := serveOptions{radios: anyPort, natsListen: anyPort}
	flags := flag.NewFlagSet("serve", flag.ContinueOnError)
	flags.StringVar(&options.name, "name", "", "which `SwMI` of the configuration to run")
	flags.StringVar(&options.config, "config", "", "the network, as a JSON `file` (default: the demo's, with north and south)")
	flags.StringVar(&options.database, "db", "", "the `file` of definitions and names; made if it is missing (default NAME.db)")
	flags.Func("radios", "the loopback `address` for radios' datagrams (default 127.0.0.1 and a free port)", func(text string) (err error) {
		options.radios, err = parseLoopback(text)
		return err
	})
	listenGiven := false
	flags.Func("nats-listen", "the loopback `address` of the embedded NATS server (default 127.0.0.1 and a free port)", func(text string) (err error) {
		options.natsListen, err = parseLoopback(text)
		listenGiven = true
		return err
	})
	flags.StringVar(&options.natsURL, "nats", "", "the `URL` of a NATS server to use, and embed none")
	watchStdin := flags.Bool("watch-stdin", false, "also stop when standard input closes, so as not to outlive a parent process")
	level := logFlag(flags, slog.LevelInfo)
	if err := parseFlags(flags, args, serveHelp, stdout); err != nil {
		return err
	}
	switch {
	case options.name == "":
		return usagef("serve needs -name, such as -name north")
	case listenGiven && options.natsURL != "":
		return usagef("give -nats to use a server or -nats-listen to embed one, but not both")
	case options.database == "":
		options.database = options.name + ".db"
	}
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	if *watchStdin {
		go func() {
			defer stop()
			io.Copy(io.Discard, os.Stdin) // an error means as much as the end
		}()
	}
	log := slog.New(slog.NewTextHandler(stderr, &slog.HandlerOptions{Level: level}))
	return serve(ctx, options, stdout, log.With("swmi", options.name))
}

func demoCommand(ctx context.Context, args []string, stdout, stderr io.Writer) error {
	flags := flag.NewFlagSet("demo", flag.ContinueOnError)
	level := logFlag(flags, slog.LevelWarn)
	if err := parseFlags(flags, args, demoHelp, stdout); err != nil {
		return err
	}
	return demo(ctx, *level, stdout, stderr)
}
