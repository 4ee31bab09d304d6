package play

import (
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"

	"example.com/sdlgen/internal/outcome"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
)

// table is a PDU or an element.
type table struct {
	pkg  *runtime.Package
	name string
	kind reflect.Type
}

// codec is what is generated for each.
type codec interface {
	bits.Codec
	Decode(wire bits.String) error
	Encode(buffer []byte) (bits.String, error)
}

func (t table) blank() codec { return reflect.New(t.kind).Interface().(codec) }

func tablesOf(pkg *runtime.Package) (tables []table) {
	for _, signal := range pkg.Signals {
		if pdu, ok := signal.New().(codec); ok {
			tables = append(tables, table{pkg, signal.Name, reflect.TypeOf(pdu).Elem()})
		}
	}
	for _, name := range slices.Sorted(maps.Keys(pkg.Elements)) {
		tables = append(tables, table{pkg, name, pkg.Elements[name]})
	}
	return tables
}

// table picks the own package's, or the only one.
func (c catalog) table(wanted name) table {
	found := find(c, wanted, "PDU or element", tablesOf, func(t table) string { return t.name })
	if len(found) > 1 && found[0].pkg != c[0] {
		failAt(wanted.Pos, "%q is ambiguous; write %s.%s or %s.%s", wanted.Text, found[0].pkg.Name, found[0].name, found[1].pkg.Name, found[1].name)
	}
	return found[0]
}

func (r *run) assertWire(s step) {
	t := r.catalog.table(s.Subject)
	value := t.blank()
	filler{run: r}.fields(s.With, reflect.ValueOf(value).Elem(), fieldsOf(t.kind), t.name)
	wire, _ := bits.Parse(s.Wire.Bits) // the reader of the file has made them
	switch {
	case !s.Wire.Refused:
		r.assertEncodes(t, value, wire)
		r.assertDecodes(t, value, wire)
	case s.Wire.HasBits:
		err := value.Decode(wire)
		r.assertRefusal(s, t, err, "it decodes as "+r.describeTable(t, value))
	default:
		made, err := value.Encode(nil)
		r.assertRefusal(s, t, err, "it encodes as "+shorten(made.String()))
	}
	r.noteRows(t, wire)
}

func (r *run) describeTable(t table, value codec) string {
	return t.name + " (" + r.writer().fields(reflect.ValueOf(value).Elem()) + ")"
}

func (r *run) assertRefusal(s step, t table, err error, otherwise string) {
	expected := "an error"
	if s.Wire.Reason != "" {
		expected += fmt.Sprintf(" with %q", s.Wire.Reason)
	}
	if err == nil {
		r.mismatch(t.name+" is not refused", expected, otherwise)
	} else if !strings.Contains(strings.ToLower(err.Error()), strings.ToLower(s.Wire.Reason)) {
		r.mismatch(t.name+" is refused for another reason", expected, err.Error())
	}
}

func (r *run) assertEncodes(t table, value codec, wire bits.String) {
	made, err := value.Encode(nil)
	if err != nil {
		r.mismatch("the values do not encode", shorten(wire.String()), err.Error())
	}
	if made.Equal(wire) {
		return
	}
	at := 0
	for at < min(made.Len(), wire.Len()) && made.Bit(at) == wire.Bit(at) {
		at++
	}
	where := ""
	fields, _ := bits.Explain(made, t.blank())
	if n := slices.IndexFunc(fields, func(f bits.Field) bool { return at < f.Offset+f.Length }); n >= 0 {
		where = fmt.Sprintf(", in %s (%d bits from bit %d)", pathOf(fields[n]), fields[n].Length, fields[n].Offset)
	}
	r.mismatch(fmt.Sprintf("%s encodes otherwise from bit %d on%s", t.name, at, where), spaced(wire, fields, at), spaced(made, fields, at))
}

