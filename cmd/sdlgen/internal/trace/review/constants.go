package review

import (
	"reflect"

	"example.com/sdlgen/sdl"
)

// usersOfConstant gives a stand-in, outside the report, for all that names a constant.
func (b *builder) usersOfConstant(constant *sdl.Constant) *Part {
	if b.constants[constant] == nil {
		b.constants[constant] = &Part{}
	}
	return b.constants[constant]
}

// useConstants notes the constants that a symbol or declaration names, but not those of the symbols under it.
// holder points to its struct, in which reflection finds the expressions of every sort of symbol.
func (b *builder) useConstants(by *Part, holder any) {
	var visit func(v reflect.Value)
	visit = func(v reflect.Value) {
		switch v.Kind() {
		case reflect.Slice:
			for _, item := range v.Seq2() {
				visit(item)
			}
		case reflect.Struct:
			for field, value := range v.Fields() {
				if field.IsExported() {
					visit(value)
				}
			}
		case reflect.Pointer:
			switch part := v.Interface().(type) {
			case *sdl.Expr:
				if part != nil && part.Constant != nil {
					users := b.usersOfConstant(part.Constant)
					users.through = append(users.through, by)
					return
				}
				visit(v.Elem())
			case *sdl.Range:
				visit(v.Elem())
			case *sdl.Type:
				if part != nil {
					visit(reflect.ValueOf(part.Range))
				}
			}
		}
	}
	visit(reflect.ValueOf(holder).Elem())
}
