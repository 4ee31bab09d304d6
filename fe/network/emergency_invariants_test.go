package network_test

import (
	"slices"
	"time"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/network"
	"example.com/sdlgen/fe/ppc"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/swmi"
	"example.com/sdlgen/runtime"
)

// warningOf reads the time to pre-emption from the configuration.
func (r *randomRun) warningOf(caller ss.Identity) time.Duration {
	radio := r.config.Radios[slices.IndexFunc(r.config.Radios, func(c network.RadioConfig) bool { return r.Identity(c.Name) == caller })]
	home := r.config.SwMIs[slices.IndexFunc(r.config.SwMIs, func(c network.SwMIConfig) bool { return c.Name == radio.Home })]
	if radio.Immediate || home.Warning == nil {
		return 0
	}
	return *home.Warning
}

func (r *randomRun) agents() map[string]*network.AgentData {
	agents := map[string]*network.AgentData{}
	for instance := range r.system.Instances() {
		if instance.Process() == network.AgentProcess {
			agents[blockOf(instance)] = runtime.DataOf[network.AgentData](instance)
		}
	}
	return agents
}

// oneWarningAtMost holds that a pre-emptive call is offered in a SwMI, or has ended there, within one time to
// pre-emption of its request. A call that waits for a protected user, or to join another, starts again when that wait is over.
func oneWarningAtMost(r *randomRun) invariant {
	began := map[int]time.Duration{} // by the caller's SSI
	waited := map[int]bool{}
	return invariant{see: func(e runtime.Event) {
		if e.Kind != runtime.EventSent || e.Instance == nil {
			return
		}
		switch s := e.Signal.(type) {
		case *cmce.DCallProceeding, *cmce.DInfo:
			if e.Instance.Process() != network.CallProcess {
				return
			}
			caller := runtime.DataOf[network.CallData](e.Instance).Call.Calling.Identity.SSI()
			if info, ok := s.(*cmce.DInfo); !ok {
				began[caller], waited[caller] = e.Time, false
			} else if info.NotificationIndicator.Present || e.Instance.Process().StateName(e.State) == "Joining" {
				waited[caller] = true
			}
		case *cmce.DSetup:
			call := callOfEntity(e.Instance)
			if call == nil || call.Priority < swmi.LowestPreEmptive || e.Addressee != call.Called.PId() || waited[call.Calling.Identity.SSI()] {
				return
			}
			if call.Group && !call.Controlling && !slices.Contains(r.RegisterOf(blockOf(e.Instance)).Parties(call.Identifier), call.Calling.Identity) {
				return // a member may have brought this SwMI back into the call
			}
			r.tally["pre-emptive offers"]++
			if wait := e.Time - began[call.Calling.Identity.SSI()]; wait > r.warningOf(call.Calling.Identity) {
				r.failf("%s offers a call after %v, with a warning of %v", e.Instance.Name(), wait, call.Warning)
			}
		case *ppc.ImpendingPreEmption:
			if call := callOfEntity(e.Instance); call != nil && s.TimeToPreEmption != call.Warning {
				r.failf("%s warns of %v, and waits %v", e.Instance.Name(), s.TimeToPreEmption, call.Warning)
			}
		}
	}}
}

// theTalkerIsThere holds that nobody has the floor of a call that they have left or put on hold,
// unless that call only waits for the pre-empting one to release it.
func theTalkerIsThere(r *randomRun) invariant {
	return invariant{quiet: func() {
		agents := r.agents()
		for _, site := range r.config.SwMIs {
			for instance, data := range r.calls(site.Name) {
				for _, radio := range r.config.Radios {
					if radio.At != site.Name || !data.Answered || handsOver(instance) || data.Floor != r.Identity(radio.Name).PId() {
						continue
					}
					if agent, call := agents[radio.Name], data.Call.Identifier; agent.Current.Identifier != call && agent.Offer.Identifier != call &&
						agent.Deferred.Value.CallIdentifier != call && agent.Kept.Identifier != call {
						r.failf("%s has the floor of %s, and is not in that call", radio.Name, instance.Name())
					}
				}
			}
		}
	}}
}

func handsOver(call *runtime.Instance) bool {
	for _, timer := range call.Timers() {
		if timer.Signal.SignalType().Name == "Hand-over time" {
			return true
		}
	}
	return false
}

// nobodyWaitsForARival holds that competing set-ups are settled by signals alone.
func nobodyWaitsForARival(r *randomRun) invariant {
	return invariant{quiet: func() {
		for _, site := range r.config.SwMIs {
			for instance, data := range r.calls(site.Name) {
				if data.Footing.String() == "held up" || data.Asking && !data.Waiting && data.Footing.String() != "queued elsewhere" {
					r.failf("%s is %v with nothing on its way", instance.Name(), data.Footing)
				}
			}
		}
	}}
}
