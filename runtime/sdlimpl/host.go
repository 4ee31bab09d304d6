package sdlimpl

import (
	"unsafe"

	"example.com/sdlgen/runtime/internal/link"
)

// words is how Go lays out an interface value.
type words struct{ kind, data unsafe.Pointer }

// Host gives the value of the process's host interface, or nil.
func (c *Core) Host() any { return link.HostedOf(unsafe.Pointer(c)).Host }

// KnownHost gives the instance's host as H, its host interface. It gives nil until FindHost has found one.
func KnownHost[H any](c *Core) H {
	hosted := link.HostedOf(unsafe.Pointer(c))
	host := words{hosted.Methods, (*words)(unsafe.Pointer(&hosted.Host)).data}
	return *(*H)(unsafe.Pointer(&host))
}

// FindHost gives the instance's host, or else the stand-in.
func FindHost[H any](c *Core, standIn H) H {
	hosted := link.HostedOf(unsafe.Pointer(c))
	host, has := hosted.Host.(H)
	if !has {
		return standIn
	}
	hosted.Methods = (*words)(unsafe.Pointer(&host)).kind
	return host
}
