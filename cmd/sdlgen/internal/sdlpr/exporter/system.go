package exporter

import (
	"fmt"
	"slices"
	"strconv"

	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/syntax"
	"example.com/sdlgen/sdl"
)

// wiring holds the channels, signal routes and connections of each block, as lines.
type wiring map[*sdl.Block][]string

func (w *writer) system(s *sdl.System) {
	paths := map[*sdl.InstanceSet][]*sdl.Block{}
	var visit func(path []*sdl.Block)
	visit = func(path []*sdl.Block) {
		b := path[len(path)-1]
		for _, set := range b.Sets {
			paths[set] = path
		}
		for _, inner := range b.Blocks {
			visit(append(slices.Clip(path), inner))
		}
	}
	visit([]*sdl.Block{s.Block})
	wires, named := wiring{}, map[string]bool{}
	for i, c := range s.Channels {
		name := w.name(c.Name)
		if named[name] {
			name = w.own(c, c.Name)
			w.spellings[name] = c.Name
		}
		named[name] = true
		w.channel(s, c, name, i+1, paths, wires)
	}
	w.text.WriteString("\n")
	w.line("use %s;", w.name(w.titles[w.pkg]))
	w.cite(s.Source, sdl.Source{})
	w.block("system", s.Block, wires)
}

// channel cuts a channel at the border of each block that it crosses.
func (w *writer) channel(s *sdl.System, c *sdl.Channel, name string, order int, paths map[*sdl.InstanceSet][]*sdl.Block, wires wiring) {
	from, to := paths[c.From], paths[c.To]
	shared := 1
	for shared < min(len(from), len(to)) && from[shared] == to[shared] {
		shared++
	}
	owner := s.Block
	if shared > 1 {
		owner = from[shared-1]
	}
	signals := w.carried(c)
	// end names what a path leads to from within its block at some depth.
	end := func(set *sdl.InstanceSet, path []*sdl.Block, depth int) string {
		if set == nil {
			return "env"
		} else if depth < len(path) {
			return w.name(path[depth].Name)
		}
		return w.name(set.Name)
	}
	wire := func(b *sdl.Block, name, from, to string, delays bool) {
		path := fmt.Sprintf("from %s to %s with %s;", from, to, signals)
		switch {
		case b != s.Block && len(b.Blocks) == 0:
			wires[b] = append(wires[b], "signalroute "+name+" "+path)
		case delays:
			wires[b] = append(wires[b], "channel "+name+" "+path+" endchannel;")
		default:
			wires[b] = append(wires[b], "channel "+name+" nodelay "+path+" endchannel;")
		}
	}
	source := c.Source
	if source.Origin == sdl.OriginAdded && s.Origin != sdl.OriginAdded && source.Note == "" {
		source.Note = "Added with its block."
	}
	wires[owner] = append(append(wires[owner], marksOf(source, s.Source)...), syntax.WriteMark("order", strconv.Itoa(order)))
	if c.Delay {
		wires[owner] = append(wires[owner], syntax.WriteMark("delay", "true"))
	}
	wire(owner, name, end(c.From, from, shared), end(c.To, to, shared), c.Delay)
	for side, path := range [][]*sdl.Block{from, to} {
		for depth, outer := shared, name; depth < len(path); depth++ {
			type part struct {
				channel     *sdl.Channel
				side, depth int
			}
			b := path[depth]
			inner := w.own(part{c, side, depth}, c.Name+" in "+b.Name)
			if side == 0 {
				wire(b, inner, end(c.From, path, depth+1), "env", false)
			} else {
				wire(b, inner, "env", end(c.To, path, depth+1), false)
			}
			wires[b], outer = append(wires[b], "connect "+outer+" and "+inner+";"), inner
		}
	}
}

func (w *writer) carried(c *sdl.Channel) string {
	var items []string
	inList := map[*sdl.Signal]bool{}
	for _, list := range c.Lists {
		items = append(items, w.listName(list))
		for _, signal := range list.Signals {
			inList[signal] = true
		}
	}
	for _, signal := range c.Signals {
		if !inList[signal] {
			items = append(items, w.signalName(signal))
		}
	}
	return listed(items, func(item string) string { return item })
}

func (w *writer) block(keyword string, b *sdl.Block, wires wiring) {
	w.line("%s %s;", keyword, w.name(b.Name))
	w.indented(func() {
		for _, line := range wires[b] {
			w.line("%s", line)
		}
		for _, set := range b.Sets {
			w.cite(set.Source, b.Source)
			if w.markArguments(set.Pos, "the parameters of initial instances", set.With); set.Gateway {
				w.beyond(set.Pos, "that a set is a gateway", inComment)
				w.mark("gateway", "true")
			}
			most := ""
			if set.Max > 0 {
				most = " " + strconv.Itoa(set.Max)
			}
			w.line("process %s (%d,%s) : %s;", w.name(set.Name), set.Initial, most, w.visible("process", set.Process.Package, set.Process.Name))
		}
		for _, inner := range b.Blocks {
			if w.cite(inner.Source, b.Source); inner.Count != 1 {
				w.beyond(inner.Pos, "how many copies of a block there are", inComment)
				w.mark("count", strconv.Itoa(inner.Count))
			}
			w.block("block", inner, wires)
		}
	})
	w.line("end%s %s;", keyword, w.name(b.Name))
}
