package golang

import (
	"slices"

	"github.com/dave/jennifer/jen"

	"example.com/sdlgen/sdl"
)

// What makes a call cheap: large arguments are copied once, and a short procedure is a plain Go call.

// isLent reports whether generated code passes a parameter of a function by pointer. It goes by the declaration alone, as callers in other packages must agree.
func isLent(procedure *sdl.Procedure, param *sdl.Variable) bool {
	const fewValues = 8
	return procedure.Unit != nil && param.Mode == sdl.ModeIn && (param.Type.Kind == sdl.KindStruct || param.Type.Kind == sdl.KindSignal) &&
		valuesIn(param.Type, fewValues) == fewValues && !isLarge(param.Type)
}

func eachAction(procedure *sdl.Procedure, visit func(sdl.Action)) {
	for _, body := range procedure.Bodies() {
		sdl.Walk(body, visit)
	}
}

// argument gives a value as a procedure's parameter takes it. A nil value is the zero one.
func (f *frame) argument(procedure *sdl.Procedure, param *sdl.Variable, value *sdl.Expr) jen.Code {
	switch lent := isLent(procedure, param); {
	case value == nil && lent:
		return jen.New(f.names.Type(param.Type))
	case value == nil:
		zero, _ := f.zero(param.Type)
		return zero
	case lent:
		return f.pointerTo(value)
	}
	return f.expr(value)
}

// isPlainCall reports whether a procedure needs nothing of the runtime: it gives nothing back, jumps
// nowhere, and leads to so few calls that they need not be counted against the step budget.
func (w *processWriter) isPlainCall(procedure *sdl.Procedure) bool {
	const fewCalls = 8
	left := fewCalls
	var isShort func(*sdl.Procedure) bool
	isShort = func(callee *sdl.Procedure) bool {
		short := left > 0
		left--
		eachAction(callee, func(action sdl.Action) {
			if call, ok := action.(*sdl.Call); ok && slices.Contains(w.Procedures, call.Procedure) {
				short = short && isShort(call.Procedure)
			}
		})
		return short
	}
	jumps := len(procedure.AllConnectors()) > 0
	eachAction(procedure, func(action sdl.Action) { jumps = jumps || isBreak(action) })
	// What a composite state implies has no marks, and relies on the runtime to put back the caller's.
	return !jumps && !procedure.Suspends && w.resultsIn(procedure) == nil && len(w.Composites) == 0 && isShort(procedure)
}
