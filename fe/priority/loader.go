package priority

import "example.com/sdlgen/fe/ss"

// Loader is the part of a Store that call control needs.
type Loader interface {
	// Load returns the zero Profile for an identity that has none. It runs during call
	// set-up. After an error the call goes on, with Priority Call's default and with no
	// pre-emptive priority but the emergency. Nothing reports that error: log it here.
	Load(id ss.Identity) (Profile, error)
}
