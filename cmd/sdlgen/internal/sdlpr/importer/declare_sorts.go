package importer

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/syntax"
	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/yamlout"
	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/sdl"
)

// longestArray is the most elements that an array is given; a larger index makes a map, and a larger size a list.
const longestArray = 4096

// sortName is what the name of a sort leads to.
type sortName struct {
	*lazy[*sort]
	template *syntax.SortDefinition // if it has parameters
	scope    *scope
}

// naming is what to call a sort that needs a declaration, and what to note on it.
type naming struct {
	name    string
	claimed bool
	remarks *syntax.Remarks
}

func (s *scope) declareSort(d *syntax.SortDefinition) {
	if d.Params != nil {
		enter(s, sortsOf, "sort", d.Name, &sortName{template: d, scope: s})
		return
	}
	l := &lazy[*sort]{name: d.Name}
	enter(s, sortsOf, "sort", d.Name, &sortName{lazy: l})
	as := naming{name: d.Name.Text, remarks: new(d.Remarks)}
	if d.Mark("anonymous") == nil && d.Mark("signal") == nil {
		as.name, as.claimed = s.claim(s.out.types, d.Name.Text, cmp.Or(s.name, "type"), isBuiltIn), true
	}
	l.work = func() *sort { return s.defineSort(d, as) }
	s.later(func() { l.get(s.importer) })
}

func (s *scope) defineSort(d *syntax.SortDefinition, as naming) *sort {
	switch {
	case d.Mark("signal") != nil && d.Mark("type") != nil:
		return s.signalNamed(d.Mark("type").Expr.Name).sort
	case d.Mark("type") != nil:
		return &sort{kind: sdl.KindOptional, elem: s.sortNamed(d.Mark("type").Expr.Name)}
	case d.Marked("anonymous") == "signal":
		return sortAnySignal
	case d.Marked("anonymous") == "nothing":
		return sortNothing
	}
	t := s.sortOf(d.Sort, as)
	if t.name == as.name && t.home == s.out && t.remarks.Pos == d.Pos { // it has declared itself
		t.initial = s.defaultOf(d, t)
		return t
	}
	alias := *t
	alias.wide = alias.wide || d.Mark("wide") != nil
	if !as.claimed {
		return &alias
	}
	s.out.add("types", "types", annotate(yamlout.Map("syntype", as.name, "is", s.spell(&alias)), *as.remarks).Inline(), d.Remarks)
	if (t.isRecord() || t.kind == sdl.KindEnum) && d.Default == nil {
		return t
	}
	alias.name, alias.home, alias.start, alias.initial = as.name, s.out, nil, cmp.Or(s.defaultOf(d, t), t.initial)
	return &alias
}

func (s *scope) defaultOf(d *syntax.SortDefinition, t *sort) *lazy[value] {
	if d.Default == nil {
		return nil
	}
	return &lazy[value]{name: d.Name, work: func() value { return s.typed(d.Default, t) }}
}

// sortNamed also knows OpenGEODE's X_selection, the alternatives of a choice X.
func (s *scope) sortNamed(name syntax.Name) *sort {
	if t := s.findSort(name); t != nil {
		return t
	}
	fail(name.Pos, "unknown sort %q; if it is an ASN.1 type, import its .asn file too", name.Text)
	return nil
}

func (s *scope) findSort(name syntax.Name) *sort {
	if s.isSDLs(name) {
		return predefined[name.Key()]
	}
	found := find(s, sortsOf, name)
	if found != nil && found.template != nil {
		fail(name.Pos, "the type %q needs its parameters, in braces", name.Text)
	} else if found != nil {
		return found.get(s.importer)
	}
	if stem, ok := strings.CutSuffix(name.Key(), "_selection"); ok {
		if choice := s.findSort(syntax.Name{Text: stem, Pos: name.Pos}); choice.is(sdl.KindChoice) {
			return s.selectionOf(choice)
		}
	}
	if t := predefined[name.Key()]; t != nil || !s.openGEODE() {
		return t
	}
	return s.fieldSort(name)
}

// fieldSort reads Outer_field, which is OpenGEODE's name for a type that is written inside another.
func (s *scope) fieldSort(name syntax.Name) *sort {
	const longest = 200
	key := name.Key()
	for i := range key[:min(len(key), longest)] {
		if outer := find(s, sortsOf, syntax.Name{Text: key[:i]}); key[i] == '_' && outer != nil && outer.template == nil {
			if f := s.fieldNamed(outer.get(s.importer), syntax.Name{Text: key[i+1:]}); f != nil {
				return f.sort.required()
			}
		}
	}
	return nil
}

