package gen_test

import (
	"bytes"
	"flag"
	"fmt"
	"go/format"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"example.com/sdlgen/gen"
	"example.com/sdlgen/gen/internal/randommodel"
	"example.com/sdlgen/sdl"
)

var (
	firstSeed = flag.Uint64("seed", 1, "the first seed of the random models")
	seeds     = flag.Uint64("models", 12, "how many random models to compile")
	keep      = flag.String("keep", "", "a folder to leave the random models in")
)

func TestWhatPassesCheckCompiles(t *testing.T) { compileRandomModels(t, *seeds, gen.Go) }

func TestWhatPassesCheckCompilesWithItsMutants(t *testing.T) {
	compileRandomModels(t, max(*seeds/6, 1), func(pkg *sdl.Package) (map[string][]byte, error) {
		before, _ := gen.Go(pkg)
		mutated, err := gen.MutatedGo([]*sdl.Package{pkg})
		if err != nil {
			return nil, err
		}
		if after, _ := gen.Go(pkg); !maps.EqualFunc(before, after, bytes.Equal) {
			t.Errorf("%s is not as it was before its mutants were made", pkg.Dir)
		}
		return mutated[0], nil
	})
}

func compileRandomModels(t *testing.T, count uint64, generate func(*sdl.Package) (map[string][]byte, error)) {
	root, err := filepath.Abs("..")
	if err != nil {
		t.Fatal(err)
	}
	const module = "module example.com/random\n\ngo 1.26.0\n"
	files := map[string]string{"go.mod": module, "go.work": fmt.Sprintf("go 1.26.0\n\nuse (\n.\n%q\n)\n", root)}
	for seed := *firstSeed; seed < *firstSeed+count; seed++ {
		dir := fmt.Sprint("seed", seed)
		model := randommodel.Files(seed, dir)
		maps.Copy(files, model)
		model["go.mod"] = module
		pkg, findings := sdl.LoadSource(dir, model)
		for _, finding := range findings {
			if finding.Severity == sdl.SeverityError {
				t.Errorf("a valid model is refused: %s", finding)
			}
		}
		if pkg == nil {
			continue
		}
		for _, each := range []*sdl.Package{pkg, pkg.Uses[0]} {
			generated, err := generate(each)
			if err != nil {
				t.Errorf("%s: %.2000v", each.Dir, err)
			}
			for name, code := range generated {
				files[filepath.Join(each.Dir, name)] = string(code)
				if formatted, err := format.Source(code); err != nil || !bytes.Equal(formatted, code) {
					t.Errorf("%s/%s is not as gofmt leaves it (%v)", each.Dir, name, err)
				}
			}
		}
	}

	dir := *keep
	if dir == "" {
		dir = t.TempDir()
	}
	for name, text := range files {
		path := filepath.Join(dir, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	// Optimising would take most of the time and find nothing more.
	build := exec.Command("go", "build", "-gcflags=-N -l -dwarf=false", "./...")
	build.Dir, build.Env = dir, append(os.Environ(), "GOWORK="+filepath.Join(dir, "go.work"), "GOFLAGS=")
	if out, err := build.CombinedOutput(); err != nil {
		t.Errorf("go build: %v\n%s", err, out)
	}
}
