// Command docimages remakes the pictures in docs/images. It needs Chromium, and
// runs in the folder above this one:
//
//	go -C cmd/sdlgen/internal/browser run ./docimages
package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"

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
	return shoot(page, "report.png")
}

func shoot(page *browser.Page, name string) error {
	picture, err := page.Screenshot()
	if err != nil {
		return err
	}
	return os.WriteFile(filepath.Join(folder, name), picture, 0o666)
}
