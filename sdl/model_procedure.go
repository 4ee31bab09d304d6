package sdl

// Mode says which way a procedure's parameter is passed.
type Mode uint8

// The modes. The argument for ModeInOut and ModeOut is assignable, and takes the parameter's value when the procedure returns.
const (
	ModeIn    Mode = iota
	ModeInOut      // it starts as the argument
	ModeOut        // it starts as zero
)

// String gives the mode as a model writes it.
func (m Mode) String() string { return [...]string{"in", "in/out", "out"}[m] }

// The sorts of expression that look beyond the data.
const (
	ExprProcedure ExprKind = 64 + iota // Procedure(Args...), with every parameter; it never Suspends
	ExprCommon                         // in.name, where "in" is one of Signals; Fields has the parameter of each
)

// Results gives the parameters that are passed back to the caller.
func (p *Procedure) Results() (results []*Variable) {
	for _, param := range p.Params {
		if param.Mode != ModeIn {
			results = append(results, param)
		}
	}
	return results
}

// Units gives all that has symbols in the file: its processes, and the Unit of each of its functions.
func (f *File) Units() []*Process {
	units := f.Processes[:len(f.Processes):len(f.Processes)]
	for _, procedure := range f.Procedures {
		if procedure.Unit != nil {
			units = append(units, procedure.Unit)
		}
	}
	return units
}

// ReadsClock reports whether the procedure, or one that it calls, looks at the time.
func (p *Procedure) ReadsClock() bool { return effectsOf(p).clock }
