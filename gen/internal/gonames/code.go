package gonames

import (
	"reflect"
	"strings"
	"unicode"

	"github.com/dave/jennifer/jen"

	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
	"example.com/sdlgen/sdl"
)

// RuntimePath is the import path of the runtime.
var RuntimePath = reflect.TypeFor[runtime.PId]().PkgPath()

// Runtime refers to a name in the runtime.
func Runtime(name string) *jen.Statement { return jen.Qual(RuntimePath, name) }

const mutantPath = "/sdlimpl/mutant"

// Mutant refers to a name in the package with the switch of sdlgen mutate.
func Mutant(name string) *jen.Statement { return jen.Qual(RuntimePath+mutantPath, name) }

var bitsPath = reflect.TypeFor[bits.String]().PkgPath()

// Bits refers to a name in the runtime's package for codecs.
func Bits(name string) *jen.Statement { return jen.Qual(bitsPath, name) }

// NewFile starts a Go file of the package, with the imports under their reserved names.
func (t *Table) NewFile() *jen.File {
	file := jen.NewFile(t.pkg.Name)
	file.ImportName(RuntimePath, "runtime")
	file.ImportAlias(RuntimePath+mutantPath, "sdlgen_mutant") // no name from a model has an underscore
	file.ImportName(bitsPath, "bits")
	file.ImportName(RuntimePath+"/sdlimpl", "sdlimpl")
	for used, name := range t.imports {
		if name == used.Name && strings.HasSuffix(used.Path, "/"+name) {
			file.ImportName(used.Path, name)
		} else {
			file.ImportAlias(used.Path, name)
		}
	}
	return file
}

// In refers to an identifier of some package.
func (t *Table) In(pkg *sdl.Package, identifier string) *jen.Statement {
	if pkg == nil || pkg == t.pkg {
		return jen.Id(identifier)
	}
	return jen.Qual(pkg.Path, identifier)
}

// Type gives the Go type of a model's type.
func (t *Table) Type(of *sdl.Type) *jen.Statement {
	if of.Alias {
		return t.In(of.Package, t.types[of])
	}
	return t.Definition(of)
}

// Definition is Type, but spells out what a syntype stands for.
func (t *Table) Definition(of *sdl.Type) *jen.Statement {
	switch of.Kind {
	case sdl.KindBool:
		return jen.Bool()
	case sdl.KindInt:
		if of.Wide {
			return jen.Int64()
		}
		return jen.Int()
	case sdl.KindReal:
		return jen.Float64()
	case sdl.KindBytes:
		return Runtime("Bytes")
	case sdl.KindBits:
		return Bits("String")
	case sdl.KindArray:
		return jen.Index(jen.Lit(of.Length)).Add(t.Type(of.Elem))
	case sdl.KindMap:
		return Runtime("Map").Types(t.Type(of.Key), t.Type(of.Elem))
	case sdl.KindStruct:
		if of.Name == "" {
			return jen.Struct()
		}
	case sdl.KindString:
		return jen.String()
	case sdl.KindDuration:
		return jen.Qual("time", "Duration")
	case sdl.KindPId:
		return Runtime("PId")
	case sdl.KindAnySignal:
		return Runtime("Signal")
	case sdl.KindList:
		return jen.Index().Add(t.Type(of.Elem))
	case sdl.KindOptional:
		return Runtime("Optional").Types(t.Type(of.Elem))
	case sdl.KindNative:
		return t.In(of.Package, of.GoName)
	}
	return t.In(of.Package, t.types[of])
}

// Value refers to a named value of an enum.
func (t *Table) Value(enum *sdl.Type, value *sdl.EnumValue) *jen.Statement {
	return t.In(enum.Package, t.values[value])
}

// OneLine makes any text safe for a line comment.
func OneLine(text string) string {
	if !strings.Contains(text, "  ") && !strings.ContainsFunc(text, func(r rune) bool { return r < ' ' || r > '~' }) {
		return strings.TrimSpace(text)
	}
	return strings.Join(strings.FieldsFunc(text, func(r rune) bool {
		return unicode.IsSpace(r) || !unicode.IsGraphic(r)
	}), " ")
}

// Comment gives a line comment. Jennifer's own would make a block comment of text with a newline.
func Comment(text string) *jen.Statement { return jen.Comment(CommentText(text)) }

// CommentText is Comment as text.
func CommentText(text string) string { return "// " + defused(OneLine(text)) }

// defused keeps gofmt from taking a comment for a build constraint, which would leave the file out of the build.
func defused(comment string) string {
	if rest, found := strings.CutPrefix(comment, "+build"); found {
		return "+ build" + rest
	}
	return comment
}

const commentWidth = 100

// Doc gives a wrapped comment, ending in a newline, of the sentences that are not empty.
func Doc(sentences ...string) *jen.Statement {
	doc, line := &jen.Statement{}, "//"
	for _, word := range strings.Fields(defused(OneLine(strings.Join(sentences, " ")))) {
		// A line that starts with anything but a letter could read as a list or a build constraint.
		if len(line)+len(word) > commentWidth && line != "//" && unicode.IsLetter([]rune(word)[0]) {
			doc.Comment(line).Line()
			line = "//"
		}
		line += " " + word
	}
	if line != "//" {
		doc.Comment(line).Line()
	}
	return doc
}

// Citation gives a part's refs, errata and origin in brackets after a space, or nothing.
func Citation(source *sdl.Source) string {
	var parts []string
	for _, ref := range source.Refs {
		parts = append(parts, ref.Text)
	}
	for _, erratum := range source.Errata {
		parts = append(parts, "erratum "+erratum.Text)
	}
	if source.Origin != sdl.OriginFigure {
		parts = append(parts, "origin: "+source.Origin.String())
	}
	if len(parts) == 0 {
		return ""
	}
	return " (" + strings.Join(parts, ", ") + ")"
}
