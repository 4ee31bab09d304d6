package manage

import (
	"example.com/sdlgen/fe/priority"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
)

// Address completes the identities that a user application names, taking a short
// one to be of the user's home, and gives the SwMI that manages the first of them.
//
// ref: SS 8.4.1
// erratum: priority-destination
func Address(terminal priority.Terminal, subscribers []ss.Identity) (full []ss.Identity, swmi runtime.PId) {
	home, _ := terminal.Identity().MNI()
	full = Complete(subscribers, home)
	if len(full) > 0 {
		home, _ = full[0].MNI()
	}
	return full, home.PId()
}

// Complete takes each short identity to be of network.
func Complete(subscribers []ss.Identity, network ss.MNI) []ss.Identity {
	return Map(subscribers, func(id ss.Identity) ss.Identity { return id.In(network) })
}

// Concerns gives the identity to which a PDU was sent, and whether that is the
// terminal's user or one of its groups.
//
// erratum: priority-assign-identity
func Concerns(terminal priority.Terminal, address runtime.PId) (ss.Identity, bool) {
	id, ok := ss.IdentityOf(address)
	id = id.In(terminal.Network())
	return id, ok && (id == terminal.Identity() || terminal.IsMember(id))
}

// OrAllServices stands one zero definition, which is for all basic services, in
// for none: the tables reserve a count of 0.
func OrAllServices[Definition any](definitions []Definition) []Definition {
	if len(definitions) == 0 {
		return make([]Definition, 1)
	}
	return definitions
}

// Encodes reports whether every value of a PDU fits its row.
func Encodes(pdu bits.PDU) bool {
	_, err := pdu.Encode(nil)
	return err == nil
}

// Onward gives the SwMI to which FE25 sends a user's PDU: the one that its
// routeing named, or else the user's home. It is null if neither is known.
//
// ref: SS 9.1
func Onward(user, routeing runtime.PId) runtime.PId {
	if _, named := ss.MNIOf(routeing); named {
		return routeing
	}
	id, _ := ss.IdentityOf(user)
	if home, full := id.MNI(); full {
		return home.PId()
	}
	return runtime.Null
}
