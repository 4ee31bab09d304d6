package exporter

import (
	"slices"
	"strconv"
	"strings"

	"example.com/sdlgen/sdl"
)

var predefined = map[sdl.Kind]string{
	sdl.KindBool: "Boolean", sdl.KindInt: "Integer", sdl.KindReal: "Real", sdl.KindString: "Charstring", sdl.KindDuration: "Duration",
	sdl.KindPId: "PId", sdl.KindBytes: "Octet_string", sdl.KindBits: "Bit_string",
}

// sort names a type. One that the model spells out is given a declaration.
func (w *writer) sort(t *sdl.Type) string {
	if w.declared[t] {
		return w.visible("type", t.Package, t.Name)
	}
	return w.spelt(t)
}

// qualifier gives a literal its sort.
func (w *writer) qualifier(t *sdl.Type) string {
	if w.declared[t] && w.needsPackage("type", t.Package, t.Name) {
		return "<<package " + w.name(w.titles[t.Package]) + "/type " + w.name(t.Name) + ">>"
	}
	return "<<type " + w.sort(t) + ">>"
}

// anonymously declares a sort at its first use. Its key tells it from all others, and makes its name.
func (w *writer) anonymously(key, what string, define func(name string)) string {
	if w.anonymous[key] == "" {
		name := w.own(key, strings.NewReplacer("<<package ", "", "-", "minus ").Replace(key))
		w.anonymous[key] = name
		w.sorts = append(w.sorts, func() {
			w.mark("anonymous", what)
			define(name)
		})
	}
	return w.anonymous[key]
}

func (w *writer) spelt(t *sdl.Type) string {
	if t.Range != nil || t.Wide {
		key := w.unbounded(t) + " " + w.constants(t)
		if t.Wide {
			key = "Wide " + key
		}
		return w.anonymously(strings.Replace(key, " constants", "", 1), "range", func(name string) { w.syntype(name, t) })
	}
	return w.unbounded(t)
}

func (w *writer) constants(t *sdl.Type) string {
	r := t.Range
	if r == nil {
		return ""
	}
	text := w.rangeText(*r, w.value)
	if t.Kind != sdl.KindInt && t.Kind != sdl.KindReal {
		text = "size (" + text + ")"
	}
	return "constants " + text + " "
}

func (w *writer) rangeText(r sdl.Range, text func(*sdl.Expr) string) string {
	switch {
	case r.Low == r.High:
		return text(r.Low)
	case r.Low == nil:
		return "<= " + text(r.High)
	case r.High == nil:
		return ">= " + text(r.Low)
	}
	return text(r.Low) + " : " + text(r.High)
}

func (w *writer) syntype(name string, t *sdl.Type) {
	w.markIf(t.Wide, "wide", "64 bits")
	w.line("syntype %s = %s %sendsyntype;", name, w.unbounded(t), w.constants(t))
}

