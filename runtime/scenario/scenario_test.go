package scenario

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"example.com/sdlgen/internal/outcome"
	"example.com/sdlgen/runtime/internal/sample"
)

func TestResultsCarryRefsAndSymbols(t *testing.T) {
	dir := t.TempDir()
	good, bad := filepath.Join(dir, "good.scenario.yaml"), filepath.Join(dir, "bad.scenario.yaml")
	if err := errors.Join(
		os.WriteFile(good, []byte("scenario: Retires\nprocess: Lift\nref: DOC 1\nsteps: [{send: Retire, ref: DOC 5.10}]"), 0o666),
		os.WriteFile(bad, []byte("scenario: ["), 0o666),
	); err != nil {
		t.Fatal(err)
	}
	var out bytes.Buffer
	if err := writeResults(&out, []Suite{{Package: sample.Package, Files: []string{good, bad}}}); err != nil {
		t.Fatal(err)
	}
	results, err := outcome.Read(&out)
	if err != nil || len(results) != 2 || !results[0].Passed || results[1].Passed {
		t.Fatalf("got %+v, %v", results, err)
	}
	ran := results[0].Refs
	for _, symbol := range results[0].Ran[0].Symbols {
		ran = append(ran, sample.LiftProcess.Symbols[symbol].Kind)
	}
	if want := []string{"DOC 1", "DOC 5.10", "start", "nextstate", "input", "stop"}; !slices.Equal(ran, want) {
		t.Errorf("got %q, want %q", ran, want)
	}
}
