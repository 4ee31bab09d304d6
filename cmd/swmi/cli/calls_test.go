package cli

import (
	"net/netip"
	"os"
	"strings"
	"testing"
	"time"

	"go.etcd.io/bbolt"

	"example.com/sdlgen/cmd/swmi/internal/config"
	"example.com/sdlgen/cmd/swmi/internal/radios"
	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/ppc"
	"example.com/sdlgen/fe/ss"
)

func (r *rig) allowAlice(users *radios.Radios) {
	r.Helper()
	users.Request("dispatcher", &ppc.DefineReq{Subscribers: []ss.Identity{users.Identity("alice")}, Activated: true, Definitions: []ppc.Definition{{Priority: 14}}})
	expect[*ppc.DefineAckCon](r.T, users, "dispatcher")
}

func (r *rig) aliceIsAllowed(users *radios.Radios) {
	r.Helper()
	users.Request("dispatcher", &ppc.InterrogateReq{Subscribers: []ss.Identity{users.Identity("alice")}})
	if got := expect[*ppc.InterrogateAckCon](r.T, users, "dispatcher"); len(got.Definitions) != 1 || got.Definitions[0].Priority != 14 {
		r.Errorf("alice's definition is %+v", got)
	}
}

func TestACallSurvivesTheKillOfBothSwMIsAndTheBroker(t *testing.T) {
	r := newRig(t, builtIn(t))
	north, south, users := r.both()
	r.connect(users, "alice", "dave")
	r.kill(north)
	r.kill(south)
	north = r.restart("north", north)
	south = r.restart("south", south)
	check(t, south.Stop()) // and a clean stop
	south = r.restart("south", south)
	r.talkAndHangUp(users, "alice", "dave")
	r.awaitMetric(north, "swmi_channels_free", 2)
	r.awaitMetric(south, "swmi_channels_free", 1)
}

func TestAWarningEndsOnTimeAcrossAKill(t *testing.T) {
	const warning, down = 4 * time.Second, 2 * time.Second
	r := newRig(t, edited(t, func(f *config.File) { f.SwMIs[1].WarningSeconds = new(int32(warning.Seconds())) }))
	south := r.start("south")
	users := r.radios(map[string]netip.AddrPort{"south": south.Radios})
	r.connect(users, "bob", "carol")
	asked := time.Now()
	users.Request("dave", &cmce.TnccSetupReq{Called: users.Identity("bob"), CallPriority: 15})
	expect[*ppc.ImpendingPreEmptionInd](t, users, "carol")
	warned := time.Now()
	r.kill(south)
	time.Sleep(down)
	r.restart("south", south)
	back := time.Now()
	r.released(users, cmce.DisconnectCausePreEmptiveUseOfResource, "carol")
	// A timer that began again, or stood still while the daemon was down, would be later by at least that time.
	if time.Since(asked) < warning || time.Since(warned) >= warning+down && time.Since(back) >= down {
		t.Errorf("a warning of %v took %v", warning, time.Since(warned))
	}
	expect[*cmce.TnccSetupCon](t, users, "dave")
}

func TestWithFewestVictimsTheCalledUsersCallAloneFalls(t *testing.T) {
	r := newRig(t, edited(t, func(f *config.File) {
		f.SwMIs[1].Channels, f.SwMIs[1].Victims = new(2), "fewest"
		f.Radios = append(f.Radios, config.Radio{Name: "erin", SSI: 204, Home: "south"}, config.Radio{Name: "fred", SSI: 205, Home: "south"})
	}))
	users := r.radios(map[string]netip.AddrPort{"south": r.start("south").Radios})
	r.connect(users, "erin", "fred")
	r.connect(users, "bob", "carol")
	users.Request("dave", &cmce.TnccSetupReq{Called: users.Identity("bob"), CallPriority: 15})
	r.released(users, cmce.DisconnectCausePreEmptiveUseOfResource, "carol")
	expect[*cmce.TnccSetupCon](t, users, "dave")
	r.talkAndHangUp(users, "erin", "fred")
}

func TestAMemberInAnotherSwMIEntersLateAfterARestartWithThatOption(t *testing.T) {
	r := newRig(t, builtIn(t))
	north, south, users := r.both()
	r.connect(users, "dave", "carol")
	r.configure(edited(t, func(f *config.File) { f.Groups[0].LateEntry = true }))
	r.kill(north)
	r.kill(south)
	north, south = r.restart("north", north), r.restart("south", south)
	r.awaitMetric(north, `swmi_peer_up{peer="262-2"}`, 1)
	r.awaitMetric(south, `swmi_peer_up{peer="262-1"}`, 1)
	users.Request("alice", &cmce.TnccSetupReq{Called: users.Identity("fire"), Group: true, CallPriority: 0})
	expect[*cmce.TnccSetupCon](t, users, "alice")
	r.talkAndHangUp(users, "dave", "carol")
	if offer := expect[*cmce.TnccSetupInd](t, users, "dave"); !offer.Group {
		t.Errorf("dave was offered %+v", offer)
	}
}

