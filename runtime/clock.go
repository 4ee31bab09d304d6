package runtime

import (
	"errors"
	"fmt"
	"math"
	"time"
)

// Now gives the time since the system was made, as far as the host has advanced it.
func (s *System) Now() time.Duration { return s.now }

// NextTimer gives the time at which the next timer expires, if one is running.
func (s *System) NextTimer() (at time.Duration, ok bool) {
	if len(s.timers) == 0 {
		return 0, false
	}
	return s.timers[0].deadline, true
}

// ReadsClock reports whether a provided or a when reads now, so that an Advance
// can start a transition though no timer expires.
func (s *System) ReadsClock() bool { return len(s.clocked) > 0 }

// Advance lets time pass. It runs the system first, and again at each moment
// when timers expire. It returns what Run does.
func (s *System) Advance(by time.Duration) error {
	if err := s.mayAdvance(by); err != nil {
		return err
	}
	return s.runUntil(s.later(by))
}

// Jump is Advance for time that has passed while the system could not run. The clock moves
// first, so each overdue timer expires once, in its order, and one set anew runs its whole time.
func (s *System) Jump(by time.Duration) error {
	if err := s.mayAdvance(by); err != nil {
		return err
	}
	s.now = s.later(by)
	s.offerClocked()
	return s.runUntil(s.now)
}

func (s *System) mayAdvance(by time.Duration) error {
	if s.running {
		return ErrRunning
	}
	if by < 0 {
		return fmt.Errorf("time cannot advance by %v", by)
	}
	return nil
}

func (s *System) runUntil(end time.Duration) error {
	var failures []error
	for {
		if err := s.Run(); err != nil {
			failures = append(failures, err.(interface{ Unwrap() []error }).Unwrap()...)
		}
		if next, ok := s.NextTimer(); ok && next <= end {
			s.reach(next)
		} else if s.now < end {
			s.reach(end)
		} else {
			return errors.Join(failures...)
		}
	}
}

// reach expires the timers that are due at a moment, which is in the past only after a Jump.
func (s *System) reach(moment time.Duration) {
	s.now = max(s.now, moment)
	for len(s.timers) > 0 && s.timers[0].deadline <= moment {
		s.expire(s.timers.remove(0))
	}
	s.offerClocked()
}

func (s *System) offerClocked() {
	for _, set := range s.clocked {
		for i := range set.Instances() {
			s.offerTurn(i)
		}
	}
}

func (s *System) later(by time.Duration) time.Duration { return s.now + min(by, math.MaxInt64-s.now) }
