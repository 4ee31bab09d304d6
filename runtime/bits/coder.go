package bits

import (
	"encoding/binary"
	"slices"

	"example.com/sdlgen/runtime"
)

// Coder encodes and decodes for one goroutine, which spares it the shared pools. Its zero value is ready.
type Coder struct {
	reader Reader
	writer Writer
}

// Encode is a PDU's Encode, given its EncodeBits. It may write over all of buffer's capacity, but what the result leaves of that is free again.
func (c *Coder) Encode(encodeBits func(*Writer), buffer []byte) (String, error) {
	c.writer.start()
	encodeBits(&c.writer)
	if w := &c.writer; w.vacant > 0 && w.pos > 0 && len(w.data) == 0 && cap(buffer) >= 8 {
		binary.BigEndian.PutUint64(buffer[:8], w.word<<(w.vacant&63))
		return String{slices.Clip(buffer[:bytesFor(w.pos)]), w.pos}, nil
	}
	wire, err := c.writer.copyTo(buffer)
	wire.data = slices.Clip(wire.data)
	return wire, err
}

// Decode is a family's Decode that has memory give the signal to overwrite, of the type of a sample.
func (c *Coder) Decode(f *Family, wire String, memory func(sample runtime.Signal) runtime.Signal) (runtime.Signal, error) {
	r := &c.reader
	*r = Reader{}
	r.Start(wire)
	m := f.find(r)
	if m == nil {
		return nil, r.err
	}
	pdu := memory(m.sample)
	r.carriers++
	m.decode(pdu, r)
	if err := r.FinishTable(m.signal.Name); err != nil {
		return nil, err
	}
	return pdu, nil
}
