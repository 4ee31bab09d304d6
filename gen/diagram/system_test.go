package diagram

import (
	"strings"
	"testing"

	"example.com/sdlgen/sdl"
)

// checkSystem demands that each instance set and inner block is drawn in full once, and each route as one arrow.
func checkSystem(t *testing.T, system *sdl.System) book {
	t.Helper()
	b := systemBook(system, Options{})
	checkLeaves(t, b)
	nodes, arrows := 0, 0
	for _, l := range b.leaves {
		for _, e := range l.elements {
			if (e.shape == shapeProcess || e.shape == shapeBlock) && !e.standIn {
				nodes++
			}
			if e.arrow {
				arrows++
			}
		}
	}
	views, routes := blockViews(system), 0
	for _, view := range views {
		routes += len(view.routes)
	}
	if want := len(setsIn(system.Block)) + len(views) - 1; nodes != want || arrows != routes {
		t.Errorf("%s has %d of %d sets and blocks, and %d of %d channels", b.title, nodes, want, arrows, routes)
	}
	return b
}

const sink = "\n---\nsdl: 1\nprocess: P\nstart: {nextstate: S}\nstates: [{state: S, transitions: [{input: \"*\", do: [{nextstate: S}]}]}]"

func TestBlocksShowTheirChannels(t *testing.T) {
	system := load(t, `
sdl: 1
signals: [Go, Halt, Ask, {signallist: Orders, signals: [Go, Halt]}]
system: Works
instances: [{process: P, as: Boss, max: 1}]
blocks: [{block: Shop, count: 2, instances: [{process: P, as: Hand, initial: 3}, {process: P, as: Mate}],
  channels: [{channel: Chat, from: Hand, to: Mate, signals: [Ask]}]}]
channels:
  - {channel: In, from: env, to: Boss, signals: [Ask]}
  - {channel: Down, from: Boss, to: Hand, signals: [Orders, Ask]}`+sink).Systems[0]
	b := checkSystem(t, system)
	for i, want := range []string{
		"In|from env|[Ask]|→|Down|[(Orders), Ask]|→|Shop|(2, )|Boss|(1, 1) : P|signallist Orders =|Go, Halt;",
		"Down|from Boss|[(Orders), Ask]|→|Chat|[Ask]|→|Mate|(1, ) : P|Hand|(3, ) : P|signallist Orders =|Go, Halt;",
	} {
		var words []string
		arrow := ""
		for _, e := range b.leaves[i].elements {
			for _, l := range e.text {
				words = append(words, l.text)
			}
			if words, arrow = append(words, arrow), ""; e.arrow {
				arrow = map[bool]string{true: "→", false: "←"}[e.path[1].x > e.path[0].x]
			}
		}
		if got := joinFilled("|", words...); got != want {
			t.Errorf("sheet %d:\n got %s\nwant %s", i+1, got, want)
		}
	}
	if svg := SystemSVG(system, Options{}); !strings.Contains(svg, ">Block Shop<") || !strings.Contains(svg, ">Chat<") {
		t.Error("the whole picture lacks the block")
	}
}

func TestALargeSystemFitsItsSheets(t *testing.T) {
	sets := "[" + repeated(12, "N#") + "]"
	b := checkSystem(t, load(t, "sdl: 1\nsignals: ["+repeated(400, "Signal number #")+"]\nsystem: Mesh\ninstances: ["+repeated(13, "{process: P, as: N#}")+"]\n"+
		"channels: [{channel: All, from: "+sets+", to: "+sets+", signals: [Signal number 1]}, "+repeated(60, "{channel: C#, from: env, to: N0, signals: [Signal number #]}")+
		", {channel: Big, from: N3, to: env, signals: ["+repeated(400, "Signal number #")+"]}]"+sink).Systems[0])
	for n, l := range b.leaves {
		if l.scale != 1 {
			t.Errorf("sheet %d is shrunk", n+1)
		}
	}
}
