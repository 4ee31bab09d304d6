package sdl

import (
	"bytes"
	"cmp"
	"go/ast"
	"go/build"
	"go/parser"
	"go/token"
	"go/types"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"unicode"
)

// hostCode is what the checker needs to know of the hand-written Go in a folder.
type hostCode struct {
	name, testName string              // in the package clauses
	types          map[string]bool     // the types declared
	methods        map[string][]string // by name, the types that have one
	words          map[string]bool     // every identifier, by goWord
	unsure         bool                // a file does not parse, so types may be missing
}

func readHostCode(files fileSystem, dir string, entries []string) *hostCode {
	host := &hostCode{types: map[string]bool{}, methods: map[string][]string{}, words: map[string]bool{}}
	for _, name := range entries {
		if !strings.HasSuffix(name, ".go") || strings.HasSuffix(name, ".sdl.go") {
			continue
		}
		data, err := files.read(filepath.Join(dir, name))
		context := build.Default
		context.OpenFile = func(string) (io.ReadCloser, error) { return io.NopCloser(bytes.NewReader(data)), err }
		if built, _ := context.MatchFile(dir, name); !built {
			continue
		}
		file, err := parser.ParseFile(token.NewFileSet(), name, data, parser.SkipObjectResolution)
		if strings.HasSuffix(name, "_test.go") {
			host.testName = cmp.Or(host.testName, strings.TrimSuffix(file.Name.Name, "_test"))
			continue
		}
		host.name = cmp.Or(host.name, file.Name.Name)
		host.unsure = host.unsure || err != nil
		host.add(file)
	}
	return host
}

func (h *hostCode) add(file *ast.File) {
	for _, decl := range file.Decls {
		if group, ok := decl.(*ast.GenDecl); ok && group.Tok == token.TYPE {
			for _, spec := range group.Specs {
				h.types[spec.(*ast.TypeSpec).Name.Name] = true
			}
		}
		if method, ok := decl.(*ast.FuncDecl); ok && method.Recv.NumFields() == 1 {
			receiver := strings.TrimPrefix(types.ExprString(method.Recv.List[0].Type), "*")
			h.methods[method.Name.Name] = append(h.methods[method.Name.Name], receiver)
		}
	}
	ast.Inspect(file, func(n ast.Node) bool {
		if id, ok := n.(*ast.Ident); ok {
			h.words[goWord(id.Name)] = true
		}
		return true
	})
}

// hasMethod takes the name of the type as a model or as Go spells it.
func (h *hostCode) hasMethod(typeName, method string) bool {
	return slices.ContainsFunc(h.methods[method], func(receiver string) bool {
		return strings.Contains(goWord(receiver), goWord(typeName)) // a generated name may have grown to be unique
	})
}

// goWord is the same for an SDL name and the Go name made from it.
func goWord(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, name)
}

// packageName gives the name in the hand-written files, or else one made from the folder's.
func (h *hostCode) packageName(dir string) string {
	if name := cmp.Or(h.name, h.testName); name != "" {
		return name
	}
	name := strings.Trim(strings.Map(func(r rune) rune {
		if r > unicode.MaxASCII || r != '_' && !unicode.IsLetter(r) && !unicode.IsDigit(r) {
			return -1
		}
		return unicode.ToLower(r)
	}, filepath.Base(dir)), "_")
	switch {
	case name == "":
		return "model"
	case !token.IsIdentifier(name), name == "main", name == "init", name == "documentation":
		return "sdl" + name
	case strings.HasSuffix(name, "_test"):
		return strings.ReplaceAll(name, "_", "")
	}
	return name
}
