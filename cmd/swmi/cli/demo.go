package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"net/netip"
	"os"
	"path/filepath"

	"example.com/sdlgen/cmd/swmi/internal/config"
	"example.com/sdlgen/cmd/swmi/internal/radios"
	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/ppc"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/tpi"
	"example.com/sdlgen/runtime"
)

// demo starts two SwMIs and plays the radios of both. They write to stderr at the same time.
func demo(ctx context.Context, level slog.Level, stdout, stderr io.Writer) (err error) {
	network, err := config.Read("")
	if err != nil {
		return err
	}
	folder, err := os.MkdirTemp("", "swmi-demo-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(folder)

	addresses := map[string]netip.AddrPort{}
	var nats string // none for the first, which therefore embeds the server
	for _, swmi := range network.Parts().SwMIs {
		c, startErr := radios.StartChild(swmi.Name, stderr, "-db", filepath.Join(folder, swmi.Name+".db"), "-log", level.String(), "-nats", nats)
		if startErr != nil {
			return startErr
		}
		defer func() { err = errors.Join(err, c.Stop()) }()
		addresses[swmi.Name], nats = c.Radios, c.NATS
		fmt.Fprintf(stdout, "%s is process %d, with radios at udp://%v and NATS at %s\n", swmi.Name, c.Command.Process.Pid, c.Radios, c.NATS)
	}
	r, err := radios.Start(ctx, network.Parts(), addresses)
	if err != nil {
		return err
	}
	defer r.Stop()
	return story{r, stdout}.tell()
}

// story prints requests as they are made, and the indications that it then waits for.
type story struct {
	*radios.Radios
	out io.Writer
}

func (s story) tell() error {
	for _, scene := range []func() error{s.definePriority, s.defineName, s.takeTheChannel, s.preEmpt, s.hangUp} {
		if err := scene(); err != nil {
			return err
		}
	}
	return nil
}

func (s story) ask(radio, what string, primitive runtime.Signal) {
	fmt.Fprintf(s.out, "\n%s %s\n", radio, what)
	s.Request(radio, primitive)
}

// hear waits for an indication at each of the radios, and prints what detail makes of it.
func hear[S runtime.Signal](s story, detail func(S) string, listeners ...string) error {
	for _, radio := range listeners {
		signal, err := radios.Await[S](s.Radios, radio)
		if err != nil {
			return err
		}
		fmt.Fprintf(s.out, "  %-10s  %-25s  %s\n", radio, signal.SignalType().Name, detail(signal))
	}
	return nil
}

func (s story) definePriority() error {
	s.ask("dispatcher", "(north) allows alice the pre-emptive priority 14", &ppc.DefineReq{
		Subscribers: []ss.Identity{s.Identity("alice")}, Activated: true, Definitions: []ppc.Definition{{Priority: 14}},
	})
	return hear(s, func(c *ppc.DefineAckCon) string { return c.Result.String() }, "dispatcher")
}

func (s story) defineName() error {
	party := tpi.DefinedParty{Address: ss.AddressOf(s.Identity("alice")), Name: ss.NewName("Fire chief")}
	s.ask("dispatcher", `(north) names alice "Fire chief"`, &tpi.DefineReq{Parties: []tpi.DefinedParty{party}})
	return hear(s, func(i *tpi.DefineInd) string { return fmt.Sprint("successful: ", i.Successful) }, "dispatcher")
}

func (s story) takeTheChannel() error {
	s.ask("bob", "(south) calls carol (south) on the only channel there", &cmce.TnccSetupReq{Called: s.Identity("carol")})
	return hear(s, connected, "bob")
}

func (s story) preEmpt() error {
	s.ask("alice", "(north) calls dave (south) at priority 14", &cmce.TnccSetupReq{Called: s.Identity("dave"), CallPriority: 14})
	if err := hear(s, warned, "bob", "carol"); err != nil {
		return err
	}
	if err := hear(s, released, "bob", "carol"); err != nil {
		return err
	}
	if err := hear(s, offered, "dave"); err != nil {
		return err
	}
	if err := hear(s, connected, "alice"); err != nil {
		return err
	}
	// The set-up says who talks. The name follows once south has asked north for it.
	return hear(s, talking, "dave", "dave")
}

func (s story) hangUp() error {
	s.ask("alice", "hangs up", &cmce.TnccReleaseReq{})
	return hear(s, released, "dave")
}

func warned(i *ppc.ImpendingPreEmptionInd) string { return fmt.Sprintf("in %v s", i.TimeToPreEmption) }

func released(i *cmce.TnccReleaseInd) string { return i.Cause.String() }

func offered(i *cmce.TnccSetupInd) string {
	return fmt.Sprintf("from %v at priority %d", i.Calling, i.CallPriority)
}

func talking(i *tpi.InformInd) string {
	if name, known := i.Name.Get(); known {
		return fmt.Sprintf("%v, %q, is talking", i.Identity, name)
	}
	return fmt.Sprintf("%v is talking", i.Identity)
}

func connected(c *cmce.TnccSetupCon) string {
	return fmt.Sprint("connected as call ", c.CallIdentifier)
}
