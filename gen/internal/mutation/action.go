package mutation

import (
	"math"
	"slices"

	"example.com/sdlgen/gen/internal/marks"
	"example.com/sdlgen/sdl"
)

// stranger is the address that a wrong receiver has.
const stranger = math.MaxInt32 - 1

func just(actions ...sdl.Action) []sdl.Action { return actions }

// body gives actions with their mutants.
func (u *unit) body(actions []sdl.Action) (changed []sdl.Action) {
	overtakes := -1 // the mutant under which this output has been sent already
	for n, action := range actions {
		s := u.symbol(action.Drawn())
		sent := overtakes
		overtakes = -1
		if first, second := outputAt(actions, n), outputAt(actions, n+1); first != nil && second != nil && first.Text != second.Text {
			early := *second
			overtakes = s.add(first.Pos, "order", "sent after %s", second.Signals[0].Name)
			changed = append(changed, instead(overtakes, just(&early), nil))
		}
		action = u.action(s, action)
		if sent >= 0 {
			action = instead(sent, nil, just(action))
		}
		changed = append(changed, action)
	}
	return changed
}

func outputAt(actions []sdl.Action, n int) (output *sdl.Output) {
	if n < len(actions) {
		output, _ = actions[n].(*sdl.Output)
	}
	return output
}

func (u *unit) action(s *site, action sdl.Action) sdl.Action {
	switch a := action.(type) {
	case *sdl.Label, *sdl.Join:
		return action
	case *sdl.Decision:
		u.decision(s, a)
		return action
	case *sdl.NextState:
		return u.endIn(s, a, u.otherState(a))
	case *sdl.Stop:
		return u.endIn(s, a, u.plainState(nil, nil, nil))
	case *sdl.Return:
		if a.Value != nil {
			replace(u.Plan, &a.Value, s.value("result", a.Value))
		}
		return action
	}
	return instead(s.add(action.Drawn().Pos, "left out", "left out"), nil, just(u.operands(s, action)))
}

func (u *unit) endIn(s *site, end sdl.Action, wrong *sdl.State) sdl.Action {
	if wrong == nil {
		return end
	}
	other := &sdl.NextState{Symbol: *end.Drawn(), State: wrong}
	return instead(s.add(other.Pos, "next state", "goes to %s instead", wrong.Name), just(other), just(end))
}

// operands mutates what is inside a symbol that could be left out as a whole.
func (u *unit) operands(s *site, action sdl.Action) sdl.Action {
	switch a := action.(type) {
	case *sdl.Assign:
		replace(u.Plan, &a.Value, s.within(a.Value))
	case *sdl.Task:
		u.arguments(s, &a.With, nil)
		for _, assign := range a.Assigns {
			value := s.within(assign.Value)
			if len(a.Assigns) > 1 {
				value = either(s.add(assign.Pos, "assignment", "one assignment left out"), assign.Target, value)
			}
			replace(u.Plan, &assign.Value, value)
		}
	case *sdl.Output:
		return u.output(s, a)
	case *sdl.SetTimer:
		u.arguments(s, &a.With, nil)
		replace(u.Plan, &a.After, s.length(a.After))
	case *sdl.ResetTimer:
		u.arguments(s, &a.With, nil)
	case *sdl.Create:
		u.arguments(s, &a.With, nil)
	case *sdl.Call:
		u.arguments(s, &a.With, a.Procedure.Results())
	case *sdl.For:
		replace(u.Plan, &a.First, s.within(a.First))
		replace(u.Plan, &a.Last, s.within(a.Last))
		replace(u.Plan, &a.Body, u.body(a.Body))
	}
	return action
}

// arguments leaves alone those for parameters that are passed back, which must stay assignable.
func (u *unit) arguments(s *site, with *[]sdl.Argument, passedBack []*sdl.Variable) {
	changed := slices.Clone(*with)
	for n, argument := range changed {
		if !slices.ContainsFunc(passedBack, func(v *sdl.Variable) bool { return v.Name == argument.Name }) {
			changed[n].Value = s.value("parameter "+argument.Name, argument.Value)
		}
	}
	replace(u.Plan, with, changed)
}

func (s *site) length(after *sdl.Expr) *sdl.Expr {
	two := literal(typeInt, 2)
	longer, shorter := operation(after.Type, "*", after, two), operation(after.Type, "/", after, two)
	if after.Kind == sdl.ExprLiteral {
		if after.Int <= 0 {
			return s.value("length", after)
		}
		longer, shorter = literal(after.Type, min(after.Int, math.MaxInt64/2)*2), literal(after.Type, after.Int/2)
	}
	pos := s.source.Pos
	return either(s.add(pos, "longer", "twice as long"), longer, either(s.add(pos, "shorter", "half as long"), shorter, after))
}

