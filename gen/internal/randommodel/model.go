// Package randommodel writes valid models at random, with every feature of the language
// and names chosen to trouble a generator. The same seed gives the same text.
package randommodel

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"example.com/sdlgen/internal/names"
)

// hostile are Go's words, the generator's own, names that collide once they are Go, and text that could end a comment or string.
var hostile = strings.Split(`func|type|range|go|select|map|package|import|nil|error|any value|init|main|iota|make|new|panic|String|Error|
Package|Process|State|Data|Host|Hosts|Block|Core|Start|Receive|Classify|Enabled|Instance|Send|Machine|SignalType|MarshalJSON|Format|Enum|
p|v|h|b|sdl|runtime|time|slices|bits|lib|system|frame|then|result|answer|name|text|machine|next state|block copy|index|list|last|
P|P State|P Data|P Host|New P|Bind P|P Process|P Idle|Idle|a b|ab|a.b|A/B|a+b|AB 1|ab1|x|X 2|x2|x index|x last|
1st|5.10|007|NULL state|ON|OFF|D-SETUP|DSetup|it's|say "hi"|*/ end /*|// note|back\slash|100%|%d|$|?|!|<T>|{a}|go:build x|+build|
состояние|状態|حالة|ßeta|ǅ|é|e\u0301|٣|Ⅷ|x²|😀|_|_x`, "|")

// The YAML is written in flow style, with every scalar in quotes.
type (
	yaml  = string
	pairs []yaml
)

func text(s string) yaml       { return strconv.QuoteToASCII(s) }
func list(items []yaml) yaml   { return "[" + strings.Join(items, ",\n ") + "]" }
func (p pairs) String() yaml   { return "{" + strings.Join(p, ", ") + "}" }
func entry(key, v string) yaml { return text(key) + ": " + v }

func (p *pairs) add(key string, value yaml) { *p = append(*p, entry(key, value)) }

func object(key, name string, more ...yaml) yaml {
	return append(pairs{entry(key, text(name))}, more...).String()
}

// scope hands out names that differ.
type scope map[string]bool

type writer struct {
	*rand.Rand
	taken     scope
	types     []*dataType
	signals   []*dataType
	processes []*process
	constants []field

	shared, quiet []*procedure // the quiet ones change nothing
}

func (w *writer) name(in scope) string {
	for {
		name := strings.ReplaceAll(strings.TrimSpace(pick(w, hostile)), `\u0301`, "\u0301")
		if in[names.Key(name)] && w.oneIn(4) {
			name += strconv.Itoa(w.IntN(100))
		}
		if !in[names.Key(name)] {
			in[names.Key(name)] = true
			return name
		}
	}
}

func pick[T any](w *writer, from []T) T { return from[w.IntN(len(from))] }

func (w *writer) oneIn(n int) bool { return w.IntN(n) == 0 }

// some gives up to most of from, in any order.
func some[T any](w *writer, from []T, most int) []T {
	chosen := slices.Clone(from)
	w.Shuffle(len(chosen), func(i, j int) { chosen[i], chosen[j] = chosen[j], chosen[i] })
	return chosen[:w.IntN(min(most, len(from))+1)]
}

func each[T any](from []T, write func(T) yaml) []yaml {
	written := make([]yaml, len(from))
	for i, item := range from {
		written[i] = write(item)
	}
	return written
}

// Files gives two packages: dir, and dir/lib, which it uses. The keys are paths.
func Files(seed uint64, dir string) map[string]string {
	w := &writer{Rand: rand.New(rand.NewPCG(seed, 0)), types: []*dataType{boolType, intType, stringType, durationType, pidType, anyType, int64Type, realType, bytesType, bitsType}}
	files := map[string]string{
		dir + "/lib/native.go": "package lib\n\ntype Handle struct{ n int }\n",
	}
	w.types = append(w.types, &dataType{kind: "native", name: "Handle", comparable: true})
	files[dir+"/lib/lib.sdl.yaml"] = w.documents([]yaml{object("native", "Handle", entry("comparable", "true"))}, 1)
	for _, t := range w.types {
		t.imported = t.name != ""
	}
	for _, p := range w.processes {
		p.name = "lib." + p.name
	}
	files[dir+"/model.sdl.yaml"] = "{sdl: 1, use: ./lib}\n---\n" + w.documents(nil, 1+w.IntN(2)) + "---\n" + w.system()
	return files
}

func (w *writer) documents(types []yaml, processes int) string {
	w.taken = scope{"lib": true, "string": true, "bits": true, "text": true}
	var signals []yaml
	for range 3 + w.IntN(4) {
		types = append(types, w.declareType())
	}
	types = append(types, w.declareData()...)
	for range 2 + w.IntN(3) {
		t := w.record("signal", w.name(w.taken))
		w.types, w.signals = append(w.types, t), append(w.signals, t)
		signals = append(signals, object("signal", t.name, entry("params", declare(t.fields))))
	}
	all := pairs{"sdl: 1", entry("types", list(types)), entry("signals", list(signals)), entry("constants", w.declareConstants())}.String() + "\n"
	all += "---\n" + w.sharedProcedures()
	named := scope{}
	for range processes {
		all += "---\n" + w.process(w.name(named)) + "\n"
	}
	return all
}

