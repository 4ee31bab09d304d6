package modeltree

import (
	"cmp"
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"example.com/sdlgen/sdl"
)

var (
	sourceType = reflect.TypeFor[sdl.Source]()
	symbolType = reflect.TypeFor[sdl.Symbol]()
)

// write gives a value as a reader would see it, and exactly. Only the zero value is exactly "".
func (b *builder) write(v reflect.Value, how rule) (text, exact string) {
	switch v.Kind() {
	case reflect.Interface, reflect.Pointer:
		if v.IsNil() {
			return "", ""
		} else if v.Kind() == reflect.Interface {
			return b.write(v.Elem(), how)
		}
		text, exact = b.pointer(v, how)
		exact = cmp.Or(exact, "zero")
	case reflect.Slice, reflect.Array, reflect.Map:
		text, exact = b.list(v, how)
	case reflect.Struct:
		text, exact = b.fields(v, nil)
	case reflect.String:
		if text = v.String(); how&(wording|note) != 0 {
			text = strings.Join(strings.Fields(text), " ")
		}
		if text != "" {
			exact = strconv.Quote(text)
		}
	default:
		text, exact = scalar(v)
	}
	switch value := v.Interface().(type) {
	case sdl.Argument:
		text = value.Name + ": " + value.Value.String()
	case sdl.Extent:
		if value.Kind == sdl.ExtentFixed {
			text = strconv.Itoa(value.N)
		}
	case *sdl.Field:
		text = value.Name + ": " + value.Type.String()
	case sdl.Ref:
		text = value.Text
		exact = strings.ToLower(text)
	case *sdl.Informal:
		params, _ := b.write(reflect.ValueOf(value.Params), spelled|unordered)
		text = strings.TrimSuffix(value.Name+" ("+params+")", " ()")
	case fmt.Stringer:
		text = value.String()
	}
	return text, exact
}

func scalar(v reflect.Value) (text, exact string) {
	switch {
	case v.CanInt():
		text = strconv.FormatInt(v.Int(), 10)
	case v.CanUint():
		text = strconv.FormatUint(v.Uint(), 10)
	default:
		text = fmt.Sprint(v)
	}
	if !v.IsZero() {
		exact = text
	}
	if words := constants[v.Type().Name()]; v.CanUint() && v.Uint() < uint64(len(words)) {
		text = words[v.Uint()]
	}
	return text, exact
}

func (b *builder) list(v reflect.Value, how rule) (text, exact string) {
	var texts, exacts []string
	for key, item := range v.Seq2() {
		text, exact := b.write(item, how&^unordered)
		if v.Kind() == reflect.Map {
			keyText, keyExact := b.write(key, 0)
			text, exact = keyText+": "+text, keyExact+":"+exact
		}
		texts, exacts = append(texts, text), append(exacts, "["+exact+"]")
	}
	// Arguments go by name, and stand in the order of the parameters.
	if how&unordered != 0 || v.Kind() == reflect.Map || v.Type() == reflect.TypeFor[[]sdl.Argument]() {
		slices.Sort(texts)
		slices.Sort(exacts)
		return strings.Join(texts, ", "), strings.Join(exacts, "\x00")
	}
	return strings.Join(texts, ", "), strings.Join(exacts, "")
}

func (b *builder) pointer(v reflect.Value, how rule) (text, exact string) {
	part := v.Interface()
	if pkg, ok := part.(*sdl.Package); ok {
		return pkg.Name, pkg.Name
	}
	if name := nameOf(v); name != "" && how&spelled == 0 && sourceOf(v) != nil || b.writing[part] {
		b.named = append(b.named, v)
		if pkg := packageOf(v); pkg != nil && pkg != b.pkg {
			name = pkg.Name + "." + name
		}
		return name, strconv.Quote(name)
	}
	b.placed[part], b.writing[part] = true, true
	defer delete(b.writing, part)
	switch part := part.(type) {
	case *sdl.Expr:
		return "", b.expression(part)
	case *sdl.Informal:
		if part.OwnResult {
			// Its values are the answers, in the order of their first use.
			b.placed[part.Result] = true
			for _, value := range part.Result.Values {
				b.placed[value] = true
			}
			return b.fields(v.Elem(), []string{"Result"})
		}
	}
	if v.Elem().Kind() == reflect.Struct {
		return b.fields(v.Elem(), nil)
	}
	return b.write(v.Elem(), how)
}

