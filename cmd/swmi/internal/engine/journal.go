package engine

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"time"

	"example.com/sdlgen/cmd/swmi/internal/air"
	"example.com/sdlgen/cmd/swmi/internal/config"
	"example.com/sdlgen/cmd/swmi/internal/database"
	"example.com/sdlgen/fe/isi"
	"example.com/sdlgen/fe/network"
	"example.com/sdlgen/runtime"
)

// longestLog bounds the entries and inputs that a restart has to replay.
const longestLog = 20_000

// journal gathers the entry of one batch.
type journal struct {
	begun   bool
	inputs  []byte // a line each
	outputs uint32 // their checksum
	length  int    // entries and inputs since the snapshot
	// needsSnapshot is set by a change that a replay could not repeat. A replay reads
	// the definitions, locations and configuration of now, so none may change within a log.
	needsSnapshot bool
}

// heading begins a snapshot and each entry of the log.
type heading struct {
	Wall    int64 // when the system had that time, in nanoseconds since 1970
	Time    time.Duration
	Outputs uint32
}

func (j *journal) add(line []byte) {
	j.inputs = append(append(j.inputs, bytes.TrimSuffix(line, []byte("\n"))...), '\n')
	j.length++
}

func (j *journal) discard() { *j = journal{needsSnapshot: true} }

func (e *Engine) stageJournal() {
	j := &e.journal
	now := e.system.Now()
	wall := time.Now().Add(now - time.Since(e.zero))
	record, _ := binary.Append(nil, binary.BigEndian, heading{wall.UnixNano(), now, j.outputs})
	switch {
	case j.needsSnapshot || j.length > longestLog || e.db.DefinitionsChanged():
		e.pruneParties()
		e.db.Clear(database.Log)
		e.db.Clear(database.Snapshot)
		if snapshot, err := e.system.Snapshot(); err != nil {
			e.log.Error("no snapshot: a restart would release the calls", "error", err)
		} else {
			e.db.Put(database.Snapshot, "system", append(record, snapshot...))
		}
		*j = journal{}
	case j.begun:
		e.db.Put(database.Log, fmt.Sprintf("%016x", e.db.Version()), append(record, j.inputs...))
		*j = journal{length: j.length + 1}
	}
}

// resume takes up where the last run ended, as far as that can be done.
func (e *Engine) resume() error {
	suspect := e.db.Suspect()
	if e.sent.version > e.db.Version() {
		suspect = errors.New("the database is older than what was sent")
	}
	problem := errors.Join(suspect, e.readParties(), e.readRadios())
	e.readPeers(problem == nil)
	if problem == nil {
		e.readFrames()
		problem = e.replay()
	}
	wanted := e.options.Config
	if problem == nil && !bytes.Equal(e.Config().Text, wanted.Text) {
		problem = e.reconfigure(wanted)
	}
	if problem != nil {
		e.config.Store(wanted)
		return e.startAfresh(problem)
	}
	e.meetPeers(wanted)
	e.catchUp()
	e.log.Info("restored", "calls", e.register.Len())
	return nil
}

func (e *Engine) replay() (err error) {
	var stored *config.Network
	err = e.db.Each(database.Config, func(_ string, text []byte) (err error) {
		if stored = e.options.Config; !bytes.Equal(text, stored.Text) {
			stored, err = config.Parse("the stored configuration", text)
		}
		return err
	})
	if err != nil || stored == nil {
		return errors.Join(err, errors.New("there is no snapshot"))
	}
	if e.model, err = e.build(stored); err != nil {
		return err
	}
	var last heading
	read := func(apply func(body []byte) error) func(string, []byte) error {
		return func(_ string, record []byte) error {
			n, err := binary.Decode(record, binary.BigEndian, &last)
			if err != nil {
				return err
			}
			return apply(record[n:])
		}
	}
	err = e.db.Each(database.Snapshot, read(func(snapshot []byte) error { return e.system.Restore(snapshot) }))
	if err == nil && last.Wall == 0 {
		err = errors.New("there is no snapshot")
	}
	if err == nil {
		err = e.db.Each(database.Log, read(func(inputs []byte) error { return e.replayEntry(last, inputs) }))
	}
	if err != nil {
		return err
	}
	// The time for which the daemon was down counts, unless the clock was set back.
	e.zero = time.Now().Add(-last.Time - max(time.Since(time.Unix(0, last.Wall)), 0))
	e.config.Store(stored)
	e.meetPeers(stored)
	e.journal.needsSnapshot = true
	return nil
}

// replayEntry passes over dynamic errors, which were dealt with the first time.
func (m *model) replayEntry(entry heading, inputs []byte) error {
	m.system.Jump(entry.Time - m.system.Now())
	for line := range bytes.Lines(inputs) {
		signal, err := parseInput(line)
		if err == nil {
			err = m.deployment.Deliver(signal)
		}
		if err != nil {
			return fmt.Errorf("replaying the log: %w", err)
		}
		m.system.Run()
	}
	if m.drain(0, func(runtime.Signal, []byte) {}) != entry.Outputs {
		return errors.New("replaying the log gives other outputs than were sent")
	}
	return nil
}

func parseInput(line []byte) (runtime.Signal, error) {
	if line[0] == '{' {
		return isi.Unmarshal(line)
	}
	d, err := air.Parse(line)
	return &network.Uplink{Radio: d.Radio, Bits: d.PDU}, err
}

// startAfresh makes a system without calls, and tells all who were in one.
func (e *Engine) startAfresh(why error) (err error) {
	c := e.Config()
	if err := e.subscribeNewcomers(c); err != nil {
		return err
	}
	if e.model, err = e.build(c); err != nil {
		return err
	}
	e.zero = time.Now()
	e.journal.discard()
	e.adopt(c)
	if len(e.parties)+len(e.legs) > 0 {
		e.log.Warn("the calls cannot be restored, and are released", "radios", len(e.parties), "legs", len(e.legs), "reason", why)
		e.metrics.lostStates.Inc()
		e.releaseAll()
	}
	e.dropWhatIsGone(c)
	e.settle(e.system.Run())
	return nil
}
