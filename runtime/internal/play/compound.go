package play

import (
	"fmt"
	"reflect"
	"slices"
	"strings"

	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/internal/yamlfile"
)

// isMap reports whether t is a model's map, which Go holds as a list of entries.
func isMap(t reflect.Type) bool {
	return t.PkgPath() == pidType.PkgPath() && strings.HasPrefix(t.Name(), "Map[")
}

// isChoice reports whether t is a model's choice, which Go holds as a struct of optionals.
func isChoice(t reflect.Type) bool {
	if t.Kind() != reflect.Struct || t.NumField() == 0 || !isOptional(t.Field(0).Type) {
		return false
	}
	_, ok := t.MethodByName("Which")
	return ok
}

// namesEntries reports whether node gives a map as key: value, rather than as a list or a pattern of one.
func namesEntries(node *yamlfile.Node, t reflect.Type) bool {
	if !isMap(t) || node.Kind != yamlfile.Map {
		return false
	}
	key := t.Elem().Field(0).Type
	return !scenariofile.IsMapPattern(node, key.Kind() == reflect.String || parsesText(key))
}

func (f filler) entries(node *yamlfile.Node, target reflect.Value, path string) {
	for _, pair := range node.Pairs {
		entry := reflect.New(target.Type().Elem()).Elem()
		f.value(pair.Key, entry.Field(0), "a key of "+path)
		f.value(pair.Value, entry.Field(1), path+"["+pair.Key.Text+"]")
		target.Set(reflect.Append(target, entry))
	}
}

func sortMap(target reflect.Value) { target.Addr().Interface().(interface{ Sort() }).Sort() }

// compareEntries wants just the keys that node names, in any order.
func (r *run) compareEntries(node *yamlfile.Node, got reflect.Value, path string) string {
	if got.Len() != len(node.Pairs) {
		return fmt.Sprintf("%s is %s, with %d keys and not %d", path, r.writer().value(got), got.Len(), len(node.Pairs))
	}
	left := make([]reflect.Value, got.Len())
	for n := range left {
		left[n] = got.Index(n)
	}
	for _, pair := range node.Pairs {
		at := slices.IndexFunc(left, func(entry reflect.Value) bool { return r.compare(pair.Key, entry.Field(0), path) == "" })
		if at < 0 {
			return fmt.Sprintf("%s is %s, without the key %s", path, r.writer().value(got), pair.Key.Text)
		}
		if difference := r.compare(pair.Value, left[at].Field(1), path+"["+pair.Key.Text+"]"); difference != "" {
			return difference
		}
		left = slices.Delete(left, at, at+1)
	}
	return ""
}

// choice reads the name of an alternative, or a map from that to its value.
func (f filler) choice(node *yamlfile.Node, target reflect.Value, path string) {
	fields := fieldsOf(target.Type())
	if node.Kind == yamlfile.Scalar && !node.IsNull() {
		held(node, target, path).Field(1).SetBool(true)
		return
	}
	f.fields(node, target, fields, path)
	chosen := slices.DeleteFunc(fields, func(each field) bool { return !target.FieldByIndex(each.index).Field(1).Bool() })
	if len(chosen) > 1 {
		failAt(node.Pos, "%s holds one alternative, not both %s and %s", path, chosen[0].name, chosen[1].name)
	}
}

// held gives the optional in which a choice keeps the alternative that node names.
func held(node *yamlfile.Node, choice reflect.Value, path string) reflect.Value {
	return choice.FieldByIndex(findField(node, fieldsOf(choice.Type()), path).index)
}

func (w writer) entries(value reflect.Value) string {
	var items []string
	for n := range min(value.Len(), longestList) {
		items = append(items, w.value(value.Index(n).Field(0))+": "+w.value(value.Index(n).Field(1)))
	}
	if value.Len() > longestList {
		items = append(items, fmt.Sprintf("and %d more", value.Len()-longestList))
	}
	return "{" + strings.Join(items, ", ") + "}"
}

// choice writes an alternative that has no value by its name alone.
func (w writer) choice(value reflect.Value) string {
	for _, f := range fieldsOf(value.Type()) {
		if inner := value.FieldByIndex(f.index); inner.Field(1).Bool() && inner.Field(0).Type() == reflect.TypeFor[struct{}]() {
			return f.name
		}
	}
	return "{" + w.fields(value) + "}"
}
