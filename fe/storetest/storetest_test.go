package storetest_test

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"example.com/sdlgen/fe/priority"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/storetest"
	"example.com/sdlgen/fe/tpi"
)

func Example() {
	fmt.Println(storetest.Definitions(storetest.Subject[priority.Store]{Store: priority.MemoryStore{}}))
	fmt.Println(storetest.Names(storetest.Subject[tpi.Store]{Store: &tpi.MemoryStore{}}))
	// Output:
	// <nil>
	// <nil>
}

type profiles = map[ss.Identity]priority.Profile

// faulty is a memory store with another Save.
type faulty struct {
	priority.MemoryStore
	save func(priority.MemoryStore, profiles) error
}

func (f *faulty) Save(request profiles) error { return f.save(f.MemoryStore, request) }

type subject = storetest.Subject[priority.Store]

// altering gives a store that changes each entry on its way in.
func altering(alter func(stored priority.MemoryStore, id *ss.Identity, profile *priority.Profile)) subject {
	return subject{Store: &faulty{priority.MemoryStore{}, func(m priority.MemoryStore, request profiles) error {
		for id, profile := range request {
			alter(m, &id, &profile)
			m[id] = profile
		}
		return nil
	}}}
}

// breaking gives a store that is sound until Break gives it another Save.
func breaking(save func(priority.MemoryStore, profiles) error) subject {
	store := &faulty{priority.MemoryStore{}, priority.MemoryStore.Save}
	return subject{Store: store, Break: func() error { store.save = save; return nil }}
}

func TestFaultyDefinitionStoresAreCaught(t *testing.T) {
	errFull := errors.New("disk full")
	for name, c := range map[string]struct {
		subject subject
		want    string
	}{
		"none":      {subject{}, "no Store"},
		"not empty": {subject{Store: priority.MemoryStore{ss.TSI(262, 1, 101): {Withdrawn: true}}}, "no entry loads as the zero value"},
		"loses the network": {altering(func(_ priority.MemoryStore, id *ss.Identity, _ *priority.Profile) {
			*id = ss.TSI(262, 1, id.SSI())
		}), "an entry of its own"},
		"loses a field": {altering(func(_ priority.MemoryStore, _ *ss.Identity, p *priority.Profile) {
			p.Undelivered = false
		}), `"undelivered":true`},
		"takes zero for absent": {altering(func(_ priority.MemoryStore, _ *ss.Identity, p *priority.Profile) {
			p.Speech.Value.NonMember.Present = p.Speech.Value.NonMember.Value != 0
		}), "keeps every field"},
		"merges": {altering(func(m priority.MemoryStore, id *ss.Identity, p *priority.Profile) {
			p.Withdrawn = p.Withdrawn || m[*id].Withdrawn
		}), "replaces the whole entry"},
		"never removes": {altering(func(m priority.MemoryStore, id *ss.Identity, p *priority.Profile) {
			if *p == (priority.Profile{}) {
				*p = m[*id]
			}
		}), "removes an entry"},
		"is small": {altering(func(m priority.MemoryStore, _ *ss.Identity, p *priority.Profile) {
			if len(m) > 999 {
				*p = priority.Profile{}
			}
		}), "a large request"},
		"empties the request": {subject{Store: &faulty{priority.MemoryStore{}, func(m priority.MemoryStore, request profiles) error {
			maps.Copy(m, request)
			clear(request)
			return nil
		}}}, "changed the map"},
		"forgets": {subject{Store: priority.MemoryStore{}, Reopen: func() (priority.Store, error) {
			return priority.MemoryStore{}, nil
		}}, "after Reopen: Load(262-1-101) gave {}"},
		"hides a failure": {breaking(func(priority.MemoryStore, profiles) error { return nil }), "returned nil"},
		"fails half-way": {breaking(func(m priority.MemoryStore, request profiles) error {
			for id, profile := range request {
				m[id] = profile
				break
			}
			return errFull
		}), "fails changes nothing"},
	} {
		if err := storetest.Definitions(c.subject); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: got %v, want an error with %q", name, err, c.want)
		}
	}
	if err := storetest.Definitions(breaking(func(priority.MemoryStore, profiles) error { return errFull })); err != nil {
		t.Errorf("a store that fails cleanly: %v", err)
	}
}

// searching is a name store that searches all the names that it was ever given.
type searching struct {
	tpi.MemoryStore
	ever    map[ss.Identity][]string
	matches func(names []string, text string) bool
}

func (s *searching) Save(records map[ss.Identity]tpi.Record) error {
	for id, record := range records {
		s.ever[id] = append(s.ever[id], record.Name.Text)
	}
	return s.MemoryStore.Save(records)
}

func (s *searching) Named(text string) (found []ss.Identity, _ error) {
	for id, names := range s.ever {
		if s.matches(names, text) {
			found = append(found, id)
		}
	}
	return found, nil
}

func TestFaultySearchesAreCaught(t *testing.T) {
	for name, matches := range map[string]func(names []string, text string) bool{
		"sound":     func(names []string, text string) bool { return names[len(names)-1] == text },
		"old names": slices.Contains[[]string],
		"by prefix": func(names []string, text string) bool { return strings.HasPrefix(names[len(names)-1], text) },
		"any case":  func(names []string, text string) bool { return strings.EqualFold(names[len(names)-1], text) },
	} {
		err := storetest.Names(storetest.Subject[tpi.Store]{Store: &searching{ever: map[ss.Identity][]string{}, matches: matches}})
		if caught := err != nil && strings.Contains(err.Error(), "Named("); caught == (name == "sound") {
			t.Errorf("%s: got %v", name, err)
		}
	}
}