func (s *scope) selectionOf(choice *sort) *sort {
	if choice.selection == nil {
		t := s.newSort(sdl.KindEnum, naming{name: choice.name + "_selection", remarks: &choice.remarks})
		var values []string
		for i, f := range s.fieldsOf(choice) {
			t.include(&literal{name: f.name, code: int64(i)})
			values = append(values, f.name)
		}
		t.selects, choice.selection = choice, t
		n := yamlout.Map("enum", t.name).Put("values", yamlout.Texts(values...))
		s.out.add("types", "types", n.At(choice.remarks.Pos), choice.remarks)
	}
	return choice.selection
}

func (t *sort) include(l *literal) {
	if t.literals == nil {
		t.literals = map[string]*literal{}
	}
	t.values, t.literals[names.Key(l.name)] = append(t.values, l), l
}

func (s *scope) newSort(kind sdl.Kind, as naming) *sort {
	if !as.claimed {
		as.name = s.out.types.claim(s.importer, as.name, "", s.isWritten)
	}
	return &sort{kind: kind, name: as.name, home: s.out, remarks: *as.remarks}
}

// sortOf works out a sort. One that the language must declare is called as the naming says.
func (s *scope) sortOf(written *syntax.Sort, as naming) *sort {
	s.spend(written.Name.Pos, 1)
	for _, c := range written.Constraints {
		if c.Containing != nil {
			return s.sortOf(c.Containing, as)
		}
	}
	var t *sort
	inner := naming{name: as.name + "-item", remarks: &syntax.Remarks{Pos: written.Name.Pos}}
	switch written.Form {
	case syntax.Named:
		if t = s.instance(written, as); t == nil {
			t = s.sortNamed(written.Name)
		}
	case syntax.Builtin:
		t = s.builtinSort(written, as)
	case syntax.Literals:
		t = s.enumeration(written, as)
	case syntax.Struct, syntax.Choice:
		t = s.record(written, as)
	case syntax.ListOf:
		t = &sort{kind: sdl.KindList, elem: s.sortOf(written.Args[0].Sort, inner), asn1: true}
	case syntax.Generator:
		t = s.generated(written, as)
	case syntax.Opaque:
		t = s.opaque(written, as)
	}
	for _, c := range written.Constraints {
		t = s.constrained(t, c, as.remarks)
	}
	return t
}

// declared gives the sort of a variable, a parameter or a constant.
func (s *scope) declared(v *syntax.Variable) *sort {
	return s.sortOf(v.Sort, naming{name: v.Name.Text + "-type", remarks: new(v.Remarks)})
}

// instance gives nil unless the sort is a parameterized one with its arguments.
func (s *scope) instance(written *syntax.Sort, as naming) *sort {
	found := find(s, sortsOf, written.Name)
	if found == nil || len(written.Args) == 0 {
		return nil
	}
	if found.template == nil || len(found.template.Params) != len(written.Args) {
		fail(written.Name.Pos, "the type %q does not take %d parameters", written.Name.Text, len(written.Args))
	}
	s.spend(written.Name.Pos, 100)
	bound := found.scope.inner()
	for i, arg := range written.Args {
		param := found.template.Params[i]
		if arg.Sort != nil {
			t := s.sortOf(arg.Sort, naming{name: written.Name.Text + "-" + param.Text, remarks: &syntax.Remarks{Pos: written.Name.Pos}})
			enter(bound, sortsOf, "parameter", param, &sortName{lazy: ready(t)})
		} else {
			enter(bound, dataOf, "parameter", param, ready(s.expr(arg.Value, nil)))
		}
	}
	if as.remarks.Notes = append(as.remarks.Notes, found.template.Notes...); !as.claimed {
		as.name = written.Name.Text
	}
	return (&lazy[*sort]{name: written.Name, work: func() *sort { return bound.sortOf(found.template.Sort, as) }}).get(s.importer)
}

var asn1Kinds = map[string]sdl.Kind{
	"INTEGER": sdl.KindInt, "REAL": sdl.KindReal, "BOOLEAN": sdl.KindBool,
	"OCTET STRING": sdl.KindBytes, "BIT STRING": sdl.KindBits, "IA5String": sdl.KindString,
}

func (s *scope) builtinSort(written *syntax.Sort, as naming) *sort {
	kind, ok := asn1Kinds[written.Name.Text]
	if !ok {
		return s.record(&syntax.Sort{Form: syntax.Struct}, as)
	}
	t := &sort{kind: kind, asn1: true, wide: kind == sdl.KindInt && len(written.Constraints) == 0}
	for _, v := range written.Literals {
		if v.Value == nil {
			fail(v.Pos, "%q needs its number, in brackets", v.Name.Text)
		}
		l := &literal{name: v.Name.Text, code: s.integer(v.Value)}
		l.constant = s.addConstant(v, as.name, func() value { return whole(l.code) })
		t.include(l)
		offer(s, dataOf, v.Name.Key(), l.constant)
	}
	return t
}

