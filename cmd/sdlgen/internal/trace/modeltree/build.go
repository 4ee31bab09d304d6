package modeltree

import (
	"cmp"
	"reflect"
	"slices"
	"strings"

	"example.com/sdlgen/internal/citation"
	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/sdl"
)

type builder struct {
	pkg   *sdl.Package
	files map[string]bool
	// placed holds the pointers whose content is in the tree; named, those that stand there by name.
	placed map[any]bool
	named  []reflect.Value
	// writing holds the pointers that are being written out, to end a cycle.
	writing map[any]bool
	states  map[*sdl.State]*Node
}

// Of gives the tree of a package. Which file holds what is no part of it.
func Of(pkg *sdl.Package) *Node {
	b := &builder{pkg: pkg, files: map[string]bool{}, placed: map[any]bool{}, writing: map[any]bool{}, states: map[*sdl.State]*Node{}}
	root := &Node{Kind: "package", Name: pkg.Name, Pos: sdl.Position{File: pkg.Files[0].Path, Line: 1, Column: 1}}
	for _, file := range pkg.Files {
		b.files[file.Path] = true
	}
	// A table goes first, and takes its type and its signal with it.
	for _, file := range pkg.Files {
		for _, table := range file.Tables {
			root.add("Tables", b.node(reflect.ValueOf(table), unordered))
		}
	}
	b.fill(root, reflect.ValueOf(pkg).Elem())
	// A declaration that no rule has placed would otherwise be compared by its name alone.
	for i := 0; i < len(b.named); i++ {
		if v := b.named[i]; !b.placed[v.Interface()] && b.files[sourceOf(v).Pos.File] && !implied(v) {
			root.add("Others", b.node(v, unordered))
		}
	}
	root.Walk((*Node).sort)
	return root
}

// node makes the node of what a pointer leads to.
func (b *builder) node(v reflect.Value, how rule) *Node {
	b.placed[v.Interface()] = true
	n := &Node{Kind: spoken(v.Type().Elem().Name())}
	if source := sourceOf(v); source != nil {
		b.cite(n, *source)
	}
	b.fill(n, v.Elem())
	switch part := v.Interface().(type) {
	case *sdl.Process:
		n.Process = part
	case *sdl.Type:
		// A choice's enum follows from its alternatives.
		if part.Which != nil {
			b.placed[part.Which] = true
			for _, value := range part.Which.Values {
				b.placed[value] = true
			}
		}
	case *sdl.Connector:
		b.cite(n, part.Label.Source)
	case *sdl.Decision:
		if part.Value == nil && part.Informal == nil {
			// A free choice is answered by number.
			for _, answer := range n.List("Answers") {
				answer.Key = ""
			}
		}
	}
	if how&unordered != 0 {
		n.Key = n.Kind + " " + names.Key(n.Name)
	}
	return n
}

// fill enters the fields of a struct.
func (b *builder) fill(n *Node, v reflect.Value) {
	if symbol, ok := v.Addr().Interface().(*sdl.Symbol); ok {
		n.Symbol, n.Kind, n.Name = symbol, symbol.Kind, symbol.Text
	}
	for field, value := range v.Fields() {
		how := rules[v.Type().Name()+"."+field.Name]
		switch {
		case !field.IsExported() || how&derived != 0 || field.Type == sourceType:
		case field.Anonymous:
			b.fill(n, reflect.Indirect(value))
			if value.Kind() == reflect.Pointer {
				b.placed[value.Interface()] = true
			}
		case how&same != 0:
			if !value.IsNil() && !b.placed[value.Interface()] {
				b.placed[value.Interface()] = true
				b.fill(n, value.Elem())
			}
		default:
			b.enter(n, v, field.Name, value, how)
		}
	}
}

func (b *builder) enter(n *Node, holder reflect.Value, field string, value reflect.Value, how rule) {
	switch list := value.Interface().(type) {
	case []*sdl.File:
		for _, file := range list {
			b.fill(n, reflect.ValueOf(file).Elem())
		}
		return
	case []*sdl.Sheet:
		b.sheets(n, list)
		return
	case []*sdl.State:
		if inside, ok := holder.Addr().Interface().(*sdl.Composite); ok {
			b.partitions(n, inside)
			return
		}
	case []*sdl.Field:
		if t, ok := holder.Addr().Interface().(*sdl.Type); ok && t.Table != nil {
			return // its rows have them
		}
	}
	inFile := holder.Type() == reflect.TypeFor[sdl.File]()
	if inFile && isDeclaration(value.Type()) {
		how |= declares | unordered
	}
	if how&spelled == 0 && (how&declares != 0 || isDrawn(value.Type())) {
		for _, item := range items(value) {
			if !implied(item) && !(inFile && b.placed[item.Interface()]) {
				n.add(field, b.node(item, how))
			}
		}
		return
	}
	fact := Fact{Name: spoken(field), Aspect: aspectOf(how)}
	fact.Text, fact.Exact = b.write(value, how)
	if field == "Name" && n.Symbol == nil {
		n.Name = cmp.Or(n.Name, value.String())
	}
	// The text of other symbols only repeats their fields.
	if holder.Type() != symbolType || field != "Text" || slices.Contains([]string{"task", "decision"}, n.Kind) {
		n.note(fact)
	}
}

// note adds a fact. Where two sides of one thing have a field alike, it stands once.
func (n *Node) note(fact Fact) {
	for i, known := range n.Facts {
		switch {
		case known.Name != fact.Name:
			continue
		case known.Exact == "":
			n.Facts[i] = fact
		case fact.Exact != "" && fact.Exact != known.Exact:
			n.Facts[i].Text, n.Facts[i].Exact = unite(known.Text, fact.Text, ", "), unite(known.Exact, fact.Exact, "\x00")
		}
		return
	}
	n.Facts = append(n.Facts, fact)
}

func unite(a, b, separator string) string {
	all := append(strings.Split(a, separator), strings.Split(b, separator)...)
	slices.Sort(all)
	return strings.Join(slices.Compact(all), separator)
}

// cite enters where a part is written, and what it stands on.
func (b *builder) cite(n *Node, source sdl.Source) {
	n.Pos = cmp.Or(n.Pos, source.Pos)
	for _, ref := range source.Refs {
		n.Refs = append(n.Refs, canonical(ref.Text)...)
	}
	slices.Sort(n.Refs)
	n.Refs = slices.Compact(n.Refs)
	for field, value := range reflect.ValueOf(source).Fields() {
		how := rules["Source."+field.Name]
		if !field.IsExported() || how&derived != 0 {
			continue
		}
		fact := Fact{Name: spoken(field.Name), Aspect: aspectOf(how)}
		fact.Text, fact.Exact = b.write(value, how|unordered)
		switch field.Name {
		case "Refs":
			fact.Text, fact.Exact = strings.Join(n.Refs, ", "), strings.Join(n.Refs, "\x00")
			fallthrough
		case "Errata", "Origin":
			fact.Aspect = Citations
		}
		n.note(fact)
	}
}

// canonical gives a citation in one spelling, and one for each obligation that it names.
func canonical(text string) []string {
	c, err := citation.Parse(text)
	if err != nil {
		return []string{text}
	}
	entry := strings.TrimSpace(strings.ToUpper(c.Standard) + " " + c.Place.String())
	if len(c.Obligations) == 0 {
		return []string{entry}
	}
	var all []string
	for _, obligation := range c.Obligations {
		all = append(all, entry+"#"+obligation)
	}
	return all
}

func aspectOf(how rule) Aspect {
	switch {
	case how&wording != 0:
		return Words
	case how&note != 0:
		return Notes
	}
	return Behaviour
}
