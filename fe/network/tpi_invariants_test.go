package network_test

import (
	"fmt"
	"strings"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/isi"
	"example.com/sdlgen/fe/network"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/tpi"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
)

// configureTPI gives most runs the service. Identities and names are made long
// and odd enough not to turn up in a frame by chance.
func (r *randomRun) configureTPI() {
	for i := range r.config.Radios {
		r.config.Radios[i].SSI = 0xB5A7C0 + 3*i
	}
	if r.oneIn(4) {
		return
	}
	delivery := func() *tpi.Delivery {
		return pick(r, nil, &tpi.Delivery{}, &tpi.Delivery{Priority: true}, &tpi.Delivery{Name: true},
			&tpi.Delivery{Name: true, Priority: true}, &tpi.Delivery{Name: true, Priority: true})
	}
	for i := range r.config.SwMIs {
		r.config.SwMIs[i].TPI = &network.TPIOptions{
			Options: tpi.Options{
				Unsupported: r.oneIn(10), NoNameSending: r.oneIn(6), LateName: r.oneIn(2), TalkerInSetup: r.oneIn(3), NoRepeats: r.oneIn(4),
			},
			Lose: pick(r, nil, []string{"NAME ACK", "NAME ACK", "NAME REQ", "TX PRIORITY REQUEST", "TX DEMAND PRIORITY"}),
		}
	}
	for i := range r.config.Radios {
		radio := &r.config.Radios[i]
		radio.Authorized, radio.TPI = true, &network.TPIDefinition{Subscription: tpi.Subscription{Speech: delivery(), Data: delivery()}}
		if !r.oneIn(5) {
			radio.TPI.Name = ss.NewName(fmt.Sprintf("Unit %02d Zulu", i))
		}
	}
	for i := range r.config.Groups {
		r.config.Groups[i].TPI = &network.TPIDefinition{Subscription: tpi.Subscription{Speech: delivery(), Data: delivery()}}
	}
}

func (r *randomRun) namesByIdentity() map[ss.Identity]ss.Name {
	names := map[ss.Identity]ss.Name{}
	for _, radio := range r.config.Radios {
		if radio.TPI != nil {
			names[r.Identity(radio.Name)] = radio.TPI.Name
		}
	}
	return names
}

// activationsChange holds nothing itself. It has the service switched on and off under the other invariants.
func activationsChange(r *randomRun) invariant {
	service := func() tpi.ServiceRequest {
		return tpi.ServiceRequest{
			Activation: pick(r, tpi.ActivationActivate, tpi.ActivationActivate, tpi.ActivationDeactivate, tpi.ActivationNoChange),
			Name:       !r.oneIn(4), Priority: r.oneIn(2),
		}
	}
	return invariant{quiet: func() {
		if r.oneIn(10) {
			target := r.Identity(pick(r, pick(r, r.config.Radios...).Name, pick(r, r.config.Groups...).Name))
			r.check(r.Radio(pick(r, r.config.Radios...).Name).Send(&tpi.ActivateReq{
				Parties: []ss.Address{ss.AddressOf(target)}, Request: tpi.ActivationRequest{Speech: service(), Data: service()},
			}))
		}
	}}
}

// dispatchersAuthorize holds nothing itself either. It puts diverted calls through.
func dispatchersAuthorize(r *randomRun) invariant {
	return invariant{quiet: func() {
		for _, site := range r.config.SwMIs {
			for instance, data := range r.calls(site.Name) {
				if data.Intended != 0 && data.Answered && r.oneIn(2) {
					r.tally["calls put through"]++
					r.check(instance.Set().Block().Send(&network.CADAuthorize{Caller: data.Call.Calling.Identity}))
				}
			}
		}
	}}
}

