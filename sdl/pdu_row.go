package sdl

import (
	"go/token"
	"math"
	"slices"
	"strings"

	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/internal/yamlfile"
)

const (
	widestCode    = 63      // bits that an int holds
	longestRow    = 1 << 24 // bits, or items
	highestID     = 15      // of a type 3 or 4 element
	widestSelects = 8       // bits of a selector
)

// tableReader reads the rows of one table.
type tableReader struct {
	*checker
	table  *Table
	node   *yamlfile.Node
	nodes  map[*Row]*yamlfile.Node
	little bool // its numbers are little-endian unless a row says otherwise
}

// rowErrorf reports a fault at one key of a row, or at the row if it lacks that key.
func (t *tableReader) rowErrorf(row *Row, key, format string, args ...any) {
	pos := row.Pos
	if node := t.nodes[row].Get(key); node != nil {
		pos = at(node)
	}
	t.table.bad = true
	t.errorf(pos, "row %s: "+format, append([]any{row.Name}, args...)...)
}

// forbid reports each of the keys that a row has.
func (t *tableReader) forbid(row *Row, what string, keys ...string) {
	for _, key := range keys {
		if t.nodes[row].Get(key) != nil {
			t.rowErrorf(row, key, "%s cannot have %s", what, key)
		}
	}
}

func (t *tableReader) readRow(node *yamlfile.Node) {
	if node = t.keys(node, "a row", rowKeys); node == nil {
		t.table.bad = true
		return
	}
	row := &Row{Source: t.source(node, t.table.Source), Name: t.need(node, "row", "a row").Name("a row's name"), Class: 1}
	if row.Name == "" {
		t.table.bad = true
		return
	}
	row.FieldName = row.Name
	if field := node.Get("field"); field != nil {
		row.FieldName = field.Name("field")
	}
	t.nodes[row] = node
	if node.Get("tag") != nil {
		t.readTag(row)
	} else {
		t.readClass(row)
	}
	row.Length = t.readExtent(row, "length")
	row.Repeat = t.readExtent(row, "repeat")
	t.readType(row)
	if row.Type != typeInvalid {
		t.readCodes(row)
		t.readOctetKeys(row)
	}
	t.readConditions(row)
	t.table.Rows = append(t.table.Rows, row)
}

func (t *tableReader) readClass(row *Row) {
	node := t.nodes[row]
	if class, ok := node.Get("type").Int("a row's type (use as: for the type of its value)"); ok {
		switch {
		case class < 1 || class > 4:
			t.rowErrorf(row, "type", "type must be 1, 2, 3 or 4")
		case class > 1 && t.table.TLV != nil:
			t.rowErrorf(row, "type", "the optional rows of a table with tlv have a tag, not a type")
		case class > 1 && t.table.Encoding == EncodingPlain:
			t.rowErrorf(row, "type", "type %d needs encoding: annex-e", class)
		case class > 2 && t.table.Type.Kind != KindSignal:
			t.rowErrorf(row, "type", "only a PDU can have type %d rows", class)
		default:
			row.Class = class
		}
	}
	if row.Class < 3 {
		if !t.table.bad {
			t.forbid(row, "a row of type 1 or 2", "id")
		}
		return
	}
	id, ok := node.Get("id").Int("id")
	if !ok || id < 0 || id > highestID {
		t.rowErrorf(row, "id", "a type %d row needs an id from 0 to %d", row.Class, highestID)
	}
	row.ID = id
}

