// Package outcome is how the results of scenarios travel from the
// program that ran them to the command that reports them: as lines of JSON.
package outcome

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"example.com/sdlgen/internal/chart"
)

// Result is the outcome of one scenario.
type Result struct {
	Name    string   `json:"name"`
	File    string   `json:"file"`
	Line    int      `json:"line"`
	Package string   `json:"package,omitempty"` // the import path of the scenario's package
	Refs    []string `json:"refs,omitempty"`    // of the scenario and its steps
	Note    string   `json:"note,omitempty"`
	Passed  bool     `json:"passed"`
	// Failure starts with file:line:column, and may have several lines.
	Failure string       `json:"failure,omitempty"`
	Chart   *chart.Chart `json:"chart,omitempty"`
	Ran     []Coverage   `json:"ran,omitempty"`
	Coded   []Coded      `json:"coded,omitempty"`
	Search  *Search      `json:"search,omitempty"`
}

// Coverage is the symbols of one process that ran.
type Coverage struct {
	Package string `json:"package"` // an import path
	Process string `json:"process"`
	Symbols []int  `json:"symbols"` // by sdl.Symbol.Index, ascending
}

// Coded is a PDU or element whose bits a step has checked.
type Coded struct {
	Package string   `json:"package"` // an import path
	Table   string   `json:"table"`
	Fields  []string `json:"fields,omitempty"` // each with its path, as an error names it
}

// Write appends one result to w.
func Write(w io.Writer, result Result) error { return json.NewEncoder(w).Encode(result) }

// Read gives the results in r. With an error, it gives those that came before it.
func Read(r io.Reader) ([]Result, error) {
	var results []Result
	for decoder := json.NewDecoder(r); ; {
		var result Result
		if err := decoder.Decode(&result); errors.Is(err, io.EOF) {
			return results, nil
		} else if err != nil {
			return results, fmt.Errorf("reading result %d: %w", len(results)+1, err)
		}
		results = append(results, result)
	}
}

// OnlyFile names the variable of the environment that keeps a Go test of scenarios to one file.
// The review runs them one to a process, and reading them all each time would take most of its time.
const OnlyFile = "SDLGEN_ONLY_FILE"
