package browser

import (
	"os"
	"strings"
)

// browseMutants goes from the counts to the survivors on the diagram, and from an obligation to what its tests notice.
func browseMutants(r reviewer) {
	r.open("trace.html")
	r.await(`!/Mutants|asserted/.test(document.querySelector("header").textContent + document.querySelector("main").textContent)`)

	model, err := os.ReadFile("dial/caller.sdl.yaml")
	r.check(err)
	defer func() {
		r.check(os.WriteFile("dial/caller.sdl.yaml", model, 0o666))
		r.sdlgen("gen", "dial")
	}()
	excused := strings.Replace(string(model), "origin: added", `excuse: {left out: "It starts at <b>zero</b>."}`, 1)
	r.check(os.WriteFile("dial/caller.sdl.yaml", []byte(excused), 0o666))
	r.sdlgen("gen", "dial")
	r.sdlgen("trace", "--mutate", "-o", "mutants.html", "dial")
	r.open("mutants.html")
	r.has(".card th", "asserted")
	r.await(`(card => card.scrollWidth <= card.clientWidth)(document.querySelector(".card"))`)
	r.shoot("mutants-summary")
	r.click(".tile.bad", "mutants killed, and 1 more excused")
	r.has("tbody tr", "row Tariff of RELEASE: 7 bits in place of 6No test reaches it.")
	r.shoot("mutants-list")
	r.click("main nav a", "1 excused")
	r.has("tbody td", "It starts at <b>zero</b>.")
	r.click("main nav a", "survived")
	r.click("tbody a", "reset T1: left out")
	r.has("svg .marked", "survived: left out")
	r.has("svg [data-symbol]", "excused")
	r.has(".panel li", "survived reset T1: left out")
	r.shoot("mutants-diagram")

	r.click("header a", "Matrix")
	r.has(".matrix .note", "what implements it has no mutants")
	r.await(`(s => (s.value = "asserted", s.dispatchEvent(new Event("change"))))(document.querySelector("[name=status]"))`)
	r.has(".matrix tbody", "DOC 5.2#limit")
	r.await(`!document.querySelector(".matrix tbody").textContent.includes("DOC 5.10#stop")`)
	r.shoot("mutants-matrix")
	r.click("input[type=search]", "")
	r.check(r.page.Type("DOC 5.2#retry"))
	r.has("[role=status]", "1 of ")
	r.click(".matrix a", "mutants noticed")
	r.has("tbody tr", "output Setup: left outnoticed Gives up")
	r.shoot("mutants-noticed")
	r.click("tbody a", "Gives up")
	r.has(".panel li", "DOC 5.2#limitoutput Failed: left out")

	r.click("header a", "PDU tables")
	r.has(".card li", "survived length")
	r.shoot("mutants-tables")
}
