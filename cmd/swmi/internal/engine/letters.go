package engine

import (
	"encoding/json"
	"fmt"
	"time"

	"example.com/sdlgen/cmd/swmi/internal/link"
	"example.com/sdlgen/fe/isi"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
)

// What comes from other SwMIs.

func (e *Engine) refuseMessage(err error) {
	e.metrics.refusedSignals.Inc()
	e.log.Warn("ISI message refused", "error", err)
}

// fromPeer queues work on what another SwMI has sent.
func (e *Engine) fromPeer(from ss.MNI, work func(*peer)) {
	e.inbox.put(func() {
		if p := e.peers[from]; p != nil {
			work(p)
		} else {
			e.refuseMessage(fmt.Errorf("it is from %v, which is no other SwMI of the network", from))
		}
	})
}

// Status implements bus.Receiver.
func (e *Engine) Status(from ss.MNI, data []byte) {
	var status link.Status
	if err := json.Unmarshal(data, &status); err != nil {
		e.refuseMessage(fmt.Errorf("reading a status from %v: %w", from, err))
	} else if now := time.Now(); e.admit(signalling, 0) {
		e.fromPeer(from, func(p *peer) { e.takeNews(p, p.Note(status, now)) })
	}
}

func (e *Engine) takeNews(p *peer, news link.News) {
	if news.Broken {
		e.log.Warn("peer has lost signals: its calls are released", "peer", p.mni)
		e.releaseLegs(p.mni, causeLost)
	}
	if news.Met {
		e.tellLocations(p)
	}
}

// Letter implements bus.Receiver. A letter for which there is no room comes again.
func (e *Engine) Letter(from ss.MNI, data []byte, stored func()) {
	if stored == nil && !e.admit(signalling, 0) {
		return
	}
	var letter link.Letter
	if err := json.Unmarshal(data, &letter); err != nil {
		e.refuseMessage(fmt.Errorf("reading a letter from %v: %w", from, err))
	} else {
		waiting := e.inbox.pressure(e.options.Backlog)
		e.fromPeer(from, func(p *peer) { e.takeLetter(p, letter, waiting) })
	}
	if stored != nil {
		e.inbox.put(func() { e.after = append(e.after, stored) })
	}
}

func (e *Engine) takeLetter(from *peer, letter link.Letter, waiting int) {
	next, news := from.Take(letter)
	e.takeNews(from, news)
	if !next {
		e.metrics.repeats.Inc()
		return
	}
	var err error
	if content := letter.Content; content.ISI == nil {
		err = e.takeMobility(from, content)
	} else if signal, way, unreadable := e.readSignal(content.ISI); unreadable != nil {
		err = unreadable
	} else if way.From != from.mni {
		err = fmt.Errorf("%v has sent %s in the name of %v", from.mni, signal.SignalType().Name, way.From)
	} else {
		e.takeSignal(signal, way, from.Stale(content.Sent, time.Now()), waiting)
	}
	if err != nil {
		e.refuseMessage(err)
	}
}

func (e *Engine) readSignal(data []byte) (runtime.Signal, isi.Link, error) {
	signal, err := isi.Unmarshal(data)
	if err != nil {
		return nil, isi.Link{}, err
	}
	way, _ := isi.LinkOf(signal)
	if way.To != e.own || way.From == e.own {
		err = fmt.Errorf("%s goes from %v to %v, and not from another SwMI to %v", signal.SignalType().Name, way.From, way.To, e.own)
	}
	return signal, way, err
}

// Plain implements bus.Receiver.
func (e *Engine) Plain(data []byte, sent int64) {
	signal, way, err := e.readSignal(data)
	if err != nil {
		e.refuseMessage(err)
		return
	}
	c, caller := signalling, ss.Identity(0)
	if setUp, ok := signal.(*isi.ISISetup); ok && classOfCall(setUp.Priority) == emergency && e.Config().HasRadio(setUp.Calling.Identity) {
		c, caller = emergency, setUp.Calling.Identity
	}
	if !e.admit(c, caller) {
		e.shed(c, "too many inputs wait")
		return
	}
	waiting := e.inbox.pressure(e.options.Backlog)
	e.inbox.put(func() {
		p := e.peers[way.From]
		if p != nil && p.Numbered && p.Silence() > link.Patience {
			e.log.Warn("peer has gone back to plain signals", "peer", p.mni)
			p.GiveUp()
			e.releaseLegs(p.mni, causeLost)
			p.Numbered = false
		}
		e.takeSignal(signal, way, p != nil && sent != 0 && p.Stale(sent, time.Now()), waiting)
	})
}

// takeSignal is told how many inputs were waiting when the signal came.
func (e *Engine) takeSignal(signal runtime.Signal, way isi.Link, stale bool, waiting int) {
	e.metrics.signalsIn.Inc()
	back := way.Reverse()
	if setUp, ok := signal.(*isi.ISISetup); ok {
		c := classOfCall(setUp.Priority)
		sheddable := c != emergency && setUp.Stage != isi.StageFollowing && !e.deployment.HasCall(back)
		switch {
		case stale:
			e.metrics.staleSetUps.Inc()
			e.log.Warn("set-up dropped: it has grown too old", "peer", way.From)
			e.abandon(back, causeTooOld)
			return
		case sheddable && (waiting >= classes[c].backlogs*e.options.Backlog || e.tooManyCalls(c)):
			e.shed(c, "too many inputs wait, or calls are open")
			e.releaseAtPeer(back, causeOverload)
			return
		}
	}
	if e.peers[way.From] != nil {
		e.noteLeg(back, signal)
	}
	line, _ := isi.Marshal(signal) // on one line, whatever its sender wrote
	e.deliver(signal, line)
}

// Undelivered implements bus.Receiver.
func (e *Engine) Undelivered(way isi.Link) {
	e.inbox.put(func() {
		if e.legs[way] {
			e.log.Warn("call refused: nobody takes the SwMI's signals", "peer", way.To)
			e.abandon(way, causeGone)
		}
	})
}
