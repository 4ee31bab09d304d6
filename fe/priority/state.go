package priority

import (
	"maps"

	"example.com/sdlgen/runtime"
)

// StoreFields implements runtime.Storable.
func (m MemoryStore) StoreFields(f *runtime.Fields) {
	runtime.Converted(f, "profiles", func() profiles { return profiles(m) }, func(stored profiles) error {
		clear(m)
		maps.Copy(m, stored)
		return nil
	})
}

type profiles MemoryStore
