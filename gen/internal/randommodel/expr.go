package randommodel

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// place is what an expression may use.
type place struct {
	*writer
	process   *process
	variables []field // may be assigned to; there is one of every type
	loops     []field
	in        *dataType
	inSystem  bool
}

func (p *place) arguments(params []field) yaml {
	return pairs(each(params, func(f field) yaml { return entry(f.name, p.value(f.dataType)) })).String()
}

// value writes what may be given to a t: formal text, or a YAML list or map.
func (p *place) value(t *dataType) yaml {
	switch {
	case t.kind == "list" && p.oneIn(3):
		return list(each(make([]int, p.IntN(3)), func(int) yaml { return p.value(t.elem) }))
	case (t.kind == "struct" || t.kind == "signal") && p.oneIn(3):
		return p.arguments(some(p.writer, t.fields, 2))
	}
	return text(p.given(t, p.IntN(4)))
}

// given writes an expression where a t is expected, so that it may need converting or a hint.
func (p *place) given(t *dataType, depth int) string {
	switch constant := p.process == nil; {
	case t.kind == "optional" && p.oneIn(2):
		return p.given(t.elem, depth)
	case (t.kind == "optional" || t == anyType) && (constant || p.oneIn(4)):
		return "absent"
	case t == anyType && p.oneIn(2):
		return p.exact(pick(p.writer, p.signals), depth)
	case t.kind == "list" && (constant || p.oneIn(2)):
		return "[" + strings.Join(each(make([]int, p.IntN(3)), func(int) string { return p.given(t.elem, depth-1) }), ", ") + "]"
	}
	if code := p.givenData(t, depth); code != "" {
		return code
	}
	return p.exact(t, depth)
}

// exact writes an expression of just type t.
func (p *place) exact(t *dataType, depth int) string {
	if p.process == nil {
		return p.literal(t, 0)
	}
	var forms []func() string
	add := func(format string, types ...*dataType) {
		forms = append(forms, func() string {
			operands := make([]any, len(types))
			for i, operand := range types {
				operands[i] = p.exact(operand, depth-1)
			}
			return fmt.Sprintf(format, operands...)
		})
	}
	forms = append(forms, func() string { return p.variable(t) }, func() string { return p.literal(t, depth) })
	if p.in == t {
		add("in")
	}
	if depth > 0 {
		p.parts(t, add)
		p.operations(t, add)
	}
	return pick(p.writer, forms)()
}

func escaped(code string) string { return strings.ReplaceAll(code, "%", "%%") }

// parts adds the ways to take a t out of something else.
func (p *place) parts(t *dataType, add func(string, ...*dataType)) {
	for _, whole := range some(p.writer, p.process.types, 8) {
		for _, f := range whole.fields {
			if f.dataType == t {
				add("%s."+escaped(quoted(f.name)), whole)
			}
		}
		if whole.elem == t && (whole.kind == "list" || whole.kind == "array") {
			add("%s["+p.unknownInt()+"]", whole)
			add("%s[1]", whole)
		} else if whole.elem == t && whole.kind == "map" {
			add("%s[%s]", whole, whole.base)
		} else if whole.elem == t {
			add("value(%s)", whole)
		}
	}
}

// unknownInt gives a format for a number that cannot be a constant out of range.
func (p *place) unknownInt() string { return escaped(p.variable(intType)) }

