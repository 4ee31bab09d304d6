// Package importer translates SDL/PR and its ASN.1 into a package of YAML.
//
// It works out only as much of the types as it takes to choose the words. The language's own checker
// judges the result, and its findings are taken back to the lines that they were made from.
package importer

import (
	"cmp"
	"fmt"
	"path"
	"regexp"
	"slices"
	"strings"

	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/syntax"
	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/yamlout"
	"example.com/sdlgen/internal/yamlfile"
	"example.com/sdlgen/sdl"
)

// Source is a file of SDL/PR or ASN.1.
type Source struct{ Path, Text string }

// Dialect says whose semantics a model has.
type Dialect string

// The dialects.
const (
	Guess     Dialect = ""
	Z100      Dialect = "z100"
	OpenGEODE Dialect = "opengeode"
)

// Options are what the files do not say.
type Options struct {
	Dialect Dialect
	// Dir is where the package will be written. If it is empty, nothing on disk is looked at.
	Dir string
}

var signsOfOpenGEODE = regexp.MustCompile(`(?i)Specific\s+Geode|\.asn1?'|\bcall\s+(writeln|set_timer)\s*\(`)

// Import gives the YAML files by their paths within the folder, or none if a finding is an error.
func Import(sources []Source, options Options) (map[string]string, sdl.Diagnostics) {
	isExport := func(s Source) bool { return strings.Contains(s.Text, "/* sdlgen package:") }
	if options.Dialect == Guess && !slices.ContainsFunc(sources, isExport) && slices.ContainsFunc(sources, func(s Source) bool {
		return syntax.IsASN1(s.Path, s.Text) || signsOfOpenGEODE.MatchString(s.Text)
	}) {
		options.Dialect = OpenGEODE
	}
	im := &importer{
		Options: options, packages: map[string]*scope{}, written: map[string]bool{}, remote: map[string]*syntax.Unit{},
		fileOrder: map[string]int{}, deselected: map[string]bool{}, placed: map[*syntax.Unit]bool{}, mends: map[*yamlout.Node]mend{},
	}
	var trees []*syntax.Unit
	for i, source := range sources {
		im.fileOrder[source.Path], im.budget = i, im.budget+len(source.Text)
		if tree, err := syntax.Parse(source.Path, source.Text, im.openGEODE()); err != nil {
			im.report(sdl.SeverityError, err.Pos, "%s", err.Message)
		} else {
			trees = append(trees, tree)
		}
	}
	var files map[string]string
	if !im.failed {
		im.translate(trees)
	}
	if !im.failed {
		files = im.checked()
	}
	if im.failed {
		files = nil
	}
	return files, withLines(im.findings.Sorted(), sources)
}

// referenced gives the ASN.1 files that a source names.
func referenced(source Source) (files []string) {
	var visit func(*syntax.Unit)
	visit = func(u *syntax.Unit) {
		for _, use := range u.Uses {
			if use.File != "" {
				files = append(files, use.File)
			}
		}
		for _, inner := range u.Units {
			visit(inner)
		}
	}
	if tree, err := syntax.Parse(source.Path, source.Text, true); err == nil {
		visit(tree)
	}
	return files
}

type importer struct {
	Options
	findings sdl.Diagnostics
	failed   bool

	outputs    []*output
	packages   map[string]*scope       // SDL packages and ASN.1 modules
	remote     map[string]*syntax.Unit // the definitions that stand alone in a file, by kind and name
	placed     map[*syntax.Unit]bool   // those of them that have been given a scope
	written    map[string]bool         // the names of all variables, procedures and sorts, which a new name must avoid
	deselected map[string]bool         // by kind and name, what only a false select declares
	fileOrder  map[string]int
	work       []func() // what waits until all is declared
	mends      map[*yamlout.Node]mend
	budget     int // bounds what types and instances expand to
	depth      int
}

// mend changes a node that the checker has found fault with, and reports whether it could.
type mend func(sdl.Diagnostic) bool

func (im *importer) openGEODE() bool { return im.Dialect == OpenGEODE }

// refusal unwinds to the nearest try. One without a message has been reported before.
type refusal struct {
	pos     syntax.Pos
	message string
}

func fail(pos syntax.Pos, format string, args ...any) {
	panic(refusal{pos, fmt.Sprintf(format, args...)})
}

func refuse(pos syntax.Pos, construct, advice string) {
	fail(pos, "%s cannot be imported; %s", construct, advice)
}

