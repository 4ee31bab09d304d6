// Tetrapdu turns TETRA call control and supplementary service PDUs into JSON,
// and that JSON back into bits. Run "tetrapdu help" for its use.
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"strings"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime/bits"

	// Each of these adds its PDUs to ss.SSPDU.
	_ "example.com/sdlgen/fe/pc"
	_ "example.com/sdlgen/fe/ppc"
	_ "example.com/sdlgen/fe/tpi"
)

const usage = `Usage:
  tetrapdu decode [--explain] KIND [BITS]   bits to JSON
  tetrapdu encode [--hex] KIND              JSON on standard input to bits

KIND is one of:
  dl, ul       a downlink or uplink call control PDU, from the 5-bit PDU type on
  ss           a supplementary service PDU, from the SS type to its O-bit
  isiss        an ANF-ISISS PDU that belongs to no call
  isiss-call   one that belongs to a call

BITS is 0s and 1s, or hex and the length in bits as HEX/LENGTH. Spaces may stand
anywhere. Without BITS, decode reads one PDU a line from standard input and
writes one line of JSON for each; blank lines and lines that start with # are skipped.

encode warns of a mandatory element that the JSON leaves out, and sends it as zero.
Both warn of a PDU that breaks a note of its table, and convert it all the same.

  --explain   list each field with its bit offset, value and table instead
  --hex       write HEX/LENGTH instead of 0s and 1s

Examples:
  tetrapdu decode dl 00110 00000000000101 01001 0
  tetrapdu decode dl 3000a900/25 --explain
  echo '{"pdu": "D-RELEASE", "call_identifier": 5, "disconnect_cause": 9}' | tetrapdu encode dl

Exit status: 0 fine, 1 a PDU was refused, 2 wrong use.
`

var families = map[string]*bits.Family{
	"dl": cmce.Downlink, "ul": cmce.Uplink, "ss": ss.SSPDU, "isiss": ss.IsissOutsideACall, "isiss-call": ss.IsissInACall,
}

// converter is one run of the command.
type converter struct {
	family         *bits.Family
	explain, hex   bool
	stdin          io.Reader
	stdout, stderr io.Writer
	failed         bool
}

func main() {
	c := converter{stdin: asUTF8(os.Stdin), stdout: os.Stdout, stderr: os.Stderr}
	os.Exit(c.run(os.Args[1:]))
}

func (c *converter) run(args []string) (status int) {
	action, err := c.parse(args)
	switch {
	case errors.Is(err, flag.ErrHelp):
		fmt.Fprint(c.stdout, usage)
		return 0
	case err != nil:
		fmt.Fprintf(c.stderr, "tetrapdu: %v\n\n%s", err, usage)
		return 2
	}
	c.report("", action())
	if c.failed {
		return 1
	}
	return 0
}

// report prints an error, if there is one, after the place in the input that caused it.
func (c *converter) report(place string, err error) {
	if err != nil {
		c.failed = true
		fmt.Fprintf(c.stderr, "tetrapdu: %s%v\n", place, err)
	}
}

// warnOfNotes prints a line for each note of the tables that a PDU breaks.
func (c *converter) warnOfNotes(place string, pdu bits.PDU) {
	if err := ss.CheckNotes(pdu); err != nil {
		for breach := range strings.SplitSeq(err.Error(), "\n") {
			fmt.Fprintf(c.stderr, "tetrapdu: %swarning: %s\n", place, breach)
		}
	}
}

func (c *converter) parse(args []string) (action func() error, err error) {
	flags := flag.NewFlagSet("tetrapdu", flag.ContinueOnError)
	flags.SetOutput(io.Discard)
	flags.BoolVar(&c.explain, "explain", false, "")
	flags.BoolVar(&c.hex, "hex", false, "")
	words, err := parseAnywhere(flags, args)
	switch {
	case err != nil:
		return nil, err
	case len(words) == 0:
		return nil, errors.New("say decode or encode")
	case words[0] == "help":
		return nil, flag.ErrHelp
	case words[0] != "decode" && words[0] != "encode":
		return nil, fmt.Errorf("unknown command %q", words[0])
	case len(words) == 1:
		return nil, errors.New("say which kind of PDU: dl, ul, ss, isiss or isiss-call")
	}
	command, kind, input := words[0], words[1], strings.Join(words[2:], " ")
	switch c.family = families[strings.ToLower(kind)]; {
	case c.family == nil:
		return nil, fmt.Errorf("unknown kind of PDU %q: it is dl, ul, ss, isiss or isiss-call", kind)
	case command == "encode" && (c.explain || len(words) > 2):
		return nil, errors.New("encode reads JSON from standard input, and takes no flag but --hex")
	case command == "encode":
		return c.encodeStream, nil
	case c.hex:
		return nil, errors.New("--hex is for encode; give decode its hex as HEX/LENGTH")
	case len(words) == 2 || input == "-":
		return c.decodeLines, nil
	}
	return func() error { return c.decode("", input, "  ") }, nil
}

// parseAnywhere takes flags from among the words too, where package flag stops at the first word.
func parseAnywhere(flags *flag.FlagSet, args []string) (words []string, err error) {
	for {
		if err := flags.Parse(args); err != nil || flags.NArg() == 0 {
			return words, err
		}
		words, args = append(words, flags.Arg(0)), flags.Args()[1:]
	}
}
