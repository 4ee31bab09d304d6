package chart

import (
	"encoding/xml"
	"fmt"
	"io"
	"regexp"
	"strings"
	"testing"

	"example.com/sdlgen/internal/cells"
)

var call = &Chart{
	Columns: []string{"env", "Caller", "Line"},
	Rows: []Row{
		{Kind: State, From: 1, Text: "Idle"},
		{Kind: Signal, From: 0, To: 1, Text: "Dial", Detail: "number: 7"},
		{Kind: Create, From: 1, To: 2, Text: "create"},
		{Kind: Note, From: 1, Text: "set T1 for 2s"},
		{Kind: Break, Text: "t = 2s"},
		{Kind: Signal, From: 2, To: 0, Text: "Failed"},
		{Kind: Signal, From: 1, To: 1, Text: "Again"},
		{Kind: Alert, From: 2, Text: "discards Answer"},
	},
}

func TestText(t *testing.T) {
	const want = `
   env                   Caller             Line
    ┬                       ┬                 ┬
    │                   [ Idle ]              │
    ├── Dial (number: 7) ──►│                 │
    │                       ├╌╌ create ╌╌╌╌╌╌►│
    │                       ├─ set T1 for 2s  │
┄┄┄┄┼┄┄ t = 2s ┄┄┄┄┄┄┄┄┄┄┄┄┄┼┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┼┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄
    │◄─ Failed ───────────────────────────────┤
    │                       ├↺ Again          │
    │                       │                 ├× discards Answer
    ┴                       ┴                 ┴
`
	if got := "\n" + call.Text(80); got != want {
		t.Errorf("got%swant%s", got, want)
	}
}

func TestMermaid(t *testing.T) {
	const want = `sequenceDiagram
    participant p0 as env
    participant p1 as Caller
    participant p2 as Line
    Note over p1: Idle
    p0->>p1: Dial<br/>(number#58; 7)
    p1-->>p2: create
    Note right of p1: set T1 for 2s
    Note over p0,p2: t #61; 2s
    p2->>p0: Failed
    p1->>p1: Again
    Note right of p2: × discards Answer
`
	if got := call.Mermaid(); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

// everywhere puts text in every place of a chart that takes any.
func everywhere(text string, columns int) *Chart {
	c := &Chart{}
	for column := range columns {
		c.Columns = append(c.Columns, text)
		for _, kind := range []Kind{Signal, Create, State, Note, Alert, Break} {
			c.Rows = append(c.Rows, Row{Kind: kind, From: column, To: (column + 1) % columns, Text: text, Detail: text})
		}
	}
	return c
}

var awkward = []string{
	"", " ", "PARTIES-PRE-EMPTED", `<script>alert("x")</script>`, "a\nend\r\n%%{init}%%; b", "\x1b[2J\x00\u202e\xff",
	"呼び出し呼び出し呼び出し", "e\u0301\u0301", "\u0301", "]]> &amp; #35;", strings.Repeat("long", 100), strings.Repeat("a, b ", 100),
}

func TestTextFitsTheTerminal(t *testing.T) {
	for _, text := range awkward {
		for columns := 1; columns <= 12; columns++ {
			for _, limit := range []int{60, 80, 100} {
				for line := range strings.SplitSeq(everywhere(text, columns).Text(limit), "\n") {
					if cells.Of(line) > limit || printable(line) != line {
						t.Fatalf("%q in %d columns: line %q is unprintable or wider than %d", text, columns, line, limit)
					}
				}
			}
		}
	}
}

func TestTextKeepsNamesWholeInNarrowColumns(t *testing.T) {
	const name = "PARTIES-PRE-EMPTED"
	c := everywhere(name, 9)
	for n := range c.Rows {
		c.Rows[n].Detail = ""
	}
	if got, want := strings.Count(c.Text(80), name), len(c.Columns)+len(c.Rows); got != want {
		t.Errorf("the name is whole %d times, want %d:\n%s", got, want, c.Text(80))
	}
}

func TestMermaidTextStaysText(t *testing.T) {
	statement := regexp.MustCompile(`^    (participant p\d as|p\d--?>>p\d:|Note (over|right of) p\d(,p\d)?:) ([^#;<>%:"&\x00-\x1f]|#\d+;|<br/>)+$`)
	for _, text := range awkward {
		for _, line := range strings.Split(strings.TrimSpace(everywhere(text, 2).Mermaid()), "\n")[1:] {
			if !statement.MatchString(line) {
				t.Errorf("%q gives the line %q", text, line)
			}
		}
	}
}

func TestSVGTextStaysTextAndInside(t *testing.T) {
	for _, text := range awkward {
		decoder := xml.NewDecoder(strings.NewReader(everywhere(text, 3).SVG()))
		imageWidth := 0
		for {
			token, err := decoder.Token()
			if err == io.EOF {
				break
			} else if err != nil {
				t.Fatalf("%q: %v", text, err)
			}
			element, ok := token.(xml.StartElement)
			if !ok {
				continue
			}
			size := map[string]int{}
			for _, attribute := range element.Attr {
				var number int
				fmt.Sscan(attribute.Value, &number)
				size[attribute.Name.Local] = number
			}
			switch element.Name.Local {
			case "svg":
				imageWidth = size["width"]
			case "rect":
				if size["x"] < 0 || size["x"]+size["width"] > imageWidth {
					t.Errorf("%q: %v leaves an image %d wide", text, size, imageWidth)
				}
			case "path", "text":
			default:
				t.Errorf("%q gives the element %s", text, element.Name.Local)
			}
		}
	}
}

func TestNilChart(t *testing.T) {
	var c *Chart
	if c.Text(0) != "" || c.Mermaid() != "sequenceDiagram\n" || !strings.HasSuffix(c.SVG(), "</svg>\n") {
		t.Errorf("got %q, %q and %q", c.Text(0), c.Mermaid(), c.SVG())
	}
}
