package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"net/netip"
	"slices"
	"sync"
	"time"

	"example.com/sdlgen/examples/swmi/internal/database"
	"example.com/sdlgen/fe/isi"
	"example.com/sdlgen/fe/network"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/tpi"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/realtime"
)

// readyLine is all that serve prints on standard output. It gives the ports that the system chose.
const readyLine = "ready radios=%s nats=%s\n"

type serveOptions struct {
	config, name, database string
	radios, natsListen     netip.AddrPort
	natsURL                string // if it is set, no server is embedded
}

// daemon is one SwMI with its ways to the outside.
type daemon struct {
	driver     *realtime.Driver
	deployment *network.Deployment
	air        *air
	link       *link
	log        *slog.Logger
	fail       context.CancelCauseFunc
	permanent  map[runtime.PId]bool // the instances that belong to no call
}

// serve runs one SwMI. It returns nil if it stopped because parent ended.
func serve(parent context.Context, options serveOptions, stdout io.Writer, log *slog.Logger) (err error) {
	ctx, fail := context.WithCancelCause(parent)
	defer fail(nil)
	d := &daemon{log: log, fail: fail}

	config, err := readConfig(options.config)
	if err != nil {
		return err
	}
	own, err := swmiNamed(config, options.name)
	if err != nil {
		return err
	}
	radios, groups := subscribersOf(config, own)
	if d.air, err = listenForRadios(options.radios, radios, log); err != nil {
		return err
	}
	defer d.air.socket.Close()

	url := options.natsURL
	if url == "" {
		var stop func()
		if url, stop, err = startBroker(options.natsListen, log); err != nil {
			return err
		}
		defer stop()
	}
	if d.link, err = connect(url, own.MNI, log, fail); err != nil {
		return err
	}
	defer d.link.connection.Close() // which sends what is buffered

	db, err := database.Open(options.database, own.MNI)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, db.Close()) }()
	if err := subscribeNewcomers(db.Names(), slices.Concat(radios, groups)); err != nil {
		return fmt.Errorf("database %s: %w", options.database, err)
	}
	own.Elsewhere = false
	own.PCStore, own.PPCStore, own.TPIStore = db.PC(), db.PPC(), db.Names()
	own.OnStoreError = func(err error) { log.Error("the database failed", "error", err) }

	if err := d.build(config); err != nil {
		return err
	}
	deliver := func(signal runtime.Signal) error {
		return d.driver.Do(ctx, func() error { return d.deployment.Deliver(signal) })
	}
	if err := d.link.subscribe(deliver); err != nil {
		return err
	}
	var reader sync.WaitGroup
	reader.Go(func() { fail(d.air.receive(deliver)) })

	// This form of the URL has no credentials.
	url = "nats://" + d.link.connection.ConnectedAddr()
	log.Info("started", "mni", own.MNI, "radios", d.air.socket.LocalAddr(), "nats", url, "database", options.database)
	fmt.Fprintf(stdout, readyLine, d.air.socket.LocalAddr(), url)

	// Run hands over the outputs already made before it returns, so the socket and the link are still open.
	cause := d.driver.Run(ctx)
	err = d.air.socket.SetReadDeadline(time.Now())
	reader.Wait()
	stats := d.driver.Stats()
	log.Info("stopped", "consumed", stats.Consumed, "discarded", stats.Discarded, "lost", stats.Lost, "errors", stats.Errors)
	if parent.Err() == nil {
		return cause
	}
	return err
}

// subscribeNewcomers gives SS-TPI, with names, to those of whom the store has nothing.
// No PDU does that, and network.Config would take a transaction for each.
func subscribeNewcomers(store tpi.Store, subscribers []ss.Identity) error {
	service := tpi.ServiceState{Subscribed: true, Activated: true, Name: true}
	newcomers := map[ss.Identity]tpi.Record{}
	for _, id := range subscribers {
		record, err := store.Load(id)
		if err != nil {
			return err
		}
		if record == (tpi.Record{}) {
			newcomers[id] = tpi.Record{State: tpi.ActivationState{Speech: service, Data: service}}
		}
	}
	return store.Save(newcomers)
}

func (d *daemon) build(config network.Config) (err error) {
	options := realtime.Options{OnError: d.failed}
	if d.log.Enabled(context.Background(), slog.LevelDebug) {
		options.Logger = d.log
	}
	d.driver = realtime.New(runtime.Options{Output: d.output}, options)
	if d.deployment, err = network.New(d.driver.System(), config); err != nil {
		return err
	}
	d.permanent = map[runtime.PId]bool{}
	for instance := range d.driver.System().Instances() {
		d.permanent[instance.PId()] = true
	}
	return nil
}

func (d *daemon) output(o runtime.Output) {
	if way, ok := isi.LinkOf(o.Signal); ok {
		d.link.send(way.To, o.Signal)
		return
	}
	switch signal := o.Signal.(type) {
	case *network.Downlink:
		d.air.send(signal)
	case *network.Dropped:
		d.log.Warn("dropped", "reason", signal.Reason)
	default:
		d.log.Info("for the operator", "signal", signal.SignalType().Name, "params", signal)
	}
}

// failed ends the daemon if it has lost an instance that nothing makes again: it would be deaf, yet look well.
func (d *daemon) failed(err *runtime.Error) {
	if d.permanent[err.PId] {
		d.fail(err)
		return
	}
	d.log.Error("call failed", "error", err)
}
