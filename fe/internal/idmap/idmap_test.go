package idmap_test

import (
	"maps"
	"math/rand/v2"
	"testing"

	"example.com/sdlgen/fe/internal/idmap"
	"example.com/sdlgen/fe/ss"
)

func TestAgreesWithGosMap(t *testing.T) {
	for name, identity := range map[string]func(n int) ss.Identity{
		"consecutive": func(n int) ss.Identity { return ss.Identity(n) },
		"far apart":   func(n int) ss.Identity { return ss.TSI(1, n%64, n/64<<12) },
		"random":      func(int) ss.Identity { return ss.Identity(rand.IntN(3000)) },
	} {
		var got idmap.Map[int]
		want := map[ss.Identity]*int{}
		for n := range 3000 {
			id := identity(n)
			if got.Get(id) != want[id] {
				t.Fatalf("%s: Get(%v) gives another value", name, id)
			}
			value, added := got.Ensure(id)
			if added != (want[id] == nil) || !added && value != want[id] {
				t.Fatalf("%s: Ensure(%v) gives another value, or added is wrongly %v", name, id, added)
			}
			want[id] = value
		}
		if !maps.Equal(maps.Collect(got.All()), want) {
			t.Errorf("%s: All gives other values", name)
		}
	}
}
