package main

import (
	"errors"
	"flag"
	"fmt"
	"strings"

	"example.com/sdlgen/cmd/sdlgen/internal/finding"
	"example.com/sdlgen/cmd/sdlgen/internal/project"
	"example.com/sdlgen/cmd/sdlgen/internal/trace/evidence"
	"example.com/sdlgen/cmd/sdlgen/internal/trace/report"
	"example.com/sdlgen/cmd/sdlgen/internal/trace/review"
)

const defaultReport = "trace.html"

// reviewed is what trace reads, and so what a sign-off is of.
const reviewed = project.Models | project.Scenarios | project.Searches

var reportFormats = []format{{"html", ".html"}, {"json", ".json"}, {"csv", ".csv"}, {"markdown", ".md"}}

var traceCommand = &command{
	name:    "trace",
	args:    "[flags] PATH...",
	summary: "trace each clause of a standard to its symbols, its Go and its tests",
	help: `
Trace reads the requirements lists (*.requirements.yaml) and errata registers
(*.errata.yaml) beside the models, runs the scenarios, and the searches and Go
tests that cite a clause, and works out what is implemented and verified.

With no flag it writes ` + defaultReport + `, a report that opens from disk and needs no
network. With --format and no -o the report goes to standard output. With --check
or --text there is a report only if -o or --format asks for one.

--check fails on an unaccounted "shall", a dangling citation, a symbol with no
ref, a branch that no scenario takes, and a scenario or citing test that fails.

--mutate also breaks the models as sdlgen mutate does. An obligation is then
"asserted" if a test that cites it kills a mutant of a symbol or row that
implements it, and --check fails on a "shall" that could be and is not. With no
report to write, it tries no more mutants than that takes.

--text reads your own copy of a standard, as plain text from a PDF or Markdown.
It fails on clauses with a "shall" or "must" that the list lacks, and on
citations of clauses that do not exist. --outline warns of each heading that it
leaves out.

Examples:
  sdlgen trace ./...
  sdlgen trace --check -o docs/matrix.md ./...
  sdlgen trace --check --mutate ./...
  sdlgen trace --text DOC=standard.txt caller
  sdlgen trace --text DOC=standard.txt --outline > caller/doc.requirements.yaml`,
	define: func(flags *flag.FlagSet) action {
		t := new(tracing)
		t.define(flags, reportFormats, "write the report to this `file`")
		flags.BoolVar(&t.check, "check", false, "print what is unaccounted for, and fail if anything is")
		flags.BoolVar(&t.strict, "strict", false, "fail on warnings too")
		flags.BoolVar(&t.signOffs, "signoffs", false, "make --check fail on a stale sign-off too")
		flags.BoolVar(&t.mutate, "mutate", false, "try mutants too, to learn which obligations are asserted")
		flags.BoolVar(&t.skipSearches, "skip-searches", false, "with --mutate, try the mutants against the scenarios alone")
		flags.BoolVar(&t.outline, "outline", false, "print the skeleton of a requirements list for each --text")
		flags.Func("text", "hold the list against a standard's text, given as `DOC=FILE`; may be repeated", t.addText)
		return t.run
	},
}

type tracing struct {
	output
	check, strict, outline, signOffs bool
	mutate, skipSearches             bool
	texts                            []review.Text
}

func (t *tracing) addText(value string) error {
	standard, file, _ := strings.Cut(value, "=")
	if standard == "" || file == "" {
		return errors.New("give the name that citations use and a file, as DOC=standard.txt")
	}
	t.texts = append(t.texts, review.Text{Standard: standard, File: file})
	return nil
}

func (t *tracing) run(c *console, paths []string) error {
	format, err := t.choose(reportFormats)
	if err != nil {
		return err
	}
	if t.signOffs && !t.check {
		return usageError("--signoffs needs --check")
	}
	if t.outline && len(t.texts) == 0 {
		return usageError("--outline needs --text")
	}
	for i := range t.texts {
		if t.texts[i].Outline, err = evidence.ReadText(t.texts[i].File, c.stderr); err != nil {
			return err
		}
	}
	if t.outline {
		return t.writeOutlines(c)
	}
	wanted := t.path != "" || t.format != ""
	if !wanted && !t.check && len(t.texts) == 0 {
		t.path, wanted = defaultReport, true
	}
	options := evidence.Options{Paths: paths, Texts: t.texts, NoRuns: !wanted && !t.check, FailOnStale: t.signOffs, Output: c.stderr}
	options.SkipSearches = t.skipSearches
	switch {
	case t.skipSearches && !t.mutate:
		return usageError("--skip-searches needs --mutate")
	case t.mutate && options.NoRuns:
		return usageError("with --text, --mutate needs --check or a report")
	case t.mutate && wanted:
		options.Mutants = evidence.AllMutants
	case t.mutate:
		options.Mutants = evidence.UntilAsserted
	}
	c.strict = t.strict
	r, err := gather(c, options)
	if err != nil {
		return err
	}
	if wanted {
		content, err := report.Render(r, format.name)
		if err == nil {
			err = c.write(t.path, content)
		}
		if err != nil {
			return err
		}
	}
	return t.conclude(c, r, wanted)
}

func (t *tracing) writeOutlines(c *console) error {
	skeletons := make([]string, len(t.texts))
	for i, text := range t.texts {
		skeletons[i] = text.Outline.Skeleton(text.Standard)
		for _, skipped := range text.Outline.Skipped {
			fmt.Fprintf(c.stderr, "%s:%d:1: warning: %s\n", text.File, skipped.Line, skipped)
		}
	}
	_, err := fmt.Fprint(c.stdout, strings.Join(skeletons, "---\n"))
	return err
}

func gather(c *console, options evidence.Options) (*review.Review, error) {
	progress := startProgress(c.stderr)
	defer progress.stop()
	p, err := c.open(options.Paths, reviewed)
	if err != nil {
		return nil, err
	}
	options.Progress = progress.set
	return evidence.Review(c.ctx, p, options)
}

// conclude prints the findings that were asked for, and a summary unless standard output has the report.
func (t *tracing) conclude(c *console, r *review.Review, reported bool) error {
	var verdict error
	switch errors := len(c.fatal(r.Findings)); {
	case t.check:
		verdict = c.report(r.Findings)
	case len(t.texts) > 0:
		verdict = c.report(r.TextFindings)
	case errors > 0:
		fmt.Fprintf(c.stderr, "sdlgen: --check would fail, with %s\n", count(errors, "finding"))
	}
	if reported && (t.path == "" || t.path == "-") {
		return verdict
	}
	for _, text := range t.texts {
		clauses, demanding := text.Outline.Clauses()
		fmt.Fprintf(c.stdout, "%s: %s has %s, %d with \"shall\"\n", text.Standard, text.File, count(clauses, "clause"), demanding)
	}
	if reported || t.check {
		fmt.Fprint(c.stdout, finding.Printable(r.Summary()))
	}
	if reported {
		fmt.Fprintln(c.stdout, "wrote", t.path)
	}
	return verdict
}
