package manage

import (
	"cmp"
	"iter"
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
	missed []ss.Identity // the others
}

// round is one ASSIGN whose acknowledgements are not all in.
type round struct {
	target    ss.Identity
	activated bool
	values    []Value
	change    int           // the number of the request that made it
	waiting   int           // users who were reached and have yet to answer
	missed    []ss.Identity // users who have yet to be reached
	failed    bool
}

// receipt is what one user has yet to acknowledge of a round.
type receipt struct {
	*round
	values []Value
}

// locate gives the users whom a PDU to target reaches, and those whom it misses.
func (d *Desk) locate(target ss.Identity) (users, missed []ss.Identity) {
	affected := []ss.Identity{target}
	if subscriber, _ := d.Directory.Subscriber(target); subscriber.Group {
		affected = d.Directory.Members(target)
	}
	return d.reach(affected)
}

func (d *Desk) reach(affected []ss.Identity) (users, missed []ss.Identity) {
	for _, user := range affected {
		if subscriber, known := d.Directory.Subscriber(user); known && !subscriber.Unreachable {
			users = append(users, user)
		} else {
			missed = append(missed, user)
		}
	}
	return users, missed
}

// Distribute gives the notices of the last change, and starts to expect their
// acknowledgements. If any is due, it also gives a number for the change, and otherwise 0.
//
// ref: PC 5.3.2.2, PPC 5.3.2.2
func (d *Desk) Distribute() (notices []Notice, change int) {
	notices, d.outbox = d.outbox, nil
	for _, notice := range notices {
		if !notice.Acknowledge || len(notice.Values) == 0 || len(notice.users)+len(notice.missed) == 0 {
			continue
		}
		if change == 0 {
			d.changes++
			change = d.changes
		}
		round := &round{target: notice.To, activated: notice.Activated, values: notice.Values, change: change, missed: notice.missed}
		d.rounds[notice.To] = append(d.rounds[notice.To], round)
		d.expect(round, notice.users)
	}
	return slices.DeleteFunc(notices, func(n Notice) bool { return len(n.users) == 0 }), change
}

func (d *Desk) expect(round *round, users []ss.Identity) {
	round.waiting += len(users)
	for _, user := range users {
		d.owed[user] = append(slices.DeleteFunc(d.owed[user], d.over), &receipt{round, Map(round.values, assigned)})
	}
}

// Unacknowledged gives those notices of a change that a user within reach has
// yet to answer, and starts to expect the answers of those who have come into reach.
func (d *Desk) Unacknowledged(change int) (notices []Notice) {
	for round := range d.roundsOf(change) {
		var reached []ss.Identity
		reached, round.missed = d.reach(round.missed)
		if d.expect(round, reached); round.waiting > 0 {
			notices = append(notices, Notice{To: round.target, Activated: round.activated, Values: round.values, Acknowledge: true})
		}
	}
	slices.SortFunc(notices, func(a, b Notice) int { return cmp.Compare(a.To, b.To) })
	return notices
}

func (d *Desk) roundsOf(change int) iter.Seq[*round] {
	return func(yield func(*round) bool) {
		for _, rounds := range d.rounds {
			for _, round := range rounds {
				if round.change == change && !yield(round) {
					return
				}
			}
		}
	}
}

// untouched gives what a later notice leaves of some values. A REMOVE leaves nothing.
//
// erratum: priority-assign-repeated
func untouched(values []Value, later Notice) []Value {
	speech, data := priority.BasicServiceSpeech, priority.BasicServiceData
	var left priority.BasicService
	switch {
	case len(later.Values) != 1 || later.Values[0].Service == priority.BasicServiceAll:
		return nil // two values name both services
	case later.Values[0].Service == speech:
		left = data
	default:
		left = speech
	}
	// A value for one service follows that for all, and overrides it.
	for _, value := range slices.Backward(values) {
		if value.Service == left || value.Service == priority.BasicServiceAll {
			value.Service = left
			return []Value{value}
		}
	}
	return nil
}

// outlasts reports whether an earlier ASSIGN is still to be acknowledged after a notice.
func (d *Desk) outlasts(notice Notice) bool {
	return slices.ContainsFunc(d.rounds[notice.To], func(r *round) bool {
		owed := func(receipt *receipt) bool { return len(untouched(receipt.values, notice)) > 0 }
		return len(untouched(r.values, notice)) > 0 && (len(r.missed) > 0 || r.failed || slices.ContainsFunc(d.receipts(r), owed))
	})
}

// supersede takes the basic services of a notice out of the earlier ASSIGNs to its user or group.
func (d *Desk) supersede(notice Notice) {
	for _, round := range slices.Clone(d.rounds[notice.To]) {
		if round.values = untouched(round.values, notice); len(round.values) == 0 {
			d.end(round)
			continue
		}
		round.waiting = 0
		for _, r := range d.receipts(round) {
			if r.values = untouched(r.values, notice); len(r.values) > 0 {
				round.waiting++
			}
		}
		if round.waiting == 0 && len(round.missed) == 0 {
			d.end(round)
		}
	}
}

func (d *Desk) receipts(of *round) (found []*receipt) {
	for _, user := range slices.Concat(d.locate(of.target)) {
		for _, r := range d.owed[user] {
			if r.round == of {
				found = append(found, r)
			}
		}
	}
	return found
}

func (d *Desk) end(r *round) {
	if d.rounds[r.target] = runtime.Remove(d.rounds[r.target], r); len(d.rounds[r.target]) == 0 {
		delete(d.rounds, r.target)
	}
}

// assigned gives a value as an ASSIGN carries it.
func assigned(value Value) Value {
	value.NonMember = runtime.Optional[int]{}
	return value
}

// over reports whether a receipt is complete, or a later change has replaced its round.
func (d *Desk) over(r *receipt) bool {
	return len(r.values) == 0 || !slices.Contains(d.rounds[r.target], r.round)
}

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
// every user has accepted all of it, in one PDU or in several. It gives the number of the
// change that needs no more answers with this one, or 0.
//
// ref: PC 5.4.2, PPC 5.4.2
func (d *Desk) Record(ack Acknowledgement) (answered int) {
	r := d.receipt(ack)
	if r == nil {
		return 0
	}
	r.failed = r.failed || ack.Result != priority.DefinitionResultAccepted
	r.values = slices.DeleteFunc(r.values, func(value Value) bool { return slices.Contains(ack.Values, value) })
	if len(r.values) > 0 {
		return 0
	}
	user, _ := d.user(ack.Sender)
	if d.owed[user] = slices.DeleteFunc(d.owed[user], d.over); len(d.owed[user]) == 0 {
		delete(d.owed, user)
	}
	if r.waiting--; r.waiting > 0 || len(r.missed) > 0 {
		return 0
	}
	d.end(r.round)
	others := d.rounds[r.target]
	for _, other := range others {
		other.failed = other.failed || r.failed
	}
	if profile, ok := d.load(r.target); ok && profile.Undelivered && !r.failed && len(others) == 0 {
		profile.Undelivered = false
		d.save(map[ss.Identity]priority.Profile{r.target: profile})
	}
	for range d.roundsOf(r.change) {
		return 0
	}
	return r.change
}
