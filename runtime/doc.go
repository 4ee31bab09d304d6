// Package runtime runs the processes that sdlgen generates: it queues their
// signals, keeps their timers and runs one transition at a time.
//
// It starts no goroutine, does no I/O and reads no clock. A host makes a
// [System], puts instances in it with their generated constructors, and then
// feeds it signals with [System.Send] and time with [System.Advance]. What the
// processes send to the environment arrives at [Options.Output]. A System is
// not safe for concurrent use; package realtime drives one from a wall clock
// and from many goroutines.
//
// An embedder needs [System], [Options], [Instance], [Block], [Set], [PId], [Signal] and
// [Output]; [Optional], [Bytes] and [Map] for values; [Event], [Stats] and [Error] to see
// what happens; and [Storable] for a host whose state belongs in [System.Snapshot].
//
// A tool, such as a scenario runner or a search, also reads the tables that a generated
// [Package] leads to, chooses among [System.Turns], and copies a system with a [Recorder].
//
// Generated code calls package sdlimpl. What is deprecated here, with [Core], [Graph],
// [Machine] and [Next], stays for the code that earlier versions of sdlgen generated.
package runtime

// A generated package names the constant for its own format, so it fails to
// compile with a runtime that is older than the generator.
const (
	// SupportsGeneratedCodeV1 exists in every runtime that can run code of format 1.
	SupportsGeneratedCodeV1 = true
)
