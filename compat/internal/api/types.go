package api

import (
	"fmt"
	"go/types"
	"iter"
	"slices"
	"strings"
)

// typ writes a type with the record's names, and records the types that it mentions.
func (r *recorder) typ(t types.Type) string {
	switch t := types.Unalias(t).(type) {
	case *types.Named:
		if t.TypeArgs().Len() > 0 {
			return r.declare(t.Obj()) + "[" + join(t.TypeArgs().Types(), ", ", r.typ) + "]"
		}
		return r.declare(t.Obj())
	case *types.TypeParam:
		return fmt.Sprint("T", t.Index())
	case *types.Pointer:
		return "*" + r.typ(t.Elem())
	case *types.Slice:
		return "[]" + r.typ(t.Elem())
	case *types.Array:
		return fmt.Sprintf("[%d]%s", t.Len(), r.typ(t.Elem()))
	case *types.Map:
		return fmt.Sprintf("map[%s]%s", r.typ(t.Key()), r.typ(t.Elem()))
	case *types.Chan:
		keyword := map[types.ChanDir]string{types.SendRecv: "chan", types.SendOnly: "chan<-", types.RecvOnly: "<-chan"}
		return fmt.Sprintf("%s (%s)", keyword[t.Dir()], r.typ(t.Elem()))
	case *types.Signature:
		return "func" + r.signature(t)
	case *types.Struct:
		return "struct {" + lines(r.fields(t)) + "}"
	case *types.Interface:
		var members []string
		for embedded := range t.EmbeddedTypes() {
			if iface, ok := embedded.Underlying().(*types.Interface); !ok || !iface.IsMethodSet() {
				members = append(members, r.typ(embedded))
			}
		}
		for method := range t.Methods() {
			members = append(members, r.method(method))
		}
		return "interface{" + lines(members) + "}"
	case *types.Union:
		return join(t.Terms(), " | ", func(term *types.Term) string {
			if term.Tilde() {
				return "~" + r.typ(term.Type())
			}
			return r.typ(term.Type())
		})
	default:
		return t.String()
	}
}

// fields gives those that another package can select, promoted ones too.
func (r *recorder) fields(t *types.Struct) (fields []string) {
	seen := map[*types.Struct]bool{}
	var walk func(*types.Struct)
	walk = func(s *types.Struct) {
		seen[s] = true
		for field := range s.Fields() {
			if found, _, _ := types.LookupFieldOrMethod(t, true, nil, field.Name()); found == field {
				fields = append(fields, field.Name()+" "+r.typ(field.Type()))
			}
			inner := field.Type()
			if pointer, ok := inner.(*types.Pointer); ok {
				inner = pointer.Elem()
			}
			if inner, ok := inner.Underlying().(*types.Struct); ok && field.Embedded() && !seen[inner] {
				walk(inner)
			}
		}
	}
	walk(t)
	if !types.Comparable(t) {
		fields = append(fields, "_ func()")
	}
	return fields
}

func (r *recorder) method(method *types.Func) string {
	if !method.Exported() {
		return method.Name() + "()"
	}
	return method.Name() + r.signature(method.Signature())
}

func (r *recorder) signature(s *types.Signature) string {
	typeOf := func(v *types.Var) string {
		if s.Variadic() && v == s.Params().At(s.Params().Len()-1) {
			return "..." + r.typ(v.Type().(*types.Slice).Elem())
		}
		return r.typ(v.Type())
	}
	return fmt.Sprintf("(%s) (%s)", join(s.Params().Variables(), ", ", typeOf), join(s.Results().Variables(), ", ", typeOf))
}

func (r *recorder) typeParams(list *types.TypeParamList) string {
	if list.Len() == 0 {
		return ""
	}
	return "[" + join(list.TypeParams(), ", ", func(p *types.TypeParam) string { return r.typ(p) + " " + r.typ(p.Constraint()) }) + "]"
}

func lines(members []string) string {
	return join(slices.Values(members), "", func(member string) string { return "\n" + member }) + strings.Repeat("\n", min(len(members), 1))
}

func join[T any](items iter.Seq[T], separator string, text func(T) string) string {
	var texts []string
	for item := range items {
		texts = append(texts, text(item))
	}
	return strings.Join(texts, separator)
}
