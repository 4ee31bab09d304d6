package load

import (
	"fmt"
	"net"
	"net/netip"
	"slices"
	"time"

	"example.com/sdlgen/cmd/swmi/internal/air"
	"example.com/sdlgen/cmd/swmi/internal/radios"
	"example.com/sdlgen/fe/ss"
)

// Socket carries the frames of radios that are at home in the SwMIs of Network.
type Socket struct {
	*net.UDPConn
	swmis []netip.AddrPort // in the order of Names
}

// Dial opens a socket on loopback.
func Dial(swmis []netip.AddrPort) (*Socket, error) {
	socket, err := net.ListenUDP("udp", &net.UDPAddr{IP: net.IPv4(127, 0, 0, 1)})
	if err != nil {
		return nil, err
	}
	socket.SetReadBuffer(8 << 20)
	return &Socket{socket, swmis}, nil
}

// Send may lose the frame, as the air does.
func (s *Socket) Send(d air.Datagram) {
	home, _ := d.Radio.MNI()
	s.WriteToUDPAddrPort(d.Encode(), s.swmis[home.MNC()-1])
}

// Attach waits for every echo. It comes before Listen.
func (s *Socket) Attach(all []ss.Identity) error {
	defer s.SetReadDeadline(time.Time{})
	buffer := make([]byte, air.MaxDatagram)
	for some := range slices.Chunk(all, 100) {
		for _, radio := range some {
			s.Send(air.Datagram{Radio: radio})
		}
		s.SetReadDeadline(time.Now().Add(radios.Patience))
		for range some {
			if _, err := s.Read(buffer); err != nil {
				return fmt.Errorf("attaching the radios: %w", err)
			}
		}
	}
	return nil
}

// Listen hands over each frame until the socket is closed.
func (s *Socket) Listen(hear func(air.Datagram)) {
	buffer := make([]byte, air.MaxDatagram)
	for {
		n, err := s.Read(buffer)
		if err != nil {
			return
		}
		if d, err := air.Parse(buffer[:n]); err == nil {
			hear(d)
		}
	}
}
