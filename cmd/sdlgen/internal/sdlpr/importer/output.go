package importer

import (
	"cmp"
	"maps"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/syntax"
	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/yamlout"
	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/sdl"
)

// output is a package of YAML in the making.
type output struct {
	folder string
	pos    syntax.Pos
	notes  []string
	uses   []*output

	// These are of a package that sdlgen export wrote, whose translation changes nothing.
	exported         bool
	name, importPath string
	onlyUsed         bool // it was written because another uses it
	tables           *syntax.Mark
	marks            []syntax.Mark
	natives          []*sort
	inPlace          bool // the original can be used from the new folder

	types, constants, signals, procedures, processes, files namer

	entries   []entry
	documents []document
	systems   []*system
	helpers   map[string]string
	named     map[string]bool // the constants that are used
	routing   []func()        // finish the outputs, once the channels are known
}

// entry is a declaration under one of a document's keys.
type entry struct {
	file, section string
	name          string // of a constant
	node          *yamlout.Node
	remarks       syntax.Remarks
}

type document struct {
	file string
	node *yamlout.Node
}

func (im *importer) newOutput(folder string, pos syntax.Pos) *output {
	out := &output{
		folder: folder, pos: pos, helpers: map[string]string{}, named: map[string]bool{},
		types: namer{}, constants: namer{}, signals: namer{}, procedures: namer{}, processes: namer{},
		files: namer{"types": 1, "signals": 1, "procedures": 1, "operators": 1, "tables": 1, "package": 1},
	}
	im.outputs = append(im.outputs, out)
	return out
}

func (out *output) add(file, section string, node *yamlout.Node, r syntax.Remarks) {
	out.entries = append(out.entries, entry{file: file, section: section, node: node, remarks: r})
}

// addDocument starts a file for a process or system.
func (s *scope) addDocument(keyword, name, file string, r syntax.Remarks) *yamlout.Node {
	n := yamlout.Map("sdl", "1")
	if r.Mark("private") != nil {
		n.Put("private", yamlout.Text("true"))
	}
	annotate(n.Put(keyword, yamlout.Text(name)), r)
	file = strings.Trim(strings.Map(func(r rune) rune {
		if 'a' <= r && r <= 'z' || '0' <= r && r <= '9' {
			return r
		}
		return '_'
	}, names.Key(file)), "_")
	file = cmp.Or(file[:min(len(file), 100)], keyword)
	s.out.documents = append(s.out.documents, document{s.out.files.claim(s.importer, file, keyword), n})
	return n
}

// assemble writes the files of a package.
func (im *importer) assemble(out *output, into map[string]*yamlout.File) {
	slices.SortStableFunc(out.entries, func(a, b entry) int {
		p, q := a.remarks.Pos, b.remarks.Pos
		return cmp.Or(im.fileOrder[p.File]-im.fileOrder[q.File], p.Line-q.Line, p.Column-q.Column)
	})
	var documents []document
	for _, file := range []string{"types", "signals", "procedures", "operators"} {
		for kind := range 4 {
			private, added := kind&2 != 0, kind&1 != 0
			sections := map[string]*yamlout.Node{"constants": yamlout.Map(), "types": yamlout.List(), "signals": yamlout.List(), "procedures": yamlout.List()}
			for _, e := range out.entries {
				switch {
				case e.file != file, private != (e.remarks.Mark("private") != nil), added != (e.remarks.Mark("added") != nil):
				case out.tables != nil && e.remarks.Mark("table") != nil:
				case e.section == "constants":
					sections[e.section].Put(e.name, e.node)
				default:
					sections[e.section].Add(e.node)
				}
			}
			body := yamlout.Map()
			for _, section := range []string{"constants", "types", "signals", "procedures"} {
				body.PutFilled(section, sections[section])
			}
			head := yamlout.Map("sdl", "1").At(out.pos)
			if private {
				head.Put("private", yamlout.Text("true"))
			}
			if added {
				head.Join(yamlout.Map("origin", "added", "note", "No standard has these."))
			}
			if len(body.Items) > 0 {
				documents = append(documents, document{file, head.Join(body)})
			}
		}
	}
	if out.tables != nil {
		documents = append(documents, document{"tables", yamlout.Verbatim(out.tables.Value).At(out.tables.Pos)})
	}
	head := yamlout.Map("sdl", "1").At(out.pos).PutFilled("use", useList(out)).PutFilled("note", yamlout.Text(prose(out.notes)))
	if documents = append(documents, out.documents...); len(head.Items) > 1 || len(documents) == 0 {
		documents = append([]document{{"types", head}}, documents...)
	}
	for _, d := range documents {
		name := path.Join(out.folder, d.file+sdl.Suffix)
		into[name] = cmp.Or(into[name], new(yamlout.File))
		into[name].Write(d.node)
	}
}

