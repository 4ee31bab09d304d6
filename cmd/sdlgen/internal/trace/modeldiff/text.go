package modeldiff

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strings"

	"example.com/sdlgen/cmd/sdlgen/internal/finding"
	"example.com/sdlgen/cmd/sdlgen/internal/trace/markdown"
	"example.com/sdlgen/cmd/sdlgen/internal/trace/modeltree"
)

// Render gives the diff in a format: text, markdown or html.
func (d *Diff) Render(format string) ([]byte, error) {
	switch format {
	case "text":
		return d.text(), nil
	case "markdown":
		return d.markdown(), nil
	case "html":
		return d.html()
	}
	return nil, fmt.Errorf("unknown format %q", format)
}

// Verdict is one sentence on the whole.
func (d *Diff) Verdict() string {
	behaviour, others := d.Count()
	switch {
	case behaviour+others == 0:
		return "The models are the same."
	case behaviour == 0:
		return fmt.Sprintf("The behaviour is the same; %s in citations, wording or notes.", count(others, "change"))
	case others == 0:
		return count(behaviour, "change") + " in behaviour."
	}
	return fmt.Sprintf("%s in behaviour, and %d in citations, wording or notes only.", count(behaviour, "change"), others)
}

func count(n int, thing string) string {
	if n == 1 {
		return "1 " + thing
	}
	return fmt.Sprintf("%d %ss", n, thing)
}

// What names the node, and says how much came or went with it.
func (c *Change) What() string {
	n, inside := c.Node(), 0
	n.Walk(func(below *modeltree.Node) {
		if below != n && below.Symbol != nil {
			inside++
		}
	})
	if c.Verb == Changed || inside == 0 {
		return n.Label()
	}
	return fmt.Sprintf("%s, with %s", n.Label(), count(inside, "symbol"))
}

// Where gives the way to the node within its unit.
func (c *Change) Where() string {
	var places []string
	for _, place := range c.Places {
		places = append(places, strings.Join(place, " › "))
	}
	return strings.Join(slices.Compact(places), "; ")
}

// Details gives each edit or, of a declaration or row that came or went, what it says.
func (c *Change) Details() (details []string) {
	for _, e := range c.Edits {
		if e.Old == e.New {
			details = append(details, fmt.Sprintf("%s: %s (reads the same, but has another type or meaning)", e.Name, e.New))
		} else {
			details = append(details, fmt.Sprintf("%s: %s → %s", e.Name, cmp.Or(e.Old, "none"), cmp.Or(e.New, "none")))
		}
	}
	if n := c.Node(); (c.Verb == Added || c.Verb == Removed) && n.Symbol == nil {
		for _, f := range n.Facts {
			if f.Aspect == modeltree.Behaviour && f.Exact != "" && !slices.Contains([]string{"name", "field", "field name", "kind"}, f.Name) {
				details = append(details, f.Name+": "+f.Text)
			}
		}
	}
	return details
}

// At gives the place of a change in the new version, or else in the old.
func (d *Diff) At(c *Change) string {
	side, pos := d.New, c.Node().Pos
	if c.New == nil {
		side = d.Old
	}
	pos.File = side.Path(pos.File)
	return pos.String()
}

func (d *Diff) text() []byte {
	var out bytes.Buffer
	for _, u := range d.Units {
		for _, c := range u.Changes {
			fmt.Fprintf(&out, "%s: %s: %s %s\n", d.At(c), c.Aspects, c.Verb, c.What())
			if c.Node() != cmp.Or(u.New, u.Old) {
				fmt.Fprintf(&out, "\tin %s\n", strings.TrimSuffix(u.Title()+" › "+c.Where(), " › "))
			}
			for _, detail := range c.Details() {
				fmt.Fprintf(&out, "\t%s\n", detail)
			}
		}
	}
	var touched []string
	for _, clause := range d.Clauses() {
		touched = append(touched, fmt.Sprintf("%s (%s)", clause.Ref, clause.Aspects))
	}
	if len(touched) > 0 {
		fmt.Fprintf(&out, "Clauses touched: %s\n", strings.Join(touched, ", "))
	}
	fmt.Fprintln(&out, d.Verdict())
	lines := strings.Split(out.String(), "\n")
	for i, line := range lines {
		lines[i] = finding.Printable(line)
	}
	return []byte(strings.Join(lines, "\n"))
}

func (d *Diff) markdown() []byte {
	var out markdown.Page
	fmt.Fprintf(&out, "## Model changes from %s to %s\n\n%s\n", markdown.Text(d.Old.Name), markdown.Text(d.New.Name), d.Verdict())
	for i, clause := range d.Clauses() {
		if i == 0 {
			out.Header("Clause touched", "In its", "Where")
		}
		out.Row(clause.Ref, clause.Aspects.String(), strings.Join(clause.Units, "; "))
	}
	for _, u := range d.Units {
		fmt.Fprintf(&out, "\n### %s\n", markdown.Text(u.Title()))
		out.Header("Bears on", "Change", "Where", "Details", "Cites", "At")
		for _, c := range u.Changes {
			out.Row(c.Aspects.String(), string(c.Verb)+" "+c.What(), c.Where(), strings.Join(c.Details(), "; "), strings.Join(c.Refs(), ", "), d.At(c))
		}
	}
	return out.Bytes()
}
