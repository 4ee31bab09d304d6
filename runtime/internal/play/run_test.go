package play

import (
	"errors"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"example.com/sdlgen/internal/outcome"
	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/internal/sample"
)

const (
	lift  = "process: Lift\nanswers: {Already there: no}\n"
	tower = "system: Tower\nanswers: {Already there: no}\n"
)

func parse(t *testing.T, text string) *scenariofile.Scenario {
	t.Helper()
	scenarios, problems := scenariofile.Parse("s.yaml", []byte("scenario: test\n"+text))
	if len(problems) > 0 {
		t.Fatal(problems)
	}
	return scenarios[0]
}

func playText(t *testing.T, text string, setups ...SetupFunc) outcome.Result {
	t.Helper()
	return Run(parse(t, text), sample.Package, setups)
}

func TestFailureSaysWhereWhatAndWhy(t *testing.T) {
	result := playText(t, lift+`steps:
  - {send: Call, with: {floor: top, loads: [{people: 2}]}}
  - wait: 3s
  - {expect: Arrived, with: {loads: [{people: 3}]}}
  - send: Retire`)
	const want = `s.yaml:7:5: Arrived.loads[0].people is 2, not 3
  expected: expect: Arrived (loads: [{people: 3}])
  happened: expect: Arrived (floor: top, loads: [{people: 2}])`
	if result.Passed || result.Failure != want {
		t.Errorf("got\n%s\nwant\n%s", result.Failure, want)
	}
	if chart := result.Chart.Text(0); !strings.Contains(chart, "Arrived") || strings.Contains(chart, "Retire") {
		t.Errorf("the chart does not end at the failure:\n%s", chart)
	}
}

func TestEveryWrongScenarioFails(t *testing.T) {
	const trip, jam = "send: Call, wait: 3s, ", "send: Call, send: Retire, "
	for _, c := range []struct{ head, steps, want string }{
		{lift, "expect: Alarm", "happened: nothing; Lift is in state Idle"},
		{lift, trip, "nothing more before the end\n  happened: expect: Arrived"},
		{lift, trip + "send: Call", "nothing more before this send"},
		{lift, trip + "wait: 1s", "nothing more before this wait"},
		{lift, "send: Alarm", "happened: discard: Alarm in state Idle"},
		{lift, "send: Alarm, expect: Alarm", "happened: discard: Alarm"},
		{lift, "send: Retire, send: Alarm", "happened: lost: Alarm"},
		{lift, trip + "expect: Alarm", "happened: expect: Arrived"},
		{lift, trip + "{expect: Arrived, to: 5}", "expected: expect: Arrived to 5"},
		{lift, trip + "{expect: Arrived, with: {floor: top}}", "Arrived.floor is ground, not top"},
		{lift, trip + "{expect: Arrived, with: {loads: [{}]}}", "has length 0, not 1"},
		{lift, trip + "{expect: Arrived, with: {loads: {contains: [{}]}}}", "is [], without {}"},
		{lift, "{send: Call, with: {loads: {}}}, variables: {trip: {loads: {heavy: false}}}", "heavy is absent, not false"},
		{lift, "{send: Call, with: {loads: {heavy: no}}}, variables: {trip: {loads: {heavy: absent}}}", "heavy is false, not absent"},
		{lift, "{send: Call, with: {loads: {}}}, variables: {trip: {loads: {heavy: present}}}", "heavy is absent, not present"},
		{lift, "state: Moving", "happened: Lift is in state Idle"},
		{lift, "state: stopped", "happened: Lift is in state Idle"},
		{lift, "send: Retire, state: Idle", "happened: Lift has stopped"},
		{lift, "state: Idel", `did you mean "Idle"?`},
		{lift, "send: Cal", `s.yaml:4:15: unknown signal "Cal"; did you mean "Call"?`},
		{lift, "send: Travel", "is a timer"},
		{lift, "{send: Call, with: {flor: top}}", `Call has no "flor"; did you mean "floor"?`},
		{lift, "{send: Call, with: {floor: roof}}", "which has ground, top"},
		{lift, "{send: Call, with: {loads: [{people: many}]}}", `Call.loads[0].people must be a whole number`},
		{lift, "{send: Call, from: -1}", "an address must be at least 0"},
		{lift, "{send: Call, to: 7}", "is an address in the environment"},
		{lift, "answers: {Alredy there: yes}", `did you mean "Already there?"`},
		{lift, "answers: {Already there: perhaps}, send: Call", "it takes true or false"},
		{lift + "with: {trip: {}}\n", "", `Lift has no "trip"`},
		{"process: Lift\n", "send: Call", `add answers: {"Already there?": ...}`},
		{"process: Lift\n", "send: Call, error: some other text", "expected: error: some other text"},
		{"process: Loft\n", "", `unknown process "Loft"; did you mean "Lift"?`},
		{"setup: Missing\n", "", "the test offers no setup Missing"},
		{tower, "send: Alarm", "no channel from the environment"},
		{tower, trip + "{expect: Arrived, from: Shaft#2}", "from Shaft.Lift via Display"},
		{tower, trip + "{expect: Arrived, via: Wire}", "via Display"},
		{tower, "send: Call, {state: Moving, of: Lift}", "Shaft#2.Lift is in state Idle"},
		{tower, "send: Retire, {instances: 4, of: Lift}", "happened: instances: 3"},
		{tower, jam + "{seen: Alarm, to: Shaft#2}", "happened: seen: Alarm from Shaft.Lift to Shaft.Bell"},
		{tower, jam + "entered: Ringing, seen: Alarm", "not after what the steps above have seen"},
		{tower, jam + "wait: 1s, seen: Alarm", "happened: no Alarm"},
		{tower, jam + "never: Alarm", "must not be"},
		{tower, "{never: Alarm, to: Bel}", `is called "Bel"; did you mean "Bell"?`},
		{tower, "{never: Call, with: {flor: top}}", `has no "flor"`},
		{tower + "chart: {columns: [Shift]}\n", "", `is called "Shift"`},
	} {
		result := playText(t, c.head+"steps: ["+c.steps+"]")
		if result.Passed || !strings.Contains(result.Failure, c.want) {
			t.Errorf("[%s] gives %q, want it to hold %q", c.steps, result.Failure, c.want)
		}
	}
}

