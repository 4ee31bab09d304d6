//go:build linux

package peer

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"syscall"
	"testing"
	"time"

	"example.com/sdlgen/internal/outcome"
	"example.com/sdlgen/runtime/explore"
)

// The test binary stands in for the program that sdlgen verify builds, so that it has a process to itself.
func TestMain(m *testing.M) {
	if file := os.Getenv("PEER_SEARCH"); file != "" {
		explore.Main(explore.Suite{Package: Package, Files: []string{file}})
		return
	}
	os.Exit(m.Run())
}

// model is one search, for either tool.
type model struct {
	name           string
	size, fault    int
	reduced        bool
	depth, slotLog int // Spin has to be told how deep it may go, and how large a table to make
}

func (m model) String() string {
	return fmt.Sprintf("%s-%d%s", m.name, m.size, map[bool]string{true: "-reduced"}[m.reduced])
}

// search says in YAML what the C preprocessor says to Spin.
func (m model) search() (text string) {
	switch m.name {
	case "counters":
		text = "system: Counters\n"
		if m.fault > 0 {
			text += "always: count(Counter, n == 5) < 3\n"
		}
		text += "steps:\n"
		for n := range 3 {
			text += fmt.Sprintf("  - {send: Count, to: 'Counter#%d', with: {modulus: %d}}\n", n+1, m.size)
		}
	case "window":
		text = "system: Window\nalways: Receiver.state != Misled\nsteps:\n"
		for _, party := range []string{"Sender", "Receiver"} {
			text += fmt.Sprintf("  - {send: Open, to: %s, with: {window: %d, modulus: %d}}\n", party, m.size, m.size+1-m.fault)
		}
	case "ring":
		text = "system: Ring\nrest: [{state: Leader, of: A}, {state: Follower, of: F}]\nsteps:\n"
		for n := range m.size {
			id := m.size - n
			if m.fault > 0 && n == 5 {
				id = m.size
			}
			text += fmt.Sprintf("  - {send: Join, to: %c, with: {id: %d}}\n", 'A'+n, id)
		}
	}
	return text
}

// measure is what a search came to, and what it cost.
type measure struct {
	passed    bool
	states    int64
	wall, cpu time.Duration
	bytes     int64
}

func execute(t testing.TB, dir string, command *exec.Cmd) (measure, []byte) {
	t.Helper()
	command.Dir = dir
	started := time.Now()
	out, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%v: %v\n%s", command, err, out)
	}
	state := command.ProcessState
	return measure{wall: time.Since(started), cpu: state.UserTime() + state.SystemTime(), bytes: int64(state.SysUsage().(*syscall.Rusage).Maxrss) << 10}, out
}

func (m model) withSdlgen(t testing.TB) measure {
	t.Helper()
	dir := t.TempDir()
	here, _ := os.Getwd()
	file, results := filepath.Join(dir, "peer.verify.yaml"), filepath.Join(dir, "results")
	home, _ := filepath.Rel(dir, here)
	if err := os.WriteFile(file, fmt.Appendf(nil, "verify: %s\npackage: %q\n%s", m, home, m.search()), 0o666); err != nil {
		t.Fatal(err)
	}
	request, _ := json.Marshal(outcome.Request{Full: !m.reduced})
	self, _ := os.Executable()
	command := exec.Command(self, results, string(request))
	command.Env = append(os.Environ(), "PEER_SEARCH="+file)
	cost, _ := execute(t, dir, command)
	var result outcome.Result
	if text, err := os.ReadFile(results); err != nil || json.Unmarshal(text, &result) != nil || !result.Passed && result.Search.Trace == "" {
		t.Fatal(err, result.Failure)
	}
	cost.passed, cost.states = result.Passed, result.Search.States
	return cost
}

var spinCounts = regexp.MustCompile(`(?s)errors: (\d+)\s+(\S+) states, stored`)

