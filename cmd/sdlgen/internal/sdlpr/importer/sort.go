package importer

import (
	"math/big"
	"slices"
	"strconv"

	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/syntax"
	"example.com/sdlgen/sdl"
)

// sort is a data type of the source, as the language will have it.
type sort struct {
	kind sdl.Kind
	name string  // empty for one that is spelt out where it is used
	home *output // that declares it

	elem, key *sort
	low, high *value // of its values or its length; nil for an open end
	length    int    // of an array
	first     int64  // the index of its first element
	wide      bool
	character bool // a string of one character
	total     bool // a map that has a value for every key
	asn1      bool

	fields   *lazy[[]*field]
	byName   map[string]*field
	values   []*literal
	literals map[string]*literal // its values, named numbers or named bits
	signal   *signal             // whose parameters it is
	initial  *lazy[value]        // its default

	selection *sort // of a choice: the enumeration of its alternatives, once that is needed
	selects   *sort // the reverse
	start     *string
	remarks   syntax.Remarks
}

type field struct {
	name    string
	sort    *sort
	initial *lazy[value]
}

type literal struct {
	name     string
	code     int64
	constant *lazy[value] // that stands for it, if the sort is no enumeration
}

var (
	sortBool      = &sort{kind: sdl.KindBool}
	sortInt       = &sort{kind: sdl.KindInt}
	sortReal      = &sort{kind: sdl.KindReal}
	sortString    = &sort{kind: sdl.KindString, first: 1}
	sortCharacter = &sort{kind: sdl.KindString, first: 1, character: true}
	sortBytes     = &sort{kind: sdl.KindBytes}
	sortBits      = &sort{kind: sdl.KindBits}
	sortDuration  = &sort{kind: sdl.KindDuration}
	sortPId       = &sort{kind: sdl.KindPId}
	sortAnySignal = &sort{kind: sdl.KindAnySignal}
	sortOctet     = &sort{kind: sdl.KindInt, low: new(whole(0)), high: new(whole(255))}
	// sortNothing is of an alternative that has no value.
	sortNothing = &sort{kind: sdl.KindStruct, fields: ready[[]*field](nil)}
	// sortUnknown is of what only the checker can type.
	sortUnknown = &sort{kind: sdl.KindNative}
)

var predefined = map[string]*sort{
	"boolean": sortBool, "integer": sortInt, "natural": {kind: sdl.KindInt, low: new(whole(0))}, "real": sortReal,
	"charstring": sortString, "ia5string": sortString, "character": sortCharacter,
	"duration": sortDuration, "time": sortDuration, "pid": sortPId,
	"octet": sortOctet, "octet_string": sortBytes, "octetstring": {kind: sdl.KindBytes, first: 1},
	"bit": {kind: sdl.KindInt, low: new(whole(0)), high: new(whole(1))}, "bit_string": sortBits, "bitstring": sortBits,
}

var kindWords = map[sdl.Kind]string{
	sdl.KindBool: "bool", sdl.KindInt: "int", sdl.KindReal: "real", sdl.KindString: "string", sdl.KindBytes: "bytes",
	sdl.KindBits: "bits", sdl.KindDuration: "duration", sdl.KindPId: "pid", sdl.KindAnySignal: "signal",
}

func (t *sort) is(kinds ...sdl.Kind) bool { return t != nil && slices.Contains(kinds, t.kind) }

func (t *sort) isRecord() bool { return t.is(sdl.KindStruct, sdl.KindSignal, sdl.KindChoice) }

func (t *sort) isSequence() bool {
	return t.is(sdl.KindList, sdl.KindArray, sdl.KindString, sdl.KindBytes, sdl.KindBits)
}

func (t *sort) required() *sort {
	if t.is(sdl.KindOptional) {
		return t.elem
	}
	return t
}

// element gives what an index takes out of t, or nil.
func (t *sort) element() *sort {
	switch {
	case t.is(sdl.KindList, sdl.KindArray, sdl.KindMap):
		return t.elem
	case t.is(sdl.KindBytes, sdl.KindString):
		return sortOctet
	case t.is(sdl.KindBits):
		return sortBool
	}
	return nil
}

