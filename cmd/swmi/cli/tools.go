package cli

import (
	"context"
	"encoding/json"
	"flag"
	"fmt"
	"io"
	"log/slog"
	"maps"
	"slices"
	"strings"
	"time"

	"example.com/sdlgen/cmd/swmi/internal/bus"
	"example.com/sdlgen/cmd/swmi/internal/config"
	"example.com/sdlgen/cmd/swmi/internal/daemon"
	"example.com/sdlgen/cmd/swmi/internal/load"
	"example.com/sdlgen/cmd/swmi/internal/trust"
)

const backupHelp = `Usage: swmi backup -db FILE -o FILE

Copies the definitions, names and locations of a database, while its SwMI runs or not,
and checks the copy. To restore it, stop the SwMI and put the copy in the database's place.
`

const permissionsHelp = `Usage: swmi permissions [-config FILE]

Prints an "authorization" block for a NATS server of your own. It has a user for each
SwMI, who can speak and listen only as that SwMI. With "verify_and_map" in the server's
"tls" block the user is the DNS name of a certificate; otherwise add a password to each.
`

const streamHelp = `Usage: swmi stream -nats URL [flags]

Makes the JetStream stream on a NATS server of your own, unless it is there. Run it as
an administrator of that server: the users of "swmi permissions" may not.
`

const loadHelp = `Usage: swmi load [flags]

Starts three SwMIs as processes, with databases in a temporary folder ($TMPDIR), and
offers them calls at a rate and at twice it. Then it does the same with the network
in one program, without a disk or sockets. It prints a table.
`

func backupCommand(args []string, stdout io.Writer) error {
	flags := flag.NewFlagSet("backup", flag.ContinueOnError)
	from := flags.String("db", "", "the database `file`")
	to := flags.String("o", "", "the `file` to write; it is replaced only by a good copy")
	if err := parseFlags(flags, args, backupHelp, stdout); err != nil {
		return err
	}
	if *from == "" || *to == "" {
		return usagef("backup needs -db and -o, such as -db north.db -o north.backup")
	}
	return daemon.Backup(*from, *to)
}

func permissionsCommand(args []string, stdout io.Writer) error {
	flags := flag.NewFlagSet("permissions", flag.ContinueOnError)
	var path string
	configFlag(flags, &path)
	if err := parseFlags(flags, args, permissionsHelp, stdout); err != nil {
		return err
	}
	network, err := config.Read(path)
	if err != nil {
		return err
	}
	quote := func(words ...string) string {
		var text strings.Builder
		encoder := json.NewEncoder(&text)
		encoder.SetEscapeHTML(false)
		encoder.Encode(words)
		return strings.ReplaceAll(strings.Trim(text.String(), "[]\n"), `","`, "\",\n        \"")
	}
	fmt.Fprintln(stdout, "authorization {\n  users: [")
	for _, mni := range slices.Sorted(maps.Keys(network.SwMIs())) {
		publish, subscribe := bus.Permissions(mni)
		fmt.Fprintf(stdout, "    {user: %s, permissions: {\n      publish: [\n        %s]\n      subscribe: [\n        %s]\n    }}\n",
			quote(strings.ToLower(network.SwMIs()[mni])), quote(publish...), quote(append(subscribe, bus.PlainSubject(mni))...))
	}
	_, err = fmt.Fprintln(stdout, "  ]\n}")
	return err
}

func streamCommand(ctx context.Context, args []string, stdout, stderr io.Writer) error {
	var options bus.Options
	var files trust.Files
	flags := flag.NewFlagSet("stream", flag.ContinueOnError)
	flags.StringVar(&options.URL, "nats", "", "the `URL` of the NATS server")
	natsFlags(flags, &options.Credentials, &options.Replicas, &files)
	if err := parseFlags(flags, args, streamHelp, stdout); err != nil {
		return err
	}
	if options.URL == "" {
		return usagef("stream needs -nats, such as -nats nats://127.0.0.1:4222")
	}
	if err := checkTLS(files); err != nil {
		return err
	}
	if files.CA != "" {
		material, err := files.Read()
		if err != nil {
			return err
		}
		options.Trust = trust.NewStore(material)
	}
	return bus.New(options, slog.New(slog.NewTextHandler(stderr, nil))).Prepare(ctx)
}

func loadCommand(ctx context.Context, args []string, stdout, stderr io.Writer) error {
	flags := flag.NewFlagSet("load", flag.ContinueOnError)
	rate := flags.Int("rate", load.Rated, "calls a second over the three SwMIs")
	length := flags.Duration("time", 10*time.Second, "the length of each of the four runs")
	if err := parseFlags(flags, args, loadHelp, stdout); err != nil {
		return err
	}
	if *rate < 1 || *rate > 100_000 || *length <= 0 {
		return usagef("-rate must be in 1..100000, and -time above zero")
	}
	return load.Measure(ctx, *rate, *length, stdout, stderr)
}