// unbounded names a type without its own range.
func (w *writer) unbounded(t *sdl.Type) string {
	newtype := func(key, what, content string) string {
		return w.anonymously(key, what, func(name string) {
			w.markIf(what == "map", "map", "only the keys that were given a value")
			w.line("newtype %s %sendnewtype;", name, content)
		})
	}
	switch t.Kind {
	case sdl.KindList:
		return newtype("List of "+w.sort(t.Elem), "list", "String("+w.sort(t.Elem)+", emptystring) ")
	case sdl.KindMap:
		w.beyond(w.place(t), "that a map has only some keys", "an Array with "+inComment)
		return newtype("Map of "+w.sort(t.Key)+" to "+w.sort(t.Elem), "map", "Array("+w.sort(t.Key)+", "+w.sort(t.Elem)+") ")
	case sdl.KindArray:
		number := &sdl.Type{Kind: sdl.KindInt}
		index := w.spelt(&sdl.Type{Kind: sdl.KindInt, Range: &sdl.Range{Low: &sdl.Expr{Type: number}, High: &sdl.Expr{Type: number, Int: int64(t.Length - 1)}}})
		return newtype("Array "+strconv.Itoa(t.Length)+" of "+w.sort(t.Elem), "array", "Array("+index+", "+w.sort(t.Elem)+") ")
	case sdl.KindOptional:
		elem := w.sort(t.Elem)
		w.beyond(w.place(t), "an optional value outside a struct", "a sort with the operators exist and value, to which a value converts by itself")
		return w.anonymously("Optional "+elem, "optional", func(name string) {
			w.mark("optional", "true")
			w.mark("type", elem)
			w.line("newtype %s literals absent; operators exist : %[1]s -> Boolean; value : %[1]s -> %s; endnewtype;", name, elem)
		})
	case sdl.KindAnySignal:
		w.beyond(w.place(t), "a value that is any signal", "a sort with no content, and the word signal is the one consumed")
		return newtype("Any signal", "signal", "")
	case sdl.KindSignal:
		if t.Signal.Timer != nil { // its process declares it
			return w.own(t, t.Signal.Name+" params")
		}
		return w.anonymously(w.signalName(t.Signal)+" params", "parameters", func(name string) { w.parameters(name, t) })
	case sdl.KindStruct, sdl.KindNative, sdl.KindEnum, sdl.KindChoice:
		if t.Name == "" {
			return newtype("Nothing", "nothing", "")
		}
		return predefined[sdl.KindBits] // what a PDU table keeps as it came
	}
	return predefined[t.Kind]
}

// parameters declares the struct that stands for a signal as a value.
func (w *writer) parameters(name string, t *sdl.Type) {
	w.mark("signal", "true")
	w.mark("type", w.signalName(t.Signal))
	w.record(name, t, func(*sdl.Field) {})
}

// place gives where to warn of a type that has no position of its own.
func (w *writer) place(t *sdl.Type) sdl.Position {
	if t.Pos.Line > 0 && t.Package == w.pkg {
		return t.Pos
	}
	return sdl.Position{File: w.pkg.Files[0].Path, Line: 1, Column: 1}
}

func (w *writer) record(name string, t *sdl.Type, cite func(*sdl.Field)) {
	switch {
	case t.Kind == sdl.KindChoice:
		w.line("newtype %s choice", name)
	case len(t.Fields) > 0:
		w.line("newtype %s struct", name)
	default:
		w.line("newtype %s", name)
	}
	w.indented(func() {
		for _, f := range t.Fields {
			if cite(f); f.Type.Kind == sdl.KindOptional && !w.declared[f.Type] {
				w.line("%s %s optional;", w.name(f.Name), w.sort(f.Type.Elem))
			} else {
				w.line("%s %s;", w.name(f.Name), w.sort(f.Type))
			}
		}
	})
	w.line("endnewtype;")
}

func (w *writer) declareType(t *sdl.Type) {
	if t.Implied {
		return
	}
	name := w.name(t.Name)
	w.markIf(t.Table != nil, "table", "true")
	switch w.cite(t.Source, sdl.Source{}); t.Kind {
	case sdl.KindStruct, sdl.KindChoice:
		w.record(name, t, func(f *sdl.Field) { w.cite(f.Source, t.Source) })
	case sdl.KindNative:
		w.beyond(t.Pos, "a type that is written in Go", "a sort with no content")
		w.mark("native", "true")
		w.mark("go", t.GoName)
		w.markIf(t.Comparable, "comparable", "true")
		w.line("newtype %s endnewtype;", name)
	case sdl.KindEnum:
		if t.Open {
			w.beyond(t.Pos, "that an enum is open", inComment)
			w.mark("open", "true")
		}
		w.line("newtype %s literals", name)
		numbered := slices.ContainsFunc(t.Values, func(v *sdl.EnumValue) bool { return v.Code < 0 || v.Code >= len(t.Values) || t.Values[v.Code] != v })
		w.indented(func() {
			for i, v := range t.Values {
				code, end := "", ","
				if numbered {
					code = " = " + strconv.Itoa(v.Code)
				}
				if i == len(t.Values)-1 {
					end = ";"
				}
				w.cite(v.Source, t.Source)
				w.line("%s%s%s", w.name(v.Name), code, end)
			}
		})
		w.line("endnewtype;")
	default:
		w.syntype(name, t)
	}
}
