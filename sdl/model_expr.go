package sdl

// Expr is a typed expression. Conversions are explicit, and an operation on
// literals alone has been worked out, so its Go form cannot fail to compile.
type Expr struct {
	Kind ExprKind
	Type *Type
	Pos  Position
	Args []*Expr

	Op       string     // ExprUnary, ExprBinary: the Go operator, or mod. ExprCall: the function.
	Int      int64      // ExprLiteral: an int, a duration in nanoseconds, an enum's code, a bool as 0 or 1, a real's place among all reals
	Real     float64    // ExprLiteral: a real
	Text     string     // ExprLiteral: a string, bytes, or bits as 0s and 1s
	Value    *EnumValue // ExprLiteral: an enum's value, if the code has a name
	Variable *Variable  // ExprVariable
	Fields   []*Field   // ExprField: the one selected. ExprStruct: those that Args fill.
	Timer    *Timer     // ExprActive, ExprRemaining
	Constant *Constant  // that names this value; the other fields say what it is
	Written  *Expr      // ExprLiteral: the operation on named constants that has been worked out

	Procedure *Procedure // ExprProcedure
	Signals   []*Signal  // ExprCommon
}

// ExprKind is the sort of an expression.
type ExprKind uint8

// The sorts of expression.
const (
	ExprLiteral   ExprKind = iota // a bool, int, real, string, bytes, bits, duration or enum
	ExprZero                      // the zero value of Type: null, absent
	ExprVariable                  // a parameter or variable
	ExprIn                        // in
	ExprSelf                      // self
	ExprSender                    // sender
	ExprAddressee                 // addressee
	ExprParent                    // parent
	ExprOffspring                 // offspring
	ExprNow                       // now, a duration
	ExprCopy                      // copy: the number of a block's copy, from 1
	ExprActive                    // active(Timer, Args...), with every parameter
	ExprField                     // Args[0].Fields[0]; of a choice, a fault unless it holds that
	ExprIndex                     // Args[0][Args[1]], of a list, an array, a map, a string, bytes or bits
	ExprSlice                     // Args[0][Args[1]:Args[2]], of a list, a string, bytes or bits; a bound may be nil
	ExprUnary                     // ! - ^
	ExprBinary                    // Go's; also a duration times or divided by an int, an int times a duration, and a duration divided by one, which is an int
	ExprCall                      // a built-in function
	ExprList                      // a list, an array or bytes, of Args; an array has all its elements or none
	ExprStruct                    // a struct, a signal or a choice
	// ExprConvert turns Args[0] into Type: T to optional T and back (a fault if
	// absent), a signal to any signal and back (a fault if it is another), and
	// int to and from an enum, a duration (nanoseconds) or a pid (an address).
	// Within one kind it changes the range, and is a fault if the value is outside it.
	// It also leads between int and real, list and array, and bytes and a string, bits or a list.
	ExprConvert
	ExprIf        // if Args[0] then Args[1] else Args[2]
	ExprMap       // a map of Args: a key, its value, and so on
	ExprRemaining // remaining(Timer, Args...), with every parameter
)
