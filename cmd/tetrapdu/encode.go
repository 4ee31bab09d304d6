package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"strings"
	"unicode/utf8"
)

// encodeStream encodes each JSON value of standard input, however they are laid out in lines.
func (c *converter) encodeStream() error {
	number := 0
	for text, err := range pieces(c.stdin, new(jsonValues).judge) {
		number++
		place := fmt.Sprintf("PDU %d", number)
		if err != nil {
			c.report(place+": ", err)
		} else if !utf8.Valid(text) {
			c.report(place, errors.New(" is not UTF-8; save it as that"))
		} else if err := json.Unmarshal(text, new(json.RawMessage)); err != nil {
			c.report(place+" is not JSON: ", err)
		} else {
			c.report(place+": ", c.encode(place, text))
		}
	}
	if number == 0 {
		return errors.New("standard input holds no JSON")
	}
	return nil
}

func (c *converter) encode(place string, text []byte) error {
	pdu, err := c.family.ParseJSON(text)
	if err != nil {
		return err
	}
	wire, err := pdu.Encode(nil)
	if err != nil {
		return err
	}
	whole, err := pdu.MarshalJSON()
	if err != nil {
		return err
	}
	if keys := omitted(reflect.ValueOf(pdu), text, whole, ""); len(keys) > 0 {
		fmt.Fprintf(c.stderr, "tetrapdu: %s: warning: mandatory, but left out and so sent as zero: %s\n", place, strings.Join(keys, ", "))
	}
	c.warnOfNotes(place+": ", pdu)
	if c.hex {
		_, err = fmt.Fprintf(c.stdout, "%s/%d\n", wire.Hex(), wire.Len())
	} else {
		_, err = fmt.Fprintln(c.stdout, wire)
	}
	return err
}
