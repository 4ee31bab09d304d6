package bits

import (
	"errors"
	"fmt"
	"reflect"
	"slices"
	"sync"

	"example.com/sdlgen/runtime"
)

// deepest bounds how many PDUs may be carried one inside another, and with that the stack.
const deepest = 32

var errTooDeep = fmt.Errorf("is inside more than %d other PDUs", deepest)

// Family is a set of PDUs that are told apart by a key. Its members are those
// of the generated packages that the program imports. It is safe for concurrent use.
type Family struct {
	name    string
	key     []Key
	leads   []Lead
	width   int
	members []*member
	byKey   []*member
}

// Key is one of the rows that tell the members of a family apart.
type Key struct {
	Name   string
	Length int
}

// Span is the codes from Low to High, both included.
type Span struct{ Low, High int }

type member struct {
	signal *runtime.SignalType
	sample runtime.Signal // a nil pointer
	make   func() PDU
	decode func(runtime.Signal, *Reader)
	keys   int // how many it accepts
}

// NewFamily gives a family without members. Generated code calls it.
func NewFamily(name string, key ...Key) *Family {
	f := &Family{name: name, key: key}
	for _, row := range key {
		f.width += row.Length
	}
	f.byKey = make([]*member, 1<<f.width)
	families.Lock()
	defer families.Unlock()
	families.all = append(families.all, f)
	return f
}

var families struct {
	sync.Mutex
	all []*Family
}

// FamiliesOf gives those of the program's families of which signal is a PDU.
func FamiliesOf(signal runtime.Signal) []*Family {
	families.Lock()
	defer families.Unlock()
	return slices.DeleteFunc(slices.Clone(families.all), func(f *Family) bool { return !f.Has(signal) })
}

// Join makes T a member of a family, with the codes that it accepts in each key row. Generated code
// calls it during initialization. It panics if T and another member have an equal claim to a key.
func Join[T any, P interface {
	*T
	PDU
}](f *Family, codes ...[]Span) {
	parts := make([]KeyPart, len(f.key))
	for i, row := range f.key {
		parts[i] = KeyPart{Length: row.Length, Codes: codes[i]}
	}
	JoinParts[T, P](f, parts...)
}

// JoinParts is Join for a member whose rows divide the key in a way of their own.
func JoinParts[T any, P interface {
	*T
	PDU
}](f *Family, parts ...KeyPart) {
	keys := keysOf(parts)
	m := &member{P(new(T)).SignalType(), P(nil), func() PDU { return P(new(T)) },
		func(pdu runtime.Signal, r *Reader) { pdu.(P).DecodeBits(r) }, len(keys)}
	for _, key := range keys {
		switch rival := f.byKey[key]; {
		case rival == nil || m.keys < rival.keys:
			f.byKey[key] = m
		case m.keys == rival.keys:
			panic(fmt.Sprintf("bits: %T and %T both claim %s in the family %s", rival.make(), m.make(), f.describe(key), f.name))
		}
	}
	f.members = append(f.members, m)
}

// Name gives the family's name as the model spells it.
func (f *Family) Name() string { return f.name }

// Members gives a new, zero PDU of each kind in the family.
func (f *Family) Members() []PDU {
	pdus := make([]PDU, len(f.members))
	for i, m := range f.members {
		pdus[i] = m.make()
	}
	return pdus
}

// Has reports whether signal is a PDU of the family.
func (f *Family) Has(signal runtime.Signal) bool {
	if signal == nil {
		return false
	}
	kind := signal.SignalType()
	return slices.ContainsFunc(f.members, func(m *member) bool { return m.signal == kind })
}

// Decode reads all of wire as whichever member it is.
func (f *Family) Decode(wire String) (PDU, error) {
	var r Reader
	r.Start(wire)
	return f.decode(&r)
}

// Explain is Decode that also lists the fields it read, up to the error if there is one.
func (f *Family) Explain(wire String) (PDU, []Field, error) {
	r := newExplainer(wire)
	pdu, err := f.decode(r)
	return pdu, r.log.fields, err
}

func (f *Family) decode(r *Reader) (PDU, error) { return finish(r, f.Read(r)) }

func finish(r *Reader, pdu PDU) (PDU, error) {
	if r.err != nil {
		return nil, r.err
	}
	if err := r.FinishTable(pdu.SignalType().Name); err != nil {
		return nil, err
	}
	return pdu, nil
}

// A reader that is passed through an interface would move to the heap, in every decoder
// with a row that may carry a PDU. Read lends it to one of these instead.
var readers = sync.Pool{New: func() any { return new(Reader) }}

// find fails, and gives nil, if it cannot tell which member comes next.
func (f *Family) find(r *Reader) *member {
	var m *member
	if f.leads == nil {
		m = f.keyed(r)
	} else {
		m = f.scout(r)
	}
	if m == nil {
		f.refuseKey(r)
		return nil
	}
	if r.carriers > deepest {
		r.failAt(r.pos, m.signal.Name, errTooDeep)
		return nil
	}
	return m
}

// Read reads one member. It gives nil if it cannot tell which.
func (f *Family) Read(r *Reader) PDU {
	m := f.find(r)
	if m == nil {
		return nil
	}
	pdu := m.make()
	lent := readers.Get().(*Reader)
	*lent = *r
	lent.carriers++
	pdu.DecodeBits(lent)
	lent.carriers--
	*r, *lent = *lent, Reader{}
	readers.Put(lent)
	return pdu
}

// Write writes signal, and fails unless it is a member.
func (f *Family) Write(w *Writer, signal runtime.Signal) {
	if w.err != nil {
		return
	}
	pdu, err := f.member(signal)
	if w.carriers > deepest {
		err = errTooDeep
	}
	if err != nil {
		w.Fail("", err)
		return
	}
	w.carriers++
	pdu.EncodeBits(w)
	w.carriers--
}

func (f *Family) member(signal runtime.Signal) (PDU, error) {
	if value := reflect.ValueOf(signal); !value.IsValid() || value.Kind() == reflect.Pointer && value.IsNil() {
		return nil, errors.New("is missing")
	}
	if pdu, ok := signal.(PDU); ok && f.Has(signal) {
		return pdu, nil
	}
	return nil, fmt.Errorf("%s is not in the family %s", signal.SignalType().Name, f.name)
}
