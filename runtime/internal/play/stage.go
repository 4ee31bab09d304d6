package play

import (
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"example.com/sdlgen/internal/outcome"
	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/internal/yamlfile"
	"example.com/sdlgen/runtime"
)

// Stage is a scenario's system in the hands of a search, which takes the turns
// itself. Its methods throw what is wrong, and must be called within Try.
type Stage struct {
	run     *run
	sets    []*runtime.Set
	lasting []*runtime.Instance // all that there were when the search began
	parties map[string]*Party
}

// NewStage gives one that is yet to be opened.
func NewStage(s *scenariofile.Scenario, pkg *runtime.Package) *Stage {
	return &Stage{run: newRun(s, pkg), parties: map[string]*Party{}}
}

// Try gives what do throws, or nil.
func (s *Stage) Try(do func()) error {
	if message := s.run.attempt(do); message != "" {
		return errors.New(message)
	}
	return nil
}

// Fail throws a message about a place in the file.
func Fail(pos scenariofile.Position, format string, args ...any) { failAt(pos, format, args...) }

// Options gives those of a scenario's system.
func (s *Stage) Options() runtime.Options { return s.run.options() }

// Open makes the system and its instances, and runs nothing.
func (s *Stage) Open(setups []SetupFunc, options runtime.Options) { s.run.open(setups, options) }

// System gives the system, once the stage is open.
func (s *Stage) System() *runtime.System { return s.run.system }

// Packages gives the scenario's package and all that it uses.
func (s *Stage) Packages() []*runtime.Package { return s.run.catalog }

// AddObserver makes an instance that charts and steps pass over, unless they name it.
func (s *Stage) AddObserver(observer scenariofile.Observer) *runtime.Instance {
	r := s.run
	instance := r.spawn(observer.Process, observer.With)
	r.observers = append(r.observers, instance)
	r.story.start = slices.DeleteFunc(r.story.start, func(m moment) bool { return m.Instance == instance })
	return instance
}

func (r *run) isObservers(e runtime.Event) bool {
	return slices.ContainsFunc(r.observers, func(i *runtime.Instance) bool { return e.Instance == i || e.Signal != nil && e.To == i.PId() })
}

// TakeSteps plays the scenario's steps.
func (s *Stage) TakeSteps() { s.run.takeSteps() }

// Take plays one more step.
func (s *Stage) Take(step scenariofile.Step) { s.run.take(step) }

// Begin marks where the search starts.
func (s *Stage) Begin() {
	s.run.stopMonitor()
	s.lasting, s.sets = slices.Clone(s.run.parties.instances), nil
	clear(s.parties)
	s.Sets()
}

// StopRecording gives up the chart, and all else that costs time at each event.
func (s *Stage) StopRecording() { s.run.stopWatching() }

// NextMove forgets what has happened so far, as a send does.
func (s *Stage) NextMove() { s.run.window = window{} }

// Caption writes a line across the chart.
func (s *Stage) Caption(text string) { s.run.story.caption(text, s.run.system.Now()) }

// Result ends the run. The failure may be nil.
func (s *Stage) Result(failure error) outcome.Result {
	if failure == nil {
		return s.run.result("")
	}
	return s.run.result(failure.Error())
}

// Answers gives the answers that are left, by scenariofile.QuestionKey.
func (s *Stage) Answers() map[string][]scenariofile.Name { return s.run.answers }

// Signals gives the signals and timers that a name may mean.
func (s *Stage) Signals(wanted scenariofile.Name) []*runtime.SignalType {
	return s.run.catalog.signals(wanted)
}

// Function finds a condition among the functions of a test.
func Function(wanted scenariofile.Name, setups []SetupFunc) func(*runtime.System) error {
	at := slices.IndexFunc(setups, func(setup SetupFunc) bool { return wanted.Text == setup.name })
	if at < 0 {
		failAt(wanted.Pos, "the test offers no condition %s; pass Setup(%[1]q, %[1]s) to Test", wanted.Text)
	}
	if function := setups[at].function; function.Kind() == reflect.Func && !function.IsNil() {
		switch holds := function.Interface().(type) {
		case func(*runtime.System) error:
			return holds
		case func(*runtime.System) bool:
			return func(system *runtime.System) error {
				if holds(system) {
					return nil
				}
				return errors.New("it is false")
			}
		}
	}
	failAt(wanted.Pos, "%s must be a func(*runtime.System) error or a func(*runtime.System) bool", wanted.Text)
	return nil
}

// withLiveParties runs do with the instances that a state of a search holds,
// whether the system came to it by running or by loading it.
func (s *Stage) withLiveParties(do func()) {
	p := &s.run.parties
	instances, byPId := p.instances, p.byPId
	defer func() { p.instances, p.byPId = instances, byPId }()
	clear(p.names) // loading a state may make an instance stand for another
	p.instances, p.byPId = nil, map[runtime.PId]*runtime.Instance{}
	for _, i := range s.lasting {
		p.add(i)
	}
	for i := range s.run.system.Instances() {
		if p.byPId[i.PId()] != i {
			p.add(i)
		}
	}
	do()
}

