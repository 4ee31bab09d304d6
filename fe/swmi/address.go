package swmi

import "example.com/sdlgen/runtime"

// Audience says which of a call's participants a signal is for.
type Audience int

// The audiences.
const (
	Everyone     Audience = iota // in whichever SwMI they are
	ThoseHere                    // in this SwMI
	CallingParty                 // the caller
	CalledParty                  // the other user of an individual call
)

// Call addresses lie between the short identities and the full ones, and are
// decimal so that they can be read in a trace: 100000072 is the caller in call 7.
const (
	firstCallAddress = 100_000_000
	addressesPerCall = 10
)

// CallAddress gives the address under which an entity sends to the participants of a call.
func CallAddress(identifier int, audience Audience) runtime.PId {
	return runtime.External(uint64(firstCallAddress + identifier*addressesPerCall + int(audience)))
}

// CallOf is the reverse of CallAddress. It reports false for any other pid.
func CallOf(pid runtime.PId) (identifier int, audience Audience, ok bool) {
	address, _ := pid.Address()
	if address < firstCallAddress || address >= firstCallAddress+(MaxCalls+1)*addressesPerCall {
		return 0, 0, false
	}
	offset := int(address - firstCallAddress)
	return offset / addressesPerCall, Audience(offset % addressesPerCall), true
}
