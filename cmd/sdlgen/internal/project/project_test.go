package project

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestScenarioInAnotherCodePageIsDoubted(t *testing.T) {
	dir := t.TempDir()
	for name, text := range map[string]string{
		"p.sdl.yaml":      "sdl: 1\nprocess: P\nstart: [stop]\n",
		"p.scenario.yaml": "scenario: \xcf\xf0\xe8\xe2\xe5\xf2\nprocess: P\nsteps: [{wait: 1s}]\n",
	} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	p, err := Open([]string{dir}, Scenarios)
	if err != nil {
		t.Fatal(err)
	}
	if len(p.Findings) != 1 || !strings.Contains(p.Findings[0].Message, "save it as UTF-8") {
		t.Errorf("got %v", p.Findings)
	}
}
