package sdl

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/internal/yamlfile"
)

const (
	longestQuotedLine = 400
	// mostComparisons bounds the work spent on suggestions, so that time stays linear in a file full of errors.
	mostComparisons = 200_000
)

// recovery keeps one mistake from giving many findings.
type recovery struct {
	mentioned   map[string]bool // names that a faulty part may use: they are not unused or unreachable
	skipped     map[string]bool // names that an unread part may declare: they are not unknown
	comparisons int
	failed      bool // the checker has recorded an error
}

func (c *checker) errorf(pos Position, format string, args ...any) {
	c.failed = true
	c.findings = append(c.findings, Diagnostic{Pos: pos, Message: yamlfile.Shorten(fmt.Sprintf(format, args...))})
}

func (c *checker) warnf(pos Position, format string, args ...any) {
	c.findings = append(c.findings, Diagnostic{Severity: SeverityWarning, Pos: pos, Message: yamlfile.Shorten(fmt.Sprintf(format, args...))})
}

// also adds a second place to the last finding.
func (c *checker) also(pos Position, format string, args ...any) {
	last := &c.findings[len(c.findings)-1]
	last.Related = append(last.Related, Place{Pos: pos, Message: fmt.Sprintf(format, args...)})
}

// hasErrors reports whether the package is already known to be wrong.
func (c *checker) hasErrors() bool {
	return c.failed || slices.ContainsFunc(c.files, func(f *yamlfile.File) bool { return len(f.Problems) > 0 })
}

// finishFindings takes in what the YAML reader found, and adds the source lines.
func (c *checker) finishFindings() {
	files := map[string]*yamlfile.File{}
	for _, f := range c.files {
		files[f.Path] = f
		for _, doubt := range f.Warnings {
			c.warnf(Position(doubt.Pos), "%s", doubt.Message)
		}
		for _, problem := range f.Problems {
			c.errorf(Position(problem.Pos), "%s", problem.Message)
			if problem.First.Line > 0 {
				c.also(Position(problem.First), "first written here")
			}
		}
	}
	if c.findings = c.findings.Sorted(); len(c.findings) > yamlfile.MaxProblems {
		rest := c.findings[yamlfile.MaxProblems:]
		last := Diagnostic{Severity: SeverityWarning, Pos: rest[0].Pos}
		last.Message = fmt.Sprintf("there are more than %d findings, and the rest are not listed", yamlfile.MaxProblems)
		if rest.HasErrors() {
			last.Severity = SeverityError
		}
		c.findings = append(c.findings[:yamlfile.MaxProblems], last)
	}
	quote := func(pos *Position) string {
		if files[pos.File] == nil {
			files[pos.File] = c.loader.files.readYAML(pos.File)
		}
		line := files[pos.File].Line(pos.Line)
		if len(line) > longestQuotedLine {
			return ""
		}
		// An offset into an expression that is folded over several lines may lie beyond the first.
		pos.Column = min(pos.Column, utf8.RuneCountInString(line)+1)
		return line
	}
	for i := range c.findings {
		d := &c.findings[i]
		d.Line = quote(&d.Pos)
		for j := range d.Related {
			d.Related[j].Line = quote(&d.Related[j].Pos)
		}
	}
}

// unknown reports a name that is none of the candidates, and gives the nearest, if one is near.
func (c *checker) unknown(pos Position, what, name, context string, candidates ...[]string) string {
	nearest := c.nearest(name, candidates...)
	switch {
	case name == "" && c.hasErrors(), c.skipped[names.Key(name)]:
	case nearest != "":
		c.errorf(pos, "unknown %s %q%s; did you mean %q?", what, name, context, nearest)
	default:
		c.errorf(pos, "unknown %s %q%s", what, name, context)
	}
	mark(&c.mentioned, nearest)
	return nearest
}

func (c *checker) nearest(name string, candidates ...[]string) string {
	for _, list := range candidates {
		c.comparisons += len(list)
	}
	if c.comparisons > mostComparisons {
		return ""
	}
	return yamlfile.Nearest(name, slices.Concat(candidates...))
}

func mark(set *map[string]bool, name string) {
	if *set == nil {
		*set = map[string]bool{}
	}
	(*set)[names.Key(name)] = true
}

