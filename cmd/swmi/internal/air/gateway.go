package air

import (
	"bufio"
	"crypto/tls"
	"errors"
	"fmt"
	"net"
	"net/netip"
	"slices"
	"strings"
	"sync"
	"time"

	"example.com/sdlgen/cmd/swmi/internal/config"
)

const (
	// gatewayBacklog is how many lines wait for a gateway that is slow or away.
	gatewayBacklog = 16_384
	gatewayTimeout = 5 * time.Second
	closingTime    = 500 * time.Millisecond
)

// gateway outlasts its connections, of which only the newest counts.
type gateway struct {
	lines chan []byte

	mutex      sync.Mutex
	connection net.Conn
	writing    sync.Mutex // held by the connection that takes the lines
}

// ListenForGateways opens the TLS listener. It comes before Serve.
func (a *Air) ListenForGateways(address netip.AddrPort, settings *tls.Config) (_ net.Addr, err error) {
	if a.listener, err = tls.Listen("tcp", address.String(), settings); err != nil {
		return nil, fmt.Errorf("listening for gateways: %w", err)
	}
	return a.listener.Addr(), nil
}

func (a *Air) gateway(name string) *gateway {
	a.mutex.Lock()
	defer a.mutex.Unlock()
	if a.gateways[name] == nil {
		a.gateways[name] = &gateway{lines: make(chan []byte, gatewayBacklog)}
	}
	return a.gateways[name]
}

func (g *gateway) queue(line []byte) error {
	select {
	case g.lines <- line:
		return nil
	default:
		return fmt.Errorf("%d lines wait for it already", gatewayBacklog)
	}
}

func (g *gateway) replace(connection net.Conn) {
	g.mutex.Lock()
	defer g.mutex.Unlock()
	if g.connection != nil {
		g.connection.Close()
	}
	g.connection = connection
}

func (a *Air) acceptGateways(receiver Receiver) {
	for {
		connection, err := a.listener.Accept()
		switch {
		case errors.Is(err, net.ErrClosed):
			return
		case err != nil:
			a.log.Warn("gateway not accepted", "error", err)
			time.Sleep(100 * time.Millisecond)
		default:
			go a.serveGateway(connection.(*tls.Conn), receiver)
		}
	}
}

func (a *Air) serveGateway(connection *tls.Conn, receiver Receiver) {
	defer connection.Close()
	name, err := identify(connection, receiver.Config())
	if err != nil {
		a.log.Warn("gateway refused", "from", connection.RemoteAddr(), "error", err)
		return
	}
	a.log.Info("gateway connected", "gateway", name, "from", connection.RemoteAddr())
	g, done := a.gateway(name), make(chan struct{})
	defer close(done)
	g.replace(connection.NetConn())
	go g.write(connection, done)
	lines := bufio.NewScanner(connection)
	for lines.Scan() {
		a.take(lines.Bytes(), Route(gatewayPrefix+name), receiver)
	}
	a.log.Info("gateway disconnected", "gateway", name, "error", lines.Err())
}

func identify(connection *tls.Conn, network *config.Network) (string, error) {
	connection.SetDeadline(time.Now().Add(gatewayTimeout))
	if err := connection.Handshake(); err != nil {
		return "", err
	}
	names := connection.ConnectionState().PeerCertificates[0].DNSNames
	i := slices.IndexFunc(names, func(name string) bool { return network.HasGateway(strings.ToLower(name)) })
	if i < 0 {
		err := fmt.Errorf("the certificate's DNS names %q are no gateway's", names)
		connection.Write(Refusal(err))
		return "", err
	}
	return strings.ToLower(names[i]), connection.SetDeadline(time.Time{})
}

func (g *gateway) write(connection net.Conn, done <-chan struct{}) {
	g.writing.Lock()
	defer g.writing.Unlock()
	defer connection.Close()
	buffer := bufio.NewWriter(connection)
	for {
		select {
		case <-done:
			return
		case line := <-g.lines:
			connection.SetWriteDeadline(time.Now().Add(gatewayTimeout))
			if _, err := buffer.Write(line); err != nil || len(g.lines) == 0 && buffer.Flush() != nil {
				return
			}
		}
	}
}

// Dismiss ends the connections of gateways that a new configuration no longer lists.
func (a *Air) Dismiss(network *config.Network) {
	a.mutex.Lock()
	defer a.mutex.Unlock()
	for name, g := range a.gateways {
		if !network.HasGateway(name) {
			g.replace(nil)
			delete(a.gateways, name)
		}
	}
}

func (a *Air) closeGateways() {
	a.mutex.Lock()
	defer a.mutex.Unlock()
	deadline := time.Now().Add(closingTime)
	for _, g := range a.gateways {
		for waiting := true; waiting && time.Now().Before(deadline); time.Sleep(time.Millisecond) {
			waiting = len(g.lines) > 0
		}
		g.replace(nil)
	}
}
