package engine

import (
	"context"
	"errors"
	"fmt"
	"hash/crc32"
	"log/slog"
	"time"

	"example.com/sdlgen/cmd/swmi/internal/air"
	"example.com/sdlgen/cmd/swmi/internal/config"
	"example.com/sdlgen/cmd/swmi/internal/database"
	"example.com/sdlgen/fe/isi"
	"example.com/sdlgen/fe/network"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/swmi"
	"example.com/sdlgen/fe/tpi"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/realtime"
)

// model is the SwMI's part of the reference network, under one configuration.
type model struct {
	system     *runtime.System
	deployment *network.Deployment
	register   *swmi.Register
	channels   *int
	permanent  map[runtime.PId]bool // the instances that belong to no call
	outputs    []runtime.Signal
	crippled   error // one of the permanent instances has failed
}

func (e *Engine) build(c *config.Network) (*model, error) {
	m, parts := &model{permanent: map[runtime.PId]bool{}}, c.Parts()
	for i := range parts.SwMIs {
		if s := &parts.SwMIs[i]; s.MNI == e.own {
			s.Elsewhere, m.channels = false, s.Channels
			s.PCStore, s.PPCStore, s.TPIStore = e.db.PC(), e.db.PPC(), e.db.Names()
			s.OnStoreError = func(err error) { e.log.Error("the database failed", "error", err) }
		}
	}
	for i := range parts.Radios {
		radio := &parts.Radios[i]
		radio.At = c.SwMIs()[e.locations[c.Identity(radio.Home, radio.SSI)]]
	}
	m.system = runtime.NewSystem(runtime.Options{
		Output: func(o runtime.Output) { m.outputs = append(m.outputs, o.Signal) },
		// One input can put several frames for every radio in one queue, as a call to a group of all does.
		QueueLimit: runtime.DefaultQueueLimit + 8*len(parts.Radios),
	})
	if e.log.Enabled(context.Background(), slog.LevelDebug) {
		m.system.Watch(realtime.LogEvents(e.log))
	}
	var err error
	if m.deployment, err = network.New(m.system, parts); err != nil {
		return nil, err
	}
	if m.register = m.deployment.RegisterOf(c.SwMIs()[e.own]); m.register == nil {
		return nil, fmt.Errorf("the configuration has no SwMI %v", e.own)
	}
	for instance := range m.system.Instances() {
		m.permanent[instance.PId()] = true
	}
	return m, nil
}

// subscribeNewcomers gives SS-TPI, with names, to those of whom the store has nothing. No PDU does that.
func (e *Engine) subscribeNewcomers(c *config.Network) error {
	service := tpi.ServiceState{Subscribed: true, Activated: true, Name: true}
	newcomers := map[ss.Identity]tpi.Record{}
	for _, id := range c.SubscribersOf(e.options.Name) {
		if record, _ := e.db.Names().Load(id); record == (tpi.Record{}) {
			newcomers[id] = tpi.Record{State: tpi.ActivationState{Speech: service, Data: service}}
		}
	}
	return e.db.Names().Save(newcomers)
}

// catchUp begins an entry of the journal at the present time, unless one is begun.
func (e *Engine) catchUp() {
	if !e.journal.begun {
		e.journal.begun = true
		e.settle(e.system.Jump(max(time.Since(e.zero)-e.system.Now(), 0)))
	}
}

// deliver gives the system a frame or an ISI signal, of which line is the text.
func (e *Engine) deliver(signal runtime.Signal, line []byte) {
	e.catchUp()
	if err := e.deployment.Deliver(signal); err != nil {
		e.log.Warn("input lost", "error", err)
		return
	}
	e.journal.add(line)
	e.settle(e.system.Run())
}