// try reports what stops one part of the work, so that the other parts are still looked at.
func (im *importer) try(part func()) (ok bool) {
	depth := im.depth
	defer func() {
		if failure := recover(); failure != nil {
			r, isRefusal := failure.(refusal)
			if !isRefusal {
				panic(failure)
			}
			if im.depth = depth; r.message != "" {
				im.report(sdl.SeverityError, r.pos, "%s", r.message)
			}
		}
	}()
	part()
	return true
}

func (im *importer) report(severity sdl.Severity, pos syntax.Pos, format string, args ...any) {
	im.failed = im.failed || severity == sdl.SeverityError
	if len(im.findings) < yamlfile.MaxProblems {
		im.findings = append(im.findings, sdl.Diagnostic{Severity: severity, Pos: pos, Message: yamlfile.Shorten(fmt.Sprintf(format, args...))})
	}
}

func (im *importer) warn(pos syntax.Pos, format string, args ...any) {
	im.report(sdl.SeverityWarning, pos, format, args...)
}

// freeWork is what any input may expand to; each of its bytes allows one more.
const freeWork = 200_000

// spend counts work that a definition may cause many times over.
func (im *importer) spend(pos syntax.Pos, amount int) {
	if im.budget -= amount; im.budget < -freeWork {
		if im.failed {
			panic(refusal{})
		}
		fail(pos, "the types, instances and channels expand to more than the limit for files of this size")
	}
}

// deepest bounds a chain of definitions that need one another.
const deepest = 1000

// lazy is a definition that is worked out at its first use, since definitions come in any order.
type lazy[T any] struct {
	name    syntax.Name
	work    func() T
	result  T
	started bool
	done    bool
	failed  bool
}

func (l *lazy[T]) get(im *importer) T {
	switch {
	case l.done, l.failed:
	case l.started:
		fail(l.name.Pos, "%q is defined by itself", l.name.Text)
	case im.depth >= deepest:
		fail(l.name.Pos, "the definition of %q goes through more than the limit of %d others", l.name.Text, deepest)
	default:
		l.started = true
		im.depth++
		l.done = im.try(func() { l.result = l.work() })
		l.failed = !l.done
		im.depth--
	}
	if l.failed {
		panic(refusal{})
	}
	return l.result
}

func ready[T any](result T) *lazy[T] { return &lazy[T]{result: result, done: true} }

func (im *importer) later(part func()) { im.work = append(im.work, part) }

func (im *importer) translate(files []*syntax.Unit) {
	var plain []*syntax.Unit
	var exported [][2]*syntax.Unit
	for _, file := range files {
		im.noteNames(file)
		if i := slices.IndexFunc(file.Units, func(u *syntax.Unit) bool { return u.Mark("package") != nil }); i >= 0 {
			exported = append(exported, [2]*syntax.Unit{file, file.Units[i]})
		} else {
			plain = append(plain, file)
		}
	}
	im.declareExported(exported)
	if len(plain) > 0 {
		im.declarePlain(plain)
	}
	for i := 0; i < len(im.work); i++ {
		im.try(im.work[i])
	}
	for _, out := range im.outputs {
		for _, system := range out.systems {
			im.try(system.connect)
		}
	}
	for _, out := range im.outputs {
		for _, resolve := range out.routing {
			im.try(resolve)
		}
	}
}

func (im *importer) noteNames(u *syntax.Unit) {
	for _, v := range slices.Concat(u.Variables, u.Params) {
		im.written[v.Name.Key()] = true
	}
	for _, d := range u.Sorts {
		im.written[d.Name.Key()] = true
	}
	for _, inner := range u.Units {
		if im.noteNames(inner); inner.Kind == syntax.Procedure {
			im.written[inner.Name.Key()] = true
		}
	}
	for _, option := range u.Options {
		im.noteNames(option.Content)
	}
}

func remoteKey(kind syntax.UnitKind, name syntax.Name) string { return string(kind) + " " + name.Key() }

