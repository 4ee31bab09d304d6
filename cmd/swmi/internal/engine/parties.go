package engine

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"example.com/sdlgen/cmd/swmi/internal/air"
	"example.com/sdlgen/cmd/swmi/internal/database"
	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/isi"
	"example.com/sdlgen/fe/network"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
)

// Who is in which call is read off what is sent, and stored apart from the snapshot.
// So all can be released, whatever has become of that.

const (
	causeGone     = cmce.DisconnectCauseNotReachable
	causeOverload = cmce.DisconnectCauseCongestion
	causeLost     = cmce.DisconnectCauseSwMIRequest
	causeTooOld   = cmce.DisconnectCauseTimerExpiry
)

// party is a radio that has been told of a call, and not of its end.
type party struct {
	radio ss.Identity
	call  int
}

// refusal is a set-up that cannot go to its peer.
type refusal struct {
	way   isi.Link
	cause cmce.DisconnectCause
}

func (e *Engine) noteParty(frame *network.Downlink) {
	pdu, _ := frame.Carried()
	switch p := pdu.(type) {
	case *cmce.DCallProceeding:
		e.setParty(party{frame.Radio, p.CallIdentifier}, true)
	case *cmce.DSetup:
		e.setParty(party{frame.Radio, p.CallIdentifier}, true)
	case *cmce.DConnect:
		e.setParty(party{frame.Radio, p.CallIdentifier}, true)
	case *cmce.DRelease:
		e.setParty(party{frame.Radio, p.CallIdentifier}, false)
	}
}

// noteLeg takes a signal in either direction, with the link that leads from here.
func (e *Engine) noteLeg(way isi.Link, signal runtime.Signal) {
	switch signal.(type) {
	case *isi.ISISetup:
		e.setLeg(way, true)
	case *isi.ISIRelease:
		e.setLeg(way, false)
	}
}

func (e *Engine) setParty(p party, in bool) {
	setMember(e.db, e.parties, p, in, "radio "+p.radio.String()+" "+strconv.Itoa(p.call))
}

func (e *Engine) setLeg(way isi.Link, in bool) {
	setMember(e.db, e.legs, way, in, "swmi "+way.To.String()+" "+strconv.Itoa(way.Call))
}

func setMember[M comparable](db *database.DB, set map[M]bool, member M, in bool, key string) {
	switch {
	case in == set[member]:
	case in:
		set[member] = true
		db.Put(database.Parties, key, []byte("in"))
	default:
		delete(set, member)
		db.Delete(database.Parties, key)
	}
}

func (e *Engine) readParties() (problem error) {
	err := e.db.Each(database.Parties, func(key string, _ []byte) error {
		if err := e.readParty(key); err != nil {
			problem = fmt.Errorf("the party %q: %w", key, err)
			e.db.Delete(database.Parties, key)
		}
		return nil
	})
	return errors.Join(err, problem)
}

func (e *Engine) readParty(key string) error {
	words := strings.Fields(key)
	if len(words) != 3 {
		return errors.New("it is not three words")
	}
	call, err := strconv.Atoi(words[2])
	if err != nil {
		return err
	}
	if words[0] == "swmi" {
		peer, err := ss.ParseMNI(words[1])
		if err == nil {
			e.legs[isi.Link{From: e.own, To: peer, Call: call}] = true
		}
		return err
	}
	radio, err := ss.ParseIdentity(words[1])
	if err == nil {
		e.parties[party{radio, call}] = true
	}
	return err
}

// pruneParties forgets those whose part has ended without a release, as a silent group member's does.
func (e *Engine) pruneParties() {
	for p := range e.parties {
		if e.register.Call(p.call) == nil {
			e.setParty(p, false)
		}
	}
	for way := range e.legs {
		if !e.deployment.HasCall(way) {
			e.setLeg(way, false)
		}
	}
}

// releaseAll speaks for a system that is gone.
func (e *Engine) releaseAll() {
	for p := range e.parties {
		e.sendToRadio(p.radio, releaseLine(p, causeLost))
		e.setParty(p, false)
	}
	for way := range e.legs {
		e.releaseAtPeer(way, causeLost)
	}
}

func releaseLine(p party, cause cmce.DisconnectCause) []byte {
	return air.Datagram{Radio: p.radio, PDU: encode(&cmce.DRelease{CallIdentifier: p.call, DisconnectCause: cause})}.Encode()
}

// encode gives no bits for a call identifier out of range, which only a damaged database has.
func encode(pdu bits.PDU) bits.String {
	wire, _ := pdu.Encode(nil)
	return wire
}

func (e *Engine) releaseAtPeer(way isi.Link, cause cmce.DisconnectCause) {
	release := &isi.ISIRelease{Link: way, Cause: cause}
	line, _ := isi.Marshal(release)
	e.sendToPeer(way, release, line)
}

// abandon ends a call's leg at both ends, each as if the other had released it.
func (e *Engine) abandon(way isi.Link, cause cmce.DisconnectCause) {
	e.releaseAtPeer(way, cause)
	release := &isi.ISIRelease{Link: way.Reverse(), Cause: cause}
	line, _ := isi.Marshal(release)
	e.deliver(release, line)
}

func (e *Engine) releaseLegs(peer ss.MNI, cause cmce.DisconnectCause) {
	var ways []isi.Link
	for way := range e.legs {
		if way.To == peer {
			ways = append(ways, way)
		}
	}
	for _, way := range ways {
		e.abandon(way, cause)
	}
}

// disconnect takes a radio out of its calls, as if it had hung up.
func (e *Engine) disconnect(radio ss.Identity) {
	var calls []int
	for _, call := range e.register.Engagements(radio) {
		calls = append(calls, call.Identifier)
	}
	for _, call := range calls {
		d := air.Datagram{Radio: radio, PDU: encode(&cmce.UDisconnect{CallIdentifier: call, DisconnectCause: causeGone})}
		e.deliver(&network.Uplink{Radio: radio, Bits: d.PDU}, d.Encode())
	}
}
