package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
)

// encodeStream encodes each JSON value of standard input, however they are laid out in lines.
func (c *converter) encodeStream() error {
	values := json.NewDecoder(c.stdin)
	for number := 1; ; number++ {
		var text json.RawMessage
		switch err := values.Decode(&text); {
		case err == io.EOF && number == 1:
			return errors.New("standard input holds no JSON")
		case err == io.EOF:
			return nil
		case err != nil:
			return fmt.Errorf("PDU %d is not JSON: %w", number, err)
		}
		c.report(fmt.Sprintf("PDU %d: ", number), c.encode(text))
	}
}

func (c *converter) encode(text []byte) error {
	pdu, err := c.family.ParseJSON(text)
	if err != nil {
		return err
	}
	wire, err := pdu.Encode(nil)
	if err != nil {
		return err
	}
	if c.hex {
		_, err = fmt.Fprintf(c.stdout, "%s/%d\n", wire.Hex(), wire.Len())
	} else {
		_, err = fmt.Fprintln(c.stdout, wire)
	}
	return err
}
