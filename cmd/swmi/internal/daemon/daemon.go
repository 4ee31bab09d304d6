// Package daemon puts a SwMI together from its parts, and takes it from start to shutdown.
package daemon

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"net/netip"
	"os"
	"slices"
	"time"

	"github.com/prometheus/client_golang/prometheus"

	"example.com/sdlgen/cmd/swmi/internal/air"
	"example.com/sdlgen/cmd/swmi/internal/broker"
	"example.com/sdlgen/cmd/swmi/internal/bus"
	"example.com/sdlgen/cmd/swmi/internal/config"
	"example.com/sdlgen/cmd/swmi/internal/database"
	"example.com/sdlgen/cmd/swmi/internal/engine"
	"example.com/sdlgen/cmd/swmi/internal/trust"
)

const (
	// shutdownTime bounds a shutdown, whatever has stalled. Nothing is lost by cutting it short.
	shutdownTime = 4 * time.Second
	busTime      = time.Second // of that, for the broker to take the last letters
	connectRetry = 200 * time.Millisecond
	// greetingTime is how long a first start waits to learn which peers take letters.
	greetingTime = 300 * time.Millisecond
)

// Options are those of "swmi serve". An address that is not valid is not listened on.
type Options struct {
	Config, Name, Database string

	Radios, Gateways, HTTP, NATSListen netip.AddrPort
	OpenUDP                            bool // see air.Air

	NATSURL     string // if it is set, no server is embedded
	Credentials string
	Replicas    int
	TLS         trust.Files

	Backlog     int
	PeerTimeout time.Duration
	Reload      <-chan os.Signal
}

type daemon struct {
	Options
	log      *slog.Logger
	trust    *trust.Store // nil without TLS
	registry *prometheus.Registry
	db       *database.DB
	air      *air.Air
	broker   *broker.Broker // nil unless it is embedded
	bus      *bus.Bus
	engine   *engine.Engine

	listening  string // the optional addresses, as the ready line has them
	closers    []func()
	madeStream bool
	reloads    *prometheus.CounterVec
}

// Serve runs one SwMI. It returns nil if it stopped because parent ended.
func Serve(parent context.Context, options Options, stdout io.Writer, log *slog.Logger) error {
	ctx, fail := context.WithCancelCause(parent)
	defer fail(nil)
	d := &daemon{Options: options, log: slog.New(throttle(log.Handler())), registry: prometheus.NewRegistry()}
	done := make(chan struct{})
	go func() {
		defer close(done)
		d.serve(ctx, fail, stdout)
	}()
	<-ctx.Done()
	select {
	case <-done:
	case <-time.After(shutdownTime):
		d.log.Warn("the shutdown was cut short")
	}
	if parent.Err() != nil {
		return nil
	}
	return context.Cause(ctx)
}

func (d *daemon) serve(ctx context.Context, fail context.CancelCauseFunc, stdout io.Writer) {
	_, missing := os.Stat(d.Database)
	url, err := d.start(ctx, fail)
	if err == nil {
		d.log.Info("started", "radios", d.air.Address(), "nats", url, "database", d.Database)
		fmt.Fprintf(stdout, "ready radios=%s nats=%s%s\n", d.air.Address(), url, d.listening)
	} else {
		fail(err)
	}
	<-ctx.Done()
	for _, closer := range slices.Backward(d.closers) {
		closer()
	}
	// A first start that fails leaves nothing behind.
	if err != nil && missing != nil && d.db != nil {
		os.Remove(d.Database)
		os.Remove(d.Database + sentSuffix)
		if d.madeStream {
			os.RemoveAll(d.Database + streamSuffix)
		}
	}
}

// The files beside the database.
const (
	sentSuffix   = ".sent"
	streamSuffix = ".nats"
	socketSuffix = ".sock"
)

func (d *daemon) atEnd(closer func()) { d.closers = append(d.closers, closer) }

