package browser

import (
	"flag"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

var shots = flag.String("shots", "", "keep pictures of the pages in this `folder`")

// reviewer has a browser, the command, and a module with the package dial, which follows a made-up standard.
type reviewer struct {
	*testing.T
	page    *Page
	command string
}

func TestPages(t *testing.T) {
	if Find() == "" {
		t.Skip("no Chromium on PATH or in $SDLGEN_BROWSER")
	}
	r := reviewer{T: t, command: filepath.Join(t.TempDir(), "sdlgen.exe")}
	root, err := filepath.Abs(Root)
	r.check(err)
	// The cache of test results knows only what the test itself has looked at.
	for _, part := range []string{"cmd/sdlgen", "gen", "sdl", "internal", "runtime"} {
		r.check(filepath.WalkDir(filepath.Join(root, part), func(_ string, _ fs.DirEntry, err error) error { return err }))
	}
	r.exec("go", "-C", root, "build", "-o", r.command, "./cmd/sdlgen")
	t.Chdir(t.TempDir())
	t.Setenv("GOFLAGS", strings.TrimSpace(os.Getenv("GOFLAGS")+" -mod=mod")) // completes go.mod and go.sum
	r.check(os.CopyFS("dial", os.DirFS(filepath.Join(root, "cmd/sdlgen/testdata/review/dial"))))
	sums, err := os.ReadFile(filepath.Join(root, "go.sum"))
	r.check(err)
	r.check(os.WriteFile("go.sum", sums, 0o666))
	r.check(os.WriteFile("go.mod", fmt.Appendf(nil,
		"module example.org/mine\ngo 1.26.0\nrequire example.com/sdlgen v0.0.0\nreplace example.com/sdlgen => %q\n", root), 0o666))
	r.sdlgen("gen", "dial")
	r.page, err = Start(1400, 900)
	r.check(err)
	defer r.page.Close()

	for _, visit := range visits {
		t.Run(visit.name, func(t *testing.T) {
			visit.do(reviewer{t, r.page, r.command})
			if trouble := r.page.Trouble(); len(trouble) > 0 {
				t.Fatalf("the page threw, fetched or opened a dialog: %q", trouble)
			}
		})
	}
	t.Run("trouble is noticed", func(t *testing.T) {
		r := reviewer{t, r.page, r.command}
		r.check(os.WriteFile("bad.html", []byte("<script>missing()</script>"), 0o666))
		r.open("bad.html")
		r.await("true")
		if trouble := fmt.Sprint(r.page.Trouble()); !strings.Contains(trouble, "missing is not defined") {
			t.Errorf("got %s", trouble)
		}
	})
}

var visits = []struct {
	name string
	do   func(reviewer)
}{
	{"report", browseReport},
	{"counts", browseCounts},
	{"mutants", browseMutants},
	{"sign-offs and diff", browseAChange},
	{"sheets", browseSheets},
}

func (r reviewer) check(err error) {
	r.Helper()
	if err != nil {
		r.Fatal(err)
	}
}

func (r reviewer) exec(program string, args ...string) {
	r.Helper()
	if out, err := exec.Command(program, args...).CombinedOutput(); err != nil {
		r.Fatalf("%s %s: %v\n%s", program, args, err, out)
	}
}

func (r reviewer) sdlgen(args ...string)       { r.Helper(); r.exec(r.command, args...) }
func (r reviewer) open(file string)            { r.Helper(); r.check(r.page.Open(file, "")) }
func (r reviewer) await(condition string)      { r.Helper(); r.check(r.page.Await(condition)) }
func (r reviewer) has(selector, text string)   { r.Helper(); r.await(Element(selector, text)) }
func (r reviewer) click(selector, text string) { r.Helper(); r.check(r.page.Click(selector, text)) }

func (r reviewer) shoot(name string) {
	if *shots != "" {
		picture, err := r.page.Screenshot()
		r.check(err)
		r.check(os.WriteFile(filepath.Join(*shots, name+".png"), picture, 0o666))
	}
}
