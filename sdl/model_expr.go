package sdl

// Expr is a typed expression. Conversions are explicit, and an operation on
// literals alone has been worked out, so its Go form cannot fail to compile.
type Expr struct {
	Kind ExprKind
	Type *Type
	Pos  Position
	Args []*Expr

	Op       string     // ExprUnary, ExprBinary: the Go operator. ExprCall: the function.
	Int      int64      // ExprLiteral: an int, a duration in nanoseconds, an enum's code, a bool as 0 or 1
	Text     string     // ExprLiteral: a string
	Value    *EnumValue // ExprLiteral: an enum's value, if the code has a name
	Variable *Variable  // ExprVariable
	Fields   []*Field   // ExprField: the one selected. ExprStruct: those that Args fill.
	Timer    *Timer     // ExprActive
}

// ExprKind is the sort of an expression.
type ExprKind uint8

// The sorts of expression.
const (
	ExprLiteral   ExprKind = iota // a bool, int, string, duration or enum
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
	ExprField                     // Args[0].Fields[0]
	ExprIndex                     // Args[0][Args[1]], of a list
	ExprSlice                     // Args[0][Args[1]:Args[2]], of a list; a bound may be nil
	ExprUnary                     // ! - ^
	ExprBinary                    // Go's; also a duration times or divided by an int, an int times a duration, and a duration divided by one, which is an int
	ExprCall                      // len, min, max, append, contains, remove, present
	ExprList                      // a list of Args
	ExprStruct                    // a struct or a signal
	// ExprConvert turns Args[0] into Type: T to optional T and back (a fault if
	// absent), a signal to any signal and back (a fault if it is another), and
	// int to and from an enum, a duration (nanoseconds) or a pid (an address).
	ExprConvert
)