func (d *daemon) start(ctx context.Context, fail context.CancelCauseFunc) (url string, err error) {
	network, material, err := d.readFiles()
	if err != nil {
		return "", err
	}
	if material != nil {
		d.trust = trust.NewStore(material)
	}
	own, _ := network.MNI(d.Name)
	_, missing := os.Stat(d.Database)
	if d.db, err = database.Open(d.Database, own); err != nil {
		return "", err
	}
	d.atEnd(func() { d.db.Close() })
	if err := d.listenForRadios(); err != nil {
		return "", err
	}
	connection := bus.Options{Own: own, URL: d.NATSURL, Trust: d.trust, Credentials: d.Credentials, Replicas: d.Replicas}
	if d.NATSURL == "" {
		if err := d.embedBroker(network); err != nil {
			return "", err
		}
		connection.URL, connection.ServerName = d.broker.URL(), d.Name
	}
	d.bus = bus.New(connection, d.log)
	busLife, endBus := context.WithCancel(context.WithoutCancel(ctx))
	d.atEnd(func() {
		within(busTime, d.bus.Close)
		endBus()
	})

	if missing != nil {
		os.Remove(d.Database + sentSuffix) // that of an earlier database
	}
	resumed := d.db.HasRun()
	d.engine, err = engine.New(engine.Options{
		Name: d.Name, Config: network, DB: d.db, SentPath: d.Database + sentSuffix, Air: d.air, Bus: d.bus, Plain: connection.Plain(),
		Backlog: d.Backlog, PeerTimeout: d.PeerTimeout, Log: d.log, Metrics: d.registry,
	})
	if err != nil {
		return "", err
	}
	stopped := make(chan struct{})
	go func() {
		defer close(stopped)
		fail(d.engine.Run(ctx))
	}()
	d.atEnd(func() { <-stopped })
	if err := d.listenForOperators(ctx); err != nil {
		return "", err
	}
	go d.reloadOnSignal(ctx)

	// A SwMI that has run before has radios to serve, broker or not.
	if resumed {
		go d.air.Serve(d.engine)
	}
	if url, err = d.connect(ctx, busLife, resumed); err != nil {
		return "", err
	}
	for start := time.Now(); !resumed && time.Since(start) < greetingTime && !d.engine.Acquainted(ctx); {
		time.Sleep(greetingTime / 30)
	}
	if !resumed {
		go d.air.Serve(d.engine)
	}
	return url, nil
}

func (d *daemon) readFiles() (network *config.Network, material *trust.Material, err error) {
	if network, err = config.Read(d.Config); err != nil {
		return nil, nil, err
	}
	if _, err = network.MNI(d.Name); err == nil && d.TLS.CA != "" {
		if material, err = d.TLS.Read(); err == nil {
			err = material.CheckName(d.Name)
		}
	}
	return network, material, err
}

func (d *daemon) listenForRadios() (err error) {
	if d.air, err = air.Listen(d.Radios, d.log); err != nil {
		return err
	}
	d.air.OpenUDP = d.OpenUDP
	d.atEnd(d.air.Close)
	if d.Gateways.IsValid() {
		address, err := d.air.ListenForGateways(d.Gateways, d.trust.Server())
		d.listening += fmt.Sprint(" gateways=", address)
		return err
	}
	return nil
}

func (d *daemon) embedBroker(network *config.Network) (err error) {
	folder := d.Database + streamSuffix
	_, missing := os.Stat(folder)
	d.madeStream = missing != nil
	if d.broker, err = broker.Start(broker.Options{Address: d.NATSListen, Folder: folder, Host: d.Name, Trust: d.trust}, network, d.log); err == nil {
		d.atEnd(d.broker.Stop)
	}
	return err
}

func (d *daemon) connect(ctx, busLife context.Context, patient bool) (string, error) {
	for told := false; ; told = true {
		url, err := d.bus.Connect(busLife, d.engine)
		if !patient || !errors.Is(err, bus.ErrUnreachable) {
			return url, err
		}
		if !told {
			d.log.Warn("serving local calls, and waiting for NATS", "error", err)
		}
		select {
		case <-ctx.Done():
			return "", context.Cause(ctx)
		case <-time.After(connectRetry):
		}
	}
}

// within leaves f running if it takes longer.
func within(limit time.Duration, f func()) {
	done := make(chan struct{})
	go func() {
		defer close(done)
		f()
	}()
	select {
	case <-done:
	case <-time.After(limit):
	}
}

func (d *daemon) reloadOnSignal(ctx context.Context) {
	for {
		select {
		case <-ctx.Done():
			return
		case <-d.Reload:
		}
		if err := d.reload(ctx); err != nil {
			d.reloads.WithLabelValues("refused").Inc()
			d.log.Error("reload refused: nothing has changed", "error", err)
		} else {
			d.reloads.WithLabelValues("done").Inc()
			d.log.Info("reloaded")
		}
	}
}

func (d *daemon) reload(ctx context.Context) error {
	network, material, err := d.readFiles()
	if err != nil {
		return err
	}
	admit := func(*config.Network) error { return nil }
	if d.broker != nil {
		admit = d.broker.Admit
	}
	if err := admit(network); err != nil {
		return err
	}
	if err := d.engine.Reload(ctx, network); err != nil {
		return errors.Join(err, admit(d.engine.Config()))
	}
	if material != nil {
		d.trust.Store(material)
	}
	d.air.Dismiss(network)
	return nil
}
