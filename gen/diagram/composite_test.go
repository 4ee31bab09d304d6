package diagram

import (
	"slices"
	"strings"
	"testing"

	"example.com/sdlgen/sdl"
)

func TestCompositeStatesAndProceduresAreDrawn(t *testing.T) {
	pkg, diagnostics := sdl.Load("testdata/nested")
	if pkg == nil {
		t.Fatal(diagnostics)
	}
	type drawn struct {
		shape shape
		words string
	}
	units := pkg.Files[0].Units()
	all := func(process *sdl.Process, options Options) (found []drawn) {
		for _, e := range layOut(process, options).elements {
			found = append(found, drawn{e.shape, list(e.text, func(l line) string { return l.text })})
		}
		return found
	}
	plain, detailed := slices.Concat(all(units[0], Options{}), all(units[1], Options{})), all(units[0], Options{Detail: true})
	for _, want := range []drawn{
		{shapeComposite, "Busy, via redial"}, {shapeState, "-*"}, {shapeStart, "redial"}, {shapeAnswer, "connect failed"}, {shapeText, "failed"},
		{shapeEntryPoint, ""}, {shapeExitPoint, ""}, {shapeComposite, "Sound"}, {shapeText, "Partition Busy.Talking.Keys"},
		{shapeInput, "Lift, try 2 of 2"}, {shapeInput, "Drop"}, {shapeTask, "Forget the number"}, {shapeTask, "Line := off"}, {shapeAnswer, "(Tone)"},
		{shapeCall, "Add, in/out sum: number"}, {shapeCall, "Look up, external, out tariff: tariff"},
		{shapeText, "Shared procedure Beep"}, {shapeText, "Shared procedure Twice"},
	} {
		if !slices.Contains(plain, want) {
			t.Errorf("nothing is drawn as %v", want)
		}
	}
	for _, want := range []drawn{{shapeTask, "Forget the number, number = 0, tariff = 0"}, {shapeDeclarations, "fpar digit int;, fpar in/out sum int;"}} {
		if !slices.Contains(detailed, want) {
			t.Errorf("nothing is drawn in detail as %v", want)
		}
	}
	if overview := DOT(units[0]); !strings.Contains(overview, `label="Busy.Dialling"`) {
		t.Errorf("the overview lacks an inner state:\n%s", overview)
	}
}
