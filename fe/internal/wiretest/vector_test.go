package wiretest

import (
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
)

// table is a generated PDU or element.
type table interface {
	bits.Codec
	Decode(wire bits.String) error
	Encode(buffer []byte) (bits.String, error)
}

// vector is a value and its bits, in the notation that spell reads.
type vector struct {
	layout string
	value  table
}

// spell turns a layout into 0s and 1s. A word is bits as they stand, or NUMBER:WIDTH;
// what stands between { and } gets its length in front, in 11 bits.
func spell(layout string) string {
	open := []string{""}
	for _, word := range strings.Fields(layout) {
		switch number, width, sized := strings.Cut(word, ":"); {
		case word == "{":
			open, word = append(open, ""), ""
		case word == "}":
			inner := open[len(open)-1]
			open, word = open[:len(open)-1], fmt.Sprintf("%011b%s", len(inner), inner)
		case sized:
			n := must(strconv.Atoi(width))
			word = fmt.Sprintf("%0*b", n, must(strconv.ParseUint(number, 0, n)))
		}
		open[len(open)-1] += word
	}
	return open[0]
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func wire(layout string) bits.String { return must(bits.Parse(spell(layout))) }

func some[T any](value T) runtime.Optional[T] { return runtime.Some(value) }

func pdus(signals ...runtime.Signal) []runtime.Signal { return signals }

// The network in the vectors.
const mniBits = " 262:10 1001:14 "

var mni = ss.NewMNI(262, 1001)

func tsi(ssi int) ss.Identity { return ss.Identity(ssi).In(mni) }

// suite is the vectors of one family, or of tables that are in none.
type suite struct {
	family  *bits.Family
	vectors []vector
}

func suites() []suite {
	return []suite{
		{cmce.Downlink, slices.Concat(downlinkVectors, passingDownlinkVectors, notSupportedVectors)},
		{cmce.Uplink, slices.Concat(uplinkVectors, passingUplinkVectors, notSupportedVectors)},
		{ss.IsissInACall, callRelatedVectors},
		{ss.IsissOutsideACall, callUnrelatedVectors},
		{ss.SSPDU, slices.Concat(sharedVectors, pcVectors, ppcVectors, tpiVectors, nameVectors)},
		{nil, slices.Concat(isiVectors, profileVectors)},
	}
}

func blank(like table) table { return reflect.New(reflect.TypeOf(like).Elem()).Interface().(table) }

// checkVectors tests each vector both ways, in bits and in JSON.
func checkVectors(t *testing.T, family *bits.Family, vectors []vector) {
	for _, v := range vectors {
		t.Run(reflect.TypeOf(v.value).Elem().Name(), func(t *testing.T) {
			want := wire(v.layout)
			if got, err := v.value.Encode(nil); err != nil || got.String() != spell(v.layout) {
				t.Errorf("encodes to\n%v (%v), want\n%v", got, err, want)
			}
			same := func(how string, got any, err error) {
				t.Helper()
				if err != nil || !reflect.DeepEqual(got, v.value) {
					t.Errorf("%s gives\n%+v (%v), want\n%+v", how, got, err, v.value)
				}
			}
			decoded, read := blank(v.value), blank(v.value)
			same("decoding", decoded, decoded.Decode(want))
			text := must(json.Marshal(v.value))
			same(string(text), read, json.Unmarshal(text, read))
			if family == nil {
				return
			}
			pdu, err := family.Decode(want)
			same("decoding in the family", pdu, err)
			pdu, err = family.ParseJSON(text)
			same("JSON in the family", pdu, err)
		})
	}
}

func TestEveryPDUHasAVector(t *testing.T) {
	for _, s := range suites() {
		if s.family == nil {
			continue
		}
		for _, pdu := range s.family.Members() {
			if !slices.ContainsFunc(s.vectors, func(v vector) bool { return reflect.TypeOf(v.value) == reflect.TypeOf(pdu) }) {
				t.Errorf("%T has no vector", pdu)
			}
		}
	}
}

func TestCutOrOverlongPDUsAreRefused(t *testing.T) {
	for _, s := range suites() {
		for _, v := range s.vectors {
			if _, ok := v.value.(*ss.UnknownSSPDU); ok {
				continue // has whatever length it is given
			}
			whole := spell(v.layout)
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
}

func TestExplanationsAccountForEveryBit(t *testing.T) {
	for _, s := range suites() {
		for _, v := range s.vectors {
			fields, err := bits.Explain(wire(v.layout), blank(v.value))
			offset := 0
			for _, field := range fields {
				if field.Offset != offset || field.Name == "" || field.Table == "" {
					t.Errorf("%T at bit %d: %+v", v.value, offset, field)
				}
				offset += field.Length
			}
			if err != nil || offset != len(spell(v.layout)) {
				t.Errorf("%T is explained up to bit %d: %v", v.value, offset, err)
			}
		}
	}
}

func TestEncodingAllocatesNothing(t *testing.T) {
	buffer := make([]byte, 512)
	for _, s := range suites() {
		for _, v := range s.vectors {
			if n := testing.AllocsPerRun(100, func() { must(v.value.Encode(buffer)) }); n != 0 {
				t.Errorf("%+v: %v allocations", v.value, n)
			}
		}
	}
}
