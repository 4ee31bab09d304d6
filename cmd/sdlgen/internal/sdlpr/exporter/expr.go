package exporter

import (
	"cmp"
	"encoding/hex"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/syntax"
	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/sdl"
)

// How tightly the forms bind that are stronger than every infix operator.
const (
	asPrefix  = 7
	asPrimary = 8
)

// value writes an expression in a place that has its type, and free in one that has none.
func (w *writer) value(e *sdl.Expr) string { return w.within(e, 0, true) }
func (w *writer) free(e *sdl.Expr) string  { return w.within(e, 0, false) }

func (w *writer) within(e *sdl.Expr, weakest int, typed bool) string {
	text, binds := w.expr(e, typed)
	if binds < weakest {
		return "(" + text + ")"
	}
	return text
}

var words = map[sdl.ExprKind]string{
	sdl.ExprSelf: "self", sdl.ExprSender: "sender", sdl.ExprParent: "parent", sdl.ExprOffspring: "offspring", sdl.ExprNow: "now",
	sdl.ExprAddressee: "addressee", sdl.ExprCopy: "copy",
}

func (w *writer) expr(e *sdl.Expr, typed bool) (text string, binds int) {
	if k := e.Constant; k != nil {
		return w.visible("constant", k.Package, k.Name), asPrimary
	}
	switch e = cmp.Or(e.Written, e); e.Kind {
	case sdl.ExprLiteral:
		return w.literal(e, typed)
	case sdl.ExprUnary:
		if e.Op == "-" {
			return "-" + w.within(e.Args[0], asPrimary, false), asPrefix
		}
		return "not " + w.within(e.Args[0], asPrimary, false), asPrefix
	case sdl.ExprBinary:
		return w.infix(e)
	case sdl.ExprConvert:
		return w.conversion(e, typed)
	case sdl.ExprCall:
		if e.Op == "contains" {
			in := syntax.Precedence("in")
			return w.within(e.Args[1], in+1, true) + " in " + w.within(e.Args[0], in+1, false), in
		}
	}
	return w.primary(e, typed), asPrimary
}

func (w *writer) primary(e *sdl.Expr, typed bool) string {
	qualifier := ""
	if !typed && (e.Kind == sdl.ExprList || e.Kind == sdl.ExprStruct || e.Kind == sdl.ExprMap) {
		qualifier = w.qualifier(e.Type)
	}
	switch e.Kind {
	case sdl.ExprZero:
		if e.Type.Kind == sdl.KindPId {
			return "null"
		}
		return "absent"
	case sdl.ExprVariable:
		return w.name(e.Variable.Name)
	case sdl.ExprIn:
		return w.in(e.Type)
	case sdl.ExprField, sdl.ExprCommon:
		return w.whole(e.Args[0]) + "!" + w.name(e.Fields[0].Name)
	case sdl.ExprIndex:
		if e.Args[0].Type.Kind == sdl.KindMap {
			return w.whole(e.Args[0]) + "(" + w.value(e.Args[1]) + ")"
		}
		return w.whole(e.Args[0]) + "(" + w.plus(e.Args[1], firstIndex(e.Args[0].Type)) + ")"
	case sdl.ExprSlice:
		return w.substring(e)
	case sdl.ExprIf:
		return "if " + w.free(e.Args[0]) + " then " + w.within(e.Args[1], 0, typed) + " else " + w.within(e.Args[2], 0, typed) + " fi"
	case sdl.ExprActive:
		return "active(" + w.name(e.Timer.Name) + bracketed(w.values(e.Args)) + ")"
	case sdl.ExprRemaining:
		return w.ownOperator(e.Pos, "remaining", w.name(e.Timer.Name)+bracketed(w.values(e.Args)))
	case sdl.ExprProcedure:
		return w.procedureName(e.Procedure) + "(" + strings.Join(w.values(e.Args), ", ") + ")"
	case sdl.ExprCall:
		return w.call(e)
	case sdl.ExprList:
		return qualifier + "{" + strings.Join(w.values(e.Args), ", ") + "}"
	case sdl.ExprMap:
		return qualifier + "{" + listed(slices.Collect(slices.Chunk(e.Args, 2)), func(pair []*sdl.Expr) string {
			return "{(" + w.value(pair[0]) + "), " + w.value(pair[1]) + "}"
		}) + "}"
	case sdl.ExprStruct:
		return w.structure(e, qualifier)
	case sdl.ExprAddressee, sdl.ExprCopy:
		w.beyond(e.Pos, words[e.Kind], "a word that only sdlgen import knows")
	}
	return words[e.Kind]
}

