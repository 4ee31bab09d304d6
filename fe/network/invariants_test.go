package network_test

import (
	"iter"
	"maps"
	"slices"
	"time"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/network"
	"example.com/sdlgen/fe/pc"
	"example.com/sdlgen/fe/ppc"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/swmi"
	"example.com/sdlgen/runtime"
)

func blockOf(instance *runtime.Instance) string { return instance.Set().Block().Name() }

// calls gives the Call processes of a SwMI.
func (r *randomRun) calls(site string) iter.Seq2[*runtime.Instance, *network.CallData] {
	return func(yield func(*runtime.Instance, *network.CallData) bool) {
		for instance := range r.system.Instances() {
			if instance.Process() == network.CallProcess && blockOf(instance) == site &&
				!yield(instance, runtime.DataOf[network.CallData](instance)) {
				return
			}
		}
	}
}

func oneCallAChannel(r *randomRun) invariant {
	return invariant{quiet: func() {
		for _, site := range r.config.SwMIs {
			register, holders := r.RegisterOf(site.Name), map[int]int{}
			for instance, data := range r.calls(site.Name) {
				identifier := data.Call.Identifier
				switch channel := register.Channel(identifier); {
				case channel == 0 && data.Offer.CallIdentifier != 0:
					r.failf("%s was offered and has no channel", instance.Name())
				case holders[channel] != 0:
					r.failf("calls %d and %d of %s have channel %d", holders[channel], identifier, site.Name, channel)
				case channel != 0:
					holders[channel] = identifier
				}
			}
			if len(holders)+register.Free() != *site.Channels {
				r.failf("%s has %d channels in use and %d free, of %d", site.Name, len(holders), register.Free(), *site.Channels)
			}
		}
	}}
}

// onlyWeakerCallsFall works out levels and retention values from the configuration, and not from the register.
func onlyWeakerCallsFall(r *randomRun) invariant {
	mapped := func(values map[int]int, priority int) int {
		if value, ok := values[priority]; ok {
			return value
		}
		return priority
	}
	decided := map[runtime.PId]*swmi.Call{}  // by Call process, as its entity has it
	dialled := map[runtime.PId]ss.Identity{} // by Call process; 0 once the call is redirected
	return invariant{see: func(e runtime.Event) {
		if e.Kind == runtime.EventCreated {
			if call := callOfEntity(e.Instance); call != nil {
				decided[e.From] = call
				if call.Called != dialled[e.From] {
					delete(dialled, e.From)
				}
			} else if e.Instance.Process() == network.CallProcess {
				dialled[e.Instance.PId()] = runtime.DataOf[network.CallData](e.Instance).Call.Called
			}
		}
		release, _ := e.Signal.(*cmce.DRelease)
		if e.Kind != runtime.EventSent || release == nil || release.DisconnectCause != cmce.DisconnectCausePreEmptiveUseOfResource {
			return
		}
		winner := callOfEntity(e.Instance)
		if winner == nil || winner.Identifier == release.CallIdentifier {
			return
		}
		r.tally["pre-emptions"]++
		for _, site := range r.config.SwMIs {
			if site.Name != blockOf(e.Instance) {
				continue
			}
			for instance, data := range r.calls(site.Name) {
				loser := decided[instance.PId()]
				if data.Call.Identifier != release.CallIdentifier || loser == nil {
					continue
				}
				retention := mapped(site.Retentions, loser.Priority)
				for _, radio := range r.config.Radios {
					if id := r.Identity(radio.Name); id == loser.Calling.Identity || id == dialled[instance.PId()] {
						retention = max(retention, radio.Retention)
					}
				}
				if level := mapped(site.Levels, winner.Priority); level <= retention {
					r.failf("%s with retention value %d fell to level %d", instance.Name(), retention, level)
				}
			}
		}
	}}
}

