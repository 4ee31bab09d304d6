package network

import "example.com/sdlgen/fe/swmi"

// A victim that two SwMIs can share.

func (h callHost) CallToEndFor(claimant int) int {
	victim := h.register.Claimed(claimant)
	if victim == nil || victim.Group && !victim.Controlling && !h.Serves(victim.Calling.Identity) {
		return 0
	}
	return h.controls[victim.Identifier].reference
}

func (h callHost) TheOperatorWantsTheFewestVictims(*sdlCallData) bool {
	return h.config.Victims == swmi.Fewest
}

func (h callHost) ThatCallIsHereAndNotProtected(d *sdlCallData, reference int) bool {
	victim := h.register.Call(h.references[reference])
	return victim != nil && h.Operator.Level(d.Call.Priority) > victim.Retention
}

// ClaimItsChannelInstead does nothing for a call that has a channel.
func (h callHost) ClaimItsChannelInstead(d *sdlCallData, reference int) {
	h.register.ClaimFrom(d.Call.Identifier, h.references[reference])
}
