package ax25

import (
	"bytes"
	"encoding/binary"
	"encoding/xml"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
)

// The link types of a pcap file.
const (
	linkAX25 = 3
	linkLAPD = 177
)

// shown is a part of tshark's PDML.
type shown struct {
	Name  string  `xml:"name,attr"`
	Words string  `xml:"showname,attr"`
	Value string  `xml:"value,attr"`
	Parts []shown `xml:",any"`
}

func (s shown) find(name string) (shown, bool) {
	for _, part := range s.Parts {
		if found, ok := part.find(name); ok {
			return found, true
		}
	}
	return s, s.Name == name
}

// dissect writes packets to a pcap file, and gives what tshark reads in each.
func dissect(t *testing.T, link uint32, packets [][]byte) []shown {
	t.Helper()
	if _, err := exec.LookPath("tshark"); err != nil {
		t.Skip("tshark is not installed")
	}
	var file bytes.Buffer
	words := func(words ...uint32) {
		for _, word := range words {
			file.Write(binary.BigEndian.AppendUint32(nil, word))
		}
	}
	words(0xa1b2c3d4, 2<<16|4, 0, 0, 1<<16, link)
	for i, packet := range packets {
		words(uint32(i), 0, uint32(len(packet)), uint32(len(packet)))
		file.Write(packet)
	}
	dir := t.TempDir()
	path := filepath.Join(dir, "frames.pcap")
	if err := os.WriteFile(path, file.Bytes(), 0o666); err != nil {
		t.Fatal(err)
	}
	var complaints strings.Builder
	tshark := exec.Command("tshark", "-n", "-r", path, "-T", "pdml")
	tshark.Env, tshark.Stderr = append(os.Environ(), "WIRESHARK_CONFIG_DIR="+dir), &complaints
	output, err := tshark.Output()
	if err != nil {
		t.Fatalf("tshark: %v\n%s", err, &complaints)
	}
	var pdml shown
	if err := xml.Unmarshal(output, &pdml); err != nil || len(pdml.Parts) != len(packets) {
		t.Fatalf("tshark read %d of %d packets: %v", len(pdml.Parts), len(packets), err)
	}
	return pdml.Parts
}

func field[T any](frame bits.PDU, name string) (value T, ok bool) {
	if f := reflect.ValueOf(frame).Elem().FieldByName(name); f.IsValid() {
		return f.Interface().(T), true
	}
	return value, false
}

func kindOf(frame bits.PDU) string {
	return strings.TrimSuffix(strings.TrimPrefix(frame.SignalType().Name, "Extended "), " frame")
}

// controlWords puts the fields of a frame as tshark sums up a control field.
func controlWords(frame bits.PDU) string {
	address, _ := field[AddressField](frame, "Address")
	nr, numbered := field[int](frame, "Nr")
	ns, isI := field[int](frame, "Ns")
	bit := ""
	if set, _ := field[bool](frame, "Pf"); set {
		bit = map[bool]string{true: " P", false: " F"}[address.Destination.C]
	}
	switch {
	case isI:
		return fmt.Sprintf("Control field: I%s, N(R)=%d, N(S)=%d (", bit, nr, ns)
	case numbered:
		return fmt.Sprintf("Control field: S%s, func=%s, N(R)=%d (", bit, kindOf(frame), nr)
	}
	return fmt.Sprintf("Control field: U%s, func=%s (", bit, kindOf(frame))
}

func station(callSign string, ssid int) string {
	return strings.TrimSuffix(fmt.Sprint(callSign, "-", ssid), "-0")
}

func wantShown(t *testing.T, packet shown, name string, holds func(shown) bool, want string) {
	t.Helper()
	if got, ok := packet.find(name); !ok || !holds(got) {
		t.Errorf("%s: tshark has %q (%s), want %q", name, got.Words, got.Value, want)
	}
}

func wantWords(t *testing.T, packet shown, name, want string) {
	t.Helper()
	wantShown(t, packet, name, func(s shown) bool {
		return s.Words == want || strings.HasSuffix(want, "(") && strings.HasPrefix(s.Words, want)
	}, want)
}

func wantOctets(t *testing.T, packet shown, name string, octets []byte) {
	t.Helper()
	want := fmt.Sprintf("%x", octets)
	wantShown(t, packet, name, func(s shown) bool { return s.Value == want }, want)
}

func wantKinds(t *testing.T, frames []bits.PDU, want string) {
	t.Helper()
	var kinds []string
	for _, frame := range frames {
		kinds = append(kinds, kindOf(frame))
	}
	if got := strings.Join(kinds, " "); got != want {
		t.Errorf("the conversation is %s\n               want %s", got, want)
	}
}

const afterTheCall = " UA I I SREJ I RR I I I REJ I I I RR DISC UA"

func TestTsharkReadsTheSameFields(t *testing.T) {
	frames := converse(t, 0)
	wantKinds(t, frames, "SABM"+afterTheCall)
	frames = append(frames, otherFrames...)
	var packets [][]byte
	for _, frame := range frames {
		packets = append(packets, encode(t, frame).Bytes())
	}
	for i, packet := range dissect(t, linkAX25, packets) {
		frame := frames[i]
		address, _ := field[AddressField](frame, "Address")
		wantWords(t, packet, "ax25.dst", "Destination: "+station(address.Destination.CallSign, address.Destination.Ssid))
		wantWords(t, packet, "ax25.src", "Source: "+station(address.Source.CallSign, address.Source.Ssid))
		for n, repeater := range address.Repeaters {
			wantWords(t, packet, fmt.Sprint("ax25.via", n+1), fmt.Sprintf("Via %d: %s", n+1, station(repeater.CallSign, repeater.Ssid)))
		}
		wantWords(t, packet, "ax25.ctl", controlWords(frame))
		// tshark looks no further in a UI frame with P=1, and in no other U frame.
		if _, ok := field[PID](frame, "PID"); ok {
			info, _ := field[runtime.Bytes](frame, "Info")
			wantWords(t, packet, "ax25.pid", "Protocol ID: No L3 (0xf0)")
			wantOctets(t, packet, "data.data", info)
		}
	}
}

// tshark 4.0 reads AX.25 only modulo 8. LAPD has the same control fields modulo 128, so it gets
// each frame with a LAPD address in place of its own.
func TestTsharkReadsExtendedControlFields(t *testing.T) {
	frames := converse(t, 1)
	wantKinds(t, frames, "SABME"+afterTheCall)
	frames = append(frames, otherExtendedFrames...)
	var packets [][]byte
	for _, frame := range frames {
		address, _ := field[AddressField](frame, "Address")
		const unassignedSAPI = 10
		// Linux's header says that the user side sent it, without which tshark cannot tell P from F.
		lapd := []byte{1: 4, 15: 0x30, 16: unassignedSAPI<<2 | byte(bits.Code(address.Source.C))<<1, 17: 1}
		packets = append(packets, append(lapd, encode(t, frame).Bytes()[7*(2+len(address.Repeaters)):]...))
	}
	for i, packet := range dissect(t, linkLAPD, packets) {
		wantWords(t, packet, "lapd.control", controlWords(frames[i]))
		if pid, ok := field[PID](frames[i], "PID"); ok {
			info, _ := field[runtime.Bytes](frames[i], "Info")
			wantOctets(t, packet, "data.data", append([]byte{byte(pid)}, info...))
		}
	}
}
