// Package exporter writes packages as SDL/PR. What Z.106 cannot say stands in comments of the form
// /* sdlgen key: value */, from which the importer makes the same model again.
package exporter

import (
	"cmp"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/syntax"
	"example.com/sdlgen/internal/gofiles"
	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/sdl"
)

// Export gives a file for each of the packages and for each that they use, and warnings of what only comments say.
func Export(named []*sdl.Package) (map[string]string, sdl.Diagnostics) {
	all := &export{
		written: map[string]string{}, taken: map[string]string{}, titles: map[*sdl.Package]string{},
		homes: map[*sdl.Procedure]*sdl.Package{}, declared: map[*sdl.Type]bool{}, sources: map[*sdl.Package]*source{},
	}
	for _, pkg := range named {
		all.include(pkg)
	}
	folders, files := foldersOf(named), map[string]string{}
	var warnings sdl.Diagnostics
	for _, pkg := range all.packages {
		w := newWriter(all, pkg)
		// The first writing finds the sorts and variables that the text needs, which come before it.
		w.file(folders[pkg])
		files[all.titles[pkg]+".pr"] = w.file(folders[pkg])
		if folders[pkg] != "" {
			warnings = append(warnings, w.warnings...)
		}
	}
	return files, warnings.Sorted()
}

// export is what the files of one run share.
type export struct {
	packages []*sdl.Package
	titles   map[*sdl.Package]string
	sources  map[*sdl.Package]*source
	homes    map[*sdl.Procedure]*sdl.Package
	declared map[*sdl.Type]bool
	written  map[string]string // the SDL name of each name
	taken    map[string]string // by an SDL name in lower case, the key of the name that it stands for
}

func (all *export) include(pkg *sdl.Package) {
	if all.titles[pkg] != "" {
		return
	}
	title := pkg.Name
	for n := 2; slices.Contains(slices.Collect(maps.Values(all.titles)), title); n++ {
		title = pkg.Name + strconv.Itoa(n)
	}
	all.titles[pkg], all.packages, all.sources[pkg] = title, append(all.packages, pkg), readSource(pkg)
	for _, file := range pkg.Files {
		for _, procedure := range file.Procedures {
			all.homes[procedure] = pkg
		}
		for _, t := range file.Types {
			all.declared[t] = true
		}
	}
	for _, used := range pkg.Uses {
		all.include(used)
	}
}

// foldersOf gives the path of each package from the folder that holds them all.
func foldersOf(packages []*sdl.Package) map[*sdl.Package]string {
	folders := map[*sdl.Package]string{}
	if len(packages) == 0 {
		return folders
	}
	for root := gofiles.RealPath(packages[0].Dir); ; root = filepath.Dir(root) {
		holdsAll := true
		for _, pkg := range packages {
			folder, err := filepath.Rel(root, gofiles.RealPath(pkg.Dir))
			if folders[pkg] = filepath.ToSlash(folder); err != nil || !filepath.IsLocal(folder) {
				folders[pkg], holdsAll = pkg.Name, false
			}
		}
		if holdsAll || root == filepath.Dir(root) {
			return folders
		}
	}
}

// writer writes one package.
type writer struct {
	*export
	pkg    *sdl.Package
	text   strings.Builder
	indent string

	spellings map[string]string // of the SDL names in the file that differ from the model's
	owners    map[string]int    // how many visible packages declare each kind and name
	variables map[string]bool
	anonymous map[string]string // the name of each sort that the model spells out
	sorts     []func()          // write those
	consumed  map[*sdl.Graph][]*sdl.Signal
	graph     *sdl.Graph
	extra     map[any]string // the names of what needs one of its own

	warned   map[string]bool
	warnings sdl.Diagnostics
}

