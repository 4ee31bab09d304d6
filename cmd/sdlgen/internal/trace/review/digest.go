package review

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"slices"
	"strings"

	"example.com/sdlgen/cmd/sdlgen/internal/trace/modeltree"
	"example.com/sdlgen/cmd/sdlgen/internal/trace/requirements"
	"example.com/sdlgen/internal/citation"
	"example.com/sdlgen/internal/names"
)

// Digest stands for what a reviewer of an entry sees. Users keep it in their sign-offs,
// so the same files must give the same digest in every later release.
func (r *Review) Digest(entry *Row) requirements.Digest {
	if r.trees == nil {
		for _, pkg := range r.packages {
			r.trees = append(r.trees, modeltree.Of(pkg.Package))
		}
	}
	v := view{entry: entry}
	v.include(entry)
	var symbols, tests, summary []string
	for _, tree := range r.trees {
		symbols = append(symbols, v.seen(tree, false))
	}
	for _, row := range v.rows {
		d := row.disposal
		see := make([]string, len(row.See))
		for i, target := range row.See {
			see[i] = target.Citation()
		}
		summary = append(summary, fmt.Sprintf("%q", []string{
			row.Citation(), row.Level, oneLine(row.Summary), oneLine(d.Embedder), oneLine(d.NotApplicable), sum(see),
		})+oneLine(d.NotObtained))
		for _, e := range row.Errata {
			summary = append(summary, fmt.Sprintf("%q", []string{e.Name, oneLine(e.Trouble), oneLine(e.Decision)}))
		}
		for _, part := range row.Parts {
			if part.Content != "" {
				symbols = append(symbols, row.Citation()+" "+part.Content)
			}
		}
		for _, run := range row.Cited {
			tests = append(tests, row.Citation()+" "+run.Content)
		}
	}
	return requirements.Digest{Symbols: sum(symbols), Tests: sum(tests), Summary: sum(summary)}
}

// sum digests a set of texts.
func sum(texts []string) string {
	texts = slices.DeleteFunc(slices.Clone(texts), func(text string) bool { return text == "" })
	slices.Sort(texts)
	hash := sha256.Sum256(fmt.Appendf(nil, "%q", slices.Compact(texts)))
	return hex.EncodeToString(hash[:])[:requirements.DigestLength]
}

// view is an entry with its obligations, its subclauses, and all that these point to.
type view struct {
	entry *Row
	rows  []*Row
}

func (v *view) include(row *Row) {
	if slices.Contains(v.rows, row) {
		return
	}
	v.rows = append(v.rows, row)
	for _, other := range slices.Concat(row.obligations, row.See) {
		v.include(other)
	}
	if row.Obligation == "" && row.place.Kind == citation.Clause {
		for place, other := range row.standard.entries {
			if place.Kind == citation.Clause && strings.HasPrefix(place.Number, row.place.Number+".") {
				v.include(other)
			}
		}
	}
}

func (v *view) has(c citation.Citation) bool {
	return slices.ContainsFunc(v.rows, func(row *Row) bool {
		return row.place == c.Place && names.Equal(row.standard.Name, c.Standard) && (len(c.Obligations) == 0 || c.Obligations[0] == row.Obligation)
	})
}

// standAlone are the lists whose nodes are not seen merely because what holds them is.
var standAlone = []string{"States", "Transitions", "Start", "Connectors", "Procedures"}

// seen writes what is in view at and below a node, with the way to it. It is empty if nothing is.
func (v *view) seen(n *modeltree.Node, withParent bool) string {
	own, _ := v.cited(n)
	inView := withParent || len(own) > 0
	var below strings.Builder
	for _, list := range n.Lists {
		for _, child := range list.Nodes {
			along := inView
			if along && slices.Contains(standAlone, list.Name) {
				_, elsewhere := v.cited(child)
				along = !elsewhere
			}
			if text := v.seen(child, along); text != "" {
				fmt.Fprintf(&below, "%s[%s]", list.Name, text)
			}
		}
	}
	switch {
	case inView:
		return fmt.Sprintf("%s%q%q%q%s", n.Own(modeltree.Behaviour|modeltree.Words), own, n.Fact("origin").Exact, n.Fact("erratum").Exact, &below)
	case below.Len() == 0 || n.Kind == "package":
		return below.String()
	case n.Symbol != nil:
		return n.Own(modeltree.Behaviour) + below.String()
	}
	return n.Label() + below.String()
}

// cited gives a node's citations that are in view, and whether it has one that places it elsewhere.
// A figure shows what cites only prose, so only another figure does that for it.
func (v *view) cited(n *modeltree.Node) (own []string, elsewhere bool) {
	for _, ref := range n.Refs {
		if c, _ := citation.Parse(ref); v.has(c) {
			own = append(own, ref)
		} else if v.entry.place.Kind != citation.Figure || c.Place.Kind == citation.Figure {
			elsewhere = true
		}
	}
	return own, elsewhere
}
