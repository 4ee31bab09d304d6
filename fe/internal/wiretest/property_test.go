package wiretest

import (
	"encoding/json"
	"errors"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/ppc"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/tpi"
	"example.com/sdlgen/runtime/bits"
)

// checkRoundTrip holds a decoder to its promise: bits give an error that says where, or
// a value that gives the same bits again, directly and by way of its JSON.
func checkRoundTrip(t *testing.T, in bits.String, value table, err error) {
	t.Helper()
	if err != nil {
		var failure *bits.Error
		if !errors.As(err, &failure) || failure.Element == "" || failure.Offset < 0 || failure.Offset > in.Len() {
			t.Fatalf("%v: %v", in, err)
		}
		return
	}
	if out, err := value.Encode(nil); err != nil || !out.Equal(in) {
		t.Fatalf("%v decodes to %+v, which encodes to\n%v (%v)", in, value, out, err)
	}
	text, err := json.Marshal(value)
	if err != nil {
		t.Fatalf("%v: %v", in, err)
	}
	read := blank(value)
	if err := json.Unmarshal(text, read); err != nil {
		t.Fatalf("%v gives %s: %v", in, text, err)
	}
	if out, err := read.Encode(nil); err != nil || !out.Equal(in) {
		t.Fatalf("%v gives %s, which encodes to\n%v (%v)", in, text, out, err)
	}
}

// mutate flips, drops or adds a bit, or repeats a few.
func mutate(random *rand.Rand, text string) string {
	at := random.IntN(len(text))
	switch random.IntN(8) {
	case 0:
		return text[:at] + text[at+1:]
	case 1:
		return text[:at] + string(rune('0'+random.IntN(2))) + text[at:]
	case 2:
		return text[:min(at+random.IntN(40), len(text))] + text[at:]
	}
	return text[:at] + string(text[at]^1) + text[at+1:]
}

// A seeded walk from each vector, which goes on from every change that still decodes.
func TestChangedBitsRoundTrip(t *testing.T) {
	random := rand.New(rand.NewPCG(392, 12))
	for _, v := range vectors() {
		text := v.text
		for range 150 {
			changed := mutate(random, text)
			in, value := wire(changed), blank(v.value)
			err := value.Decode(in)
			checkRoundTrip(t, in, value, err)
			if err == nil {
				text = changed
			}
		}
	}
}

// From the other side: a vector's value with one field changed is refused, or comes back as it is.
func TestChangedValuesRoundTrip(t *testing.T) {
	random := rand.New(rand.NewPCG(392, 9))
	accepted := 0
	for _, v := range vectors() {
		if _, ok := v.value.(*ss.UnknownSSPDU); ok {
			continue // may be changed into the bits of a known one
		}
		for range 100 {
			value := blank(v.value)
			if err := value.Decode(wire(v.text)); err != nil {
				t.Fatal(err)
			}
			change(random, reflect.ValueOf(value))
			out, err := value.Encode(nil)
			if err != nil {
				continue
			}
			accepted++
			back := blank(value)
			if err := back.Decode(out); err != nil || string(must(json.Marshal(back))) != string(must(json.Marshal(value))) {
				t.Fatalf("%s came back as\n%s (%v)", must(json.Marshal(value)), must(json.Marshal(back)), err)
			}
		}
	}
	if accepted < 5000 {
		t.Errorf("only %d values were accepted", accepted)
	}
}

// change alters one number, flag or list somewhere in value.
func change(random *rand.Rand, value reflect.Value) {
	switch value.Kind() {
	case reflect.Pointer, reflect.Interface:
		change(random, value.Elem())
	case reflect.Struct:
		if _, unknown := value.Interface().(ss.UnknownSSPDU); !unknown && value.Field(0).CanSet() {
			change(random, value.Field(random.IntN(value.NumField())))
		}
	case reflect.Bool:
		value.SetBool(!value.Bool())
	case reflect.Int:
		value.SetInt(random.Int64N(1<<random.IntN(26)+1) - 1)
	case reflect.Uint32, reflect.Uint64:
		value.SetUint(random.Uint64() >> random.IntN(64))
	case reflect.String:
		value.SetString(value.String() + []string{"1", "é", "中", "\xff"}[random.IntN(4)])
	case reflect.Slice:
		switch n := value.Len(); {
		case n == 0 || random.IntN(4) == 0:
			for range 1 << random.IntN(5) {
				value.Set(reflect.Append(value, reflect.Zero(value.Type().Elem())))
			}
		case random.IntN(4) == 0:
			value.SetLen(n - 1)
		default:
			change(random, value.Index(random.IntN(n)))
		}
	}
}

// fuzz runs check on the fuzzer's bytes without up to 7 of their last bits, starting from the family's vectors.
func fuzz(f *testing.F, family *bits.Family, check func(t *testing.T, in bits.String)) {
	for _, v := range vectors() {
		if in := familiesOf(v.value); slices.Contains(in, family) || family == nil && len(in) == 0 {
			seed := wire(v.text)
			f.Add(seed.Bytes(), uint8(-seed.Len()&7))
		}
	}
	f.Fuzz(func(t *testing.T, data []byte, spare uint8) {
		check(t, must(bits.Of(data, max(8*len(data)-int(spare&7), 0))))
	})
}

func fuzzFamily(f *testing.F, family *bits.Family) {
	fuzz(f, family, func(t *testing.T, in bits.String) {
		pdu, err := family.Decode(in)
		value, _ := pdu.(table)
		checkRoundTrip(t, in, value, err)
		if explained, _, again := family.Explain(in); !reflect.DeepEqual(explained, pdu) || (again == nil) != (err == nil) {
			t.Fatalf("%v: explaining gives %+v (%v), decoding %+v (%v)", in, explained, again, pdu, err)
		}
	})
}

func FuzzDownlink(f *testing.F) { fuzzFamily(f, cmce.Downlink) }
func FuzzUplink(f *testing.F)   { fuzzFamily(f, cmce.Uplink) }
func FuzzSSPDU(f *testing.F)    { fuzzFamily(f, ss.SSPDU) }
func FuzzISISS(f *testing.F)    { fuzzFamily(f, ss.IsissOutsideACall) }

func FuzzBetweenNetworks(f *testing.F) {
	fuzz(f, nil, func(t *testing.T, in bits.String) {
		for _, value := range []table{new(ppc.ISIUserPreEmpted), new(tpi.Profile), new(tpi.ProfileAck)} {
			checkRoundTrip(t, in, value, value.Decode(in))
		}
	})
}

// No JSON makes a panic, and the bits of any that is accepted keep the promise of checkRoundTrip.
func FuzzJSON(f *testing.F) {
	for _, v := range vectors() {
		f.Add(must(json.Marshal(v.value)))
	}
	f.Fuzz(func(t *testing.T, text []byte) {
		for _, family := range []*bits.Family{cmce.Downlink, cmce.Uplink, ss.SSPDU} {
			pdu, err := family.ParseJSON(text)
			if err != nil {
				continue
			}
			if out, err := pdu.Encode(nil); err == nil {
				value := blank(pdu.(table))
				checkRoundTrip(t, out, value, value.Decode(out))
			}
		}
	})
}
