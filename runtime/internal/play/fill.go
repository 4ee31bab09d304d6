package play

import (
	"encoding"
	"math"
	"reflect"
	"regexp"
	"strconv"
	"strings"
	"time"

	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/internal/yamlfile"
	"example.com/sdlgen/runtime"
)

var (
	pidType      = reflect.TypeFor[runtime.PId]()
	signalType   = reflect.TypeFor[runtime.Signal]()
	durationType = reflect.TypeFor[time.Duration]()
)

func isOptional(t reflect.Type) bool {
	return t.PkgPath() == pidType.PkgPath() && strings.HasPrefix(t.Name(), "Optional[")
}

func parsesText(t reflect.Type) bool {
	return reflect.PointerTo(t).Implements(reflect.TypeFor[encoding.TextUnmarshaler]())
}

// field is a field of a struct, under the name that scenarios use.
type field struct {
	name  string
	index []int
}

func fieldsOf(t reflect.Type) []field {
	var fields []field
	for _, f := range reflect.VisibleFields(t) {
		if !f.IsExported() || f.Anonymous && f.Type.Kind() == reflect.Struct {
			continue
		}
		name, _, _ := strings.Cut(f.Tag.Get("json"), ",")
		if declared := f.Tag.Get("sdl"); declared != "" {
			name = declared
		} else if name == "" || name == "-" {
			name = f.Name
		}
		fields = append(fields, field{name, f.Index})
	}
	return fields
}

var wordStart = regexp.MustCompile(`([\p{Ll}\d])(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll}{2})`)

// keysOf gives the fields that YAML can fill, and spells one that has only its Go name as a key: MaxCalls is max_calls.
func keysOf(t reflect.Type) (keys []field) {
	for _, f := range fieldsOf(t) {
		declared := t.FieldByIndex(f.index)
		if kind := declared.Type.Kind(); kind == reflect.Func || kind == reflect.Chan || kind == reflect.Interface && declared.Type != signalType {
			continue
		}
		if f.name == declared.Name {
			f.name = strings.ToLower(wordStart.ReplaceAllString(f.name, "${1}${3}_${2}${4}"))
		}
		keys = append(keys, f)
	}
	return keys
}

func findField(key *yamlfile.Node, fields []field, owner string) field {
	known := make([]string, len(fields))
	for n, f := range fields {
		known[n] = f.name
	}
	at, problem := scenariofile.FindField(owner, key.Text, known)
	if at < 0 {
		failAt(key.Pos, "%s", problem)
	}
	return fields[at]
}

func pairsOf(node *yamlfile.Node, path string) []yamlfile.Pair {
	if node.IsNull() {
		return nil
	}
	if node.Kind != yamlfile.Map {
		failAt(node.Pos, "%s must be a map of name: value, not %s", path, scenariofile.WriteNode(node))
	}
	return node.Pairs
}

// filler reads YAML text into Go values. A path names the value in messages.
type filler struct {
	*run
	pattern bool // the text is something to compare with, and is read only to find slips in it
	config  bool // the structs are hand-written, so messages give their fields as keys
}

func (r *run) fill(node *yamlfile.Node, target reflect.Value, path string) {
	filler{run: r}.value(node, target, path)
}

func (f filler) signal(with *yamlfile.Node, signal runtime.Signal) {
	target := reflect.ValueOf(signal).Elem()
	f.fields(with, target, fieldsOf(target.Type()), signal.SignalType().Name)
}

func (f filler) fields(node *yamlfile.Node, target reflect.Value, fields []field, path string) {
	for _, pair := range pairsOf(node, path) {
		found := findField(pair.Key, fields, path)
		f.value(pair.Value, target.FieldByIndex(found.index), path+"."+found.name)
	}
}

