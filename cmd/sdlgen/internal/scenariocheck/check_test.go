package scenariocheck

import (
	"strings"
	"testing"

	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/sdl"
)

func TestCheck(t *testing.T) {
	pkg, diagnostics := sdl.Load("../../../../runtime/internal/sample")
	if pkg == nil {
		t.Fatal(diagnostics)
	}
	const lift = "process: Lift\nsteps: "
	for text, want := range map[string]string{
		lift + "[{send: call, with: {floor: Floor.top, loads: [{people: 01, heavy: absent}]}}, send: none, discard: Travel]": "",
		lift + "[{expect: sample.Arrived, with: {loads: {contains: {heavy: present}}}}, state: stopped]":                     "",
		"system: Tower\nanswers: {already there: yes}\nsteps: [state: Ringing]":                                              "",

		"process: Loft\nsteps: []":                             `2:10: unknown process "Loft"; did you mean "Lift"?`,
		"system: Lift\nsteps: []":                              `unknown system "Lift"`,
		lift + "[]\nwith: {trip: {}}":                          `Lift has no "trip"`,
		lift + "[together: [send: Cal]]":                       `3:26: unknown signal "Cal"; did you mean "Call"?`,
		lift + "[send: Travel]":                                "Travel is a timer",
		lift + "[state: Ringing]":                              `unknown state "Ringing"`,
		lift + "[answers: {There: yes}]":                       `unknown question "There"`,
		lift + "[{never: Call, with: {flor: top}}]":            `Call has no "flor"; did you mean "floor"?`,
		lift + "[{send: Call, with: {floor: roof}}]":           `Call.floor must be one of ground, top, not "roof"`,
		lift + "[{send: Call, with: {floor: [top]}}]":          "must be a single value",
		lift + "[{send: Call, with: {loads: {heavy: maybe}}}]": "Call.loads.heavy must be true or false",
		lift + "[variables: {trip: {loads: {people: few}}}]":   "must be a whole number",
	} {
		scenarios, problems := scenariofile.Parse("s.yaml", []byte("scenario: S\n"+text))
		problems = append(problems, Check(scenarios[0], pkg)...)
		if want == "" && len(problems) > 0 || want != "" && (len(problems) != 1 || !strings.Contains(problems[0].Error(), want)) {
			t.Errorf("%q gives %v, want %q", text, problems, want)
		}
	}
}
