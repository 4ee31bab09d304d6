package scenariofile

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/internal/yamlfile"
)

// SharedKeys are the keys of a set-up that scenarios take with given.
var SharedKeys = slices.Concat([]string{"shared", "sdl", "given", "note"}, startKeys)

// Of these maps, a document's own entries are laid over those that it is given.
var mergedKeys = []string{"config", "with", "answers", "addresses", "limits", "chart"}

// library finds the set-ups that a file may use: its own, then those of the
// scenario files beside it.
type library struct {
	file       *yamlfile.File
	neighbours []*yamlfile.File
	listed     bool
	used       []*yamlfile.File // the neighbours whose problems count
}

func sharedIn(file *yamlfile.File, wanted Name) (found []*yamlfile.Node) {
	for _, doc := range file.Docs {
		if name := doc.Get("shared"); name != nil && wanted.Is(name.Text) {
			found = append(found, doc)
		}
	}
	return found
}

func (l *library) suffix() string {
	if strings.HasSuffix(l.file.Path, SearchSuffix) {
		return SearchSuffix
	}
	return Suffix
}

func (l *library) beside() []*yamlfile.File {
	if !l.listed {
		l.listed = true
		dir := filepath.Dir(l.file.Path)
		entries, _ := os.ReadDir(dir) // a folder that cannot be read holds none
		for _, entry := range entries {
			if name := entry.Name(); strings.HasSuffix(name, l.suffix()) && name != filepath.Base(l.file.Path) && !strings.ContainsAny(name[:1], "._") {
				l.neighbours = append(l.neighbours, yamlfile.Read(filepath.Join(dir, name)))
			}
		}
	}
	return l.neighbours
}

// find looks first in the file where the name is written.
func (l *library) find(node *yamlfile.Node) *yamlfile.Node {
	wanted, files := readName(node, "given"), []*yamlfile.File{l.file}
	if node.Pos.File != l.file.Path || sharedIn(l.file, wanted) == nil {
		files = append(files, l.beside()...)
	}
	var found []*yamlfile.Node
	var known []string
	var broken string
	for _, file := range files {
		here := sharedIn(file, wanted)
		if here != nil && file != l.file && !slices.Contains(l.used, file) {
			l.used = append(l.used, file)
		}
		if here != nil && file.Path == node.Pos.File {
			found = here
			break
		}
		found = append(found, here...)
		for _, doc := range file.Docs {
			if name := doc.Get("shared"); name != nil {
				known = append(known, name.Text)
			}
		}
		if file.Broken {
			broken = "; " + file.Path + " cannot be read"
		}
	}
	switch {
	case wanted.Text == "":
	case found == nil:
		node.Errorf("no scenario file in this folder has shared: %s%s%s", wanted.Text, yamlfile.DidYouMean(wanted.Text, known), broken)
	case len(found) > 1:
		node.Errorf("%q is shared twice, at %s and %s", wanted.Text, found[0].Pos, found[1].Pos)
	default:
		return found[0]
	}
	return nil
}

// complete gives a document with all that it is given, or nil if that cannot be had.
func (l *library) complete(doc *yamlfile.Node) *yamlfile.Node {
	return l.completeFrom(doc, doc.Get("given"))
}

func (l *library) completeFrom(doc, given *yamlfile.Node) *yamlfile.Node {
	whole, chain := doc, []*yamlfile.Node{doc}
	for ; given != nil; given = doc.Get("given") {
		if doc = l.find(given); doc == nil {
			return nil
		}
		if slices.Contains(chain, doc) {
			given.Errorf("%q is given itself", given.Text)
			return nil
		}
		doc.Keys("a shared set-up", l.keys()...)
		whole, chain = layOver(whole, doc), append(chain, doc)
	}
	return whole
}

// keys gives those of a shared set-up. Searches share their rules too.
func (l *library) keys() []string {
	if l.suffix() == SearchSuffix {
		return slices.Concat(SharedKeys, RuleKeys)
	}
	return SharedKeys
}

func layOver(own, shared *yamlfile.Node) *yamlfile.Node {
	whole := *own
	whole.Pairs = slices.Clone(own.Pairs)
	for _, pair := range shared.Pairs {
		at := slices.IndexFunc(whole.Pairs, func(p yamlfile.Pair) bool { return p.Name == pair.Name })
		switch {
		case !slices.Contains(startKeys, pair.Name) && !slices.Contains(RuleKeys, pair.Name):
		case at < 0:
			whole.Pairs = append(whole.Pairs, pair)
		case pair.Name == "steps":
			steps := *whole.Pairs[at].Value
			steps.Kind, steps.Pairs, steps.Items = yamlfile.List, nil, slices.Concat(pair.Value.Entries(), whole.Pairs[at].Value.Entries())
			whole.Pairs[at].Value = &steps
		case slices.Contains(mergedKeys, pair.Name) && whole.Pairs[at].Value.Kind == yamlfile.Map:
			whole.Pairs[at].Value = withEntriesOf(whole.Pairs[at].Value, pair.Value)
		}
	}
	return &whole
}

// withEntriesOf adds to a map the entries of another that it lacks.
func withEntriesOf(own, other *yamlfile.Node) *yamlfile.Node {
	key := func(pair yamlfile.Pair) string { return names.Letters(QuestionKey(pair.Key.Text)) }
	has := map[string]bool{}
	for _, pair := range own.Pairs {
		has[key(pair)] = true
	}
	merged := *own
	merged.Pairs = append(slices.DeleteFunc(slices.Clone(other.Pairs), func(pair yamlfile.Pair) bool { return has[key(pair)] }), own.Pairs...)
	return &merged
}

// problems gives those of the file and of the neighbours that it used, each once.
func (l *library) problems() []Problem {
	var all []Problem
	met := map[Problem]bool{}
	for _, file := range append([]*yamlfile.File{l.file}, l.used...) {
		for _, problem := range file.Problems {
			if !met[problem] {
				met[problem], all = true, append(all, problem)
			}
		}
	}
	return all
}
