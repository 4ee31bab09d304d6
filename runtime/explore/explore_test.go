package explore

import (
	"context"
	"errors"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"example.com/sdlgen/internal/outcome"
	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/internal/yamlfile"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/internal/faults"
	"example.com/sdlgen/runtime/internal/play"
	"example.com/sdlgen/runtime/internal/verify"
)

const faultsFile = "testdata/faults.verify.yaml"

func oneInside(system *runtime.System) error {
	inside := 0
	for i := range system.Instances() {
		if i.Process().StateName(i.State()) == "Inside" {
			inside++
		}
	}
	if inside > 1 {
		return errors.New("two users are inside")
	}
	return nil
}

// rooms is a host that names its state.
type rooms struct{ taken int }

func (r *rooms) Room(*faults.BookerData) bool { r.taken++; return r.taken <= 2 }

func (r *rooms) StoreFields(f *runtime.Fields) { runtime.Field(f, "taken", &r.taken) }

// secretRooms is one that does not.
type secretRooms struct{ taken func() int }

func (r secretRooms) Room(*faults.BookerData) bool { return r.taken()%2 == 0 }

type lockedRooms struct{ taken chan int }

func (r *lockedRooms) Room(*faults.BookerData) bool { r.taken <- 1; return true }

func hosting(name string, host func() faults.BookerHost) SetupFunc {
	return Setup(name, func(system *runtime.System) error {
		system.Bind(faults.BindBooker(host()))
		return nil
	})
}

var theRooms = new(rooms)

var setups = []SetupFunc{
	Setup("OneInside", oneInside),
	hosting("Stored", func() faults.BookerHost { return new(rooms) }),
	hosting("Shared", func() faults.BookerHost { return theRooms }),
	hosting("Drifting", func() faults.BookerHost { return &rooms{rand.Int()} }),
	hosting("Locked", func() faults.BookerHost { return &lockedRooms{make(chan int, 1000)} }),
	hosting("Dice", func() faults.BookerHost { return secretRooms{rand.Int} }),
}

func searchesIn(t *testing.T, text string) []*scenariofile.Scenario {
	t.Helper()
	searches, err := play.Checked(scenariofile.SearchesFromFile(yamlfile.Parse(faultsFile, []byte(text))))
	if err != nil {
		t.Fatal(err)
	}
	return searches
}

func search(ctx context.Context, s *scenariofile.Scenario, request outcome.Request) outcome.Result {
	return verify.Run(ctx, verify.Job{Scenario: s, Package: faults.Package, Setups: setups}, request, nil)
}

func replay(t *testing.T, text string) (results []outcome.Result) {
	t.Helper()
	scenarios, err := play.Checked(scenariofile.Parse("testdata/trace.scenario.yaml", []byte(text)))
	if err != nil {
		t.Fatalf("%v\n%s", err, text)
	}
	for _, s := range scenarios {
		if !s.FromModel {
			t.Errorf("%s is not marked as made from the model", s.Name)
		}
		if s.Replay == nil {
			results = append(results, play.Run(s, faults.Package, setups))
		} else {
			results = append(results, verify.Replay(verify.Job{Scenario: s, Package: faults.Package, Setups: setups}))
		}
	}
	return results
}

func mend(text string) string { return strings.ReplaceAll(text, "Mended: no", "Mended: yes") }

func TestEachFaultIsFoundAndReplaysUntilItIsMended(t *testing.T) {
	text, err := os.ReadFile(faultsFile)
	if err != nil {
		t.Fatal(err)
	}
	mended := searchesIn(t, mend(string(text)))
	for n, s := range searchesIn(t, string(text)) {
		t.Run(s.Name, func(t *testing.T) {
			found := search(t.Context(), s, outcome.Request{Workers: 3})
			trace := found.Search.Trace
			if found.Passed || !strings.Contains(found.Failure, s.Note) || trace == "" {
				t.Fatalf("want %q, got\n%s", s.Note, found.Report(0, 0))
			}
			if alone := search(t.Context(), s, outcome.Request{Workers: 1}); alone.Search.Trace != trace {
				t.Errorf("one worker gives\n%s\nand three give\n%s", alone.Search.Trace, trace)
			}
			if got := replay(t, trace)[0]; got.Passed || !strings.Contains(got.Failure, s.Note) {
				t.Errorf("this replays to %q:\n%s", got.Failure, trace)
			}
			if got := replay(t, mend(trace))[0]; !got.Passed {
				t.Errorf("this replays to %q:\n%s", got.Failure, mend(trace))
			}

			sound := search(t.Context(), mended[n], outcome.Request{Cover: true})
			if !sound.Passed {
				t.Fatalf("when mended:\n%s", sound.Report(0, 0))
			}
			if s.Search.Random.Runs == 0 {
				requireCover(t, sound)
			}
		})
	}
}

