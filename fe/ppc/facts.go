package ppc

import (
	"slices"

	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/swmi"
	"example.com/sdlgen/runtime"
)

// The external procedures of rules_facts.sdl.yaml.

func (p preempter) LevelOf(priority int) int { return p.Operator.Level(priority) }

func (p preempter) DefaultLevel() int {
	_, level := p.Operator.Defaults()
	return level
}

func (p preempter) LevelInCongestion(priority int) int { return p.Operator.InCongestion(priority) }

func (p preempter) FewestVictims() bool {
	chooser, chooses := p.Operator.(swmi.VictimChooser)
	return chooses && chooser.ChoiceOfVictims() == swmi.Fewest
}

func (h *controllingHost) EntitlementFor(call swmi.Call) sdlEntitlement {
	definer, outsider := h.Definer(&call)
	profile, err := h.definitions.Load(definer)
	levels := profile.Speech
	if call.Data() {
		levels = profile.Data
	}
	return sdlEntitlement{
		Barred: err != nil || profile.Withdrawn, Outsider: outsider,
		Level: runtime.Optional[int]{Value: levels.Value.High, Present: levels.Present}, NonMember: levels.Value.NonMember,
	}
}

func (p preempter) IsHere(user ss.Identity) bool { return p.Serves(user) }

func (p preempter) IsOutsideTetra(user ss.Identity) bool {
	subscriber, _ := p.Directory.Subscriber(user)
	return subscriber.ExternalNumber.Present
}

func (p preempter) IsHidden(user ss.Identity) bool {
	subscriber, _ := p.Directory.Subscriber(user)
	return subscriber.CLIR
}

func (p preempter) IsBarredFromCalls(user ss.Identity) bool {
	return p.Services.Facts(user).BarredIncoming
}

func (p preempter) HoldsCalls(user ss.Identity) bool { return p.Services.Facts(user).Holds }

func (p preempter) ListensIn(user ss.Identity) bool {
	return p.Services.Facts(user).Listening != swmi.NotListening
}

func (p preempter) ListensDiscreetly(user ss.Identity) bool {
	return p.Services.Facts(user).Listening == swmi.DiscreetListening
}

func (p preempter) MembersOf(group ss.Identity) []ss.Identity { return p.Directory.Members(group) }

func (p preempter) ListenersOf(call swmi.Call) []ss.Identity {
	return slices.AppendSeq(make([]ss.Identity, 0, len(p.Directory.Members(call.Called))), p.Listeners(&call))
}

func (preempter) AddressOf(user ss.Identity) runtime.PId { return user.PId() }

var audiences = [...]swmi.Audience{
	sdlWhomEveryone: swmi.Everyone, sdlWhomThoseHere: swmi.ThoseHere, sdlWhomCallingParty: swmi.CallingParty, sdlWhomCalledParty: swmi.CalledParty,
}

func (preempter) AddressIn(call int, whom sdlWhom) runtime.PId {
	return swmi.CallAddress(call, audiences[whom])
}

func (p preempter) OtherCallsOf(user ss.Identity, but int) []swmi.Call {
	return copiesOf(p.Calls.Engagements(user), but)
}

func (p preempter) FarCallsOf(user ss.Identity) []swmi.Call {
	if involver, knows := p.Calls.(swmi.Involver); knows {
		return copiesOf(involver.Involvements(user), 0)
	}
	return nil
}

func copiesOf(calls []*swmi.Call, but int) (copies []swmi.Call) {
	for _, call := range calls {
		if call.Identifier != but {
			copies = append(copies, *call)
		}
	}
	return copies
}

func copyOf(call *swmi.Call) (copied runtime.Optional[swmi.Call]) {
	if call != nil {
		copied.Value, copied.Present = *call, true
	}
	return copied
}

func (p preempter) CallWith(user ss.Identity, identifier int) runtime.Optional[swmi.Call] {
	for _, call := range p.Calls.Engagements(user) {
		if call.Identifier == identifier {
			return copyOf(call)
		}
	}
	return copyOf(nil)
}

func (p preempter) PartiesOf(call int) []ss.Identity { return p.Calls.Parties(call) }

func (p preempter) NoChannelFree() bool { return p.Channels.Congested() }

func (p preempter) ClaimedBy(call int) sdlClaim {
	if victim := p.Channels.Claimed(call); victim != nil {
		return sdlClaim{Call: victim.Identifier, Calling: victim.Calling.Identity}
	}
	return sdlClaim{}
}

func (p preempter) HolderClaimedBy(call int) swmi.Call { return copyOf(p.Channels.Claimed(call)).Value }

func (p preempter) ReserveUser(call int, user ss.Identity) { p.Calls.Join(call, user) }

func (p preempter) GiveUpUser(call int, user ss.Identity) { p.Calls.Leave(call, user) }

func (p preempter) ClearCall(call int) { p.Calls.Clear(call) }

func (p preempter) SeizeAChannel(call int) bool { return p.Channels.Seize(call) }

func (p preempter) ClaimTheWeakest(call, level, spare int) runtime.Optional[swmi.Call] {
	return copyOf(p.Channels.Claim(call, level, spare))
}

func (p preempter) ClaimFrom(call, victim int) runtime.Optional[swmi.Call] {
	return copyOf(p.Channels.ClaimFrom(call, victim))
}
