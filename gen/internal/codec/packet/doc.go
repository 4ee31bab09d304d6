// Package packet has tables in the manner of several octet protocols, on which the codec generator is tested.
package packet

//go:generate go run example.com/sdlgen/cmd/sdlgen gen .
