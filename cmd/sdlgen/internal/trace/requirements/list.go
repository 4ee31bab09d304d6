// Package requirements reads the two kinds of file that a review stands on: the
// requirements list of a standard, and the errata register.
package requirements

import (
	"regexp"
	"slices"
	"strings"

	"example.com/sdlgen/internal/citation"
	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/internal/yamlfile"
	"example.com/sdlgen/sdl"
)

// The endings of the files' names.
const (
	ListSuffix   = ".requirements.yaml"
	ErrataSuffix = ".errata.yaml"
)

// List is the requirements list of one standard.
type List struct {
	Standard, Title, Edition string
	Partial                  bool // it holds only what the model leans on
	Pos                      sdl.Position
	Entries                  []*Entry
}

// Entry is a clause, table or figure.
type Entry struct {
	Place citation.Place
	Title string
	Pos   sdl.Position
	Disposal
	Obligations []*Obligation
}

// Obligation is one thing that a clause demands, advises or allows.
type Obligation struct {
	Name    string // in lower case
	Level   string // shall, should or may
	Summary string
	Pos     sdl.Position
	Disposal
}

// Disposal says why no code need cite something. At most one field is set.
type Disposal struct {
	Embedder, NotApplicable string // the reason
	NotObtained             string // likewise; only of an entry without obligations
	See                     []sdl.Ref
}

// Open reports whether it is left to the code.
func (d Disposal) Open() bool { return d.Reason() == "" && len(d.See) == 0 }

// Reason gives the words of whichever typed status it has.
func (d Disposal) Reason() string { return d.Embedder + d.NotApplicable + d.NotObtained }

// ReadLists reads the lists in a file, and records what is wrong among its problems.
func ReadLists(file *yamlfile.File) []*List {
	var lists []*List
	for _, doc := range file.Docs {
		if !doc.Keys("a requirements list", "standard", "title", "edition", "partial", "requirements") {
			continue
		}
		list := &List{
			Standard: names.Clean(required(doc, "standard")),
			Title:    text(doc.Get("title"), "title"),
			Edition:  text(doc.Get("edition"), "edition"),
			Pos:      sdl.Position(doc.Pos),
		}
		list.Partial, _ = doc.Get("partial").Bool("partial")
		for _, pair := range doc.Get("requirements").Map("requirements") {
			if entry := readEntry(pair); entry != nil {
				list.Entries = append(list.Entries, entry)
			}
		}
		lists = append(lists, list)
	}
	return lists
}

var obligationKey = regexp.MustCompile(`^(shall|must|required|should|recommended|may|optional) +(?:not +)?([\pL\d][\pL\d-]*)$`)

// levels gives the level that each of the words of RFC 2119 stands for.
var levels = map[string]string{
	"shall": "shall", "must": "shall", "required": "shall",
	"should": "should", "recommended": "should",
	"may": "may", "optional": "may",
}

func readEntry(pair yamlfile.Pair) *Entry {
	place, ok := citation.ParsePlace(pair.Key.Text)
	if !ok {
		pair.Key.Errorf("%q is no clause, table or figure; write 5.2.4, annex A, appendix II, C4.3, table 2 or figure 3", pair.Key.Text)
		return nil
	}
	entry := &Entry{Place: place, Pos: sdl.Position(pair.Key.Pos)}
	if pair.Value.Kind != yamlfile.Map {
		entry.Title = text(pair.Value, "a title")
		return entry
	}
	entry.Title, entry.Disposal = text(pair.Value.Get("title"), "title"), readDisposal(pair.Value)
	for _, p := range pair.Value.Pairs {
		match := obligationKey.FindStringSubmatch(strings.ToLower(p.Key.Text))
		switch {
		case p.Name == "title" || slices.Contains(disposalKeys, p.Name):
		case match == nil:
			p.Key.Errorf(`unknown key %q; an entry has title, embedder, not applicable, not obtained, see, and obligations such as "shall retry"%s`,
				p.Key.Text, statusHint(p.Name))
		case entry.Obligation(match[2]) != nil:
			p.Key.Errorf("%s has two obligations named %q", place, match[2])
		default:
			entry.Obligations = append(entry.Obligations, readObligation(p, levels[match[1]], match[2], entry.Disposal))
		}
	}
	if entry.NotObtained != "" && len(entry.Obligations) > 0 {
		pair.Value.Pair("not_obtained").Key.Errorf("%s lists obligations, so it was obtained", place)
	}
	return entry
}

func statusHint(key string) string {
	if key == "status" || key == "implemented" || key == "verified" {
		return " (status is computed, never typed)"
	}
	return ""
}

func readObligation(pair yamlfile.Pair, level, name string, ofClause Disposal) *Obligation {
	o := &Obligation{Name: name, Level: level, Pos: sdl.Position(pair.Key.Pos)}
	if pair.Value.Kind == yamlfile.Map {
		pair.Value.Keys("an obligation", "summary", "embedder", "not_applicable", "see")
		o.Summary, o.Disposal = required(pair.Value, "summary"), readDisposal(pair.Value)
	} else if o.Summary = text(pair.Value, "a summary"); o.Summary == "" {
		pair.Key.Errorf("the obligation %q needs a summary", name)
	}
	if o.Open() {
		o.Disposal = ofClause
	}
	return o
}

var disposalKeys = []string{"embedder", "not_applicable", "not_obtained", "see"}

func readDisposal(node *yamlfile.Node) Disposal {
	given := slices.DeleteFunc(slices.Clone(disposalKeys), func(key string) bool { return node.Pair(key).Key == nil })
	if len(given) > 1 {
		node.Pair(given[1]).Key.Errorf("give only one of embedder, not applicable, not obtained and see")
	}
	reason := func(key string) string {
		pair := node.Pair(key)
		words := text(pair.Value, "a reason")
		if pair.Key != nil && slices.Contains([]string{"", "true", "yes", "false", "no"}, strings.ToLower(words)) {
			pair.Key.Errorf("%s needs a reason", pair.Key.Text)
		}
		return words
	}
	return Disposal{
		Embedder: reason("embedder"), NotApplicable: reason("not_applicable"), NotObtained: reason("not_obtained"),
		See: refs(node.Get("see")),
	}
}

// Obligation finds an obligation by its name, or returns nil.
func (e *Entry) Obligation(name string) *Obligation {
	for _, o := range e.Obligations {
		if o.Name == name {
			return o
		}
	}
	return nil
}

func text(node *yamlfile.Node, what string) string { return strings.TrimSpace(node.Scalar(what)) }

func required(node *yamlfile.Node, key string) string {
	value := text(node.Get(key), key)
	if value == "" {
		node.Errorf("%s is missing", key)
	}
	return value
}

func refs(node *yamlfile.Node) []sdl.Ref {
	var all []sdl.Ref
	for _, item := range node.List() {
		all = append(all, sdl.Ref{Text: item.Name("a citation"), Pos: sdl.Position(item.Pos)})
	}
	return all
}
