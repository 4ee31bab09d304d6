//go:build unix

package cli

import (
	"net/http"
	"net/netip"
	"strings"
	"syscall"
	"testing"
	"time"

	"example.com/sdlgen/cmd/swmi/internal/config"
	"example.com/sdlgen/fe/cmce"
)

func TestAStalledBrokerHoldsUpNeitherLocalCallsNorTheShutdown(t *testing.T) {
	r := newRig(t, builtIn(t))
	north, south, users := r.both()
	r.signal(north, syscall.SIGSTOP)
	r.connect(users, "bob", "carol")
	r.talkAndHangUp(users, "bob", "carol")
	users.Request("dave", &cmce.TnccSetupReq{Called: users.Identity("alice")})
	r.released(users, cmce.DisconnectCauseNotReachable, "dave")
	r.eventually("south not to be ready", func() bool {
		status, _ := get(south, "/readyz")
		return status == http.StatusServiceUnavailable
	})
	if status, body := get(south, "/healthz"); status != http.StatusOK {
		t.Errorf("/healthz: %d %s", status, body)
	}
	r.connect(users, "bob", "carol")
	start := time.Now()
	r.signal(south, syscall.SIGTERM)
	if check(t, south.Command.Wait()); time.Since(start) > 5*time.Second {
		t.Errorf("the shutdown took %v", time.Since(start))
	}

	south = r.relaunch("south", south)
	r.awaitLog("serving local calls, and waiting for NATS")
	r.talkAndHangUp(users, "bob", "carol")
	r.signal(north, syscall.SIGCONT)
	check(t, south.AwaitReady())
}

func TestSignalsWaitForAStalledSwMIButASetUpGrowsTooOld(t *testing.T) {
	r := newRig(t, builtIn(t))
	north, south, users := r.both()
	r.connect(users, "alice", "dave")
	r.signal(south, syscall.SIGSTOP)
	users.Request("alice", &cmce.TnccTXCeaseReq{})
	users.Request("dispatcher", &cmce.TnccSetupReq{Called: users.Identity("bob"), CallPriority: 15})
	r.released(users, cmce.DisconnectCauseNotReachable, "dispatcher")
	r.awaitMetric(north, `swmi_peer_up{peer="262-2"}`, 0)
	sent := metric(north, "swmi_isi_sent_total")
	users.Request("dispatcher", &cmce.TnccSetupReq{Called: users.Identity("bob")})
	r.released(users, cmce.DisconnectCauseNotReachable, "dispatcher")
	if more := metric(north, "swmi_isi_sent_total") - sent; more > 1 {
		t.Errorf("a call to a silent SwMI cost %v signals", more)
	}

	// North counts in ticks, so it may give the set-up up a tick before south would find it too old.
	time.Sleep(500 * time.Millisecond)
	r.signal(south, syscall.SIGCONT)
	expect[*cmce.TnccTXCeaseInd](t, users, "dave")
	r.awaitMetric(south, "swmi_isi_stale_setups_total", 1)
	users.Request("alice", &cmce.TnccReleaseReq{})
	r.released(users, cmce.DisconnectCauseUserRequest, "dave") // and not pre-empted
}

func TestCallsWithASwMIThatStaysAwayEndAtBothSides(t *testing.T) {
	r := newRig(t, builtIn(t))
	north, south, users := r.both("-peer-timeout", "3s")
	r.connect(users, "alice", "dave")
	r.kill(south)
	r.released(users, cmce.DisconnectCauseNotReachable, "alice")
	r.restart("south", south)
	r.released(users, cmce.DisconnectCauseSwMIRequest, "dave")
	r.awaitMetric(north, `swmi_peer_up{peer="262-2"}`, 1)
	r.connect(users, "alice", "dave")
}

func TestAReloadKeepsCallsAndABadOneChangesNothing(t *testing.T) {
	r := newRig(t, builtIn(t))
	south := r.watched("south")
	users := r.radios(map[string]netip.AddrPort{"south": south.Radios})
	r.connect(users, "bob", "carol")
	reload := func(text []byte, result string, count float64) {
		t.Helper()
		r.configure(text)
		r.signal(south, syscall.SIGHUP)
		r.awaitMetric(south, `swmi_reloads_total{result="`+result+`"}`, count)
	}
	grow := func(f *config.File) {
		f.Radios = append(f.Radios, config.Radio{Name: "erin", SSI: 204, Home: "south"})
		f.SwMIs[1].Channels = new(3)
	}
	for i, bad := range [][]byte{
		[]byte("{"),
		edited(t, func(f *config.File) { grow(f); f.SwMIs[1].MNI = "262-9" }),
		edited(t, func(f *config.File) { grow(f); f.Groups[0].Members = []string{"nobody"} }),
	} {
		reload(bad, "refused", float64(i+1))
	}
	if got := r.exchange(south, "262-2-204"); !strings.Contains(got, "no radio") || metric(south, "swmi_channels_free") != 0 {
		t.Errorf("a bad configuration has taken effect: %s", got)
	}

	reload(edited(t, grow), "done", 1)
	r.awaitMetric(south, "swmi_channels_free", 2)
	r.kill(south)
	south = r.restart("south", south)
	if got := r.exchange(south, "262-2-204"); got != "262-2-204" {
		t.Errorf("the new radio got %s", got)
	}
	r.talkAndHangUp(users, "bob", "carol")

	// A change while the daemon is down counts as a reload.
	r.connect(users, "bob", "carol")
	r.kill(south)
	r.configure(edited(t, func(f *config.File) { f.Radios = append(f.Radios[:2], f.Radios[3:]...) }))
	south = r.restart("south", south)
	r.released(users, cmce.DisconnectCauseNotReachable, "bob", "carol")
	r.awaitMetric(south, "swmi_channels_free", 1)
}
