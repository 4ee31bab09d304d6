// Package sdlgen is the root of the module. It holds only the line that has
// go generate make every generated file, whichever of them are missing.
//
// The command is cmd/sdlgen. Package sdl reads and checks models, gen turns them
// into Go, and runtime runs that.
package sdlgen

//go:generate go tool sdlgen gen ./...