func (m model) withSpin(t testing.TB, optimize string) measure {
	t.Helper()
	for _, tool := range []string{"spin", "gcc"} {
		if _, err := exec.LookPath(tool); err != nil {
			t.Skip(err)
		}
	}
	dir := t.TempDir()
	source, _ := filepath.Abs("testdata/" + m.name + ".pml")
	reduction := map[bool]string{true: "-DREDUCED", false: "-DNOREDUCE"}[m.reduced]
	execute(t, dir, exec.Command("spin", "-a", reduction, fmt.Sprint("-DSIZE=", m.size), fmt.Sprint("-DFAULT=", m.fault), source))
	execute(t, dir, exec.Command("gcc", optimize, "-DSAFETY", reduction, "-o", "pan", "pan.c"))
	cost, out := execute(t, dir, exec.Command("./pan", "-n", "-b", fmt.Sprint("-m", m.depth), fmt.Sprint("-w", m.slotLog)))
	counts := spinCounts.FindSubmatch(out)
	if counts == nil || regexp.MustCompile(`depth limit|too small`).Match(out) {
		t.Fatalf("%s", out)
	}
	states, _ := strconv.ParseFloat(string(counts[2]), 64)
	cost.passed, cost.states = string(counts[1]) == "0", int64(states)
	return cost
}

func TestSpinGivesTheSameVerdicts(t *testing.T) {
	for _, m := range []model{{name: "counters", size: 12}, {name: "window", size: 3}, {name: "ring", size: 10, reduced: true}} {
		for m.fault = range 2 {
			m.depth, m.slotLog = 10_000, 18
			ours, theirs := m.withSdlgen(t), m.withSpin(t, "-O0")
			if ours.passed != (m.fault == 0) || theirs.passed != ours.passed || ours.passed && !m.reduced && ours.states != theirs.states {
				t.Errorf("%s with fault %d: sdlgen gives %+v, and Spin %+v", m, m.fault, ours, theirs)
			}
		}
	}
}

// BenchmarkSpin runs each model with both tools, and leaves their builds aside. A ratio below 1 is in sdlgen's favour.
func BenchmarkSpin(b *testing.B) {
	for _, m := range []model{
		{name: "counters", size: 128, depth: 2_100_000, slotLog: 22},
		{name: "window", size: 8, depth: 200_000, slotLog: 22},
		{name: "ring", size: 10, depth: 1_000, slotLog: 21},
		{name: "ring", size: 10, depth: 1_000, slotLog: 18, reduced: true},
	} {
		b.Run(m.String(), func(b *testing.B) {
			for b.Loop() {
				ours, theirs := m.withSdlgen(b), m.withSpin(b, "-O2")
				if !ours.passed || !theirs.passed {
					b.Fatalf("sdlgen gives %+v, and Spin %+v", ours, theirs)
				}
				for unit, value := range map[string]float64{
					"ns/op": 0, "states": float64(ours.states), "s": ours.wall.Seconds(), "cpu-s": ours.cpu.Seconds(), "MB": float64(ours.bytes) / 1e6,
					"spin-states": float64(theirs.states), "spin-s": theirs.wall.Seconds(), "spin-cpu-s": theirs.cpu.Seconds(), "spin-MB": float64(theirs.bytes) / 1e6,
					"time-ratio": float64(ours.wall) / float64(theirs.wall), "memory-ratio": float64(ours.bytes) / float64(theirs.bytes),
				} {
					b.ReportMetric(value, unit)
				}
			}
		})
	}
}

// BenchmarkTenTimes searches ten times as many states. Ratios near 10 say that the cost grows in step.
func BenchmarkTenTimes(b *testing.B) {
	for b.Loop() {
		few, many := model{name: "counters", size: 128}.withSdlgen(b), model{name: "counters", size: 276}.withSdlgen(b)
		b.ReportMetric(0, "ns/op")
		b.ReportMetric(many.wall.Seconds(), "s")
		b.ReportMetric(float64(many.bytes)/1e6, "MB")
		b.ReportMetric(float64(many.states)/float64(few.states), "states-ratio")
		b.ReportMetric(float64(many.cpu)/float64(few.cpu), "cpu-ratio")
		b.ReportMetric(float64(many.bytes)/float64(few.bytes), "memory-ratio")
	}
}
