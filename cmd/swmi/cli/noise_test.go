package cli

import (
	"math/rand/v2"
	"net"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/nats-io/nats.go"

	"example.com/sdlgen/cmd/swmi/internal/air"
	"example.com/sdlgen/cmd/swmi/internal/bus"
	"example.com/sdlgen/cmd/swmi/internal/radios"
	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/isi"
	"example.com/sdlgen/fe/pc"
	"example.com/sdlgen/fe/ppc"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/tpi"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
)

const noiseRounds = 500

var servicePDUs = []runtime.Signal{
	&pc.Define{Subscribers: []ss.Identity{101}, Activated: true, Definitions: []pc.Definition{{High: 5}}, Deliver: true},
	&ppc.Interrogate{Range: true, Subscribers: []ss.Identity{1, 900}},
	&ppc.Withdraw{Subscribers: []ss.Identity{900}, Deliver: true},
	&tpi.Define{Parties: []tpi.DefinedParty{{Address: ss.AddressOf(101), Name: ss.NewName("Al")}}},
	&tpi.InterrogateByName{Names: []ss.Name{ss.NewName("Al")}},
}

// A message that is slightly wrong often still reads, and so gets further than one that is all wrong.
func TestCorruptedMessagesCauseNoError(t *testing.T) {
	r := newRig(t, builtIn(t))
	north := r.start("north", "-log", "error")
	socket, err := net.DialUDP("udp", nil, net.UDPAddrFromAddrPort(north.Radios))
	check(t, err)
	defer socket.Close()
	client, err := nats.Connect(north.NATS)
	check(t, err)
	defer client.Close()

	random, buffer := rand.New(rand.NewPCG(1, 2)), make([]byte, air.MaxDatagram)
	frames, messages := goodFrames(t), goodMessages(t)
	number := regexp.MustCompile(`\b\d{1,3}\b`)
	for range noiseRounds {
		message := number.ReplaceAllStringFunc(messages[random.IntN(len(messages))], func(good string) string {
			if random.IntN(12) > 0 {
				return good
			}
			return strconv.Itoa([]int{-1, 0, 1, 2, 15, 101, 900, 1 << 40}[random.IntN(8)])
		})
		check(t, client.Publish(bus.PlainSubject(ss.NewMNI(262, 1)), []byte(message)))

		frame := []byte(frames[random.IntN(len(frames))])
		for range random.IntN(3) {
			frame[random.IntN(len(frame))] ^= 1
		}
		// The echo of an attachment says that the SwMI has taken the frame before it.
		for _, text := range []string{"262-1-10" + strconv.Itoa(random.IntN(2)) + " " + string(frame), "262-1-100"} {
			_, err := socket.Write([]byte(text))
			check(t, err)
		}
		check(t, socket.SetDeadline(time.Now().Add(radios.Patience)))
		for n := 0; string(buffer[:n]) != "262-1-100\n"; {
			n, err = socket.Read(buffer)
			check(t, err)
		}
	}
	check(t, north.Stop())
	if strings.TrimSpace(r.log.String()) != "" {
		t.Error("there were errors")
	}
}

func goodFrames(t *testing.T) (frames []string) {
	pdus := []bits.PDU{&cmce.UConnect{CallIdentifier: 1}, &cmce.UDisconnect{CallIdentifier: 1}, &cmce.UTXDemand{CallIdentifier: 1}}
	for _, request := range []cmce.TnccSetupReq{{Called: 101}, {Called: 900, Group: true}, {Called: ss.TSI(262, 2, 201)}} {
		setup := request.Setup()
		setup.CallPriority = 15
		pdus = append(pdus, &setup)
	}
	for _, pdu := range servicePDUs {
		pdus = append(pdus, &cmce.UFacility{Facility: []runtime.Signal{pdu}})
	}
	for _, pdu := range pdus {
		wire, err := pdu.Encode(nil)
		check(t, err)
		frames = append(frames, wire.String())
	}
	return frames
}

func goodMessages(t *testing.T) (messages []string) {
	link, bob := isi.Link{From: ss.NewMNI(262, 2), To: ss.NewMNI(262, 1)}, isi.CallParty{Identity: ss.TSI(262, 2, 201)}
	facility, err := isi.EncodeFacility(servicePDUs...)
	check(t, err)
	signals := []runtime.Signal{
		&isi.ANFIsissPDU{Link: link, User: bob.Identity, Facility: facility},
		&isi.ANFIsissPDU{Link: link, User: ss.TSI(262, 1, 101), ToUser: true, Facility: facility},
		&isi.RoseError{Link: link, User: ss.TSI(262, 1, 101)},
		&isi.RoseReject{Link: link, User: ss.TSI(262, 1, 101)},
		&isi.ProfileUpdate{Link: link, User: bob.Identity},
		&isi.SSProfileUpdate{Link: link, User: bob.Identity, Profile: facility[0]},
	}
	link.Call = 15
	signals = append(signals,
		&isi.ISISetup{Link: link, Calling: bob, Called: ss.TSI(262, 1, 101), Priority: 15, Warning: runtime.Some(0)},
		&isi.ISISetup{Link: link, Calling: bob, Called: ss.TSI(262, 1, 900), Service: cmce.BasicServiceInformation{Communication: cmce.CommunicationMultipoint}},
		&isi.ISIConnect{Link: link, Connected: bob},
		&isi.ISIConnectAck{Link: link},
		&isi.ISITXDemand{Link: link, User: bob},
		&isi.ISITXGranted{Link: link, Talker: bob},
		&isi.ISIFacility{Link: link, Facility: facility},
		&isi.ISIRelease{Link: link})
	for _, signal := range signals {
		text, err := isi.Marshal(signal)
		check(t, err)
		messages = append(messages, string(text))
	}
	return messages
}
