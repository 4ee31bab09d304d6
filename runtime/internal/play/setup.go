package play

import (
	"cmp"
	"errors"
	"reflect"
	"slices"
	"strings"

	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/internal/yamlfile"
	"example.com/sdlgen/runtime"
)

// SetupFunc is a Go function under the name by which a file calls it.
type SetupFunc struct {
	name     string
	function reflect.Value
}

// Setup names a function.
func Setup[F any](name string, function F) SetupFunc {
	return SetupFunc{name, reflect.ValueOf(function)}
}

// SetUp calls a setup function of pkg on a system that no scenario plays. The config may be nil.
func SetUp(system *runtime.System, pkg *runtime.Package, setup SetupFunc, config *yamlfile.Node) error {
	r := newRun(&scenariofile.Scenario{Setup: name{Text: setup.name}, Config: config}, pkg)
	r.system = system
	if message := r.attempt(func() { r.setUp([]SetupFunc{setup}) }); message != "" {
		return errors.New(strings.TrimPrefix(message, position{}.String()+": "))
	}
	return nil
}

func (r *run) setUp(setups []SetupFunc) {
	wanted := r.scenario.Setup
	found := slices.IndexFunc(setups, func(setup SetupFunc) bool { return wanted.Text == setup.name })
	if found < 0 {
		failAt(wanted.Pos, "the test offers no setup %s; pass scenario.Setup(%[1]q, %[1]s) to scenario.Test", wanted.Text)
	}
	function := setups[found].function
	if !isSetup(function) {
		failAt(wanted.Pos, "%s must be a func(*runtime.System) error or a func(*runtime.System, Config) error", wanted.Text)
	}
	arguments := []reflect.Value{reflect.ValueOf(r.system)}
	if function.Type().NumIn() == 2 {
		config := reflect.New(function.Type().In(1)).Elem()
		filler{run: r, config: true}.value(cmp.Or(r.scenario.Config, &yamlfile.Node{}), config, "config")
		arguments = append(arguments, config)
	} else if !r.scenario.Config.IsNull() {
		failAt(r.scenario.Config.Pos, "%s takes no config", wanted.Text)
	}
	if results := function.Call(arguments); len(results) > 0 && !results[0].IsNil() {
		failAt(wanted.Pos, "%s failed: %v", wanted.Text, results[0].Interface())
	}
}

func isSetup(function reflect.Value) bool {
	if function.Kind() != reflect.Func || function.IsNil() {
		return false
	}
	kind := function.Type()
	return (kind.NumIn() == 1 || kind.NumIn() == 2) && kind.In(0) == reflect.TypeFor[*runtime.System]() && !kind.IsVariadic() &&
		(kind.NumOut() == 0 || kind.NumOut() == 1 && kind.Out(0) == reflect.TypeFor[error]())
}
