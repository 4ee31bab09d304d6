// Package bits holds bit strings, and what generated PDU codecs read and write them with.
//
// A host needs [String] (from [Of], [Parse] or [ParseHex]), [PDU], [Family], [Field], [Element]
// and [Error].
//
// A hand-written element is a [Codec], which [Decode], [Encode] and [Explain] can run alone. It
// uses Int, Little, Flag, Bits, Left, Offset, Fail, Failf and Err of [Reader] and [Writer], and for
// explanations the reader's Table, Explaining and Describe.
//
// All other names are exported only because generated code calls them.
package bits

import "example.com/sdlgen/runtime"

// Codec is a pointer to a value that has a form in bits. Its methods report errors to the
// reader or writer, and keep neither after they return.
type Codec interface {
	DecodeBits(r *Reader)
	EncodeBits(w *Writer)
}

// PDU is a pointer to a generated PDU struct. Only generated code implements it.
type PDU interface {
	runtime.Signal
	Codec
	// Encode writes the PDU over buffer, or into new memory if that is too small.
	Encode(buffer []byte) (String, error)
	MarshalJSON() ([]byte, error)
	UnmarshalJSON(text []byte) error
}

// Decode reads all of wire into value, which must be zero if it is hand-written.
func Decode(wire String, value Codec) error {
	r := NewReader(wire)
	value.DecodeBits(&r)
	return r.Finish()
}

// Encode writes value over buffer, or into new memory if that is too small.
func Encode(buffer []byte, value Codec) (String, error) {
	w := NewWriter()
	value.EncodeBits(w)
	return w.Finish(buffer)
}

// Explain is Decode that also lists the fields it read, up to the error if there is one.
func Explain(wire String, value Codec) ([]Field, error) {
	r := newExplainer(wire)
	value.DecodeBits(r)
	return r.log.fields, r.Finish()
}
