//go:build unix

package cli

import (
	"cmp"
	"context"
	"encoding/json"
	"flag"
	"fmt"
	"math/rand/v2"
	"net/netip"
	"slices"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"example.com/sdlgen/cmd/swmi/internal/air"
	"example.com/sdlgen/cmd/swmi/internal/config"
	"example.com/sdlgen/cmd/swmi/internal/load"
	"example.com/sdlgen/cmd/swmi/internal/radios"
	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/network"
	"example.com/sdlgen/fe/pc"
	"example.com/sdlgen/fe/priority"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
)

var (
	chaosTime = flag.Duration("chaos.time", 7*time.Second, "how long daemons and the broker are killed and stalled")
	chaosSeed = flag.Uint64("chaos.seed", 0, "for the choice of faults; 0 for any")
)

const chaosPairs = 300

// definer has north's dispatcher define radios of all three SwMIs, each once, and notes the acknowledgements.
type definer struct {
	mutex        sync.Mutex
	acknowledged map[ss.Identity]int
}

var chaosDispatcher = ss.TSI(262, 1, 1)

func (d *definer) define(ctx context.Context, socket *load.Socket, users []ss.Identity) {
	for _, user := range users {
		home, _ := user.MNI()
		request := &pc.Define{Subscribers: []ss.Identity{user}, Activated: true, Definitions: []pc.Definition{pcOf(user)}}
		wire, _ := (&cmce.UFacility{Routeing: cmce.RouteingOtherSwMI, MNI: runtime.Some(home), Facility: []runtime.Signal{request}}).Encode(nil)
		socket.Send(air.Datagram{Radio: chaosDispatcher, PDU: wire})
		select {
		case <-ctx.Done():
			return
		case <-time.After(40 * time.Millisecond):
		}
	}
}

func (d *definer) hear(frame air.Datagram) {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	pdu, _ := cmce.Downlink.Decode(frame.PDU)
	if carrier, ok := pdu.(*cmce.DFacility); ok {
		if ack, ok := carrier.Facility[0].(*pc.DefineAck); ok && ack.Result == priority.DefinitionResultAccepted {
			d.acknowledged[ack.Subscribers[0].In(homeOf(chaosDispatcher))]++
		}
	}
}

func homeOf(id ss.Identity) ss.MNI {
	home, _ := id.MNI()
	return home
}

