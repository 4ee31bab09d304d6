// Package bus carries a SwMI's letters, statuses and plain ISI signals over NATS.
// No method waits for the broker but Connect, so a stalled one holds up nothing else.
package bus

import (
	"context"
	"crypto/tls"
	"crypto/x509"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"net"
	"net/url"
	"strings"
	"sync/atomic"
	"time"

	"github.com/nats-io/nats.go"

	"example.com/sdlgen/cmd/swmi/internal/trust"
	"example.com/sdlgen/fe/isi"
	"example.com/sdlgen/fe/ss"
)

const (
	reconnectWait = 200 * time.Millisecond
	pingInterval  = time.Second
	brokerTimeout = 2 * time.Second
	backlog       = 32_768
)

// ErrUnreachable says that no server answered, as opposed to one that refused.
var ErrUnreachable = errors.New("no server answers")

// Options say which broker to use, and as whom.
type Options struct {
	Own         ss.MNI
	URL         string // or several, with commas between
	Trust       *trust.Store
	ServerName  string // in the broker's certificate, if not the URL's host
	Credentials string // a file, as nsc writes it
	Replicas    int    // of the stream, if it has to be made
}

// Plain reports whether unnumbered signals, whose subject names no sender, are sent and taken.
func (o Options) Plain() bool { return !o.Trust.Identifies() && o.Credentials == "" }

// hosts stands for the URL in messages, since that can hold a password.
func (o Options) hosts() (string, error) {
	var hosts []string
	for text := range strings.SplitSeq(o.URL, ",") {
		address, err := url.Parse(strings.TrimSpace(text))
		if err != nil || address.Hostname() == "" {
			return "", errors.New("-nats is not a valid URL: write nats://HOST:PORT")
		}
		hosts = append(hosts, address.Host)
	}
	return strings.Join(hosts, ", "), nil
}

// Receiver takes what arrives. Its methods must not block.
type Receiver interface {
	// Letter calls stored, if that is not nil, once the letter need not be kept any longer.
	Letter(from ss.MNI, data []byte, stored func())
	Status(from ss.MNI, data []byte)
	// Plain is given 0 if the sender did not say when it sent the signal.
	Plain(data []byte, sent int64)
	// Undelivered says that a plain set-up has found nobody.
	Undelivered(way isi.Link)
}

// Bus is one SwMI's connection.
type Bus struct {
	options  Options
	log      *slog.Logger
	receiver Receiver

	connection  atomic.Pointer[nats.Conn] // once it has subscribed
	numbered    atomic.Bool               // the broker allows letters and statuses
	denial      atomic.Pointer[error]
	streaming   atomic.Bool
	jobs        chan func(*nats.Conn)
	plain       chan plainSignal
	reconnected chan struct{}
}

// New makes a bus that drops what it is given until Connect has succeeded.
func New(options Options, log *slog.Logger) *Bus {
	return &Bus{
		options: options, log: log,
		jobs: make(chan func(*nats.Conn), backlog), plain: make(chan plainSignal, backlog), reconnected: make(chan struct{}, 1),
	}
}

// Connect returns once the broker has accepted the subscriptions, and gives its URL
// without credentials. From then on the bus reconnects by itself, until ctx ends.
func (b *Bus) Connect(ctx context.Context, receiver Receiver) (string, error) {
	hosts, err := b.options.hosts()
	if err != nil {
		return "", err
	}
	b.receiver = receiver
	connection, err := nats.Connect(b.options.URL, b.settings()...)
	if err == nil {
		if err = b.subscribe(ctx, connection); err != nil {
			connection.Close()
		}
	}
	if silent(err) {
		err = fmt.Errorf("%w (%w)", ErrUnreachable, err)
	}
	if err != nil {
		return "", fmt.Errorf("connecting to NATS at %s: %w", hosts, err)
	}
	b.connection.Store(connection)
	go b.write(ctx, connection)
	go b.writePlain(ctx, connection)
	if b.options.Trust != nil {
		return "tls://" + connection.ConnectedAddr(), nil
	}
	return "nats://" + connection.ConnectedAddr(), nil
}

func silent(err error) bool {
	if failure, ok := errors.AsType[*net.OpError](err); ok {
		return failure.Op != "remote error" // which is how TLS refuses
	}
	return errors.Is(err, nats.ErrNoServers) || errors.Is(err, nats.ErrTimeout) || errors.Is(err, nats.ErrConnectionClosed) || errors.Is(err, io.EOF)
}

func (b *Bus) settings() []nats.Option {
	settings := []nats.Option{
		nats.Name("swmi " + b.options.Own.String()),
		nats.CustomInboxPrefix(inboxOf(b.options.Own)),
		nats.MaxReconnects(-1),
		nats.IgnoreAuthErrorAbort(),
		nats.ReconnectWait(reconnectWait),
		nats.ReconnectJitter(reconnectWait/2, reconnectWait/2),
		nats.PingInterval(pingInterval),
		nats.MaxPingsOutstanding(3),
		nats.FlusherTimeout(brokerTimeout),
		// Letters are repeated by their sender, and a plain set-up must not pre-empt a call after an outage.
		nats.ReconnectBufSize(-1),
		nats.NoCallbacksAfterClientClose(),
		nats.DisconnectErrHandler(func(_ *nats.Conn, err error) {
			b.denial.Store(&nats.ErrDisconnected)
			b.log.Warn("NATS disconnected", "error", err)
		}),
		nats.ReconnectHandler(func(*nats.Conn) {
			b.denial.Store(nil)
			b.log.Info("NATS reconnected")
			notify(b.reconnected)
		}),
		nats.ErrorHandler(b.failed),
	}
	if b.options.Credentials != "" {
		settings = append(settings, nats.UserCredentials(b.options.Credentials))
	}
	if store := b.options.Trust; store != nil {
		settings = append(settings, nats.Secure(&tls.Config{ServerName: b.options.ServerName}), nats.ClientTLSConfig(
			func() (tls.Certificate, error) { return store.Load().Certificate, nil },
			func() (*x509.CertPool, error) { return store.Load().Authority, nil }))
	}
	return settings
}

