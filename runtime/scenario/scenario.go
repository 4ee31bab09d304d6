// Package scenario runs *.scenario.yaml files against generated code, the same
// under go test ([Test]) and under sdlgen run ([Main]).
package scenario

import (
	"errors"
	"fmt"
	"io"
	"os"

	"example.com/sdlgen/internal/outcome"
	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/internal/play"
	"example.com/sdlgen/runtime/internal/verify"
)

// SetupFunc is a Go function that scenarios can name with their setup key.
type SetupFunc = play.SetupFunc

// Captioned is a signal that words its own place in a chart, such as a frame of
// bits that is better shown as the message it carries.
type Captioned interface {
	Caption() (name, detail string)
}

// Carrier is a signal that holds another, as a frame of bits holds a PDU. The steps
// seen and never find the inner signal on its way from the carrier's sender to
// its receiver, and to the address that Carried gives, unless that is Null.
type Carrier interface {
	Carried() (signal runtime.Signal, to runtime.PId)
}

var (
	_ play.Captioned = Captioned(nil)
	_ play.Carrier   = Carrier(nil)
)

// Setup names a function of one of the forms
//
//	func(system *runtime.System) error
//	func(system *runtime.System, config C) error
//
// where C is filled from the scenario's config. It binds hosts and, unless the
// scenario names a process or a system, makes the instances.
func Setup[F any](name string, function F) SetupFunc {
	return play.Setup(name, function)
}

// Suite is some scenario files and the package that they run.
type Suite struct {
	Package *runtime.Package
	Setups  []SetupFunc
	Files   []string
	// Dir, if it is set, keeps to the scenarios whose package is in that folder.
	// One file may hold scenarios of several packages.
	Dir string
	// Restarts has each system stored after every turn, and restored in a new one with new hosts.
	Restarts bool
}

// Main is the program that sdlgen run builds. It writes each result as a line of
// JSON to the file that its first argument names, or else to standard output.
// The form of those lines is private to sdlgen.
func Main(suites ...Suite) {
	var err error
	out := os.Stdout
	if len(os.Args) > 1 {
		out, err = os.OpenFile(os.Args[1], os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o666)
	}
	if err == nil {
		err = errors.Join(writeResults(out, suites), out.Close())
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "writing the results of the scenarios:", err)
		os.Exit(1)
	}
}

func writeResults(w io.Writer, suites []Suite) error {
	for _, suite := range suites {
		for _, file := range suite.Files {
			scenarios, err := play.Checked(scenariofile.Read(file))
			if err != nil {
				unread := outcome.Result{Name: file, File: file, Line: 1, Package: suite.Package.Path, Failure: err.Error()}
				if err := outcome.Write(w, unread); err != nil {
					return err
				}
			}
			for _, s := range scenarios {
				if suite.Dir != "" && !play.SameFolder(suite.Dir, s.Dir) {
					continue
				}
				run := run
				if suite.Restarts && s.Replay == nil {
					run = play.RunWithRestarts
				}
				if err := outcome.Write(w, run(s, suite.Package, suite.Setups)); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

func run(s *scenariofile.Scenario, pkg *runtime.Package, setups []SetupFunc) outcome.Result {
	if s.Replay != nil {
		return verify.Replay(verify.Job{Scenario: s, Package: pkg, Setups: setups})
	}
	return play.Run(s, pkg, setups)
}