func (w *writer) values(list []*sdl.Expr) []string {
	texts := make([]string, len(list))
	for i, e := range list {
		texts[i] = w.value(e)
	}
	return texts
}

// in names the consumed signal. SDL has no word for it, so each input puts its parameters in a variable.
func (w *writer) in(t *sdl.Type) string {
	if t.Kind != sdl.KindSignal {
		w.sort(t)
		return "signal"
	}
	if !slices.Contains(w.consumed[w.graph], t.Signal) {
		w.consumed[w.graph] = append(w.consumed[w.graph], t.Signal)
	}
	return w.own(t.Signal, "in "+t.Signal.Name)
}

// whole writes what a part is taken from, which may be optional.
func (w *writer) whole(e *sdl.Expr) string {
	for e.Kind == sdl.ExprConvert && e.Constant == nil && e.Args[0].Type.Kind == sdl.KindOptional {
		e = e.Args[0]
	}
	return w.within(e, asPrimary, false)
}

// firstIndex is 1 for the sorts that SDL's generator String makes.
func firstIndex(t *sdl.Type) int64 {
	if t.Kind == sdl.KindList || t.Kind == sdl.KindString {
		return 1
	}
	return 0
}

func (w *writer) plus(e *sdl.Expr, n int64) string {
	switch {
	case n == 0:
		return w.value(e)
	case e.Kind == sdl.ExprLiteral && e.Constant == nil && e.Written == nil && e.Int >= 0 && e.Int < 1<<30:
		return strconv.FormatInt(e.Int+n, 10)
	}
	return w.within(e, syntax.Precedence("+"), true) + " + " + strconv.FormatInt(n, 10)
}

func (w *writer) substring(e *sdl.Expr) string {
	list, low, high := e.Args[0], e.Args[1], e.Args[2]
	if list.Kind == sdl.ExprConvert && list.Args[0].Type.Kind == sdl.KindArray {
		list = list.Args[0]
	}
	whole, first := w.whole(list), firstIndex(list.Type)
	end := "length(" + whole + ")"
	if high != nil {
		if end = w.within(high, asPrimary, true); strings.HasPrefix(end, "length(") {
			end = "(" + end + ")"
		}
	}
	if low == nil {
		return "substring(" + whole + ", " + strconv.FormatInt(first, 10) + ", " + end + ")"
	}
	return "substring(" + whole + ", " + w.plus(low, first) + ", " + end + " - " + w.within(low, asPrimary, true) + ")"
}

func (w *writer) structure(e *sdl.Expr, qualifier string) string {
	if e.Type.Kind == sdl.KindChoice && len(e.Args) == 1 {
		return "(" + qualifier + w.name(e.Fields[0].Name) + " : " + w.value(e.Args[0]) + ")"
	}
	var values []string
	for i, f := range e.Fields {
		place := slices.Index(e.Type.Fields, f)
		values = append(values, make([]string, max(0, place+1-len(values)))...)
		values[place] = w.value(e.Args[i])
	}
	return qualifier + "(. " + strings.Join(values, ", ") + " .)"
}

func quoted(text string) string { return "'" + strings.ReplaceAll(text, "'", "''") + "'" }

func (w *writer) literal(e *sdl.Expr, typed bool) (text string, binds int) {
	qualified := func(text string) string {
		if typed {
			return text
		}
		return "<<type " + predefined[e.Type.Kind] + ">>" + text
	}
	switch e.Type.Kind {
	case sdl.KindBool:
		return strconv.FormatBool(e.Int != 0), asPrimary
	case sdl.KindString:
		if !utf8.ValidString(e.Text) || strings.ContainsFunc(e.Text, func(r rune) bool { return !unicode.IsPrint(r) || r == utf8.RuneError }) {
			return w.ownOperator(e.Pos, "string", "<<type Octet_string>>'"+hex.EncodeToString([]byte(e.Text))+"'H"), asPrimary
		}
		return quoted(e.Text), asPrimary
	case sdl.KindBytes:
		return qualified("'" + strings.ToUpper(hex.EncodeToString([]byte(e.Text))) + "'H"), asPrimary
	case sdl.KindBits:
		return qualified("'" + e.Text + "'B"), asPrimary
	case sdl.KindEnum:
		switch {
		case e.Value == nil:
			return w.sort(e.Type) + "(" + strconv.FormatInt(e.Int, 10) + ")", asPrimary
		case !w.declared[e.Type], typed && !w.variables[names.Key(e.Value.Name)]:
			return w.name(e.Value.Name), asPrimary
		}
		return w.qualifier(e.Type) + w.name(e.Value.Name), asPrimary
	case sdl.KindReal:
		if text = strconv.FormatFloat(e.Real, 'f', -1, 64); !strings.Contains(text, ".") {
			text += ".0"
		}
	case sdl.KindDuration:
		if text = strings.TrimRight(big.NewRat(e.Int, 1e9).FloatString(9), "0"); strings.HasSuffix(text, ".") {
			text += "0"
		}
		if digits, negative := strings.CutPrefix(text, "-"); negative {
			text = "-" + qualified(digits)
		} else {
			text = qualified(text)
		}
	default:
		text = strconv.FormatInt(e.Int, 10)
	}
	if text[0] == '-' {
		return text, asPrefix
	}
	return text, asPrimary
}

