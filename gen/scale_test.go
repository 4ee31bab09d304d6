package gen_test

import (
	"fmt"
	"runtime/debug"
	"strings"
	"testing"
	"time"

	"example.com/sdlgen/gen"
	"example.com/sdlgen/sdl"
)

// ringModel has ten inputs in each state. Every transition has a decision, an assignment, an output and two terminators.
func ringModel(transitions int) map[string]string {
	const inputs = 10
	var text strings.Builder
	text.WriteString("sdl: 1\nsignals:\n  - {signal: Done, params: {count: int}}\n")
	for i := range inputs {
		fmt.Fprintf(&text, "  - {signal: Signal %d, params: {n: int}}\n", i)
	}
	text.WriteString("process: Ring\nref: DOC figure 1\nvariables: {count: int}\nstart:\n  - nextstate: State 0\nstates:\n")
	states := transitions / inputs
	for state := range states {
		fmt.Fprintf(&text, "  - state: State %d\n    transitions:\n", state)
		for i := range inputs {
			fmt.Fprintf(&text, `      - input: Signal %d
        do:
          - decision: Enough?
            value: in.n > count
            answers:
              true:
                - assign: count = count + 1
              false:
                - nextstate: "-"
          - output: Done
            with: {count: count}
          - nextstate: State %d
`, i, (state+i+1)%states)
		}
	}
	return map[string]string{"ring/ring.sdl.yaml": text.String()}
}

// chainModel has a state, and a host method, for every transition.
func chainModel(transitions int) map[string]string {
	var text strings.Builder
	text.WriteString("sdl: 1\nsignals: [Go]\nprocess: Ring\nstart:\n  - nextstate: State 0\nstates:\n")
	for i := range transitions {
		fmt.Fprintf(&text, `  - state: State %d
    transitions:
      - input: Go
        do:
          - task: Work %[1]d
          - nextstate: State %d
`, i, (i+1)%transitions)
	}
	return map[string]string{"ring/ring.sdl.yaml": text.String()}
}

// BenchmarkScale loads, checks and generates 1,000 and 10,000 transitions, and reports how many times as long the second takes.
func BenchmarkScale(b *testing.B) {
	b.Run("decisions", func(b *testing.B) { compareSizes(b, ringModel(1_000), ringModel(10_000)) })
	b.Run("states", func(b *testing.B) { compareSizes(b, chainModel(1_000), chainModel(10_000)) })
}

func compareSizes(b *testing.B, small, large map[string]string) {
	generate := func(files map[string]string) time.Duration {
		debug.FreeOSMemory() // each starts with no memory, as the command does; else the small one reuses the pages of the large
		start := time.Now()
		pkg, findings := sdl.LoadSource("ring", files)
		if len(findings) > 0 {
			b.Fatal(findings)
		}
		if _, err := gen.Go(pkg); err != nil {
			b.Fatal(err)
		}
		return time.Since(start)
	}
	var smallTime, largeTime time.Duration
	for b.Loop() {
		smallTime += generate(small)
		largeTime += generate(large)
	}
	b.ReportMetric(smallTime.Seconds()/float64(b.N), "s/1000")
	b.ReportMetric(largeTime.Seconds()/float64(b.N), "s/10000")
	b.ReportMetric(float64(largeTime)/float64(smallTime), "ratio")
}
