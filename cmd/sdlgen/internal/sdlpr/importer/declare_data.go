package importer

import (
	"cmp"
	"math/big"
	"slices"

	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/syntax"
	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/yamlout"
	"example.com/sdlgen/sdl"
)

// hull gives the smallest range that holds all the others, and whether it holds no more than they do.
func (s *scope) hull(ranges []syntax.Range, of *sort) (low, high *value, exact bool) {
	type span struct{ low, high *value }
	var spans []span
	exact = true
	end := func(e *syntax.Expr, step int64) *value {
		if e == nil {
			return nil
		}
		v := s.constant(e, of)
		if of.kind == sdl.KindReal {
			exact = exact && step == 0
			return &v
		}
		n, fits := clamp64(new(big.Rat).Add(v.number, big.NewRat(step, 1)))
		if exact = exact && fits; step != 0 || !fits {
			v = whole(n)
		}
		return &v
	}
	for _, r := range ranges {
		switch last := len(spans) - 1; r.Op {
		case ":":
			spans = append(spans, span{end(r.Low, 0), end(r.High, 0)})
		case "=":
			spans = append(spans, span{end(r.Low, 0), end(r.Low, 0)})
		case "<", "<=":
			spans = append(spans, span{high: end(r.Low, int64(len(r.Op)-2))})
		case ">", ">=":
			spans = append(spans, span{low: end(r.Low, int64(2-len(r.Op)))})
		case "/=":
			spans, exact = append(spans, span{}), false
		default:
			if before := spans[last].low; before != nil && before.number.Cmp(end(r.Low, 0).number) == 0 {
				spans[last].low = end(r.Low, 1)
			} else {
				spans[last].high = end(r.Low, -1)
			}
		}
	}
	if s.openGEODE() && len(spans) == 2 && ranges[0].Op[0] == '>' && ranges[1].Op[0] == '<' { // OpenGEODE reads these as both
		return spans[0].low, spans[1].high, exact
	}
	slices.SortStableFunc(spans, func(a, b span) int {
		if a.low == nil || b.low == nil {
			return cmp.Compare(len(a.low.orEmpty()), len(b.low.orEmpty()))
		}
		return a.low.number.Cmp(b.low.number)
	})
	low, high = spans[0].low, spans[0].high
	for _, next := range spans[1:] {
		if high == nil {
			break
		}
		if next.low != nil && new(big.Rat).Sub(next.low.number, high.number).Cmp(big.NewRat(1, 1)) > 0 {
			exact = false
		}
		if next.high == nil || next.high.number.Cmp(high.number) > 0 {
			high = next.high
		}
	}
	return low, high, exact
}

func (v *value) orEmpty() string {
	if v == nil {
		return ""
	}
	return v.text
}

// constant gives a number or a Boolean that must be known now.
func (s *scope) constant(e *syntax.Expr, of *sort) value {
	v := s.typed(e, of)
	if v.number == nil {
		fail(e.Pos, "a constant number is needed here, and %s is none", v.text)
	}
	return v
}

func (s *scope) integer(e *syntax.Expr) int64 {
	v := s.constant(e, sortInt)
	n, fits := clamp64(v.number)
	if !fits || !v.number.IsInt() {
		fail(e.Pos, "a whole number of at most 64 bits is needed here, not %s", v.text)
	}
	return n
}

func (s *scope) declareSynonym(v *syntax.Variable) {
	enter(s, dataOf, "name", v.Name, s.addConstant(v, s.name, func() value {
		if v.Sort == nil {
			return s.expr(v.Value, nil)
		}
		t := s.declared(v)
		result := s.typed(v.Value, t)
		result.sort = t
		return result
	}))
}

func constantNames(out *output) namer { return out.constants }

