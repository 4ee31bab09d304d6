// Package air stands for the air interface: lines of text, as UDP datagrams on
// loopback or over TLS from gateways.
package air

import (
	"bytes"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"net/netip"
	"strings"
	"sync"

	"example.com/sdlgen/cmd/swmi/internal/config"
	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/runtime"
)

// socketBuffer is asked of the system, which drops what does not fit, emergency or not.
const socketBuffer = 8 << 20

// Route is the way to a radio: a UDP address, or a gateway's name behind gatewayPrefix.
type Route string

const gatewayPrefix = "gateway "

// Receiver takes what radios send. An error is sent back as a refusal.
type Receiver interface {
	// Config gives the configuration in force.
	Config() *config.Network
	// Receive must not block. The PDU is nil if the datagram attaches.
	Receive(from Route, d Datagram, pdu runtime.Signal) error
}

// Air is a SwMI's end of the air interface.
type Air struct {
	// OpenUDP keeps taking datagrams, which nothing authenticates, though gateways are configured.
	OpenUDP bool

	socket   *net.UDPConn
	listener net.Listener // nil without gateways
	log      *slog.Logger

	mutex    sync.Mutex
	gateways map[string]*gateway
}

// Listen opens the UDP socket.
func Listen(address netip.AddrPort, log *slog.Logger) (*Air, error) {
	socket, err := net.ListenUDP("udp", net.UDPAddrFromAddrPort(address))
	if err != nil {
		return nil, fmt.Errorf("listening for radios: %w", err)
	}
	socket.SetReadBuffer(socketBuffer) // a smaller one works too
	return &Air{socket: socket, log: log, gateways: map[string]*gateway{}}, nil
}

// Address gives that of the UDP socket.
func (a *Air) Address() net.Addr { return a.socket.LocalAddr() }

// Serve hands each good line to the receiver, until Close.
func (a *Air) Serve(receiver Receiver) {
	if a.listener != nil {
		go a.acceptGateways(receiver)
	}
	buffer := make([]byte, MaxDatagram)
	for {
		n, from, err := a.socket.ReadFromUDPAddrPort(buffer)
		switch {
		case errors.Is(err, net.ErrClosed):
			return
		case err != nil:
			a.log.Warn("datagram not read", "error", err)
		default:
			a.take(buffer[:n], Route(from.String()), receiver)
		}
	}
}

func (a *Air) take(line []byte, from Route, receiver Receiver) {
	if bytes.HasPrefix(line, []byte(RefusalPrefix)) {
		return // two programs must not refuse each other's refusals for ever
	}
	if err := a.judge(line, from, receiver); err != nil {
		a.log.Warn("datagram refused", "from", from, "error", err)
		a.Send(from, Refusal(err))
	}
}

func (a *Air) judge(line []byte, from Route, receiver Receiver) error {
	d, err := Parse(line)
	if err != nil {
		return err
	}
	if d.Group.Present {
		return errors.New("only a downlink datagram names a group")
	}
	var pdu runtime.Signal
	if !d.IsAttach() {
		if pdu, err = cmce.Uplink.Decode(d.PDU); err != nil {
			return err
		}
	}
	network := receiver.Config()
	switch name, isGateway := strings.CutPrefix(string(from), gatewayPrefix); {
	case isGateway && !network.Serves(name, d.Radio):
		return fmt.Errorf("the gateway %s may not speak for %v", name, d.Radio)
	case !isGateway && network.HasGateways() && !a.OpenUDP:
		return errors.New("this SwMI takes radios only through its gateways")
	case !network.HasRadio(d.Radio):
		return fmt.Errorf("%v is no radio of this SwMI", d.Radio)
	}
	return receiver.Receive(from, d, pdu)
}

// Send sends a line without waiting for whoever is to read it.
func (a *Air) Send(to Route, line []byte) {
	var err error
	if name, isGateway := strings.CutPrefix(string(to), gatewayPrefix); isGateway {
		err = a.gateway(name).queue(line)
	} else if address, unreadable := netip.ParseAddrPort(string(to)); unreadable != nil {
		err = unreadable
	} else {
		_, err = a.socket.WriteToUDPAddrPort(line, address)
	}
	if err != nil {
		a.log.Warn("datagram not sent", "to", to, "error", err)
	}
}

// Close stops listening, once the gateways have what waits for them or have had a moment to take it.
func (a *Air) Close() {
	a.socket.Close()
	if a.listener != nil {
		a.listener.Close()
		a.closeGateways()
	}
}
