package play

import (
	"cmp"
	"encoding"
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"time"

	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/internal/yamlfile"
	"example.com/sdlgen/runtime"
)

const (
	longestList = 24
	longestText = 400
	deepest     = 12
	// A chart leaves out the zero values of a struct that has more fields than this.
	fewFields = 3
)

// writer puts values as text, much as a scenario would write them.
type writer struct {
	parties *parties
	brief   bool // for a chart
	params  scenariofile.Filter
	given   []*yamlfile.Node // what steps say of this value
	asked   bool             // chart.params names it
	depth   int
}

func (r *run) writer() writer { return writer{parties: &r.parties} }

func (w writer) signal(signal runtime.Signal) string {
	if parameters := w.parameters(signal); parameters != "" {
		return signal.SignalType().Name + " (" + parameters + ")"
	}
	return signal.SignalType().Name
}

func (w writer) parameters(signal runtime.Signal) string {
	value := reflect.Indirect(reflect.ValueOf(signal))
	if value.Kind() != reflect.Struct {
		return ""
	}
	return w.fields(value)
}

func (w writer) fields(value reflect.Value) string {
	var parts []string
	fields := fieldsOf(value.Type())
	for _, f := range fields {
		inner, err := value.FieldByIndexErr(f.index)
		if err != nil {
			continue
		}
		part := w.within(func(node *yamlfile.Node) []*yamlfile.Node {
			if at := slices.IndexFunc(node.Pairs, func(pair yamlfile.Pair) bool { return names.Letters(pair.Key.Text) == names.Letters(f.name) }); at >= 0 {
				return []*yamlfile.Node{node.Pairs[at].Value}
			}
			return nil
		})
		shown := !w.brief || w.asked || part.given != nil ||
			(len(fields) <= fewFields || !inner.IsZero()) && (inner.Kind() != reflect.Slice || inner.Len() > 0)
		if w.params.Limited {
			// The fields of a chosen struct are all shown, but a signal inside is filtered afresh.
			shown, part.asked, part.params.Limited = w.params.Allows(f.name), true, holdsSignals(inner.Type())
		}
		if shown && !(isOptional(inner.Type()) && inner.IsZero()) {
			parts = append(parts, f.name+": "+part.value(inner))
		}
	}
	return strings.Join(parts, ", ")
}

// within gives the writer for a part of a value, of which pick finds what the steps say.
func (w writer) within(pick func(*yamlfile.Node) []*yamlfile.Node) writer {
	given := w.given
	w.given = nil
	for _, node := range given {
		w.given = append(w.given, pick(node)...)
	}
	return w
}

func holdsSignals(t reflect.Type) bool {
	return t == signalType || t.Kind() == reflect.Slice && t.Elem() == signalType
}

func (w writer) value(value reflect.Value) string {
	if w.depth++; w.depth > deepest {
		return "…"
	}
	kind := value.Type()
	switch {
	case kind == pidType:
		return w.parties.nameOf(runtime.PId(value.Uint()))
	case kind == durationType:
		return writeDuration(time.Duration(value.Int()))
	case isOptional(kind) && value.Field(1).Bool():
		return w.value(value.Field(0))
	case (kind.Kind() == reflect.Pointer || kind.Kind() == reflect.Interface) && value.IsNil():
		return "null"
	case isMap(kind):
		return w.entries(value)
	case isChoice(kind):
		return w.choice(value)
	case kind == signalType:
		w = w.within(func(node *yamlfile.Node) []*yamlfile.Node { return node.Get("with").Entries() })
		return w.signal(value.Interface().(runtime.Signal))
	}
	if text, ok := ownText(value); ok {
		return shorten(text)
	}
	switch kind.Kind() {
	case reflect.Pointer, reflect.Interface:
		return w.value(value.Elem())
	case reflect.String:
		return strconv.Quote(shorten(value.String()))
	case reflect.Struct:
		return "{" + w.fields(value) + "}"
	case reflect.Slice, reflect.Array:
		w = w.within(func(node *yamlfile.Node) []*yamlfile.Node { return cmp.Or(node.Get("contains"), node).Entries() })
		var items []string
		for n := range min(value.Len(), longestList) {
			items = append(items, w.value(value.Index(n)))
		}
		if value.Len() > longestList {
			items = append(items, fmt.Sprintf("and %d more", value.Len()-longestList))
		}
		return "[" + strings.Join(items, ", ") + "]"
	case reflect.Map:
		var pairs []string
		for key, item := range value.Seq2() {
			pairs = append(pairs, w.value(key)+": "+w.value(item))
		}
		slices.Sort(pairs)
		return "{" + shorten(strings.Join(pairs, ", ")) + "}"
	}
	return fmt.Sprint(value.Interface())
}

// ownText gives the text form that a value's type defines, if it defines one.
func ownText(value reflect.Value) (string, bool) {
	pointer := reflect.New(value.Type())
	pointer.Elem().Set(value)
	if marshaler, ok := pointer.Interface().(encoding.TextMarshaler); ok {
		if text, err := marshaler.MarshalText(); err == nil {
			return string(text), true
		}
	}
	if _, isSignal := pointer.Interface().(runtime.Signal); isSignal {
		return "", false
	}
	if stringer, ok := pointer.Interface().(fmt.Stringer); ok {
		return stringer.String(), true
	}
	return "", false
}

// writeDuration gives 1h rather than 1h0m0s.
func writeDuration(d time.Duration) string {
	return strings.NewReplacer("h0m0s", "h", "m0s", "m").Replace(d.String())
}

func shorten(text string) string {
	if len(text) <= longestText {
		return text
	}
	return strings.ToValidUTF8(text[:longestText], "") + "…"
}
