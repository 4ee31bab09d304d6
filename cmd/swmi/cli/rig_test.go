package cli

import (
	"encoding/json"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/netip"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"example.com/sdlgen/cmd/swmi/internal/air"
	"example.com/sdlgen/cmd/swmi/internal/config"
	"example.com/sdlgen/cmd/swmi/internal/radios"
	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/runtime"
)

func builtIn(t *testing.T) []byte {
	network, err := config.Read("")
	check(t, err)
	return network.Text
}

// edited gives the built-in network after a change.
func edited(t *testing.T, edit func(*config.File)) []byte {
	var file config.File
	check(t, json.Unmarshal(builtIn(t), &file))
	edit(&file)
	text, err := json.Marshal(file)
	check(t, err)
	return text
}

// rig runs SwMIs as processes on loopback, over one configuration and one folder of databases.
type rig struct {
	*testing.T
	folder  string
	program string
	network *config.Network
	log     transcript
	flags   map[string][]string // with which each SwMI was last started
}

func newRig(t *testing.T, text []byte) *rig {
	t.Parallel()
	program, err := os.Executable()
	check(t, err)
	r := &rig{T: t, folder: t.TempDir(), program: program, flags: map[string][]string{}}
	r.configure(text)
	t.Cleanup(func() {
		if log := r.log.String(); t.Failed() || strings.Contains(log, "DATA RACE") {
			t.Error("the SwMIs logged:\n" + log[max(len(log)-8000, 0):])
		}
	})
	return r
}

func (r *rig) path(name string) string { return filepath.Join(r.folder, name) }

func (r *rig) configure(text []byte) {
	check(r.T, os.WriteFile(r.path("net.json"), text, 0o600))
	if network, err := config.Parse("net.json", text); err == nil {
		r.network = network
	}
}

func (r *rig) launch(name string, flags ...string) *radios.Child {
	r.flags[name] = flags
	c, err := radios.Launch(r.program, name, &r.log, slices.Concat([]string{"-config", r.path("net.json"), "-db", r.path(name + ".db")}, flags)...)
	check(r.T, err)
	r.Cleanup(func() {
		if c.Command.ProcessState == nil {
			c.Command.Process.Kill()
			c.Command.Wait()
		}
	})
	return c
}

func (r *rig) start(name string, flags ...string) *radios.Child {
	r.Helper()
	c := r.launch(name, flags...)
	check(r.T, c.AwaitReady())
	return c
}

// watched starts a SwMI with its metrics.
func (r *rig) watched(name string, flags ...string) *radios.Child {
	r.Helper()
	return r.start(name, append(flags, "-http", "127.0.0.1:0")...)
}

// relaunch starts a SwMI on the addresses that it had. It may not be ready yet.
func (r *rig) relaunch(name string, old *radios.Child) *radios.Child {
	flags := append(slices.Clone(r.flags[name]), "-radios", old.Radios.String())
	if !slices.Contains(flags, "-nats") {
		flags = append(flags, "-nats-listen", hostOf(old.NATS))
	}
	if old.HTTP != "" {
		flags = append(flags, "-http", old.HTTP)
	}
	c := r.launch(name, flags...)
	c.Radios, c.NATS, c.HTTP = old.Radios, old.NATS, old.HTTP
	return c
}

func (r *rig) restart(name string, old *radios.Child) *radios.Child {
	r.Helper()
	c := r.relaunch(name, old)
	check(r.T, c.AwaitReady())
	return c
}

func hostOf(url string) string { return url[strings.LastIndex(url, "/")+1:] }

func (r *rig) kill(c *radios.Child) {
	r.Helper()
	check(r.T, c.Command.Process.Kill())
	if c.Command.Wait(); c.Command.ProcessState.Exited() {
		r.Fatal("the SwMI had ended by itself")
	}
}

func (r *rig) signal(c *radios.Child, signal os.Signal) { check(r.T, c.Command.Process.Signal(signal)) }

func (r *rig) radios(swmis map[string]netip.AddrPort) *radios.Radios {
	r.Helper()
	users, err := radios.Start(r.Context(), r.network.Parts(), swmis)
	check(r.T, err)
	r.Cleanup(users.Stop)
	return users
}

