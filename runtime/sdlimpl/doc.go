// Package sdlimpl is what generated code calls. It is not for hand-written code.
package sdlimpl
