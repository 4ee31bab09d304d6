package network

import (
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
	"example.com/sdlgen/runtime/sdlimpl"
)

// frameMemory allocates the bits of frames, and the PDUs decoded from them, many at a time.
type frameMemory struct {
	system *runtime.System
	spare  []byte
}

const (
	usualFrame    = 16 // bytes; a longer one is allocated by itself
	framesInOneGo = 64
)

func (m *frameMemory) buffer() []byte {
	if len(m.spare) == 0 {
		m.spare = make([]byte, usualFrame*framesInOneGo)
	}
	buffer := m.spare[:0:usualFrame]
	m.spare = m.spare[usualFrame:]
	return buffer
}

func (m *frameMemory) decode(family *bits.Family, wire bits.String) (bits.PDU, error) {
	pdu, err := family.DecodeWith(wire, func(kind *runtime.SignalType) runtime.Signal { return sdlimpl.NextSignal(m.system, kind) })
	if err != nil {
		return decodeCarrier(family, wire)
	}
	return pdu, nil
}
