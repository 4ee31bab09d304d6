package sdl

import (
	"cmp"
	"math"
	"slices"
	"strings"
)

// mostListed is how many gaps a message names.
const mostListed = 6

// span is a Range of an answer as numbers.
type span struct {
	low, high int64
	answer    *Answer
}

// checkCover reports answers that overlap, and values that no answer takes.
func (c *checker) checkCover(d *Decision, t *Type) {
	spans := spansOf(d, t)
	var covered []span
	for _, s := range spans {
		if n := len(covered); n > 0 && s.low <= covered[n-1].high {
			c.reportOverlap(t, covered[n-1], s)
			if s.high <= covered[n-1].high {
				continue
			}
		}
		covered = append(covered, s)
	}
	otherwise := slices.IndexFunc(d.Answers, func(a *Answer) bool { return a.Else })
	if otherwise >= 0 && t.Kind != KindBool {
		return
	}
	missing := c.gaps(d, t, covered)
	if len(missing) > mostListed {
		missing = append(missing[:mostListed], "and more")
	}
	if otherwise < 0 && len(missing) > 0 {
		c.errorf(d.Pos, "the answers leave a gap: none takes %s; add an answer or else", strings.Join(missing, ", "))
	} else if otherwise >= 0 && len(missing) == 0 {
		c.warnf(d.Answers[otherwise].Pos, "else is unreachable: the other answers take both true and false")
	}
}

// spansOf gives the ranges of all answers by their lower ends. Strings are numbered.
func spansOf(d *Decision, t *Type) (spans []span) {
	numbers := map[string]int64{}
	for _, answer := range d.Answers {
		for _, r := range answer.Ranges {
			s := span{math.MinInt64, math.MaxInt64, answer}
			if r.Low != nil {
				s.low = r.Low.Int
			}
			if r.High != nil {
				s.high = r.High.Int
			}
			if t.Kind == KindString {
				numbers[r.Low.Text] = cmp.Or(numbers[r.Low.Text], int64(len(numbers)+1))
				s.low, s.high = numbers[r.Low.Text], numbers[r.Low.Text]
			}
			spans = append(spans, s)
		}
	}
	slices.SortStableFunc(spans, func(a, b span) int { return cmp.Compare(a.low, b.low) })
	return spans
}

func (c *checker) reportOverlap(t *Type, a, b span) {
	shared := "the same string"
	if t.Kind != KindString {
		shared = c.spanText(t, b.low, min(a.high, b.high))
	}
	first, second := a.answer, b.answer
	if first == second {
		c.errorf(first.Pos, "answer %q overlaps itself: it takes %s twice", first.Text, shared)
		return
	}
	if first.Pos.compare(second.Pos) > 0 {
		first, second = second, first
	}
	c.errorf(second.Pos, "answers %q and %q overlap: both take %s", first.Text, second.Text, shared)
	c.also(first.Pos, "the other answer is here")
}

func (c *checker) spanText(t *Type, low, high int64) string {
	text := func(n int64) string {
		e := c.numberLiteral(t, n, Position{})
		if e.Value != nil {
			return e.Value.Name
		}
		return e.String()
	}
	low, high = max(low, lowestOf(t)), min(high, highestOf(t))
	switch {
	case low == high:
		return text(low)
	case low == lowestOf(t):
		return "<= " + text(high)
	case high == highestOf(t):
		return ">= " + text(low)
	}
	return text(low) + ".." + text(high)
}

// gaps describes the values that the spans leave out. Both ends of the spans rise.
func (c *checker) gaps(d *Decision, t *Type, covered []span) (missing []string) {
	switch t.Kind {
	case KindString:
		return []string{"the other strings"}
	case KindEnum:
		for _, v := range t.Values {
			i, _ := slices.BinarySearchFunc(covered, int64(v.Code), func(s span, code int64) int { return cmp.Compare(s.high, code) })
			isOwnElse := d.Informal != nil && d.Informal.OwnResult && v.Name == "else"
			if (i == len(covered) || covered[i].low > int64(v.Code)) && !isOwnElse {
				missing = append(missing, v.Name)
			}
			if len(missing) > mostListed {
				break
			}
		}
		if t.Open && len(missing) == 0 && len(c.gaps(d, typeInt, covered)) > 0 {
			missing = append(missing, "the codes that have no name")
		}
		return missing
	}
	next, last := domain(d, t, covered)
	for _, s := range covered {
		if s.low > next && next <= last {
			missing = append(missing, c.spanText(t, next, min(s.low-1, last)))
		}
		if s.high >= last {
			return missing
		}
		next = max(next, s.high+1)
	}
	return append(missing, c.spanText(t, next, last))
}

// domain gives the values that the answers must cover. Where the question can still
// have another, that is a fault when it runs.
func domain(d *Decision, t *Type, covered []span) (low, high int64) {
	e := d.Value
	switch {
	case t.Kind == KindBool:
		return 0, 1
	case e == nil && d.Informal.Result.Kind == KindInt && len(covered) > 0: // only the host knows its bounds
		return covered[0].low, covered[len(covered)-1].high
	case e == nil:
	case e.Kind == ExprNow, e.Kind == ExprCall && e.Op == "len":
		return 0, math.MaxInt64
	case e.Kind == ExprBinary && e.Args[1].Kind == ExprLiteral && e.Args[1].Int > 0 && e.Op == "%":
		return 0, e.Args[1].Int - 1
	case e.Kind == ExprBinary && e.Args[1].Kind == ExprLiteral && e.Args[1].Int > 0 && e.Op == "&":
		return 0, e.Args[1].Int
	case e.Kind == ExprRemaining:
		return 0, math.MaxInt64
	case e.Kind != ExprLiteral:
		low, high, _ = e.Bounds()
		return max(low, lowestOf(t)), min(high, highestOf(t))
	}
	return lowestOf(t), highestOf(t)
}
