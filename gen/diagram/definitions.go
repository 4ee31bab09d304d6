package diagram

import (
	"fmt"
	"slices"

	"example.com/sdlgen/sdl"
)

// definitions gives the lines that explain the constants and syntypes which a text symbol names.
func definitions(graph *sdl.Graph, timers []*sdl.Timer, detail bool) []string {
	d := definer{seen: map[*sdl.Source]bool{}}
	if detail {
		for _, v := range slices.Concat(graph.Params, graph.Variables) {
			d.syntypes(v.Type)
			d.constants(v.Initial)
		}
	}
	for _, t := range timers {
		d.constants(t.After)
	}
	return d.lines
}

type definer struct {
	lines []string
	seen  map[*sdl.Source]bool
}

func (d *definer) isNew(source *sdl.Source) bool {
	known := d.seen[source]
	d.seen[source] = true
	return !known
}

func (d *definer) syntypes(t *sdl.Type) {
	if t == nil || !d.isNew(&t.Source) {
		return
	}
	d.syntypes(t.Key)
	d.syntypes(t.Elem)
	if t.Range != nil {
		d.constants(t.Range.Low, t.Range.High)
	}
	if t.Alias {
		d.lines = append(d.lines, fmt.Sprintf("syntype %s = %s;", t.Name, t.Definition()))
	}
}

func (d *definer) constants(all ...*sdl.Expr) {
	for _, e := range all {
		switch {
		case e == nil:
		case e.Constant == nil:
			d.constants(e.Written)
			d.constants(e.Args...)
		case d.isNew(&e.Constant.Source):
			d.constants(e.Constant.Value)
			d.lines = append(d.lines, fmt.Sprintf("synonym %s = %s;", e.Constant.Name, e.Constant.Value))
		}
	}
}