var (
	infixes   = map[string]string{"==": "=", "!=": "/=", "&&": "and", "||": "or", "&": "and", "|": "or", "^": "xor", "%": "rem"}
	asApplied = map[string]string{"<<": "shift_left", ">>": "shift_right", "&^": "and_not"}
)

func (w *writer) infix(e *sdl.Expr) (string, int) {
	x, y := e.Args[0], e.Args[1]
	if operator := asApplied[e.Op]; operator != "" {
		return w.ownOperator(e.Pos, operator, w.free(x), w.free(y)), asPrimary
	}
	op := cmp.Or(infixes[e.Op], e.Op)
	if op == "+" && slices.Contains([]sdl.Kind{sdl.KindString, sdl.KindList, sdl.KindBytes, sdl.KindBits}, x.Type.Kind) {
		op = "//"
	}
	if e.Type.Kind == sdl.KindInt && op != e.Op && op != "rem" {
		w.beyond(e.Pos, "and, or and xor of numbers", "as OpenGEODE has them")
	}
	binds := syntax.Precedence(op)
	return w.within(x, binds, false) + " " + op + " " + w.within(y, binds+1, binds == syntax.Precedence("=") && x.Kind != sdl.ExprLiteral), binds
}

func (w *writer) ownOperator(pos sdl.Position, name string, args ...string) string {
	w.beyond(pos, "the function "+name, "an operator that another tool must be given")
	return name + "(" + strings.Join(args, ", ") + ")"
}

func (w *writer) call(e *sdl.Expr) string {
	switch e.Op {
	case "len":
		return "length(" + w.whole(e.Args[0]) + ")"
	case "present":
		return "exist(" + w.free(e.Args[0]) + ")"
	}
	args := []string{w.free(e.Args[0])}
	for _, arg := range e.Args[1:] {
		args = append(args, w.within(arg, 0, e.Op == "append" || e.Op == "remove" || e.Op == "get"))
	}
	if e.Op == "append" && len(args) == 2 {
		return "append(" + strings.Join(args, ", ") + ")"
	}
	return w.ownOperator(e.Pos, e.Op, args...)
}

func (w *writer) conversion(e *sdl.Expr, typed bool) (string, int) {
	x, to := e.Args[0], e.Type
	switch from := x.Type.Kind; {
	case from == sdl.KindOptional:
		return "value(" + w.free(x) + ")", asPrimary
	case to.Kind == sdl.KindAnySignal, to.Kind != from && (to.Kind == sdl.KindList || to.Kind == sdl.KindArray):
		return w.expr(x, false)
	case to.Kind == sdl.KindOptional, to.Kind == from && e.Op == "":
		return w.expr(x, typed)
	case to.Kind == sdl.KindPId:
		return w.ownOperator(e.Pos, "address", w.free(x)), asPrimary
	case w.declared[to] || to.Kind == sdl.KindSignal:
		w.beyond(e.Pos, "a conversion to a declared type", "an operator with the sort's name")
		return w.sort(to) + "(" + w.free(x) + ")", asPrimary
	case to.Kind == sdl.KindReal:
		return "float(" + w.free(x) + ")", asPrimary
	case to.Kind == sdl.KindInt && from == sdl.KindEnum && !to.Wide:
		return "num(" + w.free(x) + ")", asPrimary
	}
	return w.ownOperator(e.Pos, (&sdl.Type{Kind: to.Kind, Wide: to.Wide}).String(), w.free(x)), asPrimary
}
