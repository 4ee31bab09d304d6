package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
	"text/tabwriter"

	"example.com/sdlgen/runtime/bits"
)

// decodeLines goes on after a line that it refuses, so that one bad PDU does not hide the rest of a capture.
func (c *converter) decodeLines() error {
	number, found := 0, false
	for text, err := range pieces(c.stdin, lineEnds()) {
		number++
		place := fmt.Sprintf("line %d: ", number)
		if line := strings.TrimSpace(string(text)); err == nil {
			if line == "" || line[0] == '#' {
				continue
			}
			err = c.decode(place, line, "")
		}
		found = true
		c.report(place, err)
		if c.explain {
			fmt.Fprintln(c.stdout)
		}
	}
	if !found {
		fmt.Fprintln(c.stderr, "tetrapdu: warning: standard input holds no PDU")
	}
	return nil
}

func (c *converter) decode(place, text, indent string) error {
	wire, err := parseWire(text)
	if err != nil {
		return err
	}
	if c.explain {
		pdu, fields, err := c.family.Explain(wire)
		if err == nil {
			c.warnOfNotes(place, pdu)
		}
		return errors.Join(err, writeFields(c.stdout, fields))
	}
	pdu, err := c.family.Decode(wire)
	if err != nil {
		return err
	}
	c.warnOfNotes(place, pdu)
	encoder := json.NewEncoder(c.stdout)
	encoder.SetIndent("", indent)
	return encoder.Encode(pdu)
}

// parseWire reads 0s and 1s, or HEX/LENGTH.
func parseWire(text string) (bits.String, error) {
	hex, length, hasLength := strings.Cut(strings.Replace(text, ":", "/", 1), "/")
	if !hasLength {
		wire, err := bits.Parse(text)
		if err != nil {
			err = fmt.Errorf("%w (hex needs its length in bits, as in 3000a900/25)", err)
		}
		return wire, err
	}
	n, err := strconv.ParseUint(strings.TrimSpace(length), 10, 31)
	if err != nil {
		return bits.String{}, fmt.Errorf("%q is not a length in bits; write HEX/LENGTH, as in 3000a900/25", length)
	}
	return bits.ParseHex(strings.TrimPrefix(strings.ToLower(strings.TrimSpace(hex)), "0x"), int(n))
}

// writeFields lists the fields, indented under the PDUs and rows that hold them.
func writeFields(out io.Writer, fields []bits.Field) error {
	var text bytes.Buffer
	table := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "OFFSET\tBITS\tELEMENT\tVALUE\tTABLE")
	var open []string
	for _, field := range fields {
		var path []string
		if field.Path != "" {
			path = strings.Split(field.Path, ": ")
		}
		depth := 0
		for depth < len(open) && depth < len(path) && open[depth] == path[depth] {
			depth++
		}
		for ; depth < len(path); depth++ {
			fmt.Fprintf(table, "\t\t%*s%s\t\t\n", 2*depth, "", path[depth])
		}
		open = path

		value := field.Value
		if field.Meaning != "" {
			value += " (" + field.Meaning + ")"
		}
		fmt.Fprintf(table, "%6d\t%4d\t%*s%s\t%s\t%s\n", field.Offset, field.Length, 2*depth, "", field.Name, value, field.Table)
	}
	table.Flush()
	for line := range strings.Lines(text.String()) {
		if _, err := fmt.Fprintln(out, strings.TrimRight(line, " \n")); err != nil {
			return err
		}
	}
	return nil
}
