package scenariofile

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/internal/yamlfile"
)

// mostValues bounds what given and cases make of one file. Each 64 bytes of text count as one more.
const mostValues = 2_000_000

// expander makes the documents that a file's tables stand for.
type expander struct{ values int }

var placeholder = regexp.MustCompile(`\$(\$|[\pL_][\pL\pN_]*)`)

// cases gives a document for each row of the table, or the document itself if it has none, each with all that it is given.
func (e *expander) cases(doc *yamlfile.Node, nameKey string, shared *library) []*yamlfile.Node {
	table, given := doc.Get("cases"), doc.Get("given")
	givenByRow := table != nil && given != nil && strings.Contains(given.Text, "$")
	if !givenByRow {
		if doc = shared.complete(doc); doc == nil {
			return nil
		}
	}
	if table == nil {
		if doc.Get("given") != nil && !e.spend(doc) {
			return nil
		}
		return []*yamlfile.Node{doc}
	}
	if len(table.Entries()) == 0 {
		table.Errorf("cases needs a row, such as {level: 12}")
	}
	body := *doc
	body.Pairs = slices.DeleteFunc(slices.Clone(doc.Pairs), func(pair yamlfile.Pair) bool { return pair.Name == "cases" })
	var docs []*yamlfile.Node
	named := map[string]bool{}
	for n, values := range table.Entries() {
		r, whole := row{expander: e, values: values, used: map[string]bool{}}, &body
		if values.Map("a row of cases"); givenByRow {
			whole = shared.completeFrom(whole, r.fill(given))
		}
		if whole == nil {
			continue
		} else if !e.spend(whole) {
			return nil
		}
		filled := *r.fill(whole)
		for _, pair := range values.Pairs {
			if !r.used[pair.Name] {
				pair.Key.Errorf("nothing uses $%s", pair.Name)
			}
		}
		filled.Pairs = slices.Clone(filled.Pairs)
		if at := slices.IndexFunc(filled.Pairs, func(pair yamlfile.Pair) bool { return pair.Name == nameKey }); at >= 0 {
			name := *filled.Pairs[at].Value
			if name.Text == doc.Get(nameKey).Text {
				name.Text += " (" + WritePairs(values) + ")"
			}
			if named[name.Text] {
				name.Text += fmt.Sprintf(" (case %d)", n+1)
			}
			named[name.Text], filled.Pairs[at].Value = true, &name
		}
		docs = append(docs, &filled)
	}
	return docs
}

// spend counts a node's values, and reports it once when there are too many.
func (e *expander) spend(node *yamlfile.Node) bool {
	if e.values > mostValues {
		return false
	}
	if e.values += size(node); e.values > mostValues {
		node.Errorf("given and cases make more than the limit of %d values of this file; split it", mostValues)
	}
	return e.values <= mostValues
}

func size(node *yamlfile.Node) int {
	total := 1 + len(node.Text)/64
	for _, item := range node.Items {
		total += size(item)
	}
	for _, pair := range node.Pairs {
		total += size(pair.Key) + size(pair.Value)
	}
	return total
}

// row puts the values of one row of cases in place of their names.
type row struct {
	*expander
	values *yamlfile.Node
	used   map[string]bool
}

func (r row) fill(node *yamlfile.Node) *yamlfile.Node {
	if node.Kind == yamlfile.Scalar {
		return r.fillText(node)
	}
	filled := *node
	filled.Items, filled.Pairs = slices.Clone(node.Items), slices.Clone(node.Pairs)
	for n, item := range node.Items {
		filled.Items[n] = r.fill(item)
	}
	for n, pair := range node.Pairs {
		if key := r.fill(pair.Key); key != pair.Key {
			filled.Pairs[n].Key, filled.Pairs[n].Name = key, names.Key(key.Text)
		}
		filled.Pairs[n].Value = r.fill(pair.Value)
	}
	return &filled
}

func (r row) fillText(node *yamlfile.Node) *yamlfile.Node {
	if !strings.Contains(node.Text, "$") {
		return node
	}
	valueOf := func(word string) *yamlfile.Node {
		key := names.Key(word[1:])
		value := r.values.Get(key)
		if r.used[key] = true; value == nil {
			r.values.Errorf("this row has no value for %s, which line %d uses", word, node.Pos.Line)
			return node
		}
		if !r.spend(value) {
			return node
		}
		return value
	}
	if placeholder.FindString(node.Text) == node.Text && node.Text != "$$" {
		return valueOf(node.Text)
	}
	filled := *node
	filled.Text = placeholder.ReplaceAllStringFunc(node.Text, func(word string) string {
		if word == "$$" {
			return "$"
		}
		switch value := valueOf(word); {
		case value == node:
			return word
		case value.Kind == yamlfile.Scalar:
			return value.Text
		default:
			return WriteNode(value)
		}
	})
	return &filled
}
