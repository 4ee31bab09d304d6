package exporter

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/yamlout"
	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/internal/yamlfile"
	"example.com/sdlgen/sdl"
)

// source is what a package's YAML has that its model does not keep as it was written.
type source struct {
	tables yamlout.File
	lists  []signalList
}

type signalList struct {
	name    string
	signals []string
	remarks []yamlfile.Pair
	private bool
}

var (
	tableKeys  = []string{"families", "elements", "pdus"}
	sourceKeys = []string{"ref", "origin", "note", "erratum"}
	headKeys   = append([]string{"sdl", "private", "encoding", "endian"}, sourceKeys...)
)

func pairsAmong(n *yamlfile.Node, keys []string) []yamlfile.Pair {
	return slices.DeleteFunc(slices.Clone(n.Pairs), func(pair yamlfile.Pair) bool { return !slices.Contains(keys, pair.Name) })
}

func readSource(pkg *sdl.Package) *source {
	s := new(source)
	for _, file := range pkg.Files {
		for _, doc := range yamlfile.Read(file.Path).Docs {
			if tables := pairsAmong(doc, tableKeys); len(tables) > 0 {
				s.tables.Write(copyOf(&yamlfile.Node{Kind: yamlfile.Map, Pairs: append(pairsAmong(doc, headKeys), tables...)}))
			}
			for _, entry := range doc.Get("signals").Entries() {
				if name := entry.Get("signallist"); name != nil {
					list := signalList{name: name.Name("a name"), remarks: pairsAmong(entry, sourceKeys)}
					list.private, _ = doc.Get("private").Bool("private")
					for _, member := range entry.Get("signals").List() {
						list.signals = append(list.signals, member.Name("a name"))
					}
					s.lists = append(s.lists, list)
				}
			}
		}
	}
	return s
}

func copyOf(n *yamlfile.Node) *yamlout.Node {
	switch {
	case n.IsNull():
		return yamlout.Text("")
	case n.Kind == yamlfile.List:
		list := yamlout.List()
		for _, item := range n.Items {
			list.Add(copyOf(item))
		}
		return list
	case n.Kind == yamlfile.Map:
		m := yamlout.Map().Inline()
		for _, pair := range n.Pairs {
			m.Put(pair.Key.Text, copyOf(pair.Value))
		}
		return m
	}
	return yamlout.Text(n.Text)
}

func (w *writer) tables() {
	text := w.sources[w.pkg].tables.String()
	w.markIf(text != "", "tables", "\n"+text)
	for _, method := range tableMethods(w.pkg) {
		w.mark("method", method)
	}
	for _, file := range w.pkg.Files {
		if len(file.Tables) > 0 {
			w.beyond(file.Tables[0].Pos, "the layout of "+listed(file.Tables, func(t *sdl.Table) string { return t.Name }), inComment)
		}
		if len(file.Families) > 0 {
			w.beyond(file.Families[0].Pos, "a family of PDUs", inComment)
		}
	}
}

// tableMethods gives the hand-written methods that size rows, as Type.method.
func tableMethods(pkg *sdl.Package) (methods []string) {
	wanted := map[string]bool{}
	for _, file := range pkg.Files {
		for _, table := range file.Tables {
			for _, row := range table.Rows {
				wanted[row.Length.Method], wanted[row.Repeat.Method] = true, true
			}
		}
	}
	entries, _ := os.ReadDir(pkg.Dir)
	for _, entry := range entries {
		if name := entry.Name(); len(wanted) < 2 || !strings.HasSuffix(name, ".go") || strings.HasSuffix(name, ".sdl.go") || strings.HasSuffix(name, "_test.go") {
			continue
		}
		file, err := parser.ParseFile(token.NewFileSet(), filepath.Join(pkg.Dir, entry.Name()), nil, parser.SkipObjectResolution)
		if err != nil {
			continue
		}
		for _, decl := range file.Decls {
			if f, ok := decl.(*ast.FuncDecl); ok && f.Recv.NumFields() == 1 && wanted[f.Name.Name] {
				methods = append(methods, strings.TrimPrefix(types.ExprString(f.Recv.List[0].Type), "*")+"."+f.Name.Name)
			}
		}
	}
	return methods
}

func (w *writer) signalLists() {
	for _, list := range w.sources[w.pkg].lists {
		for _, pair := range list.remarks {
			for _, item := range pair.Value.List() {
				w.mark(pair.Name, strings.TrimSpace(item.Text))
			}
		}
		w.markIf(list.private, "private", "true")
		w.line("signallist %s = %s;", w.name(list.name), listed(list.signals, w.member))
	}
}

// member names a signal or a list as the YAML does, perhaps with its package.
func (w *writer) member(written string) string {
	qualifier, bare, _ := strings.Cut(written, ".")
	for _, pkg := range append([]*sdl.Package{w.pkg}, w.pkg.Uses...) {
		name := written
		if names.Equal(qualifier, pkg.Name) && bare != "" {
			name = bare
		}
		for _, list := range w.sources[pkg].lists {
			if names.Equal(list.name, name) {
				return "(" + w.visible("signal", pkg, list.name) + ")"
			}
		}
		for _, file := range pkg.Files {
			for _, signal := range file.Signals {
				if names.Equal(signal.Name, name) {
					return w.signalName(signal)
				}
			}
		}
	}
	// It goes by a package's other name, from use.
	if bare != "" {
		return w.member(bare)
	}
	return w.name(written)
}

// listName names a list of a channel. Of two with one name, it is the one beside its signals.
func (w *writer) listName(list *sdl.SignalList) string {
	if len(list.Signals) > 0 && w.owners["signal "+names.Key(list.Name)] > 1 {
		return w.member(list.Signals[0].Package.Name + "." + list.Name)
	}
	return w.member(list.Name)
}
