package golang

import (
	"github.com/dave/jennifer/jen"

	"example.com/sdlgen/gen/internal/gonames"
	"example.com/sdlgen/gen/internal/mutation"
	"example.com/sdlgen/sdl"
)

func mutantSwitch(x *sdl.Expr) *jen.Statement {
	if x.Type.Kind == sdl.KindBool {
		return gonames.Mutant("On").Call(jen.Lit(int(x.Int)))
	}
	return gonames.Mutant("Pick").Call(jen.Lit(int(x.Int)), jen.Lit(1), jen.Lit(0))
}

// savesLeftOut lets through the signals of a reaction whose save a mutant leaves out.
func (g *graphWriter) savesLeftOut(state *sdl.State, reaction sdl.Reaction) (code []jen.Code) {
	if g.mutants == nil {
		return nil
	}
	signals := reaction.Signals
	if signals == nil {
		signals = []*sdl.Signal{nil}
	}
	for _, signal := range signals {
		for written := state; written != nil; written = written.Parent {
			number, ok := g.mutants.Saves[mutation.Save{State: written, Signal: signal}]
			if !ok {
				continue
			}
			lost := jen.If(gonames.Mutant("On").Call(jen.Lit(number))).Block(disposition("Consume"))
			if signal != nil {
				lost = jen.Switch(jen.Id("signal").Assert(jen.Type())).Block(g.signalCase([]*sdl.Signal{signal}).Block(lost))
			}
			code = append(code, lost)
		}
	}
	return code
}
