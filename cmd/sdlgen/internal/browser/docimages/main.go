// Command docimages remakes the pictures in docs/images. It needs Chromium, and
// runs in the folder above this one:
//
//	go -C cmd/sdlgen/internal/browser run ./docimages
package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"

	"example.com/sdlgen/cmd/sdlgen/internal/browser"
)

const folder = "docs/images"

func main() {
	if err := remake(); err != nil {
		fmt.Fprintln(os.Stderr, "docimages:", err)
		os.Exit(1)
	}
}

func sdlgen(args ...string) error {
	command := exec.Command("go", append([]string{"run", "./cmd/sdlgen"}, args...)...)
	command.Stdout, command.Stderr = os.Stdout, os.Stderr
	return command.Run()
}

func remake() error {
	if err := os.Chdir(browser.Root); err != nil {
		return err
	}
	if browser.Find() == "" {
		return errors.New("there is no Chromium on PATH or in $SDLGEN_BROWSER")
	}
	scratch, err := os.MkdirTemp("", "docimages-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	report := filepath.Join(scratch, "trace.html")
	if err := errors.Join(
		sdlgen("draw", "fe/ppc", "--process", "CC_FE_21", "--ref", "PPC figure 8", "-o", filepath.Join(folder, "cc_fe_21.svg")),
		sdlgen("draw", "fe/ppc", "--process", "CC_FE_21", "-o", filepath.Join(folder, "cc_fe_21_whole.svg")),
		sdlgen("trace", "fe/...", "-o", report),
	); err != nil {
		return err
	}
	page, err := browser.Start(1440, 860)
	if err != nil {
		return err
	}
	defer page.Close()
	if err := page.Open(report, "matrix?q=PPC+5.2.4"); err != nil {
		return err
	}
	if err := shoot(page, "matrix.png"); err != nil {
		return err
	}
	for _, link := range []string{"Processes", "ppc.CC_FE_21", "Verify_priority"} {
		if err := page.Click("a", link); err != nil {
			return err
		}
	}
	if err := shoot(page, "report.png"); err != nil {
		return err
	}
	return shootDiff(page, scratch)
}

// shootDiff shows an edit of the package that the tests of the review use.
func shootDiff(page *browser.Page, scratch string) error {
	before, after, changes := filepath.Join(scratch, "before"), filepath.Join(scratch, "dial"), filepath.Join(scratch, "changes.html")
	dial := os.DirFS("cmd/sdlgen/testdata/review/dial")
	model, err := fs.ReadFile(dial, "caller.sdl.yaml")
	if err := errors.Join(err, os.CopyFS(before, dial), os.CopyFS(after, dial)); err != nil {
		return err
	}
	// The tests' package has markup in its words, to see that it is escaped.
	plain := regexp.MustCompile(`Number "valid".*`).ReplaceAllString(string(model), "Number valid?")
	plain = regexp.MustCompile(`note: .*`).ReplaceAllString(plain, "note: Counts the attempts.")
	edited := strings.NewReplacer("tries < 2", "tries < 3", "          - reset: T1\n", "").Replace(plain)
	if err := errors.Join(
		os.WriteFile(filepath.Join(before, "caller.sdl.yaml"), []byte(plain), 0o666),
		os.WriteFile(filepath.Join(after, "caller.sdl.yaml"), []byte(edited), 0o666),
		exec.Command("go", "build", "-o", filepath.Join(scratch, "sdlgen.exe"), "./cmd/sdlgen").Run(),
	); err != nil {
		return err
	}
	// Run beside the folders, it puts no scratch path in the picture.
	diff := exec.Command(filepath.Join(scratch, "sdlgen.exe"), "diff", "before", "dial", "-o", changes)
	diff.Dir, diff.Stderr = scratch, os.Stderr
	if err := errors.Join(diff.Run(), page.Open(changes, "process dial.Caller")); err != nil {
		return err
	}
	return shoot(page, "diff.png")
}

func shoot(page *browser.Page, name string) error {
	picture, err := page.Screenshot()
	if err != nil {
		return err
	}
	return os.WriteFile(filepath.Join(folder, name), picture, 0o666)
}
