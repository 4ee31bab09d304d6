package browser

import "os"

// browseSheets follows the index to a sheet, and a connector back.
func browseSheets(r reviewer) {
	r.check(os.Mkdir("paged", 0o777))
	r.check(os.WriteFile("paged/paged.sdl.yaml", []byte(`
sdl: 1
signals: [Go]
process: Paged
sheet: 1
start: [{label: Top}, {nextstate: Idle}]
states: [{state: Idle, sheet: 2, transitions: [{input: Go, do: [{join: Top}]}]}]
`), 0o666))
	r.sdlgen("trace", "paged", "-o", "paged.html")
	r.open("paged.html")
	r.click("header a", "Processes")
	r.click("main a", "paged.Paged")
	atTop := func(page string) {
		r.await(`(c => Math.abs(c.children[` + page + `].getBoundingClientRect().top - c.getBoundingClientRect().top) < 3)(document.querySelector(".sheets"))`)
	}
	r.click("[data-sheet]", "Go")
	atTop("2")
	r.click(`.sheets > svg:last-child [data-sheet]`, "sheet 1")
	atTop("1")
	r.shoot("sheets")
}
