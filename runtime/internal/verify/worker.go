package verify

import (
	"bytes"
	"cmp"
	"fmt"
	"reflect"
	"slices"

	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/internal/play"
	"example.com/sdlgen/runtime/internal/search"
)

// worker is a machine as the search sees it.
type worker struct {
	*machine
	options  []move
	movers   []mover      // of the first options, which are the moves of instances
	recalled []*knownMove // for each option, if they come from the memo
	outlook  outlook
	memo     *memo // may be nil

	image    []byte
	made     int  // moves
	loaded   bool // the system is in the state being expanded
	firstRun map[symbol]witness
	initial  coverage // where the search starts
	reduced  bool     // it has left out a move
	rests    uint64   // the sum of the hashes of the states at rest
	learnt   assumptions
	steps    *[]step // if not nil, takes the step behind each successor
}

type mover struct {
	instance *runtime.Instance
	group    groups
}

// outlook is what the ledger says of a state.
type outlook struct {
	owes    uint8
	fed     groups // to which the environment or a lane has a signal to give
	sending bool   // the environment has one
}

// step is a move and its choices.
type step struct {
	move
	choices []int
}

// witness is an edge of the graph.
type witness struct {
	state search.ID
	step
}

func newWorker(m *machine) *worker {
	return &worker{machine: m, initial: m.coverage.clone(), firstRun: map[symbol]witness{}}
}

// mostWays bounds the ways through one move, which a loop round a choice makes endless.
const mostWays = 100_000

// Expand makes each move, in each of its ways, from the state.
func (w *worker) Expand(state []byte, out *search.Expansion) {
	if err := w.stage.Try(func() { w.expand(state, out) }); err != nil {
		out.Stop(err)
	}
}

func (w *worker) expand(state []byte, out *search.Expansion) {
	w.loaded, w.recalled = false, w.recalled[:0]
	if w.memo == nil || w.steps != nil || !w.recall(state) {
		w.load(state)
		if w.checkAlways() != nil {
			out.Wrong()
			return
		}
		if w.list(); len(w.options) == 0 {
			if w.rests += search.Hash(state); w.checkRest() != nil {
				out.Wrong()
			}
		}
	}
	out.Owes(w.outlook.owes)
	if w.reducer != nil && len(w.options) > 1 {
		w.expandSome(state, out)
		return
	}
	for n := range w.options {
		w.addMove(state, n, out)
	}
}

// list finds the moves of the state that is loaded.
func (w *worker) list() {
	w.options, w.movers, w.recalled = w.moves(w.options[:0]), w.movers[:0], w.recalled[:0]
	if w.outlook.owes = w.ledger.owes; w.reducer == nil && w.memo == nil {
		return
	}
	for _, mv := range w.options {
		if mv.kind == turnMove || mv.kind == spontaneousMove {
			i := w.turns[mv.at].Instance
			w.movers = append(w.movers, mover{i, w.groupOf(i.Set())})
		}
	}
	if w.reducer != nil {
		w.outlook.fed, w.outlook.sending = w.fedFromOutside()
	}
}

// addMove adds the successors of one of the options, and gives all that they touch.
func (w *worker) addMove(state []byte, n int, out *search.Expansion) (all footprint) {
	mv := w.options[n]
	if len(w.recalled) > 0 {
		known := w.recalled[n]
		for k := range known.ways {
			w.image = w.memo.parts.apply(w.image[:0], known.ways[k].edits)
			out.Add(w.image, known.ways[k].edge)
		}
		all = known.touched
	} else {
		all = w.eachWay(state, mv, func(edge search.Edge) {
			if w.steps != nil || len(w.coverage.fresh) > 0 {
				w.note(out.State, mv)
			}
			if w.effects.finding != nil {
				out.AddWrong()
			} else {
				out.Add(w.image, edge)
			}
		})
	}
	if w.reducer != nil && (all.visible || all.fedItself) {
		w.checkAssumptions(n, all, out)
	}
	return all
}

// eachWay makes a move with each combination of choices, and gives all that it touches.
func (w *worker) eachWay(state []byte, mv move, made func(search.Edge)) (all footprint) {
	w.chooser.planned = w.chooser.planned[:0]
	for ways, more := 1, true; more; ways, more = ways+1, w.chooser.advance() {
		edge := w.try(state, mv)
		if ways > mostWays || len(w.chooser.made) == mostChoices {
			play.Fail(w.Pos, "the search did not finish: one transition has more than the limit of %d ways through its choices, "+
				"or of %d choices; does it loop round %q?", mostWays, mostChoices, w.chooser.made[len(w.chooser.made)-1].question)
		}
		all.join(w.effects.footprint)
		made(edge)
	}
	return all
}

