package sdl

import (
	"slices"
	"strings"

	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/internal/yamlfile"
)

func (c *checker) declareConstants(d *document) {
	for _, pair := range c.namedEntries(d.node.Get("constants"), "the constants") {
		k := &Constant{Source: d.source.inherited(at(pair.Key)), Name: pair.Key.Name("a constant's name"), Package: c.pkg}
		k.Value = invalid(k.Pos)
		var written *node
		value := pair.Value
		if value.Kind == yamlfile.Map {
			details := c.keys(value, "a constant", constantKeys)
			k.Source = c.source(details, d.source)
			k.Pos = at(pair.Key)
			written, value = details.Get("type"), c.need(details, "value", "a constant")
		} else if before, after, found := strings.Cut(value.Text, "="); found && startsWithType(before, after) {
			typePart, valuePart := *value, *value
			typePart.Text, valuePart.Text = before, after
			valuePart.Pos.Column += len([]rune(before)) + 1
			written, value = &typePart, &valuePart
		}
		if slices.Contains(builtinValueNames, names.Key(k.Name)) {
			c.errorf(k.Pos, "%q is a built-in value, and cannot name a constant", k.Name)
		} else if c.declared.constants.declare(c, "constant", k.Name, k.Pos, k) {
			d.file.Constants = append(d.file.Constants, k)
			if c.unreadConstants == nil {
				c.unreadConstants = map[*Constant]func(){}
			}
			c.unreadConstants[k] = func() { c.readConstant(k, written, value) }
		}
	}
}

// startsWithType tells the = of "int = 3" from one in a comparison or a string.
func startsWithType(before, after string) bool {
	return !strings.ContainsAny(before, `"'“!`) && !strings.HasPrefix(after, "=") && !strings.HasSuffix(before, "<") && !strings.HasSuffix(before, ">")
}

func (c *checker) readConstant(k *Constant, written, value *node) {
	defer delete(c.unreadConstants, k)
	if value == nil {
		return
	}
	s := &scope{c: c}
	var e *Expr
	if written != nil {
		t := c.typeOf(written)
		typed := *s.value(value, t, k.Name)
		if e = &typed; e.Type != typeInvalid {
			e.Type = t
		}
	} else if e = s.infer(value, nil); e.Kind == ExprLiteral && e.Type.Kind == KindInt && !fitsNarrowInt(e.Int) {
		e = s.convert(e, typeInt64, k.Name)
	}
	if e.weight(largestType) > largestType {
		e = s.fail(k.Pos, "constant %q holds more than the limit of %d values", k.Name, largestType)
	}
	k.Value = e
}

// weight counts the parts of e, and stops once they are more than most.
func (e *Expr) weight(most int) int {
	if e == nil {
		return 0
	}
	weight := 1 + len(e.Text)/8
	for _, arg := range e.Args {
		if weight <= most {
			weight += arg.weight(most - weight)
		}
	}
	return weight
}

func (c *checker) defineConstants() {
	for _, k := range c.declared.constants.values {
		c.defineConstant(k)
	}
}

func (c *checker) defineConstant(k *Constant) {
	if read := c.unreadConstants[k]; read != nil {
		c.readLate(&k.Source, k.Name, read)
	}
}

// namedConstant gives nil if no constant has the name. With no position it only looks.
func (s *scope) namedConstant(name string, pos Position) *Expr {
	c := s.c
	if pos.Line == 0 {
		for _, f := range append([]*folder{c.folder}, c.uses...) {
			if k, ok := constantsOf(f).find(name); ok {
				c.defineConstant(k)
				return k.Value
			}
		}
		return nil
	}
	k, ok := visible(c, constantsOf, name, pos)
	if !ok {
		return nil
	}
	c.defineConstant(k)
	e := *k.Value
	e.Pos, e.Constant, e.Written = pos, k, nil
	return &e
}
