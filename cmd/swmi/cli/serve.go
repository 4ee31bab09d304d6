package cli

import (
	"context"
	"errors"
	"flag"
	"io"
	"log/slog"
	"net/netip"
	"os"
	"os/signal"
	"syscall"
	"time"

	"example.com/sdlgen/cmd/swmi/internal/daemon"
	"example.com/sdlgen/cmd/swmi/internal/link"
	"example.com/sdlgen/cmd/swmi/internal/trust"
)

const serveHelp = `Usage: swmi serve -name NAME [flags]

Runs one SwMI of a network until SIGINT or SIGTERM, and keeps its calls for the next
start. SIGHUP reloads the configuration and the certificates. It logs to standard error,
and prints "ready radios=ADDRESS nats=URL" once radios and other SwMIs can reach it.
Give that URL to the others:

  swmi serve -name north -radios 127.0.0.1:7001 -nats-listen 127.0.0.1:7000
  swmi serve -name south -radios 127.0.0.1:7002 -nats nats://127.0.0.1:7000

An address beyond loopback needs -tls-cert, -tls-key and -tls-ca.
`

func serveCommand(ctx context.Context, args []string, stdout, stderr io.Writer) error {
	anyPort := netip.MustParseAddrPort("127.0.0.1:0")
	o := daemon.Options{Radios: anyPort, NATSListen: anyPort}
	flags := flag.NewFlagSet("serve", flag.ContinueOnError)
	flags.StringVar(&o.Name, "name", "", "which `SwMI` of the configuration to run")
	configFlag(flags, &o.Config)
	flags.StringVar(&o.Database, "db", "", "the `file` of definitions, names and calls; made if it is missing (default NAME.db)")
	addressFlag(flags, &o.Radios, "radios", "the loopback `address` for radios' datagrams (default 127.0.0.1 and a free port)")
	addressFlag(flags, &o.Gateways, "gateways", "the `address` for radios' gateways, over TLS")
	addressFlag(flags, &o.HTTP, "http", "the `address` of /metrics, /healthz and /readyz")
	addressFlag(flags, &o.NATSListen, "nats-listen", "the `address` of the embedded NATS server (default 127.0.0.1 and a free port)")
	flags.StringVar(&o.NATSURL, "nats", "", "the `URL` of a NATS server to use, or several with commas, and embed none")
	natsFlags(flags, &o.Credentials, &o.Replicas, &o.TLS)
	flags.IntVar(&o.Backlog, "backlog", 256, "the `number` of waiting inputs at which new ordinary calls are refused")
	flags.DurationVar(&o.PeerTimeout, "peer-timeout", 30*time.Second, "how long calls with a silent SwMI are kept")
	watchStdin := flags.Bool("watch-stdin", false, "also stop when standard input closes, so as not to outlive a parent process")
	level := logFlag(flags, slog.LevelInfo)
	if err := parseFlags(flags, args, serveHelp, stdout); err != nil {
		return err
	}
	given := map[string]bool{}
	flags.Visit(func(f *flag.Flag) { given[f.Name] = true })
	if err := checkServe(o, given); err != nil {
		return err
	}
	if o.OpenUDP = given["radios"]; o.Database == "" {
		o.Database = o.Name + ".db"
	}
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	if *watchStdin {
		go func() {
			defer stop()
			io.Copy(io.Discard, os.Stdin) // an error means as much as the end
		}()
	}
	hangUps := make(chan os.Signal, 1)
	signal.Notify(hangUps, syscall.SIGHUP)
	o.Reload = hangUps
	log := slog.New(slog.NewTextHandler(stderr, &slog.HandlerOptions{Level: level}))
	return daemon.Serve(ctx, o, stdout, log.With("swmi", o.Name))
}

func checkServe(o daemon.Options, given map[string]bool) error {
	const all = "-tls-cert, -tls-key and -tls-ca"
	exposed := func(address netip.AddrPort) bool { return address.IsValid() && !address.Addr().IsLoopback() }
	switch plain := o.TLS.Cert == ""; {
	case o.Name == "":
		return usagef("serve needs -name, such as -name north")
	case given["nats-listen"] && o.NATSURL != "":
		return usagef("give -nats to use a server or -nats-listen to embed one, but not both")
	case o.NATSURL == "" && (o.Credentials != "" || o.Replicas != 1 || plain && o.TLS.CA != ""):
		return usagef("-nats-creds, -nats-replicas and -tls-ca alone are for a server given with -nats")
	case exposed(o.Radios):
		return usagef("-radios: %v is not a loopback address, and a datagram is not authenticated; use -gateways", o.Radios.Addr())
	case plain && exposed(o.NATSListen):
		return usagef("-nats-listen: %v is not a loopback address, so it needs %s", o.NATSListen.Addr(), all)
	case plain && exposed(o.HTTP):
		return usagef("-http: %v is not a loopback address, so it needs %s", o.HTTP.Addr(), all)
	case plain && o.Gateways.IsValid():
		return usagef("-gateways needs %s", all)
	case o.Backlog < 1 || o.Backlog > 100_000:
		return usagef("-backlog is %d, and not in 1..100000", o.Backlog)
	case o.PeerTimeout < link.Patience:
		return usagef("-peer-timeout is %v, and less than the %v that a set-up may take", o.PeerTimeout, link.Patience)
	}
	return checkTLS(o.TLS)
}

func checkTLS(files trust.Files) error {
	if (files.Cert != "") != (files.Key != "") || files.Cert != "" && files.CA == "" {
		return usagef("-tls-cert, -tls-key and -tls-ca go together")
	}
	return nil
}

func configFlag(flags *flag.FlagSet, path *string) {
	flags.StringVar(path, "config", "", "the network, as a JSON `file` (default: the demo's, with north and south)")
}

func natsFlags(flags *flag.FlagSet, credentials *string, replicas *int, files *trust.Files) {
	flags.StringVar(credentials, "nats-creds", "", "a NATS credentials `file`, for the server of -nats")
	flags.IntVar(replicas, "nats-replicas", 1, "the `number` of a cluster's servers that hold the stream, if it has to be made")
	flags.StringVar(&files.Cert, "tls-cert", "", "the certificate, as a PEM `file`; a SwMI's has its name as a DNS name")
	flags.StringVar(&files.Key, "tls-key", "", "the certificate's key, as a PEM `file`")
	flags.StringVar(&files.CA, "tls-ca", "", "the authority that signs the certificates of NATS servers, SwMIs and gateways, as a PEM `file`")
}

func addressFlag(flags *flag.FlagSet, address *netip.AddrPort, name, usage string) {
	flags.Func(name, usage, func(text string) (err error) {
		if *address, err = netip.ParseAddrPort(text); err != nil {
			return errors.New("write an IP address and a port, such as 127.0.0.1:7001")
		}
		return nil
	})
}
