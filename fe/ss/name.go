package ss

import (
	"encoding/json"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"example.com/sdlgen/fe/internal/charset"
	"example.com/sdlgen/runtime/bits"
)

// MaxNameLength is the most characters that a name has. A character that takes
// two code units, in UTF-16 or in the GSM alphabet, counts twice.
const MaxNameLength = 15

// The reasons for which Name.Check refuses a name.
var (
	ErrNameTooLong = errors.New("the name has more than 15 characters")
	ErrScheme      = errors.New("the text scheme is not supported")
	ErrCharacter   = errors.New("the name is not text in its scheme")
)

// Name is a mnemonic name. One with neither Text nor Raw says that there is none.
type Name struct {
	Scheme TextScheme `json:"scheme"`
	Text   string     `json:"text"`
	// Raw keeps, as 0s and 1s, a name that was received and fails Check. Text is then empty.
	Raw string `json:"raw,omitempty"`
}

// NewName gives text the scheme ISO 8859-1 if that can spell it, and otherwise UTF-16.
func NewName(text string) Name {
	for _, r := range text {
		if r > 0xff {
			return Name{Scheme: TextSchemeUTF16, Text: text}
		}
	}
	if text == "" {
		return Name{}
	}
	return Name{Scheme: TextSchemeISO8859_1, Text: text}
}

// Empty reports whether the name says that there is none, whatever its scheme.
func (n Name) Empty() bool { return n.Text == "" && n.Raw == "" }

// String gives the text, or the scheme and bits of a name that has no text.
func (n Name) String() string {
	if n.Raw != "" {
		return n.Scheme.String() + ":" + n.Raw
	}
	return n.Text
}

// Check returns nil for a name that is empty or can be shown, and otherwise an
// error that wraps ErrNameTooLong, ErrScheme or ErrCharacter.
func (n Name) Check() error {
	if n.Raw == "" {
		var room [MaxNameLength]uint16
		_, _, err := n.units(room[:0])
		return err
	}
	raw, err := n.rawBits()
	if err == nil {
		_, err = spell(n.Scheme, raw)
	}
	return err
}

func (n Name) rawBits() (bits.String, error) {
	if n.Text != "" {
		return bits.String{}, fmt.Errorf("%w: it has both text and raw bits", ErrCharacter)
	}
	raw, err := bits.Parse(n.Raw)
	if err != nil {
		return raw, fmt.Errorf("%w: %w", ErrCharacter, err)
	}
	return raw, nil
}

// units appends the code units of the text to room, and gives their width.
func (n Name) units(room []uint16) (units []uint16, width int, err error) {
	if n.Text == "" {
		return nil, 0, nil
	}
	set := charset.Lookup(int(n.Scheme))
	if set == nil {
		return nil, 0, ErrScheme
	}
	if units, err = set.Encode(room, n.Text); err != nil {
		return nil, 0, fmt.Errorf("%w: %w", ErrCharacter, err)
	}
	if len(units) > MaxNameLength {
		return nil, 0, ErrNameTooLong
	}
	return units, set.Width, nil
}

func spell(scheme TextScheme, raw bits.String) (string, error) {
	set := charset.Lookup(int(scheme))
	switch {
	case set == nil:
		return "", ErrScheme
	case raw.Len() > MaxNameLength*set.Width:
		return "", ErrNameTooLong
	case raw.Len()%set.Width != 0:
		return "", ErrCharacter
	}
	units := make([]uint16, raw.Len()/set.Width)
	r := bits.NewReader(raw)
	for i := range units {
		units[i] = uint16(r.Int(characterRow, set.Width))
	}
	text, ok := set.Decode(units)
	if !ok {
		return "", ErrCharacter
	}
	return text, nil
}

const (
	schemeRow, schemeBits         = "Text coding scheme", 7
	nameLengthRow, nameLengthBits = "Length of the mnemonic name", 8
	characterRow                  = "Mnemonic name character string"
)

// DecodeBits reads the scheme, the length and the characters.
//
// ref: SS table 17, SS 8.4.2
// erratum: ss-long-names
func (n *Name) DecodeBits(r *bits.Reader) {
	r.Table("SS table 17")
	n.Scheme = bits.ReadEnum[TextScheme](r, schemeRow, schemeBits)
	length := r.Int(nameLengthRow, nameLengthBits)
	if length == 0 {
		return
	}
	raw := r.Bits(characterRow, length)
	var err error
	if n.Text, err = spell(n.Scheme, raw); err != nil {
		n.Raw = raw.String()
		r.Describe(err.Error())
	} else if r.Explaining() {
		r.Describe(strconv.Quote(n.Text))
	}
}

// EncodeBits writes what DecodeBits reads. It refuses a text that fails Check.
func (n *Name) EncodeBits(w *bits.Writer) {
	w.Int(schemeRow, schemeBits, int(n.Scheme))
	if n.Raw != "" {
		n.encodeRaw(w)
		return
	}
	var room [MaxNameLength]uint16
	units, width, err := n.units(room[:0])
	if err != nil {
		w.Fail(characterRow, err)
	}
	w.Int(nameLengthRow, nameLengthBits, len(units)*width)
	for _, unit := range units {
		w.Int(characterRow, width, int(unit))
	}
}

// encodeRaw writes Raw digit by digit, since parsing it would allocate.
func (n *Name) encodeRaw(w *bits.Writer) {
	length := strings.Count(n.Raw, "0") + strings.Count(n.Raw, "1")
	if n.Text != "" || length != len(n.Raw) {
		if _, err := n.rawBits(); err != nil {
			w.Fail(characterRow, err)
		}
	}
	w.Int(nameLengthRow, nameLengthBits, length)
	for _, digit := range n.Raw {
		if digit == '0' || digit == '1' {
			w.Flag(digit == '1')
		}
	}
}

// UnmarshalText is NewName.
func (n *Name) UnmarshalText(text []byte) error {
	*n = NewName(string(text))
	return nil
}

// UnmarshalJSON reads an object with the fields of Name, or a string. Where no
// scheme is given, NewName picks one.
func (n *Name) UnmarshalJSON(data []byte) error {
	var fields struct {
		Scheme    *TextScheme
		Text, Raw string
	}
	if json.Unmarshal(data, &fields.Text) != nil {
		if err := unmarshalStrictly(data, &fields); err != nil {
			return err
		}
	}
	*n = NewName(fields.Text)
	n.Raw = fields.Raw
	if fields.Scheme != nil {
		n.Scheme = *fields.Scheme
	}
	return nil
}
