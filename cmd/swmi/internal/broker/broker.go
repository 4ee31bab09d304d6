// Package broker embeds a NATS server with JetStream.
package broker

import (
	"errors"
	"fmt"
	"log/slog"
	"net"
	"net/netip"
	"strings"
	"time"

	"github.com/nats-io/nats-server/v2/server"

	"example.com/sdlgen/cmd/swmi/internal/bus"
	"example.com/sdlgen/cmd/swmi/internal/config"
	"example.com/sdlgen/cmd/swmi/internal/trust"
)

// Options describe the server. If Trust has a certificate, it admits only the
// SwMIs of the network, each by its own certificate and to its own subjects.
type Options struct {
	Address netip.AddrPort
	Folder  string // for the stream
	Host    string // the SwMI that runs it, which may also make the stream
	Trust   *trust.Store
}

// Broker is a running server.
type Broker struct {
	options  Options
	settings *server.Options
	server   *server.Server
}

// Start returns once the server takes connections.
func Start(options Options, network *config.Network, log *slog.Logger) (*Broker, error) {
	b := &Broker{options: options, settings: &server.Options{
		Host: options.Address.Addr().String(), Port: int(options.Address.Port()), NoSigs: true,
		JetStream: true, StoreDir: options.Folder, DisableJetStreamBanner: true,
		WriteDeadline: 2 * time.Second, PingInterval: 5 * time.Second,
	}}
	if b.settings.Port == 0 {
		b.settings.Port = server.RANDOM_PORT // to NATS, 0 means its usual port
	}
	var err error
	if options.Trust.Identifies() {
		b.settings.TLSConfig, b.settings.TLSVerify, b.settings.TLSMap = options.Trust.Server(), true, true
		if b.settings.Users, err = b.users(network); err != nil {
			return nil, err
		}
	}
	if b.server, err = server.NewServer(b.settings.Clone()); err != nil {
		return nil, fmt.Errorf("making the NATS server: %w", err)
	}
	fatal := make(chan error, 1)
	b.server.SetLogger(brokerLog{log.With("part", "nats"), fatal}, false, false)
	b.server.Start()
	select {
	case err = <-fatal:
	default:
		if !b.server.ReadyForConnections(10 * time.Second) {
			err = errors.New("it did not become ready")
		}
	}
	if err != nil {
		b.Stop()
		return nil, fmt.Errorf("starting the NATS server: %w", err)
	}
	return b, nil
}

func (b *Broker) users(network *config.Network) (users []*server.User, err error) {
	taken := map[string]bool{}
	for mni, name := range network.SwMIs() {
		user := strings.ToLower(name)
		if taken[user] {
			return nil, fmt.Errorf("two SwMIs are called %q but for case, which a certificate cannot tell apart", user)
		}
		taken[user] = true
		publish, subscribe := bus.Permissions(mni)
		if name == b.options.Host {
			publish = append(publish, bus.MakeStream)
		}
		users = append(users, &server.User{Username: user, Permissions: &server.Permissions{
			Publish: &server.SubjectPermission{Allow: publish}, Subscribe: &server.SubjectPermission{Allow: subscribe},
		}})
	}
	return users, nil
}

// Admit lets in the SwMIs of a new configuration, and no others.
func (b *Broker) Admit(network *config.Network) (err error) {
	if !b.options.Trust.Identifies() {
		return nil
	}
	settings := b.settings.Clone()
	if settings.Users, err = b.users(network); err != nil {
		return err
	}
	return b.server.ReloadOptions(settings)
}

// URL is where this machine reaches the server.
func (b *Broker) URL() string {
	address := b.options.Address.Addr()
	if address.IsUnspecified() {
		address = netip.AddrFrom4([4]byte{127, 0, 0, 1})
	}
	return "nats://" + netip.AddrPortFrom(address, uint16(b.server.Addr().(*net.TCPAddr).Port)).String()
}

// Stop returns once the server has closed its files.
func (b *Broker) Stop() {
	b.server.Shutdown()
	b.server.WaitForShutdown()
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
