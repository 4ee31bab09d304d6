package review

import (
	"slices"
	"strings"
	"unicode"

	"example.com/sdlgen/sdl"
)

// GoFile is a file of hand-written Go that is no test.
type GoFile struct {
	Path, Package string
	Methods       []GoMethod
	// Blocks are empty if no test that was measured is built with the file.
	Blocks []Block
}

// GoMethod is a method whose first parameter points to a named type, as a host's points to its process's data.
type GoMethod struct {
	Span
	Name string
	// Data is that type, in the package DataPackage. It is empty for a type parameter.
	Data, DataPackage string
}

// Block is statements that run together.
type Block struct {
	Line, Statements int
	ByScenario       bool // else, if it Ran, only a citing Go test ran it
	Ran              bool
}

// Coverage counts Go statements.
type Coverage struct{ Statements, ByScenarios, Ran int }

func (c *Coverage) add(file *GoFile, within *Span) {
	for _, b := range file.Blocks {
		if within == nil || within.First <= b.Line && b.Line <= within.Last {
			c.Statements += b.Statements
			if b.ByScenario {
				c.ByScenarios += b.Statements
			}
			if b.Ran {
				c.Ran += b.Statements
			}
		}
	}
}

// Cover counts the statements of some files.
func Cover(files ...*GoFile) (c Coverage) {
	for _, file := range files {
		c.add(file, nil)
	}
	return c
}

// HostMethod is Go that gives meaning to a process's symbols in words.
type HostMethod struct {
	GoMethod
	Coverage
}

// Origins counts the symbols that are drawn in a figure, demanded by the text, and added, by sdl.Origin.
func (p *Process) Origins() (counts [sdl.OriginAdded + 1]int) {
	for _, part := range p.Parts {
		counts[part.Origin]++
	}
	return counts
}

// HostCoverage counts the statements of the process's host methods, without what they call.
func (p *Process) HostCoverage() (c Coverage) {
	for _, m := range p.Host {
		c = Coverage{c.Statements + m.Statements, c.ByScenarios + m.ByScenarios, c.Ran + m.Ran}
	}
	return c
}

// addHost finds the methods that take the process's data or, failing one, a generic method of the right name.
func (b *builder) addHost(p *Process) {
	collect := func(fits func(GoMethod) bool) {
		for _, file := range b.GoFiles {
			for _, method := range file.Methods {
				if fits(method) {
					found := HostMethod{GoMethod: method}
					found.add(file, &method.Span)
					p.Host = append(p.Host, found)
				}
			}
		}
	}
	collect(func(m GoMethod) bool {
		return m.DataPackage == p.Package.Name && letters(m.Data) == letters(p.Name)+"data"
	})
	for _, informal := range p.Informal {
		name := letters(informal.Name)
		if !slices.ContainsFunc(p.Host, func(m HostMethod) bool { return letters(m.Name) == name }) {
			collect(func(m GoMethod) bool { return m.Data == "" && letters(m.Name) == name })
		}
	}
}

// letters gives what a model's name and its Go name have in common.
func letters(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, name)
}
