package golang

import (
	"github.com/dave/jennifer/jen"

	"example.com/sdlgen/gen/internal/gonames"
	"example.com/sdlgen/sdl"
)

func (b body) output(p receiver, o *sdl.Output) *jen.Statement {
	send := func(p receiver, signal jen.Code) *jen.Statement {
		way := p.dot("sdl")
		if o.Via != "" {
			way.Dot("Via").Call(jen.Lit(o.Via))
		}
		if o.As != nil {
			way.Dot("As").Call(b.expr(o.As))
		}
		if o.To != nil {
			return way.Dot("OutputTo").Call(b.expr(o.To), signal)
		}
		return way.Dot("Output").Call(signal)
	}
	of := o.Signals[0].Type
	batched := b.process.Batch && len(of.Fields) > 0
	inBatch := func(pointer jen.Code) jen.Code { return impl("InBatch").Call(unmarked.corePointer(), pointer) }
	switch {
	case batched && o.Value == nil:
		return send(p, inBatch(jen.Op("&").Add(b.filled(of, o.With))))
	case o.Value == nil:
		return send(p, jen.Op("&").Add(b.filled(of, o.With)))
	case o.Value.Type.Kind == sdl.KindAnySignal:
		return send(p, core("Listed").Call(b.borrowed(o.Value)))
	case len(o.With) == 0 && isNarrowedSignal(o.Value):
		return send(p, b.pointerTo(o.Value))
	case batched && len(o.With) == 0 && o.Value.Kind != sdl.ExprIn:
		return send(p, inBatch(b.pointerTo(o.Value)))
	case len(o.With) == 0:
		return send(p, b.signal(o.Value))
	}
	return jen.BlockFunc(func(g *jen.Group) {
		g.Add(p.alone()...).Add(gonames.Comment("output: " + o.Signals[0].Name))
		signal := jen.Id("v")
		if batched {
			g.Id("v").Op(":=").Add(inBatch(b.pointerTo(o.Value)))
		} else {
			g.Id("v").Op(":=").Add(b.expr(o.Value))
			signal = jen.Op("&").Id("v")
		}
		for _, argument := range o.With {
			g.Id("v").Dot(b.names.Field(b.fieldNamed(of, argument.Name))).Op("=").Add(b.expr(argument.Value))
		}
		g.Add(send(unmarked, signal))
	})
}

// isNarrowedSignal reports whether x takes a value of type signal for one certain signal.
func isNarrowedSignal(x *sdl.Expr) bool {
	return x.Kind == sdl.ExprConvert && x.Type.Kind == sdl.KindSignal && x.Args[0].Type.Kind == sdl.KindAnySignal
}

// pointerTo gives a pointer to a struct that is only read, or a signal that is sent as it is.
func (f *frame) pointerTo(x *sdl.Expr) *jen.Statement {
	switch {
	case isLarge(x.Type): // its copy is charged for
	case x.Kind == sdl.ExprIn:
		return f.consumed(x.Type)
	case isNarrowedSignal(x):
		return impl("Narrow").Types(f.names.Type(x.Type)).Call(f.borrowed(x.Args[0]))
	case x.Kind == sdl.ExprVariable, isWrittenOut(x):
		return jen.Op("&").Add(f.expr(x))
	}
	return jen.New(f.expr(x))
}

// borrowed is expr for a value that is done with when the transition ends, so that "in" need not be kept for it.
func (f *frame) borrowed(x *sdl.Expr) *jen.Statement {
	switch {
	case x.Type.Kind != sdl.KindAnySignal:
	case x.Kind == sdl.ExprIn:
		return f.consumed(x.Type)
	case x.Kind == sdl.ExprConvert && x.Args[0].Kind == sdl.ExprIn:
		return f.consumed(x.Args[0].Type)
	}
	return f.expr(x)
}

// kept gives the consumed signal as a runtime.Signal that may outlive the transition.
func (f *frame) kept(in jen.Code) *jen.Statement { return core("Keep").Call(in) }
