package diagram

import (
	"math"
	"slices"
	"testing"

	"example.com/sdlgen/sdl"
)

// checkFlow reads the sheets as a person does. From the foot of each plain symbol it follows
// the lines, and connectors by their names, and must come to the symbol that the model has next.
func checkFlow(t *testing.T, process *sdl.Process, b book) {
	t.Helper()
	next := map[*sdl.Symbol]*sdl.Symbol{}
	var follow func(head *sdl.Symbol, body []sdl.Action, after *sdl.Symbol)
	follow = func(head *sdl.Symbol, body []sdl.Action, after *sdl.Symbol) {
		// A label lies beside the line, and is passed.
		for _, action := range slices.Backward(body) {
			switch a := action.(type) {
			case *sdl.Label:
				continue
			case *sdl.Decision:
				for _, answer := range a.Answers {
					follow(nil, answer.Body, after)
				}
			case *sdl.For:
				follow(nil, a.Body, &a.Symbol)
			case *sdl.NextState, *sdl.Join, *sdl.Stop, *sdl.Return:
			default:
				next[action.Drawn()] = after
			}
			after = action.Drawn()
		}
		if head != nil {
			next[head] = after
		}
	}
	for _, state := range process.Sheets {
		for _, transition := range state.Transitions {
			follow(nil, transition.Body, nil)
		}
	}
	follow(&process.Start.Symbol, process.Start.Body, nil)
	for _, l := range b.leaves {
		for _, e := range l.elements {
			if want := next[e.symbol]; want != nil {
				if got := b.reach(l, foot(e)); got != want {
					t.Errorf("%s: from %s the lines lead to %v, not to %s", b.title, e.symbol.Text, got, want.Text)
				}
			}
		}
	}
}

func foot(e element) point { return point{(e.box.left + e.box.right) / 2, e.box.bottom} }

func near(a, b point) bool { return math.Hypot(a.x-b.x, a.y-b.y) < slack }

func (b book) reach(l *leaf, at point) *sdl.Symbol {
walk:
	for range 1000 {
		for _, e := range l.elements {
			top := point{foot(e).x, e.box.top}
			switch {
			case e.shape == shapeFlow || e.shape == shapeText || e.shape == shapeReference || e.shape == shapeAnswer:
			case e.shape == shapeLoop && near(at, point{e.box.left, e.box.middle()}), near(at, top) && e.symbol != nil:
				return e.symbol
			case near(at, top) && e.shape == shapeConnector:
				if l, at = b.otherEnd(e); l == nil {
					return nil
				}
				continue walk
			}
		}
		for _, e := range l.elements {
			// A line is taken from its beginning, or from where another runs into it.
			if e.shape == shapeFlow && overlap(box{at.x - 0.1, at.y - 0.1, at.x + 0.1, at.y + 0.1}, e.box) {
				if end := (point{e.box.left + e.path[1].x, e.box.top + e.path[1].y}); !near(at, end) {
					at = end
					continue walk
				}
			}
		}
		break
	}
	return nil
}

// otherEnd gives where the line leaves the in-connector that has the same words.
func (b book) otherEnd(out element) (*leaf, point) {
	for _, l := range b.leaves {
		for _, e := range l.elements {
			if e.shape != shapeConnector || e.end != arriving || !slices.Equal(e.text, out.text) {
				continue
			}
			if slices.ContainsFunc(l.elements, func(line element) bool {
				return line.shape == shapeFlow && near(foot(e), point{line.box.left, line.box.top})
			}) {
				return l, foot(e)
			}
			return l, point{e.box.left, e.box.middle()}
		}
	}
	return nil, point{}
}
