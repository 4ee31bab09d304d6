package sdlgen_test

import (
	"bytes"
	"encoding/json"
	"go/ast"
	"go/parser"
	"go/token"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
)

const module = "example.com/sdlgen"

// goPackage is a package of this module, as go list gives it.
type goPackage struct {
	ImportPath, Name, Dir string
	GoFiles               []string
	Imports, Deps         []string
}

var listPackages = sync.OnceValues(func() ([]goPackage, error) {
	list := exec.Command("go", "list", "-json=ImportPath,Name,Dir,GoFiles,Imports,Deps", "./...")
	list.Stderr = os.Stderr
	out, err := list.Output()
	var all []goPackage
	for decoder := json.NewDecoder(bytes.NewReader(out)); err == nil && decoder.More(); {
		var p goPackage
		err = decoder.Decode(&p)
		all = append(all, p)
	}
	return all, err
})

// packages gives those that a pattern matches, and fails if there are none.
func packages(t *testing.T, pattern string) []goPackage {
	t.Helper()
	all, err := listPackages()
	if err != nil {
		t.Fatal(err)
	}
	matched := slices.DeleteFunc(slices.Clone(all), func(p goPackage) bool { return !matches(p.ImportPath, pattern) })
	if len(matched) == 0 {
		t.Fatalf("no package matches %s", pattern)
	}
	for _, p := range matched {
		// The cache of test results knows only what the test itself has looked at.
		for _, name := range append(p.GoFiles, ".") {
			if _, err := os.Stat(filepath.Join(p.Dir, name)); err != nil {
				t.Fatal(err)
			}
		}
	}
	return matched
}

// matches takes patterns as the go command does in the module's root.
func matches(path string, patterns ...string) bool {
	return slices.ContainsFunc(patterns, func(pattern string) bool {
		if rest, local := strings.CutPrefix(pattern, "./"); local {
			pattern = module + "/" + rest
		}
		stem, below := strings.CutSuffix(pattern, "/...")
		return path == stem || below && strings.HasPrefix(path, stem+"/")
	})
}

func isStandard(path string) bool {
	first, _, _ := strings.Cut(path, "/")
	return !strings.Contains(first, ".")
}

func TestImportsRunOneWay(t *testing.T) {
	for from, forbidden := range map[string][]string{
		"./internal/...":   {"./sdl/...", "./gen/...", "./cmd/...", "./fe/...", "./examples/..."},
		"./sdl/...":        {"./gen/...", "./fe/...", "./examples/..."},
		"./gen/...":        {"./fe/...", "./examples/..."},
		"./cmd/sdlgen/...": {"./fe/...", "./examples/..."},
		"./runtime/...":    {"./sdl/...", "./gen/...", "./fe/...", "./examples/..."},
	} {
		for _, p := range packages(t, from) {
			for _, dep := range p.Deps {
				if matches(dep, forbidden...) {
					t.Errorf("%s pulls in %s", p.ImportPath, dep)
				}
			}
		}
	}
}

func TestOnlyWhatSeveralPartsShareIsInTheTopLevelInternal(t *testing.T) {
	for _, shared := range packages(t, "./internal/...") {
		parts := map[string]bool{}
		for _, p := range packages(t, "./...") {
			if part := partOf(p.ImportPath); part != "internal" && usesDirectly(t, p, shared) {
				parts[part] = true
			}
		}
		if len(parts) < 2 {
			t.Errorf("%s is used only by %v, and belongs there", shared.ImportPath, slices.Collect(maps.Keys(parts)))
		}
	}
}

// partOf gives the top-level folder of a package, or its command.
func partOf(path string) string {
	folders := strings.Split(strings.TrimPrefix(path, module+"/"), "/")
	if folders[0] == "cmd" {
		return "cmd/" + folders[1]
	}
	return folders[0]
}

// usesDirectly tells whether p imports shared, itself or through other top-level internal packages.
func usesDirectly(t *testing.T, p, shared goPackage) bool {
	return slices.ContainsFunc(p.Imports, func(path string) bool {
		return path == shared.ImportPath || matches(path, "./internal/...") && slices.Contains(packages(t, path)[0].Deps, shared.ImportPath)
	})
}