// sourced adds, now and then, the keys whose text ends up in comments.
func (w *writer) sourced(p pairs) yaml {
	if w.oneIn(6) {
		p.add("ref", text(w.name(scope{})))
		p.add("note", text(w.name(scope{})+"\n"+w.name(scope{})))
		p.add("origin", pick(w, []string{"figure", "text", "added"}))
	}
	return p.String()
}

// system holds every process, with channels that carry every signal from each.
func (w *writer) system() yaml {
	taken := scope{}
	var ends []yaml
	sets := func(processes []*process) yaml {
		return list(each(processes, func(p *process) yaml {
			set := pairs{entry("process", text(p.name)), entry("as", text(w.name(taken))), entry("initial", strconv.Itoa(w.IntN(3)))}
			ends = append(ends, strings.TrimPrefix(set[1], entry("as", "")))
			set.add("gateway", strconv.FormatBool(w.oneIn(4)))
			set.add("with", (&place{writer: w, inSystem: true}).arguments(some(w, p.params, 3)))
			return w.sourced(set)
		}))
	}
	blocks := scope{}
	block := func(inner ...yaml) yaml {
		return object("block", w.name(blocks), entry("count", strconv.Itoa(w.IntN(3))), entry("instances", sets(some(w, w.processes, 2))), entry("blocks", list(inner)))
	}
	system := pairs{"sdl: 1", entry("system", text(w.name(scope{}))), entry("instances", sets(w.processes)), entry("blocks", list([]yaml{block(block()), block()}))}
	signals := entry("signals", list(each(w.signals, (*dataType).written)))
	system.add("channels", list([]yaml{
		object("channel", viaChannel, entry("from", list(ends)), entry("to", list(append(ends[:1:1], "env"))), signals),
		object("channel", w.name(scope{}), "from: env", "delay: true", entry("to", list(ends)), signals),
	}))
	return w.sourced(system) + "\n"
}

const viaChannel = `the "main" channel`

type dataType struct {
	kind, name string
	imported   bool
	comparable bool
	elem       *dataType
	base       *dataType // a map's key, or what a range limits
	spelling   string    // of a range
	fields     []field
	values     []string
}

type field struct {
	name string
	*dataType
}

var (
	boolType     = &dataType{kind: "bool", comparable: true}
	intType      = &dataType{kind: "int", comparable: true}
	stringType   = &dataType{kind: "string", comparable: true}
	durationType = &dataType{kind: "duration", comparable: true}
	pidType      = &dataType{kind: "pid", comparable: true}
	anyType      = &dataType{kind: "any"}
)

func (t *dataType) String() string {
	switch {
	case t.kind == "list":
		return "list of " + t.elem.String()
	case t.kind == "optional":
		return "optional " + t.elem.String()
	case t == anyType:
		return "signal"
	case t.name == "" && t.kind == "array":
		return "array 2 of " + t.elem.String()
	case t.name == "" && t.kind == "map":
		return "map of " + t.base.String() + " to " + t.elem.String()
	case t.name == "" && t.kind == "range":
		return t.spelling
	case t.name == "":
		return t.kind
	case t.imported:
		return "lib." + t.name
	}
	return t.name
}

func (t *dataType) written() yaml { return text(t.String()) }

// inCode gives a declared type's name as an expression writes it.
func (t *dataType) inCode() string {
	if t.imported {
		return "lib." + quoted(t.name)
	}
	return quoted(t.name)
}

func quoted(name string) string { return "`" + name + "`" }

func declare(fields []field) yaml {
	return pairs(each(fields, func(f field) yaml { return entry(f.name, f.written()) })).String()
}

func (w *writer) fields(in scope, most int) []field {
	fields := make([]field, w.IntN(most+1))
	for i := range fields {
		fields[i] = field{w.name(in), pick(w, w.types)}
	}
	return fields
}

func (w *writer) record(kind, name string) *dataType {
	t := &dataType{kind: kind, name: name, fields: w.fields(scope{}, 4)}
	t.comparable = !slices.ContainsFunc(t.fields, func(f field) bool { return !f.comparable })
	return t
}

// declareType also makes a list or optional of some type available.
func (w *writer) declareType() yaml {
	if elem := pick(w, w.types); elem.kind != "optional" && w.oneIn(2) {
		w.types = append(w.types, &dataType{kind: "optional", elem: elem, comparable: elem.comparable})
	} else {
		w.types = append(w.types, &dataType{kind: "list", elem: elem})
	}
	if w.oneIn(2) {
		t := w.record("struct", w.name(w.taken))
		w.types = append(w.types, t)
		return w.sourced(pairs{entry("struct", text(t.name)), entry("fields", declare(t.fields))})
	}
	t, taken := &dataType{kind: "enum", name: w.name(w.taken), comparable: true}, scope{}
	var values pairs
	for i := range 1 + w.IntN(4) {
		t.values = append(t.values, w.name(taken))
		values.add(t.values[i], fmt.Sprint(3*i-w.IntN(3)))
	}
	w.types = append(w.types, t)
	return w.sourced(pairs{entry("enum", text(t.name)), entry("values", values.String()), entry("open", strconv.FormatBool(w.oneIn(3)))})
}