// markAll adds every name that may be written in or below n.
func markAll(set *map[string]bool, n *node) {
	if n == nil {
		return
	}
	mark(set, n.Text)
	for word := range strings.FieldsFuncSeq(n.Text, func(r rune) bool { return r != '_' && !unicode.IsLetter(r) && !unicode.IsDigit(r) }) {
		mark(set, word)
	}
	for _, item := range n.Items {
		markAll(set, item)
	}
	for _, pair := range n.Pairs {
		markAll(set, pair.Key)
		markAll(set, pair.Value)
	}
}

// mention notes that n is left unchecked, though it may use names.
func (c *checker) mention(n *node) { markAll(&c.mentioned, n) }

// skip notes that n is left unread, though it may declare or use names.
func (c *checker) skip(n *node) {
	c.mention(n)
	markAll(&c.skipped, n)
}

func (c *checker) isMentioned(name string) bool {
	return c.mentioned != nil && c.mentioned[names.Key(name)]
}

// keys reports the unknown keys of n, and gives n with each misspelt key mended so that
// checking can go on. It gives nil if n is no map.
func (c *checker) keys(n *node, what string, known []string) *node {
	if !n.Keys(what, known...) {
		c.skip(n)
		return nil
	}
	mended := n
	for i, pair := range n.Pairs {
		if slices.Contains(known, pair.Name) {
			continue
		}
		if mended == n {
			clone := *n
			clone.Pairs = slices.Clone(n.Pairs)
			mended = &clone
		}
		if nearest := c.nearest(pair.Name, known); nearest != "" && mended.Get(nearest) == nil {
			mended.Pairs[i].Name = nearest
		} else {
			mended.Pairs[i].Name = strayKey
			c.skip(pair.Value)
		}
	}
	return mended
}

// strayKey stands for a key that has been reported as unknown. No written key folds to it.
const strayKey = "stray key"

// need gives the value of a key that must be there. An unknown key beside it is taken to be the cause of its absence.
func (c *checker) need(n *node, key, what string) *node {
	value := n.Get(key)
	if value == nil && n != nil && n.Get(strayKey) == nil {
		n.Errorf("%s needs the key %q", what, key)
	}
	return value
}

// form tells which of several forms a map has, and checks its keys. It gives the form's
// first key and the mended map, or nil.
func (c *checker) form(n *node, what string, forms [][]string) (string, *node) {
	headed := func(key string) int {
		return slices.IndexFunc(forms, func(keys []string) bool { return keys[0] == key })
	}
	found := -1
	for _, pair := range n.Pairs {
		if i := headed(pair.Name); i >= 0 && found >= 0 && slices.Contains(forms[i], forms[found][0]) {
			found = i
		} else if i >= 0 && found >= 0 && slices.Contains(forms[found], pair.Name) {
			continue
		} else if i >= 0 && found >= 0 {
			pair.Key.Errorf("%q and %q cannot share one entry; start a new one with a dash: - %[2]s:", forms[found][0], pair.Name)
			c.skip(n)
			return "", nil
		} else if i >= 0 {
			found = i
		}
	}
	if found >= 0 {
		return forms[found][0], c.keys(n, forms[found][0], forms[found])
	}
	heads := make([]string, len(forms))
	for i, keys := range forms {
		heads[i] = keys[0]
	}
	for _, pair := range n.Pairs {
		if i := headed(c.nearest(pair.Name, heads)); i >= 0 && !slices.Contains(forms[i], pair.Name) {
			return heads[i], c.keys(n, what, forms[i])
		}
	}
	key, value, glued := strings.Cut(n.Text, ":")
	advice := ""
	if nearest := c.nearest(n.Text, heads); nearest != "" {
		advice = fmt.Sprintf("; did you mean %q?", nearest)
	}
	switch choice := strings.Join(heads, ", "); {
	case glued && headed(names.Key(key)) >= 0:
		n.Errorf("put a space after the colon: %s: %s", key, value)
	case len(n.Pairs) > 0:
		n.Errorf("%s needs one of the keys %s; it starts with %q", what, choice, n.Pairs[0].Key.Text)
	case n.Kind == yamlfile.Scalar:
		n.Errorf("%s must be a map with one of the keys %s, not %.60q%s", what, choice, n.Text, advice)
	default:
		n.Errorf("%s must be a map with one of the keys %s", what, choice)
	}
	c.skip(n)
	return "", nil
}
