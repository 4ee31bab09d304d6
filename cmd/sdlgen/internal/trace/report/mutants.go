package report

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"example.com/sdlgen/cmd/sdlgen/internal/trace/review"
	"example.com/sdlgen/gen/diagram"
	"example.com/sdlgen/sdl"
)

// Mutants, as the json format and the page have them.
type (
	jsonMutant struct {
		At       string      `json:"at"`
		Owner    string      `json:"owner"`
		Name     string      `json:"name"`
		Change   string      `json:"change"`
		Fate     review.Fate `json:"fate"`
		Reached  bool        `json:"reached"`
		KilledBy string      `json:"killed_by,omitempty"`
		Excuse   string      `json:"excuse,omitempty"`
	}
	jsonNotice struct {
		At     string `json:"at"`
		Change string `json:"change"`
		By     string `json:"by"`
	}
	pageMutant struct {
		jsonMutant
		Part int `json:"part"` // -1 if it has none
	}
	// pageNotice is a mutant and the citing test that kills it, or -1.
	pageNotice [2]int
)

func mutantsOf(r *review.Review) []*review.Mutant {
	if r.Mutation == nil {
		return nil
	}
	return r.Mutation.Mutants
}

func newJSONMutant(m *review.Mutant) jsonMutant {
	return jsonMutant{place(m.Pos), m.Owner, m.Name, m.Change, m.Fate, m.Reached, m.Killer, m.Excuse}
}

func newJSONNotice(n *review.Notice) jsonNotice {
	return jsonNotice{place(n.Mutant.Pos), n.Mutant.Change, n.By.Name}
}

func noticeText(n *review.Notice) string { return n.By.Name + " notices " + n.Mutant.Change }

// whyNot says why a row is not asserted, if mutants were tried.
func whyNot(r *review.Review, row *review.Row) string {
	if r.Mutation == nil {
		return ""
	}
	why, _, _ := strings.Cut(row.WhyNotAsserted(), ", such as ")
	return why
}

// survivorMarks marks each symbol of which a mutant survived or is excused.
func survivorMarks(p *review.Process) map[*sdl.Symbol]diagram.Mark {
	marks := map[*sdl.Symbol]diagram.Mark{}
	for _, symbol := range p.Symbols {
		var survived []string
		excused := false
		for _, m := range p.Parts[symbol.Index].Mutants {
			if excused = excused || m.Fate == review.Excused; m.Fate == review.Survived {
				survived = append(survived, m.Name)
			}
		}
		if survived != nil {
			marks[symbol] = diagram.Mark{Colour: "#e0453d", Label: "survived: " + few(survived)}
		} else if excused {
			marks[symbol] = diagram.Mark{Colour: "#aab3c0", Label: "excused"}
		}
	}
	return marks
}

// assertions ends the matrix. All that a mutation run adds is here, so that the rest can be checked without one.
func (m *matrix) assertions(r *review.Review) {
	m.WriteString("\n## Asserted\n\nA verified obligation is asserted if a test that cites it fails when a symbol or row that implements it is changed.\n" +
		"One that only host code or a declaration implements has no mutants. One that only points to others is asserted if they are.\n")
	m.Header("Standard", "Shalls with mutants", "Asserted", "Shalls with no mutants", "Shalls only through see", "Asserted")
	for _, s := range r.Standards {
		a := s.Assertions()
		m.Row(append([]string{s.Name}, each([]int{a.Mutable, a.Asserted, a.Beyond, a.ThroughSee, a.AssertedThroughSee}, strconv.Itoa)...)...)
	}
	m.mutants(r.Mutation)
	m.WriteString("\n### Which test noticed what\n")
	m.Header("Clause", "Level", "Status", "Mutants noticed", "For example, or why not")
	for _, s := range r.Standards {
		for _, row := range s.Rows {
			noticed, share, example := row.Noticed(), "", whyNot(r, row)
			if len(row.Notices) > 0 {
				share = fmt.Sprintf("%d of %d", len(noticed), len(row.Notices))
			}
			if example == "" && len(noticed) > 0 {
				example = noticeText(noticed[0])
			}
			if example != "" {
				m.Row(row.Citation(), row.Level, string(row.Strongest()), share, example)
			}
		}
	}
}

func (m *matrix) mutants(mutation *review.Mutation) {
	packages := map[string]*review.Mutation{}
	var names []string
	for _, mutant := range mutation.Mutants {
		name, _, _ := strings.Cut(mutant.Owner, ".")
		if packages[name] == nil {
			packages[name], names = new(review.Mutation), append(names, name)
		}
		packages[name].Mutants = append(packages[name].Mutants, mutant)
	}
	m.WriteString("\n### Mutants\n\nHere any test counts, whatever it cites.\n")
	m.Header("Package", "Killed", "Survived", "Excused")
	for _, name := range distinct(names) {
		m.Row(append([]string{name}, each([]review.Fate{review.Killed, review.Survived, review.Excused}, func(fate review.Fate) string {
			return strconv.Itoa(packages[name].Count(fate))
		})...)...)
	}
	for i, mutant := range slices.DeleteFunc(slices.Clone(mutation.Mutants), func(m *review.Mutant) bool { return m.Fate == review.Killed }) {
		if i == 0 {
			m.Header("In", "Change", "Fate", "Excuse")
		}
		m.Row(mutant.Owner, mutant.Change, string(mutant.Fate), mutant.Excuse)
	}
}