func useList(out *output) *yamlout.Node {
	list := yamlout.List()
	for _, used := range out.uses {
		where := used.importPath
		if !used.inPlace {
			relative, _ := filepath.Rel(out.folder, used.folder)
			if where = filepath.ToSlash(relative); !strings.HasPrefix(where, "..") {
				where = "./" + where
			}
		}
		if path.Base(where) == used.name {
			list.Add(yamlout.Text(where))
		} else {
			list.Add(yamlout.Map("package", where, "as", used.name).Inline())
		}
	}
	return list
}

// checked gives the files once the checker has passed them. Some of its findings have a remedy, which is tried.
func (im *importer) checked() map[string]string {
	folders := map[string]bool{}
	for _, out := range im.outputs {
		if folders[out.folder] {
			im.report(sdl.SeverityError, out.pos, "this and another of the packages would both be written to the folder %q; import them one by one", out.folder)
			return nil
		}
		folders[out.folder] = true
	}
	im.findOriginals()
	placeholders := im.placeholders()
	for {
		written, files := map[string]*yamlout.File{}, map[string]string{}
		for _, out := range im.outputs {
			if !out.inPlace {
				im.assemble(out, written)
			}
		}
		for name, file := range written {
			files[name] = file.String()
		}
		maps.Copy(files, placeholders)
		if errors := im.check(files); !im.mend(errors, written) {
			im.takeBack(errors, written)
			return files
		}
	}
}

// findOriginals finds the used packages that need no copy, as the new folder can reach them by their import paths.
func (im *importer) findOriginals() {
	for _, out := range im.outputs {
		if out.onlyUsed && out.importPath != "" && im.Dir != "" {
			probe := yamlout.File{}
			probe.Write(yamlout.Map("sdl", "1", "use", out.importPath))
			pkg, _ := sdl.LoadOver(im.Dir, map[string]string{filepath.Join(im.Dir, "probe"+sdl.Suffix): probe.String()})
			out.inPlace = pkg != nil
		}
	}
}

func (im *importer) check(files map[string]string) (errors sdl.Diagnostics) {
	root, load := im.Dir, sdl.LoadOver
	all := map[string]string{}
	if !slices.ContainsFunc(im.outputs, func(out *output) bool { return out.inPlace }) {
		root, load = "model", sdl.LoadSource
		all["go.mod"] = "module imported\n"
	}
	for name, text := range files {
		all[path.Join(filepath.ToSlash(root), name)] = text
	}
	relative := func(pos *syntax.Pos) {
		if name, err := filepath.Rel(root, pos.File); err == nil {
			pos.File = filepath.ToSlash(name)
		}
	}
	for _, out := range im.outputs {
		if out.inPlace {
			continue
		}
		_, findings := load(filepath.Join(root, out.folder), all)
		for _, d := range findings {
			if relative(&d.Pos); d.Severity == sdl.SeverityError {
				for i := range d.Related {
					relative(&d.Related[i].Pos)
				}
				errors = append(errors, d)
			}
		}
	}
	return errors
}

func origin(written map[string]*yamlout.File, pos syntax.Pos) *yamlout.Node {
	if file := written[pos.File]; file != nil {
		return file.Origin(pos.Line)
	}
	return nil
}

func (im *importer) mend(errors sdl.Diagnostics, written map[string]*yamlout.File) (mended bool) {
	for _, d := range errors {
		if n := origin(written, d.Pos); im.mends[n] != nil && im.mends[n](d) {
			delete(im.mends, n)
			mended = true
		}
		for _, out := range im.outputs {
			if out.tables != nil && d.Pos.File == path.Join(out.folder, "tables"+sdl.Suffix) {
				im.warn(out.tables.Pos, "the PDU tables become plain types and signals, without their layout: %s", d.Message)
				out.tables, mended = nil, true
			}
		}
	}
	return mended
}

func (im *importer) takeBack(errors sdl.Diagnostics, written map[string]*yamlout.File) {
	source := func(pos syntax.Pos) syntax.Pos {
		if n := origin(written, pos); n != nil && n.Pos.Line > 0 {
			return n.Pos
		}
		return im.outputs[0].pos
	}
	for _, d := range errors {
		d.Pos, d.Related = source(d.Pos), slices.Clone(d.Related)
		for i, place := range d.Related {
			d.Related[i].Pos = source(place.Pos)
		}
		im.findings, im.failed = append(im.findings, d), true
	}
}
