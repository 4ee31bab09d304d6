package engine

import (
	"sync"
	"time"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/swmi"
	"example.com/sdlgen/runtime"
)

// batchSize bounds the inputs between two commits, and so how long the first waits for its answer.
const batchSize = 512

// A queue counts as full for ordinary calls if so many inputs wait, and the first has for so long.
// On a machine that is slow or busy, a limit on their number alone would let an emergency wait for seconds.
const (
	lateInputs = 32
	longWait   = 100 * time.Millisecond
)

// class says how late an input is shed. Inputs keep their order, since a radio's
// emergency may follow its hanging up; an emergency is quick because the queue stays short.
type class int

const (
	ordinary class = iota // a new call below the pre-emptive priorities
	management
	preEmptive
	signalling // within a call
	emergency
)

var classes = [...]struct {
	name     string
	backlogs int // it is shed when so many times Options.Backlog inputs wait
	calls    int // or so many calls are open, which leaves identifiers for the higher classes
}{
	ordinary:   {"ordinary", 1, swmi.MaxCalls - 2048},
	management: {"management", 2, swmi.MaxCalls + 1},
	preEmptive: {"pre-emptive", 4, swmi.MaxCalls - 1024},
	signalling: {"signalling", 64, swmi.MaxCalls + 1},
	emergency:  {"emergency", 64, swmi.MaxCalls + 1}, // but see admit
}

func classOfCall(priority int) class {
	switch {
	case priority >= swmi.Emergency:
		return emergency
	case priority >= swmi.LowestPreEmptive:
		return preEmptive
	}
	return ordinary
}

func classOfPDU(pdu runtime.Signal) class {
	switch p := pdu.(type) {
	case *cmce.USetup:
		return classOfCall(p.CallPriority)
	case *cmce.UFacility:
		return management
	}
	return signalling
}

// inbox is the one queue into the engine.
type inbox struct {
	wake chan struct{}

	mutex  sync.Mutex
	inputs []func()
	since  time.Time           // when it was last empty
	urgent map[ss.Identity]int // inputs let past the limit, by the radio whose emergency it is
}

func (b *inbox) len() int {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	return len(b.inputs)
}

// pressure gives the number of inputs that wait, but at least full if they are late.
func (b *inbox) pressure(full int) int {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	if len(b.inputs) >= lateInputs && time.Since(b.since) > longWait {
		return max(len(b.inputs), full)
	}
	return len(b.inputs)
}

func (b *inbox) put(input func()) {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	if len(b.inputs) == 0 {
		b.since = time.Now()
	}
	b.inputs = append(b.inputs, input)
	b.rouse()
}

func (b *inbox) rouse() {
	select {
	case b.wake <- struct{}{}:
	default:
	}
}

func (b *inbox) take() []func() {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	n := min(len(b.inputs), batchSize)
	batch := b.inputs[:n:n]
	if b.inputs = b.inputs[n:]; len(b.inputs) > 0 {
		b.rouse()
	} else {
		b.inputs, b.urgent = nil, nil
	}
	return batch
}

// urgentPerRadio keeps the queue finite when one radio repeats its emergency without end.
const urgentPerRadio = 16

// admit reports whether there is room for an input. For an emergency there always is, for each radio that has one.
func (e *Engine) admit(c class, radio ss.Identity) bool {
	b := &e.inbox
	if b.pressure(e.options.Backlog) < classes[c].backlogs*e.options.Backlog {
		return true
	}
	if c != emergency {
		return false
	}
	b.mutex.Lock()
	defer b.mutex.Unlock()
	if b.urgent == nil {
		b.urgent = map[ss.Identity]int{}
	}
	b.urgent[radio]++
	return b.urgent[radio] <= urgentPerRadio
}

func (e *Engine) shed(c class, why string) {
	e.metrics.shed.WithLabelValues(classes[c].name).Inc()
	e.log.Warn("overload: shedding", "class", classes[c].name, "because", why)
}

func (e *Engine) tooManyCalls(c class) bool { return e.register.Len() >= classes[c].calls }