// readExtent reads length or repeat.
func (t *tableReader) readExtent(row *Row, key string) Extent {
	node := t.nodes[row].Get(key)
	if node == nil {
		return Extent{}
	}
	text := node.Name(key)
	word := names.Key(text)
	n, err := yamlfile.ParseInt(text)
	method, isMethod := strings.CutSuffix(text, "()")
	switch {
	case text == "":
		t.table.bad = true
	case err == nil && (n < 1 || n > longestRow):
		t.rowErrorf(row, key, "%s must be from 1 to %d", key, longestRow)
	case err == nil:
		return Extent{Kind: ExtentFixed, N: int(n)}
	case key == "length" && word == "variable", key == "repeat" && word == "false":
	case key == "repeat" && word == "true":
		return Extent{Kind: ExtentFree}
	case key == "repeat" && word == "extension" && t.named(text) == nil:
		return Extent{Kind: ExtentChain}
	case word == "rest":
		return Extent{Kind: ExtentRest}
	case isMethod && (!token.IsIdentifier(method) || token.IsExported(method) || method == "_"):
		t.rowErrorf(row, key, "%s must be the name of an unexported Go method", method)
	case isMethod && (method == "members" || strings.HasSuffix(method, "Selected")):
		t.rowErrorf(row, key, "the generated code may have a method %s; choose another name", method)
	case isMethod && t.seesHostCode() && !t.host.hasMethod(t.table.Name, method):
		t.rowErrorf(row, key, "no hand-written Go file in this folder gives %s a method %s() (int, error)", t.table.Name, method)
	case isMethod:
		return Extent{Kind: ExtentMethod, Method: method}
	default:
		if other := t.earlier(row, node); other != nil {
			if key == "repeat" && other.Role == RoleExtension {
				return Extent{Kind: ExtentAnnounced, Row: other}
			}
			return Extent{Kind: ExtentRow, Row: other}
		}
	}
	return Extent{}
}

// named finds the nearest row above with a name, printed or given by field.
func (t *tableReader) named(name string) *Row {
	for _, row := range slices.Backward(t.table.Rows) {
		if row.isCalled(name) {
			return row
		}
	}
	return nil
}

func (r *Row) isCalled(name string) bool {
	return names.Equal(r.Name, name) || names.Equal(r.FieldName, name)
}

// earlier is named, and reports a name that no row has.
func (t *tableReader) earlier(from *Row, node *yamlfile.Node) *Row {
	if row := t.named(node.Text); row != nil {
		return row
	}
	var known []string
	for _, row := range slices.Backward(t.table.Rows) {
		known = append(known, row.Name)
	}
	t.table.bad = true
	t.errorf(at(node), "row %s: no row above is called %q%s", from.Name, node.Text, yamlfile.DidYouMean(node.Text, known))
	return nil
}

// rowType looks a name up among the families first, since those are no types.
func (t *tableReader) rowType(node *yamlfile.Node) (*Type, *Family) {
	name := node.Name("as")
	if _, shadowed := t.declared.types.find(name); !shadowed {
		if family, ok := visible(t.checker, familiesOf, name, at(node)); ok {
			return typeAnySignal, family
		}
	}
	if name == "" {
		return typeInvalid, nil
	}
	return t.lookupType(name, at(node)), nil
}

func (t *tableReader) readType(row *Row) {
	node := t.nodes[row].Get("as")
	switch {
	case node == nil && row.Length.Kind == ExtentFixed:
		row.Type = typeInt
	case node == nil || names.Key(node.Text) == "bits":
		row.Type, row.Raw = typeBits, true
	default:
		if row.Type, row.Family = t.rowType(node); row.Type == typeInvalid {
			t.table.bad = true
			return
		}
		row.Raw = row.Type.isOneOf(KindBits, KindBytes)
	}
	switch {
	case row.Type.Wide:
		t.rowErrorf(row, "as", "%s has 64 bits, and a row's number is an int", row.Type)
		row.Type = typeInvalid
	case row.Type.Kind == KindBytes && row.Length.Kind == ExtentFixed && row.Length.N%8 != 0:
		t.rowErrorf(row, "length", "a row of bytes needs a length in whole octets, and lengths count bits")
	case row.IsCode():
		if row.Length.Kind != ExtentFixed || row.Length.N > widestCode {
			t.rowErrorf(row, "length", "a row of %s needs a length from 1 to %d; longer ones are as: bits", row.Type, widestCode)
			row.Type = typeInvalid
		} else if row.Type.Kind == KindBool && row.Length.N != 1 {
			t.rowErrorf(row, "length", "a bool has length 1")
		}
	case row.Raw || row.Family != nil || row.Type.Kind == KindString:
		if row.Length.Kind == ExtentNone && row.Class != 3 && t.nodes[row].Get("end") == nil && !t.table.bad {
			t.rowErrorf(row, "length", "needs a length, or as: with an element that has its own")
		}
	case row.Type.lacksCodec:
		t.errorf(row.Type.Pos, "the Go type %s is a row of a table, so it needs the methods DecodeBits and EncodeBits", row.Type.GoName)
	case row.Type.Kind == KindNative, row.Type.Kind == KindStruct && row.Type.Table != nil:
	default:
		t.rowErrorf(row, "as", "%s has no form in bits; as takes int, bool, bits, bytes, string, an enum, an element, a native type or a family", row.Type)
		row.Type = typeInvalid
	}
}