// both starts north, which embeds the broker, and south, with all their radios.
func (r *rig) both(flags ...string) (north, south *radios.Child, users *radios.Radios) {
	r.Helper()
	north = r.watched("north", flags...)
	south = r.watched("south", append(flags, "-nats", north.NATS)...)
	r.awaitMetric(north, `swmi_peer_up{peer="262-2"}`, 1)
	r.awaitMetric(south, `swmi_peer_up{peer="262-1"}`, 1)
	return north, south, r.radios(map[string]netip.AddrPort{"north": north.Radios, "south": south.Radios})
}

func (r *rig) eventually(what string, holds func() bool) {
	r.Helper()
	for start := time.Now(); !holds(); time.Sleep(20 * time.Millisecond) {
		if time.Since(start) > radios.Patience {
			r.Fatalf("waited in vain for %s", what)
		}
	}
}

func (r *rig) awaitLog(text string) {
	r.Helper()
	r.eventually(fmt.Sprintf("%q in the log", text), func() bool { return strings.Contains(r.log.String(), text) })
}

func get(c *radios.Child, path string) (status int, body string) {
	response, err := (&http.Client{Timeout: radios.Patience}).Get("http://" + c.HTTP + path)
	if err != nil {
		return 0, ""
	}
	defer response.Body.Close()
	text, _ := io.ReadAll(response.Body)
	return response.StatusCode, string(text)
}

// metric gives -1 for one that is not there.
func metric(c *radios.Child, name string) float64 {
	_, body := get(c, "/metrics")
	for line := range strings.Lines(body) {
		if text, found := strings.CutPrefix(strings.TrimSpace(line), name+" "); found {
			value, _ := strconv.ParseFloat(text, 64)
			return value
		}
	}
	return -1
}

func (r *rig) awaitMetric(c *radios.Child, name string, want float64) {
	r.Helper()
	r.eventually(fmt.Sprint(name, " to be ", want), func() bool { return metric(c, name) == want })
}

// exchange sends one datagram from a socket of its own, and gives the answer.
func (r *rig) exchange(c *radios.Child, text string) string {
	r.Helper()
	socket, err := net.DialUDP("udp", nil, net.UDPAddrFromAddrPort(c.Radios))
	check(r.T, err)
	defer socket.Close()
	check(r.T, socket.SetDeadline(time.Now().Add(radios.Patience)))
	_, err = io.WriteString(socket, text)
	check(r.T, err)
	buffer := make([]byte, air.MaxDatagram)
	n, err := socket.Read(buffer)
	check(r.T, err)
	return strings.TrimSpace(string(buffer[:n]))
}

func expect[S runtime.Signal](t *testing.T, r *radios.Radios, radio string) S {
	t.Helper()
	signal, err := radios.Await[S](r, radio)
	check(t, err)
	return signal
}

func (r *rig) connect(users *radios.Radios, caller, called string) {
	r.Helper()
	users.Request(caller, &cmce.TnccSetupReq{Called: users.Identity(called)})
	expect[*cmce.TnccSetupCon](r.T, users, caller)
	expect[*cmce.TnccCompleteCon](r.T, users, called)
}

// talkAndHangUp shows that a call which connect made is alive at both ends.
func (r *rig) talkAndHangUp(users *radios.Radios, caller, called string) {
	r.Helper()
	users.Request(caller, &cmce.TnccTXCeaseReq{})
	expect[*cmce.TnccTXCeaseInd](r.T, users, called)
	users.Request(called, &cmce.TnccTXReq{})
	if got := expect[*cmce.TnccTXInd](r.T, users, caller).Grant; got != cmce.TransmissionGrantGrantedToAnotherUser {
		r.Errorf("%s heard %v when %s asked to talk", caller, got, called)
	}
	users.Request(caller, &cmce.TnccReleaseReq{})
	r.released(users, cmce.DisconnectCauseUserRequest, called)
}

func (r *rig) released(users *radios.Radios, want cmce.DisconnectCause, names ...string) {
	r.Helper()
	for _, name := range names {
		if got := expect[*cmce.TnccReleaseInd](r.T, users, name).Cause; got != want {
			r.Errorf("%s was released with %v, want %v", name, got, want)
		}
	}
}
