package golang

import (
	"strings"

	"github.com/dave/jennifer/jen"

	"example.com/sdlgen/gen/internal/gonames"
	"example.com/sdlgen/sdl"
)

// A citation holds from its comment to the end of the block, or until the next one. The first is in the function's doc.

func caption(symbol *sdl.Symbol) string {
	if symbol.Text == "" {
		return symbol.Kind
	}
	return symbol.Kind + ": " + symbol.Text
}

// inherited gives the part of a citation that passes on to the next symbols.
func inherited(source *sdl.Source) string {
	if len(source.Refs) == 0 && source.Origin == sdl.OriginFigure {
		return ""
	}
	return citation(&sdl.Source{Refs: source.Refs, Origin: source.Origin})
}

// nested gives the body of an inner block.
func (b body) nested() body {
	b.cited = new(*b.cited)
	return b
}

// remarks gives the comments that stand before a symbol's code: its words if the code does not show
// them, its citation if that differs from the one in force, its errata and its note.
func (b body) remarks(symbol *sdl.Symbol, words string) (code []jen.Code) {
	if symbol.Implied {
		return nil
	}
	if cited := inherited(&symbol.Source); cited != *b.cited {
		*b.cited = cited
		if cited == "" {
			cited = " (no citation)"
		}
		words += cited
	}
	for _, erratum := range symbol.Errata {
		words += " (erratum " + erratum.Text + ")"
	}
	if words = strings.TrimSpace(words); words != "" {
		code = append(code, gonames.Comment(words))
	}
	if symbol.Note != "" {
		code = append(code, gonames.Comment("Note: "+symbol.Note))
	}
	return code
}

// headRemarks is remarks for an input or an answer, which is named so that its citation is not taken for the next symbol's.
func (b body) headRemarks(symbol *sdl.Symbol) []jen.Code {
	if inherited(&symbol.Source) == *b.cited && len(symbol.Errata) == 0 {
		return b.remarks(symbol, "")
	}
	return b.remarks(symbol, caption(symbol))
}

// hiddenWords gives what a figure says in a symbol, where the Go says it in another way.
func hiddenWords(action sdl.Action) string {
	switch a := action.(type) {
	case *sdl.Decision:
		if a.Informal == nil {
			return a.Text
		}
	case *sdl.Task:
		if a.Informal == nil {
			return a.Text
		}
	case *sdl.NextState:
		if a.Then != nil {
			return caption(&a.Symbol)
		}
	case *sdl.Return:
		if a.From != nil {
			return caption(&a.Symbol)
		}
	}
	return action.Drawn().Shown
}
