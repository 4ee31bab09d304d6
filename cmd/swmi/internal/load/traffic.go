// Package load offers calls to three SwMIs, as daemons or in one program.
package load

import (
	"context"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"sync"
	"time"

	"example.com/sdlgen/cmd/swmi/internal/air"
	"example.com/sdlgen/cmd/swmi/internal/config"
	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/swmi"
	"example.com/sdlgen/runtime/bits"
)

// Names are those of the SwMIs, whose MNIs are 262-1 to 262-3.
var Names = []string{"north", "south", "east"}

const firstSSI = 1000

// Network has so many pairs of radios calling from each SwMI, and a channel for each call that they can make.
func Network(pairs int) config.File {
	var file config.File
	for i, name := range Names {
		file.SwMIs = append(file.SwMIs, config.SwMI{Name: name, MNI: fmt.Sprint("262-", i+1), Channels: new(min(2*pairs, swmi.MaxCalls))})
		for ssi := firstSSI; ssi < firstSSI+2*pairs; ssi++ {
			file.Radios = append(file.Radios, config.Radio{Name: fmt.Sprint(name, ssi), SSI: ssi, Home: name})
		}
	}
	return file
}

func networkText(pairs int) []byte {
	text, _ := json.Marshal(Network(pairs))
	return text
}

// pair is a caller and the radio that it always calls, which answers at once.
type pair struct {
	caller, called ss.Identity
	began          time.Time // zero while it is idle
	emergency      bool
	connected      bool
	call           int // as the caller knows it
	hangUps        int
	offers         int
}

// Tally counts calls by what became of them.
type Tally struct {
	Offered, Connected, Shed, Failed int
	Skipped                          int // for want of an idle pair
	Emergencies                      int
	EmergencySetUps                  []time.Duration // from U-SETUP to D-CONNECT
	// Twice counts the D-SETUPs and D-CONNECTs that came though the call had had one.
	Twice int
	// Forgotten counts the connected calls that the SwMI did not know when their caller first hung up.
	Forgotten int
}

// Traffic plays the radios of Network with bare PDUs. Every second pair calls into the next SwMI.
type Traffic struct {
	send func(air.Datagram)
	hold time.Duration

	mutex  sync.Mutex
	all    []*pair
	idle   []*pair // the longest idle first
	radios map[ss.Identity]*pair
	tally  Tally
}

// NewTraffic calls send from several goroutines. A call is held for hold once it is connected.
func NewTraffic(pairs int, hold time.Duration, send func(air.Datagram)) *Traffic {
	t := &Traffic{send: send, hold: hold, radios: map[ss.Identity]*pair{}}
	for i := range pairs {
		for home := range Names {
			p := &pair{caller: ss.TSI(262, 1+home, firstSSI+i), called: ss.TSI(262, 1+(home+i%2)%len(Names), firstSSI+pairs+i)}
			t.all, t.idle, t.radios[p.caller], t.radios[p.called] = append(t.all, p), append(t.idle, p), p, p
		}
	}
	return t
}

// Radios gives all of them.
func (t *Traffic) Radios() (radios []ss.Identity) {
	for _, p := range t.all {
		radios = append(radios, p.caller, p.called)
	}
	return radios
}

func (t *Traffic) transmit(radio ss.Identity, pdu bits.PDU) {
	wire, err := pdu.Encode(nil)
	if err != nil {
		panic(err) // its values are constants, or were decoded
	}
	t.send(air.Datagram{Radio: radio, PDU: wire})
}

// Offer begins calls at a steady rate, however fast they are answered. One in ten is an emergency.
func (t *Traffic) Offer(ctx context.Context, rate int, length time.Duration) {
	begun := 0
	for start := time.Now(); time.Since(start) < length && ctx.Err() == nil; time.Sleep(time.Millisecond) {
		for ; begun < int(min(time.Since(start), length).Seconds()*float64(rate)); begun++ {
			t.begin(rand.IntN(10) == 0)
		}
	}
}

func (t *Traffic) begin(emergency bool) {
	t.mutex.Lock()
	if len(t.idle) == 0 {
		t.tally.Skipped++
		t.mutex.Unlock()
		return
	}
	p := t.idle[0]
	t.idle = t.idle[1:]
	p.began, p.emergency, p.connected, p.call, p.offers, p.hangUps = time.Now(), emergency, false, 0, 0, 0
	t.tally.Offered++
	setUp := (&cmce.TnccSetupReq{Called: p.called}).Setup()
	if emergency {
		setUp.CallPriority = swmi.Emergency
		t.tally.Emergencies++
	}
	t.mutex.Unlock()
	t.transmit(p.caller, &setUp)
}

// Hear takes a frame from a SwMI.
func (t *Traffic) Hear(frame air.Datagram) {
	if reply := t.answer(frame); reply != nil {
		t.transmit(frame.Radio, reply)
	}
}

func (t *Traffic) answer(frame air.Datagram) bits.PDU {
	pdu, _ := cmce.Downlink.Decode(frame.PDU)
	t.mutex.Lock()
	defer t.mutex.Unlock()
	p := t.radios[frame.Radio]
	if p == nil {
		return nil
	}
	switch pdu := pdu.(type) {
	case *cmce.DCallProceeding:
		p.call = pdu.CallIdentifier
	case *cmce.DSetup:
		if p.offers++; p.offers > 1 {
			t.tally.Twice++
		}
		return &cmce.UConnect{CallIdentifier: pdu.CallIdentifier}
	case *cmce.DConnect:
		t.connect(p, pdu.CallIdentifier)
	case *cmce.DRelease:
		if frame.Radio == p.caller && !p.began.IsZero() && (p.call == 0 || pdu.CallIdentifier == p.call) {
			t.end(p, pdu.DisconnectCause)
		}
	}
	return nil
}

func (t *Traffic) connect(p *pair, call int) {
	if p.connected {
		t.tally.Twice++
		return
	}
	p.connected, p.call = true, call
	t.tally.Connected++
	if p.emergency {
		t.tally.EmergencySetUps = append(t.tally.EmergencySetUps, time.Since(p.began))
	}
	time.AfterFunc(t.hold, func() { t.transmit(p.caller, hangUp(call)) })
}

func hangUp(call int) bits.PDU {
	return &cmce.UDisconnect{CallIdentifier: call, DisconnectCause: cmce.DisconnectCauseUserRequest}
}

func (t *Traffic) end(p *pair, cause cmce.DisconnectCause) {
	switch {
	case p.connected && p.hangUps == 0 && cause == cmce.DisconnectCauseInvalidCallIdentifier:
		t.tally.Forgotten++
	case p.connected:
	case cause == cmce.DisconnectCauseCongestion:
		t.tally.Shed++
	default:
		t.tally.Failed++
	}
	p.began, t.idle = time.Time{}, append(t.idle, p)
}

// Nudge makes up for datagrams that were lost: of calls older than a second, the
// callers release again those that they know of.
func (t *Traffic) Nudge() {
	calls := map[ss.Identity]int{}
	t.mutex.Lock()
	for _, p := range t.all {
		if !p.began.IsZero() && time.Since(p.began) > time.Second && p.call != 0 {
			calls[p.caller], p.hangUps = p.call, p.hangUps+1
		}
	}
	t.mutex.Unlock()
	for caller, call := range calls {
		t.transmit(caller, hangUp(call))
	}
}

// Tally gives the counts so far, and how many calls have yet to end.
func (t *Traffic) Tally() (tally Tally, open int) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	return t.tally, len(t.all) - len(t.idle)
}
