package bus

import (
	"context"
	"errors"
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/nats-io/nats.go"

	"example.com/sdlgen/cmd/swmi/internal/link"
	"example.com/sdlgen/fe/isi"
	"example.com/sdlgen/fe/ss"
)

// Plain signals are for a peer that has never shown that it takes letters. They are sent once.

type plainSignal struct {
	way    isi.Link
	data   []byte
	setUp  bool
	queued time.Time
}

// nobodyPrefix begins the subject on which the broker says that a set-up had no subscriber.
func (b *Bus) nobodyPrefix() string { return inboxOf(b.options.Own) + ".nobody." }

func (b *Bus) subscribePlain(connection *nats.Conn) error {
	subject := PlainSubject(b.options.Own)
	_, err := listen(connection, subject, func(m *nats.Msg) {
		if m.Subject == subject {
			sent, _ := strconv.ParseInt(m.Header.Get(sentHeader), 10, 64)
			b.receiver.Plain(m.Data, sent)
		}
	})
	if err != nil {
		return err
	}
	_, err = listen(connection, b.nobodyPrefix()+"*.*", func(m *nats.Msg) {
		peer, call, _ := strings.Cut(strings.TrimPrefix(m.Subject, b.nobodyPrefix()), ".")
		to, badPeer := ss.ParseMNI(peer)
		number, badCall := strconv.Atoi(call)
		if badPeer == nil && badCall == nil && m.Header.Get("Status") == "503" {
			b.receiver.Undelivered(isi.Link{From: b.options.Own, To: to, Call: number})
		}
	})
	if errors.Is(err, nats.ErrPermissionViolation) {
		return nil // a call to a peer that is gone then waits for its timer
	}
	return err
}

// SendPlain reports false if it cannot even try.
func (b *Bus) SendPlain(way isi.Link, data []byte, setUp bool) bool {
	if b.Health() == nil {
		select {
		case b.plain <- plainSignal{way, data, setUp, time.Now()}:
			return true
		default:
		}
	}
	return false
}

func (b *Bus) writePlain(ctx context.Context, connection *nats.Conn) {
	var unconfirmed []isi.Link
	for {
		select {
		case <-ctx.Done():
			return
		case signal := <-b.plain:
			err := b.publishPlain(connection, signal)
			if err != nil {
				b.log.Warn("ISI signal lost", "to", signal.way.To, "error", err)
			}
			if signal.setUp && err != nil {
				b.receiver.Undelivered(signal.way)
			} else if signal.setUp {
				unconfirmed = append(unconfirmed, signal.way)
			}
		}
		if len(unconfirmed) == 0 || len(b.plain) > 0 && len(unconfirmed) < 256 {
			continue
		}
		if connection.FlushTimeout(brokerTimeout) != nil {
			for _, way := range unconfirmed {
				b.receiver.Undelivered(way)
			}
		}
		unconfirmed = unconfirmed[:0]
	}
}

func (b *Bus) publishPlain(connection *nats.Conn, signal plainSignal) error {
	m := &nats.Msg{Subject: PlainSubject(signal.way.To), Data: signal.data}
	if signal.setUp {
		if time.Since(signal.queued) > link.Patience {
			return errors.New("the set-up has grown too old")
		}
		m.Reply = fmt.Sprintf("%s%v.%d", b.nobodyPrefix(), signal.way.To, signal.way.Call)
		m.Header = nats.Header{sentHeader: {strconv.FormatInt(signal.queued.UnixNano(), 10)}}
	}
	err := connection.PublishMsg(m)
	if errors.Is(err, nats.ErrReconnectBufExceeded) {
		return nats.ErrDisconnected
	}
	return err
}
