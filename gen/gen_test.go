package gen_test

import (
	"bytes"
	"go/format"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"example.com/sdlgen/gen"
	"example.com/sdlgen/sdl"
)

// The committed files of these packages are the golden ones; their own tests compile and run them.
func TestGoIsReproducibleAndFormatted(t *testing.T) {
	for _, dir := range []string{"../examples/bench", "../runtime/internal/probe", "internal/codec/post", "internal/codec/parcel"} {
		pkg, diagnostics := sdl.Load(dir)
		if pkg == nil {
			t.Fatal(diagnostics)
		}
		files, err := gen.Go(pkg)
		if err != nil {
			t.Fatal(err)
		}
		for name, text := range files {
			if committed, err := os.ReadFile(filepath.Join(dir, name)); err != nil || !bytes.Equal(text, committed) {
				t.Errorf("%s/%s differs from the committed file (%v)", dir, name, err)
			}
			if formatted, err := format.Source(text); err != nil || !bytes.Equal(text, formatted) {
				t.Errorf("%s/%s is not as gofmt leaves it (%v)", dir, name, err)
			}
		}
	}
}

func TestFileNamesAreOnesThatGoCompiles(t *testing.T) {
	sources := map[string]string{}
	for _, stem := range []string{"plain", "package", "_hidden", "on_windows", "two words", "two_words"} {
		sources["p/"+stem+sdl.Suffix] = "sdl: 1\n"
	}
	pkg, diagnostics := sdl.LoadSource("p", sources)
	if pkg == nil {
		t.Fatal(diagnostics)
	}
	files, err := gen.Go(pkg)
	if err != nil {
		t.Fatal(err)
	}
	want := []string{"on_windows_.sdl.go", "package.sdl.go", "package_.sdl.go", "plain.sdl.go",
		"two_words.sdl.go", "two_words_.sdl.go", "x_hidden.sdl.go"}
	if got := slices.Sorted(maps.Keys(files)); !slices.Equal(got, want) {
		t.Fatalf("files are %v, want %v", got, want)
	}
}
