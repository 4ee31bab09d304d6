package main

import (
	"errors"
	"fmt"
	"strings"

	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
)

const (
	// maxDatagram is the most that UDP carries, so a read never cuts one short.
	maxDatagram = 65_535
	// refusalPrefix begins the answer to a bad datagram.
	refusalPrefix = "error: "
)

// datagram is one line of text: a radio, the group if the PDU is addressed to one,
// and the PDU as the 0s and 1s that tetrapdu reads and writes. A radio alone attaches.
type datagram struct {
	radio ss.Identity
	group runtime.Optional[ss.Identity]
	pdu   bits.String
}

func (d datagram) isAttach() bool { return d.pdu.Len() == 0 }

func (d datagram) encode() []byte {
	text := d.radio.String()
	if group, ok := d.group.Get(); ok {
		text += " " + group.String()
	}
	if !d.isAttach() {
		text += " " + d.pdu.String()
	}
	return []byte(text + "\n")
}

func parseDatagram(data []byte) (d datagram, err error) {
	words := strings.Fields(string(data))
	if len(words) == 0 || len(words) > 3 {
		return d, errors.New("write RADIO to attach, or RADIO BITS to send a PDU")
	}
	if d.radio, err = parseFullIdentity(words[0]); err != nil || len(words) == 1 {
		return d, err
	}
	if len(words) == 3 {
		if d.group.Value, err = parseFullIdentity(words[1]); err != nil {
			return d, err
		}
		d.group.Present = true
	}
	d.pdu, err = bits.Parse(words[len(words)-1])
	return d, err
}

func parseFullIdentity(word string) (ss.Identity, error) {
	id, err := ss.ParseIdentity(word)
	if _, full := id.MNI(); err != nil || !full {
		return 0, fmt.Errorf("%.40q is not an identity: write MCC-MNC-SSI", word)
	}
	return id, nil
}
