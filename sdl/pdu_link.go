package sdl

import (
	"fmt"
	"slices"
)

// link ties the rows of a table to each other. Each step needs those before it to have found nothing wrong.
func (t *tableReader) link() {
	for _, step := range []func(*Row){t.linkExtents, t.place, t.linkMeasure, t.linkExtension, t.linkSelector, t.checkRole, t.checkTagged} {
		if t.table.bad {
			return
		}
		for _, row := range t.table.Rows {
			step(row)
		}
	}
}

func (t *tableReader) above(row *Row) *Row {
	if i := slices.Index(t.table.Rows, row); i > 0 {
		return t.table.Rows[i-1]
	}
	return nil
}

// claim makes the row that an extent names a count or a length.
func (t *tableReader) claim(row *Row, key string, figure *Row, role Role) bool {
	switch {
	case figure.Type.Kind != KindInt || figure.Role != RoleField && figure.Role != role:
		t.rowErrorf(row, key, "%s must be a plain number that nothing else decides", figure.Name)
	case figure.Class > 1:
		t.rowErrorf(row, key, "%s is type %d; make an element of it and this row", figure.Name, figure.Class)
	default:
		figure.Role, figure.Serves = role, append(figure.Serves, row)
		return true
	}
	return false
}

func (t *tableReader) linkExtents(row *Row) {
	tagged := t.table.TLV != nil && row.Class == 3
	noun := fmt.Sprint("a type ", row.Class, " row")
	if tagged {
		noun = "a tagged row"
	}
	switch row.Class {
	case 2:
		t.forbid(row, noun, "when", "repeat", "value", "optional")
	case 3, 4:
		t.forbid(row, noun, "when", "value", "selector", "optional")
	}
	switch free := row.Repeat.Kind == ExtentFree; {
	case row.Class == 4:
		t.forbid(row, "a type 4 row, which is a list already,", "repeat")
	case row.Class == 3 && row.Repeat.Kind != ExtentNone && !free:
		t.rowErrorf(row, "repeat", "%s takes only repeat: true", noun)
	case row.Class == 1 && free:
		t.rowErrorf(row, "repeat", "only a type 3 row takes repeat: true, or one with a tag; name the row that holds the count")
	}
	if row.Class == 3 && !row.IsCode() && row.Length.Kind != ExtentNone && row.Length.Kind != ExtentRest && (!tagged || row.Length.Kind != ExtentFixed) {
		t.rowErrorf(row, "length", "%s carries its own length; leave this out", noun)
	}
	if t.table.bad {
		return
	}
	if length := row.Length.Row; length != nil && t.claim(row, "length", length, RoleLength) {
		t.linkLength(row, length)
	}
	if count := row.Repeat.Row; row.Repeat.Kind == ExtentRow && t.claim(row, "repeat", count, RoleCount) {
		t.linkCount(row, count)
	}
}

func (t *tableReader) linkLength(row, length *Row) {
	t.forbid(length, "a length", "values", "optional")
	switch {
	case length != t.above(row):
		t.rowErrorf(row, "length", "%s must be the row just above", length.Name)
	case row.Class > 1:
		t.rowErrorf(row, "length", "a type %d row cannot take its length from another; make an element of the two", row.Class)
	case length.Repeat.Kind != ExtentNone && length.Repeat != row.Repeat, len(length.When) > 0 && !sameConditions(length.When, row.When):
		t.rowErrorf(length, "", "a length goes with the row under it; leave out its repeat and when, or make them the same")
	}
	if count := length.Repeat.Row; count != nil {
		count.Serves = slices.DeleteFunc(count.Serves, func(r *Row) bool { return r == length })
	}
	length.When, length.Repeat = nil, Extent{}
}