// readCodes reads the keys that only a number, a flag or an enum can have.
func (t *tableReader) readCodes(row *Row) {
	node := t.nodes[row]
	if row.Type.Kind != KindBool {
		t.forbid(row, "a row that is not as: bool", "inverted")
	}
	if !row.IsCode() {
		t.forbid(row, "a row that is not a number, a bool or an enum", "value", "also", "values", "selector", "pair")
		return
	}
	row.Inverted, _ = node.Get("inverted").Bool("inverted")
	all := allCodes(row.Length.N)
	allowed := t.enumCodes(row, all)
	if low, high := row.Type.Range.Ends(); row.Type.Range != nil {
		allowed = allowed.intersect(Codes{{int(max(low, -1)), int(min(high, math.MaxInt))}})
	}
	if values := node.Get("values"); values != nil {
		allowed = allowed.intersect(t.codes(row, row, values))
	}
	if !slices.Equal(allowed, all) {
		row.Allowed = allowed
	}
	if len(allowed) == 0 && !t.table.bad {
		t.rowErrorf(row, "values", "allows no code")
	}
	switch {
	case node.Get("value") != nil:
		t.readFixed(row)
	case node.Get("also") != nil:
		t.rowErrorf(row, "also", "also needs value")
	case node.Get("selector") != nil:
		t.readSelector(row)
	}
}

// enumCodes narrows all to the codes of a closed enum.
func (t *tableReader) enumCodes(row *Row, all Codes) Codes {
	var named Codes
	for _, value := range row.Type.Values {
		if !all.Has(value.Code) {
			t.rowErrorf(row, "length", "%s of %s is %d, which does not fit in %d bits", value.Name, row.Type, value.Code, row.Length.N)
			return all
		}
		named = append(named, Span{value.Code, value.Code})
	}
	if row.Type.Kind != KindEnum || row.Type.Open {
		return all
	}
	return named.merged()
}

func (t *tableReader) readFixed(row *Row) {
	node := t.nodes[row]
	t.forbid(row, "a row with a value", "values", "selector", "repeat", "pair", "optional")
	if row.Type.Kind == KindBool {
		t.rowErrorf(row, "as", "a row with a value is a number or an enum")
	}
	value := t.codes(row, row, node.Get("value"))
	if value.count() != 1 {
		if !t.table.bad {
			t.rowErrorf(row, "value", "value must be one code; others go under also")
		}
		return
	}
	row.Role, row.Value, row.Allowed = RoleFixed, value[0].Low, nil
	if also := node.Get("also"); also != nil {
		row.Also = t.codes(row, row, also)
	}
}

func (t *tableReader) readSelector(row *Row) {
	node := t.nodes[row].Get("selector")
	if names.Key(node.Text) == "false" {
		return
	}
	t.forbid(row, "a selector", "repeat", "pair", "optional")
	if row.Length.N > widestSelects || row.Type.Kind == KindBool {
		t.rowErrorf(row, "selector", "a selector is a number or an enum of at most %d bits", widestSelects)
		return
	}
	row.Role, row.Selects = RoleSelector, row.Codes()
	if names.Key(node.Text) != "true" {
		row.Selects = t.codes(row, row, node)
	}
}

