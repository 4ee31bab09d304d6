package network

import (
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
	"example.com/sdlgen/runtime/sdlimpl"
)

// frameCoder makes and reads the frames of one SwMI and its radios, with few allocations.
type frameCoder struct {
	system *runtime.System
	spare  []byte // for the bits of the next frames
	coder  bits.Coder
}

const (
	usualFrame = 16 // bytes; a longer one may be allocated by itself
	spareBytes = 1024
)

// notedPDU is every PDU that Air and Modem send.
type notedPDU interface {
	bits.Codec
	ss.Noted
}

// encode leaves out the SS PDUs that break a note of their table. With bits, an error says what was left out.
func (c *frameCoder) encode(pdu runtime.Signal) (bits.String, error) {
	carrier := pdu.(notedPDU)
	breach := carrier.CheckNotes(nil)
	if breach != nil {
		if pdu, breach = mendCarrier(pdu, breach); pdu == nil {
			return bits.String{}, breach
		}
		carrier = pdu.(notedPDU)
	}
	if len(c.spare) < usualFrame {
		c.spare = make([]byte, spareBytes)
	}
	wire, err := c.coder.Encode(carrier.EncodeBits, c.spare[:0:usualFrame])
	if err != nil {
		return bits.String{}, err
	}
	c.spare = c.spare[min((wire.Len()+7)/8, usualFrame):]
	return wire, breach
}

// decode gives a PDU that the running transition has to output, or else forget.
func (c *frameCoder) decode(family *bits.Family, wire bits.String) (runtime.Signal, error) {
	pdu, err := c.coder.Decode(family, wire, func(sample runtime.Signal) runtime.Signal { return sdlimpl.NextSignal(c.system, sample) })
	if err != nil {
		return decodeCarrier(family, wire)
	}
	return pdu, nil
}
