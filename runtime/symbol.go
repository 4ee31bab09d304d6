package runtime

import (
	"cmp"
	"fmt"
	"math/bits"
	"sync"

	"example.com/sdlgen/runtime/internal/link"
)

// functionCall is the shared procedure without an instance that the running transition is in. While
// it runs, the instance's symbol is one of its table.
type functionCall struct {
	table  *ProcessType // nil outside any
	caller uint32       // the symbol of the process that led there
}

// symbolIndexes finds a symbol by its id. A search does so many times in each turn, for which a map is too slow.
type symbolIndexes []struct{ id, indexPlusOne uint32 }

func indexSymbols(ids []uint32) symbolIndexes {
	table := make(symbolIndexes, 2<<bits.Len(uint(len(ids))))
	for n, id := range ids {
		slot := &table[table.slotOf(id)]
		slot.id, slot.indexPlusOne = id, uint32(n+1)
	}
	return table
}

func (t symbolIndexes) slotOf(id uint32) uint32 {
	mask := uint32(len(t) - 1)
	slot := id * 0x9e3779b1 >> 8 & mask
	for t[slot].id != id && t[slot].indexPlusOne != 0 {
		slot = (slot + 1) & mask
	}
	return slot
}

// of gives 0 for an id that is not there.
func (t symbolIndexes) of(id uint32) int { return int(max(t[t.slotOf(id)].indexPlusOne, 1)) - 1 }

func (i *Instance) symbolIndex() int {
	code, id := i.Process().code, i.symbol
	if code == nil {
		return int(id)
	}
	if in := i.class.system.function; in.table != nil {
		id = in.caller
	}
	return code.indexes.of(id)
}

// runningSymbol gives the symbol of the process, or of the function that it is in, and its file.
func (i *Instance) runningSymbol() (symbol *SymbolInfo, file string) {
	table := i.class.system.function.table
	if table != nil {
		symbol = &table.Symbols[table.code.indexes.of(i.symbol)]
	} else {
		table = i.Process()
		symbol = &table.Symbols[i.symbolIndex()]
	}
	return symbol, cmp.Or(symbol.File, table.File)
}

func (i *Instance) symbolInfo() *SymbolInfo {
	symbol, _ := i.runningSymbol()
	return symbol
}

func (i *Instance) running() *ProcessType {
	if table := i.class.system.function.table; table != nil {
		return table
	}
	return i.Process()
}

func (c *Core) traceSymbol() {
	i := c.Instance()
	if code := i.running().code; code != nil {
		if n, id := code.indexes.of(i.symbol), i.symbol; n > 0 && code.Silent[n-1] {
			i.symbol = code.IDs[n-1]
			i.emitSymbol()
			i.symbol = id
		}
	}
	i.emitSymbol()
}

func (i *Instance) emitSymbol() {
	s := i.class.system
	if s.seeSymbol != nil {
		table := i.running()
		s.seeSymbol(i, table, table.code.indexes.of(i.symbol))
		return
	}
	if table := s.function.table; table != nil {
		s.emit(i, Event{Kind: EventFunctionSymbol, Function: table, FunctionSymbol: table.code.indexes.of(i.symbol)})
		return
	}
	// A procedure in a condition runs before the input does.
	if signal := s.signal; signal != nil && s.depth == 0 {
		s.signal = nil
		s.emit(i, Event{Kind: EventConsumed, Signal: signal, From: s.sender})
	}
	s.emit(i, Event{Kind: EventSymbol})
}

// Otherwise traces the empty answer of the running decision.
func (engine) Otherwise(i *Instance) {
	code := i.running().code
	i.symbol = code.Otherwise[code.indexes.of(i.symbol)]
	i.emitSymbol()
}

// SwapFunction gives what says whose symbols run from now on, nil for the process's, and gives whose did.
func (engine) SwapFunction() func(*Instance, *ProcessType) *ProcessType {
	return func(i *Instance, table *ProcessType) *ProcessType {
		in := &i.class.system.function
		outer := in.table
		if in.table = table; outer == nil {
			in.caller = i.symbol
		}
		return outer
	}
}

// bare holds instances of no process, each in a system of its own. They count the steps of a function that Go calls.
var bare = sync.Pool{New: func() any { return &Instance{class: &class{system: NewSystem(Options{})}} }}

// InSystem may be implemented by the host that Go passes to a shared procedure. A call during one of that system's
// transitions is then a part of it: its symbols are traced, and its steps count against the transition's budget.
type InSystem interface {
	// System may give nil.
	System() *System
}

func (engine) Borrow(host any) *Instance {
	if in, ok := host.(InSystem); ok {
		if s := in.System(); s != nil && s.current != nil && s.watching == 0 && s.current.Process().code != nil {
			return s.current
		}
	}
	return bare.Get().(*Instance)
}

func (engine) IsBare(i *Instance) bool { return i.class.set == nil }

// Release takes back what Borrow gave, or gives a fault its position.
func (engine) Release(i *Instance, panicked any) {
	s := i.class.system
	if panicked == nil {
		s.steps, s.depth, s.growing, s.function = 0, 0, growing{}, functionCall{}
		bare.Put(i)
		return
	}
	if cause, ok := panicked.(link.Fault); ok && s.function.table != nil {
		symbol, file := i.runningSymbol()
		panicked = link.Fault{Err: fmt.Errorf("%s:%d: in procedure %s: %w", file, symbol.Line, s.function.table.Name, cause.Err)}
	}
	panic(panicked)
}