func (s *scope) enumeration(written *syntax.Sort, as naming) *sort {
	codes, taken := make([]int64, len(written.Literals)), map[int64]bool{}
	for i, v := range written.Literals {
		if v.Value != nil {
			codes[i] = s.integer(v.Value)
			taken[codes[i]] = true
		}
	}
	if s.openGEODE() && strings.HasPrefix(as.name, "PID") && slices.ContainsFunc(written.Literals, func(v *syntax.Variable) bool { return v.Name.Key() == "env" }) {
		return s.addresses(written, as)
	}
	t, list, free := s.newSort(sdl.KindEnum, as), yamlout.List(), int64(0)
	for i, v := range written.Literals {
		if v.Value == nil {
			for taken[free] {
				free++
			}
			codes[i], taken[free] = free, true
		}
		n := yamlout.Map("value", v.Name.Text)
		if i == 0 && codes[0] != 0 || i > 0 && codes[i] != codes[i-1]+1 {
			n.Put("code", yamlout.Text(strconv.FormatInt(codes[i], 10)))
		}
		list.Add(detailed(n, "value", v.Remarks))
		t.include(&literal{name: v.Name.Text, code: codes[i]})
		offer(s, literalsOf, v.Name.Key(), t)
	}
	s.out.add("types", "types", annotate(yamlout.Map("enum", t.name), t.remarks).Put("values", list), t.remarks)
	return t
}

// addresses makes pids of the enumeration PID, in which TASTE lists the parts of a system.
func (s *scope) addresses(written *syntax.Sort, as naming) *sort {
	t := &sort{kind: sdl.KindPId}
	*as.remarks = remarked(*as.remarks, "An enumeration in the source. Its values are constants here, each an address in the environment.")
	for i, v := range written.Literals {
		l := &literal{name: v.Name.Text, code: int64(i)}
		l.constant = s.addConstant(v, as.name, func() value { return call(t, "address", whole(l.code)) })
		t.include(l)
		offer(s, literalsOf, v.Name.Key(), t)
	}
	return t
}

func (s *scope) record(written *syntax.Sort, as naming) *sort {
	kind, keyword := sdl.KindStruct, "struct"
	if written.Form == syntax.Choice {
		kind, keyword = sdl.KindChoice, "choice"
	}
	t, list := s.newSort(kind, as), yamlout.Map()
	t.fields = &lazy[[]*field]{name: syntax.Name{Text: t.name, Pos: t.remarks.Pos}, work: func() []*field {
		fields := s.fieldList(t, written.Fields, list)
		s.out.add("types", "types", annotate(yamlout.Map(keyword, t.name), *as.remarks).Put("fields", list), t.remarks)
		return fields
	}}
	s.later(func() { s.fieldsOf(t) })
	return t
}

// fieldList works out the fields of a record or the parameters of a signal, and enters them in a map.
func (s *scope) fieldList(t *sort, written []*syntax.Variable, into *yamlout.Node) (fields []*field) {
	for i, v := range written {
		remarks := v.Remarks
		if v.Included {
			from := s.declared(v)
			if from.kind != sdl.KindStruct {
				fail(v.Pos, "COMPONENTS OF needs a SEQUENCE")
			}
			for _, f := range s.fieldsOf(from) {
				s.spend(v.Pos, 1)
				fields = append(fields, f)
				into.Put(f.name, yamlout.Text(s.spell(f.sort)).At(v.Pos))
			}
			continue
		}
		f := &field{name: parameterName(written, i), sort: sortNothing}
		if v.Sort.Form != syntax.Builtin || v.Sort.Name.Text != "NULL" || t.kind != sdl.KindChoice {
			f.sort = s.sortOf(v.Sort, naming{name: t.name + "-" + f.name, remarks: &remarks})
		}
		if v.Optional {
			f.sort = &sort{kind: sdl.KindOptional, elem: f.sort}
		}
		if v.Value != nil {
			f.initial = &lazy[value]{name: v.Name, work: func() value { return s.typed(v.Value, f.sort) }}
			remarks = remarked(remarks, "Where a value leaves it out, it is "+v.Value.Source+".")
		}
		fields = append(fields, f)
		into.Put(f.name, detailed(yamlout.Map("type", s.spell(f.sort)), "type", remarks))
	}
	return fields
}

