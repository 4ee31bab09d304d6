package air

import (
	"errors"
	"fmt"
	"strings"

	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
)

const (
	// MaxDatagram is the most that UDP carries, so a read never cuts one short.
	MaxDatagram = 65_535
	// RefusalPrefix begins the answer to a bad Datagram.
	RefusalPrefix = "error: "
)

// Datagram is one line of text: a radio, the group if the PDU is addressed to one,
// and the PDU as the 0s and 1s that tetrapdu reads and writes. A radio alone attaches.
type Datagram struct {
	Radio ss.Identity
	Group runtime.Optional[ss.Identity]
	PDU   bits.String
}

// IsAttach reports whether it has no PDU.
func (d Datagram) IsAttach() bool { return d.PDU.Len() == 0 }

// Encode gives the line, with its end.
func (d Datagram) Encode() []byte {
	text := d.Radio.String()
	if group, ok := d.Group.Get(); ok {
		text += " " + group.String()
	}
	if !d.IsAttach() {
		text += " " + d.PDU.String()
	}
	return []byte(text + "\n")
}

// Parse reads a line.
func Parse(data []byte) (d Datagram, err error) {
	words := strings.Fields(string(data))
	if len(words) == 0 || len(words) > 3 {
		return d, errors.New("write RADIO to attach, or RADIO BITS to send a PDU")
	}
	if d.Radio, err = parseFullIdentity(words[0]); err != nil || len(words) == 1 {
		return d, err
	}
	if len(words) == 3 {
		if d.Group.Value, err = parseFullIdentity(words[1]); err != nil {
			return d, err
		}
		d.Group.Present = true
	}
	d.PDU, err = bits.Parse(words[len(words)-1])
	return d, err
}

func parseFullIdentity(word string) (ss.Identity, error) {
	id, err := ss.ParseIdentity(word)
	if _, full := id.MNI(); err != nil || !full {
		return 0, fmt.Errorf("%.40q is not an identity: write MCC-MNC-SSI", word)
	}
	return id, nil
}

// Refusal gives the answer to a bad datagram.
func Refusal(cause error) []byte {
	return []byte(RefusalPrefix + strings.ReplaceAll(cause.Error(), "\n", " ") + "\n")
}
