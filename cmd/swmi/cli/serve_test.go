package cli

import (
	"fmt"
	"net"
	"net/netip"
	"os"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/nats-io/nats.go"

	"example.com/sdlgen/cmd/swmi/internal/air"
	"example.com/sdlgen/cmd/swmi/internal/bus"
	"example.com/sdlgen/cmd/swmi/internal/radios"
	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/isi"
	"example.com/sdlgen/fe/ss"
)

func TestBadDatagramsAreAnsweredAndHarmNothing(t *testing.T) {
	r := newRig(t, builtIn(t))
	south := r.start("south")
	users := r.radios(map[string]netip.AddrPort{"south": south.Radios})
	socket, err := net.DialUDP("udp", nil, net.UDPAddrFromAddrPort(south.Radios))
	check(t, err)
	defer socket.Close()
	check(t, socket.SetDeadline(time.Now().Add(radios.Patience)))

	fmt.Fprint(socket, "error: this one is not answered")
	for text, want := range map[string]string{
		"":                         "write RADIO to attach",
		"262-2-202 0 1 0":          "write RADIO to attach",
		"202":                      `"202" is not an identity: write MCC-MNC-SSI`,
		"\xff\x00":                 `"\xff\x00" is not an identity`,
		strings.Repeat("9", 8000):  `"` + strings.Repeat("9", 40) + `" is not an identity`,
		"262-2-7":                  "262-2-7 is no radio of this SwMI",
		"262-1-101":                "262-1-101 is no radio of this SwMI, and its home does not answer",
		"262-2-202 01x":            "'x' at bit 2 is not 0 or 1",
		"262-2-202 00111":          "U-SETUP",
		"262-2-202 262-1-900 0011": "only a downlink datagram names a group",
	} {
		_, err := socket.Write([]byte(text))
		check(t, err)
		buffer := make([]byte, air.MaxDatagram)
		n, err := socket.Read(buffer)
		check(t, err)
		if got := string(buffer[:n]); !strings.HasPrefix(got, air.RefusalPrefix) || !strings.Contains(got, want) {
			t.Errorf("%.50q got %q, want %q", text, got, want)
		}
	}
	r.awaitLog(`level=WARN msg="datagram refused"`)

	// Those datagrams named carol, whose frames must still go to carol.
	users.Request("bob", &cmce.TnccSetupReq{Called: 202})
	expect[*cmce.TnccSetupInd](t, users, "carol")
	expect[*cmce.TnccSetupCon](t, users, "bob")
}

func TestBadISIMessagesAreLoggedAndHarmNothing(t *testing.T) {
	r := newRig(t, builtIn(t))
	north := r.start("north")
	south := r.start("south", "-nats", north.NATS)
	client, err := nats.Connect(north.NATS)
	check(t, err)
	defer client.Close()

	own := ss.NewMNI(262, 2)
	alert := func(from, to ss.MNI) string {
		text, err := isi.Marshal(&isi.ISIAlert{Link: isi.Link{From: from, To: to}})
		check(t, err)
		return string(text)
	}
	for text, want := range map[string]string{
		`hello`:                                "reading an ISI signal",
		`{"signal": "UPLINK"}`:                 "is not an ISI signal",
		`{"signal": "ISI-SETUP", "with": [1]}`: "reading ISI-SETUP",
		alert(own, own):                        "ISI-ALERT goes from 262-2 to 262-2",
		alert(own, ss.NewMNI(262, 1)):          "ISI-ALERT goes from 262-2 to 262-1",
		alert(ss.NewMNI(9, 9), own):            "which is no link of south",
	} {
		check(t, client.Publish(bus.PlainSubject(own), []byte(text)))
		r.awaitLog(want)
	}

	users := r.radios(map[string]netip.AddrPort{"north": north.Radios, "south": south.Radios})
	users.Request("alice", &cmce.TnccSetupReq{Called: users.Identity("fire"), Group: true})
	if got := expect[*cmce.TnccSetupInd](t, users, "dave").Called; got != users.Identity("fire") {
		t.Errorf("dave was called as %v, and not as a member of the group", got)
	}
	expect[*cmce.TnccSetupCon](t, users, "alice")
}

func TestASignalStopsItCleanly(t *testing.T) {
	r := newRig(t, builtIn(t))
	for i, signal := range []os.Signal{os.Interrupt, syscall.SIGTERM} {
		north := r.start("north")
		if err := north.Command.Process.Signal(signal); err != nil {
			t.Skip("this system does not send that signal:", err)
		}
		check(t, north.Command.Wait())
		if log := r.log.String(); strings.Count(log, "msg=stopped") != i+1 || strings.Count(log, "level=INFO") != strings.Count(log, "\n") {
			t.Errorf("%v did not stop it cleanly", signal)
		}
	}
}
