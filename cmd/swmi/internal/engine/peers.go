package engine

import (
	"context"
	"encoding/json"
	"fmt"
	"time"

	"example.com/sdlgen/cmd/swmi/internal/config"
	"example.com/sdlgen/cmd/swmi/internal/database"
	"example.com/sdlgen/cmd/swmi/internal/link"
	"example.com/sdlgen/fe/isi"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
)

// hopelessPeer is how many letters a peer may leave untaken before it is given up.
const hopelessPeer = 200_000

type peer struct {
	*link.Peer
	mni    ss.MNI
	stored link.State
	wasUp  bool
}

func (p *peer) queue(content link.Content) {
	content.Sent = time.Now().UnixNano()
	p.Queue(content)
}

func outboxKey(mni ss.MNI, number uint64) string { return fmt.Sprintf("%v %016x", mni, number) }

func (e *Engine) addPeer(mni ss.MNI, state link.State, letters [][]byte) {
	store := func(number uint64, content []byte) { e.db.Put(database.Outbox, outboxKey(mni, number), content) }
	e.peers[mni] = &peer{Peer: link.NewPeer(state, letters, store), mni: mni}
}

// readPeers starts each link anew if the stored ones cannot be trusted. The new epoch tells the peer so.
func (e *Engine) readPeers(trusted bool) {
	letters := map[string][]byte{}
	e.db.Each(database.Outbox, func(key string, content []byte) error {
		letters[key] = content
		return nil
	})
	e.db.Each(database.Peers, func(key string, text []byte) error {
		var state link.State
		mni, err := ss.ParseMNI(key)
		if err != nil || json.Unmarshal(text, &state) != nil {
			return nil
		}
		if !trusted {
			state = link.State{Series: newSeries(), Numbered: state.Numbered}
		}
		var waiting [][]byte
		for number := state.Floor + 1; trusted && letters[outboxKey(mni, number)] != nil; number++ {
			waiting = append(waiting, letters[outboxKey(mni, number)])
		}
		e.addPeer(mni, state, waiting)
		return nil
	})
	if !trusted {
		e.db.Clear(database.Outbox)
		e.db.Clear(database.Peers)
	}
}

func newSeries() link.Series { return link.Series{Epoch: uint64(time.Now().UnixMicro())} }

func (e *Engine) meetPeers(c *config.Network) {
	for mni := range c.SwMIs() {
		if mni != e.own && e.peers[mni] == nil {
			e.addPeer(mni, link.State{Series: newSeries()}, nil)
		}
	}
	for mni, p := range e.peers {
		p.Numbered = p.Numbered || !e.options.Plain
		if c.SwMIs()[mni] == "" {
			p.GiveUp()
			delete(e.peers, mni)
			e.db.Delete(database.Peers, mni.String())
			e.metrics.forget(mni)
		}
	}
}

func (e *Engine) stagePeers() {
	for mni, p := range e.peers {
		if p.State != p.stored {
			text, _ := json.Marshal(p.State)
			e.db.Put(database.Peers, mni.String(), text)
			p.stored = p.State
		}
	}
}

// sendToPeer reports false for a set-up that has no hope of arriving.
func (e *Engine) sendToPeer(way isi.Link, signal runtime.Signal, line []byte) (refusal, bool) {
	p := e.peers[way.To]
	setUp, isSetUp := signal.(*isi.ISISetup)
	e.noteLeg(way, signal)
	switch {
	case p == nil:
	case !p.Numbered:
		e.after = append(e.after, func() {
			if e.options.Bus.SendPlain(way, line, isSetUp) {
				return
			}
			e.log.Warn("ISI signal lost", "signal", signal.SignalType().Name, "to", way.To, "error", "there is no broker")
			if isSetUp {
				e.Undelivered(way)
			}
		})
	case isSetUp && (p.GivenUp || p.Silence() > link.Patience):
		e.log.Warn("call refused: the SwMI is silent", "peer", way.To)
		return refusal{way, causeGone}, false
	case isSetUp && p.Backlog() >= e.options.Backlog && classOfCall(setUp.Priority) == ordinary:
		e.shed(ordinary, "the peer is slow")
		return refusal{way, causeOverload}, false
	default:
		p.queue(link.Content{ISI: line})
	}
	e.metrics.signalsOut.Inc()
	return refusal{}, true
}

func (e *Engine) tellPeers() {
	now := time.Now()
	for mni, p := range e.peers {
		for _, letter := range p.Due() {
			e.options.Bus.SendLetter(mni, letter)
		}
		if status := p.Status(now); status != nil {
			e.options.Bus.SendStatus(mni, status)
		}
	}
}

func (e *Engine) watchPeers(passed time.Duration) {
	for mni, p := range e.peers {
		p.Pass(passed)
		if up := p.Up(); up && !p.wasUp {
			e.log.Info("peer is up", "peer", mni)
		} else if !up && p.wasUp {
			e.log.Warn("peer is silent", "peer", mni)
		}
		p.wasUp = p.Up()
		for _, content := range p.Overdue() {
			if signal, _ := isi.Unmarshal(content.ISI); signal != nil {
				if setUp, ok := signal.(*isi.ISISetup); ok && e.legs[setUp.Link] {
					e.log.Warn("call given up: the SwMI has not taken its set-up", "peer", mni)
					e.abandon(setUp.Link, causeGone)
				}
			}
		}
		if p.Numbered && !p.GivenUp && (p.Silence() > e.options.PeerTimeout || p.Backlog() > hopelessPeer) {
			e.log.Warn("peer given up: its calls are released", "peer", mni, "letters", p.Backlog())
			p.GiveUp()
			e.releaseLegs(mni, causeGone)
		}
	}
}

// Acquainted reports whether every other SwMI is known to take letters.
func (e *Engine) Acquainted(ctx context.Context) bool {
	stranger := e.ask(ctx, func() error {
		for mni, p := range e.peers {
			if !p.Numbered {
				return fmt.Errorf("%v has sent no status", mni)
			}
		}
		return nil
	})
	return stranger == nil
}