func (f filler) value(node *yamlfile.Node, target reflect.Value, path string) {
	kind := target.Type()
	switch {
	case node.Kind == yamlfile.Empty && kind.Kind() != reflect.Pointer:
	case isOptional(kind):
		if !saysAbsent(node, kind) && !(f.pattern && says(node, "present", kind)) {
			f.value(node, target.Field(0), path)
			target.Field(1).SetBool(true)
		}
	case f.pattern && isRange(node, kind):
		inRange(node, target, path)
	case parsesText(kind) && node.Kind == yamlfile.Scalar:
		if err := parseText(node.Text, target); err != nil {
			failAt(node.Pos, "%s: %v", path, err)
		}
	case kind == signalType:
		if wanted, with := signalParts(node, path); wanted.Text != "" && f.pattern {
			f.checkParameters(with, f.catalog.signals(wanted))
		} else if wanted.Text != "" {
			signal := f.catalog.signal(wanted, func(*runtime.SignalType) bool { return true }).New()
			f.signal(with, signal)
			target.Set(reflect.ValueOf(signal))
		}
	case isChoice(kind):
		f.choice(node, target, path)
	case namesEntries(node, kind):
		f.entries(node, target, path)
		sortMap(target)
	case isMap(kind):
		f.list(node, target, path)
		sortMap(target)
	case kind.Kind() == reflect.Struct && f.config:
		f.fields(node, target, keysOf(kind), path)
	case kind.Kind() == reflect.Struct:
		f.fields(node, target, fieldsOf(kind), path)
	case kind.Kind() == reflect.Pointer:
		target.Set(reflect.New(kind.Elem()))
		f.value(node, target.Elem(), path)
	case kind.Kind() == reflect.Slice, kind.Kind() == reflect.Array:
		f.list(node, target, path)
	case kind.Kind() == reflect.Map:
		target.Set(reflect.MakeMap(kind))
		for _, pair := range pairsOf(node, path) {
			key, value := reflect.New(kind.Key()).Elem(), reflect.New(kind.Elem()).Elem()
			f.value(pair.Key, key, path)
			f.value(pair.Value, value, path+"."+pair.Key.Text)
			target.SetMapIndex(key, value)
		}
	case node.Kind != yamlfile.Scalar:
		failAt(node.Pos, "%s must be a single value, not %s", path, node.Kind)
	case kind == pidType && f.pattern:
		f.checkParty(name{Text: node.Text, Pos: node.Pos})
	case kind == pidType:
		target.SetUint(uint64(f.pid(name{Text: node.Text, Pos: node.Pos})))
	default:
		if wanted := parseScalar(node.Text, target); wanted != "" {
			failAt(node.Pos, "%s must be %s, not %q", path, wanted, node.Text)
		}
	}
}

func (f filler) list(node *yamlfile.Node, target reflect.Value, path string) {
	if f.pattern {
		if pattern, ok := listPattern(node, target.Type()); ok {
			node, target = pattern.Contains, reflect.New(reflect.SliceOf(target.Type().Elem())).Elem()
		}
	}
	items := node.Entries()
	if target.Kind() == reflect.Array && len(items) != target.Len() {
		failAt(node.Pos, "%s must have %d items, not %d", path, target.Len(), len(items))
	}
	if target.Kind() == reflect.Slice && len(items) > 0 {
		target.Set(reflect.MakeSlice(target.Type(), len(items), len(items)))
	}
	for n, item := range items {
		f.value(item, target.Index(n), path+"["+strconv.Itoa(n)+"]")
	}
}

// says reports whether node is a word about an optional, rather than a value in it.
func says(node *yamlfile.Node, word string, optional reflect.Type) bool {
	if node.Kind != yamlfile.Scalar || node.Quoted || !strings.EqualFold(node.Text, word) {
		return false
	}
	inner := reflect.New(optional.Field(0).Type).Elem()
	if parsesText(inner.Type()) && inner.CanInt() {
		return parseText(node.Text, inner) != nil
	}
	return word != "null" || inner.Type() != pidType
}

func saysAbsent(node *yamlfile.Node, optional reflect.Type) bool {
	return node.Kind == yamlfile.Empty || says(node, "absent", optional) || says(node, "null", optional)
}

// signalParts reads a value of type signal. The name is empty for no signal.
func signalParts(node *yamlfile.Node, path string) (name, *yamlfile.Node) {
	wanted, with, ok := scenariofile.SignalValue(node)
	if !ok {
		failAt(node.Pos, "%s holds a signal; write {signal: NAME, with: {...}}", path)
	}
	return wanted, with
}

// parseText also takes an enum's value with its type in front, as a model writes it.
func parseText(text string, target reflect.Value) error {
	parser := target.Addr().Interface().(encoding.TextUnmarshaler)
	err := parser.UnmarshalText([]byte(text))
	if kind, value, dotted := strings.Cut(text, "."); err != nil && dotted && names.Letters(kind) == names.Letters(target.Type().Name()) {
		return parser.UnmarshalText([]byte(value))
	}
	return err
}

// parseScalar gives "", or else what the text should have been.
func parseScalar(text string, target reflect.Value) (wanted string) {
	switch {
	case target.Type() == durationType:
		duration, err := yamlfile.ParseDuration(text)
		if err != nil {
			return "a duration with a unit, such as 2s"
		}
		target.SetInt(int64(duration))
	case target.Kind() == reflect.String:
		target.SetString(text)
	case target.Kind() == reflect.Bool:
		value, ok := yamlfile.ParseBool(text)
		if !ok {
			return "true or false"
		}
		target.SetBool(value)
	case target.CanInt():
		number, err := yamlfile.ParseInt(text)
		if err != nil || target.OverflowInt(number) {
			return "a whole number that fits " + target.Kind().String()
		}
		target.SetInt(number)
	case target.CanUint():
		number, err := yamlfile.ParseInt(text)
		if err != nil || number < 0 || target.OverflowUint(uint64(number)) {
			return "a whole number that fits " + target.Kind().String()
		}
		target.SetUint(uint64(number))
	case target.CanFloat():
		number, err := strconv.ParseFloat(text, 64)
		if err != nil || math.IsInf(number, 0) || math.IsNaN(number) {
			return "a finite number"
		}
		target.SetFloat(number)
	default:
		return "of a type that can be read from text; give " + target.Type().String() + " an UnmarshalText method"
	}
	return ""
}
