package play

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/runtime/internal/sample"
)

const loose = "unlisted: ignore\n"

// Each case passes if it wants no failure.
func TestStepsThatSayLess(t *testing.T) {
	const (
		twoTrips = "{send: Call, with: {floor: top, loads: [{people: 2}, {people: 5}]}}, send: Call, wait: 6s, "
		jam      = "send: Call, together: [send: Retire, send: Retire], "
		top      = "{expect: Arrived, with: {floor: top}}"
		ground   = "{expect: Arrived, with: {floor: ground}}"
	)
	for _, c := range []struct{ head, steps, want string }{
		{lift + loose, twoTrips + "send: Alarm, send: Retire, send: Call", ""},
		{lift + loose, twoTrips + ground + ", " + top, ""},
		{lift + loose, twoTrips + "expect: Arrived, " + top, ""},
		{lift + loose, twoTrips + top + ", " + top, "listed more often than it happened"},
		{lift + loose, twoTrips + "wait: 1s, expect: Arrived", "happened: nothing"},
		{lift + loose, twoTrips + "{expect: Arrived, with: {loads: {size: 3}}}", "Arrived.loads has size 2, not 3"},
		{lift + loose, "send: Alarm, discard: Alarm", ""},
		{"process: Lift\n" + loose, "send: Call", "happened: error:"},
		{"process: Lift\n" + loose, "send: Call, error: no answer", ""},

		{lift, twoTrips + "any_order: [" + ground + ", " + top + "]", ""},
		{lift, twoTrips + "any_order: [expect: Arrived, " + top + "]", ""},
		{lift, twoTrips + "any_order: [" + ground + "], " + top, "Arrived.floor is top, not ground"},
		{lift, twoTrips + "any_order: [" + top + "]", "does not list"},
		{lift, twoTrips + "any_order: [{expect: Arrived, times: 2}]", ""},
		{lift, twoTrips + "any_order: [{expect: Arrived, times: 3}]", "more often than it happened"},
		{tower + loose, jam + "any_order: [entered: Ringing, seen: Alarm]", ""},
		{tower + loose, jam + "any_order: [seen: Alarm, seen: Retire], seen: Alarm, entered: Ringing", ""},
		{tower + loose, jam + "any_order: [entered: Ringing, seen: Alarm], seen: Retire", "not after what the steps above"},
		{tower + loose, jam + "any_order: [entered: Ringing, entered: Ringing]", "more often than it happened"},

		{lift, twoTrips + "{expect: Arrived, times: 2}", ""},
		{lift, twoTrips + "{expect: Arrived, times: 1}", "does not list"},
		{lift, twoTrips + "{expect: Arrived, times: 1..}", ""},
		{lift, twoTrips + "{expect: Arrived, times: 3}", "happened 2 times, not 3"},
		{lift + loose, twoTrips + "{expect: Arrived, times: 1}", "happened 2 times, not 1"},
		{lift + loose, twoTrips + "{seen: Travel, times: 2}, {entered: Idle, times: '< 3'}, {seen: Alarm, times: 0}", ""},
		{lift + loose, twoTrips + "{seen: Arrived, with: {floor: top}, times: 2..3}", "happened once, not 2..3 times"},
		{lift + loose, "{seen: Call, with: {flor: top}, times: 0}", `has no "flor"`},
		{tower, "{instances: 3..4, of: Lift}", ""},
		{tower, "{instances: '!= 4', of: Lift}", "happened: instances: 4"},

		{lift + loose, twoTrips + "{expect: Arrived, with: {loads: [{people: 1..2}, {people: '> 4'}]}}", ""},
		{lift + loose, twoTrips + "{expect: Arrived, with: {floor: top, loads: {size: 1.., contains: [{people: 3..4}]}}}", "without {people: 3..4}"},
		{lift, "{never: Call, with: {loads: [{people: 4..3}]}}", "it is empty"},
		{lift, "{send: Call, with: {loads: [{people: 1..2}]}}", "must be a whole number"},

		{lift, "{timer: Travel, running: false}, send: Call, wait: 1s, timer: Travel, {timer: Travel, left: 2s}", ""},
		{lift, "send: Call, wait: 1s, {timer: Travel, left: ..1s}", "Travel of Lift runs, with 2s left"},
		{lift, "send: Call, {timer: Travel, running: no}", "runs, with 3s left"},
		{lift + loose, "send: Call, wait: 3s, timer: Travel", "Travel of Lift does not run"},
		{tower, "send: Call, timer: Travel", "Travel of Shaft#2.Lift does not run"},
		{tower, "{timer: Travel, of: Bell, running: no}", "no such instance with that timer"},
		{lift, "timer: Alarm", "not a timer"},

		{lift, "{repeat: 3, steps: [send: Call, wait: 3s, expect: Arrived]}", ""},
		{lift, "send: Call, {repeat: 5, steps: [wait: 1s, state: Moving]}", "in round 3 of the repeat"},
	} {
		result := playText(t, c.head+"steps: ["+c.steps+"]")
		if result.Passed != (c.want == "") || !strings.Contains(result.Failure, c.want) {
			t.Errorf("[%s] gives %q, want %q", c.steps, result.Failure, c.want)
		}
	}
}

func TestSharedSetUpsAndCases(t *testing.T) {
	dir := t.TempDir()
	for name, text := range map[string]string{
		"shared": "shared: Lift\nprocess: Lift\nanswers: {Already there: yes}\n---\n" +
			"shared: Called\ngiven: Lift\nsteps: [{send: Call, with: {floor: $floor}}]",
		"own": `scenario: To $floor
given: called
answers: {"Already there?": no}
cases: [{floor: top, arrives: {floor: top}}, {floor: ground, arrives: {floor: top}}]
steps: [wait: 3s, {expect: Arrived, with: $arrives}]`,
	} {
		if err := os.WriteFile(filepath.Join(dir, name+scenariofile.Suffix), []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	scenarios, err := Checked(scenariofile.Read(filepath.Join(dir, "own"+scenariofile.Suffix)))
	if err != nil || len(scenarios) != 2 {
		t.Fatal(scenarios, err)
	}
	if first := Run(scenarios[0], sample.Package, nil); !first.Passed || first.Name != "To top" {
		t.Errorf("%s: %s", first.Name, first.Failure)
	}
	if second := Run(scenarios[1], sample.Package, nil); !strings.Contains(second.Failure, "floor is ground, not top") {
		t.Errorf("%s gives %q", second.Name, second.Failure)
	}
}

func TestChartShowsAZeroThatIsGivenOrAskedFor(t *testing.T) {
	for text, shown := range map[string]bool{
		"steps: [send: Call]":                                                 false,
		"steps: [{send: Call, with: {loads: []}}]":                            true,
		"steps: [send: Call, wait: 3s, {expect: Arrived, with: {loads: []}}]": true,
		"chart: {params: [loads]}\nsteps: [send: Call]":                       true,
	} {
		if chart := playText(t, lift+text).Chart.Text(0); strings.Contains(chart, "loads: []") != shown {
			t.Errorf("%s gives\n%s", text, chart)
		}
	}
}
