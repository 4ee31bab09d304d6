package modeldiff

import (
	"bytes"
	_ "embed"
	"html/template"
	"strings"

	"example.com/sdlgen/cmd/sdlgen/internal/trace/modeltree"
	"example.com/sdlgen/gen/diagram"
	"example.com/sdlgen/sdl"
)

//go:embed page.html
var page string

func (d *Diff) html() ([]byte, error) {
	parsed, err := template.New("").Funcs(template.FuncMap{"join": strings.Join, "drawings": d.drawings}).Parse(page)
	if err != nil {
		return nil, err
	}
	var out bytes.Buffer
	err = parsed.Execute(&out, d)
	return out.Bytes(), err
}

// drawing is one version of a process, as sheets.
type drawing struct {
	Side, Name     string
	Marked, Others []template.HTML
}

func (d *Diff) drawings(u *Unit) []drawing {
	if (u.Old == nil || u.Old.Process == nil) && (u.New == nil || u.New.Process == nil) {
		return nil
	}
	marks := u.marks()
	both := []drawing{{Side: "old", Name: d.Old.Name}, {Side: "new", Name: d.New.Name}}
	for i, n := range []*node{u.Old, u.New} {
		if n == nil || n.Process == nil {
			continue
		}
		for _, sheet := range diagram.Sheets(n.Process, diagram.Options{Detail: true, Marks: marks}) {
			// The drawing escapes users' words itself.
			if svg := template.HTML(sheet.SVG); strings.Contains(sheet.SVG, `class="`+markPrefix) {
				both[i].Marked = append(both[i].Marked, svg)
			} else {
				both[i].Others = append(both[i].Others, svg)
			}
		}
		if len(both[i].Marked) == 0 && len(both[i].Others) == 1 {
			both[i].Marked, both[i].Others = both[i].Others, nil
		}
	}
	return both
}

const markPrefix = "diff-"

var colours = map[string]string{
	string(Added): "#3fb950", string(Removed): "#f85149", string(Changed): "#f0a800", string(Moved): "#a371f7",
	"cited": "#79b8ff", "near": "#d0d7de",
}

// marks has the symbols of both versions. Where one came or went, the other version shows the symbol above it.
func (u *Unit) marks() map[*sdl.Symbol]diagram.Mark {
	marks := map[*sdl.Symbol]diagram.Mark{}
	mark := func(n *node, class, label string) {
		if n != nil && n.Symbol != nil && marks[n.Symbol].Class == "" {
			marks[n.Symbol] = diagram.Mark{Class: markPrefix + class, Colour: colours[class], Label: label}
		}
	}
	for _, c := range u.Changes {
		class, label := string(c.Verb), string(c.Verb)
		if c.Aspects&modeltree.Behaviour == 0 {
			class, label = "cited", c.Aspects.String()
		} else if c.Verb == Added {
			label = "new" // in a drawing, "added" is an origin
		}
		mark(c.Old, class, label)
		mark(c.New, class, label)
		if c.Verb == Added || c.Verb == Removed {
			c.Node().Walk(func(below *node) {
				if u.partners[below.Symbol] == nil {
					mark(below, class, "")
				}
			})
		}
	}
	for _, c := range u.Changes {
		if c.Verb == Added {
			mark(c.around.old, "near", "")
		} else if c.Verb == Removed {
			mark(c.around.new, "near", "")
		}
	}
	return marks
}
