package scenariocheck

import (
	"errors"
	"math"
	"strconv"

	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/internal/yamlfile"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/sdl"
)

func (c *checker) list(node *yamlfile.Node, t *sdl.Type, path string, pattern bool) {
	items := node
	if pattern {
		items = c.listPattern(node, t.Elem)
	}
	if count := len(items.Entries()); t.Kind == sdl.KindArray && items == node && count != t.Length {
		c.errorf(node.Pos, "%s must have %d items, not %d", path, t.Length, count)
	}
	for _, item := range items.Entries() {
		c.value(item, t.Elem, path, pattern)
	}
}

// bytes takes hexadecimal digits, or a list of numbers.
func (c *checker) bytes(node *yamlfile.Node, path string, pattern bool) {
	if node.Kind == yamlfile.Scalar {
		if err := new(runtime.Bytes).UnmarshalText([]byte(node.Text)); err != nil {
			c.errorf(node.Pos, "%s: %v", path, err)
		}
		return
	}
	c.list(node, &sdl.Type{Kind: sdl.KindList, Elem: &sdl.Type{Kind: sdl.KindInt}}, path, pattern)
	for _, item := range node.List() {
		if octet, err := yamlfile.ParseInt(item.Text); err == nil && (octet < 0 || octet > math.MaxUint8) {
			c.errorf(item.Pos, "%s holds bytes, from 0 to 255, not %d", path, octet)
		}
	}
}

// entries takes key: value, or a list of {key, value}.
func (c *checker) entries(node *yamlfile.Node, t *sdl.Type, path string, pattern bool) {
	if node.Kind != yamlfile.Map || scenariofile.IsMapPattern(node, t.Key.Kind == sdl.KindString || t.Key.Kind == sdl.KindEnum) {
		entry := &sdl.Type{Kind: sdl.KindStruct, Fields: []*sdl.Field{{Name: "key", Type: t.Key}, {Name: "value", Type: t.Elem}}}
		c.list(node, &sdl.Type{Kind: sdl.KindList, Elem: entry}, path, pattern)
		return
	}
	for _, pair := range node.Pairs {
		c.value(pair.Key, t.Key, "a key of "+path, pattern)
		c.value(pair.Value, t.Elem, path+"["+pair.Key.Text+"]", pattern)
	}
}

// choice takes the name of an alternative, or a map from that to its value.
func (c *checker) choice(node *yamlfile.Node, t *sdl.Type, path string, pattern bool) {
	if node.Kind == yamlfile.Scalar && !node.IsNull() {
		node = &yamlfile.Node{Kind: yamlfile.Map, Pos: node.Pos, Pairs: []yamlfile.Pair{{Key: node, Value: &yamlfile.Node{Kind: yamlfile.Empty}}}}
	}
	alternatives := make([]*sdl.Field, len(t.Fields))
	for n, field := range t.Fields {
		alternatives[n] = &sdl.Field{Name: field.Name, Type: &sdl.Type{Kind: sdl.KindOptional, Elem: field.Type}}
	}
	if c.fields(node, alternatives, path, pattern); !pattern && len(node.Pairs) > 1 {
		c.errorf(node.Pos, "%s holds one alternative, not both %s and %s", path, node.Pairs[0].Key.Text, node.Pairs[1].Key.Text)
	}
}

func parseReal(text string) (float64, error) {
	number, err := strconv.ParseFloat(text, 64)
	if err != nil || math.IsInf(number, 0) || math.IsNaN(number) {
		return 0, errors.New(strconv.Quote(text) + " is no finite number")
	}
	return number, nil
}
