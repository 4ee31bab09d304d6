package manage

import (
	"slices"

	"example.com/sdlgen/fe/priority"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
)

// Report is what an interrogation tells of one identity.
type Report struct {
	Result priority.InterrogationResult
	Delivery
	speech, data runtime.Optional[priority.Levels]
}

// Accepted reports whether the result is one that definitions follow.
func (r Report) Accepted() bool { return r.Result <= priority.InterrogationResultNotReached }

// AnyAccepted reports whether any reply holds definitions.
func AnyAccepted(replies []Reply[Report]) bool {
	return slices.ContainsFunc(replies, func(r Reply[Report]) bool { return r.Outcome.Accepted() })
}

// Values gives the definitions, as one for all basic services where they are alike.
func (r Report) Values() []Value {
	if r.speech.Present && r.speech == r.data {
		return []Value{{priority.BasicServiceAll, r.speech.Value}}
	}
	var values []Value
	if levels, defined := r.speech.Get(); defined {
		values = append(values, Value{priority.BasicServiceSpeech, levels})
	}
	if levels, defined := r.data.Get(); defined {
		values = append(values, Value{priority.BasicServiceData, levels})
	}
	return values
}

// Interrogate reports on each target that the sender manages, is, or belongs to.
//
// ref: PC 5.3.2.3, PPC 5.3.2.3
func (d *Desk) Interrogate(request Request) []Reply[Report] {
	spans, ok := d.spans(request.Targets)
	if !ok {
		return sameReply(d, request, Report{Result: priority.InterrogationResultParametersNotValid})
	}
	return replies(d, request, spans, Map(spans, func(s span) Report { return d.report(request.Sender, s) }))
}

func (d *Desk) report(sender runtime.PId, s span) Report {
	authorized := d.authorized(sender, s.first)
	switch {
	case !authorized && !(s.known && d.serves(sender, s.first)):
		return Report{Result: priority.InterrogationResultNotAuthorized}
	case !s.known:
		return Report{Result: priority.InterrogationResultUnknownIdentity}
	}
	profile, ok := d.load(s.first)
	switch {
	case !ok:
		return Report{Result: priority.InterrogationResultFailed}
	case !profile.Speech.Present && !profile.Data.Present:
		return Report{Result: priority.InterrogationResultNotDefined}
	}
	report := Report{Delivery: Delivery{profile.Deliver, profile.Acknowledge}, speech: profile.Speech, data: profile.Data}
	if profile.Undelivered {
		report.Result = priority.InterrogationResultNotReached // erratum: priority-accepted-results
	}
	if !authorized || d.rules.OperatorSetsNonMember {
		// ref: PPC table 35
		report.speech.Value.NonMember, report.data.Value.NonMember = runtime.Optional[int]{}, runtime.Optional[int]{}
	}
	return report
}

// serves reports whether target is the sender itself or one of its groups.
func (d *Desk) serves(sender runtime.PId, target ss.Identity) bool {
	user, ok := d.user(sender)
	return ok && (user == target || d.Directory.IsMember(user, target))
}
