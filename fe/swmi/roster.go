package swmi

import (
	"iter"
	"slices"

	"example.com/sdlgen/fe/internal/idmap"
	"example.com/sdlgen/fe/ss"
)

// Roster is a Directory, an Authority and Services in memory. Its zero value is
// empty. Like the system that uses it, it is for one goroutine at a time.
type Roster struct {
	entries     idmap.Map[entry]
	memberships map[membership]bool
	ordered     []ss.Identity
	unsorted    bool
}

type entry struct {
	Subscriber
	facts      Facts
	members    []ss.Identity
	authorized bool
}

type membership struct{ user, group ss.Identity }

// Set adds a user or a group, or replaces what is known of it.
func (r *Roster) Set(id ss.Identity, subscriber Subscriber) { r.entry(id).Subscriber = subscriber }

// SetFacts replaces what the other services say about a user.
func (r *Roster) SetFacts(user ss.Identity, facts Facts) { r.entry(user).facts = facts }

// Authorize lets a user manage the services of every user and group.
func (r *Roster) Authorize(user ss.Identity) { r.entry(user).authorized = true }

// AddMember puts a user in a group.
func (r *Roster) AddMember(user, group ss.Identity) {
	e := r.entry(group)
	e.Group = true
	if !r.IsMember(user, group) {
		if r.memberships == nil {
			r.memberships = map[membership]bool{}
		}
		r.memberships[membership{user, group}] = true
		e.members = append(e.members, user)
	}
}

func (r *Roster) entry(id ss.Identity) *entry {
	e, added := r.entries.Ensure(id)
	if added {
		r.ordered, r.unsorted = append(r.ordered, id), true
	}
	return e
}

// Subscriber implements Directory.
func (r *Roster) Subscriber(id ss.Identity) (Subscriber, bool) {
	if e := r.entries.Get(id); e != nil {
		return e.Subscriber, true
	}
	return Subscriber{}, false
}

// Members implements Directory.
func (r *Roster) Members(group ss.Identity) []ss.Identity {
	if e := r.entries.Get(group); e != nil {
		return e.members
	}
	return nil
}

// IsMember implements Directory.
func (r *Roster) IsMember(user, group ss.Identity) bool {
	return r.memberships[membership{user, group}]
}

// Between implements Directory.
func (r *Roster) Between(first, last ss.Identity) iter.Seq[ss.Identity] {
	if r.unsorted {
		slices.Sort(r.ordered)
		r.unsorted = false
	}
	start, _ := slices.BinarySearch(r.ordered, first)
	end, found := slices.BinarySearch(r.ordered, last)
	if found {
		end++
	}
	return slices.Values(r.ordered[start:max(start, end)])
}

// Authorized implements Authority.
func (r *Roster) Authorized(user, _ ss.Identity) bool {
	e := r.entries.Get(user)
	return e != nil && e.authorized
}

// Facts implements Services.
func (r *Roster) Facts(user ss.Identity) Facts {
	if e := r.entries.Get(user); e != nil {
		return e.facts
	}
	return Facts{}
}
