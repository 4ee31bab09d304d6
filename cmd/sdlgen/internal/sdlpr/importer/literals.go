package importer

import (
	"encoding/hex"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/syntax"
	"example.com/sdlgen/sdl"
)

func (s *scope) number(e *syntax.Expr) value {
	const longest = 400 // digits, and in an exponent
	_, exponent, _ := strings.Cut(strings.ToLower(e.Text), "e")
	if power, _ := strconv.Atoi(exponent); len(e.Text) > longest || power > longest || power < -longest {
		fail(e.Pos, "the number is too large for any type")
	}
	n, ok := new(big.Rat).SetString(strings.TrimLeft(e.Text, "0"))
	if !ok {
		n = new(big.Rat)
	}
	if strings.ContainsAny(e.Text, ".eE") {
		return realNumber(n)
	}
	v := fixed(n.Num().String(), sortInt)
	v.number = n
	return v
}

// digits reads 'FF'H or '0101'B, which is a number unless a string is wanted.
func (s *scope) digits(e *syntax.Expr, want *sort) value {
	bits := e.Text
	if e.Form == syntax.Hex {
		var all strings.Builder
		for _, digit := range e.Text {
			n, _ := strconv.ParseUint(string(digit), 16, 8)
			fmt.Fprintf(&all, "%04b", n)
		}
		bits = all.String()
	}
	switch {
	case want.is(sdl.KindBits):
		return fixed(`bits("`+bits+`")`, sortBits)
	case want.is(sdl.KindBytes, sdl.KindString), len(bits) > 64, bits == "":
		bits += strings.Repeat("0", -len(bits)&7)
		octets := make([]byte, len(bits)/8)
		for i := range octets {
			n, _ := strconv.ParseUint(bits[8*i:8*i+8], 2, 8)
			octets[i] = byte(n)
		}
		return fixed(`hex("`+hex.EncodeToString(octets)+`")`, sortBytes)
	}
	n, _ := new(big.Int).SetString(bits, 2)
	v := fixed(map[syntax.ExprForm]string{syntax.Hex: "0x", syntax.Binary: "0b"}[e.Form]+e.Text, sortInt)
	v.number = new(big.Rat).SetInt(n)
	return v
}

func (s *scope) literal(t *sort, l *literal) value {
	if l.constant != nil {
		if t.kind == sdl.KindPId && s.graph != nil && s.graph.process != nil && s.graph.process.key == (syntax.Name{Text: l.name}).Key() {
			return word("self", sortPId)
		}
		return s.named(l.constant)
	}
	v := fixed(identifier(l.name), t)
	if name := s.literalName(t); name != "" {
		key := syntax.Name{Text: l.name}.Key()
		if v.text = name + "." + v.text; !s.written[key] && s.out.constants[key] == 0 && !isBuiltInValue(key) {
			v.bare = identifier(l.name)
		}
	}
	return v
}

// composite writes a value in braces, with its type and without.
func (s *scope) composite(t *sort, items []string, parts []value) value {
	content := strings.Join(items, ", ")
	v := madeOf(s.literalName(t)+"{"+content+"}", operand, t, parts...)
	if t.is(sdl.KindList, sdl.KindArray, sdl.KindBytes) {
		if v.bare = "[" + content + "]"; s.literalName(t) == "" || t.kind == sdl.KindBytes && t.name == "" {
			v.text = v.bare
		}
	}
	return v
}

func (s *scope) list(t *sort, elements []value) value {
	items := make([]string, len(elements))
	for i, element := range elements {
		items[i] = element.short()
	}
	return s.composite(t, items, elements)
}

// recordValue writes a struct, a signal or a choice. A field that is not given takes its default.
func (s *scope) recordValue(t *sort, given map[*field]value) value {
	var items []string
	var parts []value
	s.spend(t.remarks.Pos, len(s.fieldsOf(t))/8)
	for _, f := range s.fieldsOf(t) {
		v, ok := given[f]
		if !ok && f.initial != nil {
			v, ok = f.initial.get(s.importer), true
			s.spend(t.remarks.Pos, len(v.text)/8)
		}
		if ok && f.sort == sortNothing {
			items = append(items, identifier(f.name))
		} else if ok {
			items, parts = append(items, identifier(f.name)+": "+v.short()), append(parts, v)
		}
	}
	return s.composite(t, items, parts)
}

func (s *scope) needField(t *sort, name syntax.Name) *field {
	f := s.fieldNamed(t, name)
	if f == nil {
		fail(name.Pos, "the sort %s has no field %q", s.describe(t), name.Text)
	}
	return f
}

