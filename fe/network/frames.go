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

type notedPDU interface {
	bits.Codec
	ss.Noted
}

// encode is encodeCarrier, with a short cut for a PDU that is in order.
func (c *frameCoder) encode(pdu runtime.Signal) (bits.String, error) {
	carrier, is := pdu.(notedPDU)
	if !is || carrier.CheckNotes(nil) != nil {
		return encodeCarrier(pdu)
	}
	if len(c.spare) < usualFrame {
		c.spare = make([]byte, spareBytes)
	}
	wire, err := c.coder.Encode(carrier.EncodeBits, c.spare[:0:usualFrame])
	c.spare = c.spare[min((wire.Len()+7)/8, usualFrame):]
	return wire, err
}

// decode gives a PDU that the running transition has to output, or else forget.
func (c *frameCoder) decode(family *bits.Family, wire bits.String) (runtime.Signal, error) {
	pdu, err := c.coder.Decode(family, wire, func(sample runtime.Signal) runtime.Signal { return sdlimpl.NextSignal(c.system, sample) })
	if err != nil {
		return decodeCarrier(family, wire)
	}
	return pdu, nil
}