// callOfEntity gives nil for an instance that is no call control entity.
func callOfEntity(instance *runtime.Instance) *swmi.Call {
	switch instance.Process() {
	case pc.CCFE21Process:
		return &runtime.DataOf[pc.CCFE21Data](instance).Call
	case pc.CCFE25Process:
		return &runtime.DataOf[pc.CCFE25Data](instance).Call
	case ppc.CCFE21Process:
		return &runtime.DataOf[ppc.CCFE21Data](instance).Call
	case ppc.CCFE25Process:
		return &runtime.DataOf[ppc.CCFE25Data](instance).Call
	}
	return nil
}

// everyCallerIsAnswered also holds that no answer takes longer than the set-up time.
func everyCallerIsAnswered(r *randomRun) invariant {
	type attempt struct {
		radio      string
		identifier int
	}
	asked := map[attempt]time.Duration{}
	overdue := func(limit time.Duration) {
		for call, since := range asked {
			if r.system.Now()-since >= limit {
				r.failf("%s has had no answer to call %d of %v", call.radio, call.identifier, since)
			}
		}
	}
	return invariant{
		see: func(e runtime.Event) {
			if e.Kind != runtime.EventSent || e.Instance == nil {
				return
			}
			unnamed := attempt{radio: blockOf(e.Instance)}
			named := func(identifier int) attempt { return attempt{unnamed.radio, identifier} }
			switch s := e.Signal.(type) {
			case *cmce.USetup:
				if r.Radio(unnamed.radio) != nil {
					asked[unnamed] = e.Time
				}
			case *cmce.DCallProceeding:
				if since, ok := asked[unnamed]; ok {
					delete(asked, unnamed)
					asked[named(s.CallIdentifier)] = since
				}
			case *cmce.TnccSetupCon:
				// It may be to the call that the group has already.
				r.tally["connections"]++
				maps.DeleteFunc(asked, func(call attempt, _ time.Duration) bool { return call.radio == unnamed.radio && call.identifier != 0 })
			case *cmce.TnccReleaseInd:
				delete(asked, named(s.CallIdentifier))
			case *cmce.TnccReleaseCon:
				delete(asked, named(s.CallIdentifier))
			}
		},
		quiet: func() { overdue(time.Minute) },
		end:   func() { overdue(0) },
	}
}

// radiosAgreeWithTheirSwMI holds that a radio is in no call that its SwMI has forgotten.
func radiosAgreeWithTheirSwMI(r *randomRun) invariant {
	return invariant{quiet: func() {
		for instance := range r.system.Instances() {
			if instance.Process() != network.AgentProcess {
				continue
			}
			agent := runtime.DataOf[network.AgentData](instance)
			radio := r.config.Radios[slices.IndexFunc(r.config.Radios, func(c network.RadioConfig) bool { return c.Name == blockOf(instance) })]
			for _, call := range []network.RadioCall{agent.Current, agent.Offer, agent.Held, agent.Kept} {
				if call.Identifier != 0 && !slices.Contains(r.RegisterOf(radio.At).Parties(call.Identifier), r.Identity(radio.Name)) {
					r.failf("%s is in call %d, which %s does not know", radio.Name, call.Identifier, radio.At)
				}
			}
		}
	}}
}

func nothingIsLeftOver(r *randomRun) invariant {
	before := r.system.Stats().Instances
	return invariant{
		see: func(e runtime.Event) {
			if _, dropped := e.Signal.(*network.Dropped); dropped || e.Kind == runtime.EventLost {
				r.failf("%s: %s %s %+v", e.Instance.Name(), e.Kind, e.Signal.SignalType().Name, e.Signal)
			}
		},
		end: func() {
			if stats := r.system.Stats(); stats.Instances != before || stats.Timers != 0 || stats.Queued != 0 {
				r.failf("there were %d instances, and now there are %+v", before, stats)
			}
			for _, site := range r.config.SwMIs {
				if register := r.RegisterOf(site.Name); register.Len() != 0 || register.Free() != *site.Channels {
					r.failf("%s has %d calls and %d free channels", site.Name, register.Len(), register.Free())
				}
			}
		},
	}
}
