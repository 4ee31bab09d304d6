package swmi

import (
	"cmp"
	"fmt"
	"slices"

	"example.com/sdlgen/fe/internal/idmap"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
)

// StoreFields implements runtime.Storable, for those of the exchange's parts that do.
func (e *Exchange) StoreFields(f *runtime.Fields) {
	f.Part("calls", e.Calls)
	f.Part("channels", e.Channels)
	f.Part("directory", e.Directory)
	f.Part("services", e.Services)
	f.Part("operator", e.Operator)
}

// StoreFields implements runtime.Storable. A roster is configuration, so a restored system keeps its own.
func (r *Roster) StoreFields(f *runtime.Fields) {
	runtime.Unstored(f, &r.ordered)
	runtime.Unstored(f, &r.unsorted)
}

// StoreFields implements runtime.Storable.
func (r *Register) StoreFields(f *runtime.Fields) {
	runtime.Converted(f, "register", r.stored, r.restore)
	runtime.Unstored(f, &r.index) // restore makes it again
	runtime.Unstored(f, &r.index.listedHolders)
	runtime.Unstored(f, &r.index.listedWaiters)
}

// storedRegister is a Register with identifiers for its pointers. Snapshots hold the names of its fields.
type storedRegister struct {
	Calls               []storedCall // the open ones
	Unused, Woken, Free []int
	Opened              uint64
	Users               map[ss.Identity]storedUser // those who have to do with a call
}

type storedCall struct {
	Call              Call
	Cleared, Queued   bool
	Age               uint64
	Parties, Involved []ss.Identity
	Channel, Victim   int
}

type storedUser struct{ Calls, Distant, Waiters []int }

func (r *Register) stored() storedRegister {
	stored := storedRegister{Unused: r.unused, Woken: r.woken, Free: r.free, Opened: r.opened,
		Calls: make([]storedCall, 0, r.Len()), Users: map[ss.Identity]storedUser{}}
	for _, c := range r.records {
		if !c.open {
			continue
		}
		call := storedCall{Call: c.Call, Cleared: c.cleared, Queued: c.standsIn(&r.index.waiting), Age: c.age,
			Parties: c.parties, Involved: c.involved, Channel: c.channel}
		if c.victim != nil {
			call.Victim = c.victim.Identifier
		}
		stored.Calls = append(stored.Calls, call)
	}
	for id, p := range r.users.All() {
		if len(p.calls)+len(p.distant)+len(p.waiters) > 0 {
			stored.Users[id] = storedUser{identifiers(p.calls), identifiers(p.distant), p.waiters}
		}
	}
	return stored
}

func identifiers(calls []*Call) (list []int) {
	for _, call := range calls {
		list = append(list, call.Identifier)
	}
	return list
}

func (r *Register) restore(stored storedRegister) error {
	if err := stored.check(); err != nil {
		return err
	}
	r.unused, r.woken, r.free, r.opened = stored.Unused, stored.Woken, stored.Free, stored.Opened
	r.index.holders.lines, r.index.waiting.lines, r.users = nil, nil, idmap.Map[presence]{}
	r.records = make([]*record, 1+len(stored.Calls)+len(stored.Unused))
	for identifier := range r.records {
		r.records[identifier] = &record{}
	}
	for _, call := range stored.Calls {
		c := r.records[call.Call.Identifier]
		c.Call, c.open, c.cleared, c.age = call.Call, true, call.Cleared, call.Age
		c.parties, c.involved, c.channel = call.Parties, call.Involved, call.Channel
		if call.Victim != 0 {
			c.victim = r.records[call.Victim]
			c.victim.claimant = c
		}
		for _, id := range slices.Concat(c.parties, c.involved) {
			r.presence(id)
		}
	}
	// A holder's place rests on its claimant, so the lines come after the claims.
	for _, call := range slices.SortedFunc(slices.Values(stored.Calls), func(a, b storedCall) int { return cmp.Compare(a.Age, b.Age) }) {
		if c := r.records[call.Call.Identifier]; call.Queued {
			r.index.queue(c)
		} else if c.channel != 0 {
			r.index.hold(c)
		}
	}
	for id, user := range stored.Users {
		p := r.presence(id)
		p.calls, p.distant, p.waiters = r.calls(user.Calls), r.calls(user.Distant), user.Waiters
		for _, waiter := range p.waiters {
			r.records[waiter].awaited = p
		}
	}
	return nil
}

func (r *Register) calls(identifiers []int) (list []*Call) {
	for _, identifier := range identifiers {
		list = append(list, &r.records[identifier].Call)
	}
	return list
}

// check makes sure that each identifier is either open or unused, and that only open calls are named.
func (s *storedRegister) check() error {
	const unused, open = 1, 2
	uses := make([]uint8, 1+len(s.Calls)+len(s.Unused))
	var err error
	change := func(identifier int, from, to uint8) {
		if identifier < 1 || identifier >= len(uses) || uses[identifier] != from {
			err = fmt.Errorf("the register is wrong about call %d", identifier)
			return
		}
		uses[identifier] = to
	}
	for _, identifier := range s.Unused {
		change(identifier, 0, unused)
	}
	for _, call := range s.Calls {
		change(call.Call.Identifier, 0, open)
	}
	for _, call := range s.Calls {
		if call.Victim != 0 {
			change(call.Victim, open, open)
		}
	}
	for _, user := range s.Users {
		for _, identifier := range slices.Concat(user.Calls, user.Distant, user.Waiters) {
			change(identifier, open, open)
		}
	}
	return err
}
