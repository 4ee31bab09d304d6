package sdl

import (
	"slices"
	"strconv"
)

// kindInvalid is the kind of what has been reported as wrong. It fits everywhere,
// and no checked model holds it.
const kindInvalid Kind = 255

var (
	typeBool      = &Type{Kind: KindBool}
	typeInt       = &Type{Kind: KindInt}
	typeInt64     = &Type{Kind: KindInt, Wide: true}
	typeReal      = &Type{Kind: KindReal}
	typeBytes     = &Type{Kind: KindBytes}
	typeOctet     = &Type{Kind: KindInt, Range: &Range{&Expr{Type: typeInt}, &Expr{Type: typeInt, Int: 255}}}
	typeNothing   = &Type{Kind: KindStruct} // of an alternative that has no value
	typeString    = &Type{Kind: KindString}
	typeDuration  = &Type{Kind: KindDuration}
	typePId       = &Type{Kind: KindPId}
	typeAnySignal = &Type{Kind: KindAnySignal}
	typeInvalid   = &Type{Kind: kindInvalid}

	builtinTypes = map[string]*Type{
		"bool": typeBool, "int": typeInt, "string": typeString, "duration": typeDuration, "pid": typePId, "signal": typeAnySignal,
	}
	// yieldingTypes give way to a declared type of the name, however that is spelt.
	yieldingTypes    = map[string]*Type{"int64": typeInt64, "real": typeReal, "bytes": typeBytes, "bits": typeBits}
	builtinTypeNames = []string{
		KindBool: "bool", KindInt: "int", KindString: "string", KindDuration: "duration", KindPId: "pid", KindAnySignal: "signal",
		KindReal: "real", KindBytes: "bytes", KindBits: "bits",
	}
)

func listOf(elem *Type) *Type     { return containerOf(KindList, elem) }
func optionalOf(elem *Type) *Type { return containerOf(KindOptional, elem) }

func containerOf(kind Kind, elem *Type) *Type {
	if elem == typeInvalid {
		return typeInvalid
	}
	return &Type{Kind: kind, Elem: elem}
}

// String gives the type as a model writes it.
func (t *Type) String() string {
	if t.Name != "" {
		return t.Name
	}
	return t.Definition()
}

// Definition is String, but spells out what a syntype stands for.
func (t *Type) Definition() string {
	within := ""
	if t.Range != nil {
		within = " " + t.Range.text()
	}
	switch t.Kind {
	case KindList:
		return "list" + within + " of " + t.Elem.String()
	case KindArray:
		return "array " + strconv.Itoa(t.Length) + " of " + t.Elem.String()
	case KindMap:
		return "map of " + t.Key.String() + " to " + t.Elem.String()
	case KindOptional:
		return "optional " + t.Elem.String()
	case KindEnum, KindStruct, KindSignal, KindNative, KindChoice, kindInvalid:
		if t == typeNothing {
			return "nothing"
		}
		return t.Name
	}
	if t.Wide && t.Range.fitsNarrowInt() {
		return "int64" + within
	}
	return builtinTypeNames[t.Kind] + within
}

// Identical reports whether t and u are one type.
func (t *Type) Identical(u *Type) bool { return t == u || t.fits(u) && u.fits(t) }

// fits reports whether every value of t is one of u, and has the same form in Go.
func (t *Type) fits(u *Type) bool {
	switch t.Kind {
	case KindEnum, KindStruct, KindSignal, KindNative, KindChoice:
		return t == u
	}
	return t.Kind == u.Kind && t.Wide == u.Wide && t.Length == u.Length && u.Range.includes(t.Range.Ends()) &&
		(t.Elem == nil || t.Elem.fits(u.Elem)) && (t.Key == nil || t.Key.fits(u.Key))
}

// plain gives t without its range.
func (t *Type) plain() *Type {
	switch {
	case t.Range == nil && !t.Alias:
		return t
	case t.Kind == KindList:
		return listOf(t.Elem)
	case t.Wide:
		return typeInt64
	case t.Elem != nil:
		return t
	}
	name := builtinTypeNames[t.Kind]
	if builtin := builtinTypes[name]; builtin != nil {
		return builtin
	}
	return yieldingTypes[name]
}

// Holds reports whether t, or any type inside it, passes the test.
func (t *Type) Holds(test func(*Type) bool) bool { return t.holds(test, map[*Type]bool{}) }

func (t *Type) holds(test func(*Type) bool, seen map[*Type]bool) bool {
	if t == nil || seen[t] {
		return false
	}
	seen[t] = true
	return test(t) || t.Key.holds(test, seen) || t.Elem.holds(test, seen) ||
		slices.ContainsFunc(t.Fields, func(f *Field) bool { return f.Type.holds(test, seen) })
}

// CanCompare reports whether Go's == applies to t. It does not to lists, maps, bytes, bits, the
// type signal, native types that do not say so, and whatever holds one of these.
func (t *Type) CanCompare() bool {
	return !t.Holds(func(t *Type) bool { return t.isOpaque() || t.isOneOf(KindList, KindMap, KindBytes, KindBits) })
}

// canEquate reports whether a model's == applies to t.
func (t *Type) canEquate() bool { return !t.Holds((*Type).isOpaque) }

func (t *Type) isOpaque() bool {
	return t.Kind == KindAnySignal || t.Kind == KindNative && !t.Comparable
}

func (t *Type) isOrdered() bool {
	return t.isOneOf(KindInt, KindReal, KindString, KindDuration, KindEnum)
}

// element gives what an index takes out of t, or nil.
func (t *Type) element() *Type {
	switch {
	case t.isOneOf(KindList, KindArray, KindMap):
		return t.Elem
	case t.isOneOf(KindBytes, KindString):
		return typeOctet
	case t.is(KindBits):
		return typeBool
	}
	return nil
}

func (t *Type) isOneOf(kinds ...Kind) bool { return t != nil && slices.Contains(kinds, t.Kind) }

// required gives T for optional T, and otherwise t, which may be nil.
func (t *Type) required() *Type {
	if t.is(KindOptional) {
		return t.Elem
	}
	return t
}

func (t *Type) is(kind Kind) bool { return t != nil && t.Kind == kind }
