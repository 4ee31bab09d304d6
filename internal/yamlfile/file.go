// Package yamlfile reads YAML as people save it into a tree of text with positions.
// It is the only package that knows the YAML library.
//
// A Node's methods record what is wrong in its File and return a harmless value,
// and all accept a nil Node as a key that was left out. So a reader walks the whole
// tree, and looks at File.Problems at the end.
package yamlfile

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"gopkg.in/yaml.v3"
)

// Position is a place in a file. Line and Column count characters from 1.
type Position struct {
	File         string
	Line, Column int
}

// String gives the position as file:line:column.
func (p Position) String() string { return fmt.Sprintf("%s:%d:%d", p.File, p.Line, p.Column) }

// Problem is something wrong in a file.
type Problem struct {
	Pos     Position
	Message string
	First   Position // of a duplicate, where it was first written; otherwise zero
}

// Error gives the problem as file:line:column: message.
func (p Problem) Error() string {
	if p.First.Line > 0 {
		return fmt.Sprintf("%s: %s (first at line %d)", p.Pos, p.Message, p.First.Line)
	}
	return fmt.Sprintf("%s: %s", p.Pos, p.Message)
}

// File is a YAML file that has been read.
type File struct {
	Path     string
	Docs     []*Node // the documents that are not empty; none if Broken
	Broken   bool    // it could not be read as YAML, and Problems says why
	Problems []Problem
	Warnings []Problem // doubts that do not stop it from being used

	text    string
	guessed bool // it is not Unicode, and no value has yet depended on that
	lines   []string
}

// Read reads the file at path. Failure to do so is one of its Problems.
func Read(path string) *File {
	data, err := readLimited(path)
	if err != nil {
		f := &File{Path: path}
		f.refuse(1, 1, "cannot read the file: %v", err)
		return f
	}
	return Parse(path, data)
}

func readLimited(path string) ([]byte, error) {
	// Opening a pipe or a device could wait for ever.
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return nil, errors.New("it is not a regular file")
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, errors.Unwrap(err)
	}
	defer file.Close()
	return io.ReadAll(io.LimitReader(file, MaxBytes+1))
}

// Parse reads data as the file at path.
func Parse(path string, data []byte) *File {
	f := &File{Path: path}
	if len(data) > MaxBytes {
		f.refuse(1, 1, "the file is larger than the limit of %d MiB; split it into several", MaxBytes>>20)
		return f
	}
	if f.decode(data); f.Broken {
		return f
	}
	if f.refuseCostly(); f.Broken {
		return f
	}
	decoder := yaml.NewDecoder(strings.NewReader(f.text))
	tree := newBuilder(f)
	for !f.Broken {
		var doc yaml.Node
		if err := nextDocument(decoder, &doc); err == io.EOF {
			break
		} else if err != nil {
			f.explainSyntax(decoder, err)
		} else if root := tree.build(doc.Content[0], 0).node; !f.Broken && root.Kind != Empty {
			f.Docs = append(f.Docs, root)
		}
	}
	return f
}

// nextDocument also gives as errors the states that the library holds impossible, and panics on.
func nextDocument(decoder *yaml.Decoder, doc *yaml.Node) (err error) {
	defer func() {
		if failure := recover(); failure != nil {
			err = fmt.Errorf("%v", failure)
		}
	}()
	return decoder.Decode(doc)
}

// Text gives the whole file as it was read: in UTF-8, with plain line ends.
func (f *File) Text() string { return f.text }

// Line gives the text of a line, or "" if the file has no such line.
func (f *File) Line(number int) string {
	if f.lines == nil {
		f.lines = strings.Split(f.text, "\n")
	}
	if number < 1 || number > len(f.lines) {
		return ""
	}
	return f.lines[number-1]
}

// Err joins the Problems, one a line. It is nil if there are none.
func (f *File) Err() error {
	errs := make([]error, len(f.Problems))
	for i, p := range f.Problems {
		errs[i] = p
	}
	return errors.Join(errs...)
}

// add records a problem; of those past the limit, only that there are some.
func (f *File) add(p Problem) {
	if len(f.Problems) == MaxProblems {
		p = Problem{Pos: p.Pos, Message: fmt.Sprintf("there are more than %d errors, and the rest are not listed", MaxProblems)}
	}
	if !f.full() {
		p.Message = Shorten(p.Message)
		f.Problems = append(f.Problems, p)
	}
}

func (f *File) full() bool { return len(f.Problems) > MaxProblems }

// refuse gives up on the file.
func (f *File) refuse(line, column int, format string, args ...any) {
	if !f.Broken {
		f.Broken, f.Docs = true, nil
		f.Problems = append(f.Problems, Problem{Pos: Position{f.Path, line, column}, Message: fmt.Sprintf(format, args...)})
	}
}
