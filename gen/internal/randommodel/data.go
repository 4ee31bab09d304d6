package randommodel

import (
	"slices"
	"strconv"
	"strings"
)

var (
	int64Type = &dataType{kind: "int64", comparable: true}
	realType  = &dataType{kind: "real", comparable: true}
	bytesType = &dataType{kind: "bytes"}
	bitsType  = &dataType{kind: "bits"}
)

// ranges all hold 0 and 1. Those of int64 need more than 32 bits.
var ranges = map[*dataType][]string{
	intType:   {"int 0..7", "int -128..127", "int 0..", "int ..65535", "int -1..2147483647"},
	int64Type: {"int 0..4294967295", "int64 -1..1"},
	realType:  {"real -1.0..1.0", "real 0.0.."},
}

// canEquate reports whether == applies; comparable asks for Go's.
func (t *dataType) canEquate() bool {
	return t != anyType && (t.elem == nil || t.elem.canEquate()) && !slices.ContainsFunc(t.fields, func(f field) bool { return !f.canEquate() })
}

// declareData gives the declarations of a choice and some syntypes, and makes a range, an array and a map available.
func (w *writer) declareData() (declared []yaml) {
	add := func(t *dataType) {
		if w.types = append(w.types, t); w.oneIn(2) {
			is := t.written()
			t.name = w.name(w.taken)
			declared = append(declared, w.sourced(pairs{entry("syntype", text(t.name)), entry("is", is)}))
		}
	}
	base := pick(w, []*dataType{intType, intType, int64Type, realType})
	add(&dataType{kind: "range", base: base, spelling: pick(w, ranges[base]), comparable: true})
	elem := pick(w, w.types)
	add(&dataType{kind: "array", elem: elem, comparable: elem.comparable})
	keys := slices.DeleteFunc(slices.Clone(w.types), func(t *dataType) bool {
		return !slices.Contains([]string{"int", "int64", "string", "duration", "pid", "enum"}, t.kind)
	})
	add(&dataType{kind: "map", base: pick(w, keys), elem: pick(w, w.types)})

	choice, taken := &dataType{kind: "choice", name: w.name(w.taken), comparable: true}, scope{}
	choice.values = []string{w.name(taken)}
	alternatives := pairs{entry(choice.values[0], "")}
	for _, f := range w.fields(taken, 3) {
		if f.kind != "optional" {
			choice.fields, choice.values = append(choice.fields, f), append(choice.values, f.name)
			choice.comparable = choice.comparable && f.comparable
			alternatives.add(f.name, f.written())
		}
	}
	w.types = append(w.types, choice)
	return append(declared, w.sourced(pairs{entry("choice", text(choice.name)), entry("fields", alternatives.String())}))
}

// declareConstants gives them names that no variable has, since a variable would hide one.
func (w *writer) declareConstants() yaml {
	var declared pairs
	for range 5 {
		t := pick(w, w.types)
		constant := field{w.name(w.taken) + " constant " + strconv.Itoa(len(w.constants)), t}
		declared.add(constant.name, w.sourced(pairs{entry("type", t.written()), entry("value", (&place{writer: w}).value(t))}))
		w.constants = append(w.constants, constant)
	}
	return declared.String()
}

// givenData writes what only its place gives a type to, or "".
func (p *place) givenData(t *dataType, depth int) string {
	if p.process != nil && p.oneIn(2) {
		return ""
	}
	switch t.kind {
	case "range":
		if p.process != nil && p.oneIn(2) {
			return p.variable(t.base)
		}
		return strconv.Itoa(p.IntN(2))
	case "array":
		return "[" + p.given(t.elem, depth-1) + ", " + p.given(t.elem, depth-1) + "]"
	case "map":
		if p.oneIn(3) {
			return "{}"
		}
		return "{" + p.exact(t.base, 0) + ": " + p.given(t.elem, depth-1) + "}"
	}
	return ""
}

// dataLiteral gives "" for a type that has no literal here.
func (p *place) dataLiteral(t *dataType, depth int) string {
	switch t.kind {
	case "int64":
		return pick(p.writer, []string{"int64(0)", "int64(-3)", "int64(5)"})
	case "real":
		return pick(p.writer, []string{"0.0", "0.5", "(-2.5e3)", "1.0e-9"})
	case "bytes":
		return pick(p.writer, []string{`hex("")`, `hex("0a ff")`, `bytes("ab")`})
	case "bits":
		return pick(p.writer, []string{`bits("")`, `bits("0110 1")`})
	case "choice":
		if len(t.fields) == 0 || depth <= 0 {
			return t.inCode() + "{" + quoted(t.values[0]) + "}"
		}
		f := pick(p.writer, t.fields)
		return t.inCode() + "{" + quoted(f.name) + ": " + p.given(f.dataType, depth-1) + "}"
	}
	return ""
}

