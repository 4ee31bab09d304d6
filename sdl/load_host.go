package sdl

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strings"
	"unicode"

	"example.com/sdlgen/internal/gofiles"
)

// hostCode is what the checker needs to know of the hand-written Go in a folder.
type hostCode struct {
	name    string              // in the package clauses
	seen    bool                // there is a file that is no test
	hidden  []string            // the predeclared names that are declared anew
	types   map[string]bool     // the types declared
	methods map[string][]string // by name, the types that have one
	words   map[string]bool     // every identifier, by goWord
	unsure  bool                // a file does not parse, so types may be missing
}

func readHostCode(files fileSystem, dir string, entries []string) *hostCode {
	host := &hostCode{types: map[string]bool{}, methods: map[string][]string{}, words: map[string]bool{}}
	code := gofiles.Read(dir, entries, files.read)
	host.name = code.Name
	for _, file := range code.Files {
		host.addHidden(file.File)
		if !file.Test {
			host.seen, host.unsure = true, host.unsure || file.Broken
			host.add(file.File)
		}
	}
	return host
}

func (h *hostCode) addHidden(file *ast.File) {
	add := func(declared ...*ast.Ident) {
		for _, id := range declared {
			if types.Universe.Lookup(id.Name) != nil && !slices.Contains(h.hidden, id.Name) {
				h.hidden = append(h.hidden, id.Name)
			}
		}
	}
	for _, decl := range file.Decls {
		switch decl := decl.(type) {
		case *ast.FuncDecl:
			if decl.Recv == nil {
				add(decl.Name)
			}
		case *ast.GenDecl:
			for _, spec := range decl.Specs {
				switch spec := spec.(type) {
				case *ast.ValueSpec:
					add(spec.Names...)
				case *ast.TypeSpec:
					add(spec.Name)
				}
			}
		}
	}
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
func (h *hostCode) packageName(folder string) string {
	if h.name != "" {
		return h.name
	}
	name := strings.Trim(strings.Map(func(r rune) rune {
		if r > unicode.MaxASCII || r != '_' && !unicode.IsLetter(r) && !unicode.IsDigit(r) {
			return -1
		}
		return unicode.ToLower(r)
	}, folder), "_")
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
