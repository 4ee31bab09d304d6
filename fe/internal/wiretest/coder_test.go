package wiretest

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"testing"

	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
)

// One coder and one signal of each type serve all, so each finds what the last has left.
func TestACoderAgreesWithTheFamilies(t *testing.T) {
	var coder bits.Coder
	used := map[reflect.Type]runtime.Signal{}
	memory := func(sample runtime.Signal) runtime.Signal {
		kind := reflect.TypeOf(sample)
		if used[kind] == nil {
			used[kind] = sample.SignalType().New()
		}
		return used[kind]
	}
	random, buffer := rand.New(rand.NewPCG(392, 2)), make([]byte, 0, 16)
	for _, v := range vectors() {
		signal, _ := v.value.(runtime.Signal)
		for _, family := range bits.FamiliesOf(signal) {
			for _, text := range []string{v.text, mutate(random, v.text), mutate(random, v.text), ""} {
				want, wantErr := family.Decode(wire(text))
				got, err := coder.Decode(family, wire(text), memory)
				if fmt.Sprint(err) != fmt.Sprint(wantErr) || err == nil && !reflect.DeepEqual(got, want) {
					t.Fatalf("%s gives %+v (%v); want %+v (%v)", text, got, err, want, wantErr)
				}
				if err != nil {
					continue
				}
				if out, err := coder.Encode(want.EncodeBits, buffer); err != nil || !out.Equal(wire(text)) {
					t.Fatalf("%s is encoded as %v (%v)", text, out, err)
				}
			}
		}
	}
	if len(used) < 50 {
		t.Errorf("only %d types were decoded", len(used))
	}
}
