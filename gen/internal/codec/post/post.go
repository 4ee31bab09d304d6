// Package post is a made-up protocol on which the codec generator is tested.
package post

import "example.com/sdlgen/runtime/bits"

//go:generate go run example.com/sdlgen/cmd/sdlgen gen . ../parcel

// Code is a hand-written element: one capital letter.
type Code string

// DecodeBits reads the letter.
func (c *Code) DecodeBits(r *bits.Reader) {
	letter := r.Int("Letter", 5)
	if letter > 'Z'-'A' {
		r.Failf("Letter", "%d is no letter", letter)
	}
	*c = Code(rune('A' + letter))
	r.Describe(string(*c))
}

// EncodeBits writes the letter.
func (c *Code) EncodeBits(w *bits.Writer) {
	if len(*c) != 1 || *c < "A" || *c > "Z" {
		w.Failf("Letter", "%q is no letter", *c)
		return
	}
	w.Int("Letter", 5, int((*c)[0]-'A'))
}

func (p *Sack) itemCount() (int, error) { return len(p.Items), nil }