func newWriter(all *export, pkg *sdl.Package) *writer {
	w := &writer{
		export: all, pkg: pkg, spellings: map[string]string{}, owners: map[string]int{}, variables: map[string]bool{},
		anonymous: map[string]string{}, consumed: map[*sdl.Graph][]*sdl.Signal{}, extra: map[any]string{}, warned: map[string]bool{},
	}
	for _, visible := range append([]*sdl.Package{pkg}, pkg.Uses...) {
		own := func(kind, name string) { w.owners[kind+" "+names.Key(name)]++ }
		for _, list := range all.sources[visible].lists {
			own("signal", list.name)
		}
		for _, file := range visible.Files {
			for _, t := range file.Types {
				own("type", t.Name)
			}
			for _, k := range file.Constants {
				own("constant", k.Name)
				w.variables[names.Key(k.Name)] = true
			}
			for _, s := range file.Signals {
				own("signal", s.Name)
			}
			for _, p := range file.Processes {
				own("process", p.Name)
			}
			for _, p := range file.Procedures {
				own("procedure", p.Name)
			}
		}
	}
	return w
}

func (w *writer) line(format string, args ...any) {
	w.text.WriteString(w.indent + fmt.Sprintf(format, args...) + "\n")
}

func (w *writer) indented(write func()) {
	before := w.indent
	w.indent += "    "
	write()
	w.indent = before
}

func (w *writer) mark(key, value string) { w.line("%s", syntax.WriteMark(key, value)) }

func (w *writer) markIf(holds bool, key, value string) {
	if holds {
		w.mark(key, value)
	}
}

// marksOf gives what a part says of its source that the part around it does not.
func marksOf(s, around sdl.Source) (marks []string) {
	if !slices.Equal(s.Refs, around.Refs) {
		for _, ref := range s.Refs {
			marks = append(marks, syntax.WriteMark("ref", ref.Text))
		}
	}
	switch {
	case s.Origin == around.Origin:
	case s.Origin == sdl.OriginAdded && s.Note == "":
		marks = append(marks, syntax.WriteMark("added", "with its document"))
	default:
		marks = append(marks, syntax.WriteMark("origin", s.Origin.String()))
	}
	for _, erratum := range s.Errata {
		marks = append(marks, syntax.WriteMark("erratum", erratum.Text))
	}
	if s.Note != "" {
		marks = append(marks, syntax.WriteMark("note", strings.TrimSpace(s.Note)))
	}
	if s.Private && !around.Private {
		marks = append(marks, syntax.WriteMark("private", "true"))
	}
	return marks
}

func (w *writer) cite(s, around sdl.Source) {
	for _, mark := range marksOf(s, around) {
		w.line("%s", mark)
	}
}

func inlineMarks(s, around sdl.Source) string {
	return strings.Join(append(marksOf(s, around), ""), " ")
}

// beyond warns once in a package of something that Z.106 cannot say.
func (w *writer) beyond(pos sdl.Position, what, instead string) {
	if !w.warned[what] {
		w.warned[what] = true
		message := fmt.Sprintf("SDL/PR cannot say %s; here and elsewhere it is %s", what, instead)
		w.warnings = append(w.warnings, sdl.Diagnostic{Severity: sdl.SeverityWarning, Pos: pos, Message: message})
	}
}

const inComment = "a comment that only sdlgen import reads"

// name gives a name as SDL can write it.
func (w *writer) name(name string) string {
	if w.written[name] == "" {
		w.written[name] = w.fresh(name, names.Key(name))
	}
	if w.written[name] != name {
		w.spellings[w.written[name]] = name
	}
	return w.written[name]
}