func (s *scope) braces(e *syntax.Expr, want *sort) value {
	switch {
	case want.is(sdl.KindStruct, sdl.KindSignal), want.is(sdl.KindChoice) && len(e.Args) == 0:
		given := map[*field]value{}
		for _, item := range e.Args {
			component := item.AsComponent()
			if component == nil {
				fail(item.Pos, "a value of %s names each field, as in { field 1 }", s.describe(want))
			}
			f := s.needField(want, component.Name)
			if _, twice := given[f]; twice {
				fail(item.Pos, "duplicate field %q", f.name)
			}
			given[f] = s.typed(component.Args[0], f.sort)
		}
		return s.recordValue(want, given)
	case len(e.Args) == 3 && e.Args[0].Name.Key() == "mantissa":
		return s.scientific(e)
	case want.is(sdl.KindBits):
		return s.bitList(e, want)
	case want.is(sdl.KindMap):
		return s.mapValue(e, want)
	}
	return s.elements(e.Pos, e.Args, want)
}

func (s *scope) scientific(e *syntax.Expr) value {
	var parts [3]int64
	for i, item := range e.Args {
		if item = item.AsComponent(); item == nil {
			fail(e.Pos, "a real is written { mantissa 1, base 10, exponent 2 }")
		}
		parts[i] = s.integer(item.Args[0])
	}
	if parts[1] != 2 && parts[1] != 10 || parts[2] < -1100 || parts[2] > 1100 {
		fail(e.Pos, "a real has base 2 or 10, and an exponent from -1100 to 1100")
	}
	scale := new(big.Rat).SetInt(new(big.Int).Exp(big.NewInt(parts[1]), big.NewInt(max(parts[2], -parts[2])), nil))
	if parts[2] < 0 {
		scale.Inv(scale)
	}
	return realNumber(scale.Mul(scale, big.NewRat(parts[0], 1)))
}

// bitList reads the names of the bits that are set, or else Booleans.
func (s *scope) bitList(e *syntax.Expr, t *sort) value {
	var bits []byte
	set := func(place int64, to byte) {
		s.spend(e.Pos, int(max(place-int64(len(bits)), 0)%(1<<31)))
		for int64(len(bits)) <= place {
			bits = append(bits, '0')
		}
		bits[place] = max(bits[place], to)
	}
	for i, item := range e.Args {
		if l := t.literals[item.Name.Key()]; item.Form == syntax.Word && l != nil && l.code >= 0 && l.code < 1<<20 {
			set(l.code, '1')
		} else {
			set(int64(i), '0'+byte(s.constant(item, sortBool).number.Sign()&1))
		}
	}
	if t.low != nil && t.low.number.Sign() > 0 {
		least, _ := clamp64(t.low.number)
		set(min(least, 1<<20)-1, '0')
	}
	return fixed(`bits("`+string(bits)+`")`, t.plain())
}

// mapValue reads pairs of a key and its value, each in braces.
func (s *scope) mapValue(e *syntax.Expr, t *sort) value {
	var items []string
	var parts []value
	for i, item := range e.Args {
		var key, element value
		switch {
		case !t.total && item.Form == syntax.Braces && len(item.Args) == 2:
			key, element = s.typed(item.Args[0], t.key), s.typed(item.Args[1], t.elem)
		case t.total && t.key.kind == sdl.KindInt:
			key, element = whole(int64(i)), s.typed(item, t.elem)
		case t.total && i < len(t.key.values):
			key, element = s.literal(t.key, t.key.values[i]), s.typed(item, t.elem)
		default:
			fail(item.Pos, "this is no element of %s", s.describe(t))
		}
		items, parts = append(items, key.text+": "+element.short()), append(parts, key, element)
	}
	return s.composite(t, items, parts)
}

func (s *scope) elements(pos syntax.Pos, items []*syntax.Expr, want *sort) value {
	if !want.isSequence() {
		want = nil
	}
	values := make([]value, len(items))
	for i, item := range items {
		if item == nil {
			fail(pos, "an element is missing")
		}
		if want == nil {
			want = &sort{kind: sdl.KindList, elem: s.expr(item, nil).sort}
			s.spend(pos, 100) // it is read twice, and lists nest
		}
		if values[i] = s.expr(item, want.element()); values[i].sort.kind == sdl.KindString && want.is(sdl.KindString, sdl.KindBytes) && len(items) == 1 {
			return s.convert(values[0], want)
		}
		values[i] = s.convert(values[i], want.element())
	}
	switch {
	case want == nil:
		fail(pos, "the sort of this empty value cannot be told here; assign it to a variable first")
	case want.kind == sdl.KindString:
		return call(want.plain(), "string", call(sortBytes, "bytes", s.list(&sort{kind: sdl.KindList, elem: sortInt}, values)))
	case want.kind == sdl.KindBits && len(values) > 0:
		joined := fixed(`bits("")`, sortBits)
		for i, v := range values {
			if bit := choose(v, fixed(`bits("1")`, sortBits), fixed(`bits("0")`, sortBits)); i == 0 {
				joined = bit
			} else {
				joined = infix(sortBits, joined, "+", bit)
			}
		}
		return joined
	case want.kind == sdl.KindArray && !want.asn1 && len(values) > 0 && len(values) < want.length && s.openGEODE():
		rest := fixed(fmt.Sprintf("%s{}[%d:]", s.literalName(want), len(values)), want.plain())
		return infix(want.plain(), s.list(want.plain(), values), "+", rest)
	}
	return s.list(want, values)
}