func TestEndlessOutputIsCutShort(t *testing.T) {
	result := playText(t, lift+"steps: [send: Babble]")
	if rows := len(result.Chart.Rows); !strings.Contains(result.Failure, "runs away") || rows != 2*rowsAtEachEnd+1 {
		t.Errorf("got %d rows and the failure %q", rows, result.Failure)
	}
}

// Each run starts near its limit, to keep the test small.
func TestEndlessWorkIsCutShort(t *testing.T) {
	for _, c := range []struct {
		process, want string
		headStart     func(*window)
	}{
		{"Ticker", "transitions, signals and timers", func(w *window) { w.activity = leastActivity - 100 }},
		{"Hoarder", "MiB of memory are held", func(w *window) { w.gauge.held -= mostHeld - 4<<20 }},
		{"Hoarder", "GiB of memory were allocated", func(w *window) { w.gauge.allocated -= mostAllocated - 4<<20 }},
	} {
		r := newRun(parse(t, "process: "+c.process+"\nsteps: []"), sample.Package)
		failure := r.attempt(func() {
			r.watchMemory()
			c.headStart(&r.window)
			r.open(nil, r.options())
			r.act(step{Kind: scenariofile.Wait, Wait: 1000 * time.Hour})
		})
		if !strings.Contains(failure, c.want) {
			t.Errorf("%s gives %q, want it to hold %q", c.process, failure, c.want)
		}
	}
}

func TestMonitorFailsAScenario(t *testing.T) {
	bell := *sample.BellProcess
	bell.States = slices.Clone(bell.States)
	bell.States[sample.BellQuiet].Transitions = nil
	pkg := &runtime.Package{Signals: sample.Package.Signals, Processes: []*runtime.ProcessType{&bell}}
	result := Run(parse(t, "process: Bell\nsteps: [send: Alarm]"), pkg, nil)
	if !strings.Contains(result.Failure, "Bell went from Quiet to Ringing on Alarm") {
		t.Errorf("got %q", result.Failure)
	}
}

type Common struct{ CallLimit uint8 }

type config struct {
	Common
	Delay  *time.Duration
	Floors map[string]sample.Floor
	Owner  runtime.Optional[runtime.PId]
	First  runtime.Signal
	Names  []string
	Share  float64
}

func TestSetupGetsItsConfig(t *testing.T) {
	var got config
	result := playText(t, `setup: Build
config:
  call-limit: 010
  DELAY: 1m30s
  floors: {roof: top}
  owner: 7
  first: {signal: Call, with: {floor: Floor.top}}
  names: NULL and void
  share: 0.5
steps: [send: Alarm, state: Ringing]`, Setup("Build", func(system *runtime.System, c config) error {
		got = c
		system.Spawn(sample.TickerProcess)
		system.Spawn(sample.BellProcess)
		return nil
	}))
	want := config{Common{10}, new(90 * time.Second), map[string]sample.Floor{"roof": sample.FloorTop},
		runtime.Some(runtime.External(7)), &sample.Call{Floor: sample.FloorTop}, []string{"NULL and void"}, 0.5}
	if !result.Passed || !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, want %+v; %s", got, want, result.Failure)
	}
}

func TestAWrongConfigIsExplainedInItsOwnKeys(t *testing.T) {
	type site struct {
		MaxCalls, HTTPPort, SSIs int
		SwMIs                    int `sdl:"swmis"`
		OnError                  func()
	}
	setup := Setup("F", func(*runtime.System, struct{ AllSites []site }) error { return nil })
	for text, want := range map[string]string{
		"{all_sites: [{colour: 1}]}":       `config.all_sites[0] has no "colour"; it has max_calls, http_port, ssis, swmis`,
		"{all_sites: [{max_cals: 1}]}":     `config.all_sites[0] has no "max_cals"; did you mean "max_calls"?`,
		"{AllSites: [{MaxCalls: plenty}]}": `config.all_sites[0].max_calls must be a whole number that fits int, not "plenty"`,
	} {
		if result := playText(t, "setup: F\nconfig: "+text+"\nsteps: []", setup); !strings.HasSuffix(result.Failure, want) {
			t.Errorf("got %q, want it to end in %q", result.Failure, want)
		}
	}
}

func TestWrongSetups(t *testing.T) {
	for want, setup := range map[string]SetupFunc{
		"F failed: no room":   Setup("F", func(*runtime.System, struct{ CallLimit int }) error { return errors.New("no room") }),
		"panic: broken":       Setup("F", func(*runtime.System, struct{ CallLimit int }) { panic("broken") }),
		"F takes no config":   Setup("F", func(*runtime.System) error { return nil }),
		"fits uint8":          Setup("F", func(*runtime.System, config) error { return nil }),
		"F must be a func(*r": Setup("F", func(int) {}),
	} {
		if result := playText(t, "setup: F\nconfig: {call limit: 256}\nsteps: []", setup); !strings.Contains(result.Failure, want) {
			t.Errorf("got %q, want it to hold %q", result.Failure, want)
		}
	}
}