// LookInside takes steps that assert a state, variables or a number of instances.
func (s *Stage) LookInside(steps []scenariofile.Step) {
	s.withLiveParties(func() {
		for _, step := range steps {
			if s.run.at = step.Pos; step.Kind == scenariofile.Variables {
				if i := s.run.subjects(step, "variables")[0]; i.Stopped() {
					failAt(step.Pos, "%s has stopped, and so has no variables", i.Name())
				}
			}
			if step.Kind != scenariofile.State || !step.Subject.Is("stopped") || step.Of.Text == "" || s.run.named(step.Of) != nil {
				s.run.take(step)
			}
		}
	})
}

// Data gives the struct of an instance's parameters and variables.
func (s *Stage) Data(instance *runtime.Instance) reflect.Value { return dataOf(instance) }

// DataType gives the type of what Data gives.
func DataType(process *runtime.ProcessType) reflect.Type {
	if method, ok := reflect.TypeOf(process.New()).MethodByName("Data"); ok {
		return method.Type.Out(0).Elem()
	}
	return reflect.TypeFor[struct{}]()
}

// Field finds a field of a struct as a step does, or says why there is none.
func Field(kind reflect.Type, owner, wanted string) (field reflect.StructField, problem string) {
	fields := fieldsOf(kind)
	var known []string
	for _, f := range fields {
		known = append(known, f.name)
	}
	at, problem := scenariofile.FindField(owner, wanted, known)
	if at < 0 {
		return field, problem
	}
	return reflect.StructField{Type: kind.FieldByIndex(fields[at].index).Type, Index: fields[at].index}, ""
}

// IsOptional reports whether a type is a runtime.Optional.
func IsOptional(kind reflect.Type) bool { return isOptional(kind) }

// IsMap reports whether a type is a model's map, which Go holds as a list of entries.
func IsMap(kind reflect.Type) bool { return isMap(kind) }

// Write puts a value as text.
func (s *Stage) Write(value reflect.Value) string { return s.run.writer().value(value) }

// WriteSignal puts a signal and its parameters as text.
func (s *Stage) WriteSignal(signal runtime.Signal) string { return s.run.writer().signal(signal) }

// NameOf gives the name of an instance or an address.
func (s *Stage) NameOf(pid runtime.PId) string { return s.run.parties.nameOf(pid) }

// Listing gives, as YAML, the steps that list what has happened since the last
// send, wait or move, and takes that as listed.
func (s *Stage) Listing() (steps []string) {
	r := s.run
	for _, h := range r.window.pending {
		if h.kind == scenariofile.Error {
			steps = append(steps, "{error: "+scenariofile.Scalar(h.err.Error())+"}")
			continue
		}
		e := h.event
		text := fmt.Sprintf("{%s: %s", h.kind, scenariofile.Scalar(e.Signal.SignalType().Name))
		switch {
		case h.kind == scenariofile.Expect && r.main == nil:
			text += ", from: " + scenariofile.Scalar(e.Instance.Name())
		case h.kind == scenariofile.Discard && r.main == nil:
			text += ", of: " + scenariofile.Scalar(e.Instance.Name())
		}
		if _, addressed := e.To.Address(); addressed {
			text += ", to: " + scenariofile.Scalar(r.parties.nameOf(e.To))
		}
		if with := r.readableFields(reflect.ValueOf(e.Signal).Elem()); with != "" {
			text += ", with: {" + with + "}"
		}
		steps = append(steps, text+"}")
	}
	r.window.pending, r.window.channels = nil, 0
	return steps
}

// readableFields writes those fields of a struct whose text reads back as the same value.
func (r *run) readableFields(value reflect.Value) string {
	var pairs []string
	for _, f := range fieldsOf(value.Type()) {
		inner := value.FieldByIndex(f.index)
		text := r.writer().value(inner)
		spellings := []string{text, strconv.Quote(text)}
		if inner.Kind() == reflect.Struct && !isOptional(inner.Type()) {
			spellings = append(spellings, "{"+r.readableFields(inner)+"}")
		}
		for _, spelling := range spellings {
			pair := scenariofile.Scalar(f.name) + ": " + spelling
			file := yamlfile.Parse("", []byte("{"+pair+"}"))
			same := false
			if len(file.Problems) == 0 && len(file.Docs) == 1 {
				r.attempt(func() { same = r.compareFields(file.Docs[0], value, "") == "" })
			}
			if same {
				pairs = append(pairs, pair)
				break
			}
		}
	}
	return strings.Join(pairs, ", ")
}
