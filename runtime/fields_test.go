package runtime_test

import (
	"errors"
	"reflect"
	"testing"
	"time"

	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
	v1 "example.com/sdlgen/runtime/internal/depot/v1"
)

// named is state that a test describes on the spot.
type named func(*runtime.Fields)

func (n named) StoreFields(f *runtime.Fields) { n(f) }

func keeping[T any](variable *T) *depot {
	d := emptyDepot()
	d.Keep("test", named(func(f *runtime.Fields) { runtime.Field(f, "value", variable) }))
	return d
}

// carry stores a value and restores it as another type, or the same.
func carry[To, From any](t *testing.T, from From) (to To, err error) {
	err = keeping(&to).Restore(keeping(&from).snapshot(t))
	return to, err
}

// index is a native type that is not plain data.
type index struct {
	words []string
	find  func(string) bool
}

func (x *index) StoreFields(f *runtime.Fields) {
	runtime.Field(f, "words", &x.words)
	f.Derived(func() { x.find = func(word string) bool { return len(x.words) > 0 && x.words[0] == word } })
}

func TestEveryKindOfValueComesBack(t *testing.T) {
	type tree struct {
		Leaves []tree
		next   *tree
	}
	type values struct {
		small    int8
		large    uint64
		negative int64
		real     float32
		grid     [2][2]uint16
		marks    []struct{}
		set      map[struct{}]struct{}
		byPId    map[runtime.PId][]string
		none     map[int]int
		maybe    runtime.Optional[runtime.Optional[bool]]
		signals  []runtime.Signal
		pdu      bits.PDU
		bits     bits.String
		when     time.Time
		tree     tree
	}
	text, _ := bits.Parse("1011")
	want := values{-128, 1<<64 - 1, -1 << 63, 0.1, [2][2]uint16{{1, 2}, {3, 65535}}, make([]struct{}, 3), map[struct{}]struct{}{{}: {}},
		map[runtime.PId][]string{runtime.Env: {"", "é"}, runtime.External(5): nil}, nil, runtime.Some(runtime.Some(false)),
		[]runtime.Signal{order(1, v1.GradeUrgent), nil, &runtime.None{}}, nil, text, time.Unix(5, 6).UTC(),
		tree{[]tree{{next: &tree{}}}, &tree{Leaves: make([]tree, 2)}}}
	if got, err := carry[values](t, want); err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, %v\nwant %+v", got, err, want)
	}
	if got, err := carry[[]index](t, []index{{words: []string{"a"}}}); err != nil || !got[0].find("a") {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestAValueFitsItsNewTypeOrIsRefused(t *testing.T) {
	if got, err := carry[runtime.Optional[uint8]](t, 255); err != nil || got != runtime.Some[uint8](255) {
		t.Errorf("got %v, %v", got, err)
	}
	_, err := carry[uint8](t, 256)
	wantMention(t, err, `"test/value"`, "256 does not fit uint8")
	_, err = carry[uint64](t, -1)
	wantMention(t, err, "-1 does not fit uint64")
	_, err = carry[int64](t, uint64(1<<63))
	wantMention(t, err, "9223372036854775808 does not fit int64")
	_, err = carry[struct{ Size int }](t, struct{ Size string }{})
	wantMention(t, err, "Size: it was a string, and is now an int")
	_, err = carry[[3]int](t, [2]int{})
	wantMention(t, err, "it had 2 elements, and now has 3")
}

type byValue struct{ count int }

func (h byValue) StoreFields(f *runtime.Fields) { runtime.Field(f, "count", &h.count) }

func TestStateThatIsNotPlainDataIsRefusedByName(t *testing.T) {
	type node struct{ next *node }
	loop := new(node)
	loop.next = loop
	var inner struct {
		all   [2]int
		first *int
	}
	inner.first = &inner.all[1]
	copied := emptyDepot()
	copied.Keep("test", byValue{})
	for want, d := range map[string]*depot{
		`"test/value": hooks.done: func() is not plain data`: keeping(new(struct{ hooks struct{ done func() } })),
		"interface {} is not plain data":                     keeping(new([]any)),
		"it holds itself":                                    keeping(&loop),
		"a pointer leads to something that":                  keeping(&inner),
		"test/count is a field of a copy":                    copied,
	} {
		_, err := d.Snapshot()
		wantMention(t, err, want)
	}
}

func TestAHostThatRefusesItsStateLeavesTheOthersAsTheyWere(t *testing.T) {
	withLimit := func(drawn, level int) *depot {
		d, host := emptyDepot(), &tickets{drawn}
		d.Keep("test", named(func(f *runtime.Fields) {
			f.Part("tickets", host)
			runtime.Converted(f, "level", func() int { return level }, func(stored int) error {
				if level = stored; stored > 5 {
					return errors.New("too high")
				}
				return nil
			})
		}))
		return d
	}
	wantMention(t, wantRefused(t, withLimit(1, 2), withLimit(8, 9).snapshot(t)), `"test/level": too high`)
}

func TestSharedStateIsFoundUnderAnyOfItsNames(t *testing.T) {
	stored, restored, host := emptyDepot(), emptyDepot(), &tickets{}
	stored.Keep("old", &tickets{4})
	restored.Keep("new", host)
	restored.Keep("old", host)
	if must(t, restored.Restore(stored.snapshot(t))); host.drawn != 4 {
		t.Errorf("got %d, want 4", host.drawn)
	}
}

// marshalling is a host that knows nothing of Storable.
type marshalling struct{ drawn byte }

func (h *marshalling) DrawATicket(*v1.OfficeData)        { h.drawn++ }
func (h *marshalling) MarshalBinary() ([]byte, error)    { return []byte{h.drawn}, nil }
func (h *marshalling) UnmarshalBinary(data []byte) error { h.drawn = data[0]; return nil }

func TestAHostMayMarshalItself(t *testing.T) {
	host := new(marshalling)
	if must(t, newDepot(host).Restore(newDepot(&marshalling{7}).snapshot(t))); host.drawn != 7 {
		t.Errorf("got %d, want 7", host.drawn)
	}
}
