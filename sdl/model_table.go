package sdl

import (
	"fmt"
	"slices"
	"strings"

	"example.com/sdlgen/runtime/bits"
)

// Encoding is a set of rules for putting rows on the wire.
type Encoding uint8

// The encodings.
const (
	EncodingPlain  Encoding = iota // the rows and nothing else
	EncodingAnnexE                 // with an O-bit, P-bits and M-bits for optional rows
)

// Table is a PDU or a composite element, row by row.
type Table struct {
	Source
	Name      string
	Type      *Type // KindSignal for a PDU, KindStruct for an element
	Encoding  Encoding
	Families  []*Family // of a PDU
	Rows      []*Row
	TLV       *TLV   // of its tagged rows; nil if it has none
	Extension *Row   // the bit which tells a list whether another of this element follows
	OBit      bool   // an O-bit follows the type 1 rows
	Unknown   *Field // keeps the type 3, type 4 or tagged elements that no row has; nil if there can be none

	bad bool // it has an error, so nothing more is said of it as a whole
}

// Family is a set of PDUs that are told apart by a key. Other packages may add to it.
type Family struct {
	Source
	Name    string
	Package *Package
	After   []Lead // what stands before the key
	Key     []KeyRow

	after *node
	bad   bool // After has an error
}

// KeyRow is one of the parts of a key. A member covers it with one row or several.
type KeyRow struct {
	Name   string
	Length int
}

// Lead is a part of what stands before the key of a family: so many bits, or a value of a type.
type Lead struct {
	Bits int
	Type *Type
}

// TLV is the form of a table's tagged rows.
type TLV = bits.TLV

// Stretch is the rows of a table from First to Last, both included.
type Stretch struct{ First, Last *Row }

// Role says where the value of a row comes from in encoding.
type Role uint8

// The roles.
const (
	RoleField     Role = iota // its Field
	RoleFixed                 // Value, unless it has a Field that holds one of Also
	RoleCount                 // the length of the first list in Serves, or Pair if its Field is true
	RoleLength                // the size of the row under it, with which it is read and written
	RoleSelector              // which of the rows in Serves are present, unless its Field holds a reserved code
	RoleMeasure               // the size of the rows from Measures.First to Measures.Last
	RoleExtension             // Value if another item follows, of the list in Serves or else of the one that holds this element
)

// Row is one information element of a table.
type Row struct {
	Source
	Name      string // as printed
	FieldName string // in models and JSON, whether or not it has a Field
	Role      Role
	Field     *Field     // nil if the struct holds nothing for it
	Type      *Type      // of one value: KindAnySignal with a Family
	Family    *Family    // of the PDU that it carries
	Raw       bool       // Type is bits or bytes
	Inverted  bool       // a bool that is true for 0
	Little    bool       // its octets are sent in reverse order
	Text      *bits.Text // of a string

	Class     int  // the printed type, 1 to 4; 3 for a tagged row too
	Dependent bool // of Class 2, with no P-bit: it depends on a type 2 row
	ID        int  // of Class 3 or 4, or the tag
	Length    Extent
	Repeat    Extent
	Items     *Span       // how many there may be; nil for any number
	When      []Condition // all must hold

	Value    int
	Also     Codes
	Allowed  Codes // nil if any code is
	Pair     int   // of a count row with a Field
	Selects  Codes // those of a selector that are not reserved
	Unit     int   // of a length or a measure: the bits that it counts as one
	Measures Stretch
	Serves   []*Row // that take their count, length or presence from this one

	closes bool // it is the last that some row measures
}

// IsCode reports whether one value of the row is a number, a flag or an enum.
func (r *Row) IsCode() bool {
	return r.Type.Kind == KindInt || r.Type.Kind == KindBool || r.Type.Kind == KindEnum
}

// Codes gives all that a row with IsCode accepts.
func (r *Row) Codes() Codes {
	switch {
	case r.Role == RoleFixed:
		return append(Codes{{r.Value, r.Value}}, r.Also...).merged()
	case r.Allowed != nil:
		return r.Allowed
	}
	return allCodes(r.Length.N)
}

// Selected says, for each row that a selector Serves, whether code makes it present.
func (r *Row) Selected(code int) []bool {
	present := make([]bool, len(r.Serves))
	for i, row := range r.Serves {
		present[i] = row.When[0].Codes.Has(code)
	}
	return present
}

// ExtentKind says how a length or a number of repetitions is known.
type ExtentKind uint8

// The kinds of extent.
const (
	ExtentNone      ExtentKind = iota // the value has a length of its own; the row does not repeat
	ExtentFixed                       // N
	ExtentRow                         // an earlier Row holds it
	ExtentMethod                      // a hand-written Method gives it
	ExtentRest                        // as far as the bits go
	ExtentFree                        // a type 3 or 4 row that repeats any number of times
	ExtentChain                       // until the Extension of an item says that it is the last
	ExtentAnnounced                   // while Row, which is read before each item and after the last, says that one follows
)

// Extent is the length of a row in bits, or the number of times that it repeats.
type Extent struct {
	Kind   ExtentKind
	N      int
	Row    *Row
	Method string
}

// Condition holds if Row is there with one of Codes.
type Condition struct {
	Row   *Row
	Codes Codes
}

// Span is the codes from Low to High, both included.
type Span struct{ Low, High int }

// Codes is a set of codes, as ascending spans that do not touch.
type Codes []Span

func allCodes(length int) Codes { return Codes{{0, int(uint64(1)<<length - 1)}} }

// Has reports whether code is in the set.
func (c Codes) Has(code int) bool {
	return slices.ContainsFunc(c, func(s Span) bool { return s.Low <= code && code <= s.High })
}

// String gives the set in words: "1 to 3 or 7".
func (c Codes) String() string {
	parts := make([]string, len(c))
	for i, span := range c {
		switch span.High - span.Low {
		case 0:
			parts[i] = fmt.Sprint(span.Low)
		case 1:
			parts[i] = fmt.Sprint(span.Low, " or ", span.High)
		default:
			parts[i] = fmt.Sprint(span.Low, " to ", span.High)
		}
	}
	return strings.Join(parts, " or ")
}

func (c Codes) merged() Codes {
	slices.SortFunc(c, func(a, b Span) int { return a.Low - b.Low })
	var merged Codes
	for _, span := range c {
		if n := len(merged) - 1; n >= 0 && span.Low-1 <= merged[n].High {
			merged[n].High = max(merged[n].High, span.High)
		} else {
			merged = append(merged, span)
		}
	}
	return merged
}

func (c Codes) intersect(d Codes) Codes {
	common := Codes{}
	for _, a := range c {
		for _, b := range d {
			if span := (Span{max(a.Low, b.Low), min(a.High, b.High)}); span.Low <= span.High {
				common = append(common, span)
			}
		}
	}
	return common
}

func (c Codes) count() (n uint64) {
	for _, span := range c {
		n += uint64(span.High-span.Low) + 1
	}
	return n
}
