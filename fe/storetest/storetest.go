// Package storetest checks that a store of your own keeps the contract that the
// entities rely on. Like testing/fstest, it reports by an error:
//
//	if err := storetest.Definitions(storetest.Subject[priority.Store]{Store: store}); err != nil {
//		t.Fatal(err)
//	}
//
// The checks call the store from one goroutine, as a system does, and leave
// entries in it.
package storetest

import (
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"

	"example.com/sdlgen/fe/ss"
)

// Subject is a store to be checked.
type Subject[S any] struct {
	// Store is required, and must be empty.
	Store S
	// Reopen gives a new store over the same data, as after a restart. The one before
	// it is not used again. Without it, nothing checks that the data lasts.
	Reopen func() (S, error)
	// Break makes the next Save of the present store fail, best when it has written a
	// part. Without it, nothing checks that a failed Save changes nothing.
	Break func() error
}

// store is what the stores of both kinds can do.
type store[V any] interface {
	Load(id ss.Identity) (V, error)
	Save(entries map[ss.Identity]V) error
}

// The identities differ in one part at a time, and reach the ends of each part's range.
var identities = []ss.Identity{
	ss.TSI(262, 1, 101), ss.TSI(262, 1, 10), ss.TSI(262, 11, 1), ss.TSI(262, 1, 11), ss.TSI(262, 2, 101),
	ss.TSI(263, 1, 101), ss.TSI(0, 0, 101), ss.TSI(0, 0, 1), ss.TSI(1023, 16383, ss.MaxSSI),
}

// largeRequest is as many entries as one request may change by default.
const largeRequest = 1000

// trial holds a store beside a record of what it should contain.
type trial[S store[V], V comparable] struct {
	Subject[S]
	samples []V // all different, none zero; the first has every field set
	want    map[ss.Identity]V
	// checkIndex checks what else the store derives from its entries. It may be nil.
	checkIndex func(S, map[ss.Identity]V) error
}

func (t *trial[S, V]) run() error {
	if any(t.Store) == nil {
		return errors.New("the subject has no Store")
	}
	t.want = t.fill(identities, *new(V))
	for _, rule := range []struct {
		text  string
		check func() error
	}{
		{"an identity with no entry loads as the zero value", t.compare},
		{"a Save of nothing succeeds", func() error { return errors.Join(t.save(nil), t.save(map[ss.Identity]V{})) }},
		{"each identity has an entry of its own", t.saveEachIdentity},
		{"a Save replaces the whole entry, and keeps every field", t.replace},
		{"the zero value removes an entry", t.remove},
		{"a Save stores all of a large request", t.saveMany},
		{"a Save that fails changes nothing", t.fail},
	} {
		// Each rule builds on the last, so further failures would only repeat the first.
		if err := rule.check(); err != nil {
			return fmt.Errorf("rule %q: %w", rule.text, err)
		}
	}
	return nil
}

func (t *trial[S, V]) fill(ids []ss.Identity, value V) map[ss.Identity]V {
	entries := map[ss.Identity]V{}
	for _, id := range ids {
		entries[id] = value
	}
	return entries
}

func (t *trial[S, V]) compare() error {
	for _, id := range slices.Sorted(maps.Keys(t.want)) {
		got, err := t.Store.Load(id)
		if err != nil {
			return fmt.Errorf("Load(%v) failed: %w", id, err)
		}
		if got != t.want[id] {
			return fmt.Errorf("Load(%v) gave %s, want %s", id, describe(got), describe(t.want[id]))
		}
	}
	if t.checkIndex != nil {
		return t.checkIndex(t.Store, t.want)
	}
	return nil
}

func (t *trial[S, V]) compareReopened() error {
	if t.Reopen == nil {
		return nil
	}
	var err error
	if t.Store, err = t.Reopen(); err == nil {
		err = t.compare()
	}
	if err != nil {
		return fmt.Errorf("after Reopen: %w", err)
	}
	return nil
}

func (t *trial[S, V]) save(entries map[ss.Identity]V) error {
	given := maps.Clone(entries)
	if err := t.Store.Save(given); err != nil {
		return fmt.Errorf("a Save of %d entries failed: %w", len(entries), err)
	}
	if !maps.Equal(given, entries) {
		return errors.New("a Save changed the map that it was given")
	}
	clear(given) // the map stays the caller's
	maps.Copy(t.want, entries)
	if err := t.compare(); err != nil {
		return err
	}
	return t.compareReopened()
}

func (t *trial[S, V]) saveInTurn(requests ...map[ss.Identity]V) error {
	for _, request := range requests {
		if err := t.save(request); err != nil {
			return err
		}
	}
	return nil
}

func (t *trial[S, V]) saveEachIdentity() error {
	var requests []map[ss.Identity]V
	for _, id := range identities {
		requests = append(requests, map[ss.Identity]V{id: t.samples[0]})
	}
	return t.saveInTurn(requests...)
}

func (t *trial[S, V]) replace() error {
	var requests []map[ss.Identity]V
	for _, sample := range t.samples {
		requests = append(requests, t.fill(identities[:1], t.samples[0]), t.fill(identities[:1], sample))
	}
	return t.saveInTurn(requests...)
}

func (t *trial[S, V]) remove() error {
	var none V
	return t.saveInTurn(
		t.fill(identities[:1], none),
		t.fill(identities[:1], none), // though it is gone
		map[ss.Identity]V{identities[0]: t.samples[1], identities[1]: none, identities[2]: t.samples[2]})
}

func (t *trial[S, V]) saveMany() error {
	request := map[ss.Identity]V{}
	for i := range largeRequest {
		request[ss.TSI(262, 3, 1+i)] = t.samples[i%len(t.samples)]
	}
	return t.save(request)
}

func (t *trial[S, V]) fail() error {
	if t.Break == nil {
		return nil
	}
	if err := t.Break(); err != nil {
		return fmt.Errorf("the subject's Break failed: %w", err)
	}
	request := t.fill(identities, t.samples[3])
	request[identities[2]] = *new(V)
	if t.Store.Save(request) == nil {
		return errors.New("a Save after Break returned nil")
	}
	// A broken store may refuse to be read, but it may not give wrong answers.
	if _, err := t.Store.Load(identities[0]); err == nil {
		if err := t.compare(); err != nil {
			return err
		}
	}
	return t.compareReopened()
}

// describe uses JSON because the String method of a name leaves its scheme out.
func describe[V any](value V) string {
	text, err := json.Marshal(value)
	if err != nil {
		return fmt.Sprintf("%+v", value)
	}
	return string(text)
}
