package server

import (
	"cmp"
	"context"
	"crypto/rand"
	"log/slog"
	"runtime/debug"
	"sync"
	"time"

	"connectrpc.com/connect"

	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/internal/link"
	"example.com/sdlgen/runtime/realtime"
)

var engine = link.Engine.(interface {
	SetRemote(*runtime.System, link.Remote[runtime.Question], func(runtime.Output))
})

// session is one client's system. Sessions share no lock, so none holds up another.
type session struct {
	converter
	id, owner string
	options   openRequest
	limits    limits
	journal   journal
	host      remoteHost

	life context.Context // its cause is the status that later calls get
	end  context.CancelCauseFunc

	driver *realtime.Driver // gives out the turns, by the wall clock
	turn   chan struct{}    // holds a token during a turn, by the client's
	// These belong to whoever has the turn, as does the roster.
	system *runtime.System
	recipe recipe

	lock  sync.Mutex
	calls int // in progress
	idle  *time.Timer
}

func newSession(life context.Context, c *catalog, l limits, owner string, options openRequest) *session {
	s := &session{id: rand.Text(), owner: owner, options: options, limits: l, journal: journal{limit: l.buffer}}
	s.life, s.end = context.WithCancelCause(life)
	s.idle = time.AfterFunc(l.idle, func() { s.end(status(connect.CodeNotFound, "the session was idle for %v", l.idle)) })
	context.AfterFunc(s.life, func() { s.idle.Stop() })
	s.host = remoteHost{session: s, limit: cmp.Or(options.AnswerWithin, l.answer), asked: make(chan struct{})}
	system := runtime.Options{Answer: s.host.decide, QueueLimit: l.queue, InstanceLimit: l.instances}
	if options.Choose {
		system.Choose = s.host.choose
	}
	if options.Clock == clientClock {
		s.system, s.turn = runtime.NewSystem(system), make(chan struct{}, 1)
	} else {
		// Dynamic errors reach the client as events.
		s.driver = realtime.New(system, realtime.Options{OnError: func(*runtime.Error) {}})
		s.system = s.driver.System()
	}
	engine.SetRemote(s.system, &s.host, s.output)
	s.converter = converter{c, &roster{system: s.system}}
	s.roster.survey()
	return s
}

// enter counts a call, for as long as which the session is not idle.
func (s *session) enter(most int) (leave func(), err error) {
	s.lock.Lock()
	defer s.lock.Unlock()
	if s.calls >= most {
		return nil, status(connect.CodeResourceExhausted, "the session has %d calls in progress", s.calls)
	}
	s.calls++
	s.idle.Stop()
	return func() {
		s.lock.Lock()
		defer s.lock.Unlock()
		if s.calls--; s.calls == 0 && s.life.Err() == nil {
			s.idle.Reset(s.limits.idle)
		}
	}, nil
}

// survive is deferred. It keeps a panic in the package's own Go from ending the other sessions.
func (s *session) survive(err *error) {
	if panicked := recover(); panicked != nil {
		slog.Error("a session has ended in a panic", "panic", panicked, "stack", string(debug.Stack()))
		s.end(status(connect.CodeInternal, "the session has ended in a panic: %v", panicked))
		*err = context.Cause(s.life)
	}
}

func (s *session) followWallClock() {
	defer s.survive(new(error))
	s.driver.Run(s.life)
}

// inTurn calls f with the system to itself.
func (s *session) inTurn(ctx context.Context, f func() error) (err error) {
	defer s.survive(&err)
	if s.driver != nil {
		if err = s.driver.Do(ctx, f); err == realtime.ErrStopped {
			return context.Cause(s.life)
		}
		return err
	}
	select {
	case s.turn <- struct{}{}:
		defer func() { <-s.turn }()
		if ctx.Err() == nil {
			return f()
		}
	case <-ctx.Done():
	}
	return context.Cause(ctx)
}

// work is what a call does in its turn, before the system runs. Its context ends with the
// session, or when the client gives up before the reply. It gives the name of what it has made.
type work func(context.Context) (created string, err error)

// progress is where a session stood when it came to rest.
type progress struct {
	last      uint64
	now       time.Duration
	nextTimer runtime.Optional[time.Duration]
	question  encoded
}

func (s *session) progress() progress {
	p := progress{last: s.journal.last(), now: s.system.Now()}
	p.nextTimer.Value, p.nextTimer.Present = s.system.NextTimer()
	return p
}

// mark is where a call's share of the events begins.
type mark struct {
	after uint64
	asked <-chan struct{} // is closed by the next question
}

func (s *session) mark() mark { return mark{s.journal.last(), s.host.next()} }

// run does some work and runs the system. It replies when that is quiet, or waits for an answer: the
// turn then goes on without the call, so a client needs no second thread. If from is given, the
// reply starts there, and a question need not come from this call's own turn.
func (s *session) run(call context.Context, from *mark, do work) (reply, error) {
	type outcome struct {
		progress
		err error
	}
	type start struct {
		mark
		created string
	}
	ctx, cancel := context.WithCancel(s.life)
	started, done := make(chan start, 2), make(chan outcome, 1)
	if from != nil {
		started <- start{mark: *from}
	}
	go func() {
		defer cancel()
		var o outcome
		o.err = s.inTurn(ctx, func() error {
			at := s.mark()
			if from == nil {
				started <- start{mark: at}
			}
			created, err := do(ctx)
			if created != "" {
				started <- start{at, created}
			}
			_ = s.system.Run() // its errors are events
			o.progress = s.progress()
			return err
		})
		done <- o
	}()
	var begun start
	for {
		var o outcome
		select {
		case begun = <-started:
			continue
		case o = <-done:
		case <-begun.asked:
			var waiting bool
			if o.progress, begun.asked, waiting = s.host.waiting(); !waiting {
				continue
			}
		case <-call.Done():
			cancel()
			return reply{}, call.Err()
		}
		if from != nil {
			cancel() // it has no work of its own, and must not pile up behind a row of questions
		}
		for len(started) > 0 {
			begun = <-started
		}
		if o.err != nil {
			return reply{}, o.err
		}
		r, _ := s.journal.read(begun.after, o.last)
		r.Session, r.Now, r.NextTimer, r.Question, r.Created = s.id, o.now, o.nextTimer, o.question, begun.created
		return r, nil
	}
}
