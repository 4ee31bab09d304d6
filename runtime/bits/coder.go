package bits

import (
	"slices"

	"example.com/sdlgen/runtime"
)

// Coder encodes and decodes for one goroutine, which spares it the shared pools. Its zero value is ready.
type Coder struct {
	reader Reader
	writer Writer
}

// Encode is a PDU's Encode. What it leaves of buffer is free for the next.
func (c *Coder) Encode(pdu Codec, buffer []byte) (String, error) {
	c.writer.start()
	pdu.EncodeBits(&c.writer)
	wire, err := c.writer.copyTo(buffer)
	wire.data = slices.Clip(wire.data)
	return wire, err
}

// Decode is a family's Decode that has memory give the signal to overwrite.
func (c *Coder) Decode(f *Family, wire String, memory func(*runtime.SignalType) runtime.Signal) (runtime.Signal, error) {
	r := &c.reader
	*r = Reader{}
	r.Start(wire)
	m := f.find(r)
	if m == nil {
		return nil, r.err
	}
	pdu := memory(m.signal)
	r.carriers++
	m.decode(pdu, r)
	if err := r.FinishTable(m.signal.Name); err != nil {
		return nil, err
	}
	return pdu, nil
}
