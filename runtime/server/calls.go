package server

import (
	"context"
	"errors"
	"math"
	"strings"
	"time"

	"connectrpc.com/connect"

	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
)

func (s *session) create(ctx context.Context, m message) (reply, error) {
	var r createRequest
	if err := s.read(m, &r); err != nil {
		return reply{}, err
	}
	isInstance := r.Process.Present || r.Set.Present
	switch {
	case !isInstance && r.System.Value == "" && r.Block.Value == "":
		return reply{}, invalid("name a process, a system, a set or a block")
	case r.Name != "" && !r.Block.Present:
		return reply{}, invalid("name: only a block takes one")
	case r.Params != nil && !isInstance:
		return reply{}, invalid("params: only a process or a set takes them")
	}
	return s.run(ctx, nil, func(context.Context) (string, error) {
		if isInstance {
			return s.spawn(r)
		}
		block, err := s.add(part{System: r.System.Value, Block: r.Block.Value, Name: r.Name})
		if err != nil {
			return "", err
		}
		return block.Name(), nil
	})
}

func (s *session) spawn(r createRequest) (name string, err error) {
	if err := s.hasRoom(); err != nil {
		return "", err
	}
	var process *runtime.ProcessType
	set := s.roster.sets[names.Key(r.Set.Value)]
	switch {
	case r.Process.Present:
		if process, err = s.processes.find("process", r.Process.Value, s.Package.Name); err != nil {
			return "", err
		}
	case set == nil:
		return "", s.roster.unknown("set", r.Set.Value)
	default:
		process = set.Type().Process
	}
	fill, err := s.params(process, r.Params)
	if err != nil {
		return "", err
	}
	var i *runtime.Instance
	if r.Process.Present {
		i = s.system.Spawn(process)
	} else if i, err = set.Create(); err != nil {
		return "", refusal(err)
	}
	fill(i)
	return s.roster.name(i.PId()), nil
}

// refusal gives an error of the runtime's its status.
func refusal(err error) error {
	switch {
	case err == nil:
		return nil
	case errors.Is(err, runtime.ErrQueueFull), errors.Is(err, runtime.ErrInstanceLimit):
		return status(connect.CodeResourceExhausted, "%v", err)
	case errors.Is(err, runtime.ErrNoReceiver):
		return status(connect.CodeNotFound, "%v", err)
	}
	return invalid("%v", err)
}

func (s *session) send(ctx context.Context, m message) (reply, error) {
	return s.run(ctx, nil, func(context.Context) (string, error) {
		var r sendRequest
		if err := s.read(m, &r); err != nil {
			return "", err
		}
		signal, err := s.signalOf(r)
		if err != nil {
			return "", err
		}
		if r.Sender == runtime.Null {
			r.Sender = runtime.Env
		}
		switch i, block, err := s.roster.receiver(r.To); {
		case err != nil:
			return "", err
		case i != nil:
			return "", refusal(i.Relay(r.Sender, r.Addressee, signal))
		case r.Addressee != runtime.Null:
			return "", invalid("addressee: it is for an instance, and %s is a block", block.Name())
		default:
			return "", refusal(block.SendFrom(r.Sender, signal))
		}
	})
}

func (s *session) signalOf(r sendRequest) (runtime.Signal, error) {
	if pdu, ok := r.PDU.Get(); ok {
		return s.decodePDU(pdu.DecodeAs, pdu.Bits)
	}
	signal := r.Signal.Value
	switch {
	case signal == nil:
		return nil, invalid("give a signal or a pdu")
	case signal.SignalType().Timer:
		return nil, invalid("%s is a timer, which only time can make expire", signal.SignalType().Name)
	}
	// An entity may count on getting only what a decoder can give.
	if pdu, ok := signal.(bits.PDU); ok {
		if _, err := pdu.Encode(nil); err != nil {
			return nil, invalid("signal: %v", err)
		}
	}
	return signal, nil
}

func (c *catalog) decodePDU(as string, wire bits.String) (runtime.Signal, error) {
	if as == "" {
		var families []string
		for _, f := range c.Families {
			families = append(families, f.Package+"."+f.Family.Name())
		}
		if len(families) != 1 {
			return nil, invalid("pdu.decode_as: name a PDU or a family; the families are [%s]", strings.Join(families, ", "))
		}
		as = families[0]
	}
	decode, err := c.decoders.find("family or PDU", as, c.Package.Name)
	if err != nil {
		return nil, err
	}
	pdu, err := decode(wire)
	if err != nil {
		return nil, invalid("pdu.bits: %v", err)
	}
	if c.members[member{union: "Signal", signal: pdu.SignalType()}] == nil {
		return nil, invalid("pdu.bits: they are a %s, of a package that the model does not use", pdu.SignalType().Name)
	}
	return pdu, nil
}

