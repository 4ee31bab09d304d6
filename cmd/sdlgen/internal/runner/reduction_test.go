package runner

import (
	"flag"
	"fmt"
	"maps"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"example.com/sdlgen/cmd/sdlgen/internal/project"
	"example.com/sdlgen/internal/outcome"
)

var (
	reductionSeed    = flag.Uint64("reduction.seed", 1, "of the random systems that are searched with and without reduction")
	reductionSystems = flag.Int("reduction.systems", 24, "how many of them")
)

// dice writes random models that come to rest, since each signal has fewer hops left than its cause.
type dice struct{ *rand.Rand }

// rarities are what each of the random processes has beyond inputs and outputs.
var rarities = []string{"", "self", "stop", "create", "timer", "timer", "priority", "when", "none", "save", "sender", "host", "host", "stop", "create", "self"}

var randomSignals = []string{"A", "B", "C"}

func (d dice) oneIn(n int) bool          { return d.IntN(n) == 0 }
func (d dice) of(words ...string) string { return words[d.IntN(len(words))] }

// process keeps a digest of the order of what it has taken, and has a branch for each
// value. So the symbols that a search reaches tell which orders it has tried.
func (d dice) process(n int) string {
	rare := rarities[n%len(rarities)]
	body := func(mark int, hops string) string {
		text := fmt.Sprintf("assign: digest = (digest * 3 + %d) %% 11", mark)
		outputs := ""
		for range 1 + d.IntN(4)/3 {
			to := ""
			if (rare == "self" || rare == "sender") && d.oneIn(2) {
				to = ", to: " + rare
			}
			outputs += fmt.Sprintf("{output: %s, with: {hops: %s - 1}%s}, ", d.of(randomSignals...), hops, to)
		}
		switch {
		case rare == "timer" && d.oneIn(2):
			outputs += d.of("set: Soon", "set: Late", "{set: Soon, after: 0s}", "reset: Soon")
		case rare == "create" && d.oneIn(2):
			outputs += "create: Child"
		case rare == "stop" && d.oneIn(2):
			outputs += "stop"
		case rare == "host":
			outputs += "{decision: Ticket, answers: {true: [], false: [assign: digest = (digest + 5) % 11]}}"
		case d.oneIn(8):
			outputs += "{decision: Coin, value: any, answers: {heads: [], tails: [assign: digest = (digest + 5) % 11]}}"
		}
		return fmt.Sprintf("[%s, {decision: Hops, value: %s > 0, answers: {yes: [%s], no: []}}, join: Tell]", text, hops, outputs)
	}
	text := fmt.Sprintf("---\nsdl: 1\nprocess: P%d\nparams: {hops: int}\nvariables: {digest: int, fired: int}\ntimers: {Soon: 1s, Late: 2s}\n", n)
	text += "start: " + body(0, "hops") + "\nstates:\n"
	for _, state := range []string{"Even", "Odd"} {
		text += "  - state: " + state + "\n"
		signals := randomSignals
		if rare == "save" && state == "Odd" {
			text, signals = text+"    save: [A]\n", signals[1:]
		}
		text += "    transitions:\n"
		for k, signal := range signals {
			text += fmt.Sprintf("      - {input: %s, priority: %t, do: %s}\n", signal, rare == "priority" && k == 2, body(k+1, "in.hops"))
		}
		if trigger := map[string]string{
			"timer": "input: [Soon, Late]", "when": "when: fired == 0 && digest > 0", "none": "input: none, provided: fired == 0",
		}[rare]; trigger != "" {
			text += fmt.Sprintf("      - {%s, do: [assign: fired += 1, %s}\n", trigger, body(4, "2 - fired")[1:])
		}
	}
	text += "connectors:\n  - connector: Tell\n    do:\n      - decision: Digest\n        value: digest\n        answers:\n"
	for value := range 10 {
		text += fmt.Sprintf("          %d: [nextstate: %s]\n", value, []string{"Even", "Odd"}[value%2])
	}
	return text + "          else: [nextstate: Even]\n"
}

