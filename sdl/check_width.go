package sdl

import "math"

// narrowTargets ends each warning of what differs on them. The model still serves the others.
const narrowTargets = "where Go's int has 32 bits, as on GOARCH=arm"

// widestNarrowRow is the most bits that such an int holds without its sign.
const widestNarrowRow = 31

// wideConstants are the literals that need 64 bits and, so far as is known, reach the Go as an int.
type wideConstants map[*Expr]bool

func fitsNarrowInt(n int64) bool { return math.MinInt32 <= n && n <= math.MaxInt32 }

func (w *wideConstants) note(e *Expr) {
	isInt := e.Type.Kind == KindInt && !e.Type.Wide || e.Type.Kind == KindEnum && e.Value == nil
	if isInt && !fitsNarrowInt(e.Int) && e.Pos.Line > 0 {
		if *w == nil {
			*w = wideConstants{}
		}
		(*w)[e] = true
	}
}

// absorb forgets literals that have become part of another constant, or of a duration.
func (w wideConstants) absorb(operands ...*Expr) {
	for _, e := range operands {
		delete(w, e)
	}
}

// warnWide finds what would not compile, or would be refused, on a 32-bit target.
func (c *checker) warnWide() {
	for e := range c.wide {
		c.warnf(e.Pos, "the constant %d does not fit %s", e.Int, narrowTargets)
	}
	for _, file := range c.pkg.Files {
		for _, t := range file.Types {
			for _, v := range t.Values {
				if !fitsNarrowInt(int64(v.Code)) {
					c.warnf(v.Pos, "the code %d does not compile %s", v.Code, narrowTargets)
				}
			}
		}
		for _, table := range file.Tables {
			for _, row := range table.Rows {
				if !table.bad && row.Type != nil && row.IsCode() && row.Length.Kind == ExtentFixed && row.Length.N > widestNarrowRow {
					c.warnf(row.Pos, "not every value of %d bits fits %s; split the row, or write as: bits", row.Length.N, narrowTargets)
				}
			}
		}
	}
}

// warnWideShift is for a shift of a variable by a constant.
func (s *scope) warnWideShift(op string, pos Position, by *Expr) {
	if (op == "<<" || op == ">>") && by.Kind == ExprLiteral && by.Int > widestNarrowRow {
		s.c.warnf(pos, "a shift by %d bits loses the whole value %s", by.Int, narrowTargets)
	}
}

// warnWideCast is for the conversion of what is no constant.
func (s *scope) warnWideCast(x *Expr, to *Type) {
	if x.Type.Kind == KindDuration && to.Kind == KindInt {
		s.c.warnf(x.Pos, "the nanoseconds of more than 2 s do not fit %s; divide by a unit instead, as in %.80s / 1ms", narrowTargets, x)
	}
}
