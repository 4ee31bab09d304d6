// Package drive plays a script on an imported model, as the C or Rust driver of an OpenGEODE test does.
// It is copied beside the cases, and so uses only the runtime.
package drive

import (
	"encoding/json"
	"fmt"
	"math"
	"reflect"
	"strings"
	"time"

	"example.com/sdlgen/runtime"
)

// Script says what a case's driver does.
type Script struct {
	Refused bool     // the case is wrong on purpose
	Before  string   // printed before the start
	Steps   []Step   // after the start
	After   string   // printed last
	Without []string // lines of the expected output that tell of OpenGEODE's own runtime
	// Prints has a line for an output, a timer that is set or an external procedure, by its name in lower case.
	// %v stands for the last parameter, or for its length if it is octets, or for the timer's milliseconds.
	Prints map[string]string
}

// Step sends a signal, whose one parameter is With, or lets time pass.
type Step struct {
	Send string
	With json.RawMessage `json:",omitempty"`
	Wait int             // milliseconds
}

// Run is a script being played.
type Run struct {
	script Script
	text   strings.Builder
}

func (r *Run) print(name string, value any) {
	if format, ok := r.script.Prints[strings.ToLower(name)]; ok {
		if octets, ok := value.(runtime.Bytes); ok {
			value = len(octets)
		}
		r.text.WriteString(strings.ReplaceAll(format, "%v", fmt.Sprint(value)) + "\n")
	}
}

// Call stands in for each method of a host. The results are pointers.
func (r *Run) Call(method string, args []any, results ...any) {
	switch method {
	case "Write":
		fmt.Fprint(&r.text, args[0])
	case "Writeln":
		fmt.Fprintln(&r.text, args[0])
	case "Pow":
		base, exponent := reflect.ValueOf(args[0]).Int(), reflect.ValueOf(args[1]).Int()
		reflect.ValueOf(results[0]).Elem().SetInt(int64(math.Pow(float64(base), float64(exponent))))
	case "Assert", "Fail":
		if args[0] != true {
			panic(fmt.Sprintf("the model's own check fails: %s", args[len(args)-1]))
		}
		r.print(method, args[1])
	}
}

func (r *Run) see(e runtime.Event) {
	switch {
	case e.Kind == runtime.EventTimerSet:
		r.print(e.Signal.SignalType().Name, e.After.Milliseconds())
	case e.Kind == runtime.EventSent && e.Leaves:
		var last any
		if params := reflect.ValueOf(e.Signal).Elem(); params.NumField() > 0 {
			last = params.Field(params.NumField() - 1).Interface()
		}
		r.print(e.Signal.SignalType().Name, last)
	}
}

// Play gives what the model and its driver print, and last the error that ended the run.
func Play(pkg *runtime.Package, bind func(*Run) []runtime.Binding, script string) string {
	r := new(Run)
	err := json.Unmarshal([]byte(script), &r.script)
	if err == nil {
		err = r.play(pkg, bind(r))
	}
	if err != nil {
		fmt.Fprintln(&r.text, "error:", err)
	}
	return r.text.String()
}

func (r *Run) play(pkg *runtime.Package, hosts []runtime.Binding) error {
	system := runtime.NewSystem(runtime.Options{Trace: r.see, StepBudget: 100_000})
	system.Bind(hosts...)
	r.text.WriteString(r.script.Before)
	// OpenGEODE's drivers have one instance, of the one process.
	instance := system.Spawn(pkg.Processes[0])
	err := system.Run()
	for _, step := range r.script.Steps {
		if err == nil && step.Send != "" {
			err = send(system, pkg, instance, step)
		}
		if err == nil {
			err = system.Advance(time.Duration(step.Wait) * time.Millisecond)
		}
	}
	r.text.WriteString(r.script.After)
	return err
}

func send(system *runtime.System, pkg *runtime.Package, to *runtime.Instance, step Step) error {
	for _, kind := range pkg.Signals {
		if !strings.EqualFold(kind.Name, step.Send) {
			continue
		}
		signal := kind.New()
		if step.With != nil {
			if err := json.Unmarshal(step.With, reflect.ValueOf(signal).Elem().Field(0).Addr().Interface()); err != nil {
				return err
			}
		}
		return system.Send(to.PId(), signal)
	}
	return fmt.Errorf("the model has no signal %q", step.Send)
}