const randomCommon = `sdl: 1
signals: [{signal: A, params: {hops: int}}, {signal: B, params: {hops: int}}, {signal: C, params: {hops: int}}, Wrong]
process: Child
variables: {hops: int}
start: [nextstate: Young]
states:
  - {state: Young, transitions: [{input: C, do: [assign: hops = in.hops, {output: A, with: {hops: 0}}, nextstate: Old]}]}
  - state: Old
---
sdl: 1
process: Watcher
params: {bad: int}
variables: {digest: int}
start: [nextstate: Watching]
states:
  - state: Watching
    transitions:
      - input: [A, B, C]
        do:
          - assign: digest = (digest * 3 + in.hops + 1) % 17
          - {decision: Bad, value: digest == bad, answers: {yes: [output: Wrong], no: []}}
          - nextstate: "-"
`

// randomHosts gives Go for the processes that share a host.
func randomHosts() string {
	var methods, bindings string
	for n, rare := range rarities {
		if rare == "host" {
			methods += fmt.Sprintf("type host%d struct{ *tickets }\nfunc (h host%[1]d) Ticket(*P%[1]dData) bool { h.odd = !h.odd; return h.odd }\n", n)
			bindings += fmt.Sprintf("BindP%d(host%[1]d{shared}), ", n)
		}
	}
	return `package random
import "example.com/sdlgen/runtime"
type tickets struct{ odd bool }
func (t *tickets) StoreFields(f *runtime.Fields) { runtime.Field(f, "odd", &t.odd) }
func Setup(s *runtime.System) error { shared := new(tickets); s.Bind(` + bindings + `); return nil }
` + methods
}

func (d dice) system(n int) (model, searches string) {
	sets := []string{"S0", "S1", "S2", "S3"}[:3+d.IntN(2)]
	model = fmt.Sprintf("---\nsdl: 1\nsystem: Net%d\ninstances:\n", n)
	channels := fmt.Sprintf("channels:\n  - {channel: In, from: env, to: [%s], signals: [A, B, C]}\n", strings.Join(sets, ", "))
	creates, toChildren := false, ""
	for k, set := range sets {
		process := d.IntN(len(rarities))
		creates = creates || rarities[process] == "create"
		model += fmt.Sprintf("  - {process: P%d, as: %s, initial: %s, with: {hops: %s}}\n",
			process, set, d.of("1", "1", "1", "1", "2"), d.of("0", "1", "2", "2"))
		// Most signals go one way, since nothing is independent where all can reach all.
		onward := append(slices.Clone(sets[k+1:]), "env")
		next := d.of(onward...)
		if k == 0 {
			next = d.of(sets[1:]...)
		}
		if d.oneIn(2) {
			toChildren += fmt.Sprintf("  - {channel: To children, from: %s, to: Child, signals: [C]}\n", set)
		}
		carried := map[string][]string{}
		for _, signal := range randomSignals {
			to := next
			if d.oneIn(8) {
				to = d.of(sets...)
			}
			if to == set || k == 0 && signal == "A" {
				to = next
			}
			carried[to] = append(carried[to], signal)
		}
		for _, to := range slices.Sorted(maps.Keys(carried)) {
			channels += fmt.Sprintf("  - {channel: From %s, from: %s, to: %s, signals: [%s]}\n", set, set, to, strings.Join(carried[to], ", "))
		}
	}
	if creates {
		model += "  - {process: Child, initial: 0}\n"
		// The first channel that has a receiver takes a signal, so children get it if there are any.
		channels = strings.Replace(channels, "\n", "\n"+toChildren, 1)
		channels += fmt.Sprintf("  - {channel: Born, from: Child, to: %s, signals: [A]}\n", d.of(sets...))
	}
	head := fmt.Sprintf("system: Net%d\nsetup: Setup\nlimits: {states: 4000}\nenvironment:\n", n)
	for range d.IntN(5) / 2 {
		head += fmt.Sprintf("  - {send: %s, to: %s, with: {hops: %d}}\n", d.of(randomSignals...), d.of(sets...), 1+d.IntN(3))
	}
	if d.oneIn(2) {
		head += fmt.Sprintf("channels: {channel: From S0, %s}\n", d.of("lose: 1", "repeat: 1", "reorder: 1", "delay: true"))
	}
	const lenient = "allow: {discard: '*', lost: '*', left: '*'}\n"
	for k, rules := range []string{
		lenient,
		"",
		lenient + fmt.Sprintf("always: %s.digest != %d || S2.digest <= %d\n", d.of(sets[:2]...), d.IntN(3)/2, d.IntN(3)),
		lenient + fmt.Sprintf("rest: {variables: {digest: '!= %d'}, of: %s}\n", d.IntN(11), d.of(sets...)),
		lenient + fmt.Sprintf("followed: {after: {seen: %s, from: S0}, comes: [{entered: Odd, of: S2}, {entered: Even, of: S2}]}\n", d.of(randomSignals...)),
		lenient + fmt.Sprintf("observers: {process: Watcher, with: {bad: %d}, watch: [{seen: [A, B, C], from: S1}, {seen: [A, B, C], from: S2}]}\n", d.IntN(34)),
	} {
		searches += fmt.Sprintf("---\nverify: Net%d, rule %d\n%s%s", n, k, head, rules)
	}
	return model + channels, searches
}

