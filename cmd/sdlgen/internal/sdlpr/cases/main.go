// Command cases tries sdlgen import on a folder of test cases, such as those of OpenGEODE:
//
//	go run ./cmd/sdlgen/internal/sdlpr/cases [-keep DIR] FOLDER
//
// A case is a folder of .pr and .asn files. It is right if it is imported, generated and passed by
// go vet, or if it is refused and should be. One with a file "expected" is also run, as its file
// driver.json or else its entry in drivers.json says, and must print that.
package main

import (
	_ "embed"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/cases/drive"
	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/importer"
	"example.com/sdlgen/gen"
	"example.com/sdlgen/sdl"
)

//go:embed drivers.json
var knownDrivers []byte

func main() {
	keep := flag.String("keep", "", "build in this `folder`, and leave it")
	flag.Parse()
	if flag.NArg() != 1 {
		fmt.Fprintln(os.Stderr, "usage: cases [-keep DIR] FOLDER")
		os.Exit(2)
	}
	if err := run(os.Stdout, flag.Arg(0), *keep); err != nil {
		fmt.Fprintln(os.Stderr, "cases:", err)
		os.Exit(1)
	}
}

type testCase struct {
	name, pkg string
	script    drive.Script
	expected  *string
	generated bool
	wrong     string // why it is not right
}

func run(out io.Writer, folder, scratch string) (err error) {
	if scratch == "" {
		if scratch, err = os.MkdirTemp("", "sdlgen-cases-"); err != nil {
			return err
		}
		defer os.RemoveAll(scratch)
	}
	cases, err := readCases(folder)
	if err == nil {
		err = writeModule(scratch)
	}
	for _, c := range cases {
		err = errors.Join(err, c.generate(filepath.Join(folder, c.name), filepath.Join(scratch, c.pkg)))
	}
	if err != nil {
		return err
	}
	if err := vet(scratch, cases); err != nil {
		return err
	}
	printed, err := play(scratch, cases)
	if err != nil {
		return err
	}
	right, printing, expecting := 0, 0, 0
	for _, c := range cases {
		if c.wrong == "" {
			right++
		} else {
			fmt.Fprintf(out, "WRONG %s: %s\n", c.name, c.wrong)
		}
		if c.expected == nil {
			continue
		}
		expecting++
		if text, ran := printed[c.name]; !ran {
			fmt.Fprintf(out, "DIFFERS %s: it does not run\n", c.name)
		} else if difference := c.compare(text); difference != "" {
			fmt.Fprintf(out, "DIFFERS %s: %s\n", c.name, difference)
		} else {
			printing++
		}
	}
	_, err = fmt.Fprintf(out, "%d of %d cases are right\n%d of %d print their expected output\n", right, len(cases), printing, expecting)
	return err
}

func readCases(folder string) (cases []*testCase, err error) {
	var known map[string]drive.Script
	if err := json.Unmarshal(knownDrivers, &known); err != nil {
		return nil, err
	}
	entries, err := os.ReadDir(folder)
	for _, entry := range entries {
		if !entry.IsDir() {
			continue
		}
		c := &testCase{name: entry.Name(), pkg: fmt.Sprintf("case%d", len(cases)+1), script: known[entry.Name()]}
		if text, err := os.ReadFile(filepath.Join(folder, c.name, "expected")); err == nil {
			c.expected = new(string(text))
		}
		path := filepath.Join(folder, c.name, "driver.json")
		script, err := os.ReadFile(path)
		if err == nil {
			c.script = drive.Script{}
			err = json.Unmarshal(script, &c.script)
		}
		if err != nil && !errors.Is(err, fs.ErrNotExist) {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
		cases = append(cases, c)
	}
	return cases, err
}

// generate writes the case's package. The error is of the file system.
func (c *testCase) generate(from, into string) error {
	files, findings := importer.Files([]string{from}, importer.Options{})
	switch refused := findings.HasErrors(); {
	case refused && !c.script.Refused:
		c.wrong = findings[slices.IndexFunc(findings, func(d sdl.Diagnostic) bool { return d.Severity == sdl.SeverityError })].String()
		return nil
	case refused:
		return nil
	case c.script.Refused:
		c.wrong = "it is imported, and should be refused"
		return nil
	}
	if err := writeFiles(into, files); err != nil {
		return err
	}
	pkg, findings := sdl.Load(into)
	if pkg == nil {
		c.wrong = "check refuses what import wrote: " + findings.String()
		return nil
	}
	code, err := gen.Go(pkg)
	if err == nil && c.expected != nil {
		code["host.go"], err = hostFor(c.pkg, code)
	}
	if err != nil {
		c.wrong = err.Error()
		return nil
	}
	c.generated = true
	return writeFiles(into, code)
}

// compare gives the first line that differs, or "". A C driver may pad its strings with NULs.
func (c *testCase) compare(printed string) string {
	want := slices.DeleteFunc(strings.Split(strings.ReplaceAll(*c.expected, "\x00", ""), "\n"), func(line string) bool {
		return slices.Contains(c.script.Without, line)
	})
	got := strings.Split(printed, "\n")
	for i := range max(len(want), len(got)) {
		if i >= len(want) || i >= len(got) || want[i] != got[i] {
			return fmt.Sprintf("line %d is %.200q, not %.200q", i+1, strings.Join(got[min(i, len(got)):min(i+1, len(got))], ""), strings.Join(want[min(i, len(want)):min(i+1, len(want))], ""))
		}
	}
	return ""
}
