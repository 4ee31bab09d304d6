// Package isi holds the signals that SwMIs exchange. They are typed signals and
// have no PSS1 or ROSE encoding; Marshal gives them one in JSON. The SS PDUs
// inside them are encoded as on the air.
package isi

import (
	"encoding/json"
	"fmt"

	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
)

// Bits is an encoded PDU.
type Bits = bits.String

// Reverse gives the way back.
func (l Link) Reverse() Link { return Link{From: l.To, To: l.From, Call: l.Call} }

// LinkOf gives the link of a signal of this package, and false for any other signal.
func LinkOf(signal runtime.Signal) (Link, bool) {
	switch s := signal.(type) {
	case *ISISetup:
		return s.Link, true
	case *ISIInfo:
		return s.Link, true
	case *ISIAlert:
		return s.Link, true
	case *ISIConnect:
		return s.Link, true
	case *ISIConnectAck:
		return s.Link, true
	case *ISITXDemand:
		return s.Link, true
	case *ISITXGranted:
		return s.Link, true
	case *ISITXInterrupt:
		return s.Link, true
	case *ISITXRefused:
		return s.Link, true
	case *ISITXCeased:
		return s.Link, true
	case *ISIRelease:
		return s.Link, true
	case *ISIFacility:
		return s.Link, true
	case *ISILateEntry:
		return s.Link, true
	case *ISICallInquiry:
		return s.Link, true
	case *ISICallReport:
		return s.Link, true
	case *ANFIsissPDU:
		return s.Link, true
	case *RoseError:
		return s.Link, true
	case *RoseReject:
		return s.Link, true
	case *ProfileUpdate:
		return s.Link, true
	case *ProfileUpdateRes:
		return s.Link, true
	case *SSProfileUpdate:
		return s.Link, true
	case *SSProfileUpdateRes:
		return s.Link, true
	case *PriorityProfileUpdate:
		return s.Link, true
	case *PriorityProfileUpdateRes:
		return s.Link, true
	case *PriorityProfileRequest:
		return s.Link, true
	}
	return Link{}, false
}

// EncodeFacility gives the facility of a signal that carries these SS PDUs.
func EncodeFacility(pdus ...runtime.Signal) ([]bits.String, error) {
	facility := make([]bits.String, len(pdus))
	for i, signal := range pdus {
		pdu, ok := signal.(bits.PDU)
		if !ok {
			return nil, fmt.Errorf("SS PDU %d is a %T, which has no encoding", i+1, signal)
		}
		var err error
		if facility[i], err = pdu.Encode(nil); err != nil {
			return nil, err
		}
	}
	return facility, nil
}

// DecodeFacility is the reverse of EncodeFacility. On an error it also gives the PDUs before the bad one.
func DecodeFacility(facility []bits.String) ([]runtime.Signal, error) {
	var pdus []runtime.Signal
	for _, wire := range facility {
		pdu, err := ss.SSPDU.Decode(wire)
		if err != nil {
			return pdus, err
		}
		pdus = append(pdus, pdu)
	}
	return pdus, nil
}

type envelope struct {
	Signal string          `json:"signal"`
	With   json.RawMessage `json:"with"`
}

// Marshal writes a signal of this package as JSON, under its name.
func Marshal(signal runtime.Signal) ([]byte, error) {
	if _, ok := LinkOf(signal); !ok {
		return nil, fmt.Errorf("%T is not an ISI signal", signal)
	}
	with, err := json.Marshal(signal)
	if err != nil {
		return nil, err
	}
	return json.Marshal(envelope{signal.SignalType().Name, with})
}

// Unmarshal reads what Marshal writes.
func Unmarshal(text []byte) (runtime.Signal, error) {
	var e envelope
	if err := json.Unmarshal(text, &e); err != nil {
		return nil, fmt.Errorf("reading an ISI signal: %w", err)
	}
	for _, kind := range Package.Signals {
		if kind.Name == e.Signal {
			signal := kind.New()
			if err := json.Unmarshal(e.With, signal); err != nil {
				return nil, fmt.Errorf("reading %s: %w", kind.Name, err)
			}
			return signal, nil
		}
	}
	return nil, fmt.Errorf("%q is not an ISI signal", e.Signal)
}