// addConstant declares a constant of the package. A variable would hide one that was declared further in.
func (s *scope) addConstant(v *syntax.Variable, hint string, work func() value) *lazy[value] {
	name := s.claim(s.out.constants, v.Name.Text, cmp.Or(hint, "constant"), isBuiltInValue, func(key string) bool { return s.graph != nil && s.written[key] })
	l := &lazy[value]{name: v.Name, work: func() value {
		result := work()
		if !result.constant {
			fail(v.Pos, "the value of %q is not constant", v.Name.Text)
		}
		n := yamlout.Map()
		if v.Sort != nil {
			n.Put("type", yamlout.Text(s.spell(result.sort)))
			result.text = result.short()
		}
		n = detailed(n.Put("value", yamlout.Text(result.text)), "value", v.Remarks)
		s.out.entries = append(s.out.entries, entry{file: "types", section: "constants", name: name, node: n, remarks: v.Remarks})
		s.mends[n] = func(d sdl.Diagnostic) bool {
			if s.out.named[name] || !s.openGEODE() {
				return false
			}
			s.warn(v.Pos, "the constant %q is left out, as it is wrong and nothing uses it: %s", v.Name.Text, d.Message)
			s.out.entries = slices.DeleteFunc(s.out.entries, func(e entry) bool { return e.node == n })
			return true
		}
		return value{text: identifier(name), binds: operand, sort: result.sort, number: result.number, constant: true, name: name, home: s.out}
	}}
	s.later(func() { l.get(s.importer) })
	return l
}

// signal is a signal, a timer or a list of signals.
type signal struct {
	name    string
	home    *output // nil for a timer
	sort    *sort   // of its parameters
	members *lazy[[]*signal]
	calls   *procedure // the exported procedure that it asks for
	reply   *signal
}

func (s *scope) newSignal(d *syntax.Signal, name string, home *output, n *yamlout.Node) *signal {
	result := &signal{name: name, home: home, sort: &sort{kind: sdl.KindSignal, name: name, home: s.out}}
	result.sort.signal = result
	result.sort.fields = &lazy[[]*field]{name: d.Name, work: func() []*field {
		params := yamlout.Map().Inline()
		fields := s.fieldList(result.sort, d.Params, params)
		n.PutFilled("params", params)
		return fields
	}}
	s.later(func() { s.fieldsOf(result.sort) })
	return result
}

func (s *scope) addSignal(d *syntax.Signal) *signal {
	name := s.claim(s.out.signals, d.Name.Text, s.name)
	n := annotate(yamlout.Map("signal", name), d.Remarks)
	s.out.add("signals", "signals", n, d.Remarks)
	return s.newSignal(d, name, s.out, n)
}

func (s *scope) declareSignal(d *syntax.Signal) {
	enter(s, signalsOf, "signal", d.Name, s.addSignal(d))
}

func (s *scope) declareSignalList(d *syntax.SignalList) {
	list := &signal{name: s.claim(s.out.signals, d.Name.Text, s.name), home: s.out}
	list.members = &lazy[[]*signal]{name: d.Name, work: func() []*signal {
		members := s.expand(d.Signals)
		if !slices.ContainsFunc(members, func(member *signal) bool { return member.home == nil }) {
			n := annotate(yamlout.Map("signallist", list.name), d.Remarks)
			s.out.add("signals", "signals", n.Put("signals", yamlout.Texts(s.signalTexts(d.Signals)...)), d.Remarks)
		} else {
			list.home = nil // the package cannot name a timer, so each use spells it out
		}
		return members
	}}
	enter(s, signalsOf, "signal", d.Name, list)
	s.later(func() { list.members.get(s.importer) })
}

func (s *scope) signalOrList(name syntax.Name) *signal {
	found := find(s, signalsOf, name)
	if found == nil {
		fail(name.Pos, "unknown signal %q; if the system declares it in another file, import that too", name.Text)
	}
	return found
}

func (s *scope) signalNamed(name syntax.Name) *signal {
	found := s.signalOrList(name)
	if found.members != nil {
		fail(name.Pos, "%q is a list of signals, and one signal is needed here", name.Text)
	}
	return found
}

// expand gives the signals that some names stand for, each once.
func (s *scope) expand(list []syntax.Name) (all []*signal) {
	seen := map[*signal]bool{}
	for _, name := range list {
		if s.isDeselected(name) {
			continue
		}
		members := []*signal{s.signalOrList(name)}
		if members[0].members != nil {
			members = members[0].members.get(s.importer)
		}
		s.spend(name.Pos, len(members)/4)
		for _, member := range members {
			if !seen[member] {
				seen[member], all = true, append(all, member)
			}
		}
	}
	return all
}

func (s *scope) signalText(signal *signal) string {
	return s.qualified(signal.home, signal.name, signalNames, asIs)
}

func (s *scope) signalTexts(list []syntax.Name) (texts []string) {
	for _, name := range list {
		if s.isDeselected(name) {
			continue
		}
		members := s.expand([]syntax.Name{name})
		if found := s.signalOrList(name); found.home != nil {
			members = []*signal{found}
		}
		for _, member := range members {
			texts = append(texts, s.signalText(member))
		}
	}
	return texts
}