func (w *worker) load(state []byte) {
	if w.loaded {
		return
	}
	if err := w.recorder.Load(state); err != nil {
		play.Fail(w.Pos, "this system cannot be searched: %v", err)
	}
	w.loaded = true
}

// try makes a move from the state, and leaves the next state in the image.
func (w *worker) try(state []byte, mv move) search.Edge {
	w.coverage.fresh, w.coverage.rare = w.coverage.fresh[:0], false
	edge := w.once(state, mv)
	// Hosts are watched closely wherever the model does something new, and now and then after that.
	switch w.made++; {
	case w.Setup.Text == "":
	case len(w.coverage.fresh) > 0:
		w.repeat(state, mv, 20)
	case w.coverage.rare || w.made%1024 == 0 || w.effects.finding != nil:
		w.repeat(state, mv, 1)
	}
	return edge
}

func (w *worker) once(state []byte, mv move) search.Edge {
	w.load(state)
	edge := w.make(mv)
	w.loaded = false
	w.image = w.appendImage(w.image[:0])
	return edge
}

func (m *machine) appendImage(image []byte) []byte {
	image, err := m.recorder.Append(image)
	if err != nil {
		play.Fail(m.Pos, "this system cannot be searched: %v", err)
	}
	return image
}

func (w *worker) requireStoredHosts() {
	if err := w.recorder.CheckHosts(); err != nil {
		play.Fail(w.Pos, "this system cannot be searched: %v", err)
	}
}

// repeat makes the last move again, and refuses the system unless the same comes of it.
func (w *worker) repeat(state []byte, mv move, times int) {
	w.requireStoredHosts()
	c, image := &w.coverage, slices.Clone(w.image)
	c.logged = true
	defer func() { c.logged = false }()
	var first []logEntry
	for n := range times + 1 {
		c.log = nil
		if w.once(state, mv); n == 0 {
			first = c.log
		}
		agreed := 0
		for agreed < min(len(first), len(c.log)) && sameEntry(first[agreed], c.log[agreed]) {
			agreed++
		}
		if agreed < max(len(first), len(c.log)) || !bytes.Equal(image, w.image) {
			w.requireStoredHosts()
			play.Fail(w.Pos, "this system cannot be searched: %s answers differently when a turn is repeated\n"+
				"  it may not read the wall clock, random numbers, the order of a Go map, or state that it does not store", culprit(first[:agreed]))
		}
	}
}

// sameEntry leaves the pids in a signal aside, since loading a state may rename them.
func sameEntry(a, b logEntry) bool {
	if a.sent == nil || b.sent == nil {
		return a == b
	}
	return a.sent.SignalType() == b.sent.SignalType() && (holdsPId(reflect.TypeOf(a.sent).Elem(), 0) || reflect.DeepEqual(a.sent, b.sent))
}

func holdsPId(kind reflect.Type, depth int) bool {
	switch kind.Kind() {
	case reflect.Struct:
		return depth > 8 || slices.ContainsFunc(reflect.VisibleFields(kind), func(f reflect.StructField) bool { return holdsPId(f.Type, depth+1) })
	case reflect.Slice, reflect.Array, reflect.Pointer, reflect.Map:
		return depth > 8 || holdsPId(kind.Elem(), depth+1)
	}
	return kind == reflect.TypeFor[runtime.PId]() || kind.Kind() == reflect.Interface || kind.Kind() == reflect.Func
}

// culprit names the last symbol that can have called a host.
func culprit(log []logEntry) string {
	var last string
	for _, entry := range slices.Backward(log) {
		if entry.sent != nil {
			continue
		}
		info := entry.info()
		if last = cmp.Or(last, "the host of "+entry.process.Name); info.Kind == "task" || info.Kind == "decision" {
			return fmt.Sprintf("the host of %s, at or before %s:%d (%s %s),", entry.process.Name, entry.process.File, info.Line, info.Kind, info.Text)
		}
	}
	return cmp.Or(last, "a host")
}

// note keeps what is needed to come back to a successor.
func (w *worker) note(state search.ID, mv move) {
	taken := step{move: mv}
	for _, c := range w.chooser.made {
		taken.choices = append(taken.choices, c.taken)
	}
	for _, s := range w.coverage.fresh {
		w.firstRun[s] = witness{state, taken}
	}
	if w.steps != nil {
		*w.steps = append(*w.steps, taken)
	}
}