// structure reads (. a, b .): the fields in their order, or the one value of all an array's elements.
func (s *scope) structure(e *syntax.Expr, want *sort) value {
	switch {
	case want.is(sdl.KindStruct, sdl.KindSignal) && len(e.Args) <= len(s.fieldsOf(want)), want.is(sdl.KindChoice) && len(e.Args) == 0:
		given := map[*field]value{}
		for i, arg := range e.Args {
			if f := s.fieldsOf(want)[i]; arg != nil {
				given[f] = s.typed(arg, f.sort)
			}
		}
		return s.recordValue(want, given)
	case want.is(sdl.KindArray, sdl.KindMap) && len(e.Args) == 1 && e.Args[0] != nil:
		return s.filled(e.Pos, want, s.typed(e.Args[0], want.elem))
	case want.isSequence():
		return s.elements(e.Pos, e.Args, want)
	}
	fail(e.Pos, "(. .) needs a place whose sort is a struct with that many fields, or an array")
	return value{}
}

func (s *scope) filled(pos syntax.Pos, t *sort, element value) value {
	const longestLiteral = 8
	switch {
	case element.text == s.zero(t.elem).text:
		return s.composite(t, nil, nil)
	case t.kind == sdl.KindMap:
		refuse(pos, "one value for all the elements of an array with an unbounded index", "give the index a range, or assign the elements one by one")
	case t.length <= longestLiteral && len(element.text) < 40 && !element.calls:
		return s.list(t, slices.Repeat([]value{element}, t.length))
	}
	return s.callHelper(t, s.fillHelper(t), element)
}

func (s *scope) alternative(e *syntax.Expr, want *sort) value {
	if !want.is(sdl.KindChoice) {
		fail(e.Pos, "%s: makes a value of a choice, and none is expected here", e.Name.Text)
	}
	f := s.needField(want, e.Name)
	return s.recordValue(want, map[*field]value{f: s.typed(e.Args[0], f.sort)})
}

// zero gives the value that the language starts a variable with.
func (s *scope) zero(t *sort) value {
	if end := t.nearestZero(); end != nil {
		return *end
	}
	switch t.kind {
	case sdl.KindEnum:
		for _, l := range t.values {
			if l.code == 0 {
				return s.literal(t, l)
			}
		}
		if len(t.values) > 0 {
			return s.literal(t, t.values[0])
		}
	case sdl.KindStruct, sdl.KindSignal:
		given := map[*field]value{}
		for _, f := range s.fieldsOf(t) {
			if end := f.sort.nearestZero(); end != nil {
				given[f] = *end
			}
		}
		return s.recordValue(t, given)
	}
	texts := map[sdl.Kind]string{
		sdl.KindBool: "false", sdl.KindInt: "0", sdl.KindReal: "0.0", sdl.KindString: `""`, sdl.KindBytes: `hex("")`,
		sdl.KindBits: `bits("")`, sdl.KindDuration: "0s", sdl.KindPId: "null", sdl.KindOptional: "absent",
	}
	if text, ok := texts[t.kind]; ok {
		return fixed(text, t)
	}
	return s.composite(t, nil, nil)
}

// initial gives what a variable of the source starts with where that is not the language's zero, and otherwise "":
// a sort's default, and the octets and bits of a string that has one size.
func (s *scope) initial(t *sort) string {
	if s.out.exported {
		return ""
	} else if t.start != nil {
		return *t.start
	}
	text := ""
	if t.home != nil { // the predefined sorts are shared
		t.start = &text
	}
	s.spend(t.remarks.Pos, 1)
	switch length := t.fixedLength(); {
	case t.initial != nil:
		text = t.initial.get(s.importer).text
	case t.kind == sdl.KindEnum && len(t.values) > 0 && !slices.ContainsFunc(t.values, func(l *literal) bool { return l.code == 0 }):
		text = s.zero(t).text
	case t.kind == sdl.KindBits && length > 0 && length <= 64:
		text = fmt.Sprintf("bits(0, %d)", length)
	case t.kind == sdl.KindBytes && length > 0 && length <= 16:
		text = `hex("` + strings.Repeat("00", length) + `")`
	case t.is(sdl.KindBytes, sdl.KindBits, sdl.KindString, sdl.KindList) && length > 0:
		text = s.callHelper(t, s.blankHelper(t), whole(int64(length))).text
	case t.kind == sdl.KindArray:
		if element := s.initial(t.elem); element != "" {
			text = s.callHelper(t, s.fillHelper(t), word(element, t.elem)).text
		}
	case t.kind == sdl.KindStruct:
		given := map[*field]value{}
		for _, f := range s.fieldsOf(t) {
			if start := s.initial(f.sort); start != "" && f.initial == nil {
				given[f] = word(start, f.sort)
			}
		}
		for _, f := range s.fieldsOf(t) {
			if end := f.sort.nearestZero(); end != nil && len(given) > 0 && f.initial == nil && f.sort.initial == nil {
				given[f] = *end
			}
		}
		if len(given) > 0 {
			text = s.recordValue(t, given).text
		}
	}
	s.spend(t.remarks.Pos, len(text)/8)
	return text
}
