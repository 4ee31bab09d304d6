package diagram

import (
	"cmp"
	"fmt"
	"slices"

	"example.com/sdlgen/sdl"
)

// node is what channels join in the diagram of a block: one of its instance sets, or a block in it.
type node struct {
	name, detail string
	shape        shape
	source       sdl.Source
}

// route is a channel as one diagram shows it. A nil end is the frame.
type route struct {
	name     string
	from, to *node
	delay    bool
	beyond   string // what lies outside the frame
	source   sdl.Source
	lists    []*sdl.SignalList
	signals  []*sdl.Signal
}

// blockView is what the diagram of one block shows.
type blockView struct {
	title  string
	block  *sdl.Block
	nodes  []*node
	routes []*route
	lists  []*sdl.SignalList
}

func blockViews(system *sdl.System) (views []*blockView) {
	var visit func(block *sdl.Block, title string)
	visit = func(block *sdl.Block, title string) {
		views = append(views, newBlockView(system, block, title))
		for _, inner := range block.Blocks {
			visit(inner, "Block "+inner.Name)
		}
	}
	visit(system.Block, "System "+system.Name)
	return views
}

func newBlockView(system *sdl.System, block *sdl.Block, title string) *blockView {
	v := &blockView{title: title, block: block}
	nodeOf := map[*sdl.InstanceSet]*node{}
	for _, set := range block.Sets {
		nodeOf[set] = &node{name: set.Name, detail: setDetail(set, system), shape: shapeProcess, source: set.Source}
		v.nodes = append(v.nodes, nodeOf[set])
	}
	for _, inner := range block.Blocks {
		n := &node{name: inner.Name, detail: fmt.Sprintf("(%d, )", inner.Count), shape: shapeBlock, source: inner.Source}
		v.nodes = append(v.nodes, n)
		for _, set := range setsIn(inner) {
			nodeOf[set] = n
		}
	}
	for _, channel := range system.Channels {
		r := route{name: channel.Name, from: nodeOf[channel.From], to: nodeOf[channel.To], source: channel.Source, delay: channel.Delay}
		switch {
		case r.from == r.to && (r.from == nil || r.from.shape == shapeBlock):
			continue
		case r.from == nil:
			r.beyond = "from " + setName(channel.From)
		case r.to == nil:
			r.beyond = "to " + setName(channel.To)
		}
		v.add(r, channel)
	}
	for _, r := range v.routes {
		v.nameLists(r)
	}
	return v
}

// add merges the channels of one name that have the same ends in this diagram.
func (v *blockView) add(r route, channel *sdl.Channel) {
	i := slices.IndexFunc(v.routes, func(o *route) bool {
		return o.name == r.name && o.from == r.from && o.to == r.to && o.beyond == r.beyond && o.delay == r.delay
	})
	if i < 0 {
		i, v.routes = len(v.routes), append(v.routes, &r)
	}
	merged := v.routes[i]
	merged.lists = withLists(merged.lists, channel.Lists...)
	for _, signal := range channel.Signals {
		if !slices.Contains(merged.signals, signal) {
			merged.signals = append(merged.signals, signal)
		}
	}
}

// nameLists leaves a route only the signals that are in none of its lists. Too many for a line become a list.
func (v *blockView) nameLists(r *route) {
	const mostNamed = 16
	r.signals = slices.DeleteFunc(r.signals, func(s *sdl.Signal) bool {
		return slices.ContainsFunc(r.lists, func(l *sdl.SignalList) bool { return slices.Contains(l.Signals, s) })
	})
	if len(r.signals) > mostNamed {
		i := slices.IndexFunc(v.lists, func(l *sdl.SignalList) bool { return slices.Equal(l.Signals, r.signals) })
		if i < 0 {
			i, v.lists = len(v.lists), append(v.lists, &sdl.SignalList{Name: fmt.Sprintf("%s #%d", r.name, len(v.lists)+1), Signals: r.signals})
		}
		r.lists, r.signals = append(r.lists, v.lists[i]), nil
	}
	v.lists = withLists(v.lists, r.lists...)
}

func withLists(lists []*sdl.SignalList, more ...*sdl.SignalList) []*sdl.SignalList {
	for _, l := range more {
		if !slices.ContainsFunc(lists, func(o *sdl.SignalList) bool { return o.Name == l.Name && slices.Equal(o.Signals, l.Signals) }) {
			lists = append(lists, l)
		}
	}
	return lists
}

func (v *blockView) listText() (text paragraph) {
	width := sheetRoom.x - 40
	for _, l := range v.lists {
		text = slices.Concat(text, channelFont.wrapWithin("signallist "+l.Name+" =", width), smallFont.wrapWithin(signalNames(l.Signals)+";", width))
	}
	return text
}

func setsIn(block *sdl.Block) []*sdl.InstanceSet {
	sets := slices.Clone(block.Sets)
	for _, inner := range block.Blocks {
		sets = append(sets, setsIn(inner)...)
	}
	return sets
}

func setName(set *sdl.InstanceSet) string {
	if set == nil {
		return "env"
	}
	return set.Name
}

// setDetail gives the numbers of instances as Z.100 writes them, and the process if the set has another name.
func setDetail(set *sdl.InstanceSet, system *sdl.System) string {
	most, process, gateway := "", set.Process.Name, ""
	if set.Max > 0 {
		most = fmt.Sprint(set.Max)
	}
	if set.Process.Package != system.Package {
		process = set.Process.Package.Name + "." + process
	}
	if process == set.Name {
		process = ""
	}
	if set.Gateway {
		gateway = "gateway"
	}
	return joinFilled("\n", joinFilled(" ", fmt.Sprintf("(%d, %s)", set.Initial, cmp.Or(most, " ")), prefixed(": ", process)), gateway)
}