// plain gives the sort of what an operator makes of t's values.
func (t *sort) plain() *sort {
	switch {
	case t.is(sdl.KindList, sdl.KindArray):
		return &sort{kind: sdl.KindList, elem: t.elem, first: t.first, asn1: t.asn1}
	case t != nil && kindWords[t.kind] != "":
		return &sort{kind: t.kind, first: t.first, asn1: t.asn1, literals: t.literals, wide: t.isWide()}
	}
	return t
}

func (t *sort) isWide() bool {
	narrow := func(end *value) bool { return end == nil || end.number.Num().BitLen() < 32 }
	return t.kind == sdl.KindInt && (t.wide || !narrow(t.low) || !narrow(t.high))
}

// fixedLength gives the one length that t allows, or 0.
func (t *sort) fixedLength() int {
	if t.isSequence() && t.low != nil && t.high != nil && t.low.number.Cmp(t.high.number) == 0 {
		return int(t.low.number.Num().Int64())
	}
	return t.length
}

// nearestZero gives the end of a number's range that stands in for 0, or nil if it has 0.
func (t *sort) nearestZero() *value {
	switch {
	case !t.is(sdl.KindInt, sdl.KindReal):
	case t.low != nil && t.low.number.Sign() > 0:
		return t.low
	case t.high != nil && t.high.number.Sign() < 0:
		return t.high
	}
	return nil
}

func (s *scope) fieldsOf(t *sort) []*field {
	fields := t.fields.get(s.importer)
	if t.byName == nil && len(fields) > 0 {
		t.byName = map[string]*field{}
		for _, f := range fields {
			t.byName[syntax.Name{Text: f.name}.Key()] = f
		}
	}
	return fields
}

// fieldNamed gives nil if t has none of the name.
func (s *scope) fieldNamed(t *sort, name syntax.Name) *field {
	if !t.isRecord() {
		return nil
	}
	s.fieldsOf(t)
	return t.byName[name.Key()]
}

func signalNames(out *output) namer { return out.signals }

func (s *scope) nameOf(t *sort, spell func(string) string) string {
	// A signal's name is a type's too.
	key := syntax.Name{Text: t.name}.Key()
	return s.qualified(t.home, t.name, func(out *output) namer { return namer{key: out.types[key] + out.signals[key]} }, spell)
}

// spell gives a sort as a declaration writes it.
func (s *scope) spell(t *sort) string {
	if t.name != "" {
		return s.nameOf(t, asIs)
	}
	return s.definition(t)
}

func (s *scope) definition(t *sort) string {
	within := ""
	if t.low != nil && t.high != nil && t.low.text == t.high.text {
		within = " " + t.low.text
	} else if t.low != nil || t.high != nil {
		text := func(end *value) string {
			if end == nil {
				return ""
			}
			return end.text
		}
		within = " " + text(t.low) + ".." + text(t.high)
	}
	switch {
	case t.kind == sdl.KindList:
		return "list" + within + " of " + s.spell(t.elem)
	case t.kind == sdl.KindArray:
		return "array " + strconv.Itoa(t.length) + " of " + s.spell(t.elem)
	case t.kind == sdl.KindMap:
		return "map of " + s.spell(t.key) + " to " + s.spell(t.elem)
	case t.kind == sdl.KindOptional:
		return "optional " + s.spell(t.elem)
	case t.wide && t.kind == sdl.KindInt:
		return "int64" + within
	}
	return kindWords[t.kind] + within
}

// literalName gives what stands before the braces of a value, or "" if only its place can give it a type.
func (s *scope) literalName(t *sort) string {
	switch {
	case t.name != "" && (t.home == s.out || slices.Contains(s.out.uses, t.home)):
		return s.nameOf(t, identifier)
	case t.kind == sdl.KindList && s.literalName(t.elem) != "" && t.elem.kind != sdl.KindOptional:
		return "[]" + s.literalName(t.elem)
	case t.isWide():
		return "int64"
	}
	return kindWords[t.kind]
}

// describe names a sort in a message.
func (s *scope) describe(t *sort) string {
	if text := s.spell(t); text != "" {
		return text
	}
	return "unknown"
}

// clamp64 gives the int64 that is nearest to n.
func clamp64(n *big.Rat) (nearest int64, exact bool) {
	whole := new(big.Int).Quo(n.Num(), n.Denom())
	switch {
	case whole.IsInt64():
		return whole.Int64(), true
	case whole.Sign() < 0:
		return -1 << 63, false
	}
	return 1<<63 - 1, false
}
