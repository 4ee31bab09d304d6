package daemon

import (
	"cmp"
	"context"
	"crypto/tls"
	"fmt"
	"log/slog"
	"net"
	"net/http"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promauto"
	"github.com/prometheus/client_golang/prometheus/promhttp"
)

const (
	// longestStall is how long the engine may take no input and still count as alive.
	longestStall = 10 * time.Second
	httpTimeout  = 10 * time.Second
)

func (d *daemon) listenForOperators(ctx context.Context) error {
	d.addMetrics()
	if err := d.offerBackups(); err != nil {
		d.log.Warn("there can be no backup while the daemon runs", "error", err)
	}
	if !d.HTTP.IsValid() {
		return nil
	}
	listener, err := net.Listen("tcp", d.HTTP.String())
	if err != nil {
		return fmt.Errorf("listening for HTTP: %w", err)
	}
	d.listening += fmt.Sprint(" http=", listener.Addr())
	if !d.HTTP.Addr().IsLoopback() {
		listener = tls.NewListener(listener, d.trust.Server())
	}
	routes := http.NewServeMux()
	routes.Handle("GET /metrics", promhttp.HandlerFor(d.registry, promhttp.HandlerOpts{}))
	routes.Handle("GET /healthz", probe(d.alive))
	routes.Handle("GET /readyz", probe(func() error { return cmp.Or(context.Cause(ctx), d.ready()) }))
	server := &http.Server{
		Handler: routes, ReadTimeout: httpTimeout, WriteTimeout: httpTimeout, IdleTimeout: 2 * time.Minute,
		ErrorLog: slog.NewLogLogger(d.log.Handler(), slog.LevelDebug),
	}
	go server.Serve(listener)
	d.atEnd(func() { server.Close() })
	return nil
}

func probe(check func() error) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) {
		if err := check(); err != nil {
			http.Error(w, err.Error(), http.StatusServiceUnavailable)
		} else {
			fmt.Fprintln(w, "ok")
		}
	}
}

func (d *daemon) alive() error {
	if stalled := d.engine.Stalled(); stalled > longestStall {
		return fmt.Errorf("no input has been taken for %v", stalled.Round(time.Second))
	}
	return nil
}

func (d *daemon) ready() error { return cmp.Or(d.alive(), d.engine.Failure(), d.bus.Health()) }

func (d *daemon) addMetrics() {
	d.registry.MustRegister(collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}))
	with := promauto.With(d.registry)
	flag := func(name, help string, holds func() bool) {
		with.NewGaugeFunc(prometheus.GaugeOpts{Namespace: "swmi", Name: name, Help: help}, func() float64 {
			if holds() {
				return 1
			}
			return 0
		})
	}
	flag("nats_up", "1 while the broker has accepted this SwMI and its subscriptions.", func() bool { return d.bus.Health() == nil })
	flag("jetstream_up", "1 while letters come through JetStream.", func() bool { return d.bus.Health() == nil && d.bus.Streaming() })
	flag("database_up", "1 unless the last commit failed.", func() bool { return d.engine.Failure() == nil })
	d.reloads = with.NewCounterVec(prometheus.CounterOpts{Namespace: "swmi", Name: "reloads_total", Help: "Reloads, done or refused."}, []string{"result"})
}
