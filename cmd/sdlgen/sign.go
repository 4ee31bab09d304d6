package main

import (
	"bytes"
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"

	"example.com/sdlgen/cmd/sdlgen/internal/genfiles"
	"example.com/sdlgen/cmd/sdlgen/internal/project"
	"example.com/sdlgen/cmd/sdlgen/internal/trace/evidence"
	"example.com/sdlgen/cmd/sdlgen/internal/trace/requirements"
	"example.com/sdlgen/cmd/sdlgen/internal/trace/review"
	"example.com/sdlgen/internal/yamlfile"
	"example.com/sdlgen/sdl"
)

var signCommand = &command{
	name:    "sign",
	args:    "--by NAME --ref CLAUSE PATH...",
	summary: "record that you have reviewed a clause, table or figure",
	help: `
Sign adds your name, the date and a digest of the clause's symbols, tests and
summary to a *` + requirements.SignOffSuffix + ` file beside the requirements list. Commit it.
Trace then shows the sign-off, and whether a later change has made it stale.
Give the paths that trace is given: the digest is of what they hold.

Example:
  sdlgen sign --by "Your name" --ref "DOC figure 3" --ref "DOC 5.2" ./...`,
	define: func(flags *flag.FlagSet) action {
		s := new(signing)
		flags.StringVar(&s.by, "by", "", "the reviewer's `name`")
		flags.Func("ref", "sign off this `clause`, table or figure; may be repeated", func(text string) error {
			_, err := requirements.ParseEntry(text)
			s.refs = append(s.refs, text)
			return err
		})
		return s.run
	},
}

type signing struct {
	by   string
	refs []string
}

func (s *signing) run(c *console, paths []string) error {
	if s.by = strings.Join(strings.Fields(s.by), " "); s.by == "" || len(s.refs) == 0 {
		return usageError("say who signs with --by, and what with --ref")
	}
	p, err := c.open(paths, reviewed)
	if err != nil {
		return err
	}
	r, err := evidence.Review(c.ctx, p, evidence.Options{Paths: paths, NoRuns: true, Output: c.stderr, Progress: func(string) {}})
	if err != nil {
		return err
	}
	additions := map[string]string{}
	var said strings.Builder
	for _, ref := range s.refs {
		row, err := r.Entry(ref)
		if err != nil {
			return err
		}
		signOff := requirements.SignOff{Ref: sdl.Ref{Text: row.Entry}, By: s.by, Date: time.Now().Format(time.DateOnly), Digest: r.Digest(row)}
		file := signOffFile(p, row)
		additions[file] += signOff.YAML()
		fmt.Fprintf(&said, "signed off %s in %s\n", row.Entry, file)
	}
	var changes []genfiles.Change
	for file, addition := range additions {
		change, err := appended(file, addition)
		if err != nil {
			return err
		}
		changes = append(changes, change)
	}
	if err := genfiles.Apply(changes); err != nil {
		return err
	}
	_, err = fmt.Fprint(c.stdout, &said)
	return err
}

// signOffFile is beside the entry's list if that is under review, and else beside the first model.
func signOffFile(p *project.Project, row *review.Row) string {
	if stem, ok := strings.CutSuffix(row.Pos.File, requirements.ListSuffix); ok && row.UnderReview() {
		return stem + requirements.SignOffSuffix
	}
	return filepath.Join(p.Packages[0].Dir, "review"+requirements.SignOffSuffix)
}

func appended(file, addition string) (genfiles.Change, error) {
	change := genfiles.Change{Path: file, Kind: genfiles.Stale}
	text, err := os.ReadFile(file)
	if errors.Is(err, fs.ErrNotExist) {
		change.Kind, text = genfiles.Missing, []byte("# Written by sdlgen sign. To withdraw a sign-off, delete it.\n")
	} else if err != nil {
		return change, err
	}
	if !bytes.HasSuffix(text, []byte("\n")) {
		text = append(text, '\n')
	}
	change.Content = append(text, addition...)
	if after := yamlfile.Parse(file, change.Content); after.Broken || bytes.IndexByte(text, 0) >= 0 {
		return change, fmt.Errorf("%s cannot be added to; save it as UTF-8", file)
	}
	return change, nil
}
