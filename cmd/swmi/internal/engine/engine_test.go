package engine

import (
	"encoding/json"
	"fmt"
	"log/slog"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"example.com/sdlgen/cmd/swmi/internal/air"
	"example.com/sdlgen/cmd/swmi/internal/config"
	"example.com/sdlgen/cmd/swmi/internal/database"
	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/pc"
	"example.com/sdlgen/fe/priority"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/swmi"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// bench takes an engine's turns by hand, so that a kill can fall at a chosen point.
type bench struct {
	*testing.T
	*Engine
	path    string
	network *config.Network
	heard   []string // such as "2 D-SETUP"
	last    runtime.Signal
	onFrame func()
}

const everyone = 1 << 20

// newBench makes one SwMI with the radios 1 to n, all in one group.
func newBench(t *testing.T, n, channels int) *bench {
	file := config.File{SwMIs: []config.SwMI{{Name: "only", MNI: "1-1", Channels: &channels}}, Groups: []config.Group{{Name: "everyone", SSI: everyone}}}
	for ssi := 1; ssi <= n; ssi++ {
		file.Radios = append(file.Radios, config.Radio{Name: fmt.Sprint(ssi), SSI: ssi, Authorized: ssi == 1})
		file.Groups[0].Members = append(file.Groups[0].Members, fmt.Sprint(ssi))
	}
	text, err := json.Marshal(file)
	check(t, err)
	b := &bench{T: t, path: filepath.Join(t.TempDir(), "only.db")}
	b.network, err = config.Parse("bench", text)
	check(t, err)
	b.restart()
	t.Cleanup(b.kill)
	for ssi := 1; ssi <= n; ssi++ {
		b.setRoute(ss.TSI(1, 1, ssi), "air")
	}
	b.run()
	return b
}

func (b *bench) kill() {
	b.db.Close()
	b.sent.close()
}

func (b *bench) restart() {
	if b.Engine != nil {
		b.kill()
	}
	db, err := database.Open(b.path, ss.NewMNI(1, 1))
	check(b.T, err)
	b.Engine, err = New(Options{
		Name: "only", Config: b.network, DB: db, SentPath: b.path + ".sent", Air: b, Backlog: 4, PeerTimeout: time.Minute, Log: slog.New(slog.DiscardHandler),
	})
	check(b.T, err)
}

func (b *bench) Send(_ air.Route, line []byte) {
	if b.onFrame != nil {
		b.onFrame()
	}
	d, err := air.Parse(line)
	check(b.T, err)
	b.last, err = cmce.Downlink.Decode(d.PDU)
	check(b.T, err)
	text := fmt.Sprint(d.Radio.SSI(), " ", b.last.SignalType().Name)
	if release, ok := b.last.(*cmce.DRelease); ok {
		text += ": " + release.DisconnectCause.String()
	}
	b.heard = append(b.heard, text)
}

func (b *bench) offer(ssi int, pdu bits.PDU) error {
	return b.Receive("air", air.Datagram{Radio: ss.TSI(1, 1, ssi), PDU: encode(pdu)}, pdu)
}

func (b *bench) run() {
	for check(b.T, b.turn()); b.inbox.len() > 0; {
		check(b.T, b.turn())
	}
}

func (b *bench) say(ssi int, pdu bits.PDU) {
	check(b.T, b.offer(ssi, pdu))
	b.run()
}

func (b *bench) expect(want ...string) {
	b.Helper()
	if !slices.Equal(b.heard, want) {
		b.Fatalf("the radios heard %q, want %q", b.heard, want)
	}
	b.heard = nil
}

func setUp(called, priority int) *cmce.USetup {
	pdu := (&cmce.TnccSetupReq{Called: ss.Identity(called), Group: called == everyone}).Setup()
	pdu.CallPriority = priority
	return &pdu
}

var define = &cmce.UFacility{Facility: []runtime.Signal{&pc.Define{Subscribers: []ss.Identity{2}, Activated: true, Definitions: []pc.Definition{{High: 5}}}}}

func TestFramesThatAKillCutOffAreSentOnce(t *testing.T) {
	b := newBench(t, 3, 1)
	b.onFrame = func() {
		if len(b.heard) == 1 {
			panic("killed")
		}
	}
	func() {
		defer func() { recover() }()
		b.say(1, setUp(everyone, 0))
	}()
	b.expect("1 D-CALL PROCEEDING")
	b.onFrame = nil
	b.restart()
	b.expect("3 D-SETUP", "1 D-CONNECT") // that for 2 was on its way
	b.restart()
	b.expect()
	b.say(1, &cmce.UDisconnect{CallIdentifier: 1, DisconnectCause: cmce.DisconnectCauseUserRequest})
	b.expect("1 D-RELEASE: user request", "2 D-RELEASE: user request", "3 D-RELEASE: user request")
}

func TestALogThatReplaysDifferentlyReleasesTheCalls(t *testing.T) {
	b := newBench(t, 3, 1)
	b.say(1, setUp(2, 0))
	b.expect("1 D-CALL PROCEEDING", "2 D-SETUP")
	check(t, b.db.Each(database.Log, func(key string, entry []byte) error {
		b.db.Put(database.Log, key, []byte(strings.Replace(string(entry), "1-1-1 ", "1-1-3 ", 1)))
		return nil
	}))
	b.run()
	b.restart()
	slices.Sort(b.heard)
	b.expect("1 D-RELEASE: SwMI request", "2 D-RELEASE: SwMI request")
}

func TestCallsGoOnWhileTheDiskFails(t *testing.T) {
	b := newBench(t, 2, 1)
	b.say(1, setUp(2, 15))
	b.expect("1 D-CALL PROCEEDING", "2 D-SETUP")
	b.db.Close()
	b.say(2, &cmce.UConnect{CallIdentifier: 1})
	b.expect("1 D-CONNECT", "2 D-CONNECT ACKNOWLEDGE")
	b.say(1, define)
	if ack := b.last.(*cmce.DFacility).Facility[0].(*pc.DefineAck); ack.Result == priority.DefinitionResultAccepted || b.Failure() == nil {
		t.Errorf("a definition got %v, and the failure is %v", ack.Result, b.Failure())
	}
	b.heard = nil
	b.restart() // and must not take up the call as it was stored, still unanswered
	slices.Sort(b.heard)
	b.expect("1 D-RELEASE: SwMI request", "2 D-RELEASE: SwMI request")

	b.db.Close()
	check(t, b.offer(1, define))
	if b.turn() == nil {
		t.Error("it goes on with a definition that it could not store")
	}
	b.expect()
}

func TestTheOrderOfShedding(t *testing.T) {
	b := newBench(t, 2, 1)
	refusedAt := map[string]int{}
	for waiting := range 300 {
		for name, pdu := range map[string]bits.PDU{
			"ordinary": setUp(2, 11), "management": define, "pre-emptive": setUp(2, 12), "signalling": &cmce.UTXCeased{}, "emergency": setUp(2, 15),
		} {
			b.inbox.take()
			for range waiting {
				b.inbox.put(nil)
			}
			b.heard = nil
			if err := b.offer(1, pdu); b.inbox.len() == waiting && refusedAt[name] == 0 {
				if refusedAt[name] = waiting; err == nil {
					b.expect("1 D-RELEASE: congestion")
				}
			}
		}
	}
	if got, want := fmt.Sprint(refusedAt), "map[management:8 ordinary:4 pre-emptive:16 signalling:256]"; got != want {
		t.Errorf("refused at %s, want %s", got, want)
	}
}

func TestInputsThatAreLateShedOrdinaryCallsAlone(t *testing.T) {
	b := newBench(t, 2, 1)
	b.options.Backlog = 1000
	for range lateInputs {
		b.inbox.put(func() {})
	}
	b.inbox.since = b.inbox.since.Add(-longWait - time.Millisecond)
	check(t, b.offer(1, setUp(2, 0)))
	b.say(1, setUp(2, 15))
	b.expect("1 D-RELEASE: congestion", "1 D-CALL PROCEEDING", "2 D-SETUP")
}

func TestQueuedCallsLeaveAnIdentifierForAnEmergency(t *testing.T) {
	b := newBench(t, 2, 1)
	for range classes[ordinary].calls {
		b.register.Open(swmi.Call{})
	}
	b.say(1, setUp(2, 0))
	b.expect("1 D-RELEASE: congestion")
	b.say(1, setUp(2, 15))
	b.expect("1 D-CALL PROCEEDING", "2 D-SETUP")
}

func TestAGroupLargerThanAQueueHearsAnEmergency(t *testing.T) {
	const members = runtime.DefaultQueueLimit + 10
	b := newBench(t, members, 1)
	b.say(1, setUp(everyone, 15))
	if len(b.heard) != members+1 || b.heard[members] != "1 D-CONNECT" {
		t.Errorf("%d radios heard %d frames", members, len(b.heard))
	}
}