func parameterName(all []*syntax.Variable, i int) string {
	if len(all) == 1 {
		return cmp.Or(all[0].Name.Text, "param")
	}
	return cmp.Or(all[i].Name.Text, "param"+strconv.Itoa(i+1))
}

func (s *scope) opaque(written *syntax.Sort, as naming) *sort {
	if as.remarks.Mark("native") == nil {
		return s.record(&syntax.Sort{Form: syntax.Struct, Name: written.Name}, as)
	}
	t := s.newSort(sdl.KindNative, as)
	s.out.natives = append(s.out.natives, t)
	s.out.add("types", "types", annotate(yamlout.Map("native", t.name), t.remarks).Inline(), t.remarks)
	return t
}

func (s *scope) generated(written *syntax.Sort, as naming) *sort {
	args, generator := written.Args, written.Name.Key()
	switch {
	case generator == "string" && args[0].Sort != nil:
		t := &sort{kind: sdl.KindList, elem: s.sortNamed(args[0].Sort.Name), first: 1}
		if len(args) > 1 && args[1].Sort != nil && !s.out.exported {
			offer(s, dataOf, args[1].Sort.Name.Key(), ready(s.list(t, nil)))
		}
		return t
	case generator != "array" || len(args) != 2 || args[0].Sort == nil || args[1].Sort == nil:
		refuse(written.Name.Pos, "the generator "+written.Name.Text, "write Array(index, item) or String(item, empty)")
	}
	index, elem := s.sortNamed(args[0].Sort.Name), s.sortNamed(args[1].Sort.Name)
	t := &sort{kind: sdl.KindArray, key: index, elem: elem}
	longest := int64(longestArray)
	if s.out.exported {
		longest = 1 << 31
	}
	switch {
	case as.remarks.Mark("map") != nil:
		return &sort{kind: sdl.KindMap, key: index, elem: elem}
	case index.kind == sdl.KindEnum && !slices.ContainsFunc(index.values, func(l *literal) bool { return l.code < 0 || l.code >= int64(len(index.values)) }):
		t.length = len(index.values)
		return t
	case index.kind == sdl.KindInt && index.low != nil && index.high != nil:
		low, _ := clamp64(index.low.number)
		if high, _ := clamp64(index.high.number); high-low >= 0 && high-low < longest {
			if t.length = int(high-low) + 1; !s.openGEODE() {
				t.first = low
			}
			return t
		}
	}
	return &sort{kind: sdl.KindMap, key: index, elem: elem, total: true}
}

// constrained gives t with one range. What a range cannot say is noted and warned of.
func (s *scope) constrained(t *sort, c syntax.Constraint, remarks *syntax.Remarks) *sort {
	unchecked := func(what string) {
		*remarks = remarked(*remarks, "Not checked: "+what+".")
		s.warn(c.Pos, "the language has only ranges of values and lengths, so this is noted and not checked: %s", what)
	}
	if c.Unchecked != "" {
		unchecked(c.Unchecked)
	}
	bound := sortInt
	switch {
	case len(c.Ranges) == 0:
		return t
	case c.Size && t.isSequence():
	case !c.Size && t.is(sdl.KindInt, sdl.KindReal):
		bound = t.plain()
	default:
		unchecked(rangesText(c.Ranges))
		return t
	}
	low, high, exact := s.hull(c.Ranges, bound)
	if !exact {
		unchecked(rangesText(c.Ranges))
	}
	narrowed := *t
	narrowed.name, narrowed.home, narrowed.start = "", nil, nil
	if narrowed.low = cmp.Or(low, t.low); t.kind == sdl.KindArray {
		narrowed.kind, narrowed.length = sdl.KindList, 0
	}
	narrowed.high = cmp.Or(high, t.high)
	if t.asn1 && t.kind == sdl.KindInt {
		narrowed.wide = narrowed.low == nil || narrowed.high == nil
	}
	if length := narrowed.fixedLength(); narrowed.kind == sdl.KindList && t.asn1 && length > 0 && length <= longestArray {
		narrowed.kind, narrowed.length, narrowed.low, narrowed.high = sdl.KindArray, length, nil, nil
	}
	return &narrowed
}

func rangesText(ranges []syntax.Range) string {
	var parts []string
	for _, r := range ranges {
		text := func(e *syntax.Expr) string {
			if e == nil {
				return ""
			}
			return e.Source
		}
		switch r.Op {
		case ":":
			parts = append(parts, text(r.Low)+".."+text(r.High))
		case "=":
			parts = append(parts, text(r.Low))
		default:
			parts = append(parts, r.Op+" "+text(r.Low))
		}
	}
	return strings.Join(parts, ", ")
}
