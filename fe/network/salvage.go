package network

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"example.com/sdlgen/runtime/bits"
)

const (
	mostLeftOut   = 15    // as many SS PDUs as a U-FACILITY holds; it bounds the work that one frame causes
	elementHeader = 1 + 4 // the M-bit and identifier of a type 3 element
)

// decodeCarrier decodes a frame without the SS PDUs in it that cannot be read, so
// that they cost nobody a call. With a PDU, an error says what was left out.
//
// ref: SS 11.2.1
// erratum: network-unreadable-ss-pdu
func decodeCarrier(family *bits.Family, wire bits.String) (bits.PDU, error) {
	pdu, fault := family.Decode(wire)
	if fault == nil {
		return pdu, nil
	}
	for leftOut := 0; leftOut <= mostLeftOut; leftOut++ {
		pdu, fields, err := family.Explain(wire)
		if err == nil {
			return pdu, fmt.Errorf("%w; SS PDUs left out: %d", fault, leftOut)
		}
		var cut bool
		if wire, cut = withoutSSPDU(wire, fields, err); !cut {
			break
		}
	}
	return nil, fault
}

// withoutSSPDU cuts out the SS PDU in which decoding failed. It reports false if the fault is the carrier's own.
func withoutSSPDU(wire bits.String, fields []bits.Field, err error) (bits.String, bool) {
	var fault *bits.Error
	if !errors.As(err, &fault) {
		return wire, false
	}
	carrier, inner, _ := strings.Cut(fault.Element, ": ")
	row, _, _ := strings.Cut(inner, ": ")
	find := func(path, name string) (bits.Field, bool) {
		if i := slices.IndexFunc(fields, func(f bits.Field) bool { return f.Path == path && f.Name == name }); i >= 0 {
			return fields[i], true
		}
		return bits.Field{}, false
	}
	length, found := find(carrier+": "+row, "Length indicator")
	size, _ := strconv.Atoi(length.Value)
	text, end := wire.String(), length.Offset+length.Length+size
	if !found || end > len(text) {
		return wire, false
	}
	switch {
	case strings.HasPrefix(row, "Facility["):
		text = text[:length.Offset-elementHeader] + text[end:]
		oBit, _ := find(carrier, "O-bit")
		onlyClosingBitFollows := len(text) == length.Offset-elementHeader+1
		if onlyClosingBitFollows && !strings.Contains(text[oBit.Offset+1:], "1") {
			text = text[:oBit.Offset] + "0" // nothing optional is left
		}
	case strings.HasPrefix(row, "SS PDU contents["):
		count, _ := find(carrier, "Number of SS PDUs")
		n, _ := strconv.Atoi(count.Value)
		text = fmt.Sprintf("%s%0*b%s%s", text[:count.Offset], count.Length, n-1, text[count.Offset+count.Length:length.Offset], text[end:])
	default:
		return wire, false
	}
	rest, err := bits.Parse(text)
	return rest, err == nil
}
