package scenariofile

import (
	"fmt"
	"slices"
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

// Contains gives the items of the pattern {contains: ITEMS}, or nil if node is no such pattern.
func Contains(node *yamlfile.Node) *yamlfile.Node {
	if len(node.Pairs) != 1 {
		return nil
	}
	return node.Get("contains")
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