// expression leaves out what follows from a declaration, so that a change there is told once.
func (b *builder) expression(e *sdl.Expr) string {
	var skip, members []string
	switch e.Kind {
	case sdl.ExprVariable, sdl.ExprIn, sdl.ExprField, sdl.ExprIndex, sdl.ExprSlice, sdl.ExprUnary, sdl.ExprBinary, sdl.ExprCall:
		skip = []string{"Type"}
	case sdl.ExprLiteral:
		if e.Value != nil {
			skip = []string{"Int"}
		}
	case sdl.ExprStruct:
		skip = []string{"Fields", "Args"}
		for i, field := range e.Fields {
			members = append(members, field.Name+":"+b.expression(e.Args[i]))
		}
		slices.Sort(members)
	}
	_, exact := b.fields(reflect.ValueOf(e).Elem(), skip)
	return "(" + exact + strings.Join(members, " ") + ")"
}

func (b *builder) fields(v reflect.Value, skip []string) (text, exact string) {
	var texts, exacts []string
	for field, value := range v.Fields() {
		how := rules[v.Type().Name()+"."+field.Name]
		if !field.IsExported() || how&(derived|wording|note) != 0 || field.Type == sourceType || slices.Contains(skip, field.Name) {
			continue
		}
		if text, exact := b.write(value, how); exact != "" {
			texts, exacts = append(texts, spoken(field.Name)+" "+text), append(exacts, field.Name+"{"+exact+"}")
		}
	}
	slices.Sort(exacts)
	return strings.Join(texts, " "), strings.Join(exacts, "")
}

// member gives a field of what a pointer leads to, if it has one of that type.
func member[T any](v reflect.Value, name string) (value T) {
	if v = reflect.Indirect(v); v.Kind() == reflect.Struct {
		if field := v.FieldByName(name); field.IsValid() {
			value, _ = reflect.TypeAssert[T](field)
		}
	}
	return value
}

func nameOf(v reflect.Value) string          { return member[string](v, "Name") }
func packageOf(v reflect.Value) *sdl.Package { return member[*sdl.Package](v, "Package") }

// implied tells what the checker made and nobody wrote.
func implied(v reflect.Value) bool { return member[bool](v, "Implied") }

func sourceOf(v reflect.Value) *sdl.Source {
	if v = v.Elem(); v.Kind() == reflect.Struct {
		if field := v.FieldByName("Source"); field.IsValid() && field.Type() == sourceType {
			return field.Addr().Interface().(*sdl.Source)
		}
	}
	return nil
}

// items gives the pointers that a field holds: none, one or a list.
func items(v reflect.Value) (all []reflect.Value) {
	switch {
	case v.Kind() == reflect.Slice:
		for _, item := range v.Seq2() {
			all = append(all, items(item)...)
		}
	case v.IsNil():
	case v.Kind() == reflect.Interface:
		all = append(all, v.Elem())
	default:
		all = append(all, v)
	}
	return all
}

func isDeclaration(t reflect.Type) bool {
	return t.Kind() == reflect.Slice && t.Elem().Kind() == reflect.Pointer && t.Elem().Elem().Kind() == reflect.Struct
}

// isDrawn tells a field that holds symbols or bodies of them. A label alone is what a join names.
func isDrawn(t reflect.Type) bool {
	if t.Kind() == reflect.Slice {
		t = t.Elem()
	}
	if t.Kind() == reflect.Pointer && t.Elem().Kind() == reflect.Struct {
		if _, has := t.Elem().FieldByName("Body"); has {
			return true
		}
	}
	return t != reflect.TypeFor[*sdl.Label]() && t.Implements(reflect.TypeFor[sdl.Action]())
}

// spoken turns a Go name into words.
func spoken(name string) string {
	if word := spokenAs[name]; word != "" {
		return word
	}
	var words strings.Builder
	for i, r := range name {
		if i > 0 && unicode.IsUpper(r) && unicode.IsLower(rune(name[i-1])) {
			words.WriteByte(' ')
		}
		words.WriteRune(unicode.ToLower(r))
	}
	return words.String()
}
