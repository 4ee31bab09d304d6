// Package swmi holds what the services ask of the SwMI around them: who its
// subscribers are, what other services they have, which calls hold which
// channels, and what the operator has chosen. Each is a small interface with an
// implementation in memory.
//
// Ready hosts call these interfaces inside a transition, one call at a time, so a
// method holds up its whole system while it blocks, and may not send. The methods of
// [Exchange] are the rules that the ready hosts share; your own call control needs
// only [Exchange.Requested] and [Exchange.Indicated].
package swmi

import (
	"iter"

	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
)

// Subscriber is what is known of a user or a group. Its home is the network in its identity.
type Subscriber struct {
	Group       bool
	At          ss.MNI // where a user is registered
	Unreachable bool   // the radio is switched off or out of coverage
	CLIR        bool   // the identity is not shown to other users
	// ExternalNumber marks a user outside TETRA, whose gateway the identity is.
	ExternalNumber runtime.Optional[ss.Digits]
	// Warning is the time to pre-emption of the user's pre-emptive calls, from 0
	// to 10 seconds. It is absent if they pre-empt at once.
	Warning runtime.Optional[int]
}

// Directory knows the users and groups. All identities are full ones.
type Directory interface {
	// Subscriber reports false, with the zero value, for an identity that is not known.
	// A user who is registered in another SwMI can be called only if it is known here too.
	Subscriber(id ss.Identity) (Subscriber, bool)
	// Members gives a group's users, wherever they are registered. The caller does not change the slice.
	Members(group ss.Identity) []ss.Identity
	// IsMember reports whether Members(group) holds the user.
	IsMember(user, group ss.Identity) bool
	// Between gives the known identities from first to last, in order. Its cost
	// follows their number, and not the width of the range.
	Between(first, last ss.Identity) iter.Seq[ss.Identity]
}

// Authority knows who may manage the services of others.
type Authority interface {
	// Authorized reports whether user may manage target. Both are full identities,
	// and the target may be one that the Directory does not know.
	Authorized(user, target ss.Identity) bool
}

// Listening is a dispatcher's way of listening in.
type Listening int

// The ways of listening in.
const (
	NotListening      Listening = iota
	AmbienceListening           // SS-AL
	DiscreetListening           // SS-DL
)

// Facts are what services outside this library say about a user at this moment.
type Facts struct {
	ForwardOnBusy  ss.Identity // SS-CFB: where calls go while the user is busy, or 0
	Dispatcher     ss.Identity // SS-CAD: who has to authorize the user's calls, or 0
	CallWaiting    bool        // SS-CW
	Holds          bool        // SS-HOLD: the user holds the present call, and does not leave it, for a pre-emptive one
	BarredOutgoing bool        // SS-BOC
	BarredIncoming bool        // SS-BIC
	Listening      Listening   // what the calls that this user makes are for
	Retention      int         // SS-CRT: the least retention value of the user's individual calls, and of group calls that it makes

	ForwardAlways       ss.Identity // SS-CFU: where all calls go, or 0
	ForwardOnNoReply    ss.Identity // SS-CFNRy
	ForwardNotReachable ss.Identity // SS-CFNRc
	Intercepted         bool        // SS-CAD: the user's calls wait for the Dispatcher, and are not diverted to it
}

// Services reports on the services that interact with pre-emption.
type Services interface {
	// Facts gives the zero value for a user who has none of them, or is not known.
	Facts(user ss.Identity) Facts
}
