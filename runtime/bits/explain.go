package bits

import "slices"

// Field is one line of an explanation.
type Field struct {
	Offset  int    `json:"offset"` // in bits from the start of the outermost PDU
	Length  int    `json:"length"`
	Path    string `json:"path"` // the PDUs and rows around it, as in Error.Element
	Name    string `json:"name"`
	Value   string `json:"value"`             // a decimal number, or the 0s and 1s of a bit string
	Meaning string `json:"meaning,omitempty"` // such as the name of an enum's value
	Table   string `json:"table,omitempty"`   // the ref of the table that has the row
}

type explanation struct {
	fields []Field
	scopes []explainedScope // the first is outside any table
}

type explainedScope struct{ path, label, table string }

func newExplainer(wire String) *Reader {
	return &Reader{data: wire.data, end: wire.n, quick: -1, log: &explanation{scopes: make([]explainedScope, 1)}}
}

// Explaining reports whether anyone will see what Describe is given.
func (r *Reader) Explaining() bool { return r.log != nil }

// Table gives the ref of the table that the fields of this element stand in.
func (r *Reader) Table(ref string) {
	if r.log != nil {
		r.log.scopes[len(r.log.scopes)-1].table = ref
	}
}

// Describe says what the field read last means.
func (r *Reader) Describe(meaning string) {
	if r.log == nil || r.err != nil || len(r.log.fields) == 0 {
		return
	}
	if field := &r.log.fields[len(r.log.fields)-1]; meaning != field.Value {
		field.Meaning = meaning
	}
}

func (e *explanation) enter(name string, index int) {
	outer := e.scopes[len(e.scopes)-1]
	scope := Scope{name: name, index: int32(index)}
	e.scopes = append(e.scopes, explainedScope{join(outer.path, outer.label), scope.label(), outer.table})
}

func (e *explanation) leave() { e.scopes = slices.Delete(e.scopes, len(e.scopes)-1, len(e.scopes)) }

// add lists a field. One without a name is the whole of its scope.
func (e *explanation) add(name string, offset, length int, value string) {
	scope := e.scopes[len(e.scopes)-1]
	field := Field{Offset: offset, Length: length, Path: scope.path, Name: scope.label, Value: value, Table: scope.table}
	if name != "" {
		field.Path, field.Name = join(scope.path, scope.label), name
	}
	e.fields = append(e.fields, field)
}
