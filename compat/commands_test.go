package compat

import (
	"bytes"
	"encoding/csv"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// programs is the folder that has today's commands.
type programs string

func TestReleasedCommands(t *testing.T) {
	watchSources(t)
	bin := programs(t.TempDir())
	for _, dir := range []string{"cmd/sdlgen", "cmd/tetrapdu"} {
		build := exec.Command("go", "-C", filepath.Join(*root, dir), "build", "-ldflags=-s -w", "-o", string(bin)+"/")
		if out, err := build.CombinedOutput(); err != nil {
			t.Fatalf("%s: %v\n%s", dir, err, out)
		}
	}
	enterCorrected(t)
	for _, release := range releases(t) {
		t.Run(filepath.Base(release), func(t *testing.T) {
			t.Chdir(release)
			t.Run("flags", bin.takeTheFlags)
			t.Run("formats", bin.giveTheFormats)
			t.Run("models and scenarios", bin.runTheModels)
			t.Run("lists and errata", bin.readTheLists)
		})
	}
}

func (p programs) run(t *testing.T, stdin, line string) string {
	t.Helper()
	words := strings.Fields(line)
	var stdout, stderr bytes.Buffer
	command := exec.Command(filepath.Join(string(p), words[0]), words[1:]...)
	command.Stdin, command.Stdout, command.Stderr = strings.NewReader(stdin), &stdout, &stderr
	if err := command.Run(); err != nil {
		t.Errorf("%s: %v\n%s%s", line, err, &stdout, &stderr)
	}
	return stdout.String()
}

// takeTheFlags relies on flags being read in order: -h ends well only if all before it were taken.
func (p programs) takeTheFlags(t *testing.T) {
	for line := range strings.Lines(string(read(t, "commands.txt"))) {
		p.run(t, "", strings.TrimSpace(line)+" -h")
	}
}

// giveTheFormats covers the words that are judged only once a command runs.
func (p programs) giveTheFormats(t *testing.T) {
	for _, format := range []string{"svg", "mermaid", "dot"} {
		if out := p.run(t, "", "sdlgen draw dial --process Caller -o - --format "+format); !strings.Contains(out, "Waiting") {
			t.Errorf("%s: got %q", format, out)
		}
	}
	for _, family := range []string{"dl", "ul", "ss"} {
		p.run(t, "", "tetrapdu decode "+family)
	}
	if out := p.run(t, p.run(t, "", "tetrapdu decode dl 3000a900/25"), "tetrapdu encode --hex dl"); out != "3000a900/25\n" {
		t.Errorf("got %q", out)
	}
}

// runTheModels has today's generator compile them. Run writes no file, so the released Go stays.
func (p programs) runTheModels(t *testing.T) {
	if out := p.run(t, "", "sdlgen run ./..."); !strings.HasSuffix(out, string(read(t, "run.txt"))) {
		t.Errorf("got\n%s", out)
	}
}

func (p programs) readTheLists(t *testing.T) {
	// Statuses are left out: the released Go is stale to a later generator, so no Go test is run.
	written := func(text string) (cells []string) {
		records, err := csv.NewReader(strings.NewReader(text)).ReadAll()
		if err != nil {
			t.Fatal(err)
		}
		for _, record := range records {
			cells = slices.Concat(cells, record[:4], record[5:8], record[9:10])
		}
		return cells
	}
	got, want := written(p.run(t, "", "sdlgen trace --format csv dial")), written(string(read(t, "matrix.csv")))
	if !slices.Equal(got, want) {
		t.Errorf("got %q\nwant %q", got, want)
	}
}

func read(t *testing.T, path string) []byte {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return text
}