// fresh makes an SDL name that stands for nothing else. Two spellings of one name may differ in case alone.
func (w *writer) fresh(name, key string) string {
	stem := strings.Join(strings.FieldsFunc(name, func(r rune) bool {
		return !('a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || '0' <= r && r <= '9')
	}), "_")
	if stem == "" || stem[0] <= '9' {
		stem = "x" + stem
	}
	candidate := stem
	for n := 1; syntax.Reserved(candidate) || w.taken[candidate+" as spelt"] != "" || cmp.Or(w.taken[strings.ToLower(candidate)], key) != key; n++ {
		candidate = stem + "_" + strconv.Itoa(n)
	}
	w.taken[strings.ToLower(candidate)], w.taken[candidate+" as spelt"] = key, key
	return candidate
}

// own gives a name of its own to something that the model does not name, or names more than once.
func (w *writer) own(of any, name string) string {
	if w.extra[of] == "" {
		w.extra[of] = w.fresh(name, "#"+strconv.Itoa(len(w.taken)))
	}
	return w.extra[of]
}

// visible names a declaration, with its package if the name alone would not lead to it.
func (w *writer) visible(kind string, home *sdl.Package, name string) string {
	if w.needsPackage(kind, home, name) {
		return "<<package " + w.name(w.titles[home]) + ">>" + w.name(name)
	}
	return w.name(name)
}

func (w *writer) needsPackage(kind string, home *sdl.Package, name string) bool {
	return home != nil && home != w.pkg && (w.owners[kind+" "+names.Key(name)] > 1 || !slices.Contains(w.pkg.Uses, home))
}

func (w *writer) file(folder string) string {
	w.text.Reset()
	for _, used := range w.pkg.Uses {
		w.line("use %s;", w.name(w.titles[used]))
	}
	title := w.name(w.titles[w.pkg])
	w.mark("package", w.pkg.Path)
	w.markIf(folder != "", "folder", folder)
	w.tables()
	w.line("package %s;", title)
	w.indented(w.declarations)
	w.line("endpackage %s;", title)
	for _, file := range w.pkg.Files {
		for _, system := range file.Systems {
			w.system(system)
		}
	}
	if len(w.spellings) > 0 {
		w.text.WriteString("\n")
	}
	for _, written := range slices.Sorted(maps.Keys(w.spellings)) {
		w.mark("name "+written, w.spellings[written])
	}
	return w.text.String()
}

func (w *writer) declarations() {
	for _, file := range w.pkg.Files {
		for _, k := range file.Constants {
			w.cite(k.Source, sdl.Source{})
			w.line("synonym %s %s = %s;", w.name(k.Name), w.sort(k.Value.Type), w.value(k.Value))
		}
		for _, t := range file.Types {
			w.declareType(t)
		}
	}
	for i := 0; i < len(w.sorts); i++ {
		w.sorts[i]()
	}
	for _, file := range w.pkg.Files {
		for _, signal := range file.Signals {
			w.markIf(signal.Type.Table != nil, "table", "true")
			w.cite(signal.Source, sdl.Source{})
			w.signal("signal", signal, "")
		}
	}
	w.signalLists()
	for _, file := range w.pkg.Files {
		for _, procedure := range file.Procedures {
			w.procedure(procedure, sdl.Source{})
		}
		for _, process := range file.Processes {
			w.process(process)
		}
	}
}

func (w *writer) signal(keyword string, s *sdl.Signal, rest string) {
	var params, sorts []string
	for _, f := range s.Type.Fields {
		params, sorts = append(params, w.name(f.Name)), append(sorts, inlineMarks(f.Source, s.Source)+w.sort(f.Type))
	}
	if len(params) > 0 {
		w.line("/* CIF Keep Specific Geode PARAMNAMES %s */", strings.Join(params, " "))
	}
	w.line("%s %s%s%s;", keyword, w.name(s.Name), bracketed(sorts), rest)
}

// bracketed gives arguments in brackets, or nothing if all are left out.
func bracketed(args []string) string {
	if strings.Join(args, "") == "" {
		return ""
	}
	return "(" + strings.Join(args, ", ") + ")"
}

func (w *writer) signalName(s *sdl.Signal) string {
	if s.Timer != nil {
		return w.name(s.Name)
	}
	return w.visible("signal", s.Package, s.Name)
}

func listed[T any](items []T, text func(T) string) string {
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = text(item)
	}
	return strings.Join(texts, ", ")
}