// spaced writes the bits around a place, with a gap before each field.
func spaced(wire bits.String, fields []bits.Field, around int) string {
	var text strings.Builder
	from, to := max(around-longestText/2, 0), min(around+longestText/2, wire.Len())
	if from > 0 {
		text.WriteString("…")
	}
	for n, digit := range wire.Slice(from, to).String() {
		if n > 0 && slices.ContainsFunc(fields, func(f bits.Field) bool { return f.Offset == from+n }) {
			text.WriteByte(' ')
		}
		text.WriteRune(digit)
	}
	if to < wire.Len() {
		text.WriteString("…")
	}
	return fmt.Sprintf("%s (%d bits)", &text, wire.Len())
}

func (r *run) assertDecodes(t table, value codec, wire bits.String) {
	check := func(how string, got any, err error) {
		if err != nil {
			r.mismatch("the bits do not decode"+how, r.describeTable(t, value), err.Error())
		}
		if pdu, ok := got.(runtime.Signal); ok && reflect.TypeOf(got) != reflect.TypeOf(value) {
			r.mismatch("the bits are another PDU"+how, r.describeTable(t, value), r.writer().signal(pdu))
		}
		if path, want, got := r.differ(t.name, reflect.ValueOf(value), reflect.ValueOf(got)); path != "" {
			r.mismatch("the bits decode"+how+" with another "+path, want, got)
		}
	}
	decoded := t.blank()
	check("", decoded, decoded.Decode(wire))
	if pdu, ok := value.(runtime.Signal); ok {
		for _, family := range bits.FamiliesOf(pdu) {
			member, err := family.Decode(wire)
			check(" in the family "+family.Name(), member, err)
		}
	}
}

// differ finds the first place where two values of one type are not the same. An empty list is the same as none.
func (r *run) differ(path string, a, b reflect.Value) (where, inA, inB string) {
	kind, w := a.Type(), r.writer()
	switch {
	case reflect.DeepEqual(a.Interface(), b.Interface()):
		return "", "", ""
	case kind.Kind() == reflect.Pointer || kind.Kind() == reflect.Interface:
		if !a.IsNil() && !b.IsNil() && a.Elem().Type() == b.Elem().Type() {
			return r.differ(path, a.Elem(), b.Elem())
		}
	case isOptional(kind):
		if a.Field(1).Bool() && b.Field(1).Bool() {
			return r.differ(path, a.Field(0), b.Field(0))
		}
	case kind.Kind() == reflect.Slice || kind.Kind() == reflect.Array:
		if a.Len() != b.Len() {
			break
		}
		for n := 0; n < a.Len() && where == ""; n++ {
			where, inA, inB = r.differ(fmt.Sprintf("%s[%d]", path, n), a.Index(n), b.Index(n))
		}
		return where, inA, inB
	case kind.Kind() == reflect.Struct && len(fieldsOf(kind)) == kind.NumField():
		for _, f := range fieldsOf(kind) {
			if where == "" {
				where, inA, inB = r.differ(path+"."+f.name, a.FieldByIndex(f.index), b.FieldByIndex(f.index))
			}
		}
		return where, inA, inB
	case kind.Kind() == reflect.Struct:
		// A type with a text form of its own may hold one value in several ways.
		textA, has := ownText(a)
		if textB, _ := ownText(b); has && textA == textB {
			return "", "", ""
		}
	}
	return path, w.value(a), w.value(b)
}

func pathOf(field bits.Field) string {
	return strings.TrimPrefix(field.Path+": "+field.Name, ": ")
}

// noteRows records the rows that the bits have, as far as they decode.
func (r *run) noteRows(t table, wire bits.String) {
	coded := outcome.Coded{Package: t.pkg.Path, Table: t.name}
	fields, _ := bits.Explain(wire, t.blank())
	for _, field := range fields {
		coded.Fields = append(coded.Fields, pathOf(field))
	}
	r.coded = append(r.coded, coded)
}
