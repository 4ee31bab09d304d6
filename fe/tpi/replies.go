package tpi

import (
	"sort"

	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
)

// targets are the identities that a request names.
type targets struct {
	isRange    bool
	identities []ss.Identity // all of a range; only its bounds if it is too wide or malformed
	places     []int         // of a list's identities among the request's parties
	refused    failure       // of the whole request
	nameless   bool          // some short number stands for nobody
}

func (t targets) place(i int) int {
	if t.isRange {
		return 0
	}
	return t.places[i]
}

// targets completes the identities and never spells out a range that it refuses.
//
// ref: TPI 5.2.2.1#meaning, SS 8.3.1, SS 8.4.1
func (j *job) targets(isRange bool, addresses []ss.Address) (t targets) {
	for place, address := range addresses {
		id, ok := address.Identity()
		if number, short := address.ShortNumber.Get(); short {
			if isRange {
				return targets{refused: rangeNotSupported}
			}
			if j.ShortNumber != nil {
				id, ok = j.ShortNumber(j.user, number)
			}
			t.nameless = t.nameless || !ok
		} else if !ok {
			t.refused = invalidContents
		}
		if ok {
			t.identities, t.places = append(t.identities, id.In(j.MNI)), append(t.places, place)
		}
	}
	size := len(addresses)
	if t.isRange = isRange && len(t.identities) == 2; t.isRange {
		size, _ = ss.RangeSize(t.identities[0], t.identities[1])
	}
	switch {
	case t.refused != succeeded || size == 0 || isRange != t.isRange:
		t.refused = invalidContents
	case size > j.maxIdentities():
		t.refused = rangeNotSupported
	case t.isRange:
		t.identities = consecutive(t.identities[0], size)
	}
	return t
}

// result is what those who share a reply have in common.
type result struct {
	failure failure
	state   ActivationState
}

type outcome struct {
	result
	identity ss.Identity
	name     ss.Name
}

func failed(why failure) outcome { return outcome{result: result{failure: why}} }

// portion is the part of a request that one reply repeats, and the result that it gives.
type portion struct {
	result
	first, last int
	concerned   []int                     // those from first to last who have the result
	mask        runtime.Optional[ss.Mask] // absent if all do
}

func newPortion(r result, first, last int, concerned []int) portion {
	p := portion{result: r, first: first, last: last, concerned: concerned}
	if size := last - first + 1; len(concerned) < size {
		p.mask = runtime.Some(make(ss.Mask, size))
		for _, i := range concerned {
			p.mask.Value[i-first] = true
		}
	}
	return p
}

// split makes one PDU for each result. It repeats all of the request where that fits,
// and otherwise makes several PDUs, each for as long a stretch of it as fits.
//
// ref: SS 8.3.2
// erratum: tpi-repeats-under-mask
func split(outcomes []outcome, build func(portion) bits.PDU) (pdus []runtime.Signal) {
	var order []result
	sharing := map[result][]int{}
	for i, o := range outcomes {
		if sharing[o.result] == nil {
			order = append(order, o.result)
		}
		sharing[o.result] = append(sharing[o.result], i)
	}
	for _, r := range order {
		rest := sharing[r]
		if whole := build(newPortion(r, 0, len(outcomes)-1, rest)); fits(whole) {
			pdus = append(pdus, whole)
			continue
		}
		for len(rest) > 0 {
			stretch := func(count int) bits.PDU { return build(newPortion(r, rest[0], rest[count-1], rest[:count])) }
			count := max(1, sort.Search(len(rest), func(n int) bool { return !fits(stretch(n + 1)) }))
			pdus, rest = append(pdus, stretch(count)), rest[count:]
		}
	}
	return pdus
}

// reply is a portion with the parties that name it.
type reply struct {
	portion
	isRange bool
	parties []ss.Party
}

// ref: TPI 4.3#short-numbers
// erratum: tpi-unknown-short-number
func (j *job) acknowledge(t targets, outcomes []outcome, build func(reply) bits.PDU) []runtime.Signal {
	named := func(p portion) bits.PDU {
		r := reply{portion: p, isRange: t.isRange}
		if t.isRange {
			r.parties = []ss.Party{j.party(t.identities[p.first]), j.party(t.identities[p.last])}
			return build(r)
		}
		for _, id := range t.identities[p.first : p.last+1] {
			r.parties = append(r.parties, j.party(id))
		}
		return build(r)
	}
	if t.refused != succeeded {
		return []runtime.Signal{named(portion{result: result{failure: t.refused}, last: len(t.identities) - 1})}
	}
	pdus := split(outcomes, named)
	if t.nameless {
		pdus = append(pdus, build(reply{portion: portion{result: result{failure: unknown}}}))
	}
	return pdus
}

// party gives an SSI alone only to a user who is at home here and registered here.
//
// ref: TPI 5.4.7.1.1#ssi, TPI 5.2.1.2#extension, TPI 5.2.1.4#extension, TPI 5.2.1.7#extension, TPI 5.2.1.9#extension
// erratum: tpi-reply-identities
func (j *job) party(id ss.Identity) ss.Party {
	if j.local && j.isHome(j.user) {
		id = id.Within(j.MNI)
	}
	return ss.PartyOf(id)
}
