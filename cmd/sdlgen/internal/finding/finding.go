// Package finding prints diagnostics for people, for programs and for GitHub.
package finding

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"example.com/sdlgen/sdl"
)

// List is findings as an error.
type List sdl.Diagnostics

// Error gives a line for each finding.
func (l List) Error() string { return strings.TrimSpace(sdl.Diagnostics(l).String()) }

// Format is a way to print findings. It is a flag.Value.
type Format uint8

// The formats.
const (
	Text   Format = iota // file:line:column: message, then the source line
	JSON                 // one array
	GitHub               // workflow commands, which annotate a pull request
)

var formatNames = []string{"text", "json", "github"}

// String gives the format's name.
func (f Format) String() string { return formatNames[f] }

// Set chooses the format by its name.
func (f *Format) Set(name string) error {
	i := slices.Index(formatNames, name)
	if i < 0 {
		return errors.New("the formats are " + strings.Join(formatNames, ", "))
	}
	*f = Format(i)
	return nil
}

// Write prints the findings.
func Write(w io.Writer, format Format, findings sdl.Diagnostics) error {
	if format == JSON {
		return writeJSON(w, findings)
	}
	out := bufio.NewWriter(w)
	for _, d := range findings {
		if format == GitHub {
			writeAnnotation(out, d)
			continue
		}
		fmt.Fprintln(out, oneLine(d.String()))
		writeExcerpt(out, d.Pos, d.Line)
		for _, place := range d.Related {
			fmt.Fprintf(out, "  %s\n", oneLine(place.Pos.String()+": "+place.Message))
			writeExcerpt(out, place.Pos, place.Line)
		}
	}
	return out.Flush()
}

// oneLine keeps a name from passing for a further finding.
func oneLine(text string) string { return strings.ReplaceAll(Printable(text), "\n", " ") }

type jsonPlace struct {
	File    string `json:"file"`
	Line    int    `json:"line"`
	Column  int    `json:"column"`
	Message string `json:"message"`
	Source  string `json:"source,omitempty"`
}

type jsonFinding struct {
	Severity string `json:"severity"`
	jsonPlace
	Related []jsonPlace `json:"related,omitempty"`
}

func writeJSON(w io.Writer, findings sdl.Diagnostics) error {
	place := func(pos sdl.Position, message, line string) jsonPlace {
		return jsonPlace{pos.File, pos.Line, pos.Column, message, clipped(line)}
	}
	list := make([]jsonFinding, len(findings))
	for i, d := range findings {
		list[i] = jsonFinding{Severity: d.Severity.String(), jsonPlace: place(d.Pos, d.Message, d.Line)}
		for _, related := range d.Related {
			list[i].Related = append(list[i].Related, place(related.Pos, related.Message, related.Line))
		}
	}
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	return encoder.Encode(list)
}
