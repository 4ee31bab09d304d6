package main

import (
	"fmt"
	"net"
	"net/netip"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/nats-io/nats.go"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/isi"
	"example.com/sdlgen/fe/network"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
)

// rig runs SwMIs as processes, over one configuration and one folder of databases.
type rig struct {
	*testing.T
	folder string
	config network.Config
	log    transcript
}

func newRig(t *testing.T, config []byte) *rig {
	t.Parallel()
	r := &rig{T: t, folder: t.TempDir()}
	check(t, os.WriteFile(filepath.Join(r.folder, "net.json"), config, 0o600))
	var err error
	r.config, err = parseConfig("net.json", config)
	check(t, err)
	t.Cleanup(func() {
		if t.Failed() || strings.Contains(r.log.String(), "DATA RACE") {
			t.Error("the SwMIs logged:\n" + r.log.String())
		}
	})
	return r
}

func (r *rig) start(name string, flags ...string) *child {
	flags = append(flags, "-config", filepath.Join(r.folder, "net.json"), "-db", filepath.Join(r.folder, name+".db"))
	c, err := startChild(name, &r.log, flags...)
	check(r.T, err)
	r.Cleanup(func() {
		if c.command.ProcessState == nil {
			check(r.T, c.stop())
		}
	})
	return c
}

func (r *rig) kill(c *child) {
	check(r.T, c.command.Process.Kill())
	if c.command.Wait() == nil {
		r.Fatal("the SwMI ended cleanly")
	}
}

func (r *rig) radios(swmis map[string]netip.AddrPort) *radios {
	radios, err := startRadios(r.Context(), r.config, swmis)
	check(r.T, err)
	r.Cleanup(radios.stop)
	return radios
}

func (r *rig) awaitLog(text string) {
	r.Helper()
	for start := time.Now(); !strings.Contains(r.log.String(), text); time.Sleep(5 * time.Millisecond) {
		if time.Since(start) > patience {
			r.Fatalf("%q was not logged", text)
		}
	}
}

func expect[S runtime.Signal](t *testing.T, r *radios, radio string) S {
	t.Helper()
	signal, err := await[S](r, radio)
	check(t, err)
	return signal
}

func TestBadDatagramsAreAnsweredAndHarmNothing(t *testing.T) {
	r := newRig(t, builtInConfig)
	south := r.start("south")
	radios := r.radios(map[string]netip.AddrPort{"south": south.radios})
	socket, err := net.DialUDP("udp", nil, net.UDPAddrFromAddrPort(south.radios))
	check(t, err)
	defer socket.Close()
	check(t, socket.SetDeadline(time.Now().Add(patience)))

	fmt.Fprint(socket, "error: this one is not answered")
	for text, want := range map[string]string{
		"":                         "write RADIO to attach",
		"262-2-202 0 1 0":          "write RADIO to attach",
		"202":                      `"202" is not an identity: write MCC-MNC-SSI`,
		"\xff\x00":                 `"\xff\x00" is not an identity`,
		strings.Repeat("9", 8000):  `"` + strings.Repeat("9", 40) + `" is not an identity`,
		"262-2-7":                  "262-2-7 is no radio of this SwMI",
		"262-1-101":                "262-1-101 is no radio of this SwMI",
		"262-2-202 01x":            "'x' at bit 2 is not 0 or 1",
		"262-2-202 00111":          "U-SETUP",
		"262-2-202 262-1-900 0011": "only a downlink datagram names a group",
	} {
		_, err := socket.Write([]byte(text))
		check(t, err)
		buffer := make([]byte, maxDatagram)
		n, err := socket.Read(buffer)
		check(t, err)
		if got := string(buffer[:n]); !strings.HasPrefix(got, refusalPrefix) || !strings.Contains(got, want) {
			t.Errorf("%.50q got %q, want %q", text, got, want)
		}
	}
	r.awaitLog(`level=WARN msg="datagram refused"`)

	// Those datagrams named carol, whose frames must still go to carol.
	radios.request("bob", &cmce.TnccSetupReq{Called: 202})
	expect[*cmce.TnccSetupInd](t, radios, "carol")
	expect[*cmce.TnccSetupCon](t, radios, "bob")
}

func TestBadISIMessagesAreLoggedAndHarmNothing(t *testing.T) {
	r := newRig(t, builtInConfig)
	north := r.start("north")
	south := r.start("south", "-nats", north.nats)
	client, err := nats.Connect(north.nats)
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
		check(t, client.Publish(subjectOf(own), []byte(text)))
		r.awaitLog(want)
	}

	radios := r.radios(map[string]netip.AddrPort{"north": north.radios, "south": south.radios})
	radios.request("alice", &cmce.TnccSetupReq{Called: radios.deployment.Identity("fire"), Group: true})
	if got := expect[*cmce.TnccSetupInd](t, radios, "dave").Called; got != radios.deployment.Identity("fire") {
		t.Errorf("dave was called as %v, and not as a member of the group", got)
	}
	expect[*cmce.TnccSetupCon](t, radios, "alice")
}

func TestASignalStopsItCleanly(t *testing.T) {
	r := newRig(t, builtInConfig)
	for i, signal := range []os.Signal{os.Interrupt, syscall.SIGTERM} {
		north := r.start("north")
		if err := north.command.Process.Signal(signal); err != nil {
			t.Skip("this system does not send that signal:", err)
		}
		check(t, north.command.Wait())
		if log := r.log.String(); strings.Count(log, "msg=stopped") != i+1 || strings.Count(log, "level=INFO") != strings.Count(log, "\n") {
			t.Errorf("%v did not stop it cleanly", signal)
		}
	}
}
