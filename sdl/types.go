package sdl

// kindInvalid is the kind of what has been reported as wrong. It fits everywhere,
// and no checked model holds it.
const kindInvalid Kind = 255

var (
	typeBool      = &Type{Kind: KindBool}
	typeInt       = &Type{Kind: KindInt}
	typeString    = &Type{Kind: KindString}
	typeDuration  = &Type{Kind: KindDuration}
	typePId       = &Type{Kind: KindPId}
	typeAnySignal = &Type{Kind: KindAnySignal}
	typeInvalid   = &Type{Kind: kindInvalid}

	builtinTypes = map[string]*Type{
		"bool": typeBool, "int": typeInt, "string": typeString, "duration": typeDuration, "pid": typePId, "signal": typeAnySignal,
	}
	builtinTypeNames = []string{KindBool: "bool", KindInt: "int", KindString: "string", KindDuration: "duration", KindPId: "pid", KindAnySignal: "signal"}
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
	switch t.Kind {
	case KindList:
		return "list of " + t.Elem.String()
	case KindOptional:
		return "optional " + t.Elem.String()
	case KindEnum, KindStruct, KindSignal, KindNative, kindInvalid:
		return t.Name
	}
	return builtinTypeNames[t.Kind]
}

// Identical reports whether t and u are one type.
func (t *Type) Identical(u *Type) bool {
	switch t.Kind {
	case KindList, KindOptional:
		return t.Kind == u.Kind && t.Elem.Identical(u.Elem)
	case KindEnum, KindStruct, KindSignal, KindNative:
		return t == u
	}
	return t.Kind == u.Kind
}

// CanCompare reports whether == applies to t. It does not to lists, the type signal,
// native types that do not say so, and whatever holds one of these.
func (t *Type) CanCompare() bool { return t.canCompare(map[*Type]bool{}) }

func (t *Type) canCompare(seen map[*Type]bool) bool {
	switch t.Kind {
	case KindList, KindAnySignal:
		return false
	case KindNative:
		return t.Comparable
	case KindOptional:
		return t.Elem.canCompare(seen)
	}
	if len(t.Fields) > 0 && !seen[t] {
		seen[t] = true
		for _, f := range t.Fields {
			if !f.Type.canCompare(seen) {
				return false
			}
		}
	}
	return true
}

func (t *Type) isOrdered() bool {
	return t.Kind == KindInt || t.Kind == KindString || t.Kind == KindDuration || t.Kind == KindEnum
}

// required gives T for optional T, and otherwise t, which may be nil.
func (t *Type) required() *Type {
	if t.is(KindOptional) {
		return t.Elem
	}
	return t
}

func (t *Type) is(kind Kind) bool { return t != nil && t.Kind == kind }
