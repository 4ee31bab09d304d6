package bus

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/nats-io/nats.go"
	"github.com/nats-io/nats.go/jetstream"
)

const (
	// What the stream drops, a sender still has.
	longestKept    = 10 * time.Minute
	mostPerLink    = 100_000
	mostUnstored   = 8192
	streamRetry    = time.Second
	streamRetryMax = time.Minute
)

// Prepare makes the stream, for SwMIs that are not allowed to.
func (b *Bus) Prepare(ctx context.Context) error {
	hosts, err := b.options.hosts()
	if err != nil {
		return err
	}
	connection, err := nats.Connect(b.options.URL, b.settings()...)
	if err != nil {
		return fmt.Errorf("connecting to NATS at %s: %w", hosts, err)
	}
	defer connection.Close()
	_, err = b.stream(ctx, connection)
	return err
}

// stream finds the stream, or makes it. An operator's settings for it are left alone.
func (b *Bus) stream(ctx context.Context, connection *nats.Conn) (jetstream.JetStream, error) {
	js, err := jetstream.New(connection, jetstream.WithDefaultTimeout(brokerTimeout))
	if err != nil {
		return nil, err
	}
	if _, err = js.Stream(ctx, Stream); errors.Is(err, jetstream.ErrStreamNotFound) {
		_, err = js.CreateStream(ctx, jetstream.StreamConfig{
			Name: Stream, Subjects: []string{letterPrefix + "*.*"}, Retention: jetstream.WorkQueuePolicy, Storage: jetstream.FileStorage,
			MaxAge: longestKept, MaxMsgsPerSubject: mostPerLink, Replicas: b.options.Replicas,
		})
	}
	if err != nil {
		return nil, fmt.Errorf("stream %s: %w", Stream, err)
	}
	return js, nil
}

func (b *Bus) listenForLetters(connection *nats.Conn) (*nats.Subscription, error) {
	return listen(connection, fromAny(letterPrefix, b.options.Own), func(m *nats.Msg) {
		if from, ok := b.sender(letterPrefix, m.Subject); ok {
			b.receiver.Letter(from, m.Data, nil)
		}
	})
}

// keepConsuming takes letters from the stream, and directly for as long as that cannot be had.
func (b *Bus) keepConsuming(ctx context.Context, connection *nats.Conn, direct *nats.Subscription, tried chan<- struct{}) {
	for wait := streamRetry; ctx.Err() == nil; {
		broken := make(chan struct{}, 1)
		consumer, err := b.consume(ctx, connection, broken)
		var retry <-chan time.Time
		if err == nil {
			direct.Unsubscribe()
			direct, wait = nil, streamRetry
		} else {
			if wait == streamRetry && connection.IsConnected() {
				b.log.Warn("no JetStream: letters wait at their senders alone", "error", err)
			}
			retry, wait = time.After(wait), min(2*wait, streamRetryMax)
		}
		b.streaming.Store(err == nil)
		notify(tried)
		select {
		case <-ctx.Done():
		case <-b.reconnected:
		case <-broken:
		case <-retry:
		}
		if consumer != nil {
			consumer.Stop()
		}
		if direct == nil && ctx.Err() == nil {
			direct, _ = b.listenForLetters(connection) // if not now, then in the next round
		}
	}
	notify(tried)
}

// consume makes the consumer anew, as the old one would hold back what it had already
// handed to a connection that is gone, and deliver later letters first.
func (b *Bus) consume(ctx context.Context, connection *nats.Conn, broken chan<- struct{}) (jetstream.ConsumeContext, error) {
	js, err := b.stream(ctx, connection)
	if err != nil {
		return nil, err
	}
	name := b.options.Own.String()
	if err := js.DeleteConsumer(ctx, Stream, name); err != nil && !errors.Is(err, jetstream.ErrConsumerNotFound) {
		return nil, err
	}
	consumer, err := js.CreateConsumer(ctx, Stream, jetstream.ConsumerConfig{
		Durable: name, FilterSubject: fromAny(letterPrefix, b.options.Own), AckPolicy: jetstream.AckExplicitPolicy, MaxAckPending: mostUnstored,
	})
	if err != nil {
		return nil, err
	}
	return consumer.Consume(func(m jetstream.Msg) {
		stored := func() { b.later(func(*nats.Conn) { m.Ack() }) }
		if from, ok := b.sender(letterPrefix, m.Subject()); ok {
			b.receiver.Letter(from, m.Data(), stored)
		} else {
			stored()
		}
	}, jetstream.PullExpiry(4*time.Second), jetstream.PullHeartbeat(time.Second),
		jetstream.ConsumeErrHandler(func(jetstream.ConsumeContext, error) { notify(broken) }))
}
