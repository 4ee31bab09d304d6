package proto

import (
	"bytes"
	"fmt"
	"go/format"
	"math"
	"strings"

	"example.com/sdlgen/gen/internal/gonames"
	"example.com/sdlgen/sdl"
)

// Library is the package that serves a model. It is a module of its own.
var Library = gonames.RuntimePath + "/server"

// Function is declared by the file that Schema.Go gives, and returns the library's Model.
const Function = "SdlgenServerModel"

// Go gives one more file for the package, which a server is built with. It calls setups
// for the names of each package's setup functions.
func (s *Schema) Go(setups func(*sdl.Package) []string) ([]byte, error) {
	var imports, offered, families, fields, codes bytes.Buffer
	for n, pkg := range s.packages {
		if !mayImport(s.packages[0].Path, pkg.Path) {
			continue
		}
		qualifier, before := "", offered.Len()+families.Len()
		if n > 0 {
			qualifier = fmt.Sprintf("sdlgenUsed%d.", n)
		}
		for _, name := range setups(pkg) {
			fmt.Fprintf(&offered, "sdlgenServer.NewSetup(%q, %q, %s%[2]s),\n", pkg.Name, name, qualifier)
		}
		for _, file := range pkg.Files {
			for _, family := range file.Families {
				fmt.Fprintf(&families, "{Package: %q, Family: %s%s},\n", pkg.Name, qualifier, s.goNames.Family(family))
			}
		}
		if n > 0 && offered.Len()+families.Len() > before {
			fmt.Fprintf(&imports, "sdlgenUsed%d %q\n", n, pkg.Path)
		}
	}
	for _, m := range s.messages {
		m.writeTies(&fields)
	}
	for _, e := range s.enums {
		for _, v := range e.values {
			if !e.open && v.number != 0 {
				fmt.Fprintf(&codes, "%q: %d,\n", v.name, v.code)
			}
		}
	}
	return format.Source(fmt.Appendf(nil, glueSource, s.packages[0].Name, Library, &imports, Function, s.Proto(), &offered, &families, &fields, &codes))
}

const glueSource = `package %s

import (
	sdlgenServer %q
	%s
)

func %s() sdlgenServer.Model {
	return sdlgenServer.Model{
		Package: Package,
		Proto: %q,
		Setups: []sdlgenServer.Setup{
		%s},
		Families: []sdlgenServer.Family{
		%s},
		Fields: sdlgenServer.Fields{
		%s},
		Codes: sdlgenServer.Codes{
		%s},
	}
}
`

func mayImport(from, path string) bool {
	end := strings.LastIndex(path+"/", "/internal/")
	return end < 0 || strings.HasPrefix(from+"/", path[:end+1])
}

func (m *message) writeTies(w *bytes.Buffer) {
	for _, f := range m.fields {
		fmt.Fprintf(w, "%q: {Go: %q, Index: %d", m.path+"."+f.name, f.goName, f.index)
		if of := f.of; of != nil && of.pkg != nil {
			fmt.Fprintf(w, ", Package: %q, Process: %q, Name: %q", of.pkg.Path, of.process, of.name)
		}
		if f.holder != nil && f.holder.Range != nil {
			fmt.Fprintf(w, ", Items: %s", bounds(f.holder))
		}
		switch t := f.value; {
		case t == nil:
			if f.holder != nil {
				w.WriteString(", Map: true")
			}
		case t.Kind == sdl.KindNative:
			w.WriteString(", Native: true")
		case t.Range != nil && t.Kind != sdl.KindList:
			fmt.Fprintf(w, ", Values: %s", bounds(t))
		}
		w.WriteString("},\n")
	}
	for _, inner := range m.nested {
		inner.writeTies(w)
	}
}

func bounds(t *sdl.Type) string {
	low, high := sdl.Expr{Int: math.MinInt64, Real: -math.MaxFloat64}, sdl.Expr{Int: math.MaxInt64, Real: math.MaxFloat64}
	if t.Range.Low != nil {
		low = *t.Range.Low
	}
	if t.Range.High != nil {
		high = *t.Range.High
	}
	if t.Kind == sdl.KindReal {
		return fmt.Sprintf("&sdlgenServer.Range{Text: %q, Least: %g, Most: %g}", t.Definition(), low.Real, high.Real)
	}
	return fmt.Sprintf("&sdlgenServer.Range{Text: %q, Low: %d, High: %d}", t.Definition(), low.Int, high.Int)
}