func TestKillsAndStallsUnderLoad(t *testing.T) {
	file := load.Network(chaosPairs)
	file.Radios = append(file.Radios, config.Radio{Name: "dispatcher", SSI: chaosDispatcher.SSI(), Authorized: true})
	for i, name := range load.Names { // these make no calls but one, which lasts throughout
		file.Radios = append(file.Radios, config.Radio{Name: fmt.Sprint("from", i), SSI: 2, Home: name}, config.Radio{Name: fmt.Sprint("to", i), SSI: 3, Home: name})
		*file.SwMIs[i].Channels += 2
	}
	// The broker is a daemon of its own, so that it can fail alone.
	file.SwMIs = append(file.SwMIs, config.SwMI{Name: "broker", MNI: "262-9"})
	text, err := json.Marshal(file)
	check(t, err)
	r := newRig(t, text)
	names := append(slices.Clone(load.Names), "broker")
	children := map[string]*radios.Child{"broker": r.start("broker", "-log", "warn")}
	var addresses []netip.AddrPort
	homes := map[string]netip.AddrPort{}
	for _, name := range load.Names {
		children[name] = r.watched(name, "-nats", children["broker"].NATS, "-log", "warn")
		addresses, homes[name] = append(addresses, children[name].Radios), children[name].Radios
	}
	settled := func() {
		t.Helper()
		for i, name := range load.Names {
			for _, other := range []int{(i+1)%3 + 1, (i+2)%3 + 1} {
				r.awaitMetric(children[name], fmt.Sprintf(`swmi_peer_up{peer="262-%d"}`, other), 1)
				r.awaitMetric(children[name], fmt.Sprintf(`swmi_peer_backlog{peer="262-%d"}`, other), 0)
			}
			r.awaitMetric(children[name], "swmi_jetstream_up", 1)
		}
	}
	settled()

	parts := r.network.Parts()
	parts.Radios = slices.DeleteFunc(parts.Radios, func(c network.RadioConfig) bool { return c.SSI > 3 })
	users, err := radios.Start(t.Context(), parts, homes)
	check(t, err)
	defer users.Stop()
	for i := range load.Names {
		r.connect(users, fmt.Sprint("from", i), fmt.Sprint("to", (i+1)%3))
	}

	socket, err := load.Dial(addresses)
	check(t, err)
	defer socket.Close()
	traffic, definitions := load.NewTraffic(chaosPairs, 100*time.Millisecond, socket.Send), &definer{acknowledged: map[ss.Identity]int{}}
	check(t, socket.Attach(traffic.Radios()))
	go socket.Listen(func(frame air.Datagram) {
		if frame.Radio == chaosDispatcher {
			definitions.hear(frame)
		} else {
			traffic.Hear(frame)
		}
	})
	ctx, stop := context.WithTimeout(t.Context(), *chaosTime)
	defer stop()
	var offering sync.WaitGroup
	offering.Go(func() { traffic.Offer(ctx, 100, *chaosTime) })
	offering.Go(func() { definitions.define(ctx, socket, traffic.Radios()) })

	seed := cmp.Or(*chaosSeed, rand.Uint64())
	random := rand.New(rand.NewPCG(seed, 0))
	pause := func(most time.Duration) { time.Sleep(time.Duration(random.Int64N(int64(most)))) }
	faults := 0
	for ; ctx.Err() == nil; faults++ {
		pause(300 * time.Millisecond)
		traffic.Nudge()
		name := names[random.IntN(len(names))]
		if random.IntN(3) == 0 {
			r.signal(children[name], syscall.SIGSTOP)
			pause(time.Second)
			r.signal(children[name], syscall.SIGCONT)
		} else {
			r.kill(children[name])
			pause(200 * time.Millisecond)
			children[name] = r.relaunch(name, children[name])
			if random.IntN(4) > 0 { // or else the next fault may hit it while it starts
				r.eventually(name+" to be ready", func() bool { return children[name].AwaitReady() == nil })
			}
		}
	}
	offering.Wait()
	settled()

	for i := range load.Names {
		r.talkAndHangUp(users, fmt.Sprint("from", i), fmt.Sprint("to", (i+1)%3))
	}
	r.eventually("every call to end", func() bool {
		traffic.Nudge()
		return !slices.ContainsFunc(load.Names, func(name string) bool { return metric(children[name], "swmi_calls") != 0 })
	})
	for i, name := range load.Names {
		r.awaitMetric(children[name], "swmi_channels_free", float64(*file.SwMIs[i].Channels))
	}
	tally, _ := traffic.Tally()
	definitions.mutex.Lock()
	defer definitions.mutex.Unlock()
	t.Logf("seed %d: %d faults; %d of %d calls connected; %d definitions acknowledged", seed, faults, tally.Connected, tally.Offered, len(definitions.acknowledged))
	if tally.Twice > 0 || tally.Forgotten > 0 || tally.Connected < 20 || len(definitions.acknowledged) < 5 {
		t.Errorf("%d frames came twice and %d calls were forgotten, or too little was tried", tally.Twice, tally.Forgotten)
	}
	if strings.Contains(r.log.String(), "level=ERROR msg=\"call failed") || strings.Contains(r.log.String(), "cannot be restored") {
		t.Error("a call failed, or was not restored")
	}
	users, err = radios.Start(t.Context(), parts, homes)
	check(t, err)
	defer users.Stop()
	for user, times := range definitions.acknowledged {
		users.Request("dispatcher", &pc.InterrogateReq{Subscribers: []ss.Identity{user}})
		if got := expect[*pc.InterrogateInd](t, users, "dispatcher"); times != 1 || !slices.Equal(got.Definitions, []pc.Definition{pcOf(user)}) {
			t.Errorf("the definition of %v was acknowledged %d times, and is %+v", user, times, got)
		}
	}
}

func TestOverloadShedsOrdinaryCallsAndNoEmergency(t *testing.T) {
	const pairs = 100 // few enough for the smallest socket buffer
	text, err := json.Marshal(load.Network(pairs))
	check(t, err)
	r := newRig(t, text)
	children := []*radios.Child{r.watched("north", "-backlog", "4", "-log", "warn")}
	for _, name := range load.Names[1:] {
		children = append(children, r.watched(name, "-nats", children[0].NATS, "-log", "warn"))
	}
	socket, err := load.Dial([]netip.AddrPort{children[0].Radios, children[1].Radios, children[2].Radios})
	check(t, err)
	defer socket.Close()
	traffic := load.NewTraffic(pairs, 0, socket.Send)
	check(t, socket.Attach(traffic.Radios()))
	go socket.Listen(traffic.Hear)

	// What gathers while north stands still reaches it at once.
	r.signal(children[0], syscall.SIGSTOP)
	traffic.Offer(t.Context(), 30*pairs, 100*time.Millisecond)
	r.signal(children[0], syscall.SIGCONT)
	r.eventually("every call to end", func() bool {
		_, open := traffic.Tally()
		return open == 0
	})
	tally, _ := traffic.Tally()
	if tally.Shed == 0 || tally.Failed > 0 || len(tally.EmergencySetUps) != tally.Emergencies || tally.Emergencies == 0 {
		t.Errorf("%+v", tally)
	}
	counted := 0.0
	for _, c := range children {
		counted += metric(c, `swmi_shed_total{class="ordinary"}`)
	}
	if counted != float64(tally.Shed) {
		t.Errorf("%d calls were shed, and %v counted", tally.Shed, counted)
	}
	r.awaitLog(`msg="overload: shedding" swmi=north class=ordinary`)
}
