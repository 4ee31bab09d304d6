package sdl

import (
	"encoding/hex"
	"strconv"
	"strings"
	"time"

	"example.com/sdlgen/internal/syntax"
)

// String gives the expression as a model writes it, in one fixed form: names in their
// declared spelling, numbers worked out, and only the brackets that are needed.
func (e *Expr) String() string {
	var text exprWriter
	text.write(e, 0)
	return text.String()
}

type exprWriter struct{ strings.Builder }

// How tightly the forms bind that are stronger than every binary operator.
const (
	bindsAsUnary   = 6
	bindsAsOperand = 7
)

var exprWords = map[ExprKind]string{
	ExprIn: "in", ExprSelf: "self", ExprSender: "sender", ExprAddressee: "addressee", ExprParent: "parent",
	ExprOffspring: "offspring", ExprNow: "now", ExprCopy: "copy", ExprActive: "active", ExprRemaining: "remaining",
}

var wordJoiner = strings.NewReplacer(" ", "_", "-", "_")

// identifier gives a name as an expression writes it.
func identifier(name string) string {
	if syntax.IsWord(name) {
		return name
	}
	if joined := wordJoiner.Replace(name); syntax.IsWord(joined) {
		return joined
	}
	return "`" + name + "`"
}

// write writes e where something that binds at least as tightly as weakest is needed.
func (w *exprWriter) write(e *Expr, weakest int) {
	if e == nil {
		return
	}
	if e.Constant != nil {
		w.WriteString(identifier(e.Constant.Name))
		return
	}
	if e.Written != nil {
		e = e.Written
	}
	binds := bindsAsOperand
	if e.Kind == ExprIf {
		binds = 0
	} else if e.Kind == ExprBinary {
		binds = syntax.Precedence(e.Op)
	} else if e.Kind == ExprUnary || e.Kind == ExprLiteral && e.Int < 0 && e.Type.Kind != KindEnum {
		binds = bindsAsUnary
	}
	if binds < weakest {
		w.WriteByte('(')
		defer w.WriteByte(')')
	}
	switch e.Kind {
	case ExprLiteral:
		w.WriteString(e.literalText())
	case ExprZero:
		if e.Type.Kind == KindPId {
			w.WriteString("null")
		} else {
			w.WriteString("absent")
		}
	case ExprVariable:
		w.WriteString(identifier(e.Variable.Name))
	case ExprField, ExprIndex, ExprSlice:
		w.writePart(e)
	case ExprUnary:
		w.WriteString(e.Op)
		w.write(e.Args[0], bindsAsOperand)
	case ExprBinary:
		w.write(e.Args[0], binds)
		w.WriteString(" " + e.Op + " ")
		w.write(e.Args[1], binds+1)
	case ExprIf:
		for i, word := range []string{"if ", " then ", " else "} {
			w.WriteString(word)
			w.write(e.Args[i], 1-i/2)
		}
	case ExprActive, ExprRemaining:
		w.WriteString(exprWords[e.Kind] + "(" + identifier(e.Timer.Name))
		if len(e.Args) > 0 {
			w.WriteString(", ")
		}
		w.writeArgs("", e, ")")
	case ExprProcedure:
		w.writeArgs(identifier(e.Procedure.Name)+"(", e, ")")
	case ExprCommon:
		w.WriteString("in." + identifier(e.Fields[0].Name))
	case ExprCall:
		w.writeArgs(e.Op+"(", e, ")")
	case ExprList, ExprStruct, ExprMap:
		w.writeArgs(e.Type.literalName()+"{", e, "}")
	case ExprConvert:
		w.writeConversion(e, weakest)
	default:
		w.WriteString(exprWords[e.Kind])
	}
}

func (e *Expr) literalText() string {
	switch e.Type.Kind {
	case KindBool:
		return strconv.FormatBool(e.Int != 0)
	case KindString:
		return strconv.Quote(e.Text)
	case KindReal:
		return realText(e.Real)
	case KindBytes:
		return `hex("` + hex.EncodeToString([]byte(e.Text)) + `")`
	case KindBits:
		return `bits("` + e.Text + `")`
	case KindDuration:
		return time.Duration(e.Int).String()
	case KindEnum:
		if e.Value != nil {
			return identifier(e.Type.Name) + "." + identifier(e.Value.Name)
		}
		return identifier(e.Type.Name) + "(" + strconv.FormatInt(e.Int, 10) + ")"
	}
	return strconv.FormatInt(e.Int, 10)
}

// literalName is empty for a type that only the place of a literal can give it.
func (t *Type) literalName() string {
	switch {
	case t.Name != "":
		return identifier(t.Name)
	case t.Kind == KindList && t.Elem.literalName() != "":
		return "[]" + t.Elem.literalName()
	case t.isOneOf(KindList, KindArray, KindMap, KindStruct):
		return ""
	case t.Range != nil:
		return identifier(t.plain().String())
	}
	return identifier(t.String())
}

func (w *exprWriter) writePart(e *Expr) {
	whole := e.Args[0]
	if whole.Kind == ExprConvert && whole.Args[0].Type.Kind == KindOptional {
		whole = whole.Args[0]
	}
	w.write(whole, bindsAsOperand)
	if e.Kind == ExprField {
		w.WriteString("." + identifier(e.Fields[0].Name))
		return
	}
	w.WriteByte('[')
	w.write(e.Args[1], 0)
	if e.Kind == ExprSlice {
		w.WriteByte(':')
		w.write(e.Args[2], 0)
	}
	w.WriteByte(']')
}

func (w *exprWriter) writeArgs(opening string, e *Expr, closing string) {
	w.WriteString(opening)
	for i, arg := range e.Args {
		if e.Kind == ExprMap && i%2 == 1 {
			w.WriteString(": ")
		} else if i > 0 {
			w.WriteString(", ")
		}
		if e.Kind == ExprStruct {
			w.WriteString(identifier(e.Fields[i].Name) + ": ")
		}
		w.write(arg, 0)
	}
	w.WriteString(closing)
}

func (w *exprWriter) writeConversion(e *Expr, weakest int) {
	switch {
	case e.Args[0].Type.Kind == KindOptional:
		w.writeArgs("value(", e, ")")
	case e.Type.Kind == KindOptional, e.Type.Kind == KindAnySignal, e.Type.Kind == e.Args[0].Type.Kind && e.Op == "",
		e.Type.isOneOf(KindList, KindArray):
		w.write(e.Args[0], weakest)
	case e.Type.Kind == KindPId:
		w.writeArgs("address(", e, ")")
	default:
		w.writeArgs(e.Type.literalName()+"(", e, ")")
	}
}