func requireCover(t *testing.T, searched outcome.Result) {
	t.Helper()
	type symbol struct {
		process string
		index   int
	}
	ran := map[symbol]bool{}
	for _, result := range replay(t, searched.Search.Cover) {
		if !result.Passed {
			t.Errorf("%s\n%s", result.Failure, searched.Search.Cover)
		}
		for _, c := range result.Ran {
			for _, index := range c.Symbols {
				ran[symbol{c.Process, index}] = true
			}
		}
	}
	for _, c := range searched.Ran {
		for _, index := range c.Symbols {
			if !ran[symbol{c.Process, index}] && c.Process != "Counting" {
				t.Fatalf("symbol %d of %s is not run by\n%s", index, c.Process, searched.Search.Cover)
			}
		}
	}
}

func TestWhatASearchSays(t *testing.T) {
	const mended, booked = "answers: {Mended: yes}\n", "process: Booker\nenvironment: {send: Go, times: 3}\n"
	const phone = "process: Phone\nallow: {discard: '*'}\nenvironment: [send: Go, {send: Ping, times: 2}, send: Pong, send: Stop]\n"
	for text, want := range map[string]string{
		phone:                               "^true [^\n]*\n[^\n]*no order takes input Done[^\n]*$",
		phone + "always: state != Dialling": "^false (?s:.*)Phone is in state Dialling.First",
		phone + "always: state != Dialling.Second":                                        "^false (?s:.*)Phone is in state Dialling.Second",
		phone + "always: state != Loud":                                                   "^false (?s:.*)Phone is in state Talking",
		phone + "always: state != Shut":                                                   "^true ",
		"process: Endless\nlimits: {states: 100}":                                         "^false 100 states(?s:.*)the limit of 100 states",
		"process: Endless\nlimits: {depth: 10}":                                           "^false 11 states(?s:.*)the limit of 10 on depth",
		"process: Endless\nlimits: {time: 20ms}":                                          "^false (?s:.*)the limit of 20ms on time",
		"process: Endless\nlimits: {memory: 1MiB}":                                        "^false (?s:.*)the limit of 1 MiB on memory",
		"process: Endless\nrandom: {runs: 2}":                                             "^true .*a random search of 2 runs from seed 1",
		"process: Endless\nalways: n < 12":                                                "^false 13 states(?s:.*)Endless.n is 12",
		"process: Endless\nalways: n < true":                                              "^false (?s:.*)in this condition",
		"process: Saver\nenvironment: {send: Go}\n" + mended:                              "^true .*chance of a miss(?s:.*)no order takes input Ping in state Open",
		"process: Saver":                                                                  "^true (?s:.*)no order reaches state Open of Saver",
		"system: Echoes\nanswers: {Mended: no}":                                           "^true ",
		"process: Timers\nenvironment: {send: Go}\nanswers: {Mended: no}":                 "^true ",
		"process: Spinner\nturns: queued\nenvironment: {send: Go}\nanswers: {Mended: no}": "^false (?s:.*)runs by itself",
		"process: Saver\nenvironment: {send: Ping, times: 3}\nlimits: {queue: 2}":         "^false (?s:.*)full",
		booked + "setup: Stored\nrest: {state: Full}":                                     "^true ",
		booked + "setup: Stored\nrest: {state: Idle}":                                     "^false (?s:.*)at rest",
		booked + "setup: Shared":                                                          "^false (?s:.*)the same host",
		booked + "setup: Drifting":                                                        "^false (?s:.*)another state each time",
		booked + "setup: Locked":                                                          "^false (?s:.*)cannot be searched.*lockedRooms",
		booked + "setup: Dice":                                                            "^false (?s:.*)cannot be searched: the host of Booker.*answers differently",
	} {
		result := run(t.Context(), searchesIn(t, "verify: It\npackage: ../../internal/faults\n"+text)[0], faults.Package, setups)
		verdict := map[bool]string{true: "true ", false: "false "}[result.Passed]
		if !regexp.MustCompile(want).MatchString(verdict + result.Report) {
			t.Errorf("%s\nwant %s, got %s%s", text, want, verdict, result.Report)
		}
	}
}

// These are races that random models seldom have.
func TestReductionKeepsTheStatesAtRest(t *testing.T) {
	for _, text := range []string{"system: Twins\nchannels: {channel: Greetings}", "system: Detour"} {
		s := searchesIn(t, "verify: It\npackage: ../../internal/faults\n"+text)[0]
		some, all := search(t.Context(), s, outcome.Request{}), search(t.Context(), s, outcome.Request{Full: true})
		if !some.Passed || some.Search.Rests != all.Search.Rests {
			t.Errorf("%s\ngives %s\nand in full %s", text, some.Report(0, 0), all.Report(0, 0))
		}
	}
}

func TestAnInterruptedSearchDoesNotPass(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	results, err := Run(ctx, filepath.FromSlash(faultsFile), faults.Package, setups...)
	if err != nil || len(results) == 0 {
		t.Fatal(results, err)
	}
	for _, result := range results {
		if result.Passed || !strings.Contains(result.Report, "interrupted") {
			t.Errorf("%s: %s", result.Name, result.Report)
		}
	}
}
