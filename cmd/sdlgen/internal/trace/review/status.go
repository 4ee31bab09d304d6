package review

import (
	"slices"
	"strings"

	"example.com/sdlgen/internal/citation"
)

// status works out a row's status, once.
func (b *builder) status(row *Row) Status {
	if row.Status != "" {
		return row.Status
	}
	if row.resolving {
		b.errorf(row.Pos, "see leads from %s back to itself", row.Citation())
		return Unaccounted
	}
	row.resolving = true
	for _, run := range row.Cited {
		if slices.ContainsFunc(row.Parts, func(p *Part) bool { return slices.Contains(p.RanBy, run) }) {
			row.Verifiers = append(row.Verifiers, run)
		}
	}
	for _, ref := range row.disposal.See {
		row.See = append(row.See, b.resolve(ref, row.standard)...)
	}
	row.Reason = row.disposal.Reason()
	row.Status = b.decide(row)
	return row.Status
}

func (b *builder) decide(row *Row) Status {
	switch {
	case len(row.obligations) > 0:
		row.standsFor = strongestLevel(row.obligations)
		return b.weakest(row.standsFor)
	case row.disposal.Embedder != "":
		return Embedder
	case row.disposal.NotApplicable != "":
		return NotApplicable
	case row.disposal.NotObtained != "":
		return NotObtained
	case len(row.Verifiers) > 0:
		return Verified
	case len(row.Parts) > 0:
		return Implemented
	case len(row.disposal.See) > 0:
		row.ThroughSee = true
		for _, target := range row.See {
			row.standsFor = append(row.standsFor, withSubclauses(target, row)...)
		}
		return b.weakest(row.standsFor)
	case row.Obligation == "" && row.place.Kind == citation.Clause:
		return NoObligation
	}
	return Unaccounted
}

// withSubclauses gives what a pointer to target means: for a bare heading, the
// clauses under it that have obligations, but for the one that points.
func withSubclauses(target, from *Row) []*Row {
	if !target.isBare() {
		return []*Row{target}
	}
	rows := slices.DeleteFunc(target.standard.sortedEntries(), func(r *Row) bool {
		return r.place.Kind != citation.Clause || !strings.HasPrefix(r.place.Number, target.place.Number+".") || r.isBare() || r.Entry == from.Entry
	})
	if len(rows) == 0 {
		return []*Row{target}
	}
	return rows
}

func (r *Row) isBare() bool {
	return r.Obligation == "" && r.place.Kind == citation.Clause && len(r.obligations) == 0 && len(r.Parts) == 0 && r.disposal.Open()
}

// strongestLevel keeps the shalls or, failing any, the shoulds: an option left out does not count against a clause.
func strongestLevel(obligations []*Row) []*Row {
	for _, level := range []string{"shall", "should"} {
		if rows := slices.DeleteFunc(slices.Clone(obligations), func(o *Row) bool { return o.Level != level }); len(rows) > 0 {
			return rows
		}
	}
	return obligations
}

// weakest gives the status of several rows as one. A typed status holds only if all have one.
func (b *builder) weakest(rows []*Row) Status {
	order := []Status{NoObligation, NotObtained, Unaccounted, Implemented, Verified, Embedder, NotApplicable}
	least := len(order)
	for _, row := range rows {
		least = min(least, slices.Index(order, b.status(row)))
	}
	if least == len(order) || order[least] == NoObligation || order[least] == NotObtained {
		return Unaccounted
	}
	return order[least]
}
