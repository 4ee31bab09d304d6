// Package explore runs the searches of *.verify.yaml files on generated code: it
// tries every order of events, and gives a shortest one that goes wrong. It does
// the same under go test ([Test], [Run]) and under sdlgen verify ([Main]).
package explore

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"os/signal"
	"syscall"
	"testing"

	"example.com/sdlgen/internal/outcome"
	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/internal/play"
	"example.com/sdlgen/runtime/internal/verify"
	"example.com/sdlgen/runtime/scenario"
)

// SetupFunc is a Go function that searches can name.
type SetupFunc = scenario.SetupFunc

// Setup names a setup function, as [scenario.Setup] does, or a condition of one of the forms
//
//	func(system *runtime.System) error
//	func(system *runtime.System) bool
//
// A setup is called once for each worker, and must make new hosts each time. A
// condition is called from several goroutines, and must change nothing.
func Setup[F any](name string, function F) SetupFunc { return scenario.Setup(name, function) }

// Result is the outcome of one search.
type Result struct {
	Name string
	// Passed says that the search came to its end without a finding.
	Passed              bool
	States, Transitions int64
	Depth               int
	// Report is what sdlgen verify prints below the verdict.
	Report string
	// Trace is a scenario that replays the finding, for a file beside the search's; or else empty.
	Trace string
}

// Run runs the searches of a file on pkg. One that is cut short by ctx does not
// pass. The error says what is wrong with the file's form.
func Run(ctx context.Context, file string, pkg *runtime.Package, setups ...SetupFunc) ([]Result, error) {
	searches, err := play.Checked(scenariofile.ReadSearches(file))
	var results []Result
	for _, s := range searches {
		results = append(results, run(ctx, s, pkg, setups))
	}
	return results, err
}

func run(ctx context.Context, s *scenariofile.Scenario, pkg *runtime.Package, setups []SetupFunc) Result {
	done := verify.Run(ctx, verify.Job{Scenario: s, Package: pkg, Setups: setups}, outcome.Request{}, nil)
	return Result{
		Name: done.Name, Passed: done.Passed, Report: done.Report(0, math.MaxInt), Trace: done.Search.Trace,
		States: done.Search.States, Transitions: done.Search.Transitions, Depth: done.Search.Depth,
	}
}

// Test runs each search of pkg in or below the current folder as a subtest of the
// same name. It fails if it finds none.
func Test(t *testing.T, pkg *runtime.Package, setups ...SetupFunc) {
	t.Helper()
	play.Test(t, pkg, scenariofile.SearchSuffix, scenariofile.ReadSearches, func(t *testing.T, s *scenariofile.Scenario) {
		t.Helper()
		if result := run(t.Context(), s, pkg, setups); result.Passed {
			t.Log(result.Report)
		} else {
			t.Errorf("\n%s", result.Report)
		}
	})
}

// Suite is some files of searches and the package that they run.
type Suite = scenario.Suite

// Main is the program that sdlgen verify builds. Its arguments and its output are private to sdlgen.
func Main(suites ...Suite) {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	if err := serve(ctx, os.Args[1:], suites); err != nil {
		fmt.Fprintln(os.Stderr, "running the searches:", err)
		os.Exit(1)
	}
}

func serve(ctx context.Context, args []string, suites []Suite) (err error) {
	var request outcome.Request
	if len(args) != 2 || json.Unmarshal([]byte(args[1]), &request) != nil {
		return errors.New("this program is for sdlgen verify to start")
	}
	out, err := os.OpenFile(args[0], os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o666)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, out.Close()) }()
	for _, suite := range suites {
		for _, file := range suite.Files {
			if err := serveFile(ctx, out, file, suite, request); err != nil {
				return err
			}
		}
	}
	return nil
}

func serveFile(ctx context.Context, out io.Writer, file string, suite Suite, request outcome.Request) error {
	searches, err := play.Checked(scenariofile.ReadSearches(file))
	for _, s := range searches {
		if err == nil && s.NameHas(request.Only) && (suite.Dir == "" || play.SameFolder(suite.Dir, s.Dir)) {
			err = outcome.Write(out, verify.Run(ctx, verify.Job{Scenario: s, Package: suite.Package, Setups: suite.Setups}, request, os.Stderr))
		}
	}
	return err
}
