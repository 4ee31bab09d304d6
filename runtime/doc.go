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
// The names here have three kinds of user.
//
// A host needs [System], [Options], [Instance], [Block], [Set], [PId], [Signal],
// [Output], [Optional], [Question], [None], [Event], [Stats], [Error] and [DataOf].
// To store a system it has [System.Snapshot], [System.Restore] and [Storable].
//
// A tool, such as a scenario runner or a monitor, also reads the tables that a
// generated [Package] leads to, and has [System.Spawn], [System.Installed] and
// [Instance.Machine].
//
// The rest is exported only because generated code calls it: [Core], [Graph],
// [Machine], [Next], [Disposition], [NoHost], [Hosts], [EnumType], [SignalPointer],
// [System.Install], and every function but [NewSystem], [Some], [External] and [DataOf].
package runtime

// A generated package names the constant for its own format, so it fails to
// compile with a runtime that is older than the generator.
const (
	// SupportsGeneratedCodeV1 exists in every runtime that can run code of format 1.
	SupportsGeneratedCodeV1 = true
)