// settle deals with what a run of the system has left.
func (e *Engine) settle(failures error) {
	if joined, ok := failures.(interface{ Unwrap() []error }); ok {
		for _, err := range joined.Unwrap() {
			e.log.Error("call failed", "error", err)
			if failure, ok := errors.AsType[*runtime.Error](err); ok && e.permanent[failure.PId] {
				e.crippled = err
			}
		}
	}
	var unreachable []refusal
	e.journal.outputs = e.drain(e.journal.outputs, func(signal runtime.Signal, line []byte) {
		switch s := signal.(type) {
		case *network.Downlink:
			e.noteParty(s)
			e.sendToRadio(s.Radio, line)
		case *network.Dropped:
			e.log.Warn("dropped", "reason", s.Reason)
		default:
			if way, ok := isi.LinkOf(signal); !ok {
				e.log.Info("for the operator", "signal", signal.SignalType().Name, "params", signal)
			} else if refused, ok := e.sendToPeer(way, signal, line); !ok {
				unreachable = append(unreachable, refused)
			}
		}
	})
	for _, refused := range unreachable {
		e.abandon(refused.way, refused.cause)
	}
}

// drain hands over each output with its text, and adds that to a checksum by which a replay is judged.
func (m *model) drain(sum uint32, take func(signal runtime.Signal, line []byte)) uint32 {
	for _, signal := range m.outputs {
		var line []byte
		if frame, ok := signal.(*network.Downlink); ok {
			line = air.Datagram{Radio: frame.Radio, Group: frame.Group, PDU: frame.Bits}.Encode()
		} else {
			line, _ = isi.Marshal(signal) // none for what goes to the operator
		}
		sum = crc32.Update(sum, crc32.IEEETable, line)
		take(signal, line)
	}
	clear(m.outputs)
	m.outputs = m.outputs[:0]
	return sum
}

// Reload puts a configuration in force. If it fails, nothing has changed.
func (e *Engine) Reload(ctx context.Context, c *config.Network) error {
	if mni, err := c.MNI(e.options.Name); err != nil {
		return err
	} else if mni != e.own {
		return fmt.Errorf("the MNI of %s cannot change from %v to %v, since its database holds it", e.options.Name, e.own, mni)
	}
	return e.ask(ctx, func() error { return e.reconfigure(c) })
}

// reconfigure carries the calls over in a snapshot, which holds nothing that the configuration gives.
func (e *Engine) reconfigure(c *config.Network) error {
	if err := e.Failure(); err != nil {
		return err
	}
	next, err := e.build(c)
	if err == nil {
		err = e.copyTo(next) // a trial, before any call is touched
	}
	if err != nil {
		return err
	}
	e.catchUp()
	e.dropWhatIsGone(c)
	if err := errors.Join(e.copyTo(next), e.subscribeNewcomers(c)); err != nil {
		return err
	}
	e.model = next
	e.adopt(c)
	err = e.deployment.SetChannels(e.options.Name, e.channels)
	e.settle(e.system.Run())
	return err
}

func (m *model) copyTo(next *model) error {
	snapshot, err := m.system.Snapshot()
	if err != nil {
		return err
	}
	return next.system.Restore(snapshot)
}

func (e *Engine) adopt(c *config.Network) {
	e.config.Store(c)
	e.db.Put(database.Config, "text", c.Text)
	e.journal.needsSnapshot = true
	e.meetPeers(c)
}

// dropWhatIsGone ends the calls of the radios and SwMIs that a new configuration lacks.
func (e *Engine) dropWhatIsGone(c *config.Network) {
	for mni := range e.peers {
		if c.SwMIs()[mni] == "" {
			e.releaseLegs(mni, causeGone)
		}
	}
	for p := range e.parties {
		if !c.HasRadio(p.radio) {
			e.disconnect(p.radio)
		}
	}
	for radio, at := range e.locations {
		if !c.HasRadio(radio) || c.SwMIs()[at] == "" {
			e.setLocation(radio, homeOf(radio))
		}
	}
	for radio := range e.routes {
		if !c.HasRadio(radio) {
			e.setRoute(radio, "")
		}
	}
}
