package main

import (
	"bytes"
	"context"
	_ "embed"
	"encoding/json"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"example.com/sdlgen/cmd/sdlgen/internal/gomod"
)

//go:embed drive/drive.go
var driveSource string

func writeFiles[Content string | []byte](dir string, files map[string]Content) error {
	for name, content := range files {
		path := filepath.Join(dir, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			return err
		}
		if err := os.WriteFile(path, []byte(content), 0o666); err != nil {
			return err
		}
	}
	return nil
}

// writeModule starts one module for all the cases, so that one go command builds them.
func writeModule(dir string) error {
	module, err := gomod.Find(".")
	if err != nil || module.Path != gomod.SelfPath {
		return fmt.Errorf("run this inside the module %s, whose runtime the cases are built with", gomod.SelfPath)
	}
	sums, err := os.ReadFile(filepath.Join(module.Root, "go.sum"))
	if err != nil {
		return err
	}
	return writeFiles(dir, map[string]string{
		"go.mod":         fmt.Sprintf("module cases\n\ngo 1.26.0\n\nrequire %s v0.0.0\n\nreplace %[1]s => %q\n", gomod.SelfPath, module.Root),
		"go.sum":         string(sums),
		"drive/drive.go": driveSource,
	})
}

func goCommand(dir, verb string, args ...string) (stdout, stderr []byte, err error) {
	ctx, cancel := context.WithTimeout(context.Background(), 15*time.Minute)
	defer cancel()
	var complaints bytes.Buffer
	command := exec.CommandContext(ctx, "go", append([]string{verb, "-mod=mod", "-trimpath"}, args...)...)
	command.Dir, command.Env, command.Stderr = dir, append(os.Environ(), "GOWORK=off"), &complaints
	stdout, err = command.Output()
	return stdout, complaints.Bytes(), err
}

func vet(dir string, cases []*testCase) error {
	_, complaints, err := goCommand(dir, "vet", "./...")
	if err == nil {
		return nil
	}
	blamed := false
	for line := range strings.Lines(string(complaints)) {
		for _, c := range cases {
			if c.wrong == "" && strings.Contains(line, c.pkg+string(filepath.Separator)) && !strings.HasPrefix(line, "#") {
				c.wrong, c.generated, blamed = "go vet: "+strings.TrimSpace(line), false, true
			}
		}
	}
	if !blamed {
		return fmt.Errorf("go vet: %w\n%s", err, complaints)
	}
	return nil
}

// play gives what each case prints.
func play(dir string, cases []*testCase) (printed map[string]string, err error) {
	var imports, calls strings.Builder
	for _, c := range cases {
		if c.generated && c.expected != nil {
			script, err := json.Marshal(c.script)
			if err != nil {
				return nil, err
			}
			fmt.Fprintf(&imports, "import %q\n", "cases/"+c.pkg)
			fmt.Fprintf(&calls, "%q: %s.PlayScript(%q),\n", c.name, c.pkg, script)
		}
	}
	program := fmt.Sprintf("package main\nimport (\"encoding/json\"; \"os\")\n%s\nfunc main() { json.NewEncoder(os.Stdout).Encode(map[string]string{\n%s}) }\n", &imports, &calls)
	if err := writeFiles(dir, map[string]string{"play/main.go": program}); err != nil {
		return nil, err
	}
	output, complaints, err := goCommand(dir, "run", "./play")
	if err != nil {
		return nil, fmt.Errorf("go run: %w\n%s", err, complaints)
	}
	return printed, json.Unmarshal(output, &printed)
}

// hostFor writes a host for each process of a generated package, which hands every call to the script.
func hostFor(pkg string, code map[string][]byte) ([]byte, error) {
	var methods, bindings strings.Builder
	for _, name := range slices.Sorted(maps.Keys(code)) {
		file, err := parser.ParseFile(token.NewFileSet(), name, code[name], parser.SkipObjectResolution)
		if err != nil {
			return nil, err
		}
		hosts := map[string]*ast.InterfaceType{}
		for node := range ast.Preorder(file) {
			switch node := node.(type) {
			case *ast.TypeSpec:
				hosts[node.Name.Name], _ = node.Type.(*ast.InterfaceType)
			case *ast.FuncDecl:
				if params := node.Type.Params.List; node.Recv == nil && strings.HasPrefix(node.Name.Name, "Bind") && len(params) == 1 {
					host := types.ExprString(params[0].Type)
					fmt.Fprintf(&bindings, "%s(scripted%s{run}), ", node.Name.Name, host)
					writeHost(&methods, "scripted"+host, hosts[host])
				}
			}
		}
	}
	return fmt.Appendf(nil, `package %s

import (
	"cases/drive"
	"time"

	"%s/runtime"
	"%[2]s/runtime/bits"
)

var (
	_ time.Duration
	_ bits.String
)

func PlayScript(script string) string {
	return drive.Play(Package, func(run *drive.Run) []runtime.Binding { return []runtime.Binding{%s} }, script)
}
%s`, pkg, gomod.SelfPath, &bindings, &methods), nil
}

func writeHost(w *strings.Builder, name string, host *ast.InterfaceType) {
	fmt.Fprintf(w, "\ntype %s struct{ run *drive.Run }\n", name)
	list := func(fields *ast.FieldList, prefix, use string) (declared, used string) {
		for i := 0; fields != nil && i < len(fields.List); i++ {
			for k := range max(1, len(fields.List[i].Names)) {
				declared += fmt.Sprintf("%s%d_%d %s, ", prefix, i, k, types.ExprString(fields.List[i].Type))
				used += fmt.Sprintf("%s%s%d_%d, ", use, prefix, i, k)
			}
		}
		return declared, used
	}
	for _, method := range host.Methods.List {
		signature := method.Type.(*ast.FuncType)
		params, args := list(signature.Params, "in", "")
		results, pointers := list(signature.Results, "out", "&")
		fmt.Fprintf(w, "\nfunc (h %s) %s(%s) (%s) {\n\th.run.Call(%[2]q, []any{%[5]s}, %[6]s)\n\treturn\n}\n", name, method.Names[0].Name, params, results, args, pointers)
	}
}
