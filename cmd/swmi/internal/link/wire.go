// Package link numbers what one SwMI sends another, so that it acts once and in
// order whatever loses or repeats it on the way. It has no I/O and reads no clock.
package link

import (
	"encoding/json"
	"fmt"

	"example.com/sdlgen/fe/ss"
)

// Content is what a letter says: one of the fields below Sent.
type Content struct {
	Sent int64 `json:"sent"` // by the sender's clock, in nanoseconds since 1970

	ISI        json.RawMessage `json:"isi,omitzero"`        // as isi.Marshal writes it
	Register   ss.Identity     `json:"register,omitzero"`   // to its home: this radio has attached here
	Registered ss.Identity     `json:"registered,omitzero"` // the answer, after its location and profiles
	Locations  *Locations      `json:"locations,omitzero"`
}

// Locations is a home's word on its radios from one SSI to another. Those not listed are at home.
type Locations struct {
	First  int            `json:"first"`
	Last   int            `json:"last"`
	Abroad map[int]ss.MNI `json:"abroad,omitzero"`
}

// Series says how a sender numbers its letters.
type Series struct {
	// Epoch grows when the sender gives up letters, or has forgotten them.
	Epoch uint64 `json:"epoch"`
	// Floor is the last letter that it knows to have been taken, and so cannot repeat.
	Floor uint64 `json:"floor"`
}

// Receipt says which of the other end's letters have been taken and stored. It goes
// with every message, so no answer can arrive before the receipt for its question.
type Receipt struct {
	TakenEpoch uint64 `json:"taken_epoch"`
	Taken      uint64 `json:"taken"`
}

// Letter is one numbered message.
type Letter struct {
	Series
	Receipt
	Number  uint64  `json:"number"`
	Content Content `json:"content"`
}

func encodeLetter(s State, number uint64, content []byte) []byte {
	return fmt.Appendf(nil, `{"epoch":%d,"floor":%d,"taken_epoch":%d,"taken":%d,"number":%d,"content":%s}`,
		s.Epoch, s.Floor, s.TakenEpoch, s.Taken, number, content)
}

// Status is a sign of life.
type Status struct {
	Series
	Receipt
	Sent int64 `json:"sent"`
}