func (t *tableReader) readConditions(row *Row) {
	node := t.nodes[row].Get("when")
	for _, pair := range node.Map("when") {
		tested := t.earlier(row, pair.Key)
		switch {
		case tested == nil || tested.Type == typeInvalid:
			t.table.bad = true
		case tested.Repeat.Kind != ExtentNone:
			t.rowErrorf(row, "when", "%s repeats; make an element of the rows that repeat together", tested.Name)
		case names.Key(pair.Value.Text) == "present" && !mayBeAbsent(tested):
			t.rowErrorf(row, "when", "%s is always present", tested.Name)
		case names.Key(pair.Value.Text) == "present" && tested.IsCode():
			row.When = append(row.When, Condition{tested, tested.Codes()})
		case names.Key(pair.Value.Text) == "present":
			row.When = append(row.When, Condition{tested, Codes{{0, 0}}})
		case !tested.IsCode():
			t.rowErrorf(row, "when", "%s has no code; it can only be tested for present", tested.Name)
		default:
			row.When = append(row.When, Condition{tested, t.codes(row, tested, pair.Value)})
		}
	}
	if node != nil && len(row.When) == 0 && !t.table.bad {
		t.table.bad = true
		if node.Kind == yamlfile.Map || node.IsNull() {
			t.rowErrorf(row, "when", "when needs a row and its codes")
		}
	}
}

func mayBeAbsent(row *Row) bool { return row.Class > 1 || len(row.When) > 0 }

// codes reads a set of codes of the row "of", written at the row "in".
func (t *tableReader) codes(in, of *Row, node *yamlfile.Node) Codes {
	failf := func(node *yamlfile.Node, format string, args ...any) Codes {
		t.table.bad = true
		t.errorf(at(node), "row %s: "+format, append([]any{in.Name}, args...)...)
		return nil
	}
	var codes Codes
	for _, item := range node.List() {
		text := item.Scalar("a code")
		span, ok := parseSpan(of, text)
		switch {
		case !ok:
			var known []string
			for _, value := range of.Type.Values {
				known = append(known, value.Name)
			}
			return failf(item, "%q is not a code of %s%s", text, of.Name, yamlfile.DidYouMean(text, known))
		case span.Low > span.High:
			return failf(item, "%s is empty", text)
		case !allCodes(of.Length.N).Has(span.Low) || !allCodes(of.Length.N).Has(span.High):
			return failf(item, "%s does not fit in the %d bits of %s; binary codes start with 0b", text, of.Length.N, of.Name)
		case len(of.Codes().intersect(Codes{span})) == 0 && (in != of || of.Role != RoleFixed):
			return failf(item, "%s is never %s; it is %s", of.Name, text, of.Codes())
		}
		codes = append(codes, span)
	}
	if codes == nil {
		return failf(node, "needs at least one code")
	}
	if in != of {
		return codes.merged()
	}
	return codes.merged().intersect(t.enumCodes(of, allCodes(of.Length.N)))
}

func parseSpan(row *Row, text string) (Span, bool) {
	if code, ok := parseCode(row, text); ok {
		return Span{code, code}, true
	}
	from, to, _ := strings.Cut(text, "..")
	low, lowOK := parseCode(row, from)
	high, highOK := parseCode(row, to)
	return Span{low, high}, lowOK && highOK
}

func parseCode(row *Row, text string) (int, bool) {
	if n, err := yamlfile.ParseInt(text); err == nil {
		return int(n), true
	}
	for _, value := range row.Type.Values {
		if names.Equal(value.Name, text) {
			return value.Code, true
		}
	}
	word := names.Key(text)
	if row.Type.Kind != KindBool || word != "true" && word != "false" {
		return 0, false
	}
	if (word == "true") == row.Inverted {
		return 0, true
	}
	return 1, true
}
