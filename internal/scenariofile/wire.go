package scenariofile

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"example.com/sdlgen/internal/yamlfile"
)

// mostBits bounds the bits of one step.
const mostBits = 1 << 20

// Wire is what a pdu step says of a table's bits.
type Wire struct {
	Bits    string // as 0s and 1s
	HasBits bool
	// Refused is set if the bits must not decode or, with no bits, the values must not encode.
	Refused bool
	Reason  string // a part of the error's message
}

func readWire(step *yamlfile.Node) *Wire {
	layout, refused := step.Get("bits"), step.Get("refused")
	w := &Wire{HasBits: layout != nil, Refused: refused != nil}
	if w.Refused {
		if w.Reason = refused.Scalar("refused"); strings.EqualFold(w.Reason, "true") && !refused.Quoted {
			w.Reason = ""
		} else if strings.EqualFold(w.Reason, "false") && !refused.Quoted {
			w.Refused, w.Reason = false, ""
		}
	}
	switch {
	case !w.HasBits && !w.Refused:
		step.Errorf("a pdu step needs bits, or refused")
	case w.HasBits && w.Refused && step.Get("with") != nil:
		step.Pair("with").Key.Errorf("what is refused is either bits or the values of with, not both")
	case w.HasBits:
		s := speller{open: []group{{}}}
		if s.node(layout) && len(s.open) > 1 {
			layout.Errorf("bits: a ( is not closed")
		}
		w.Bits = string(s.open[0].bits)
	}
	return w
}

// speller turns the words of a layout into 0s and 1s.
type speller struct {
	open  []group // the whole, and each bracket that is not yet closed
	total int
}

// group is bits whose length will stand in front of them, in width bits.
type group struct {
	width int
	bits  []byte
}

var brackets = strings.NewReplacer("(", "( ", ")", " ) ")

func (s *speller) node(node *yamlfile.Node) bool {
	if node.Kind == yamlfile.List {
		return !slices.ContainsFunc(node.Items, func(item *yamlfile.Node) bool { return !s.node(item) })
	}
	for word := range strings.FieldsSeq(brackets.Replace(node.Scalar("bits"))) {
		if problem := s.word(word); problem != "" {
			node.Errorf("bits: %s", problem)
			return false
		}
	}
	return true
}

func (s *speller) word(word string) (problem string) {
	before, after, sized := strings.Cut(word, ":")
	switch {
	case word == ")":
		last := len(s.open) - 1
		if last == 0 {
			return "a ) has no ("
		}
		inner := s.open[last]
		s.open = s.open[:last]
		if problem := s.number(big.NewInt(int64(len(inner.bits))), inner.width); problem != "" {
			return "a length of " + problem
		}
		s.open[last-1].bits = append(s.open[last-1].bits, inner.bits...)
		return ""
	case after == "(":
		width, err := strconv.Atoi(before)
		if err != nil || width < 1 {
			return fmt.Sprintf("%q needs the width of the length, as in 11:(", word)
		}
		s.open = append(s.open, group{width: width})
		return ""
	case sized:
		number, ok := parseNatural(before)
		if width, err := strconv.Atoi(after); ok && err == nil && width > 0 {
			return s.number(number, width)
		}
	case strings.Trim(word, "01") == "":
		return s.add(word)
	case strings.HasPrefix(word, "0x"):
		if number, ok := parseNatural(word); ok {
			return s.number(number, 4*(len(word)-2))
		}
	}
	return fmt.Sprintf("%q is none of: 0s and 1s, NUMBER:WIDTH, 0x and hexadecimal digits, WIDTH:( ... )", word)
}

// parseNatural reads decimal, even after a zero, or what follows 0x or 0b.
func parseNatural(text string) (*big.Int, bool) {
	base := 10
	if strings.HasPrefix(text, "0x") || strings.HasPrefix(text, "0b") {
		base = 0
	}
	if len(text) > mostBits/4 || strings.ContainsAny(text, "+-_") {
		return nil, false
	}
	return new(big.Int).SetString(text, base)
}

func (s *speller) number(number *big.Int, width int) (problem string) {
	if number.BitLen() > width {
		return fmt.Sprintf("%v does not fit in %d bits", number, width)
	}
	digits := number.Text(2)
	return s.add(strings.Repeat("0", min(width-len(digits), mostBits+1)) + digits)
}

func (s *speller) add(digits string) (problem string) {
	if s.total += len(digits); s.total > mostBits {
		return fmt.Sprintf("there are more than the limit of %d", mostBits)
	}
	last := &s.open[len(s.open)-1]
	last.bits = append(last.bits, digits...)
	return ""
}

// onlyWires reports whether steps need nothing that runs, and have something to check.
func onlyWires(steps []Step) bool {
	return slices.ContainsFunc(steps, func(s Step) bool { return s.Kind == PDU }) &&
		!slices.ContainsFunc(steps, func(s Step) bool { return s.Kind != PDU && s.Kind != Caption })
}
