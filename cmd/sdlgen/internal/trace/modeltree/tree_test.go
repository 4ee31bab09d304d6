package modeltree

import (
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"example.com/sdlgen/sdl"
)

// models have every construct of the language between them.
func models(t *testing.T) (all []*sdl.Package) {
	for _, pattern := range []string{"../../conformance/testdata/*/*" + sdl.Suffix, "../../../../../gen/internal/codec/*/*" + sdl.Suffix} {
		files, _ := filepath.Glob(pattern)
		for i := range files {
			files[i] = filepath.Dir(files[i])
		}
		for _, dir := range slices.Compact(files) {
			pkg, findings := sdl.Load(dir)
			if pkg == nil {
				t.Fatal(findings)
			}
			all = append(all, pkg)
		}
	}
	return all
}

// eachField visits the exported fields of all that a package declares, but for what lies behind a derived one.
func eachField(pkg *sdl.Package, visit func(name string, value reflect.Value)) {
	seen := map[any]bool{}
	var walk func(reflect.Value)
	walk = func(v reflect.Value) {
		switch v.Kind() {
		case reflect.Interface:
			walk(v.Elem())
		case reflect.Pointer:
			if v.IsNil() || seen[v.Interface()] || implied(v) {
				return
			}
			if other, ok := v.Interface().(*sdl.Package); !ok || other == pkg {
				seen[v.Interface()] = true
				walk(v.Elem())
			}
		case reflect.Slice:
			for _, item := range v.Seq2() {
				walk(item)
			}
		case reflect.Struct:
			for field, value := range v.Fields() {
				if name := v.Type().Name() + "." + field.Name; field.IsExported() {
					if visit(name, value); rules[name]&derived == 0 {
						walk(value)
					}
				}
			}
		}
	}
	walk(reflect.ValueOf(pkg))
}

// disturb changes a value, and reports whether it could.
func disturb(v reflect.Value) bool {
	switch {
	case v.Kind() == reflect.Bool:
		v.SetBool(!v.Bool())
	case v.CanInt():
		v.SetInt(v.Int() ^ 1)
	case v.CanUint():
		v.SetUint(v.Uint() - min(v.Uint(), 1))
	case v.CanFloat():
		v.SetFloat(v.Float() + 1)
	case v.Kind() == reflect.String:
		v.SetString(v.String() + "x")
	case v.Kind() == reflect.Slice || v.Kind() == reflect.Pointer:
		v.SetZero()
	default:
		return false
	}
	return true
}

func TestEveryFieldOfTheModelCounts(t *testing.T) {
	const tries = 4
	noticed := map[string]bool{}
	for _, pkg := range models(t) {
		before, tried := Of(pkg).Digest(Everything), map[string]int{}
		differs := func() (differs bool) {
			// A model that lacks what the checker promises may panic, which shows too that the field is read.
			defer func() { differs = recover() != nil || differs }()
			return Of(pkg).Digest(Everything) != before
		}
		eachField(pkg, func(name string, value reflect.Value) {
			if rules[name]&derived != 0 || noticed[name] || tried[name] == tries || value.IsZero() {
				return
			}
			saved := reflect.New(value.Type()).Elem()
			if saved.Set(value); disturb(value) {
				noticed[name] = differs()
				tried[name]++
				value.Set(saved)
			}
		})
	}
	for name, ok := range noticed {
		if !ok {
			t.Errorf("a change of %s is missed", name)
		}
	}
	if len(noticed) < 100 {
		t.Errorf("only %d fields were tried", len(noticed))
	}
}

func TestEverySymbolIsANode(t *testing.T) {
	for _, pkg := range models(t) {
		nodes := map[sdl.Position]bool{}
		tree := Of(pkg)
		tree.Walk(func(n *Node) {
			if n.Symbol != nil {
				nodes[n.Symbol.Pos] = true
			}
		})
		for _, file := range pkg.Files {
			for _, process := range file.Processes {
				for _, symbol := range process.Symbols {
					if !nodes[symbol.Pos] {
						t.Errorf("%s: %s %s is in no node", symbol.Pos, symbol.Kind, symbol.Text)
					}
				}
			}
		}
		for _, stray := range tree.List("Others") {
			t.Errorf("%s: %s is compared, but rules.go should say what declares it", stray.Pos, stray.Label())
		}
	}
}

func TestEveryRuleIsForAField(t *testing.T) {
	fields := map[string]bool{}
	var walk func(reflect.Type)
	walk = func(t reflect.Type) {
		for t.Kind() == reflect.Pointer || t.Kind() == reflect.Slice {
			t = t.Elem()
		}
		if t.Kind() == reflect.Struct {
			for field := range t.Fields() {
				if name := t.Name() + "." + field.Name; !fields[name] {
					fields[name] = true
					walk(field.Type)
				}
			}
		}
	}
	walk(reflect.TypeFor[sdl.Package]())
	for _, pkg := range models(t) {
		eachField(pkg, func(name string, _ reflect.Value) { fields[name] = true })
	}
	for name := range rules {
		if !fields[name] {
			t.Errorf("the model has no %s", strings.Replace(name, ".", " with a field ", 1))
		}
	}
}
