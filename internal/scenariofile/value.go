package scenariofile

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/internal/yamlfile"
)

// SignalValue reads a value of type signal: NAME, {signal: NAME, with: ...}, or
// null, which gives an empty name.
func SignalValue(node *yamlfile.Node) (signal Name, with *yamlfile.Node, ok bool) {
	switch {
	case node.IsNull():
		return Name{}, nil, true
	case node.Kind == yamlfile.Scalar:
		return Name{node.Text, node.Pos}, nil, true
	}
	name, with, keys := node.Get("signal"), node.Get("with"), 1
	if with != nil {
		keys++
	}
	if name == nil || name.Text == "" || len(node.Pairs) != keys {
		return Name{}, nil, false
	}
	return Name{name.Text, name.Pos}, with, true
}

// ListPattern is {contains: ITEMS, size: N}, where either may be left out.
type ListPattern struct {
	Contains *yamlfile.Node
	Size     Count
	Problem  string // with the size
}

// ListPatternOf reads a pattern for a list whose items have these fields. A map
// is a list of one item too, so size alone is that field, if they have it.
func ListPatternOf(node *yamlfile.Node, fields []string) (pattern ListPattern, ok bool) {
	pattern.Contains = node.Get("contains")
	size := node.Get("size")
	switch {
	case size == nil:
		return pattern, pattern.Contains != nil && len(node.Pairs) == 1
	case pattern.Contains != nil && len(node.Pairs) == 2,
		len(node.Pairs) == 1 && !slices.ContainsFunc(fields, Name{Text: "size"}.Is):
		pattern.Size, pattern.Problem = ParseCount(size, "size")
		return pattern, true
	}
	return ListPattern{}, false
}

// FindField gives the place of a name among the known fields of owner, or -1 and
// a message. The gaps between words need not match, since Go names have none.
func FindField(owner, name string, known []string) (at int, problem string) {
	if at = slices.IndexFunc(known, Name{Text: name}.Is); at >= 0 {
		return at, ""
	}
	if at = slices.IndexFunc(known, func(field string) bool { return names.Letters(field) == names.Letters(name) }); at >= 0 {
		return at, ""
	}
	advice := yamlfile.DidYouMean(name, known)
	if advice == "" && len(known) > 0 {
		advice = "; it has " + strings.Join(known, ", ")
	}
	return -1, fmt.Sprintf("%s has no %q%s", owner, name, advice)
}

// Unasked gives a message unless the question is one of the decisions, or a free choice.
func (a Answer) Unasked(decisions []string) string {
	key := QuestionKey(a.Question.Text)
	if key == "any" || key == "none" || slices.ContainsFunc(decisions, func(text string) bool { return QuestionKey(text) == key }) {
		return ""
	}
	return fmt.Sprintf("unknown question %q%s", a.Question.Text, yamlfile.DidYouMean(a.Question.Text, decisions))
}

// WriteNode puts YAML on one line.
func WriteNode(node *yamlfile.Node) string {
	switch {
	case node.Kind == yamlfile.Map:
		return "{" + WritePairs(node) + "}"
	case node.Kind == yamlfile.List:
		items := make([]string, len(node.Items))
		for n, item := range node.Items {
			items[n] = WriteNode(item)
		}
		return "[" + strings.Join(items, ", ") + "]"
	case node.Kind == yamlfile.Empty:
		return "nothing"
	case node.Quoted:
		return strconv.Quote(node.Text)
	}
	return node.Text
}

// WritePairs is WriteNode for a map, without its braces.
func WritePairs(node *yamlfile.Node) string {
	pairs := make([]string, len(node.Pairs))
	for n, pair := range node.Pairs {
		pairs[n] = pair.Key.Text + ": " + WriteNode(pair.Value)
	}
	return strings.Join(pairs, ", ")
}

// IsMapPattern reports whether node, which is compared with a map, says {size: N}. Where the map's keys are words, that is an entry.
func IsMapPattern(node *yamlfile.Node, keysAreWords bool) bool {
	return !keysAreWords && len(node.Pairs) == 1 && node.Pairs[0].Key.Text == "size"
}
