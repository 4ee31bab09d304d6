package sdl

import (
	"slices"
	"strings"

	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/internal/yamlfile"
)

// formatVersion is the newest value of the sdl key that this package reads.
const formatVersion = 1

type node = yamlfile.Node

// checker builds and checks the model of one folder.
type checker struct {
	*folder
	loader    *Loader
	module    goModule
	host      *hostCode
	files     []*yamlfile.File
	documents []*document
	imports   namespace[*folder]
	recovery

	definitions []func() // the insides of declarations, read once all names are known
	used        map[*Type]bool
	fieldIndex  map[*Type]*namespace[int]
	valueIndex  map[*Type]*enumIndex
	tables      []*tableReader
	lateDeclarations
	wide      wideConstants
	expanded  int // towards mostExpanded
	processes []*process
	systems   []*system
}

// document is one YAML document of a model file.
type document struct {
	node   *node
	file   *File
	source Source
}

// check runs the phases. Each needs those before it, for all documents.
func (c *checker) check() {
	c.used, c.fieldIndex, c.valueIndex = map[*Type]bool{}, map[*Type]*namespace[int]{}, map[*Type]*enumIndex{}
	c.readDocuments()
	for _, d := range c.documents {
		c.readUses(d)
	}
	for _, d := range c.documents {
		c.declareTypes(d)
		c.declareConstants(d)
		c.declareSignals(d)
		c.declareTables(d)
	}
	for _, define := range c.definitions {
		define()
	}
	c.defineTables()
	c.checkRecursion()
	c.defineConstants()
	for _, d := range c.documents {
		c.declareProcess(d)
		c.declareShared(d)
	}
	for _, d := range c.documents {
		c.readSystem(d)
	}
	c.defineShared()
	for _, p := range c.processes {
		p.define()
	}
	for _, s := range c.systems {
		s.checkRoutes()
	}
	c.checkLeaks()
	c.warnUnused()
	c.warnWide()
	c.finishFindings()
}

func (c *checker) readDocuments() {
	for _, yaml := range c.files {
		file := &File{Path: yaml.Path}
		c.pkg.Files = append(c.pkg.Files, file)
		c.partial = c.partial || yaml.Broken
		if !yaml.Broken && len(yaml.Docs) == 0 {
			c.errorf(Position{yaml.Path, 1, 1}, "the file is empty; a model starts with sdl: %d", formatVersion)
		}
		for _, n := range yaml.Docs {
			if n = c.documentNode(n); n == nil {
				c.partial = true
				continue
			}
			c.documents = append(c.documents, &document{n, file, c.source(n, Source{Private: c.readPrivate(n)})})
		}
	}
}

// documentNode checks the version and keys of a document. It gives nil for one that cannot be read.
func (c *checker) documentNode(n *node) *node {
	if n.Kind != yamlfile.Map {
		n.Errorf("a document must be a map that starts with sdl: %d, not %s", formatVersion, n.Kind)
		return nil
	}
	version := n.Get("sdl")
	if version == nil {
		n.Errorf("the document does not say its format; start it with sdl: %d", formatVersion)
	} else if number, ok := version.Int("the sdl format"); ok && number > formatVersion {
		version.Errorf("sdl format %d is newer than format %d, which this sdlgen reads; upgrade sdlgen", number, formatVersion)
		return nil
	} else if ok && number < 1 {
		version.Errorf("there is no sdl format %d; write sdl: %d", number, formatVersion)
	}

	// Keys such as x-common only hold anchors.
	trimmed := *n
	trimmed.Pairs = slices.DeleteFunc(slices.Clone(n.Pairs), func(p yamlfile.Pair) bool { return strings.HasPrefix(p.Name, "x_") })
	n = c.keys(&trimmed, "a document", slices.Concat(documentKeys, processKeys, systemKeys))
	if n.Get("process") != nil && n.Get("system") != nil {
		n.Pair("system").Key.Errorf("a document holds one process or one system; put a line with --- and then sdl: %d between them", formatVersion)
	}
	for owner, keys := range map[string][]string{"process": processKeys, "system": systemKeys} {
		stray := slices.IndexFunc(n.Pairs, func(p yamlfile.Pair) bool { return slices.Contains(keys, p.Name) })
		if stray >= 0 && n.Get(owner) == nil {
			key := n.Pairs[stray].Key
			key.Errorf("key %q belongs to a %s, and this document names none; add %[2]s: NAME", key.Text, owner)
			c.partial = true
		}
	}
	return n
}

