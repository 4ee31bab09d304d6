package sdlimpl

import "reflect"

// Elements is the type of runtime.Package.Elements.
type Elements = map[string]reflect.Type

// Element gives an entry of Elements.
func Element[T any]() reflect.Type { return reflect.TypeFor[T]() }
