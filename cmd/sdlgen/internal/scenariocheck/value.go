package scenariocheck

import (
	"slices"
	"strings"

	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/internal/yamlfile"
	"example.com/sdlgen/runtime/bits"
	"example.com/sdlgen/sdl"
)

// signal accepts parameters that suit any signal of that name. A pattern is a
// value to compare with rather than to send.
func (c *checker) signal(wanted name, with *yamlfile.Node, pattern bool) {
	var first []scenariofile.Problem
	for _, signal := range find(c, wanted, "signal", c.signals) {
		trial := checker{catalog: c.catalog}
		if signal.Timer != nil && !pattern {
			trial.errorf(wanted.Pos, "%s is a timer; use wait to let it expire", wanted.Text)
		}
		if trial.fields(with, signal.Type.Fields, signal.Name, pattern); trial.problems == nil {
			return
		}
		if first == nil {
			first = trial.problems
		}
	}
	c.problems = append(c.problems, first...)
}

func (c *checker) fields(node *yamlfile.Node, fields []*sdl.Field, path string, pattern bool) {
	if node.IsNull() {
		return
	}
	if node.Kind != yamlfile.Map {
		c.errorf(node.Pos, "%s must be a map of name: value, not %s", path, node.Kind)
	}
	known := make([]string, len(fields))
	for n, field := range fields {
		known[n] = field.Name
	}
	for _, pair := range node.Pairs {
		if at, problem := scenariofile.FindField(path, pair.Key.Text, known); at < 0 {
			c.errorf(pair.Key.Pos, "%s", problem)
		} else {
			c.value(pair.Value, fields[at].Type, path+"."+known[at], pattern)
		}
	}
}

func (c *checker) value(node *yamlfile.Node, t *sdl.Type, path string, pattern bool) {
	if node.Kind == yamlfile.Empty {
		return
	}
	switch t.Kind {
	case sdl.KindNative:
	case sdl.KindOptional:
		if word := (name{Text: node.Text}); node.Quoted || !word.Is("absent") && !word.Is("null") && !(pattern && word.Is("present")) {
			c.value(node, t.Elem, path, pattern)
		}
	case sdl.KindList, sdl.KindArray:
		c.list(node, t, path, pattern)
	case sdl.KindBytes:
		c.bytes(node, path, pattern)
	case sdl.KindMap:
		c.entries(node, t, path, pattern)
	case sdl.KindChoice:
		c.choice(node, t, path, pattern)
	case sdl.KindStruct, sdl.KindSignal:
		// Hand-written Go may give a struct a text form.
		if node.Kind != yamlfile.Scalar {
			c.fields(node, t.Fields, path, pattern)
		}
	case sdl.KindAnySignal:
		if wanted, with, ok := scenariofile.SignalValue(node); !ok {
			c.errorf(node.Pos, "%s holds a signal; write {signal: NAME, with: {...}}", path)
		} else if wanted.Text != "" {
			c.signal(wanted, with, pattern)
		}
	default:
		if node.Kind != yamlfile.Scalar {
			c.errorf(node.Pos, "%s must be a single value, not %s", path, node.Kind)
		} else if pattern && c.isRange(node, t, path) {
			return
		} else if wanted := misfit(node.Text, t); wanted != "" {
			c.errorf(node.Pos, "%s must be %s, not %q", path, wanted, node.Text)
		}
	}
}

// misfit gives "", or else what the text should have been.
func misfit(text string, t *sdl.Type) string {
	number, notNumber := yamlfile.ParseInt(text)
	switch t.Kind {
	case sdl.KindBool:
		if _, ok := yamlfile.ParseBool(text); !ok {
			return "true or false"
		}
	case sdl.KindInt:
		if notNumber != nil {
			return "a whole number"
		}
	case sdl.KindReal:
		if _, err := parseReal(text); err != nil {
			return "a finite number"
		}
	case sdl.KindBits:
		if _, err := bits.Parse(text); err != nil {
			return "bits, as 0s and 1s"
		}
	case sdl.KindDuration:
		if _, err := yamlfile.ParseDuration(text); err != nil {
			return "a duration with a unit, such as 2s"
		}
	case sdl.KindEnum:
		if notNumber == nil && t.Open || slices.ContainsFunc(t.Values, func(value *sdl.EnumValue) bool {
			return name{Text: text}.IsIn(t.Name, value.Name) || notNumber == nil && int64(value.Code) == number
		}) {
			return ""
		}
		var known []string
		for _, value := range t.Values {
			known = append(known, value.Name)
		}
		return "one of " + strings.Join(known, ", ")
	}
	return ""
}