// dataOperations adds the forms that make a t out of other, or out of the types of this file.
func (p *place) dataOperations(t, other *dataType, add func(string, ...*dataType)) {
	oneOf := func(words string) string { return escaped(pick(p.writer, strings.Fields(words))) }
	n, sequence := p.unknownInt(), pick(p.writer, []*dataType{bytesType, bitsType})
	for _, constant := range p.constants {
		if constant.dataType == t && t.kind != "list" { // whose length a constant index could pass
			add(escaped(quoted(constant.name)))
		}
	}
	if t.kind != "range" {
		add("(if %s then %s else %s)", boolType, t, t)
	}
	if other.kind == "map" && other.elem == t && t.kind != "range" {
		add("get(%s, %s, %s)", other, other.base, t)
	}
	if other.kind == "range" && other.base == t {
		add("(%s "+oneOf("+ - *")+" %s)", other, pick(p.writer, []*dataType{t, other}))
	}
	switch t.kind {
	case "bool":
		add("%s["+n+"]", bitsType)
		add("(%s "+oneOf("< >= ==")+" %s)", pick(p.writer, []*dataType{intType, int64Type}), int64Type)
		add("(%s "+oneOf("< >= !=")+" %s)", realType, realType)
		if other.canEquate() {
			add("(%s "+oneOf("== !=")+" %s)", other, other)
		}
		if other.kind == "map" {
			add("contains(%s, %s)", other, other.base)
		} else if (other.kind == "array" || other.kind == "list") && other.elem.canEquate() {
			add("contains(%s, %s)", other, other.elem)
		} else if other.kind == "choice" {
			add("present(%s."+escaped(quoted(pick(p.writer, other.values)))+")", other)
		}
	case "int":
		add("(%s mod "+pick(p.writer, []string{n, "8"})+")", t)
		add("abs(%s)", t)
		add("(%s["+n+"] + 1)", pick(p.writer, []*dataType{bytesType, stringType}))
		add("int(%s)", pick(p.writer, []*dataType{int64Type, bitsType}))
		add("int(" + escaped(p.variable(realType)) + ")")
		add("len(%s)", sequence)
		if other.kind == "map" || other.kind == "array" {
			add("len(%s)", other)
		}
	case "int64":
		add("(%s "+oneOf("+ - * & ^")+" %s)", t, pick(p.writer, []*dataType{t, intType}))
		add("(%s "+oneOf("/ mod << >>")+" "+n+")", t)
		add("(" + escaped(p.variable(t)) + " + 1 << 40)")
		add("power(%s, "+n+")", intType)
		add("int64(%s)", pick(p.writer, []*dataType{intType, durationType, bitsType}))
	case "real":
		add("(%s "+oneOf("+ - *")+" %s)", t, t)
		add("(- %s / "+escaped(p.variable(t))+")", t)
		add(oneOf("abs round floor ceil trunc exp log sin cos tan atan")+"(%s)", t)
		add("power(%s, %s)", t, t)
		add("real(%s)", pick(p.writer, []*dataType{intType, int64Type}))
	case "duration":
		add("(%s mod 1s)", t)
		for _, timer := range some(p.writer, p.process.timers, 1) {
			params := make([]*dataType, len(timer.fields))
			for i, f := range timer.fields {
				params[i] = f.dataType
			}
			add("remaining("+escaped(quoted(timer.name))+strings.Repeat(", %s", len(params))+")", params...)
		}
	case "string":
		add("text(%s)", pick(p.writer, []*dataType{intType, int64Type, realType, boolType, durationType, sequence}))
		add("string(%s)", bytesType)
		add("%s["+n+":]", t)
	case "bytes", "bits":
		add("(%s "+oneOf("+ & | ^")+" %s)", t, t)
		add("(^ %s)", t)
		add("%s["+pick(p.writer, []string{n + ":", ":" + n, ":"})+"]", t)
		if t == bytesType {
			add("append(%s, "+n+", 7)", t)
			add("bytes(%s)", pick(p.writer, []*dataType{stringType, bitsType}))
		} else {
			add("bits(%s, 5)", intType)
			add("bits(%s)", bytesType)
		}
	case "list":
		add("(%s + %s)", t, t)
	case "map":
		add("remove(%s, %s)", t, t.base)
	}
}
