package manage

import (
	"slices"

	"example.com/sdlgen/fe/ss"
)

// longestList is the most identities that a range type counts (SS table 8).
const longestList = 14

// Targets are the identities of a PDU: a list, or the two bounds of a range.
type Targets struct {
	Range       bool
	Subscribers []ss.Identity
}

// Reply is one acknowledgement: an outcome, and the identities that have it.
type Reply[Outcome comparable] struct {
	Targets
	Outcome Outcome
}

// span is one subscriber of this SwMI, or a run of identities that are none.
type span struct {
	first, last ss.Identity
	known       bool
}

func (s span) size() int { return int(s.last-s.first) + 1 }

// spans divides the targets up. The work grows with the subscribers in a range,
// never with its width. It reports false for targets that are malformed or too many.
//
// ref: PC 5.5.6#inclusive, PPC 5.5.6#inclusive
// erratum: priority-wide-ranges
func (d *Desk) spans(targets Targets) ([]span, bool) {
	ids := Map(targets.Subscribers, func(id ss.Identity) ss.Identity { return id.In(d.Network) })
	if targets.Range {
		if len(ids) != 2 {
			return nil, false
		}
		return d.rangeSpans(ids[0], ids[1])
	}
	var spans []span
	for i, id := range ids {
		if !slices.Contains(ids[:i], id) {
			_, known := d.Directory.Subscriber(id)
			spans = append(spans, span{id, id, known && d.isHome(id)})
		}
	}
	return spans, len(ids) > 0 && len(ids) <= longestList
}

func (d *Desk) rangeSpans(first, last ss.Identity) ([]span, bool) {
	if _, err := ss.RangeSize(first, last); err != nil {
		return nil, false
	}
	var spans []span
	next, subscribers := first, 0
	if d.isHome(first) {
		for id := range d.Directory.Between(first, last) {
			if subscribers++; subscribers > d.MaxSubscribers {
				return nil, false
			}
			if id > next {
				spans = append(spans, span{next, id - 1, false})
			}
			spans, next = append(spans, span{id, id, true}), id+1
		}
	}
	if next <= last {
		spans = append(spans, span{next, last, false})
	}
	return spans, true
}

func (d *Desk) isHome(id ss.Identity) bool { return id.Within(d.Network) != id }

// replies gives one reply for each outcome, or more where its identities fit
// neither one list nor one range. outcomes[i] is that of spans[i].
//
// ref: SS 8.3.2
func replies[Outcome comparable](d *Desk, request Request, spans []span, outcomes []Outcome) []Reply[Outcome] {
	var order []Outcome
	runs := map[Outcome][]span{}
	for i, s := range spans {
		own := runs[outcomes[i]]
		switch n := len(own); {
		case n == 0:
			order = append(order, outcomes[i])
		case request.Range && own[n-1].last+1 == s.first:
			own[n-1].last = s.last
			continue
		}
		runs[outcomes[i]] = append(own, s)
	}
	if len(order) == 1 {
		return sameReply(d, request, order[0])
	}
	form := d.form(request)
	var all []Reply[Outcome]
	for _, outcome := range order {
		for _, targets := range pack(runs[outcome]) {
			all = append(all, Reply[Outcome]{Targets{targets.Range, Map(targets.Subscribers, form)}, outcome})
		}
	}
	return all
}

// sameReply answers all of a request alike, naming its targets as it did.
func sameReply[Outcome comparable](d *Desk, request Request, outcome Outcome) []Reply[Outcome] {
	return []Reply[Outcome]{{Targets{request.Range, Map(request.Subscribers, d.form(request))}, outcome}}
}

func pack(runs []span) []Targets {
	var packed []Targets
	var listed []ss.Identity
	for _, run := range runs {
		if run.size() > longestList || len(runs) == 1 && run.size() > 1 {
			packed = append(packed, Targets{true, []ss.Identity{run.first, run.last}})
			continue
		}
		for id := run.first; id <= run.last; id++ {
			listed = append(listed, id)
		}
	}
	for list := range slices.Chunk(listed, longestList) {
		packed = append(packed, Targets{false, list})
	}
	return packed
}

// form says how a reply writes identities: short only to a radio here that wrote them so.
//
// ref: SS 8.4.1
func (d *Desk) form(request Request) func(ss.Identity) ss.Identity {
	user, _ := d.user(request.Sender)
	subscriber, known := d.Directory.Subscriber(user)
	wroteFull := slices.ContainsFunc(request.Subscribers, func(id ss.Identity) bool { return id > ss.MaxSSI })
	if wroteFull || known && subscriber.At != d.Network {
		return func(id ss.Identity) ss.Identity { return id.In(d.Network) }
	}
	return func(id ss.Identity) ss.Identity { return id.Within(d.Network) }
}