func (c *checker) readUses(d *document) {
	for _, entry := range d.node.Get("use").Entries() {
		path, alias := entry, (*node)(nil)
		if entry.Kind == yamlfile.Map {
			entry = c.keys(entry, "a use", useKeys)
			c.source(entry, d.source)
			path, alias = c.need(entry, "package", "a use"), entry.Get("as")
		}
		used := c.loadUsed(path)
		if used == nil {
			c.partial = true
			continue
		}
		c.partial = c.partial || used.partial
		if !slices.Contains(c.uses, used) {
			c.uses, c.pkg.Uses = append(c.uses, used), append(c.pkg.Uses, used.pkg)
		}
		name := used.pkg.Name
		if alias != nil {
			name = alias.Name("as")
		}
		if known, _ := c.imports.find(name); known != used {
			c.imports.declare(c, "package name", name, at(entry), used)
		}
	}
}

func (c *checker) loadUsed(path *node) *folder {
	name := path.Name("the package to use")
	if name == "" {
		return nil
	}
	dir, importPath, err := c.resolveUse(name)
	if err != nil {
		path.Errorf("%v", err)
		return nil
	}
	used, err := c.loader.folder(dir, importPath)
	if err != nil {
		path.Errorf("%v", err)
		return nil
	}
	if err := importable(used.pkg, c.pkg); err != nil {
		path.Errorf("Go cannot import the package in %s: %v", dir, err)
	}
	return used
}

func at(n *node) Position { return Position(n.Pos) }

// source reads the ref, origin, note and erratum of n, which may be any kind of node.
func (c *checker) source(n *node, parent Source) Source {
	s := Source{Pos: at(n), Refs: parent.Refs, Origin: parent.Origin, Private: parent.Private}
	if refs := readRefs(n.Get("ref"), "a ref"); len(refs) > 0 {
		s.Refs = refs
	}
	s.Errata = readRefs(n.Get("erratum"), "an erratum")
	s.Note = names.Clean(n.Get("note").Scalar("a note"))
	s.Excuses = readExcuses(n.Get("excuse"))
	origin := n.Get("origin")
	switch word := origin.Name("origin"); names.Key(word) {
	case "":
	case "figure":
		s.Origin = OriginFigure
	case "text":
		s.Origin = OriginText
	case "added":
		s.Origin = OriginAdded
		if s.Note == "" {
			origin.Errorf("origin: added needs a note beside it that says why this is not in the standard")
		}
	default:
		origin.Errorf("origin is figure, text or added, not %q%s", word, yamlfile.DidYouMean(word, []string{"figure", "text", "added"}))
	}
	return s
}

func readExcuses(n *node) (excuses []Excuse) {
	for _, pair := range n.Map("excuse") {
		excuse := Excuse{at(pair.Key), pair.Key.Name("a change"), names.Clean(pair.Value.Scalar("a reason"))}
		if excuse.Reason == "" {
			pair.Key.Errorf("an excuse needs the reason why the change makes no difference")
		}
		excuses = append(excuses, excuse)
	}
	return excuses
}

func readRefs(list *node, what string) (refs []Ref) {
	for _, n := range list.List() {
		refs = append(refs, Ref{n.Name(what), at(n)})
	}
	return refs
}

// inherited gives the Source of something at pos that has no keys of its own.
func (s Source) inherited(pos Position) Source {
	return Source{Pos: pos, Refs: s.Refs, Origin: s.Origin, Private: s.Private}
}