func TestTheCommandNeedsNoGeneratedFile(t *testing.T) {
	command := packages(t, "./cmd/sdlgen")[0]
	for _, p := range packages(t, "./...") {
		generated := slices.ContainsFunc(p.GoFiles, func(name string) bool { return strings.HasSuffix(name, ".sdl.go") })
		if generated && slices.Contains(command.Deps, p.ImportPath) {
			t.Errorf("the command pulls in %s, so it could not make that package again", p.ImportPath)
		}
	}
}

func TestWhatAnEmbedderImportsStaysSmall(t *testing.T) {
	core := []string{"./runtime/internal/plain", "./runtime/internal/link", "./runtime"}
	for from, allowed := range map[string][]string{
		"./runtime":          core,
		"./runtime/bits":     append(core, "./internal/names"),
		"./runtime/realtime": core,
		"./fe/...":           append(core, "./fe/...", "./runtime/sdlimpl", "./runtime/bits", "./internal/names", "golang.org/x/text/..."),
	} {
		for _, p := range packages(t, from) {
			for _, dep := range p.Deps {
				if !isStandard(dep) && !matches(dep, allowed...) || dep == "testing" {
					t.Errorf("%s pulls in %s", p.ImportPath, dep)
				}
			}
		}
	}
}

func TestTheRuntimeHasNoIOGoroutineOrClock(t *testing.T) {
	p := packages(t, "./runtime")[0]
	for _, path := range p.Imports {
		if matches(path, "os/...", "net/...", "io/...", "log/...", "syscall") {
			t.Errorf("the runtime imports %s", path)
		}
	}
	clock := []string{"Now", "Since", "Until", "Sleep", "After", "AfterFunc", "Tick", "NewTimer", "NewTicker"}
	fileSet := token.NewFileSet()
	for _, file := range parse(t, fileSet, p) {
		for node := range ast.Preorder(file) {
			switch node := node.(type) {
			case *ast.GoStmt:
				t.Errorf("%s: starts a goroutine", fileSet.Position(node.Pos()))
			case *ast.SelectorExpr:
				if pkg, ok := node.X.(*ast.Ident); ok && pkg.Name == "time" && slices.Contains(clock, node.Sel.Name) {
					t.Errorf("%s: reads the clock", fileSet.Position(node.Pos()))
				}
			}
		}
	}
}

func TestEveryExportedNameHasADocComment(t *testing.T) {
	fileSet := token.NewFileSet()
	for _, p := range packages(t, "./...") {
		if p.Name == "main" || matches(p.ImportPath, "./examples/...") || slices.Contains(strings.Split(p.ImportPath, "/"), "internal") {
			continue
		}
		files := parse(t, fileSet, p)
		if !slices.ContainsFunc(files, func(file *ast.File) bool { return file.Doc != nil }) {
			t.Errorf("package %s has no doc comment", p.ImportPath)
		}
		for _, file := range files {
			for _, decl := range file.Decls {
				for _, name := range undocumented(decl) {
					if name.IsExported() {
						t.Errorf("%s: %s has no doc comment", fileSet.Position(name.Pos()), name)
					}
				}
			}
		}
	}
}

func parse(t *testing.T, fileSet *token.FileSet, p goPackage) []*ast.File {
	t.Helper()
	var files []*ast.File
	for _, name := range p.GoFiles {
		file, err := parser.ParseFile(fileSet, filepath.Join(p.Dir, name), nil, parser.ParseComments|parser.SkipObjectResolution)
		if err != nil {
			t.Fatal(err)
		}
		files = append(files, file)
	}
	return files
}

// undocumented gives the names that go doc would show without a comment of their own or of their group's.
func undocumented(decl ast.Decl) (names []*ast.Ident) {
	switch decl := decl.(type) {
	case *ast.FuncDecl:
		if decl.Doc == nil && (decl.Recv == nil || firstName(decl.Recv.List[0].Type).IsExported()) {
			names = append(names, decl.Name)
		}
	case *ast.GenDecl:
		for _, spec := range decl.Specs {
			switch spec := spec.(type) {
			case *ast.TypeSpec:
				if decl.Doc == nil && spec.Doc == nil {
					names = append(names, spec.Name)
				}
			case *ast.ValueSpec:
				if decl.Doc == nil && spec.Doc == nil && spec.Comment == nil {
					names = append(names, spec.Names...)
				}
			}
		}
	}
	return names
}

func firstName(receiver ast.Expr) *ast.Ident {
	for node := range ast.Preorder(receiver) {
		if name, ok := node.(*ast.Ident); ok {
			return name
		}
	}
	return nil
}
