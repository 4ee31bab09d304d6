package diagram

import (
	"encoding/xml"
	"io"
	"slices"
	"strings"
	"testing"

	"example.com/sdlgen/sdl"
)

func everySymbol(t *testing.T) *sdl.Process {
	t.Helper()
	pkg, diagnostics := sdl.Load("testdata")
	if pkg == nil {
		t.Fatal(diagnostics)
	}
	return pkg.Files[0].Processes[0]
}

func TestSVGKeepsTextAsText(t *testing.T) {
	decoder := xml.NewDecoder(strings.NewReader(SVG(everySymbol(t), Options{Detail: true})))
	var words []string
	for {
		token, err := decoder.Token()
		if err == io.EOF {
			break
		} else if err != nil {
			t.Fatal(err)
		}
		switch token := token.(type) {
		case xml.StartElement:
			if !slices.Contains([]string{"svg", "title", "rect", "g", "path", "text"}, token.Name.Local) {
				t.Errorf("a label made the element %s", token.Name.Local)
			}
		case xml.CharData:
			words = append(words, string(token))
		}
	}
	for _, want := range []string{`=1+1 & <b>bold</b> ]]> \`, "First line", "second line --> 日本語", "number: call.number", "dcl tries int;"} {
		if !slices.Contains(words, want) {
			t.Errorf("no line says %q", want)
		}
	}
}

func TestFlowRunsDownward(t *testing.T) {
	places := map[string]element{}
	for _, e := range layOut(everySymbol(t), Options{}).elements {
		if e.symbol != nil {
			places[e.symbol.Kind+" "+e.symbol.Text] = e
		}
	}
	var above element
	for i, step := range []struct {
		symbol string
		shape  shape
	}{{"input Dial", shapeInput}, {"decision Line free?", shapeDecision}, {"assign tries = 0", shapeTask}, {"call Ring", shapeCall}} {
		e := places[step.symbol]
		if e.shape != step.shape || i > 0 && (e.box.top <= above.box.bottom || e.box.left+e.box.right != above.box.left+above.box.right) {
			t.Errorf("%s is shape %d at %v, after %v", step.symbol, e.shape, e.box, above.box)
		}
		above = e
	}
}

func TestOriginsDifferWithoutColour(t *testing.T) {
	dashes := map[string]bool{}
	for _, style := range originStyles {
		_, pattern, _ := strings.Cut(style, "stroke-dasharray")
		dashes[pattern] = true
	}
	if len(dashes) != len(originStyles) {
		t.Errorf("two origins share a stroke: %v", originStyles)
	}
}

func TestOverviews(t *testing.T) {
	process := everySymbol(t)
	for text, lines := range map[string][]string{
		Mermaid(process): {
			`state "direction#32;LR#59; #34;x#34; #45;#45;#62; #92; #37;#37; #123;y#125;" as s2`,
			`state "Ringing (in Ring)" as s3`,
			`[*] --> s0`,
			`s0 --> s2: Say #34;hi#34; #60;script#62;alert(1)#60;#47;script#62;`,
			`s1 --> s0: Answer<br>T1 (text)<br>Hang up`,
			`s2 --> [*]: when tries #62; 0`,
			`s3 --> s1: Answer`,
		},
		DOT(process): {
			`s2 [label="direction LR; \"x\" --> \\ %% {y}"];`,
			`s1 -> s1 [label="T1 (text)", style=dashed];`,
			`s2 -> stop [label="when tries > 0"];`,
		},
	} {
		for _, line := range lines {
			if !strings.Contains(text, line+"\n") {
				t.Errorf("no line %s in\n%s", line, text)
			}
		}
	}
}
