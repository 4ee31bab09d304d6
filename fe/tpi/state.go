package tpi

import (
	"maps"
	"slices"

	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
)

// StoreFields implements runtime.Storable, for those of the SwMI's parts that do.
func (s *SwMI) StoreFields(f *runtime.Fields) {
	f.Part("store", s.Store)
	f.Part("directory", s.Directory)
	f.Part("authority", s.Authority)
}

// StoreFields implements runtime.Storable.
func (m *MemoryStore) StoreFields(f *runtime.Fields) {
	runtime.Field(f, "records", &m.records)
	f.Derived(func() {
		m.named = map[string][]ss.Identity{}
		for _, id := range slices.Sorted(maps.Keys(m.records)) {
			m.rename(id, "", m.records[id].Name.Text)
		}
	})
}

// StoreFields implements runtime.Storable.
func (r readOnly) StoreFields(f *runtime.Fields) { f.Part("read-only", r.Store) }