// declarePlain makes one package of files that some other tool wrote.
func (im *importer) declarePlain(files []*syntax.Unit) {
	out := im.newOutput(".", files[0].Pos)
	root := &scope{importer: im, out: out}
	var alone []*syntax.Unit
	for _, file := range files {
		out.notes = append(out.notes, file.Notes...)
		for _, use := range file.Uses {
			if used := im.packages[use.Name.Key()]; used != nil && used.out.exported {
				root.uses, out.uses = append(root.uses, used), append(out.uses, used.out)
			}
		}
		for _, u := range file.Units {
			key := remoteKey(u.Kind, u.Name)
			switch first := im.remote[key]; {
			case u.Kind == syntax.Module || u.Kind == syntax.Package:
			case first != nil:
				im.report(sdl.SeverityError, u.Name.Pos, "%s %q is defined twice; first at %s", u.Kind, u.Name.Text, first.Pos)
			default:
				im.remote[key], alone = u, append(alone, u)
			}
		}
	}
	for _, file := range files {
		root.declareData(file)
		for _, u := range file.Units {
			if u.Kind == syntax.Module || u.Kind == syntax.Package {
				root.declarePackage(u)
			}
		}
	}
	// What no definition refers to stands in the system, if there is one.
	around := root
	for _, kind := range []syntax.UnitKind{syntax.System, syntax.Block, syntax.Process, syntax.Procedure} {
		for _, u := range alone {
			if u.Kind != kind || im.placed[u] || u.IsType && kind != syntax.Process {
				continue
			}
			im.placed[u] = true
			im.try(func() {
				switch kind {
				case syntax.Process:
					around.declareProcess(u)
				case syntax.Procedure:
					root.declareProcedure(u)
				default:
					around = root.declareSystem(u)
				}
			})
		}
	}
}

// declarePackage also shows its names to all the files, as the tools are lax about use.
func (s *scope) declarePackage(u *syntax.Unit) {
	inner := s.inner()
	s.packages[u.Name.Key()] = cmp.Or(s.packages[u.Name.Key()], inner)
	s.out.notes = append(s.out.notes, u.Notes...)
	inner.imports, inner.shownTo = u.Uses, s
	inner.declare(u)
}

// declareExported makes a package of each file that sdlgen export wrote.
func (im *importer) declareExported(files [][2]*syntax.Unit) {
	scopes := make([]*scope, len(files))
	for i, pair := range files {
		u := pair[1]
		folder := path.Clean(cmp.Or(u.Marked("folder"), u.Name.Text))
		if folder == ".." || strings.HasPrefix(folder, "../") || path.IsAbs(folder) || strings.ContainsAny(folder, `\:`) {
			im.report(sdl.SeverityError, u.Pos, "the folder %q of package %s leads outside the one that is written", folder, u.Name.Text)
		}
		out := im.newOutput(folder, u.Pos)
		out.exported, out.name, out.importPath, out.onlyUsed = true, u.Name.Text, u.Marked("package"), u.Mark("folder") == nil
		out.notes, out.tables, out.marks = append(pair[0].Notes, u.Notes...), u.Mark("tables"), u.Marks
		scopes[i] = &scope{importer: im, out: out}
		if im.packages[u.Name.Key()] != nil {
			im.report(sdl.SeverityError, u.Name.Pos, "package %q is defined twice", u.Name.Text)
		}
		im.packages[u.Name.Key()] = scopes[i]
	}
	for i, pair := range files {
		for _, use := range pair[0].Uses {
			if used := im.packages[use.Name.Key()]; used == scopes[i] {
				continue
			} else if used != nil {
				scopes[i].uses, scopes[i].out.uses = append(scopes[i].uses, used), append(scopes[i].out.uses, used.out)
			} else {
				im.report(sdl.SeverityError, use.Name.Pos, "package %q is in none of the files; import %s.pr along with this one", use.Name.Text, use.Name.Text)
			}
		}
	}
	if im.failed {
		return
	}
	for i, pair := range files {
		scopes[i].declare(pair[1])
	}
	for i, pair := range files {
		outside := *pair[0]
		outside.Units = slices.DeleteFunc(slices.Clone(outside.Units), func(u *syntax.Unit) bool { return u == pair[1] })
		scopes[i].declare(&outside)
	}
}

func withLines(findings sdl.Diagnostics, sources []Source) sdl.Diagnostics {
	const longest = 1000
	lines := map[string][]string{}
	for _, source := range sources {
		if len(findings) > 0 {
			lines[source.Path] = strings.Split(source.Text, "\n")
		}
	}
	line := func(pos syntax.Pos) string {
		if all := lines[pos.File]; pos.Line >= 1 && pos.Line <= len(all) && len(all[pos.Line-1]) <= longest {
			return all[pos.Line-1]
		}
		return ""
	}
	for i, d := range findings {
		findings[i].Line = line(d.Pos)
		for k, place := range d.Related {
			d.Related[k].Line = line(place.Pos)
		}
	}
	return findings
}
