package main

import (
	"bytes"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"net/netip"
	"sync"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/network"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
)

// parseLoopback reads an address to listen on. Neither radios nor SwMIs are
// authenticated, so it accepts none that another machine could reach.
func parseLoopback(text string) (netip.AddrPort, error) {
	address, err := netip.ParseAddrPort(text)
	if err != nil {
		return address, errors.New("write an IP address and a port, such as 127.0.0.1:7001")
	}
	if !address.Addr().IsLoopback() {
		return address, fmt.Errorf("%v is not a loopback address, and nothing that connects is authenticated", address.Addr())
	}
	return address, nil
}

// air is a SwMI's end of the UDP socket that stands for the air interface.
type air struct {
	socket *net.UDPConn
	log    *slog.Logger

	mutex sync.Mutex
	// radios has an entry for each radio of this SwMI: where its last good datagram came from, if any did.
	radios map[ss.Identity]netip.AddrPort
}

func listenForRadios(address netip.AddrPort, radios []ss.Identity, log *slog.Logger) (*air, error) {
	socket, err := net.ListenUDP("udp", net.UDPAddrFromAddrPort(address))
	if err != nil {
		return nil, fmt.Errorf("listening for radios: %w", err)
	}
	a := &air{socket: socket, log: log, radios: map[ss.Identity]netip.AddrPort{}}
	for _, id := range radios {
		a.radios[id] = netip.AddrPort{}
	}
	return a, nil
}

// receive hands each good frame to deliver, until the socket fails or its read deadline passes.
func (a *air) receive(deliver func(runtime.Signal) error) error {
	buffer := make([]byte, maxDatagram)
	for {
		n, from, err := a.socket.ReadFromUDPAddrPort(buffer)
		if err != nil {
			return fmt.Errorf("reading from radios: %w", err)
		}
		if bytes.HasPrefix(buffer[:n], []byte(refusalPrefix)) {
			continue // two programs must not refuse each other's refusals for ever
		}
		if err := a.take(buffer[:n], from, deliver); err != nil {
			a.log.Warn("datagram refused", "from", from, "error", err)
			a.write(fmt.Appendln(nil, refusalPrefix+err.Error()), from)
		}
	}
}

func (a *air) take(data []byte, from netip.AddrPort, deliver func(runtime.Signal) error) error {
	d, err := parseDatagram(data)
	if err != nil {
		return err
	}
	if d.group.Present {
		return errors.New("only a downlink datagram names a group")
	}
	// The SwMI would drop an unreadable frame too, but by then it would have moved the radio's address.
	if !d.isAttach() {
		if _, err := cmce.Uplink.Decode(d.pdu); err != nil {
			return err
		}
	}
	if err := a.locate(d.radio, from); err != nil {
		return err
	}
	if d.isAttach() {
		a.write(d.encode(), from)
		return nil
	}
	return deliver(&network.Uplink{Radio: d.radio, Bits: d.pdu})
}

func (a *air) locate(radio ss.Identity, at netip.AddrPort) error {
	a.mutex.Lock()
	defer a.mutex.Unlock()
	before, known := a.radios[radio]
	if !known {
		return fmt.Errorf("%v is no radio of this SwMI", radio)
	}
	if before != at {
		a.radios[radio] = at
		a.log.Info("radio attached", "radio", radio, "address", at)
	}
	return nil
}

func (a *air) send(frame *network.Downlink) {
	a.mutex.Lock()
	to := a.radios[frame.Radio]
	a.mutex.Unlock()
	if !to.IsValid() {
		pdu, _ := frame.Caption()
		a.log.Warn("frame lost: the radio has not attached", "radio", frame.Radio, "pdu", pdu)
		return
	}
	a.write(datagram{radio: frame.Radio, group: frame.Group, pdu: frame.Bits}.encode(), to)
}

func (a *air) write(data []byte, to netip.AddrPort) {
	if _, err := a.socket.WriteToUDPAddrPort(data, to); err != nil {
		a.log.Warn("datagram not sent", "to", to, "error", err)
	}
}
