package tpi

import (
	"slices"

	"example.com/sdlgen/fe/ss"
)

// Record is what a SwMI keeps about a user or a group. The zero value is someone
// who does not subscribe and has no name. It survives a round trip through JSON.
type Record struct {
	State ActivationState `json:"state,omitzero"`
	Name  ss.Name         `json:"name,omitzero"`
	// CLIR is what a visitor's profile says about restriction, for call control to read.
	CLIR bool `json:"clir,omitzero"`
}

// Store keeps the records of one SwMI under full identities: those of its own
// subscribers, and the profiles of its visitors.
type Store interface {
	// Load returns the zero Record for an identity that has none.
	Load(id ss.Identity) (Record, error)
	// Save stores all of the records or, if it fails, none. A zero Record removes
	// the entry. A request is acknowledged only after Save has returned.
	Save(records map[ss.Identity]Record) error
	// Named returns, in any order, the identities whose name has this text in whatever scheme.
	Named(text string) ([]ss.Identity, error)
}

// MemoryStore is a Store that keeps nothing beyond the program's life and never
// fails. Its zero value is empty.
type MemoryStore struct {
	records map[ss.Identity]Record
	named   map[string][]ss.Identity
}

// Load implements Store.
func (m *MemoryStore) Load(id ss.Identity) (Record, error) { return m.records[id], nil }

// Named implements Store.
func (m *MemoryStore) Named(text string) ([]ss.Identity, error) {
	return slices.Clone(m.named[text]), nil
}

// Save implements Store.
func (m *MemoryStore) Save(records map[ss.Identity]Record) error {
	if m.records == nil {
		m.records, m.named = map[ss.Identity]Record{}, map[string][]ss.Identity{}
	}
	for id, record := range records {
		m.rename(id, m.records[id].Name.Text, record.Name.Text)
		if record == (Record{}) {
			delete(m.records, id)
		} else {
			m.records[id] = record
		}
	}
	return nil
}

func (m *MemoryStore) rename(id ss.Identity, from, to string) {
	if from == to {
		return
	}
	if m.named[from] = slices.DeleteFunc(m.named[from], func(other ss.Identity) bool { return other == id }); len(m.named[from]) == 0 {
		delete(m.named, from)
	}
	if to != "" {
		m.named[to] = append(m.named[to], id)
	}
}
