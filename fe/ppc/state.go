package ppc

import "example.com/sdlgen/runtime"

// StoreFields implements runtime.Storable. The hosts of call control have the method of their exchange.
func (h fe21Host) StoreFields(f *runtime.Fields) { f.Part("desk", h.desk) }