func notify(c chan<- struct{}) {
	select {
	case c <- struct{}{}:
	default:
	}
}

func (b *Bus) failed(_ *nats.Conn, _ *nats.Subscription, err error) {
	needed := []string{`"` + PlainSubject(b.options.Own) + `"`}
	if b.numbered.Load() {
		needed = append(needed, `"`+statusPrefix, `"`+letterPrefix)
	}
	for _, subject := range needed {
		if denies(err, subject) {
			b.denial.Store(&err)
		}
	}
	b.log.Warn("NATS failed", "error", err)
}

func denies(err error, subject string) bool {
	return errors.Is(err, nats.ErrPermissionViolation) && strings.Contains(err.Error(), subject)
}

// confirm waits for the broker's word on what was just done with a subject. A denial comes before the flush ends.
func confirm(connection *nats.Conn, subject string, err error) error {
	if err == nil {
		err = connection.FlushTimeout(brokerTimeout)
	}
	if last := connection.LastError(); err == nil && denies(last, `"`+subject+`"`) {
		err = last
	}
	return err
}

func listen(connection *nats.Conn, subject string, handler nats.MsgHandler) (*nats.Subscription, error) {
	subscription, err := connection.Subscribe(subject, handler)
	if err = confirm(connection, subject, err); err != nil {
		subscription.Unsubscribe()
		return nil, fmt.Errorf("subscribing to %s: %w", subject, err)
	}
	return subscription, nil
}

func (b *Bus) subscribe(ctx context.Context, connection *nats.Conn) error {
	if b.options.Plain() {
		if err := b.subscribePlain(connection); err != nil {
			return err
		}
	}
	err := b.subscribeNumbered(ctx, connection)
	if b.options.Plain() && errors.Is(err, nats.ErrPermissionViolation) {
		b.log.Warn("the broker allows only plain ISI signals, which an outage loses; see swmi permissions", "error", err)
		return nil
	}
	return err
}

func (b *Bus) subscribeNumbered(ctx context.Context, connection *nats.Conn) error {
	own := b.options.Own
	for _, prefix := range []string{statusPrefix, letterPrefix} {
		subject := between(prefix, 0, own) // no SwMI has the MNI 0
		if err := confirm(connection, subject, connection.Publish(subject, nil)); err != nil {
			return fmt.Errorf("publishing to %s: %w", subject, err)
		}
	}
	direct, err := b.listenForLetters(connection)
	if err != nil {
		return err
	}
	_, err = listen(connection, fromAny(statusPrefix, own), func(m *nats.Msg) {
		if from, ok := b.sender(statusPrefix, m.Subject); ok {
			b.receiver.Status(from, m.Data)
		}
	})
	if err != nil {
		direct.Unsubscribe()
		return err
	}
	b.numbered.Store(true)
	tried := make(chan struct{}, 1)
	go b.keepConsuming(ctx, connection, direct, tried)
	<-tried
	return nil
}

// sender does not take a subject on trust: a broker delivers a stored message under its own, wherever it is asked to.
func (b *Bus) sender(prefix, subject string) (ss.MNI, bool) {
	text, addressed := strings.CutPrefix(subject, prefix+b.options.Own.String()+".")
	from, err := ss.ParseMNI(text)
	if !addressed || err != nil {
		b.log.Warn("ISI message refused", "error", "its subject names no sender", "subject", subject)
	}
	return from, addressed && err == nil
}

// Health says why other SwMIs cannot reach this one, or is nil.
func (b *Bus) Health() error {
	if b.connection.Load() == nil {
		return nats.ErrDisconnected
	}
	if denial := b.denial.Load(); denial != nil {
		return *denial
	}
	return nil
}

// Streaming reports whether letters come through JetStream.
func (b *Bus) Streaming() bool { return b.streaming.Load() }

// SendLetter may drop the letter, which its sender repeats until it is taken.
func (b *Bus) SendLetter(to ss.MNI, data []byte) { b.publish(letterPrefix, to, data) }

// SendStatus may drop the status.
func (b *Bus) SendStatus(to ss.MNI, data []byte) { b.publish(statusPrefix, to, data) }

func (b *Bus) publish(prefix string, to ss.MNI, data []byte) {
	if b.numbered.Load() {
		b.later(func(connection *nats.Conn) { connection.Publish(between(prefix, to, b.options.Own), data) })
	}
}

func (b *Bus) later(job func(*nats.Conn)) {
	select {
	case b.jobs <- job:
	default:
	}
}

func (b *Bus) write(ctx context.Context, connection *nats.Conn) {
	for {
		select {
		case <-ctx.Done():
			return
		case job := <-b.jobs:
			job(connection)
		}
	}
}

// Close sends what waits, and ends the connection. A stalled broker can hold it up.
func (b *Bus) Close() {
	if connection := b.connection.Load(); connection != nil {
		for len(b.jobs)+len(b.plain) > 0 {
			time.Sleep(time.Millisecond)
		}
		connection.FlushTimeout(brokerTimeout)
		connection.Close()
	}
}