func TestReductionFindsWhatTheFullSearchFinds(t *testing.T) {
	d := dice{rand.New(rand.NewPCG(*reductionSeed, 0))}
	models, searches := randomCommon, ""
	for n := range rarities {
		models += d.process(n)
	}
	for n := range *reductionSystems {
		model, search := d.system(n)
		models, searches = models+model, searches+search
	}
	dir := newModule(t, map[string]string{"random.sdl.yaml": models, "random.verify.yaml": searches, "host.go": randomHosts()})
	p, err := project.Open([]string{dir}, project.Models|project.Searches)
	if err != nil || p.Findings.HasErrors() {
		t.Fatal(p.Findings, err)
	}
	results := func(request outcome.Request) []outcome.Result {
		all, err := Run(t.Context(), p, Options{Request: request})
		if err != nil {
			t.Fatal(err)
		}
		return all
	}
	var smaller, failed int
	reduced, afresh := results(outcome.Request{Workers: 2}), results(outcome.Request{Afresh: true, Workers: 1})
	for n, full := range results(outcome.Request{Full: true, Afresh: true, Workers: 1}) {
		some := reduced[n]
		if some.Search.Time, afresh[n].Search.Time = 0, 0; !reflect.DeepEqual(some, afresh[n]) {
			t.Errorf("%s: with transitions remembered\n%s\nand without\n%s", some.Name, some.Report(0, 0), afresh[n].Report(0, 0))
		}
		switch {
		case !full.Passed && full.Search.Trace == "":
			if !strings.Contains(full.Failure, "the limit of 4000 states") {
				t.Errorf("%s: %s", full.Name, full.Failure)
			}
		case some.Failure != full.Failure || some.Search.Rests != full.Search.Rests || some.Search.Trace != full.Search.Trace || !reflect.DeepEqual(some.Ran, full.Ran):
			t.Errorf("%s: the full search ran %v and says\n%s\nbut the reduced one ran %v and says\n%s", full.Name, full.Ran, full.Report(0, 0), some.Ran, some.Report(0, 0))
		case !full.Passed:
			failed++
		case some.Search.States < full.Search.States:
			smaller++
		}
	}
	if t.Logf("of %d searches, %d fail alike and %d pass in fewer states", len(reduced), failed, smaller); min(failed, smaller) < len(reduced)/10 {
		t.Error("that tests little")
	}
}
