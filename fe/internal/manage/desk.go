// Package manage computes what the management entities of Priority Call and
// Pre-emptive Priority Call have in common. Each service's hosts convert between
// its PDUs and the types here.
package manage

import (
	"cmp"
	"fmt"

	"example.com/sdlgen/fe/priority"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
)

// Rules are what differs between the services in checking a definition.
type Rules struct {
	// Lowest is the lowest priority that the service defines.
	Lowest int
	// MostValues is the highest count of definitions that is not reserved.
	MostValues int
	// Check judges the values of one basic service, and gives them with their defaults filled in.
	Check func(priority.Levels) (priority.Levels, priority.DefinitionResult)
	// OperatorSetsNonMember says that no PDU carries that value, so a definition leaves it alone.
	OperatorSetsNonMember bool
}

// Desk answers the requests that reach one service's FE21.
type Desk struct {
	priority.Management
	rules Rules

	outbox  []Notice                   // of the last request, until Distribute takes them
	changes int                        // how many have asked for acknowledgements
	rounds  map[ss.Identity][]*round   // by the user or group defined, oldest first; no two share a basic service
	owed    map[ss.Identity][]*receipt // by the user who is to acknowledge, oldest first
}

// NewDesk panics if management lacks a required field: that is a fault of the
// program, and better found at its start than at the first request.
func NewDesk(management priority.Management, rules Rules) *Desk {
	if management.Directory == nil || management.Authority == nil || management.Store == nil {
		panic("priority: Management needs a Directory, an Authority and a Store")
	}
	management.MaxSubscribers = cmp.Or(max(management.MaxSubscribers, 0), priority.DefaultMaxSubscribers)
	return &Desk{
		Management: management,
		rules:      rules,
		rounds:     map[ss.Identity][]*round{},
		owed:       map[ss.Identity][]*receipt{},
	}
}

// Request is who asks, and about whom.
type Request struct {
	Sender runtime.PId
	Targets
}

// NewRequest joins a sender and the rows of its PDU.
func NewRequest(sender runtime.PId, isRange bool, subscribers []ss.Identity) Request {
	return Request{sender, Targets{isRange, subscribers}}
}

// user gives the identity behind an address. One that has none is nobody's, and may do nothing.
func (d *Desk) user(address runtime.PId) (ss.Identity, bool) {
	id, ok := ss.IdentityOf(address)
	return id.In(d.Network), ok
}

func (d *Desk) authorized(sender runtime.PId, target ss.Identity) bool {
	user, ok := d.user(sender)
	return ok && d.Authority.Authorized(user, target)
}

func (d *Desk) load(id ss.Identity) (priority.Profile, bool) {
	profile, err := d.Store.Load(id)
	if err != nil && d.OnStoreError != nil {
		d.OnStoreError(fmt.Errorf("loading the profile of %v: %w", id, err))
	}
	return profile, err == nil
}

func (d *Desk) save(profiles map[ss.Identity]priority.Profile) bool {
	if len(profiles) == 0 {
		return true
	}
	err := d.Store.Save(profiles)
	if err != nil && d.OnStoreError != nil {
		d.OnStoreError(fmt.Errorf("saving %d profiles: %w", len(profiles), err))
	}
	return err == nil
}

// Map converts each item of a list.
func Map[From, To any](items []From, convert func(From) To) []To {
	var converted []To
	for _, item := range items {
		converted = append(converted, convert(item))
	}
	return converted
}
