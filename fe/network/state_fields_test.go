package network_test

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// notStored are the fields that a snapshot leaves out, for each type that has StoreFields or a stored form.
// Each is configuration, which the restoring program gives again, or is made again from what is stored.
var notStored = map[string]string{
	"internal/manage.Desk":    "Management rules",
	"internal/manage.receipt": "round",
	"network.Deployment":      "system roster sites stations talkers tpi lateEntry siteNames identities",
	"network.site":            "deployment air isi block",
	"network.station":         "identity site modem block ceilings",
	"swmi.Exchange":           "MNI system",
	"swmi.Roster":             "entries memberships",
	"swmi.Register":           "channels",
	"swmi.presence":           "first",
	"swmi.record":             "line older newer",
	"tpi.Radio":               "Identity Network ReserveEmergencyAccess",
	"tpi.SwMI":                "MNI Options ShortNumber MemberName Reaches OnStoreError",
	"pc.controllingHost":      "callControl definitions",
	"pc.servingHost":          "callControl",
	"ppc.controllingHost":     "preempter definitions",
	"ppc.servingHost":         "preempter",
}

// TestEveryFieldOfAHostIsStoredOrDeclared fails when a host gains a field that its package's state.go does not know.
func TestEveryFieldOfAHostIsStoredOrDeclared(t *testing.T) {
	checked := map[string]bool{}
	for dir, p := range handWritten(t) {
		for name, fields := range p.structs {
			key := dir + "." + name
			declared, listed := notStored[key]
			if !listed && !p.storable[name] && !strings.HasSuffix(name, "Host") {
				continue
			}
			checked[key] = true
			for _, field := range fields.List {
				for _, fieldName := range namesOf(field) {
					_, embedsChecked := notStored[dir+"."+fieldName]
					if !p.stored[fieldName] && !slices.Contains(strings.Fields(declared), fieldName) && !(field.Names == nil && embedsChecked) {
						t.Errorf("%s.%s is left out of snapshots and searches: store it in fe/%s/state.go, or declare it in notStored", key, fieldName, dir)
					}
				}
			}
		}
	}
	for key := range notStored {
		if !checked[key] {
			t.Errorf("notStored names %s, which is gone", key)
		}
	}
}

type goPackage struct {
	structs  map[string]*ast.FieldList
	storable map[string]bool // the types that have StoreFields
	stored   map[string]bool // what state.go selects
}

func handWritten(t *testing.T) map[string]*goPackage {
	packages := map[string]*goPackage{}
	err := filepath.WalkDir("..", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, ".sdl.go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.SkipObjectResolution)
		if err != nil {
			return err
		}
		dir := strings.TrimPrefix(filepath.ToSlash(filepath.Dir(path)), "../")
		if packages[dir] == nil {
			packages[dir] = &goPackage{map[string]*ast.FieldList{}, map[string]bool{}, map[string]bool{}}
		}
		packages[dir].read(file, filepath.Base(path) == "state.go")
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return packages
}

func (p *goPackage) read(file *ast.File, isState bool) {
	for node := range ast.Preorder(file) {
		switch node := node.(type) {
		case *ast.TypeSpec:
			if fields, ok := node.Type.(*ast.StructType); ok {
				p.structs[node.Name.Name] = fields.Fields
			}
		case *ast.FuncDecl:
			if node.Recv != nil && node.Name.Name == "StoreFields" {
				p.storable[typeName(node.Recv.List[0].Type)] = true
			}
		case *ast.SelectorExpr:
			p.stored[node.Sel.Name] = p.stored[node.Sel.Name] || isState
		}
	}
}

func namesOf(field *ast.Field) (names []string) {
	for _, name := range field.Names {
		names = append(names, name.Name)
	}
	if names == nil {
		names = append(names, typeName(field.Type))
	}
	return names
}

// typeName gives the last word of such as *swmi.Exchange.
func typeName(expression ast.Expr) (name string) {
	for node := range ast.Preorder(expression) {
		if word, ok := node.(*ast.Ident); ok {
			name = word.Name
		}
	}
	return name
}
