package ax25

import (
	"errors"
	"reflect"
	"testing"

	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
)

// converse has the given station call the other, send through two losses and disconnect. It gives every frame
// that either sent, lost ones too.
func converse(t *testing.T, caller int) (frames []bits.PDU) {
	t.Helper()
	const arrives, lost = 0, 1
	toLose := 0
	system := runtime.NewSystem(runtime.Options{Choose: func(runtime.Question) int {
		if toLose--; toLose >= 0 {
			return lost
		}
		return arrives
	}})
	system.Watch(func(e runtime.Event) {
		if frame, ok := e.Signal.(bits.PDU); ok && e.Kind == runtime.EventSent && e.Instance.Process() == MultiplexerProcess {
			frames = append(frames, frame)
		}
	})
	station := NewLink(system, LinkHosts{}).Station[caller].Block
	request := func(signal runtime.Signal) {
		if err := errors.Join(station.Send(signal), system.Run()); err != nil {
			t.Fatal(err)
		}
	}
	request(&DLConnectRequest{})
	for i, text := range []string{"one", "two", "three", "four", "five"} {
		toLose = max(toLose, map[int]int{0: 1, 2: 2}[i])
		request(&DLDataRequest{Pid: PIDNoLayer3, Info: []byte(text)})
	}
	request(&DLDisconnectRequest{})
	return frames
}

var (
	viaRepeaters = AddressField{
		Destination: Address{CallSign: "NJ7P", C: true},
		Source:      Address{CallSign: "N0CALL", Ssid: 15},
		Repeaters:   []RepeaterAddress{{CallSign: "RELAY", Ssid: 1, Repeated: true}, {CallSign: "WIDE", Ssid: 2}},
	}
	response = AddressField{Destination: Address{CallSign: "N0CALL"}, Source: Address{CallSign: "A", C: true}}

	// What the conversations do not send, and numbers that use every bit.
	otherFrames = []bits.PDU{
		&IFrame{Address: viaRepeaters, Ns: 6, Nr: 5, Pf: true, PID: PIDNoLayer3, Info: []byte{0, 0x7e, 0xff}},
		&RNRFrame{Address: viaRepeaters, Nr: 7, Pf: true},
		&SabmeFrame{Address: viaRepeaters, Pf: true},
		&DMFrame{Address: response, Pf: true},
		&FrmrFrame{Address: response, Info: []byte{1, 2, 3}},
		&UIFrame{Address: viaRepeaters, PID: PIDNoLayer3, Info: []byte("CQ")},
		&TestFrame{Address: viaRepeaters, Pf: true, Info: []byte("?")},
		&XIDFrame{Address: viaRepeaters, Pf: true, Information: []XIDInformation{{Parameters: XIDParameters{Retries: runtime.Some(runtime.Bytes{10})}}}},
	}
	otherExtendedFrames = []bits.PDU{
		&ExtendedIFrame{Address: viaRepeaters, Ns: 100, Nr: 91, Pf: true, PID: PIDNoLayer3, Info: []byte{0x7e}},
		&ExtendedRNRFrame{Address: response, Nr: 127, Pf: true},
	}
)

func encode(t *testing.T, frame bits.PDU) bits.String {
	t.Helper()
	wire, err := frame.Encode(nil)
	if err != nil {
		t.Fatal(err)
	}
	return wire
}

// ref: AX25 3.12, AX25 3.12.2, AX25 3.12.4
func TestFramesDecodeToWhatWasSent(t *testing.T) {
	for family, frames := range map[*bits.Family][]bits.PDU{
		Frame:         append(converse(t, 0), otherFrames...),
		ExtendedFrame: append(converse(t, 1), otherExtendedFrames...),
	} {
		for _, frame := range frames {
			if decoded, err := family.Decode(encode(t, frame)); err != nil || !reflect.DeepEqual(decoded, frame) {
				t.Errorf("%+v decodes to %+v, %v", frame, decoded, err)
			}
		}
	}
}

func octets(t *testing.T, digits string) bits.String {
	t.Helper()
	wire, err := bits.ParseHex(digits, 4*len(digits))
	if err != nil {
		t.Fatal(err)
	}
	return wire
}

// NJ7P as the destination of a command, and N7LEM as the last address or with a repeater to follow.
const destination, source, sourceWithMore = "9c946ea04040e0", "9c6e988a9a4061", "9c6e988a9a4060"

// tshark does not read XID's parameters, so these octets are worked out from the text.
//
// ref: AX25 4.3.3.7#layout
func TestXIDParameters(t *testing.T) {
	var frame XIDFrame
	if err := frame.Decode(octets(t, destination+source+"bf"+"8280000b"+"06020800"+"0700"+"080120"+"0a00")); err != nil {
		t.Fatal(err)
	}
	want := XIDParameters{
		IFieldLengthReceive: runtime.Some(runtime.Bytes{8, 0}),
		WindowSizeReceive:   runtime.Some(runtime.Bytes{32}),
		Retries:             runtime.Some[runtime.Bytes](nil),
		UnknownElements:     []bits.Element{{ID: 7}},
	}
	if got := frame.Information[0].Parameters; !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v", got)
	}
}

func TestMalformedFrames(t *testing.T) {
	for digits, want := range map[string]string{
		destination + sourceWithMore + "3f": "Frame: Address field: Repeater[0]: Call sign at bit 112: needs 48 bits, 8 left",
		destination + source:                "Frame: Control at bit 112: needs 8 bits, 0 left",
		destination + source + "3f00":       "SABM frame at bit 120: 8 bits left over",
		destination + source + "00":         "I frame: PID at bit 120: needs 8 bits, 0 left",
		source + source + "3f":              "Frame: Address field: Destination's extension bit at bit 55: is 1, but must be 0",
	} {
		if _, err := Frame.Decode(octets(t, digits)); err == nil || err.Error() != want {
			t.Errorf("got %v\nwant %s", err, want)
		}
	}
}
