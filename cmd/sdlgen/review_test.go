package main

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"example.com/sdlgen/cmd/sdlgen/internal/browser"
)

// TestReview runs draw and trace on the package dial, which follows a made-up standard.
func TestReview(t *testing.T) {
	params := scripts(t, "testdata/review")
	setUp := params.Setup
	params.Setup = func(e *testscript.Env) error {
		// The package's own tests are built, so the go command has to complete go.mod and go.sum.
		e.Setenv("GOFLAGS", "-mod=mod")
		if err := os.CopyFS(filepath.Join(e.WorkDir, "dial"), os.DirFS("testdata/review/dial")); err != nil {
			return err
		}
		return setUp(e)
	}
	params.Condition = func(name string) (bool, error) { return name == "browser" && browser.Find() != "", nil }
	params.Cmds["browse"] = browseReport
	testscript.Run(t, params)
}

// browseReport searches the matrix, follows a clause to its Go and back, and opens every other view.
func browseReport(ts *testscript.TestScript, _ bool, args []string) {
	page, err := browser.Start(1400, 900)
	ts.Check(err)
	defer page.Close()
	const clauses = `[...document.querySelectorAll(".matrix tbody td:first-child")].map(cell => cell.textContent).join()`
	has := func(selector, text string) {
		ts.Check(page.Await(`[...document.querySelectorAll(` + browser.Quote(selector) + `)].some(e => e.textContent.includes(` + browser.Quote(text) + `))`))
	}
	click := func(selector, text string) { ts.Check(page.Click(selector, text)) }

	ts.Check(page.Open(ts.MkAbs(args[0]), ""))
	has(".card", "A made-up <i>dialling</i> protocol")
	click("header a", "Matrix")
	click("input[type=search]", "")
	ts.Check(page.Type("give TWO"))
	ts.Check(page.Await(clauses + ` === "DOC 5.2#limit"`))
	click(".matrix a", "output Failed")
	has("svg .marked.run", "Failed")
	has(".panel .marked", "- output: Failed")
	has(".panel", "Gives up")
	click(".panel a", "Generated Go")
	has("h1", "dial/caller.sdl.go")
	has(".listing .marked", "// output: Failed")
	click(".listing .marked a", "output Failed")
	click(".panel a", "DOC 5.2#limit")
	has(".matrix .marked", "Give up after two attempts.")

	click("input[type=search]", "")
	ts.Check(page.Type("doc 5.1"))
	ts.Check(page.Await(clauses + ` === "DOC 5.1,DOC 5.1#positive,DOC 5.1#long,DOC 5.1#log"`))
	ts.Check(page.Await(`(s => (s.value = "unaccounted", s.dispatchEvent(new Event("change"))))(document.querySelector("[name=status]"))`))
	ts.Check(page.Await(clauses + ` === "DOC 5.1#log"`))
	has(".matrix", "<script>alert(2)</script>")

	click("header a", "Processes")
	click("main a", "dial.Caller")
	click("svg a", "tries = 0")
	has(".panel .note", "</script><img src=x>")
	click("main a", "States and signals")
	ts.Check(page.Await(`[...document.querySelectorAll(".grid tbody tr")].map(row => row.textContent).slice(0, 2).join() ===
		"Dialinput→ Idle, Waitingsaved,Answerdroppedinput→ Idle"`))
	click("header a", "Scenarios")
	click("main a", "Refuses")
	has(".canvas svg", "Dial")
	click(".panel a", "dial.Caller")
	has("svg .idle", "Failed")
	click("header a", "Differences")
	has(".card", "The text holds.")
	click("header a", "PDU tables")
	click(".card a", "Tariff")
	has(".panel .marked", "row: Tariff")
	click("header a", "Findings")
	has("main", "None.")
	if trouble := page.Trouble(); len(trouble) > 0 {
		ts.Fatalf("the page threw, fetched or opened a dialog: %q", trouble)
	}
}
