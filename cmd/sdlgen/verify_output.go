package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"example.com/sdlgen/cmd/sdlgen/internal/genfiles"
	"example.com/sdlgen/internal/outcome"
	"example.com/sdlgen/internal/scenariofile"
)

// traceFolder takes the scenarios that searches make.
type traceFolder struct {
	dir   string
	paths []string // written in this run
	err   error
}

func (f *traceFolder) add(out io.Writer, result outcome.Result) {
	if f.dir == "" || result.Search == nil {
		return
	}
	name, text := result.Name, result.Search.Trace
	if text == "" {
		name, text = name+" cover", result.Search.Cover
	}
	if text == "" {
		return
	}
	change := f.place(name)
	change.Content, f.paths = []byte(text), append(f.paths, change.Path)
	err := os.MkdirAll(f.dir, 0o777)
	if err == nil {
		err = genfiles.Apply([]genfiles.Change{change})
	}
	if f.err = errors.Join(f.err, err); err == nil {
		fmt.Fprintln(out, "wrote", change.Path)
	}
}

// place finds a file that is free, or that an earlier run made from the model.
func (f *traceFolder) place(name string) genfiles.Change {
	words := strings.FieldsFunc(strings.ToLower(name), func(r rune) bool { return r > unicode.MaxASCII || !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	stem := cmp.Or(strings.Join(words, "_"), "search")
	stem = stem[:min(len(stem), 100)]
	for n := 1; ; n++ {
		path := filepath.Join(f.dir, stem+scenariofile.Suffix)
		if n > 1 {
			path = filepath.Join(f.dir, fmt.Sprintf("%s_%d%s", stem, n, scenariofile.Suffix))
		}
		if slices.Contains(f.paths, path) {
			continue
		}
		if _, err := os.Lstat(path); err != nil {
			return genfiles.Change{Kind: genfiles.Missing, Path: path}
		}
		old, _ := scenariofile.Read(path)
		if old != nil && !slices.ContainsFunc(old, func(s *scenariofile.Scenario) bool { return !s.FromModel }) {
			return genfiles.Change{Kind: genfiles.Stale, Path: path}
		}
	}
}
