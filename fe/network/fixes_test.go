package network_test

import (
	"bytes"
	"flag"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"gopkg.in/yaml.v3"

	"example.com/sdlgen/internal/scenariofile"
)

var takeOut = flag.Bool("takeout", false, "take out each fix of searches/fixes.yaml in turn, and run the searches that guard it")

const root = "../.."

// fix is an entry of searches/fixes.yaml.
type fix struct {
	Fix, File, Is, Without string
	Fails                  map[string]string
}

func noError(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func readFixes(t *testing.T) (fixes []fix) {
	text, err := os.ReadFile("searches/fixes.yaml")
	noError(t, err)
	decoder := yaml.NewDecoder(bytes.NewReader(text))
	decoder.KnownFields(true)
	noError(t, decoder.Decode(&fixes))
	return fixes
}

// takenOut gives the fix's file without it.
func (f fix) takenOut(t *testing.T) []byte {
	text, err := os.ReadFile(filepath.Join(root, "fe", f.File))
	noError(t, err)
	if n := bytes.Count(text, []byte(f.Is)); n != 1 {
		t.Errorf("searches/fixes.yaml: %s: %s has %q %d times, and not once", f.Fix, f.File, f.Is, n)
	}
	return bytes.Replace(text, []byte(f.Is), []byte(f.Without), 1)
}

func TestEverySearchGuardsAFix(t *testing.T) {
	var searches []*scenariofile.Scenario
	noError(t, filepath.WalkDir("searches", func(path string, _ os.DirEntry, err error) error {
		if strings.HasSuffix(path, scenariofile.SearchSuffix) {
			read, problems := scenariofile.ReadSearches(path)
			if searches = append(searches, read...); len(problems) > 0 {
				t.Error(problems)
			}
		}
		return err
	}))
	unguarding := slices.Clone(searches)
	for _, f := range readFixes(t) {
		f.takenOut(t)
		for part := range f.Fails {
			named := func(s *scenariofile.Scenario) bool { return s.NameHas(part) }
			if unguarding = slices.DeleteFunc(unguarding, named); !slices.ContainsFunc(searches, named) {
				t.Errorf("searches/fixes.yaml: %s: no search has %q in its name", f.Fix, part)
			}
		}
	}
	for _, s := range unguarding {
		t.Errorf("%s: searches/fixes.yaml has no fix without which %q fails", s.Pos, s.Name)
	}
}

var verdict = regexp.MustCompile(`(?m)^(ok|FAIL) .*`)

func TestSearchesFailWithoutTheirFixes(t *testing.T) {
	if !*takeOut {
		t.Skip("it builds the network again for each fix; give -takeout")
	}
	run := func(dir, program string, args ...string) (string, error) {
		command := exec.CommandContext(t.Context(), program, args...)
		command.Dir, command.Env = dir, append(os.Environ(), "GOFLAGS=-trimpath") // so that the copies share what is built
		out, err := command.CombinedOutput()
		return string(out), err
	}
	sdlgen := filepath.Join(t.TempDir(), "sdlgen")
	if out, err := run(root, "go", "build", "-o", sdlgen, "./cmd/sdlgen"); err != nil {
		t.Fatal(err, out)
	}
	for _, f := range readFixes(t) {
		t.Run(f.Fix, func(t *testing.T) {
			module := copyOfTheModule(t)
			noError(t, os.WriteFile(filepath.Join(module, "fe", f.File), f.takenOut(t), 0o666))
			if out, err := run(module, sdlgen, "gen", filepath.Join("fe", filepath.Dir(f.File))); err != nil {
				t.Fatal(err, out)
			}
			for _, part := range slices.Sorted(maps.Keys(f.Fails)) {
				out, _ := run(module, sdlgen, "verify", "--only", part, "fe/network", "fe/network/searches/_large")
				verdicts, reports := verdict.FindAllString(out, -1), verdict.Split(out, -1)[1:]
				if len(verdicts) == 0 {
					t.Errorf("no search ran:\n%s", out)
				}
				for n, line := range verdicts {
					finding, _, _ := strings.Cut(reports[n], "\n\n") // the chart follows
					if t.Log(line); !strings.HasPrefix(line, "FAIL") || !strings.Contains(finding, f.Fails[part]) {
						t.Errorf("it should fail with %q:%s", f.Fails[part], finding)
					}
				}
			}
		})
	}
}

func copyOfTheModule(t *testing.T) string {
	module := t.TempDir()
	for _, folder := range []string{"fe", "internal", "runtime"} {
		noError(t, os.CopyFS(filepath.Join(module, folder), os.DirFS(filepath.Join(root, folder))))
	}
	for _, file := range []string{"go.mod", "go.sum"} {
		text, err := os.ReadFile(filepath.Join(root, file))
		noError(t, err)
		noError(t, os.WriteFile(filepath.Join(module, file), text, 0o666))
	}
	return module
}
