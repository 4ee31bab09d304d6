package runtime

import (
	"strconv"
	"sync/atomic"
)

// Signal is a pointer to a generated signal struct. Once it is sent, neither
// the signal nor a list in it may be changed.
type Signal interface {
	SignalType() *SignalType
}

// SignalType describes a signal, or the expiry of a timer.
type SignalType struct {
	Name  string // as the standard spells it
	Timer bool
	New   func() Signal // makes one with zero parameters

	number uint32 // see index
}

var signalTypes atomic.Uint32

// index numbers the types in the order in which they are first used, so that tables of them need no hashing.
func (t *SignalType) index() int {
	if n := atomic.LoadUint32(&t.number); n != 0 {
		return int(n)
	}
	atomic.CompareAndSwapUint32(&t.number, 0, signalTypes.Add(1))
	return int(atomic.LoadUint32(&t.number))
}

// isGenerated reports whether it is sure that every value of the signal's Go type is the same signal.
func isGenerated(process *ProcessType, signal Signal) bool {
	return process.code != nil && wordsOf(signal.SignalType().New()).kind == wordsOf(signal).kind
}

// None is the pseudo-signal with which a host fires an "input: none" transition.
// A state that has none discards it; no asterisk covers it.
type None struct{}

var noneType = SignalType{Name: "none", New: func() Signal { return &None{} }}

// SignalType describes the pseudo-signal.
func (*None) SignalType() *SignalType { return &noneType }

// PId identifies an instance, or an address in the environment. That of a
// stopped instance is never given to another.
type PId uint64

const (
	// Null is no pid.
	Null PId = 0
	// Env is the environment, where the host gives no address of its own.
	Env PId = externalBit | 1<<62
	// MaxAddress is the highest address that External takes.
	MaxAddress = 1<<62 - 1

	externalBit PId = 1 << 63
	// An instance's pid is its slot in the system's table, under a count of the slot's uses.
	slotBits     = 32
	lastUse  PId = (1<<31 - 1) << slotBits
)

// External gives the pid of an address in the environment, such as a
// subscriber's number. It panics if the address is above MaxAddress.
func External(address uint64) PId {
	if address > MaxAddress {
		panic("runtime: external address " + strconv.FormatInt(int64(address), 10) + " is out of range")
	}
	return externalBit | PId(address)
}

// IsExternal reports whether p is Env or an address in the environment.
func (p PId) IsExternal() bool { return p&externalBit != 0 }

// Address gives back the address that External was given, if p is such a pid.
func (p PId) Address() (address uint64, ok bool) {
	if !p.IsExternal() || p == Env {
		return 0, false
	}
	return uint64(p &^ externalBit), true
}

// String gives "null", "env", "env:ADDRESS" or "pid:NUMBER". Instance.Name is easier to read.
func (p PId) String() string {
	if address, ok := p.Address(); ok {
		return "env:" + strconv.FormatUint(address, 10)
	}
	switch p {
	case Null:
		return "null"
	case Env:
		return "env"
	}
	return "pid:" + strconv.FormatUint(uint64(p), 10)
}

func (p PId) slot() uint32 { return uint32(p) }