func TestCallsThatCannotBeRestoredAreReleasedEverywhere(t *testing.T) {
	for name, spoil := range map[string]func(r *rig, path string, older []byte){
		"another program has written": func(r *rig, path string, _ []byte) {
			file, err := bbolt.Open(path, 0o600, nil)
			check(r.T, err)
			check(r.T, file.Update(func(tx *bbolt.Tx) error {
				return tx.Bucket([]byte("snapshot")).Put([]byte("system"), []byte("rubbish"))
			}))
			check(r.T, file.Close())
		},
		"the database is older than what was sent": func(r *rig, path string, older []byte) { check(r.T, os.WriteFile(path, older, 0o600)) },
	} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t, builtIn(t))
			north, south, users := r.both()
			r.allowAlice(users)
			r.connect(users, "alice", "dave")
			r.kill(north)
			older, err := os.ReadFile(r.path("north.db"))
			check(t, err)
			north = r.restart("north", north)
			r.aliceIsAllowed(users)
			r.kill(north)
			spoil(r, r.path("north.db"), older)
			north = r.restart("north", north)
			r.released(users, cmce.DisconnectCauseSwMIRequest, "alice", "dave")
			r.awaitLog(name)
			r.awaitMetric(south, "swmi_channels_free", 1)
			r.aliceIsAllowed(users)
			r.connect(users, "alice", "dave")
			r.awaitMetric(north, "swmi_state_lost_total", 1)
		})
	}
}

func TestABackupOfARunningSwMIHasItsDefinitionsAndNoCalls(t *testing.T) {
	r := newRig(t, builtIn(t))
	north, south, users := r.both()
	r.allowAlice(users)
	r.connect(users, "alice", "dave")
	backUp := func(to string) (int, string) {
		status, _, stderr := command(t, "backup", "-db", r.path("north.db"), "-o", r.path(to))
		return status, stderr
	}
	if status, stderr := backUp("copy"); status != 0 {
		t.Fatal(stderr)
	}
	for _, live := range []string{"north.db", "south.db"} {
		if status, stderr := backUp(live); status != 1 || !strings.Contains(stderr, "is the database") {
			t.Errorf("a backup over %s: status %d: %s", live, status, stderr)
		}
	}
	r.kill(north)
	if status, stderr := backUp("of the stopped one"); status != 0 {
		t.Fatal(stderr)
	}
	check(t, os.Rename(r.path("copy"), r.path("north.db")))
	north = r.restart("north", north)
	r.released(users, cmce.DisconnectCauseSwMIRequest, "dave")
	r.awaitMetric(south, "swmi_calls", 0)
	r.awaitMetric(north, "swmi_calls", 0)
	r.aliceIsAllowed(users)
}

func TestARadioMigratesWithItsPriorityAndComesHome(t *testing.T) {
	r := newRig(t, builtIn(t))
	north, south, users := r.both()
	swmis := map[string]netip.AddrPort{"north": north.Radios, "south": south.Radios}
	r.allowAlice(users)
	r.connect(users, "alice", "dispatcher")
	if got := r.exchange(south, "262-1-101"); got != "262-1-101" {
		t.Fatal(got)
	}
	r.released(users, cmce.DisconnectCauseNotReachable, "dispatcher")
	users.Stop()

	r.kill(north)
	r.kill(south)
	north, south = r.restart("north", north), r.restart("south", south)
	parts := r.network.Parts()
	parts.Radios[1].At = "south"
	users, err := radios.Start(t.Context(), parts, swmis)
	check(t, err)
	defer users.Stop()
	r.connect(users, "dispatcher", "alice")
	r.awaitMetric(south, "swmi_channels_free", 0)
	r.talkAndHangUp(users, "dispatcher", "alice")

	r.connect(users, "bob", "carol")
	users.Request("alice", &cmce.TnccSetupReq{Called: users.Identity("dave"), CallPriority: 14})
	r.released(users, cmce.DisconnectCausePreEmptiveUseOfResource, "bob", "carol")
	expect[*cmce.TnccSetupCon](t, users, "alice")

	users = r.radios(map[string]netip.AddrPort{"north": north.Radios})
	r.awaitMetric(south, "swmi_calls", 0)
	r.connect(users, "dispatcher", "alice")
	r.awaitMetric(south, "swmi_channels_free", 1)
}
