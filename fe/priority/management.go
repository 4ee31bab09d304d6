package priority

import (
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/swmi"
)

// DefaultMaxSubscribers is the limit that applies where Management gives none.
const DefaultMaxSubscribers = 1000

// Management is what the ready FE21 host of either service works over.
// The first four fields are required.
type Management struct {
	// Network is the SwMI's own. FE21 manages the users and groups whose home it is.
	Network   ss.MNI
	Directory swmi.Directory
	Authority swmi.Authority
	Store     Store

	// Ceiling gives the highest priority that an authorized user may define for a
	// target. FE21 lowers a higher one and says so. Nil sets no ceiling.
	Ceiling func(user, target ss.Identity) int
	// MaxSubscribers is the most users and groups that a range may hold, however
	// wide it is. FE21 refuses one that holds more.
	MaxSubscribers int
	// OnStoreError is told of each failure of the store, which the user sees only as a failed request.
	OnStoreError func(error)
}

// Terminal is what the ready FE1 and FE3 hosts of either service know of their radio.
type Terminal interface {
	// Identity returns the user's full identity.
	Identity() ss.Identity
	// Network returns the SwMI at which the radio is registered.
	Network() ss.MNI
	// IsMember reports whether the user belongs to a group, given by its full identity.
	IsMember(group ss.Identity) bool
}

// TerminalOf gives the Terminal of a user as a directory describes it from moment to moment.
func TerminalOf(user ss.Identity, directory swmi.Directory) Terminal { return listed{user, directory} }

type listed struct {
	user      ss.Identity
	directory swmi.Directory
}

func (l listed) Identity() ss.Identity           { return l.user }
func (l listed) IsMember(group ss.Identity) bool { return l.directory.IsMember(l.user, group) }

func (l listed) Network() ss.MNI {
	if subscriber, known := l.directory.Subscriber(l.user); known {
		return subscriber.At
	}
	home, _ := l.user.MNI()
	return home
}
