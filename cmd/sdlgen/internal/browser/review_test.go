package browser

import (
	"os"
	"strings"
)

// browseCounts follows the counts of evidence and of host code to what they count.
func browseCounts(r reviewer) {
	r.open("trace.html")
	r.has(".card a", "4 direct")
	r.shoot("summary")
	r.click(".card a", "1 by see")
	r.has("[role=status]", "1 of ")
	r.has(".matrix tbody", "DOC 4#a")
	r.has(".matrix .note", "only through see")

	r.click("header a", "Processes")
	r.await(`[...document.querySelectorAll("tbody td")].slice(4).map(td => td.textContent).join() === "16,7,1,,1,2 of 3,,"`)
	r.click("main a", "dial.Caller")
	r.has(".panel li", "2 of 3 statements run")
	r.click("header a", "Host code")
	r.has("tbody td", "4 of 5")
	r.click("tbody a", "line")
	r.await(`/999|return false|#long/.test(document.querySelector(".listing .marked")?.textContent)`)
}

// browseAChange signs two clauses off, edits the model, and looks at both reports.
func browseAChange(r reviewer) {
	r.sdlgen("sign", "--by", "<b>A test</b>", "--ref", "DOC 5.2", "--ref", "DOC table 2", "dial")
	r.check(os.CopyFS("before", os.DirFS("dial")))
	model, err := os.ReadFile("dial/caller.sdl.yaml")
	r.check(err)
	r.check(os.WriteFile("dial/caller.sdl.yaml", []byte(strings.NewReplacer(
		"tries < 2", "tries < 3", "          - reset: T1\n", "", "      - set: T1\n", "      - set: T1\n      - output: Failed\n",
		"DOC 5.2#limit", "DOC 5.2",
	).Replace(string(model))), 0o666))

	r.sdlgen("trace", "dial", "-o", "changed.html")
	r.open("changed.html")
	r.click(".tile.bad", "1 of 2sign-offs")
	r.has("tbody tr", "DOC 5.2<b>A test</b>")
	r.has("tbody tr", "stale its symbols changed")
	r.shoot("signoffs")
	r.click("tbody a", "DOC table 2")
	r.has(".matrix .marked", "signed off <b>A test</b>")
	r.shoot("matrix")

	r.sdlgen("diff", "before", "dial", "-o", "diff.html")
	r.open("diff.html")
	r.has("header", "3 changes in behaviour, and 1 in citations")
	r.has(".changes", "tries < 2 → tries < 3")
	r.shoot("diff")
	r.click(".clauses a", "dial.Caller")
	r.has(".old .diff-removed", "T1")
	r.has(".new .diff-near", "Answer")
	r.has(".new .diff-added", "Failed")
	r.has(".old .diff-changed", "tries < 2")
	r.has(".new .diff-changed", "tries < 3")
	r.has(".new .diff-cited", "Failed")
	r.await(`!document.querySelector(".old .diff-added, .new .diff-removed, script, img")`)
	r.shoot("diff-diagrams")
}
