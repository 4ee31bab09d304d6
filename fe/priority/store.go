// Package priority holds what Priority Call and Pre-emptive Priority Call have
// in common: result codes, the stored definitions, and who may manage them.
package priority

import (
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
)

// Levels is what is defined for one basic service.
type Levels struct {
	// High is the highest priority allowed: the top of Priority Call's high
	// range, or the pre-emptive priority.
	High int `json:"high"`
	// Low is the top of Priority Call's low range.
	Low int `json:"low,omitzero"`
	// NonMember takes the place of High for those who call a group from outside
	// it. Priority Call has no PDU that sets it; the operator stores it.
	NonMember runtime.Optional[int] `json:"non_member,omitzero"`
}

// Profile is all that one service stores about a user or a group. The zero
// value says that nothing is defined. It survives a round trip through JSON.
type Profile struct {
	Speech runtime.Optional[Levels] `json:"speech,omitzero"`
	Data   runtime.Optional[Levels] `json:"data,omitzero"`
	// Withdrawn says that not even the operator's default applies.
	Withdrawn bool `json:"withdrawn,omitzero"`

	// Deliver and Acknowledge are what the last accepted definition asked for.
	Deliver     bool `json:"deliver,omitzero"`
	Acknowledge bool `json:"acknowledge,omitzero"`
	// Undelivered says that some user was not reached, refused the definition,
	// or has yet to acknowledge it.
	Undelivered bool `json:"undelivered,omitzero"`
}

// Store keeps the profiles of one service in one SwMI, under full identities.
type Store interface {
	// Load returns the zero Profile for an identity that has none.
	Load(id ss.Identity) (Profile, error)
	// Save stores all of the profiles or, if it fails, none. A zero Profile
	// removes the entry. FE21 acknowledges a request only after Save has returned.
	Save(profiles map[ss.Identity]Profile) error
}

// MemoryStore is a Store that keeps nothing beyond the program's life.
type MemoryStore map[ss.Identity]Profile

// Load implements Store. It never fails.
func (m MemoryStore) Load(id ss.Identity) (Profile, error) { return m[id], nil }

// Save implements Store. It never fails.
func (m MemoryStore) Save(profiles map[ss.Identity]Profile) error {
	for id, profile := range profiles {
		if profile == (Profile{}) {
			delete(m, id)
		} else {
			m[id] = profile
		}
	}
	return nil
}
