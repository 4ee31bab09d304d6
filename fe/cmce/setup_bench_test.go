package cmce_test

import (
	"errors"
	"testing"
	"time"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
)

// A group call with the calling party's SSI, as most set-ups are.
var groupSetup = cmce.DSetup{
	CallIdentifier:          9001,
	CallTimeout:             cmce.CallTimeout5Minutes,
	BasicServiceInformation: cmce.BasicServiceInformation{Communication: cmce.CommunicationMultipoint},
	TransmissionGrant:       cmce.TransmissionGrantGrantedToAnotherUser,
	CallPriority:            12,
	CallingPartySSI:         runtime.Some(1234567),
}

// plainReader is a bit reader as one would write it by hand: it checks the length, and takes a byte at a time.
type plainReader struct {
	data     []byte
	pos, end int
	short    bool
}

func (r *plainReader) read(n int) int {
	if r.pos+n > r.end {
		r.short = true
		return 0
	}
	value := 0
	for _, b := range r.data[r.pos>>3 : (r.pos+n+7)>>3] {
		value = value<<8 | int(b)
	}
	r.pos += n
	return value >> (-r.pos & 7) & (1<<n - 1)
}

type plainSetup struct {
	call, timeout, hook, duplex                     int
	circuitMode, encrypted, communication, codec    int
	grant, permission, priority                     int
	notification, temporary, partyType, ssi, domain int
}

var errPlain = errors.New("not a D-SETUP that this reader knows")

// readPlainSetup reads the type 1 and type 2 rows, and gives up at a type 3 element.
func readPlainSetup(data []byte, n int, s *plainSetup) error {
	r := plainReader{data: data, end: n}
	if r.read(5) != 7 {
		return errPlain
	}
	*s = plainSetup{
		call: r.read(14), timeout: r.read(4), hook: r.read(1), duplex: r.read(1),
		circuitMode: r.read(3), encrypted: r.read(1), communication: r.read(2), codec: r.read(2),
		grant: r.read(2), permission: r.read(1), priority: r.read(4),
	}
	if r.read(1) == 1 {
		if r.read(1) == 1 {
			s.notification = r.read(6)
		}
		if r.read(1) == 1 {
			s.temporary = r.read(24)
		}
		if r.read(1) == 1 {
			s.partyType = r.read(2)
		}
		if s.partyType == 1 || s.partyType == 2 {
			s.ssi = r.read(24)
		}
		if s.partyType == 2 {
			s.domain = r.read(24)
		}
		if r.read(1) == 1 {
			return errPlain
		}
	}
	if r.short || r.pos != n {
		return errPlain
	}
	return nil
}

func groupSetupBits(b *testing.B) bits.String {
	wire, err := groupSetup.Encode(nil)
	if err != nil {
		b.Fatal(err)
	}
	return wire
}

// The two decoders take turns, and each is given its best turn, so that other load on the machine does not move the ratio.
func BenchmarkDSetupDecodeAgainstHandWritten(b *testing.B) {
	const turn = 1000
	wire := groupSetupBits(b)
	data := wire.Bytes()
	var (
		setup           cmce.DSetup
		plain           plainSetup
		generated, hand = time.Hour, time.Hour
	)
	for b.Loop() {
		start := time.Now()
		for range turn {
			if err := setup.Decode(wire); err != nil {
				b.Fatal(err)
			}
		}
		middle := time.Now()
		for range turn {
			if err := readPlainSetup(data, wire.Len(), &plain); err != nil {
				b.Fatal(err)
			}
		}
		generated, hand = min(generated, middle.Sub(start)), min(hand, time.Since(middle))
	}
	if plain.call != setup.CallIdentifier || plain.priority != setup.CallPriority || plain.ssi != setup.CallingPartySSI.Value {
		b.Fatalf("the decoders differ: %+v and %+v", plain, setup)
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(float64(generated)/turn, "generated-ns")
	b.ReportMetric(float64(hand)/turn, "hand-written-ns")
	b.ReportMetric(float64(generated)/float64(hand), "ratio")
}

// Through the family, which finds the type and allocates the PDU.
func BenchmarkDownlinkDecode(b *testing.B) {
	wire := groupSetupBits(b)
	b.ReportAllocs()
	for b.Loop() {
		if _, err := cmce.Downlink.Decode(wire); err != nil {
			b.Fatal(err)
		}
	}
}

func BenchmarkDSetupEncode(b *testing.B) {
	b.ReportAllocs()
	for b.Loop() {
		var buffer [32]byte
		if _, err := groupSetup.Encode(buffer[:]); err != nil {
			b.Fatal(err)
		}
	}
}
