package wiretest

import (
	"encoding/json"
	"errors"
	"fmt"
	"path/filepath"
	"reflect"
	"slices"
	"sync"
	"testing"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/network"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
)

// table is a generated PDU or element.
type table interface {
	bits.Codec
	Decode(wire bits.String) error
	Encode(buffer []byte) (bits.String, error)
}

// vector is the bits of a pdu step, and the value that they decode to.
type vector struct {
	text  string // 0s and 1s
	value table
}

// vectors gives those of all the packages' scenarios, but for the refused ones.
var vectors = sync.OnceValue(func() (all []vector) {
	for _, file := range must(filepath.Glob("../../*/scenarios/bits*" + scenariofile.Suffix)) {
		scenarios, problems := scenariofile.Read(file)
		if len(problems) > 0 {
			panic(problems[0])
		}
		for _, s := range scenarios {
			for _, step := range s.Steps {
				if step.Kind == scenariofile.PDU && !step.Wire.Refused {
					value := tableNamed(filepath.Base(s.Dir), step.Subject)
					if err := value.Decode(wire(step.Wire.Bits)); err != nil {
						panic(fmt.Sprint(step.Pos, err))
					}
					all = append(all, vector{step.Wire.Bits, value})
				}
			}
		}
	}
	return all
})

// tableNamed looks in a scenario's own package first.
func tableNamed(own string, name scenariofile.Name) table {
	var found table
	for _, pkg := range append([]*runtime.Package{network.Package}, network.Package.Uses...) {
		offer := func(declared string, value any) {
			if t, ok := value.(table); ok && name.IsIn(pkg.Name, declared) && (found == nil || pkg.Name == own) {
				found = t
			}
		}
		for _, signal := range pkg.Signals {
			offer(signal.Name, signal.New())
		}
		for declared, kind := range pkg.Elements {
			offer(declared, reflect.New(kind).Interface())
		}
	}
	return found
}

// familiesOf gives none for an element.
func familiesOf(value table) []*bits.Family {
	signal, _ := value.(runtime.Signal)
	return bits.FamiliesOf(signal)
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func wire(text string) bits.String { return must(bits.Parse(text)) }

func some[T any](value T) runtime.Optional[T] { return runtime.Some(value) }

func pdus(signals ...runtime.Signal) []runtime.Signal { return signals }

func blank(like table) table { return reflect.New(reflect.TypeOf(like).Elem()).Interface().(table) }

func TestVectorsComeBackFromJSON(t *testing.T) {
	for _, v := range vectors() {
		text, read := must(json.Marshal(v.value)), blank(v.value)
		if err := json.Unmarshal(text, read); err != nil || !reflect.DeepEqual(read, v.value) {
			t.Errorf("%s gives\n%+v (%v), want\n%+v", text, read, err, v.value)
		}
		for _, family := range familiesOf(v.value) {
			if pdu, err := family.ParseJSON(text); err != nil || !reflect.DeepEqual(pdu, v.value) {
				t.Errorf("in %s, %s gives\n%+v (%v), want\n%+v", family.Name(), text, pdu, err, v.value)
			}
		}
	}
}

func TestEveryPDUHasAVector(t *testing.T) {
	for _, family := range []*bits.Family{cmce.Downlink, cmce.Uplink, ss.IsissInACall, ss.IsissOutsideACall, ss.SSPDU} {
		for _, pdu := range family.Members() {
			if !slices.ContainsFunc(vectors(), func(v vector) bool { return reflect.TypeOf(v.value) == reflect.TypeOf(pdu) }) {
				t.Errorf("%T has no vector", pdu)
			}
		}
	}
}

func TestCutOrOverlongPDUsAreRefused(t *testing.T) {
	for _, v := range vectors() {
		if _, ok := v.value.(*ss.UnknownSSPDU); ok {
			continue // has whatever length it is given
		}
		whole := v.text
		damaged := []string{whole + "0", whole + "1", whole + "00000000"}
		for n := range len(whole) {
			damaged = append(damaged, whole[:n])
		}
		for _, text := range damaged {
			var failure *bits.Error
			if err := blank(v.value).Decode(wire(text)); !errors.As(err, &failure) || failure.Element == "" || failure.Offset > len(text) {
				t.Errorf("%T with %d of its %d bits: %v", v.value, len(text), len(whole), err)
			}
		}
	}
}

func TestExplanationsAccountForEveryBit(t *testing.T) {
	for _, v := range vectors() {
		fields, err := bits.Explain(wire(v.text), blank(v.value))
		offset := 0
		for _, field := range fields {
			if field.Offset != offset || field.Name == "" || field.Table == "" {
				t.Errorf("%T at bit %d: %+v", v.value, offset, field)
			}
			offset += field.Length
		}
		if err != nil || offset != len(v.text) {
			t.Errorf("%T is explained up to bit %d: %v", v.value, offset, err)
		}
	}
}

func TestEncodingAllocatesNothing(t *testing.T) {
	buffer := make([]byte, 512)
	for _, v := range vectors() {
		if n := testing.AllocsPerRun(100, func() { must(v.value.Encode(buffer)) }); n != 0 {
			t.Errorf("%+v: %v allocations", v.value, n)
		}
	}
}
