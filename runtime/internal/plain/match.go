package plain

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// Plan reads the bytes of one type into a variable of another, which may be the same.
type Plan struct {
	kind      Kind // of the stored type; 0 if no value of it can be read
	into      *Type
	err       error // why not
	fields    []fieldPlan
	elem, key *Plan
	wraps     bool                 // the stored value has become optional
	codes     map[int64]renumbered // nil if an enum is as it was
	same      bool
	spare     sliceHeader // a list to read into
}

type fieldPlan struct {
	name   string
	plan   *Plan
	index  int
	offset uintptr
}

type renumbered struct {
	name string
	code int64
	gone bool
}

// Gone is the error for something stored that has no place any more.
type Gone struct{ What, Name string }

func (g *Gone) Error() string { return fmt.Sprintf("the %s %q is gone", g.What, g.Name) }

// Matcher makes plans. Its zero value works.
type Matcher struct{ plans map[[2]*Type]*Plan }

// Plan matches fields and enum values by name. What does not match is an error only when a value of it is read.
func (m *Matcher) Plan(stored, into *Type) *Plan {
	if plan := m.plans[[2]*Type{stored, into}]; plan != nil {
		return plan
	}
	if m.plans == nil {
		m.plans = map[[2]*Type]*Plan{}
	}
	plan := &Plan{kind: stored.Kind, into: into, same: stored == into}
	m.plans[[2]*Type{stored, into}] = plan
	switch {
	case into.Kind == Optional && stored.Kind != Optional:
		plan.kind, plan.wraps, plan.elem = Optional, true, m.Plan(stored, into.Elem)
	case stored.Kind != into.Kind && !(isNumber(stored) && isNumber(into)):
		plan.kind, plan.err = 0, fmt.Errorf("it was %v, and is now %v", stored.Kind, into.Kind)
	case stored.Len != into.Len:
		plan.kind, plan.err = 0, fmt.Errorf("it had %d elements, and now has %d", stored.Len, into.Len)
	case stored.Kind == Struct:
		m.matchFields(plan, stored, into)
	case stored.Kind == Enum && !plan.same:
		plan.codes = matchCodes(stored, into)
	case stored.Kind == Map:
		plan.key, plan.elem = m.Plan(stored.Key, into.Key), m.Plan(stored.Elem, into.Elem)
	case into.Elem != nil:
		plan.elem = m.Plan(stored.Elem, into.Elem)
	}
	return plan
}

func isNumber(t *Type) bool { return t.Kind == Int || t.Kind == Uint }

func (m *Matcher) matchFields(plan *Plan, stored, into *Type) {
	taken := make([]bool, len(into.Fields))
	free := func(is func(Field) bool) int {
		for n, field := range into.Fields {
			if !taken[n] && is(field) {
				return n
			}
		}
		return -1
	}
	for _, field := range stored.Fields {
		n := free(func(f Field) bool { return f.Name == field.Name })
		if n < 0 {
			n = free(func(f Field) bool { return SameName(f.Name, field.Name) || SameName(f.GoName, field.Name) })
		}
		if n < 0 {
			plan.kind, plan.err = 0, &Gone{"field", field.Name}
			return
		}
		taken[n] = true
		plan.fields = append(plan.fields, fieldPlan{field.Name, m.Plan(field.Type, into.Fields[n].Type), n, into.Fields[n].offset})
	}
}

// Lacks reports whether the stored struct has no value for a Go field.
func (p *Plan) Lacks(goField string) bool {
	return !slices.ContainsFunc(p.fields, func(f fieldPlan) bool { return p.into.Fields[f.index].GoName == goField })
}

// Err says why no value can be read, if that is so.
func (p *Plan) Err() error { return p.err }

// Whole reports whether the stored struct has a value for every field.
func (p *Plan) Whole() bool { return len(p.fields) == len(p.into.Fields) }

func matchCodes(stored, into *Type) map[int64]renumbered {
	codes := map[int64]renumbered{}
	for _, value := range stored.Values {
		// Several codes can bear one name, such as "reserved".
		n := slices.Index(into.Values, value)
		if n < 0 {
			n = Find(into.Values, value.Name, func(v EnumValue) string { return v.Name })
		}
		if n < 0 {
			codes[value.Code] = renumbered{name: value.Name, gone: true}
		} else {
			codes[value.Code] = renumbered{code: into.Values[n].Code}
		}
	}
	return codes
}

// Find gives the index of the item of that name, or else of one that is only spelt otherwise, or -1.
func Find[T any](items []T, name string, nameOf func(T) string) int {
	if n := slices.IndexFunc(items, func(item T) bool { return nameOf(item) == name }); n >= 0 {
		return n
	}
	return slices.IndexFunc(items, func(item T) bool { return SameName(nameOf(item), name) })
}

// SameName reports whether two names differ only in letter case and in what stands between their words.
func SameName(a, b string) bool { return strings.EqualFold(joined(a), joined(b)) }

func joined(name string) string {
	return strings.Map(func(r rune) rune {
		if r == '_' || unicode.IsSpace(r) || unicode.Is(unicode.Pd, r) {
			return -1
		}
		return r
	}, name)
}
