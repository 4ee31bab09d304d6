package main

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"example.com/sdlgen/cmd/sdlgen/internal/finding"
	"example.com/sdlgen/cmd/sdlgen/internal/project"
	"example.com/sdlgen/cmd/sdlgen/internal/runner"
	"example.com/sdlgen/gen/diagram"
	"example.com/sdlgen/internal/citation"
	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/sdl"
)

var drawFormats = []format{{"svg", ".svg"}, {"mermaid", ".mmd"}, {"dot", ".dot"}, {"text", ".txt"}}

var drawCommand = &command{
	name:    "draw",
	args:    "[flags] PATH...",
	summary: "draw processes, systems, state overviews and sequence charts",
	help: `
Draw gives each process that the paths name as SVG in the symbols of Z.100, or
the overview of its states as Mermaid or DOT. What the standard does not draw
stands out: origin text is dashed, and origin added dotted.

With --sheets each process and system is drawn on A4 pages, joined by
connectors and led by an index. --system draws a system with its blocks, their
channels and signal lists.

Given *.scenario.yaml files or --scenario, it runs the scenarios and gives their
sequence charts as SVG, Mermaid or text.

One drawing goes to standard output, or to the file that -o names. For several,
-o names a folder.

Examples:
  sdlgen draw caller --process Caller -o caller.svg
  sdlgen draw caller --ref "DOC figure 3" -o figure-3.svg
  sdlgen draw ./... -o diagrams
  sdlgen draw caller --sheets -o sheets
  sdlgen draw network --system Network -o network.svg
  sdlgen draw caller --format dot
  sdlgen draw caller --scenario "gives up" --format mermaid`,
	define: func(flags *flag.FlagSet) action {
		d := new(drawing)
		d.define(flags, drawFormats, "write to this `path`: a file, or a folder for several drawings")
		flags.StringVar(&d.process, "process", "", "draw the process of this `name` only")
		flags.StringVar(&d.system, "system", "", "draw the system of this `name` only")
		flags.BoolVar(&d.sheets, "sheets", false, "draw on A4 sheets, with an index")
		flags.StringVar(&d.scenario, "scenario", "", "chart the scenarios whose name has this `text`, in any letter case")
		flags.BoolVar(&d.Detail, "detail", false, "add declarations, arguments and the expressions behind decisions")
		flags.BoolVar(&d.NoNotes, "no-notes", false, "leave out notes and errata")
		flags.Func("ref", "draw only the states and connectors that cite this `clause` or figure; may be repeated", func(text string) error {
			d.Refs = append(d.Refs, text)
			_, err := citation.Parse(text)
			return err
		})
		return d.run
	},
}

type drawing struct {
	output
	diagram.Options
	process, system, scenario string
	sheets                    bool
}

type picture struct {
	name, content string
	page          string // of a sheet: "01" or "index"
}

func (d *drawing) run(c *console, paths []string) error {
	format, err := d.choose(drawFormats)
	if err != nil {
		return err
	}
	charts := d.scenario != "" || slices.ContainsFunc(paths, func(path string) bool { return strings.HasSuffix(path, scenariofile.Suffix) })
	switch {
	case charts && d.process != "":
		return usageError("--process does not go with scenarios")
	case d.system != "" && (charts || d.process != "" || len(d.Refs) > 0 || format.name != "svg"):
		return usageError("--system draws svg, and does not go with --process, --ref or scenarios")
	case d.sheets && (charts || format.name != "svg"):
		return usageError("--sheets is for processes and systems drawn as svg")
	case len(d.Refs) > 0 && (charts || format.name != "svg"):
		return usageError("--ref is for a process drawn as svg")
	case charts && format.name == "dot":
		return usageError("a scenario is charted as svg, mermaid or text")
	case !charts && format.name == "text":
		return usageError("a process is drawn as svg, mermaid or dot; text is for scenarios")
	}
	draw := d.models
	if charts {
		draw = d.charts
	}
	// A failing scenario is charted as far as it went.
	pictures, failure := draw(c, paths, format.name)
	if len(pictures) > 0 {
		if err := d.deliver(c, pictures, format); err != nil {
			return err
		}
	}
	return failure
}

