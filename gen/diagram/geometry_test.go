package diagram

import (
	"fmt"
	"io/fs"
	"math"
	"math/rand/v2"
	"path/filepath"
	"strings"
	"testing"

	"example.com/sdlgen/sdl"
)

var everyOption = []Options{{}, {Detail: true}, {NoNotes: true}}

func TestNoDiagramInTheTreeOverlaps(t *testing.T) {
	folders := map[string]bool{"testdata": true, "testdata/nested": true}
	err := filepath.WalkDir("../..", func(path string, entry fs.DirEntry, err error) error {
		if err == nil && entry.IsDir() && (entry.Name() == "testdata" || entry.Name() == ".git") {
			return fs.SkipDir
		}
		if strings.HasSuffix(path, sdl.Suffix) {
			folders[filepath.Dir(path)] = true
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	var loader sdl.Loader
	for folder := range folders {
		pkg, diagnostics := loader.Load(folder)
		if pkg == nil {
			t.Fatal(diagnostics)
		}
		for _, file := range pkg.Files {
			for _, process := range file.Units() {
				checkGeometry(t, process)
				checkSheets(t, process, Options{})
				checkSheets(t, process, Options{Detail: true})
			}
			for _, system := range file.Systems {
				checkSystem(t, system)
			}
		}
	}
}

func TestNoRandomDiagramOverlaps(t *testing.T) {
	for seed := range uint64(150) {
		m := &randomModel{Rand: rand.New(rand.NewPCG(seed, 0))}
		model := fmt.Sprintf("sdl: 1\nsignals: [{signal: Go}, {signal: Halt}]\nprocess: P%d\nvariables: {n: int}\nstart: %s\n"+
			"states: [{state: S%s, transitions: [{input: Go%s, do: %s}, {input: Halt, provided: n > 0%s, do: %s}]}]",
			seed, m.body(1, true), m.source(), m.source(), m.body(3, true), m.source(), m.body(2, true))
		pkg, diagnostics := sdl.LoadSource("p", map[string]string{"p/p.sdl.yaml": model})
		if pkg == nil {
			t.Fatal(diagnostics)
		}
		checkGeometry(t, pkg.Files[0].Processes[0])
	}
}

type randomModel struct {
	*rand.Rand
	count       int
	moreAnswers int // than three, at the most
}

func (m *randomModel) words(most int) string {
	m.count++
	text := fmt.Sprint("W", m.count)
	for range m.IntN(most) {
		text += " " + strings.Repeat("m", 1+m.IntN(9))
	}
	return text
}

func (m *randomModel) source() string {
	return [...]string{"", "", ", origin: added, note: " + m.words(30), ", origin: text, ref: [DOC 5.2.4.1#a+b, DOC figure 12, DOC 7]"}[m.IntN(4)]
}

func (m *randomModel) body(depth int, ends bool) string {
	var actions []string
	for range m.IntN(4) {
		action := "task: " + m.words(8)
		switch kind := m.IntN(7); {
		case kind == 0:
			action = "output: Go"
		case kind == 1:
			action = "label: " + m.words(3)
		case kind == 2 && depth > 0:
			action = fmt.Sprintf("for: %s, in: 1..3, do: [{task: Round}, %s", m.words(1), m.body(depth-1, false)[1:])
		case kind > 3 && depth > 0:
			answers := []string{m.words(4) + ": " + m.body(depth-1, false)}
			for range 1 + m.IntN(2+m.moreAnswers) {
				answers = append(answers, m.words(4)+": "+m.body(depth-1, m.IntN(2) == 0))
			}
			m.Shuffle(len(answers), func(i, j int) { answers[i], answers[j] = answers[j], answers[i] })
			action = fmt.Sprintf("decision: %s, answers: {%s}", m.words(8), strings.Join(answers, ", "))
		}
		actions = append(actions, "{"+action+m.source()+"}")
	}
	if ends {
		actions = append(actions, "{nextstate: S"+m.source()+"}")
	}
	return "[" + strings.Join(actions, ", ") + "]"
}

// checkGeometry demands that every symbol is drawn once and on the page, that its text is
// inside its outline, and that no shape or text meets another shape, text or line, nor do lines cross.
func checkGeometry(t *testing.T, process *sdl.Process) {
	t.Helper()
	for _, options := range everyOption {
		fail := func(format string, args ...any) {
			t.Helper()
			t.Errorf("%s %+v: %s", process.Name, options, fmt.Sprintf(format, args...))
		}
		elements := layOut(process, options).elements
		checkElements(elements, fail)
		drawn := map[*sdl.Symbol]int{}
		for _, e := range elements {
			drawn[e.symbol]++
			if e.box.left < 0 || e.box.top < 0 {
				fail("%v is off the page", e.text)
			}
		}
		for _, symbol := range process.Symbols {
			if drawn[symbol] != 1 {
				fail("%s %s is drawn %d times", symbol.Kind, symbol.Text, drawn[symbol])
			}
		}
	}
}

func checkElements(elements []element, fail func(format string, args ...any)) {
	for i, e := range elements {
		for _, b := range e.textBoxes() {
			for _, corner := range []point{{b.left, b.top}, {b.right, b.top}, {b.left, b.bottom}, {b.right, b.bottom}} {
				if !holds(e, corner) {
					fail("%v sticks out of its symbol", e.text)
				}
			}
		}
		for _, other := range elements[:i] {
			if overlap(e.box, other.box) {
				fail("%v at %v overlaps %v at %v", e.text, e.box, other.text, other.box)
			}
		}
	}
}

const slack = 0.01

func overlap(a, b box) bool {
	return a.left < b.right-slack && b.left < a.right-slack && a.top < b.bottom-slack && b.top < a.bottom-slack
}

func holds(e element, p point) bool {
	// How far the point is from the middle, where 1 is the edge of the box.
	x := math.Abs(2*p.x-e.box.left-e.box.right) / (e.box.right - e.box.left)
	y := math.Abs(2*p.y-e.box.top-e.box.bottom) / (e.box.bottom - e.box.top)
	switch e.shape {
	case shapeDecision:
		return x+y <= 1
	case shapeConnector:
		return math.Hypot(x, y) <= 1
	case shapeText, shapeAnswer, shapeComment, shapeTask, shapeCreate, shapeReference, shapeProcess, shapeBlock:
		return x <= 1+slack && y <= 1+slack
	}
	// No notch, point or rounded end reaches further in than this.
	return p.x >= e.box.left+6 && p.x <= e.box.right-6 && y < 1 && (e.shape == shapeSet || e.shape == shapeReset || p.x <= e.box.right-14)
}
