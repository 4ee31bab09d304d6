package runtime

import "unsafe"

// A signal from a batch goes back to it once it is consumed, but only if it has stayed where nobody
// else can point to it: from its output on in one turn of the queue at a time, and in the
// transitions of processes that say when they keep it. Any other way leaves it to the collector.

// loan is such a signal while it is consumed.
type loan struct {
	signal unsafe.Pointer // nil if there is none, or it is kept
	batch  *batch
	heir   uint64 // the queue's tail after the one turn that it was passed on in, or 0
}

// passOn gives the batch for the turn that an output has just queued.
func (s *System) passOn(signal Signal) *batch {
	switch data := wordsOf(signal).data; {
	case data == s.fresh:
		s.fresh = nil
		return s.freshBatch
	case data != s.loan.signal:
	case s.loan.heir == 0:
		s.loan.heir = s.queue.tail
	default:
		s.loan.signal = nil
	}
	return nil
}

// keep is called for a signal that goes anywhere else than passOn knows of.
func (s *System) keep(signal Signal) {
	switch wordsOf(signal).data {
	case s.fresh:
		s.fresh = nil
	case s.loan.signal:
		s.loan.signal = nil
	}
}

func (engine) Keep(i *Instance, signal Signal) { i.class.system.keep(signal) }

// keepAll ends the loans of a transition that has failed, or whose signals have been shown to the host.
func (s *System) keepAll() { s.fresh, s.loan.signal = nil, nil }

// settle ends a loan with its transition.
func (s *System) settle() {
	if s.loan.heir != 0 {
		s.queue.at(s.loan.heir - 1).batch = s.loan.batch
	} else if b := s.loan.batch; len(b.spare) < mostSpare {
		b.spare = append(b.spare, s.loan.signal)
	}
	s.loan.signal = nil
}