func (s *session) advance(ctx context.Context, m message) (reply, error) {
	var r advanceRequest
	switch err := s.read(m, &r); {
	case err != nil:
		return reply{}, err
	case s.driver != nil:
		return reply{}, status(connect.CodeFailedPrecondition, "the session follows the wall clock; open one with clock CLIENT")
	case r.By < 0:
		return reply{}, invalid("by: time cannot advance by %v", r.By)
	}
	return s.run(ctx, nil, func(ctx context.Context) (string, error) {
		if r.By > math.MaxInt64-s.system.Now() {
			return "", invalid("by: time ends at %v", time.Duration(math.MaxInt64))
		}
		// From timer to timer, so that the work ends soon after the client has given up.
		for end := s.system.Now() + r.By; ctx.Err() == nil; {
			next, ok := s.system.NextTimer()
			if !ok || next > end {
				next = end
			}
			_ = s.system.Advance(max(next-s.system.Now(), 0)) // its errors are events
			if s.system.Now() >= end {
				return "", nil
			}
		}
		return "", context.Cause(ctx)
	})
}

func nothing(context.Context) (string, error) { return "", nil }

func (s *session) answer(ctx context.Context, m message) (reply, error) {
	var r answerRequest
	if err := s.read(m, &r); err != nil {
		return reply{}, err
	}
	from, err := s.host.answer(r)
	if err != nil {
		return reply{}, err
	}
	return s.run(ctx, &from, nothing)
}

// eventsAfter waits for at least one, until the time is up.
func (s *session) eventsAfter(ctx context.Context, after uint64, timeUp <-chan time.Time) (reply, error) {
	if last := s.journal.last(); after > last {
		return reply{}, status(connect.CodeOutOfRange, "after is %d, and the last event is %d", after, last)
	}
	for {
		batch, grown := s.journal.read(after, math.MaxUint64)
		if batch.Lost > 0 {
			return reply{}, status(connect.CodeDataLoss, "the client is too slow: events %d to %d are gone, as the session keeps %d bytes of them",
				after+1, after+batch.Lost, s.journal.limit)
		}
		if len(batch.Events) > 0 {
			return batch, nil
		}
		select {
		case <-grown:
		case <-timeUp:
			return batch, nil
		case <-ctx.Done():
			return reply{}, context.Cause(ctx)
		}
	}
}

func (s *session) readEvents(ctx context.Context, m message) (reply, error) {
	var r readRequest
	if err := s.read(m, &r); err != nil {
		return reply{}, err
	}
	batch, err := s.eventsAfter(ctx, r.After, time.After(r.Wait))
	if at, _, waiting := s.host.waiting(); waiting && at.last <= batch.Last {
		batch.Question = at.question
	}
	batch.Session = s.id
	return batch, err
}

func (s *session) watch(ctx context.Context, m message, send func(encoded) error) error {
	var r readRequest
	if err := s.read(m, &r); err != nil {
		return err
	}
	for after := r.After; ; {
		batch, err := s.eventsAfter(ctx, after, nil)
		if err != nil {
			return err
		}
		for _, e := range batch.Events {
			if err := send(e); err != nil {
				return err
			}
		}
		after = batch.Last
	}
}

func (s *session) inspect(ctx context.Context, m message) (report inspectReply, err error) {
	var r inspectRequest
	if err := s.read(m, &r); err != nil {
		return report, err
	}
	err = s.inTurn(ctx, func() error {
		instances, err := s.roster.covered(r.Of)
		if err != nil {
			return err
		}
		report.Now = s.system.Now()
		size := 0
		for _, i := range instances {
			wire, err := s.describe(i, r.Data)
			if err != nil {
				return status(connect.CodeFailedPrecondition, "%s: %v", i.Name(), err)
			}
			if size += len(wire); size > s.limits.message {
				return status(connect.CodeResourceExhausted, "the reply would pass %d bytes; ask for fewer instances", s.limits.message)
			}
			report.Instances = append(report.Instances, wire)
		}
		return nil
	})
	return report, err
}

func (s *session) describe(i *runtime.Instance, withData bool) (_ encoded, err error) {
	report := instanceReport{Name: s.roster.name(i.PId()), Process: i.Process().Name, State: i.Process().StateName(i.State()), Queued: i.Queued()}
	for _, t := range i.Timers() {
		report.Timers = append(report.Timers, timerReport{t.Signal.SignalType().Name, t.Signal, t.Left})
	}
	if withData {
		if report.Data, err = s.dataOf(i); err != nil {
			return nil, err
		}
	}
	return s.write("Instance", report)
}

func (s *session) takeSnapshot(ctx context.Context, _ message) (r snapshotReply, err error) {
	err = s.inTurn(ctx, func() (err error) {
		r.Snapshot, err = s.snapshot()
		return err
	})
	return r, err
}

func (s *session) close(context.Context, message) (struct{}, error) {
	s.end(status(connect.CodeNotFound, "the session has been closed"))
	return struct{}{}, nil
}
