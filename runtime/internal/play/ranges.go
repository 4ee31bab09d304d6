package play

import (
	"cmp"
	"reflect"
	"strconv"
	"time"

	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/internal/yamlfile"
)

// isRange reports whether node is a range of numbers to compare a value of that type with.
func isRange(node *yamlfile.Node, kind reflect.Type) bool {
	value := reflect.New(kind).Elem()
	if !scenariofile.IsRange(node.Text) || kind == pidType || !value.CanInt() && !value.CanUint() && !value.CanFloat() {
		return false
	}
	return !parsesText(kind) || parseText(node.Text, value) != nil
}

func inRange(node *yamlfile.Node, got reflect.Value, path string) bool {
	switch {
	case got.Type() == durationType:
		return rangeOf(node, yamlfile.ParseDuration, path).Holds(time.Duration(got.Int()))
	case got.CanInt():
		return rangeOf(node, yamlfile.ParseInt, path).Holds(got.Int())
	case got.CanUint():
		return rangeOf(node, func(text string) (uint64, error) { return strconv.ParseUint(text, 0, 64) }, path).Holds(got.Uint())
	}
	return rangeOf(node, func(text string) (float64, error) { return strconv.ParseFloat(text, 64) }, path).Holds(got.Float())
}

func rangeOf[T cmp.Ordered](node *yamlfile.Node, parse func(string) (T, error), path string) scenariofile.Range[T] {
	numbers, err := scenariofile.ParseRange(node.Text, parse)
	if err != nil {
		failAt(node.Pos, "%s is no range for %s: %v", node.Text, path, err)
	}
	return numbers
}

// listPattern reads {contains: ITEMS, size: N}, where either may be left out.
func listPattern(node *yamlfile.Node, list reflect.Type) (pattern scenariofile.ListPattern, ok bool) {
	var fields []string
	item := list.Elem()
	if isOptional(item) {
		item = item.Field(0).Type
	}
	if item.Kind() == reflect.Struct {
		for _, f := range fieldsOf(item) {
			fields = append(fields, f.name)
		}
	}
	if pattern, ok = scenariofile.ListPatternOf(node, fields); pattern.Problem != "" {
		failAt(node.Pos, "%s", pattern.Problem)
	}
	return pattern, ok
}
