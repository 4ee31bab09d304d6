// Package gofiles reads the hand-written Go of a folder. It takes the files of every
// target and tag alike, so that nothing made from them depends on the machine or the shell.
package gofiles

import (
	"bytes"
	"go/ast"
	"go/build"
	"go/build/constraint"
	"go/parser"
	"go/scanner"
	"go/token"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// Package is the files that some build compiles together with the generated ones.
type Package struct {
	Name    string // in their package clauses; "" if there is no file
	FileSet *token.FileSet
	Files   []File
}

// File is one of them. What is wrong with its Go is for a build to say.
type File struct {
	*ast.File
	Test   bool
	Broken bool // it does not parse, so declarations may be missing

	conditional bool // only some targets or tags build it
}

// Conditional reports whether only some targets or tags build the file.
func (f File) Conditional() bool { return f.conditional }

// ReadDir reads a folder on disk.
func ReadDir(dir string) Package {
	entries, _ := os.ReadDir(dir)
	var names []string
	for _, entry := range entries {
		names = append(names, entry.Name())
	}
	return Read(dir, names, os.ReadFile)
}

// Read reads the Go among the names in dir.
func Read(dir string, names []string, read func(path string) ([]byte, error)) Package {
	pkg, best := Package{FileSet: token.NewFileSet()}, 0
	for _, name := range names {
		if !strings.HasSuffix(name, ".go") || strings.HasSuffix(name, ".sdl.go") || name[0] == '.' || name[0] == '_' {
			continue
		}
		text, err := read(filepath.Join(dir, name))
		if err != nil {
			continue
		}
		syntax, err := parser.ParseFile(pkg.FileSet, filepath.Join(dir, name), text, parser.SkipObjectResolution)
		file := File{File: syntax, Test: strings.HasSuffix(name, "_test.go"), Broken: err != nil}
		if Aside(text) || syntax.Name.Name == "documentation" {
			continue
		}
		file.conditional = buildLine(text) != nil || namesTarget(name)
		if weight := file.weight(); weight > best {
			pkg.Name, best = file.packageName(), weight
		}
		pkg.Files = append(pkg.Files, file)
	}
	pkg.Files = slices.DeleteFunc(pkg.Files, func(f File) bool { return f.Name.Name != pkg.Name && f.Name.Name != "" })
	return pkg
}

func (f File) packageName() string {
	if f.Test {
		return strings.TrimSuffix(f.Name.Name, "_test")
	}
	return f.Name.Name
}

// weight says whose package clause to trust where files disagree.
func (f File) weight() int {
	switch {
	case f.Name.Name == "":
		return 0
	case f.conditional && f.Name.Name == "main":
		return 1
	case f.conditional:
		return 2
	case f.Test:
		return 3
	}
	return 4
}

// buildLine gives the constraint above the package clause, or nil.
func buildLine(text []byte) constraint.Expr {
	var header scanner.Scanner
	header.Init(token.NewFileSet().AddFile("", -1, len(text)), text, nil, scanner.ScanComments)
	for {
		_, kind, comment := header.Scan()
		if kind != token.COMMENT {
			return nil
		}
		if condition, err := constraint.Parse(comment); err == nil {
			return condition
		}
	}
}

// asideTags by custom mark a file that is no part of its folder's package.
var asideTags = []string{"ignore", "tools", "generate", "mage"}

// Aside reports whether a file's build constraint keeps it out of every build of its folder.
func Aside(text []byte) bool {
	condition := buildLine(text)
	return condition != nil && !canBe(condition, true)
}

// canBe reports whether some tags give the condition this value. It takes each mention of a tag as free.
func canBe(condition constraint.Expr, value bool) bool {
	switch c := condition.(type) {
	case *constraint.NotExpr:
		return canBe(c.X, !value)
	case *constraint.AndExpr:
		if value {
			return canBe(c.X, true) && canBe(c.Y, true)
		}
		return canBe(c.X, false) || canBe(c.Y, false)
	case *constraint.OrExpr:
		if value {
			return canBe(c.X, true) || canBe(c.Y, true)
		}
		return canBe(c.X, false) && canBe(c.Y, false)
	case *constraint.TagExpr:
		return !value || !slices.Contains(asideTags, c.Tag)
	}
	return true
}

// namesTarget reports whether the name ends as x_linux.go or x_arm.go does.
func namesTarget(name string) bool {
	nowhere := build.Context{GOOS: "none", GOARCH: "none", OpenFile: func(string) (io.ReadCloser, error) {
		return io.NopCloser(bytes.NewReader([]byte("package p"))), nil
	}}
	match, _ := nowhere.MatchFile("", name)
	return !match
}
