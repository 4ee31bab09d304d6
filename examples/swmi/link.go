package main

import (
	"errors"
	"fmt"
	"log/slog"
	neturl "net/url"
	"time"

	"github.com/nats-io/nats.go"

	"example.com/sdlgen/fe/isi"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
)

const (
	reconnectWait = 200 * time.Millisecond
	flushTimeout  = 5 * time.Second
)

// subjectOf gives the NATS subject on which a SwMI takes ISI signals.
func subjectOf(swmi ss.MNI) string { return "tetra.isi." + swmi.String() }

// link carries one SwMI's ISI signals over NATS, in the JSON of isi.Marshal.
type link struct {
	connection *nats.Conn
	own        ss.MNI
	log        *slog.Logger
}

// connect calls lost if the client gives up, as it does when the server no longer accepts its credentials.
func connect(url string, own ss.MNI, log *slog.Logger, lost func(error)) (*link, error) {
	// A URL can hold a password, so no message repeats it.
	address, err := neturl.Parse(url)
	if err != nil || address.Hostname() == "" {
		return nil, errors.New("-nats is not a valid URL: write nats://HOST:PORT")
	}
	connection, err := nats.Connect(url,
		nats.Name("swmi "+own.String()),
		nats.MaxReconnects(-1),
		nats.ReconnectWait(reconnectWait),
		// Without a buffer a signal is lost during an outage. With one, a stale set-up would pre-empt a call after it.
		nats.ReconnectBufSize(-1),
		nats.NoCallbacksAfterClientClose(),
		nats.DisconnectErrHandler(func(_ *nats.Conn, err error) { log.Warn("NATS disconnected", "error", err) }),
		nats.ReconnectHandler(func(*nats.Conn) { log.Info("NATS reconnected") }),
		nats.ErrorHandler(func(_ *nats.Conn, _ *nats.Subscription, err error) { log.Error("NATS failed", "error", err) }),
		nats.ClosedHandler(func(c *nats.Conn) { lost(fmt.Errorf("NATS closed the connection: %v", c.LastError())) }),
	)
	if err != nil {
		return nil, fmt.Errorf("connecting to NATS at %s: %w", address.Host, err)
	}
	return &link{connection, own, log}, nil
}

// subscribe has each good signal handed to deliver, one at a time. When it returns, the server knows.
func (l *link) subscribe(deliver func(runtime.Signal) error) error {
	_, err := l.connection.Subscribe(subjectOf(l.own), func(message *nats.Msg) {
		if err := l.take(message.Data, deliver); err != nil {
			l.log.Warn("ISI message refused", "error", err)
		}
	})
	if err == nil {
		err = l.connection.FlushTimeout(flushTimeout)
	}
	if err != nil {
		return fmt.Errorf("subscribing to %s: %w", subjectOf(l.own), err)
	}
	return nil
}

func (l *link) take(data []byte, deliver func(runtime.Signal) error) error {
	signal, err := isi.Unmarshal(data)
	if err != nil {
		return err
	}
	if way, _ := isi.LinkOf(signal); way.To != l.own || way.From == l.own {
		return fmt.Errorf("%s goes from %v to %v, and not from another SwMI to %v", signal.SignalType().Name, way.From, way.To, l.own)
	}
	return deliver(signal)
}

func (l *link) send(to ss.MNI, signal runtime.Signal) {
	data, err := isi.Marshal(signal)
	if err == nil {
		err = l.connection.Publish(subjectOf(to), data)
	}
	if errors.Is(err, nats.ErrReconnectBufExceeded) {
		err = nats.ErrDisconnected
	}
	if err != nil {
		l.log.Warn("ISI signal lost", "signal", signal.SignalType().Name, "to", to, "error", err)
	}
}
