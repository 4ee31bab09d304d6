package main

import (
	"errors"
	"fmt"
	"log/slog"
	"net/netip"
	"time"

	"github.com/nats-io/nats-server/v2/server"
)

// startBroker runs a NATS server in this process. It stores nothing.
func startBroker(address netip.AddrPort, log *slog.Logger) (url string, stop func(), err error) {
	options := &server.Options{Host: address.Addr().String(), Port: int(address.Port()), NoSigs: true}
	if options.Port == 0 {
		options.Port = server.RANDOM_PORT // to NATS, 0 means its usual port
	}
	broker, err := server.NewServer(options)
	if err != nil {
		return "", nil, fmt.Errorf("making the NATS server: %w", err)
	}
	stop = func() {
		broker.Shutdown()
		broker.WaitForShutdown()
	}
	fatal := make(chan error, 1)
	broker.SetLogger(brokerLog{log.With("part", "nats"), fatal}, false, false)
	broker.Start()
	select {
	case err = <-fatal:
	default:
		if !broker.ReadyForConnections(10 * time.Second) {
			err = errors.New("it did not become ready")
		}
	}
	if err != nil {
		stop()
		return "", nil, fmt.Errorf("starting the NATS server: %w", err)
	}
	return broker.ClientURL(), stop, nil
}

// brokerLog passes the server's log to slog. The server has no other way to say why it did not start.
type brokerLog struct {
	log   *slog.Logger
	fatal chan<- error
}

func (b brokerLog) Tracef(string, ...any)              {}
func (b brokerLog) Debugf(string, ...any)              {}
func (b brokerLog) Noticef(format string, args ...any) { b.log.Debug(fmt.Sprintf(format, args...)) }
func (b brokerLog) Warnf(format string, args ...any)   { b.log.Warn(fmt.Sprintf(format, args...)) }
func (b brokerLog) Errorf(format string, args ...any)  { b.log.Error(fmt.Sprintf(format, args...)) }

func (b brokerLog) Fatalf(format string, args ...any) {
	select {
	case b.fatal <- fmt.Errorf(format, args...):
	default:
		b.Errorf(format, args...)
	}
}