func (p *place) operations(t *dataType, add func(string, ...*dataType)) {
	other := pick(p.writer, p.process.types)
	ordered := other.kind == "enum" || other == intType || other == stringType || other == durationType
	oneOf := func(operators string) string { return escaped(pick(p.writer, strings.Fields(operators))) }
	p.dataOperations(t, other, add)
	switch t.kind {
	case "bool":
		add("!%s", t)
		add("(%s "+oneOf("&& || == !=")+" %s)", t, t)
		if other.comparable {
			add("(%s "+oneOf("== !=")+" %s)", other, other)
		}
		if ordered {
			add("(%s "+oneOf("< <= > >=")+" %s)", other, other)
		}
		if other.kind == "optional" {
			add("present(%s)", other)
			add("(%s == absent)", other)
		}
		if other.kind == "optional" && other.comparable {
			add("(%s != %s)", other.elem, other)
		}
		if other.kind == "list" && other.elem.comparable {
			add("contains(%s, %s)", other, other.elem)
		}
		for _, timer := range some(p.writer, p.process.timers, 1) {
			params := make([]*dataType, len(timer.fields))
			for i, f := range timer.fields {
				params[i] = f.dataType
			}
			add("active("+escaped(quoted(timer.name))+strings.Repeat(", %s", len(params))+")", params...)
		}
	case "int":
		add("("+oneOf("- ^ +")+" %s)", t)
		add("(%s "+oneOf("+ - * & | ^ &^")+" %s)", t, t)
		add("(%s "+oneOf("/ % << >>")+" "+p.unknownInt()+")", t)
		add("(%s "+oneOf("/ % << >>")+" 2)", t)
		add("(%s / "+escaped(p.variable(durationType))+")", durationType)
		if other.kind == "list" || other == stringType {
			add("len(%s)", other)
		}
		if other.kind == "enum" || other == pidType {
			add("int(%s)", other)
		}
		add("int("+escaped(p.variable(durationType))+" - %s)", durationType)
	case "duration":
		add("(- %s)", t)
		add("(%s "+oneOf("+ -")+" %s)", t, t)
		add("(%s * %s)", t, intType)
		add("(%s * %s)", intType, t)
		add("(%s / "+p.unknownInt()+")", t)
		add("duration(%s)", intType)
		add("duration(1 << " + p.unknownInt() + ")")
		add("now")
	case "string":
		add("(%s + %s)", t, t)
	case "pid":
		add(oneOf("self sender addressee parent offspring"))
		add("address(" + p.unknownInt() + ")")
	case "enum":
		add(escaped(t.inCode()) + "(" + p.unknownInt() + ")")
	case "signal":
		add(escaped(t.inCode())+"(%s)", anyType)
	case "list":
		add("append(%s, %s, %s)", t, t.elem, t.elem)
		add("%s["+oneOf("1: :2 : 0:1")+"]", t)
		add("%s["+p.unknownInt()+":]", t)
		if t.elem.comparable {
			add("remove(%s, %s)", t, t.elem)
		}
	}
	if t.kind == "enum" || t == intType || t == stringType || t == durationType {
		add(oneOf("min max")+"(%s, %s)", t, t)
	}
}

func (p *place) variable(t *dataType) string {
	fitting := slices.DeleteFunc(slices.Concat(p.variables, p.loops), func(v field) bool { return v.dataType != t })
	return quoted(pick(p.writer, fitting).name)
}

func (p *place) literal(t *dataType, depth int) string {
	switch t.kind {
	case "bool":
		return strconv.FormatBool(p.oneIn(2))
	case "int":
		if p.inSystem && p.oneIn(2) {
			return "copy"
		}
		return pick(p.writer, []string{"0", "1", "(-3)", "0010", "0x1F"})
	case "string":
		return strconv.Quote(pick(p.writer, hostile))
	case "duration":
		return pick(p.writer, []string{"0s", "2s", "1.5ms", "7ns", "(-1m30s)"})
	case "pid":
		return pick(p.writer, []string{"address(7)", "null"})
	case "enum":
		return t.inCode() + "." + quoted(pick(p.writer, t.values))
	case "struct", "signal":
		fields := each(some(p.writer, t.fields, max(depth, 0)), func(f field) string { return quoted(f.name) + ": " + p.given(f.dataType, depth-1) })
		return t.inCode() + "{" + strings.Join(fields, ", ") + "}"
	}
	if code := p.dataLiteral(t, depth); code != "" {
		return code
	}
	if p.process == nil {
		return "[]" + t.inCode() + "{}[0]"
	}
	return p.variable(t)
}

// target writes something that can be assigned to.
func (p *place) target() (string, *dataType) {
	v := pick(p.writer, p.variables)
	code, t := quoted(v.name), v.dataType
	for !p.oneIn(3) {
		if t.kind == "list" || t.kind == "array" {
			code, t = code+"["+p.variable(intType)+"]", t.elem
		} else if t.kind == "map" {
			code, t = code+"["+p.variable(t.base)+"]", t.elem
		} else if t == bitsType {
			code, t = code+"["+p.variable(intType)+"]", boolType
		} else if len(t.fields) > 0 {
			f := pick(p.writer, t.fields)
			code, t = code+"."+quoted(f.name), f.dataType
		}
	}
	return code, t
}

func (p *place) targetOf(t *dataType) yaml {
	for {
		if code, got := p.target(); got == t {
			return text(code)
		}
	}
}
