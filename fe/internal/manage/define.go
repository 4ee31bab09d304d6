package manage

import (
	"slices"

	"example.com/sdlgen/fe/priority"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
)

// Value is what a PDU says of one basic service.
type Value struct {
	Service priority.BasicService
	priority.Levels
}

// Delivery says whether the users affected are told of a change, and are to acknowledge it.
type Delivery struct{ Deliver, Acknowledge bool }

// Result is the outcome of a definition. Those of a withdrawal have the same codes.
type Result = priority.DefinitionResult

// stored reports whether a result is one of those given for a change that was made.
func stored(result Result) bool { return result <= priority.DefinitionResultNotReached }

// AnyStored reports whether a change was made for any target.
func AnyStored(replies []Reply[Result]) bool {
	return slices.ContainsFunc(replies, func(r Reply[Result]) bool { return stored(r.Outcome) })
}

// Define activates or deactivates definitions, and has stored them when it returns.
//
// ref: PC 5.3.2.1, PPC 5.3.2.1
func (d *Desk) Define(request Request, activated bool, values []Value, delivery Delivery) []Reply[Result] {
	values, verdict := d.check(activated, values)
	return d.change(request, verdict, delivery, func(target ss.Identity, profile *priority.Profile) (Notice, Result) {
		notice, result := Notice{Activated: activated, Values: values}, priority.DefinitionResultAccepted
		if activated {
			notice.Values, result = d.allow(request.Sender, target, values)
			profile.Withdrawn = false // erratum: ppc-withdrawn
		}
		for _, value := range notice.Values {
			d.apply(profile, activated, value)
		}
		return notice, result
	})
}

// Withdraw takes the service away, its default included.
//
// erratum: ppc-withdrawn
func (d *Desk) Withdraw(request Request, delivery Delivery) []Reply[Result] {
	return d.change(request, priority.DefinitionResultAccepted, delivery, func(_ ss.Identity, profile *priority.Profile) (Notice, Result) {
		*profile = priority.Profile{Withdrawn: true}
		return Notice{}, priority.DefinitionResultAccepted
	})
}

// check judges the values of a definition, and gives them with "all basic
// services" first, so that a value for one service overrides it.
//
// erratum: priority-definition-checks
func (d *Desk) check(activated bool, values []Value) ([]Value, Result) {
	if len(values) > d.rules.MostValues {
		return nil, priority.DefinitionResultParametersNotValid
	}
	values = slices.SortedFunc(slices.Values(OrAllServices(values)), func(a, b Value) int { return int(a.Service - b.Service) })
	for i := range values {
		value, result := &values[i], priority.DefinitionResultAccepted
		switch {
		case value.Service < priority.BasicServiceAll || value.Service > priority.BasicServiceData,
			i > 0 && value.Service == values[i-1].Service:
			result = priority.DefinitionResultParametersNotValid
		case activated:
			value.Levels, result = d.rules.Check(value.Levels)
		default:
			value.Levels = priority.Levels{}
		}
		if result != priority.DefinitionResultAccepted {
			return nil, result
		}
	}
	return values, priority.DefinitionResultAccepted
}

// allow lowers the values to what the sender may define for the target.
//
// ref: PC 5.3.2.2, PPC 5.3.2.2
func (d *Desk) allow(sender runtime.PId, target ss.Identity, values []Value) ([]Value, Result) {
	if d.Ceiling == nil {
		return values, priority.DefinitionResultAccepted
	}
	user, _ := d.user(sender)
	ceiling := d.Ceiling(user, target)
	if ceiling < d.rules.Lowest {
		return nil, priority.DefinitionResultNotAuthorized
	}
	allowed := Map(values, func(v Value) Value {
		v.High, v.Low, v.NonMember.Value = min(v.High, ceiling), min(v.Low, ceiling), min(v.NonMember.Value, ceiling)
		return v
	})
	if slices.Equal(allowed, values) {
		return values, priority.DefinitionResultAccepted
	}
	return allowed, priority.DefinitionResultValuesChanged
}

// ref: PC 5.5.1#all, PPC 5.5.1#all
func (d *Desk) apply(profile *priority.Profile, activated bool, value Value) {
	set := func(slot *runtime.Optional[priority.Levels]) {
		levels := value.Levels
		if activated && d.rules.OperatorSetsNonMember {
			levels.NonMember = slot.Value.NonMember
		}
		*slot = runtime.Optional[priority.Levels]{Value: levels, Present: activated}
	}
	if value.Service != priority.BasicServiceData {
		set(&profile.Speech)
	}
	if value.Service != priority.BasicServiceSpeech {
		set(&profile.Data)
	}
}

// edit changes a copy of one target's profile, and says what its users would be told.
type edit func(target ss.Identity, profile *priority.Profile) (Notice, Result)

// change makes an edit to every target that the sender may manage, in one write
// to the store. verdict is what the request's own parameters deserve.
func (d *Desk) change(request Request, verdict Result, delivery Delivery, edit edit) []Reply[Result] {
	d.outbox = nil
	spans, ok := d.spans(request.Targets)
	if !ok {
		if len(request.Subscribers) > 0 && !d.authorized(request.Sender, request.Subscribers[0].In(d.Network)) {
			return sameReply(d, request, priority.DefinitionResultNotAuthorized)
		}
		return sameReply(d, request, priority.DefinitionResultParametersNotValid)
	}
	delivery.Acknowledge = delivery.Acknowledge && delivery.Deliver
	batch := batch{profiles: map[ss.Identity]priority.Profile{}}
	results := Map(spans, func(s span) Result {
		switch {
		case !d.authorized(request.Sender, s.first):
			return priority.DefinitionResultNotAuthorized
		case verdict != priority.DefinitionResultAccepted:
			return verdict
		case !s.known:
			return priority.DefinitionResultUnknownIdentity
		}
		return d.stage(&batch, s.first, delivery, edit)
	})
	if d.save(batch.profiles) {
		for _, change := range batch.changes {
			d.supersede(change)
		}
		d.outbox = batch.notices
	} else {
		for i, result := range results {
			if stored(result) {
				results[i] = priority.DefinitionResultFailed
			}
		}
	}
	return replies(d, request, spans, results)
}

// batch is the effect of a request, held back until it is stored.
type batch struct {
	profiles map[ss.Identity]priority.Profile
	changes  []Notice
	notices  []Notice // those of the changes that are to be delivered
}

// erratum: priority-not-reached
func (d *Desk) stage(batch *batch, target ss.Identity, delivery Delivery, edit edit) Result {
	profile, ok := d.load(target)
	if !ok {
		return priority.DefinitionResultFailed
	}
	notice, result := edit(target, &profile)
	if !stored(result) {
		return result
	}
	notice.To, notice.Acknowledge = target, delivery.Acknowledge
	batch.changes = append(batch.changes, notice)
	if delivery.Deliver {
		notice.users, notice.missed = d.locate(target)
		batch.notices = append(batch.notices, notice)
		if len(notice.missed) > 0 && result == priority.DefinitionResultAccepted {
			result = priority.DefinitionResultNotReached
		}
	}
	profile.Deliver, profile.Acknowledge = delivery.Deliver, delivery.Acknowledge
	profile.Undelivered = len(notice.missed) > 0 || delivery.Acknowledge && len(notice.users) > 0 || d.outlasts(notice)
	if !profile.Speech.Present && !profile.Data.Present {
		profile = priority.Profile{Withdrawn: profile.Withdrawn}
	}
	batch.profiles[target] = profile
	return result
}
