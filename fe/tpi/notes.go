package tpi

import (
	"errors"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
)

// CheckNotes implements ss.Noted.
//
// ref: TPI table 14
// erratum: tpi-party-beside-clir
func (p *Inform) CheckNotes(carrier runtime.Signal) error {
	var inAGrant bool
	switch carrier.(type) {
	case *cmce.DTXGranted, *cmce.DTXInterrupt:
		inAGrant = true
	}
	return errors.Join(
		ss.BreachIf(p.ClirInvoked && p.Party.Present, p, "TPI table 14, note 3", "has a party beside CLIR"),
		ss.BreachIf(inAGrant && p.Party.Present, p, "TPI table 14, note 3", "has a party in a grant, which names the talker itself"),
		ss.BreachIf(p.Party.Present && !p.Party.Value.SSI.Present, p, "TPI table 14, note 4", "has an address type that gives no SSI"),
		ss.BreachIf(p.ClirInvoked && p.ExternalNumber.Present, p, "TPI 5.6.2", "has an external number beside CLIR"))
}

// CheckNotes implements ss.Noted.
//
// ref: TPI table 24
func (p *Activate) CheckNotes(runtime.Signal) error {
	stray := p.ActivationRequest != p.ActivationRequest.normal()
	return ss.BreachIf(stray, p, "TPI table 24, notes 2 and 3", "has an option for a service that it does not activate")
}

// ref: TPI table 26
func (s ActivationState) checkNotes(pdu runtime.Signal) error {
	return ss.BreachIf(s != s.normal(), pdu, "TPI table 26, notes 2 to 5", "has an activation without its subscription, or an option without its activation")
}

// CheckNotes implements ss.Noted.
func (p *ActivateAck) CheckNotes(runtime.Signal) error {
	unsubscribed := p.Successful && !p.ActivationState.subscribed()
	return errors.Join(
		ss.BreachIf(unsubscribed, p, "TPI table 26, note 1", "reports success with no subscription"),
		p.ActivationState.checkNotes(p))
}

// CheckNotes implements ss.Noted.
func (p *DefineAck) CheckNotes(runtime.Signal) error { return p.ActivationState.checkNotes(p) }

// CheckNotes implements ss.Noted.
func (p *InterrogateAck) CheckNotes(runtime.Signal) error { return p.ActivationState.checkNotes(p) }

// CheckNotes implements ss.Noted.
func (p *InterrogateByNameAck) CheckNotes(runtime.Signal) error {
	return p.ActivationState.checkNotes(p)
}
