package runtime

import (
	"encoding/hex"
	"fmt"
	"strings"
)

// Bytes is a model's bytes. Its text form is two hexadecimal digits for each.
// It is a value: copy it rather than change it, once a model has seen it.
type Bytes []byte

// String gives the hexadecimal digits.
func (b Bytes) String() string { return hex.EncodeToString(b) }

// MarshalText gives what String does.
func (b Bytes) MarshalText() ([]byte, error) { return hex.AppendEncode(nil, b), nil }

// UnmarshalText reads hexadecimal digits, which may follow 0x and have white space between them.
func (b *Bytes) UnmarshalText(text []byte) error {
	octets, err := hex.AppendDecode(nil, []byte(strings.TrimPrefix(strings.Join(strings.Fields(string(text)), ""), "0x")))
	if err != nil {
		return fmt.Errorf("%.40q is not two hexadecimal digits for each byte", text)
	}
	*b = octets
	return nil
}
