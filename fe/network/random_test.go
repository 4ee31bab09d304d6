package network_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"testing"
	"time"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/network"
	"example.com/sdlgen/fe/swmi"
	"example.com/sdlgen/runtime"
)

var seeds = flag.Uint64("seeds", 30, "the number of random runs")

// An invariant watches a random run. Any of its functions may be nil.
type invariant struct {
	see   func(runtime.Event) // at each event
	quiet func()              // whenever the system has come to rest
	end   func()              // after the last release
}

// invariants are made anew for each run.
var invariants = []func(*randomRun) invariant{
	oneCallAChannel, onlyWeakerCallsFall, everyCallerIsAnswered, radiosAgreeWithTheirSwMI, nothingIsLeftOver,
	oneWarningAtMost, theTalkerIsThere, nobodyWaitsForARival,
	informNamesTheTalker, clirNeverLeaks, activationsChange, dispatchersAuthorize,
}

// randomRun is a network of random subscribers that do random things.
type randomRun struct {
	*testing.T
	*network.Deployment
	random *rand.Rand
	system *runtime.System
	config network.Config
	step   int
	tally  map[string]int // how often the things happened that the invariants are about
}

func (r *randomRun) failf(format string, args ...any) {
	r.Helper()
	r.Fatalf("step %d at %v: %s", r.step, r.system.Now(), fmt.Sprintf(format, args...))
}

func (r *randomRun) oneIn(n int) bool { return r.random.IntN(n) == 0 }

func pick[T any](r *randomRun, choices ...T) T { return choices[r.random.IntN(len(choices))] }

func (r *randomRun) configure() {
	const radios, groups = 14, 3
	for i := range 1 + r.random.IntN(3) {
		site := network.SwMIConfig{Name: fmt.Sprint("swmi", i), Channels: new(1 + r.random.IntN(4))}
		site.DefaultPriority, site.DefaultPreEmptive = 11, pick(r, 0, 13, 14, 14)
		if !r.oneIn(3) {
			site.Warning = new(time.Duration(r.random.IntN(11)) * time.Second)
		}
		if r.oneIn(3) {
			site.Retentions, site.Levels = map[int]int{3: 13, 12: 0, 15: 14}, map[int]int{13: 5}
		}
		site.Victims = pick(r, swmi.OldestWeakest, swmi.Fewest)
		r.config.SwMIs = append(r.config.SwMIs, site)
	}
	anySwMI := func() string { return pick(r, r.config.SwMIs...).Name }
	anyRadio := func() string { return fmt.Sprint("radio", r.random.IntN(radios)) }
	for i := range radios {
		radio := network.RadioConfig{
			Name: fmt.Sprint("radio", i), SSI: 100 + i, Home: anySwMI(), At: anySwMI(),
			Manual: r.oneIn(6), Immediate: r.oneIn(4), CLIR: r.oneIn(6), CallWaiting: r.oneIn(8), Holds: r.oneIn(8),
			BarredIncoming: r.oneIn(30), AmbienceListening: r.oneIn(12), Retention: pick(r, 0, 0, 0, 0, 13, 15),
		}
		if r.oneIn(8) {
			radio.ForwardOnBusy = anyRadio()
		}
		if r.oneIn(15) {
			radio.Dispatcher, radio.Intercepted = anyRadio(), r.oneIn(2)
		}
		if r.oneIn(4) {
			*pick(r, &radio.ForwardAlways, &radio.ForwardOnNoReply) = anyRadio()
			radio.Manual = radio.Manual || radio.ForwardOnNoReply != ""
		}
		r.config.Radios = append(r.config.Radios, radio)
	}
	for i := range groups {
		group := network.GroupConfig{Name: fmt.Sprint("group", i), SSI: 900 + i, Home: anySwMI(), LateEntry: r.oneIn(2)}
		for range 5 {
			group.Members = append(group.Members, anyRadio())
		}
		group.FirstTalker = pick(r, "", group.Members[0])
		r.config.Groups = append(r.config.Groups, group)
	}
}

func (r *randomRun) request() runtime.Signal {
	switch r.random.IntN(12) {
	case 0, 1, 2:
		return &cmce.TnccReleaseReq{}
	case 3:
		return &cmce.TnccSetupRes{}
	case 4:
		return &cmce.TnccCompleteReq{}
	case 5, 6:
		return &cmce.TnccTXReq{Priority: cmce.TXDemandPriority(r.random.IntN(4))}
	case 7:
		return &cmce.TnccTXCeaseReq{}
	}
	setup := &cmce.TnccSetupReq{
		Called: r.Identity(pick(r, r.config.Radios...).Name), CallPriority: pick(r, 0, 3, 5, 11, 12, 13, 14, 14, 15),
		Hook: r.oneIn(4), Duplex: r.oneIn(4), Listen: r.oneIn(4), Clir: r.oneIn(8), Data: r.oneIn(6),
	}
	if r.oneIn(3) {
		setup.Called, setup.Group = r.Identity(pick(r, r.config.Groups...).Name), true
	}
	return setup
}

func (r *randomRun) check(err error) {
	r.Helper()
	if err != nil {
		r.failf("%v", err)
	}
}

func (r *randomRun) run(steps int, invariants ...func(*randomRun) invariant) {
	r.tally["runs"]++
	r.configure()
	r.configureTPI()
	var err error
	r.Deployment, err = network.New(r.system, r.config)
	r.check(err)
	r.check(r.system.Run())
	var watching []invariant
	for _, start := range invariants {
		watcher := start(r)
		if watching = append(watching, watcher); watcher.see != nil {
			r.system.Watch(watcher.see)
		}
	}
	for r.step = range steps {
		// Requests that are queued together cross each other on their way.
		for range pick(r, 1, 1, 2, 5) {
			r.check(r.Radio(pick(r, r.config.Radios...).Name).Send(r.request()))
		}
		r.check(r.system.Advance(pick(r, 0, 0, 0, time.Second, 2*time.Second, 7*time.Second)))
		for _, watcher := range watching {
			if watcher.quiet != nil {
				watcher.quiet()
			}
		}
	}
	// A radio may have an offer, a call and a call on hold.
	for range 4 {
		for _, radio := range r.config.Radios {
			r.check(r.Radio(radio.Name).Send(&cmce.TnccReleaseReq{}))
			r.check(r.system.Run())
		}
	}
	for _, watcher := range watching {
		if watcher.end != nil {
			watcher.end()
		}
	}
}

// ref: PPC-S1 4.1.1, PPC-S1 4.2.2.2, PPC-S1 4.2.3.2, TPI 5.6.2
func TestRandomRun(t *testing.T) {
	tally := map[string]int{}
	for seed := range *seeds {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			r := &randomRun{T: t, random: rand.New(rand.NewPCG(seed, 0)), system: runtime.NewSystem(runtime.Options{}), tally: tally}
			r.run(400, invariants...)
		})
	}
	t.Log(tally)
	if ranAll := tally["runs"] == int(*seeds); ranAll && (tally["pre-emptions"] == 0 || tally["connections"] == 0 || tally["names delivered"] == 0 || tally["restricted talkers"] == 0) {
		t.Errorf("the runs did too little to show anything: %v", tally)
	}
}