// linkCount drops the conditions of a list, which must say no more than its count does:
// otherwise a count could be read that no list keeps.
func (t *tableReader) linkCount(row, count *Row) {
	t.forbid(count, "a count", "repeat", "optional")
	for _, condition := range row.When {
		nonZero := count.Codes().intersect(Codes{{1, allCodes(count.Length.N)[0].High}})
		implied := condition.Row == count && slices.Equal(condition.Codes.intersect(nonZero), nonZero)
		if !implied && !slices.ContainsFunc(count.When, condition.equal) {
			t.rowErrorf(row, "when", "the list is there whenever %s is; put this condition on that row", count.Name)
		}
	}
	row.When = nil
}

func (c Condition) equal(d Condition) bool { return c.Row == d.Row && slices.Equal(c.Codes, d.Codes) }

func sameConditions(a, b []Condition) bool { return slices.EqualFunc(a, b, Condition.equal) }

// place checks the order of the rows, and finds those that depend on a type 2 row.
func (t *tableReader) place(row *Row) {
	above := t.above(row)
	if above == nil {
		return
	}
	if row.Class == 1 && above.Class == 2 && (row.Role == RoleLength || dependsOnOptional(row)) {
		row.Class, row.Dependent = 2, true
	}
	switch tlv := t.table.TLV; {
	case tlv != nil && row.Class < above.Class:
		t.rowErrorf(row, "", "a row without a tag cannot follow one with a tag; make an element of the tagged rows")
	case tlv != nil && row.Class == 3:
		t.placeTagged(row)
	case row.Class == 1 && above.Class == 2:
		t.rowErrorf(row, "type", "a type 1 row cannot follow a type 2 row, unless its when names one")
	case row.Class < 3 && above.Class >= 3:
		t.rowErrorf(row, "type", "a type %d row cannot follow a type %d row", row.Class, above.Class)
	case above.Class >= 3 && row.ID <= above.ID:
		t.rowErrorf(row, "id", "ids must ascend, and %s has %d", above.Name, above.ID)
	}
}

func dependsOnOptional(row *Row) bool {
	return row.Repeat.Row != nil && row.Repeat.Row.Class == 2 ||
		slices.ContainsFunc(row.When, func(c Condition) bool { return c.Row.Class == 2 })
}

func (t *tableReader) linkSelector(row *Row) {
	for _, condition := range row.When {
		switch tested := condition.Row; {
		case tested.Role == RoleExtension:
			t.rowErrorf(row, "when", "a condition cannot test %s, which is an extension bit", tested.Name)
		case tested.Role == RoleLength || tested.Role == RoleMeasure || t.nodes[tested].Get("pair") != nil:
			t.rowErrorf(row, "when", "a condition cannot test %s, which is a length or has a pair", tested.Name)
		case tested.Role != RoleSelector:
		case len(row.When) > 1:
			t.rowErrorf(row, "when", "a row that the selector %s chooses can have no other condition", tested.Name)
		case row.Role != RoleField || row.Repeat.Kind != ExtentNone || t.isPlain(row):
			t.rowErrorf(row, "when", "the selector %s can choose only rows with an optional field; make an element of this one", tested.Name)
		default:
			tested.Serves = append(tested.Serves, row)
		}
	}
}

// isPlain reports whether a row has optional: false.
func (t *tableReader) isPlain(row *Row) bool {
	optional, given := t.nodes[row].Get("optional").Bool("optional")
	return given && !optional
}

func (t *tableReader) checkRole(row *Row) {
	node := t.nodes[row]
	if len(row.When) == 0 || row.Repeat.Kind != ExtentNone {
		t.forbid(row, "a row that repeats or has no when", "optional")
	}
	if row.Role != RoleLength && row.Role != RoleMeasure {
		t.forbid(row, "a row that holds no length", "unit")
	}
	if row.Role != RoleCount {
		t.forbid(row, "a row that no repeat names", "pair")
	} else if pair := node.Get("pair"); pair != nil {
		if code := t.codes(row, row, pair); code.count() == 1 {
			row.Pair = code[0].Low
		} else if code != nil {
			t.rowErrorf(row, "pair", "pair must be one code")
		}
	}
	if row.Role == RoleSelector {
		t.checkSelector(row)
	}
}

