package proto

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"example.com/sdlgen/gen/internal/gonames"
	"example.com/sdlgen/sdl"
)

type enum struct {
	name, comment string
	open          bool
	values        []enumValue // the first has the number 0
}

type enumValue struct {
	name, comment string
	number, code  int
}

// enum gives what single does. The numbers of an open enum are its codes, since those need
// no name. Those of any other come from the names, as a code moves when a value is put in.
func (s *Schema) enum(t *sdl.Type) (typeName, form string) {
	form = "enum"
	if t.Open {
		form = "int"
		if slices.ContainsFunc(t.Values, func(v *sdl.EnumValue) bool { return v.Code < math.MinInt32 || v.Code > math.MaxInt32 }) {
			return "int64", form
		}
	}
	if name, known := s.types[t]; known {
		return name, form
	}
	e := &enum{name: s.typeName(owner{pkg: t.Package, name: t.Name}, ""), comment: t.Name + gonames.Citation(&t.Source), open: t.Open}
	s.types[t], s.enums = e.name, append(s.enums, e)
	named := func(value string) string {
		return s.scope.claim(strings.ToUpper(snake(s.prefixes[t.Package] + " " + t.Name + " " + value)))
	}
	for _, value := range t.Values {
		v := enumValue{name: named(value.Name), number: value.Code, code: value.Code}
		if !t.Open {
			v.number, v.comment = fieldNumber(value.Name, form), fmt.Sprint("code ", value.Code)
		}
		if twin := slices.IndexFunc(e.values, func(other enumValue) bool { return other.number == v.number }); twin >= 0 {
			s.clash(value.Pos, e.name, e.values[twin].name, v.name)
		}
		if v.number == 0 {
			e.values = slices.Insert(e.values, 0, v)
		} else {
			e.values = append(e.values, v)
		}
	}
	if len(e.values) == 0 || e.values[0].number != 0 {
		e.values = slices.Insert(e.values, 0, enumValue{name: named("unset"), comment: "stands for code 0"})
	}
	return e.name, form
}

func (e *enum) write(w *strings.Builder) {
	fmt.Fprintf(w, "\n// %s\nenum %s {\n", gonames.OneLine(e.comment), e.name)
	for _, v := range e.values {
		fmt.Fprintf(w, "  %s = %d;%s\n", v.name, v.number, trailing(v.comment))
	}
	w.WriteString("}\n")
}
