package yamlfile

import (
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
	"gopkg.in/yaml.v3"

	"example.com/sdlgen/internal/names"
)

// builder turns the library's nodes into ours. An alias shares its anchor's Node, so
// a file that would expand beyond the limit is refused without being expanded.
type builder struct {
	file      *File
	anchors   map[*yaml.Node]subtree
	expansion int
	operators int
	bangs     map[[2]int]bool // the line and column of each "! "
}

// subtree is a node with the size and height that it has once aliases are expanded.
type subtree struct {
	node         *Node
	size, height int
}

func newBuilder(f *File) *builder {
	b := &builder{file: f, anchors: map[*yaml.Node]subtree{}, bangs: map[[2]int]bool{}}
	// The library drops a lone ! without trace, which would make "! done" mean "done".
	if strings.Contains(f.text, "! ") {
		line, column := 1, 0
		for i, r := range f.text {
			if column++; r == '\n' {
				line, column = line+1, 0
			} else if strings.HasPrefix(f.text[i:], "! ") {
				b.bangs[[2]int{line, column}] = true
			}
		}
	}
	return b
}

func (b *builder) build(from *yaml.Node, depth int) subtree {
	if from.Kind == yaml.AliasNode {
		return b.alias(from, depth)
	}
	n := &Node{Pos: Position{b.file.Path, from.Line, from.Column}, file: b.file}
	operators := countOperators(from.Value)
	b.operators += operators
	tree := subtree{node: n, size: 1 + len(from.Value)/64 + operators}
	switch {
	case b.operators > b.file.allowance():
		b.file.refuse(from.Line, from.Column, "the file's values have more operators than the limit of %d for one of its size; split it into several", b.file.allowance())
	case depth > MaxDepth:
		b.file.refuseDepth(from.Line, from.Column)
	case from.Style&yaml.TaggedStyle != 0 && !standardTags[from.Tag], b.bangs[[2]int{from.Line, from.Column}]:
		b.file.refuse(from.Line, from.Column, adviceBang)
	}
	if b.file.Broken {
		return tree
	}
	children := make([]*Node, len(from.Content))
	for i, content := range from.Content {
		child := b.build(content, depth+1)
		if b.file.Broken {
			return tree
		}
		// The library's tree goes as ours grows.
		children[i], from.Content[i] = child.node, nil
		tree.size += child.size
		tree.height = max(tree.height, child.height+1)
	}
	switch from.Kind {
	case yaml.SequenceNode:
		n.Kind, n.Items = List, children
	case yaml.MappingNode:
		n.Kind, n.Pairs = Map, b.pairs(children)
	default:
		n.Text, n.Quoted = from.Value, from.Style&^yaml.TaggedStyle != 0
		if !n.Quoted {
			// A PDF may give é as e and an accent. Quoted text may be data, so it stays as it is.
			n.Text, n.Quoted = trimCurlyQuotes(norm.NFC.String(n.Text))
		}
		b.file.doubtCodePage(n)
		if n.Quoted || n.Text != "" && n.Text != "~" {
			n.Kind = Scalar
		} else {
			n.Text = ""
		}
	}
	if from.Anchor != "" {
		b.anchors[from] = tree
	}
	return tree
}

var standardTags = map[string]bool{
	"!!str": true, "!!int": true, "!!bool": true, "!!float": true, "!!null": true, "!!seq": true, "!!map": true, "!!merge": true,
}

// trimCurlyQuotes undoes a word processor's work on a quoted value.
func trimCurlyQuotes(text string) (string, bool) {
	for _, pair := range [...][2]string{{"“", "”"}, {"‘", "’"}} {
		if rest, ok := strings.CutPrefix(text, pair[0]); ok {
			if inner, after, ok := strings.Cut(rest, pair[1]); ok && after == "" {
				return inner, true
			}
		}
	}
	return text, false
}

func (b *builder) alias(from *yaml.Node, depth int) subtree {
	tree, complete := b.anchors[from.Alias]
	b.expansion += tree.size
	switch {
	case !complete:
		b.file.refuse(from.Line, from.Column, "alias *%s is inside its own anchor, so it would expand for ever", from.Value)
	case b.expansion > MaxExpansion:
		b.file.refuse(from.Line, from.Column, "aliases expand to more than the limit of %d values", MaxExpansion)
	case depth+tree.height > MaxDepth:
		b.file.refuseDepth(from.Line, from.Column)
	default:
		// A fault in the value as a whole belongs to the place that uses it.
		use := *tree.node
		use.Pos = Position{b.file.Path, from.Line, from.Column}
		tree.node = &use
	}
	return tree
}

// pairs drops and reports duplicate keys, and puts what a merge key brings in its place.
func (b *builder) pairs(children []*Node) []Pair {
	pairs := make([]Pair, 0, len(children)/2)
	seen := make(map[string]*Node)
	merges := false
	for i := 0; i < len(children); i += 2 {
		key, value := children[i], children[i+1]
		if key.Kind == List {
			key = joinKey(key)
		}
		if key.Kind != Scalar {
			key.Errorf("a key must be text, not %s; put it in quotes", key.Kind)
			continue
		}
		if value.Kind == Empty {
			value.Pos = key.Pos
		}
		pair := Pair{Key: key, Value: value, Name: keyName(key.Text)}
		if pair.merges() {
			merges = true
		} else if first := seen[pair.Name]; first != nil {
			b.file.add(Problem{key.Pos, fmt.Sprintf("duplicate key %q", key.Text), first.Pos})
			continue
		}
		seen[pair.Name] = key
		pairs = append(pairs, pair)
	}
	if !merges {
		return pairs
	}
	var merged []Pair
	for _, pair := range pairs {
		if !pair.merges() {
			merged = append(merged, pair)
			continue
		}
		for _, source := range pair.Value.List() {
			for _, brought := range source.Map("what << merges") {
				if seen[brought.Name] == nil {
					seen[brought.Name] = brought.Key
					merged = append(merged, brought)
				}
			}
		}
	}
	return merged
}

func (p Pair) merges() bool { return p.Key.Text == "<<" && !p.Key.Quoted }

// joinKey reads the key [a, b] as "a, b".
func joinKey(list *Node) *Node {
	texts := make([]string, len(list.Items))
	for i, item := range list.Items {
		if item.Kind != Scalar {
			return list
		}
		texts[i] = item.Text
	}
	return &Node{Kind: Scalar, Text: strings.Join(texts, ", "), Pos: list.Pos, file: list.file}
}

// keyName folds a key as a name, unless it is a comparison or a string literal, in
// which a dash or the letter case has a meaning.
func keyName(text string) string {
	if !strings.ContainsFunc(text, unicode.IsLetter) || strings.ContainsAny(text[:1], `"<>=`) {
		return text
	}
	return names.Key(text)
}
