package link

import "unsafe"

// Generated code asks two things of an instance so often that they must inline. The runtime checks this layout as it compiles.

// Hosted begins what an instance's first word points to.
type Hosted struct {
	Host any // a generated host interface's value, or nil
	// Methods is the first word of Host as that interface, once it has been asked for.
	Methods unsafe.Pointer
}

// HostedOf takes a *runtime.Instance.
func HostedOf(instance unsafe.Pointer) *Hosted { return *(**Hosted)(instance) }

// FlagsOffset is where an instance has an int16 that is negative while it is watched.
const FlagsOffset = 2*unsafe.Sizeof(uintptr(0)) + 30
