package api

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

const (
	system = `
type System struct{ Name string; n int }
func (*System) Run(limit int) error { return nil }
`
	others = `
type Host interface{ Ask() bool }
type Box[T any] struct{ Value T }
func (b Box[T]) Get() T { return b.Value }
func New() *System { return nil }
const Limit = 3
`
	alias = `import "example.org/m/impl"` + "\ntype System = impl.Machine\n"
)

func TestBreaks(t *testing.T) {
	dir := t.TempDir()
	record := func(public, impl string) []byte {
		for name, text := range map[string]string{"go.mod": "module example.org/m\ngo 1.26", "p/p.go": "package p\n" + public, "impl/i.go": "package impl\n" + impl} {
			path := filepath.Join(dir, name)
			if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
				t.Fatal(err)
			}
			if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
				t.Fatal(err)
			}
		}
		text, err := Record(dir)
		if err != nil {
			t.Fatal(err)
		}
		return text
	}
	released := record(system+others, "")
	moved := strings.ReplaceAll(system, "System", "Machine")
	edit := func(old, new string) string { return strings.Replace(system+others, old, new, 1) }
	for _, c := range []struct{ name, public, impl, want string }{
		{"a name is added", system + others + "func More() {}", "", ""},
		{"a type moves", alias + others, moved, ""},
		{"members come to be promoted", "type System struct{ core }" + strings.ReplaceAll(system, "System", "core") + others, "", ""},
		{"a type moves without a method", alias + others, strings.Replace(moved, "Run", "run", 1), "Run: removed"},
		{"a type moves without a field", alias + others, strings.Replace(moved, "Name", "name", 1), "Name: removed"},
		{"a function goes", edit("New", "make"), "", "P_New: removed"},
		{"an argument changes", edit("limit int", "limit uint"), "", "Run: changed"},
		{"a generic method goes", edit("Get", "get"), "", "Get: removed"},
		{"an interface grows", edit("Ask() bool", "Ask() bool; Tell()"), "", "Tell: added"},
		{"a constant changes", edit("= 3", "= 4"), "", "value changed"},
		{"a struct cannot be compared", edit("n int", "n []int"), "", "comparable"},
	} {
		breaks, err := Breaks(dir, released, record(c.public, c.impl))
		if got := strings.Join(breaks, "\n"); err != nil || !strings.Contains(got, c.want) || c.want == "" && got != "" {
			t.Errorf("%s: got %q, %v; want %q", c.name, got, err, c.want)
		}
	}
}