func (u *unit) output(s *site, o *sdl.Output) sdl.Action {
	written := *o
	u.arguments(s, &o.With, nil)
	if o.To != nil {
		address := &sdl.Expr{Kind: sdl.ExprConvert, Type: o.To.Type, Args: []*sdl.Expr{literal(typeInt, stranger)}}
		replace(u.Plan, &o.To, either(s.add(o.To.Pos, "receiver", "sent to another receiver"), address, o.To))
	}
	if o.As != nil && o.As.Kind != sdl.ExprSelf {
		self := &sdl.Expr{Kind: sdl.ExprSelf, Type: o.As.Type}
		replace(u.Plan, &o.As, either(s.add(o.As.Pos, "as", "sent in its own name"), self, o.As))
	}
	action := sdl.Action(o)
	if via, ok := following(u.vias, o.Via); ok {
		other := written
		other.Via = via
		action = instead(s.add(o.Pos, "via", "sent via %s", via), just(&other), just(action))
	}
	if signal, ok := following(u.signals, o.Signals[0]); ok && !slices.Contains(o.Signals, signal) {
		other := sdl.Output{Symbol: o.Symbol, Signals: []*sdl.Signal{signal}, To: written.To, As: written.As, Via: o.Via}
		action = instead(s.add(o.Pos, "signal", "%s is sent instead", signal.Name), just(&other), just(action))
	}
	return action
}

// following gives the element after one of a list, or the first, if there is another.
func following[T comparable](list []T, one T) (next T, ok bool) {
	n := slices.Index(list, one)
	if n < 0 || len(list) < 2 {
		return next, false
	}
	return list[(n+1)%len(list)], true
}

func (u *unit) decision(s *site, d *sdl.Decision) {
	u.arguments(s, &d.With, nil)
	formal := d.Value != nil && marks.IsYesOrNo(d)
	switch value := d.Value; {
	case formal:
		inner := s.within
		if isEquality(value) {
			inner = s.below
		}
		swapped := s.add(d.Pos, "swapped", "the answers swapped")
		replace(u.Plan, &d.Value, either(swapped, operation(value.Type, "!", value), inner(value)))
	case value != nil && value.Type.Kind == sdl.KindInt && hasSpan(d):
		replace(u.Plan, &d.Value, either(s.add(d.Pos, "bounds", "the answers' bounds are one lower"),
			operation(value.Type, "+", value, literal(value.Type, 1)), s.within(value)))
	case value != nil && value.Type.Kind != sdl.KindAnySignal:
		replace(u.Plan, &d.Value, s.within(value))
	}
	var swaps [][2]int
	isFree := d.Value == nil && d.Informal == nil
	for n := 1; n < len(d.Answers) && !formal && !isFree; n++ {
		if !alike(d.Answers[n-1].Body, d.Answers[n].Body) {
			swaps = append(swaps, [2]int{n - 1, n})
		}
	}
	for _, answer := range d.Answers {
		replace(u.Plan, &answer.Body, u.body(answer.Body))
	}
	u.swap(s, d, swaps)
}

// swap has each answer of a pair join the head of the other, so that no body is written twice.
func (u *unit) swap(s *site, d *sdl.Decision, pairs [][2]int) {
	if len(pairs) == 0 {
		return
	}
	heads, jumps := make([]*sdl.Label, len(d.Answers)), make([][]sdl.Action, len(d.Answers))
	for _, pair := range pairs {
		number := s.add(d.Pos, "swapped", "the answers %s and %s swapped", d.Answers[pair[0]].Text, d.Answers[pair[1]].Text)
		for side, from := range pair {
			to := pair[1-side]
			if heads[to] == nil {
				heads[to] = u.newLabel()
			}
			jumps[from] = append(jumps[from], instead(number, just(&sdl.Join{Symbol: implied("join"), Label: heads[to]}), nil))
		}
	}
	for n, answer := range d.Answers {
		if heads[n] != nil {
			replace(u.Plan, &answer.Body, slices.Concat(jumps[n], just(heads[n]), answer.Body))
		}
	}
}

func hasSpan(d *sdl.Decision) bool {
	return slices.ContainsFunc(d.Answers, func(answer *sdl.Answer) bool {
		return slices.ContainsFunc(answer.Ranges, func(r sdl.Range) bool { return r.Low != r.High })
	})
}

// alike reports whether two bodies are plainly the same, so that swapping them would change nothing.
func alike(a, b []sdl.Action) bool {
	return slices.EqualFunc(a, b, func(x, y sdl.Action) bool {
		switch x.(type) {
		case *sdl.Decision, *sdl.For, *sdl.Task:
			return false
		}
		return x.Drawn().Kind == y.Drawn().Kind && x.Drawn().Text == y.Drawn().Text
	})
}
