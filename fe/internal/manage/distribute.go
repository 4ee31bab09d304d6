package manage

import (
	"slices"

	"example.com/sdlgen/fe/priority"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
)

// Notice is an ASSIGN, or with no Values a REMOVE, for one user or group.
type Notice struct {
	To          ss.Identity
	Activated   bool
	Values      []Value
	Acknowledge bool

	users  []ss.Identity // those whom it can reach
	missed bool          // there are others
}

// round is one ASSIGN whose acknowledgements are not all in.
type round struct {
	target    ss.Identity
	activated bool
	waiting   int
	failed    bool
}

// receipt is what one user has yet to acknowledge of a round.
type receipt struct {
	*round
	values []Value
}

// locate gives the users whom a PDU to target reaches, and whether it misses any.
func (d *Desk) locate(target ss.Identity) (users []ss.Identity, missed bool) {
	affected := []ss.Identity{target}
	if subscriber, _ := d.Directory.Subscriber(target); subscriber.Group {
		affected = d.Directory.Members(target)
	}
	for _, user := range affected {
		if subscriber, known := d.Directory.Subscriber(user); known && !subscriber.Unreachable {
			users = append(users, user)
		}
	}
	return users, len(users) < len(affected)
}

// Distribute gives the notices of the last change, and starts to expect their acknowledgements.
//
// ref: PC 5.3.2.2, PPC 5.3.2.2
func (d *Desk) Distribute() []Notice {
	notices := d.outbox
	d.outbox = nil
	for _, notice := range notices {
		if !notice.Acknowledge || len(notice.Values) == 0 {
			continue
		}
		round := &round{notice.To, notice.Activated, len(notice.users), notice.missed}
		d.rounds[notice.To] = round
		for _, user := range notice.users {
			d.owed[user] = append(slices.DeleteFunc(d.owed[user], d.over), &receipt{round, Map(notice.Values, assigned)})
		}
	}
	return notices
}

// assigned gives a value as an ASSIGN carries it.
func assigned(value Value) Value {
	value.NonMember = runtime.Optional[int]{}
	return value
}

// over reports whether a receipt is complete, or a later change has replaced its round.
func (d *Desk) over(r *receipt) bool { return len(r.values) == 0 || d.rounds[r.target] != r.round }

// Acknowledgement is an ASSIGN ACK and its sender.
type Acknowledgement struct {
	Sender    runtime.PId
	Activated bool
	Values    []Value
	Result    Result
}

// receipt finds what an acknowledgement answers: the oldest ASSIGN to its sender that had all of its values.
//
// erratum: priority-assign-ack-identity
func (d *Desk) receipt(ack Acknowledgement) *receipt {
	user, ok := d.user(ack.Sender)
	if !ok || len(ack.Values) == 0 {
		return nil
	}
	for _, r := range d.owed[user] {
		stray := func(value Value) bool { return !slices.Contains(r.values, value) }
		if !d.over(r) && r.activated == ack.Activated && !slices.ContainsFunc(ack.Values, stray) {
			return r
		}
	}
	return nil
}

// Awaits reports whether an acknowledgement answers an ASSIGN.
func (d *Desk) Awaits(ack Acknowledgement) bool { return d.receipt(ack) != nil }

// Record notes an acknowledgement. A definition is stored as delivered once
// every user has accepted all of it, in one PDU or in several.
//
// ref: PC 5.4.2, PPC 5.4.2
func (d *Desk) Record(ack Acknowledgement) {
	r := d.receipt(ack)
	if r == nil {
		return
	}
	r.failed = r.failed || ack.Result != priority.DefinitionResultAccepted
	r.values = slices.DeleteFunc(r.values, func(value Value) bool { return slices.Contains(ack.Values, value) })
	if len(r.values) > 0 {
		return
	}
	user, _ := d.user(ack.Sender)
	if d.owed[user] = slices.DeleteFunc(d.owed[user], d.over); len(d.owed[user]) == 0 {
		delete(d.owed, user)
	}
	if r.waiting--; r.waiting > 0 {
		return
	}
	delete(d.rounds, r.target)
	if profile, ok := d.load(r.target); ok && profile.Undelivered && !r.failed {
		profile.Undelivered = false
		d.save(map[ss.Identity]priority.Profile{r.target: profile})
	}
}