// checkSelector makes sure that the rows present tell which code was sent.
func (t *tableReader) checkSelector(row *Row) {
	if len(row.Serves) == 0 {
		t.rowErrorf(row, "selector", "no row names this selector in its when")
		return
	}
	seen := map[string]int{}
	for _, span := range row.Selects {
		for code := span.Low; code <= span.High; code++ {
			present := row.Selected(code)
			if other, twice := seen[fmt.Sprint(present)]; twice {
				t.rowErrorf(row, "selector", "codes %d and %d select the same rows; list under selector the codes that are not reserved", other, code)
				return
			}
			if row.Class == 2 && !row.Dependent && !slices.Contains(present, true) {
				t.rowErrorf(row, "selector", "code %d selects no row, as leaving this one out does; list under selector the codes that are not reserved", code)
				return
			}
			seen[fmt.Sprint(present)] = code
		}
	}
}

// addFields gives the table's type a field for each row that needs one.
func (t *tableReader) addFields() {
	table := t.table
	isPDU := table.Type.Kind == KindSignal
	if last := len(table.Rows) - 1; table.Encoding == EncodingAnnexE && table.TLV == nil && last >= 0 {
		table.OBit = table.Rows[last].Class > 1 || isPDU && !takesRest(table.Rows[last])
	}
	taken := map[string]bool{}
	keepsUnknown := isPDU && table.OBit || table.TLV != nil
	taken["pdu"], taken["unknownelements"] = isPDU, keepsUnknown
	take := func(row *Row, name string) {
		if key := goWord(name); taken[key] && !table.bad {
			t.rowErrorf(row, "field", "the name %s is taken in this table; give the row another with field", name)
		} else {
			taken[key] = true
		}
	}
	for _, row := range table.Rows {
		name, fieldType := t.fieldOf(row)
		if row.Role == RoleSelector || fieldType == nil && table.IsKey(row) {
			take(row, row.FieldName) // JSON shows these
		}
		if fieldType != nil {
			take(row, name)
			row.Field = &Field{Source: row.Source, Name: name, Type: fieldType}
			table.Type.Fields = append(table.Type.Fields, row.Field)
		}
	}
	if keepsUnknown {
		source := Source{Pos: table.Pos, Refs: table.Refs, Origin: table.Origin}
		table.Unknown = &Field{Source: source, Name: "unknown elements", Type: listOf(typeUnknownElement)}
		table.Type.Fields = append(table.Type.Fields, table.Unknown)
	}
}

// takesRest reports whether a row is written as going on to the end of the bits.
func takesRest(row *Row) bool {
	return row.Class < 3 && (row.Length.Kind == ExtentRest || row.Repeat.Kind == ExtentRest)
}

// fieldOf gives a nil type for a row that has no field.
func (t *tableReader) fieldOf(row *Row) (name string, fieldType *Type) {
	switch {
	case t.table.bad: // its roles may be wrong, and a process that uses it has made no mistake
		return row.FieldName, typeInvalid
	case row.Role == RoleFixed && row.Also != nil:
		return row.FieldName, optionalOf(row.Type)
	case row.Role == RoleCount && t.nodes[row].Get("pair") != nil:
		return row.FieldName, typeBool
	case row.Role == RoleSelector && row.Selects.intersect(row.Codes()).count() < row.Codes().count():
		return "reserved " + row.FieldName, optionalOf(row.Type)
	case row.Role != RoleField:
		return "", nil
	case row.Repeat.Kind != ExtentNone || row.Class == 4:
		return row.FieldName, listOf(row.Type)
	case mayBeAbsent(row) && row.Family == nil && !t.isPlain(row):
		return row.FieldName, optionalOf(row.Type)
	}
	return row.FieldName, row.Type
}
