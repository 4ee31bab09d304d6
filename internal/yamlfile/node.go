package yamlfile

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"example.com/sdlgen/internal/names"
)

// Kind is the shape of a Node.
type Kind uint8

// The shapes.
const (
	Empty  Kind = iota // nothing was written, or ~
	Scalar             // text; so are NULL, ON, 5.10 and 00101
	List
	Map
)

// String names the shape for a message.
func (k Kind) String() string { return [...]string{"nothing", "text", "a list", "a map"}[k] }

// Node is a YAML value, with aliases and merge keys resolved. Aliases share the nodes
// below them, so none may be changed.
type Node struct {
	Kind   Kind
	Quoted bool // a Scalar in quotes or in a text block
	Pos    Position
	Text   string  // of a Scalar, as written
	Items  []*Node // of a List
	Pairs  []Pair  // of a Map, in the order written, without duplicates

	file *File
}

// Pair is one entry of a map.
type Pair struct {
	Key, Value *Node
	Name       string // the key folded by names.Key
}

// Errorf records a problem at n.
func (n *Node) Errorf(format string, args ...any) {
	n.file.add(Problem{Pos: n.Pos, Message: fmt.Sprintf(format, args...)})
}

// IsNull reports whether n is left out, empty or the unquoted word null. Do not ask
// it of a name: a state may be called NULL.
func (n *Node) IsNull() bool {
	return n == nil || n.Kind == Empty || n.Kind == Scalar && !n.Quoted && strings.EqualFold(n.Text, "null")
}

// Pair finds a key, given in lower case with _ between words. It returns a zero Pair
// if n is no map or has no such key.
func (n *Node) Pair(key string) Pair {
	if n != nil {
		for _, pair := range n.Pairs {
			if pair.Name == key {
				return pair
			}
		}
	}
	return Pair{}
}

// Get gives the value of a key as Pair finds it, or nil.
func (n *Node) Get(key string) *Node { return n.Pair(key).Value }

// List gives the items of a list. A single value is a list of one, and nothing a list of none.
func (n *Node) List() []*Node {
	switch {
	case n == nil || n.Kind == Empty:
		return nil
	case n.Kind == List:
		return n.Items
	}
	return []*Node{n}
}

// Entries is List for items that are not names, so that null too is a list of none.
func (n *Node) Entries() []*Node {
	if n.IsNull() {
		return nil
	}
	return n.List()
}

// Map gives the pairs of a map, or none for null. Here and below, what names the
// value in a message: "a transition", "priority".
func (n *Node) Map(what string) []Pair {
	if n.IsNull() {
		return nil
	}
	if n.Kind != Map {
		n.Errorf("%s must be a map of key: value, not %s", what, n.describe())
	}
	return n.Pairs
}

// Keys reports each key of n that is not known, with the nearest that is. It returns
// false, and reports that too, if n is no map.
func (n *Node) Keys(what string, known ...string) bool {
	if n == nil {
		return false
	}
	if n.Kind != Map {
		n.Errorf("%s must be a map of key: value, not %s", what, n.describe())
		return false
	}
	for _, pair := range n.Pairs {
		if !slices.Contains(known, pair.Name) && !n.file.full() {
			pair.Key.Errorf("unknown key %q in %s%s", pair.Key.Text, what, adviseKey(pair, known))
		}
	}
	return true
}

func adviseKey(pair Pair, known []string) string {
	if key, value, found := strings.Cut(pair.Key.Text, ":"); found && slices.Contains(known, names.Key(key)) {
		return fmt.Sprintf("; put a space after the colon: %s: %s", key, value)
	}
	if advice := DidYouMean(pair.Key.Text, known); advice != "" {
		return advice
	}
	return "; the keys are " + strings.Join(known, ", ")
}

// Scalar gives the text of n as written. It is "" if n is left out or empty.
func (n *Node) Scalar(what string) string {
	if n == nil {
		return ""
	}
	if n.Kind == List || n.Kind == Map {
		n.Errorf("%s must be text, not %s; put text that holds a colon or brackets in quotes", what, n.Kind)
	}
	return n.Text
}

// Name gives the text of n in the spelling to print, on one line. It reports an empty one.
func (n *Node) Name(what string) string {
	name := names.Clean(n.Scalar(what))
	if strings.Contains(name, "  ") || strings.ContainsFunc(name, func(r rune) bool { return r != ' ' && unicode.IsSpace(r) }) {
		name = strings.Join(strings.Fields(name), " ")
	}
	if name == "" && n != nil && n.Kind <= Scalar {
		n.Errorf("%s is empty", what)
	}
	return name
}

// Int reads a whole number, as ParseInt does. Here and below, ok is false if n is left out or wrong.
func (n *Node) Int(what string) (value int, ok bool) {
	if n == nil {
		return 0, false
	}
	number, err := ParseInt(n.Text)
	if err != nil {
		n.Errorf("%s must be a whole number, not %s", what, n.describe())
	} else if int64(int(number)) != number {
		n.Errorf("%s is too large for an sdlgen that runs on a 32-bit machine", what)
		return 0, false
	}
	return int(number), err == nil
}

// Bool reads true, false, yes, no, on or off.
func (n *Node) Bool(what string) (value, ok bool) {
	if n == nil {
		return false, false
	}
	if value, ok = ParseBool(n.Text); !ok {
		n.Errorf("%s must be true or false, not %s", what, n.describe())
	}
	return value, ok
}

// ParseBool reads text as Bool does.
func ParseBool(text string) (value, ok bool) {
	switch names.Key(text) {
	case "true", "yes", "on":
		return true, true
	case "false", "no", "off":
		return false, true
	}
	return false, false
}

// ParseDuration reads text as Duration does.
func ParseDuration(text string) (time.Duration, error) {
	return time.ParseDuration(strings.ToLower(strings.ReplaceAll(names.Clean(text), " ", "")))
}

// Duration reads a length of time such as 2s, 500 ms or 1m30s.
func (n *Node) Duration(what string) (value time.Duration, ok bool) {
	if n == nil {
		return 0, false
	}
	value, err := ParseDuration(n.Text)
	if err != nil {
		n.Errorf("%s must be a duration with a unit, such as 2s or 500ms, not %s", what, n.describe())
	}
	return value, err == nil
}

func (n *Node) describe() string {
	if n.Kind == Scalar {
		return fmt.Sprintf("%.60q", n.Text)
	}
	return n.Kind.String()
}

// ParseInt reads a decimal number, or one that starts with 0x, 0b or 0o. Leading zeros
// do not make it octal.
func ParseInt(text string) (int64, error) {
	text = strings.TrimPrefix(names.Clean(text), "+")
	digits := strings.TrimPrefix(text, "-")
	sign := text[:len(text)-len(digits)]
	for len(digits) > 1 && digits[0] == '0' && !strings.ContainsAny(digits[1:2], "xXbBoO") {
		digits = strings.TrimPrefix(digits[1:], "_")
	}
	return strconv.ParseInt(sign+digits, 0, 64)
}