// informNamesTheTalker compares what each radio tells its user with who had the
// floor, by basic call control's account, when the PDU behind it was sent.
func informNamesTheTalker(r *randomRun) invariant {
	type floor struct {
		talker   runtime.Optional[isi.CallParty]
		priority runtime.Optional[cmce.TXDemandPriority] // known only where the call is controlled
	}
	type delivery struct {
		radio ss.Identity
		wire  string
	}
	names := r.namesByIdentity()
	sent := map[delivery][]floor{}
	// Equal PDUs reach a radio in the order sent.
	arrived := map[delivery]floor{}
	return invariant{see: func(e runtime.Event) {
		if e.Kind != runtime.EventSent || e.Instance == nil {
			return
		}
		switch process := e.Instance.Process(); {
		case process == network.CallProcess && isCarrier(e.Signal):
			d := runtime.DataOf[network.CallData](e.Instance)
			radio, _ := ss.IdentityOf(e.Addressee)
			f := floor{talker: d.Talker}
			if missed, ok := d.Missed.Get(); ok {
				f.talker = runtime.Some(missed.Talker)
			}
			if d.Call.Duplex == cmce.SimplexDuplexDuplex && !d.Call.Group {
				if f.talker = runtime.Some(d.Call.Calling); radio == d.Call.Calling.Identity {
					f.talker = runtime.Some(d.Called)
				}
			}
			if d.Call.Controlling {
				f.priority = runtime.Some(d.Demand)
			}
			k := delivery{radio, r.wire(e.Signal)}
			sent[k] = append(sent[k], f)
		case process == network.ModemProcess && isCarrier(e.Signal):
			if k := (delivery{r.Identity(blockOf(e.Instance)), r.wire(e.Signal)}); len(sent[k]) > 0 {
				arrived[k], sent[k] = sent[k][0], sent[k][1:]
			}
		case process == tpi.ServedUserMSProcess:
			radio, told := blockOf(e.Instance), e.Signal.(*tpi.InformInd)
			then := arrived[delivery{r.Identity(radio), r.wire(runtime.DataOf[tpi.ServedUserMSData](e.Instance).Carrier)}]
			talker, talking := then.talker.Get()
			want := tpi.InformInd{CallIdentifier: told.CallIdentifier, ClirInvoked: talker.Clir}
			if !talker.Clir {
				want.Identity = runtime.Some(talker.Identity)
				if told.Name.Present {
					r.tally["names delivered"]++
					want.Name = runtime.Some(names[talker.Identity])
				}
			} else {
				r.tally["restricted talkers"]++
			}
			if told.Priority.Present {
				r.tally["priorities delivered"]++
				want.Priority = runtime.Some(then.priority.Or(told.Priority.Value))
			}
			if !talking || *told != want || talker.Identity == r.Identity(radio) {
				r.failf("%s was told %+v while the floor was with %+v", radio, *told, then.talker)
			}
		}
	}}
}

func isCarrier(pdu runtime.Signal) bool {
	switch pdu.(type) {
	case *cmce.DSetup, *cmce.DConnect, *cmce.DConnectAcknowledge, *cmce.DTXGranted, *cmce.DTXInterrupt, *cmce.DInfo:
		return true
	}
	return false
}

// clirNeverLeaks searches every bit that a call sends to a radio for the SSI and
// the name of each other user who is restricted: for good, or as this call's caller.
func clirNeverLeaks(r *randomRun) invariant {
	names, secrets := r.namesByIdentity(), map[ss.Identity][]string{}
	var restricted []ss.Identity
	for _, radio := range r.config.Radios {
		id := r.Identity(radio.Name)
		secrets[id] = []string{fmt.Sprintf("%024b", id.SSI())}
		if name := names[id].Text; name != "" {
			var spelt strings.Builder
			for _, letter := range []byte(name) {
				fmt.Fprintf(&spelt, "%08b", letter)
			}
			secrets[id] = append(secrets[id], spelt.String())
		}
		if radio.CLIR {
			restricted = append(restricted, id)
		}
	}
	return invariant{see: func(e runtime.Event) {
		if e.Kind != runtime.EventSent || e.Instance == nil || e.Instance.Process() != network.CallProcess || !cmce.Downlink.Has(e.Signal) {
			return
		}
		hidden := restricted
		if caller := runtime.DataOf[network.CallData](e.Instance).Call.Calling; caller.Clir {
			hidden = runtime.Append(hidden, caller.Identity)
		}
		radio, _ := ss.IdentityOf(e.Addressee)
		frame := r.wire(e.Signal)
		for _, id := range hidden {
			for _, secret := range secrets[id] {
				if id != radio && strings.Contains(frame, secret) {
					r.failf("%s to %v gives away %v: %+v", e.Signal.SignalType().Name, radio, id, e.Signal)
				}
			}
		}
	}}
}

func (r *randomRun) wire(pdu runtime.Signal) string {
	wire, err := pdu.(bits.PDU).Encode(nil)
	r.check(err)
	return wire.String()
}
