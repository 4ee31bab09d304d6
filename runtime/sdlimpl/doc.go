// Package sdlimpl is what generated code calls. It is not for hand-written code,
// which has package runtime; a name here stays only as long as generated code needs it.
package sdlimpl

// A generated file names the constant for its own format, so it fails to
// compile with a runtime that is older than the generator.
const (
	// SupportsGeneratedCodeV2 exists in every runtime that can run code of format 2.
	SupportsGeneratedCodeV2 = true
)
