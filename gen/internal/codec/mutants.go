package codec

import (
	"github.com/dave/jennifer/jen"

	"example.com/sdlgen/gen/internal/gonames"
	"example.com/sdlgen/gen/internal/mutation"
	"example.com/sdlgen/sdl"
)

// switchOf gives the number of a row's mutant. Code that ships has none.
func (t *table) switchOf(row *sdl.Row, fault mutation.Fault) (number int, ok bool) {
	if t.mutants != nil {
		number, ok = t.mutants.Rows[mutation.RowFault{Row: row, Fault: fault}]
	}
	return number, ok
}

func (t *table) figure(row *sdl.Row, fault mutation.Fault, right, wrong int) jen.Code {
	if number, ok := t.switchOf(row, fault); ok {
		return gonames.Mutant("Pick").Call(jen.Lit(number), jen.Lit(wrong), jen.Lit(right))
	}
	return jen.Lit(right)
}

func (t *table) length(row *sdl.Row) jen.Code {
	return t.figure(row, mutation.WrongLength, row.Length.N, mutation.OtherLength(row))
}

// mayBeLonger reports whether a row has a mutant of its length, which a flag cannot be written with.
func (t *table) mayBeLonger(row *sdl.Row) bool {
	_, ok := t.switchOf(row, mutation.WrongLength)
	return ok
}

func (t *table) id(row *sdl.Row) jen.Code { return t.figure(row, mutation.WrongID, row.ID, row.ID^1) }

func (t *table) fixedValue(row *sdl.Row) jen.Code {
	return t.figure(row, mutation.WrongValue, row.Value, row.Value^1)
}

func (t *table) condition(row *sdl.Row) jen.Code {
	if number, ok := t.switchOf(row, mutation.WrongCondition); ok {
		return jen.Parens(t.holds(row.When)).Op("!=").Add(gonames.Mutant("On")).Call(jen.Lit(number))
	}
	return t.holds(row.When)
}

func (t *table) readPBit(row *sdl.Row) jen.Code {
	present := read("Present", jen.Lit(row.Name))
	if number, ok := t.switchOf(row, mutation.WrongType); ok {
		return gonames.Mutant("On").Call(jen.Lit(number)).Op("||").Add(present)
	}
	return present
}

func (t *table) writePBit(row *sdl.Row, present jen.Code) jen.Code {
	if number, ok := t.switchOf(row, mutation.WrongType); ok {
		return jen.If(jen.Op("!").Add(gonames.Mutant("On")).Call(jen.Lit(number))).Block(write("Flag", present))
	}
	return write("Flag", present)
}