// namedFiles gives the files of a package that paths name or, if they name its folder, all.
func namedFiles(pkg *sdl.Package, paths []string) []*sdl.File {
	named := slices.DeleteFunc(slices.Clone(pkg.Files), func(file *sdl.File) bool {
		return !slices.ContainsFunc(paths, func(path string) bool { return project.Same(path, file.Path) })
	})
	if len(named) == 0 {
		return pkg.Files
	}
	return named
}

func (d *drawing) charts(c *console, paths []string, format string) ([]picture, error) {
	progress := startProgress(c.stderr)
	defer progress.stop()
	p, err := c.open(paths, project.Models|project.Scenarios)
	if err != nil {
		return nil, err
	}
	if exact := slices.IndexFunc(p.Scenarios, func(s project.Scenario) bool { return s.Name == d.scenario }); exact >= 0 {
		p.Scenarios = p.Scenarios[exact : exact+1]
	}
	if err := keepScenarios(p, d.scenario); err != nil {
		return nil, err
	}
	progress.set("building and running the scenarios")
	results, err := runner.Run(c.ctx, p, runner.Options{Output: c.stderr})
	var pictures []picture
	for _, result := range results {
		if !result.Passed && err == nil {
			err = errReported
		}
		if !result.Passed {
			fmt.Fprintf(c.stderr, "FAIL %s\n%s\n", finding.Printable(result.Name), finding.Printable(strings.TrimRight(result.Failure, "\n")))
		}
		if result.Chart != nil {
			render := map[string]func() string{"svg": result.Chart.SVG, "mermaid": result.Chart.Mermaid, "text": func() string { return result.Chart.Text(0) }}
			pictures = append(pictures, picture{name: result.Name, content: render[format]()})
		}
	}
	return pictures, err
}

func (d *drawing) deliver(c *console, pictures []picture, format format) error {
	folder := d.namesFolder() || d.sheets && d.mayBeFolder(format)
	if len(pictures) == 1 && !folder {
		return c.write(d.path, []byte(pictures[0].content))
	}
	if !folder && !d.mayBeFolder(format) {
		if d.sheets {
			return usageError(fmt.Sprintf("there are %d sheets; name a folder with -o", len(pictures)))
		}
		all := make([]string, len(pictures))
		for i, p := range pictures {
			all[i] = p.name
		}
		return usageError(fmt.Sprintf("there are %d drawings; choose one with --process or --scenario, or name a folder with -o:\n  %s",
			len(all), strings.Join(all, "\n  ")))
	}
	taken, stem := map[string]bool{}, ""
	var sheets []string
	for i, p := range pictures {
		if p.page == "" || i == 0 || p.name != pictures[i-1].name {
			stem = fileName(p.name, taken)
		}
		path := filepath.Join(d.path, strings.TrimSuffix(stem+"."+p.page, ".")+format.extension)
		if err := c.write(path, []byte(p.content)); err != nil {
			return err
		}
		fmt.Fprintln(c.stdout, "wrote", path)
		if p.page != "" {
			sheets = append(sheets, path)
		}
	}
	warnOfOldSheets(c, sheets)
	return nil
}

func (d *drawing) namesFolder() bool {
	info, err := os.Stat(d.path)
	return err == nil && info.IsDir() || d.path != "" && os.IsPathSeparator(d.path[len(d.path)-1])
}

func (d *drawing) mayBeFolder(format format) bool {
	return d.path != "" && d.path != "-" && !strings.EqualFold(filepath.Ext(d.path), format.extension)
}

// fileName makes a name that is safe on any file system, and not yet taken in any letter case.
func fileName(name string, taken map[string]bool) string {
	words := strings.FieldsFunc(name, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '_' && r != '.' })
	stem := fmt.Sprintf("%.60s", strings.Trim(strings.Join(words, "-"), ".-"))
	unique := stem
	for n := 2; unique == "" || taken[strings.ToLower(unique)]; n++ {
		unique = strings.TrimPrefix(fmt.Sprint(stem, "-", n), "-")
	}
	taken[strings.ToLower(unique)] = true
	return unique
}
