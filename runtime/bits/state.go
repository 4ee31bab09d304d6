package bits

import (
	"bytes"
	"encoding/binary"
	"errors"
)

// MarshalBinary gives the length in bits, as a varint, and then Bytes. Equal strings give equal bytes.
func (s String) MarshalBinary() ([]byte, error) {
	data := binary.AppendUvarint(make([]byte, 0, binary.MaxVarintLen32+len(s.data)), uint64(s.n))
	data = append(data, s.data...)
	if spare := -s.n & 7; spare > 0 {
		data[len(data)-1] &= 0xff << spare
	}
	return data, nil
}

// UnmarshalBinary reads what MarshalBinary gave.
func (s *String) UnmarshalBinary(data []byte) (err error) {
	length, read := binary.Uvarint(data)
	if read <= 0 || length > 8*uint64(len(data)) || bytesFor(int(length)) != len(data)-read {
		return errors.New("the length of a bit string is not that of its data")
	}
	*s, err = Of(bytes.Clone(data[read:]), int(length))
	return err
}
