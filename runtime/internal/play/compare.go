package play

import (
	"fmt"
	"reflect"
	"slices"
	"strconv"

	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/internal/yamlfile"
	"example.com/sdlgen/runtime"
)

// compareFields gives the first way in which a struct differs from the fields
// that node names, or "".
func (r *run) compareFields(node *yamlfile.Node, got reflect.Value, path string) string {
	fields := fieldsOf(got.Type())
	for _, pair := range pairsOf(node, path) {
		found := findField(pair.Key, fields, path)
		if difference := r.compare(pair.Value, got.FieldByIndex(found.index), path+"."+found.name); difference != "" {
			return difference
		}
	}
	return ""
}

func (r *run) compare(node *yamlfile.Node, got reflect.Value, path string) string {
	kind := got.Type()
	var same bool
	switch {
	case isOptional(kind):
		present, absent := got.Field(1).Bool(), saysAbsent(node, kind)
		if present && !absent && !says(node, "present", kind) {
			return r.compare(node, got.Field(0), path)
		}
		same = present != absent
	case kind == signalType:
		wanted, with := signalParts(node, path)
		if wanted.Text == "" || got.IsNil() {
			same = wanted.Text == "" && got.IsNil()
		} else if signal := got.Interface().(runtime.Signal); slices.Contains(r.catalog.signals(wanted), signal.SignalType()) {
			return r.compareFields(with, reflect.ValueOf(signal).Elem(), path)
		}
	case isRange(node, kind):
		same = inRange(node, got, path)
	case kind == pidType && node.Kind == yamlfile.Scalar:
		same = node.Text != "" && r.isParty(name{Text: node.Text, Pos: node.Pos}, runtime.PId(got.Uint()))
	case kind.Kind() == reflect.Pointer && !got.IsNil():
		return r.compare(node, got.Elem(), path)
	case kind.Kind() == reflect.Struct && node.Kind == yamlfile.Map:
		return r.compareFields(node, got, path)
	case isChoice(kind) && node.Kind == yamlfile.Scalar && !node.IsNull():
		same = held(node, got, path).Field(1).Bool()
	case namesEntries(node, kind):
		return r.compareEntries(node, got, path)
	case (kind.Kind() == reflect.Slice || kind.Kind() == reflect.Array) && !(parsesText(kind) && node.Kind == yamlfile.Scalar):
		return r.compareList(node, got, path)
	default:
		want := reflect.New(kind).Elem()
		r.fill(node, want, path)
		// A type with a text form of its own may hold one value in several ways.
		same = reflect.DeepEqual(want.Interface(), got.Interface()) ||
			kind.Kind() == reflect.Slice && want.Len() == 0 && got.Len() == 0 ||
			parsesText(kind) && kind.Kind() == reflect.Struct && r.writer().value(want) == r.writer().value(got)
	}
	if same {
		return ""
	}
	return fmt.Sprintf("%s is %s, not %s", path, r.writer().value(got), scenariofile.WriteNode(node))
}

func (r *run) compareList(node *yamlfile.Node, got reflect.Value, path string) string {
	at := func(n int) string { return path + "[" + strconv.Itoa(n) + "]" }
	if pattern, ok := listPattern(node, got.Type()); ok {
		if !pattern.Size.Holds(int64(got.Len())) {
			return fmt.Sprintf("%s has size %d, not %s", path, got.Len(), pattern.Size.Text)
		}
		for _, item := range pattern.Contains.List() {
			n := 0
			for n < got.Len() && r.compare(item, got.Index(n), at(n)) != "" {
				n++
			}
			if n == got.Len() {
				return fmt.Sprintf("%s is %s, without %s", path, r.writer().value(got), scenariofile.WriteNode(item))
			}
		}
		return ""
	}
	items := node.Entries()
	if len(items) != got.Len() {
		return fmt.Sprintf("%s has length %d, not %d", path, got.Len(), len(items))
	}
	for n, item := range items {
		if difference := r.compare(item, got.Index(n), at(n)); difference != "" {
			return difference
		}
	}
	return ""
}
