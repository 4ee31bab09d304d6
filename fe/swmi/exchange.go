package swmi

import (
	"iter"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/isi"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
)

// Calls knows the calls of one SwMI and who is in them. The calls and slices
// that it gives are only read, and only until its next change. A method that is
// given a call that has ended does nothing.
type Calls interface {
	// Update stores the call under its identifier.
	Update(call Call)
	// Engagements gives the calls that a user or a group is in or is being called to, oldest first.
	Engagements(id ss.Identity) []*Call
	// Parties gives the users and the group that have joined a call here.
	Parties(identifier int) []ss.Identity
	// Join puts a user or the group in a call: both Parties and Engagements then show it.
	Join(identifier int, id ss.Identity)
	// Leave undoes Join. It does nothing for one who is not in the call.
	Leave(identifier int, id ss.Identity)
	// Clear frees the channel and the users of a call that is about to be released.
	Clear(identifier int)
}

// Involver is a Calls that also knows of those in its calls who are in other SwMIs.
// With it, Fewest looks at the calls of a called user who is not here.
type Involver interface {
	// Involvements gives the calls here that have such a user or group at their far end, oldest first.
	Involvements(id ss.Identity) []*Call
}

// Channels hands out the traffic channels of one SwMI, to the calls that its Calls
// knows. A call that gets a channel after Queue or Claim is to be sent RESOURCE-FREED.
type Channels interface {
	// Congested reports whether no channel is free.
	Congested() bool
	// Seize reports whether the call has a channel, after taking one that is free.
	Seize(identifier int) bool
	// Queue has the call get a channel in its turn: by priority, and then by age.
	Queue(identifier int)
	// Claim chooses the oldest call with the lowest retention value, other than
	// spare, and promises its channel to the claimant. It gives nil if that value
	// is not below level. A claimed call is defended by its claimant's value as well.
	Claim(identifier, level, spare int) *Call
	// ClaimFrom promises the channel of one given call, whatever its retention value.
	// It gives nil if that call has none, or has promised it already.
	ClaimFrom(identifier, victim int) *Call
	// Claimed gives the call whose channel is still promised to this one, or nil.
	Claimed(identifier int) *Call
}

// Exchange is one SwMI as the hosts of the call control entities see it. Every field is required.
type Exchange struct {
	MNI       ss.MNI
	Directory Directory
	Services  Services
	Operator  Operator
	Calls     Calls
	Channels  Channels

	system *runtime.System
}

// TraceIn names the system whose entities use the exchange. The procedures that the ready hosts and a
// Register call then run as a part of its transitions, so that its watchers and its coverage see them.
func (e *Exchange) TraceIn(system *runtime.System) {
	e.system = system
	if register, ok := e.Channels.(*Register); ok {
		register.index.system = system
	}
}

// System implements runtime.InSystem. It gives nil before TraceIn.
func (e *Exchange) System() *runtime.System { return e.system }

// NewExchange makes an Exchange of the implementations in this package.
func NewExchange(mni ss.MNI, roster *Roster, register *Register, options *Options) *Exchange {
	return &Exchange{MNI: mni, Directory: roster, Services: roster, Operator: options, Calls: register, Channels: register}
}

// Requested describes the call that a user registered here asks for. It has no
// identifier yet, and until it is ranked the retention value of the priority asked for.
func (e *Exchange) Requested(caller ss.Identity, setup *cmce.USetup) Call {
	called := ss.Identity(setup.CalledPartySSI.Value).In(setup.CalledPartyExtension.Or(e.MNI))
	subscriber, _ := e.Directory.Subscriber(caller)
	call := Call{
		Calling:     e.Party(caller),
		Called:      called,
		Group:       setup.BasicServiceInformation.Communication != cmce.CommunicationPointToPoint,
		Service:     setup.BasicServiceInformation,
		Transmit:    setup.RequestToTransmit,
		Priority:    setup.CallPriority,
		Warning:     subscriber.Warning,
		Controlling: true,
	}
	e.rankAsAsked(&call)
	call.Calling.Clir = call.Calling.Clir || setup.ClirControl == cmce.ClirControlRestricted
	if !call.Group {
		call.Hook, call.Duplex = setup.HookMethodSelection, setup.SimplexDuplexSelection
	} else if group, _ := e.Directory.Subscriber(called); group.Group {
		call.Controlling = e.isHome(called)
	}
	return call
}

// Indicated describes the call that another SwMI asks for. It has no
// identifier yet, and until it is ranked the retention value of the priority asked for.
func (e *Exchange) Indicated(setup *isi.ISISetup) Call {
	group := setup.Service.Communication != cmce.CommunicationPointToPoint
	call := Call{
		Calling: setup.Calling, Called: setup.Called, Group: group,
		Hook: setup.Hook, Duplex: setup.Duplex, Service: setup.Service, Transmit: setup.Transmit,
		Priority: setup.Priority, Warning: setup.Warning,
		Controlling: group && e.isHome(setup.Called),
	}
	e.rankAsAsked(&call)
	return call
}

