// Package api records what a module exports, and compares two records.
//
// A record is Go source, which every later Go can read. All packages stand in it as one, with
// fe/pc.Host as Fe_pc_Host, so a type may move and leave an alias behind. Types that only
// show through exported names are there in lower case.
package api

import (
	"fmt"
	"go/format"
	"go/types"
	"maps"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/tools/go/packages"
)

// Record writes down the importable packages of the module in dir.
func Record(dir string) ([]byte, error) {
	listed, err := load(dir, packages.NeedName|packages.NeedModule, "./...")
	if err != nil {
		return nil, err
	}
	r := recorder{public: map[string]bool{}, imports: map[string]bool{}, sealing: map[string]bool{}, decls: map[string]string{}}
	for _, p := range listed {
		if p.Name != "main" && !slices.Contains(strings.Split(p.PkgPath, "/"), "internal") {
			r.module, r.public[p.PkgPath] = p.Module.Path, true
		}
	}
	loaded, err := load(dir, packages.NeedName|packages.NeedTypes, slices.Collect(maps.Keys(r.public))...)
	if err != nil {
		return nil, err
	}
	var exported []types.Object
	for _, p := range loaded {
		for _, name := range p.Types.Scope().Names() {
			if object := p.Types.Scope().Lookup(name); object.Exported() {
				exported = append(exported, object)
				r.noteSeals(object.Type())
			}
		}
	}
	for _, object := range exported {
		r.declare(object)
	}
	var out strings.Builder
	out.WriteString("package api\n\n")
	for _, path := range slices.Sorted(maps.Keys(r.imports)) {
		fmt.Fprintf(&out, "import %s %q\n", identifier(path), path)
	}
	for _, name := range slices.Sorted(maps.Keys(r.decls)) {
		out.WriteString(r.decls[name])
	}
	return format.Source([]byte(out.String()))
}

func load(dir string, mode packages.LoadMode, patterns ...string) ([]*packages.Package, error) {
	if len(patterns) == 0 {
		return nil, nil
	}
	loaded, err := packages.Load(&packages.Config{Dir: dir, Mode: mode}, patterns...)
	for _, p := range loaded {
		if len(p.Errors) > 0 {
			return nil, p.Errors[0]
		}
	}
	return loaded, err
}

type recorder struct {
	module  string
	public  map[string]bool   // the importable packages
	imports map[string]bool   // packages of other modules
	sealing map[string]bool   // unexported methods that an exported interface asks for
	decls   map[string]string // by name in the record
}

func (r *recorder) noteSeals(t types.Type) {
	if iface, ok := t.Underlying().(*types.Interface); ok {
		for method := range iface.Methods() {
			r.sealing[method.Id()] = true
		}
	}
}

var notInIdentifier = regexp.MustCompile(`\W`)

func identifier(path string) string { return notInIdentifier.ReplaceAllString(path, "_") }

// declare records an object unless it is there, and gives its name in the record.
func (r *recorder) declare(object types.Object) string {
	if object.Pkg() == nil {
		return object.Name()
	}
	path := object.Pkg().Path()
	local, ours := strings.CutPrefix(path+"/", r.module+"/")
	if !ours {
		r.imports[path] = true
		return identifier(path) + "." + object.Name()
	}
	name := identifier(local) + object.Name()
	if r.public[path] && object.Exported() {
		name = strings.ToUpper(name[:1]) + name[1:]
	}
	if _, known := r.decls[name]; !known {
		r.decls[name] = "" // a type may refer to itself
		r.decls[name] = r.declaration(name, object)
	}
	return name
}

func (r *recorder) declaration(name string, object types.Object) string {
	switch object := object.(type) {
	case *types.Const:
		if basic, ok := object.Type().(*types.Basic); ok && basic.Info()&types.IsUntyped != 0 {
			return fmt.Sprintf("const %s = %s\n", name, object.Val().ExactString())
		}
		return fmt.Sprintf("const %s %s = %s\n", name, r.typ(object.Type()), object.Val().ExactString())
	case *types.Var:
		return fmt.Sprintf("var %s %s\n", name, r.typ(object.Type()))
	case *types.Func:
		return fmt.Sprintf("func %s%s%s { panic(0) }\n", name, r.typeParams(object.Signature().TypeParams()), r.signature(object.Signature()))
	}
	if alias, ok := object.Type().(*types.Alias); ok {
		return fmt.Sprintf("type %s%s = %s\n", name, r.typeParams(alias.TypeParams()), r.typ(alias.Rhs()))
	}
	named := object.Type().(*types.Named)
	return fmt.Sprintf("type %s%s %s\n", name, r.typeParams(named.TypeParams()), r.typ(named.Underlying())) + r.methods(name, named)
}

// methods gives a type's whole method set, so it is no change when one comes to be promoted.
func (r *recorder) methods(receiver string, named *types.Named) string {
	if types.IsInterface(named) {
		return ""
	}
	var self types.Type = named
	if named.TypeParams().Len() > 0 {
		var params []types.Type
		for param := range named.TypeParams().TypeParams() {
			params = append(params, param)
		}
		self, _ = types.Instantiate(nil, named, params, false) // fails only when it validates
		receiver += "[" + join(slices.Values(params), ", ", r.typ) + "]"
	}
	var out strings.Builder
	ofValue := types.NewMethodSet(self)
	for selection := range types.NewMethodSet(types.NewPointer(self)).Methods() {
		method, star := selection.Obj().(*types.Func), "*"
		if ofValue.Lookup(method.Pkg(), method.Name()) != nil {
			star = ""
		}
		if method.Exported() || r.sealing[method.Id()] {
			fmt.Fprintf(&out, "func (%s%s) %s { panic(0) }\n", star, receiver, r.method(method))
		}
	}
	return out.String()
}
