// Package server is the program that "sdlgen server" builds around a package: it runs the
// model for clients in other languages, over gRPC and JSON. See docs/server.md.
//
// Only the code that sdlgen writes calls it, and always that of the same version. It is a
// module of its own, so that nobody else depends on connect and protobuf.
package server

import (
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
	"example.com/sdlgen/runtime/internal/play"
)

// Model is a generated package, and how its .proto file is tied to it.
type Model struct {
	Package  *runtime.Package
	Proto    string
	Setups   []Setup  // nearest package first
	Families []Family // the same
	Fields   Fields
	Codes    Codes
}

type (
	// Fields has those of the model's messages, as "Message.field".
	Fields map[string]Field
	// Codes has the code of each value of an enum whose numbers are not its codes.
	Codes map[string]int
)

// Field is what the .proto file does not say of a field.
type Field struct {
	Go     string // the struct's field; empty in a message that only wraps a value
	Index  int    // among the variables of a process, or the arguments of a question
	Native bool
	Map    bool
	Items  *Range // how many a repeated field has
	Values *Range // a number, or the length of a string, bytes or bits

	// What a member of Signal, Data, Arguments or Results stands for.
	Package, Process, Name string
}

// Range is from Low to High, or for a real from Least to Most.
type Range struct {
	Text        string // the type, as the model has it
	Low, High   int64
	Least, Most float64
}

// Family is a family of PDUs, and the name of its package.
type Family struct {
	Package string
	Family  *bits.Family
}

// Setup is a Go function that a client can choose.
type Setup struct {
	pkg, name string
	function  play.SetupFunc
}

// NewSetup names a function of a form that scenario.Setup takes.
func NewSetup[F any](pkg, name string, function F) Setup {
	return Setup{pkg, name, play.Setup(name, function)}
}