func (e *Exchange) isHome(id ss.Identity) bool {
	home, _ := id.MNI()
	return home == e.MNI
}

// Party describes a user to another SwMI.
func (e *Exchange) Party(user ss.Identity) isi.CallParty {
	subscriber, _ := e.Directory.Subscriber(user)
	return isi.CallParty{Identity: user, Clir: subscriber.CLIR, ExternalNumber: subscriber.ExternalNumber}
}

// Serves reports whether a user is registered here.
func (e *Exchange) Serves(user ss.Identity) bool {
	subscriber, known := e.Directory.Subscriber(user)
	return known && !subscriber.Group && subscriber.At == e.MNI
}

// Admit reports whether the call may be made at all, whatever its priority.
//
// ref: PPC-S1 4.3.24, PPC-S1 4.3.25
func (e *Exchange) Admit(call *Call) (Refusal, bool) {
	called, known := e.Directory.Subscriber(call.Called)
	switch {
	case e.Services.Facts(call.Calling.Identity).BarredOutgoing:
		return Refusal{cmce.DisconnectCauseSSSpecific, runtime.Some(cmce.NotificationBarredByBOC)}, false
	case !known:
		return Refusal{Cause: cmce.DisconnectCauseUnknownTetraIdentity}, false
	case called.Group != call.Group || call.Called == call.Calling.Identity:
		return Refusal{Cause: cmce.DisconnectCauseTrafficCaseNotAllowed}, false
	case e.Services.Facts(call.Called).BarredIncoming:
		return Refusal{cmce.DisconnectCauseSSSpecific, runtime.Some(cmce.NotificationBarredByBIC)}, false
	case called.Unreachable, !call.Group && !call.Controlling && called.At != e.MNI:
		return Refusal{Cause: cmce.DisconnectCauseNotReachable}, false
	}
	return Refusal{}, true
}

// Definer gives whose definition applies to a call: the caller's or the group's.
// Outsider is set if the caller is no member of that group.
//
// ref: PPC 5.3.3.1#individual+member, PC 5.3.3.1#individual+member
func (e *Exchange) Definer(call *Call) (id ss.Identity, outsider bool) {
	if !call.Group {
		return call.Calling.Identity, false
	}
	return call.Called, !e.Directory.IsMember(call.Calling.Identity, call.Called)
}

// Rank gives the call its retention value, and stores it with its priority.
//
// ref: PPC-S1 4.1.1#normal, PPC-S1 4.3.30
func (e *Exchange) Rank(call *Call) {
	call.Retention = e.retention(call)
	e.Calls.Update(*call)
}

// erratum: ppc-whose-retention
func (e *Exchange) rankAsAsked(call *Call) {
	if !call.Group {
		call.CalledRetention = e.Services.Facts(call.Called).Retention
	}
	call.Retention = e.retention(call)
}

func (e *Exchange) retention(call *Call) int {
	if callers := e.Services.Facts(call.Calling.Identity).Retention; callers != 0 || call.CalledRetention != 0 {
		return sdlRetentionOf(retentionFacts{e}, call.Priority, callers, call.CalledRetention)
	}
	return max(e.Operator.Retention(call.Priority), 0)
}

// retentionFacts answers the external procedure of rules_retention.sdl.yaml.
type retentionFacts struct{ *Exchange }

func (f retentionFacts) RetentionFor(priority int) int { return f.Operator.Retention(priority) }

// NeedsCalled reports whether this SwMI has to find the called identity free:
// it is a user registered here, or a group whose calls are controlled here.
func (e *Exchange) NeedsCalled(call *Call) bool {
	if call.Group {
		return call.Controlling
	}
	return e.Serves(call.Called)
}

// Busy reports whether a user or group is in a call other than this one.
func (e *Exchange) Busy(id ss.Identity, call *Call) bool {
	for _, other := range e.Calls.Engagements(id) {
		if other.Identifier != call.Identifier {
			return true
		}
	}
	return false
}

// Listeners gives the members here to which a group call may be offered, busy or not.
func (e *Exchange) Listeners(call *Call) iter.Seq[ss.Identity] {
	return func(yield func(ss.Identity) bool) {
		if !call.Group {
			return
		}
		for _, member := range e.Directory.Members(call.Called) {
			s, _ := e.Directory.Subscriber(member)
			if member == call.Calling.Identity || s.At != e.MNI || s.Unreachable || e.Services.Facts(member).BarredIncoming {
				continue
			}
			if !yield(member) {
				return
			}
		}
	}
}

// Ends gives the addresses of the caller and of the called user or group.
func (c *Call) Ends() Ends { return Ends{Calling: c.Calling.Identity.PId(), Called: c.Called.PId()} }

// Data reports whether the call is for circuit mode data, and not for speech.
func (c *Call) Data() bool { return c.Service.CircuitMode != cmce.CircuitModeSpeech }
