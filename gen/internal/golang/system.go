package golang

import (
	"slices"

	"github.com/dave/jennifer/jen"

	"example.com/sdlgen/gen/internal/gonames"
	"example.com/sdlgen/sdl"
)

func (e *emitter) declareSystem(file *jen.File, system *sdl.System) {
	n := e.names.Block(system.Block)
	wrap := e.declareBlock(file, system.Block, "is the system "+system.Name)
	add(file, doc(n.New, "installs the system with its initial instances. They start when system next runs.").
		Func().Id(n.New).Params(jen.Id("system").Op("*").Add(rt("System")), jen.Id("hosts").Id(n.Hosts)).Op("*").Id(n.Type).Block(
		jen.Return(jen.Id(wrap).Call(impl("Install").Call(jen.Id("system"), jen.Id(n.Table), jen.Id("hosts").Dot("bindings").Call())))))

	var channels []jen.Code
	for _, channel := range system.Channels {
		var r record
		r.text("Name", channel.Name)
		if channel.From != nil {
			r.text("From", channel.From.Name)
		}
		if channel.To != nil {
			r.text("To", channel.To.Name)
		}
		e.setSignals(&r, "Signals", channel.Signals)
		r.flag("Delays", channel.Delay)
		r.flag("Across", channel.From != nil && channel.From == channel.To && !slices.Contains(system.Sets, channel.From))
		channels = append(channels, jen.Values(r...))
	}
	var r record
	r.set("BlockType", rt("BlockType").Add(e.blockRow(system.Block)))
	r.rows("Channels", "ChannelType", channels)
	add(e.tables, doc(n.Table, "describes system", system.Name+".").
		Var().Id(n.Table).Op("=").Op("&").Add(rt("SystemType"), lines(r...)))
}

func (e *emitter) blockRow(block *sdl.Block) *jen.Statement {
	var sets, blocks []jen.Code
	for _, set := range block.Sets {
		process := e.names.Process(set.Process)
		var r record
		r.text("Name", set.Name)
		r.set("Process", e.names.In(set.Process.Package, process.Table))
		r.number("Initial", set.Initial)
		r.number("Max", set.Max)
		r.flag("Gateway", set.Gateway)
		if len(set.With) > 0 {
			f := frame{emitter: e}
			r.set("Init", jen.Func().Params(jen.Id("instance").Op("*").Add(rt("Instance")), jen.Id("blockCopy").Int()).Block(
				jen.Op("*").Add(rt("DataOf")).Types(e.names.In(set.Process.Package, process.Data)).Call(jen.Id("instance")).
					Op("=").Add(f.initialData(set.Process, set.With))))
		}
		sets = append(sets, jen.Values(r...))
	}
	for _, inner := range block.Blocks {
		blocks = append(blocks, e.blockRow(inner))
	}
	var r record
	r.text("Name", block.Name)
	r.number("Count", block.Count)
	r.rows("Sets", "SetType", sets)
	r.rows("Blocks", "BlockType", blocks)
	return lines(r...)
}

// declareBlock writes the types for a block and those inside it, and returns the function that wraps a runtime.Block.
func (e *emitter) declareBlock(file *jen.File, block *sdl.Block, what string) (wrap string) {
	n := e.names.Block(block)
	wrap = e.names.Scope.Claim("wrap"+n.Type, "")
	members := gonames.NewScope("Block")
	fields := []jen.Code{jen.Id("Block").Op("*").Add(rt("Block"))}
	filled := []jen.Code{keyed("Block", jen.Id("block"))}
	var hosts, bindings, innerBindings, wrapCopies []jen.Code
	for index, set := range block.Sets {
		field, process := members.Claim(gonames.Exported(set.Name), "Set"), e.names.Process(set.Process)
		fields = append(fields, doc(set.Note).Id(field).Op("*").Add(rt("Set")))
		filled = append(filled, keyed(field, jen.Id("block").Dot("Set").Call(jen.Lit(index))))
		if hasHost(set.Process) {
			hosts = append(hosts, jen.Id(field).Add(e.names.In(set.Process.Package, process.Host)))
			bindings = append(bindings, e.names.In(set.Process.Package, process.Bind).Call(jen.Id("h").Dot(field)))
		} else {
			bindings = append(bindings, jen.Values())
		}
	}
	var adders []*jen.Statement
	for index, inner := range block.Blocks {
		field, in := members.Claim(gonames.Exported(inner.Name), "Block"), e.names.Block(inner)
		adder := members.Claim("Add"+field, "Copy")
		wrapInner := e.declareBlock(file, inner, "is one copy of block "+inner.Name)
		keep := func(value jen.Code) *jen.Statement {
			return jen.Id("b").Dot(field).Op("=").Append(jen.Id("b").Dot(field), value)
		}
		fields = append(fields, jen.Id(field).Index().Op("*").Id(in.Type))
		hosts = append(hosts, jen.Id(field).Id(in.Hosts).Add(gonames.Comment("for the copies that the model's count asks for")))
		innerBindings = append(innerBindings, jen.Id("h").Dot(field).Dot("bindings").Call())
		wrapCopies = append(wrapCopies, jen.For(jen.List(jen.Id("_"), jen.Id("inner")).Op(":=").Range().Id("block").Dot("Copies").Call(jen.Lit(index))).
			Block(keep(jen.Id(wrapInner).Call(jen.Id("inner")))))
		adders = append(adders, doc(adder, "makes one more copy of block", inner.Name+". Its instances are called after name, unless that is empty.").
			Func().Params(jen.Id("b").Op("*").Id(n.Type)).Id(adder).Params(jen.Id("name").String(), jen.Id("hosts").Id(in.Hosts)).Op("*").Id(in.Type).Block(
			jen.Id("added").Op(":=").Id(wrapInner).Call(jen.Id("b").Dot("Block").Dot("Add").Call(jen.Lit(index), jen.Id("name"), jen.Id("hosts").Dot("bindings").Call())),
			keep(jen.Id("added")),
			jen.Return(jen.Id("added")),
		))
	}

	add(file, doc(n.Type, what+citation(&block.Source)+".", block.Note).Type().Id(n.Type).Struct(fields...))
	add(file, doc(n.Hosts, "holds the hosts for", n.Type+". A set whose host is nil has the one given to runtime.System.Bind.").
		Type().Id(n.Hosts).Struct(hosts...))
	for _, adder := range adders {
		add(file, adder)
	}
	var all record
	all.list("Sets", rt("Binding"), bindings)
	all.list("Blocks", rt("Hosts"), innerBindings)
	add(file, jen.Func().Params(jen.Id("h").Id(n.Hosts)).Id("bindings").Params().Add(rt("Hosts")).Block(jen.Return(rt("Hosts").Add(lines(all...)))))
	statements := append([]jen.Code{jen.Id("b").Op(":=").Op("&").Id(n.Type).Add(braces(filled))}, wrapCopies...)
	add(file, jen.Func().Id(wrap).Params(jen.Id("block").Op("*").Add(rt("Block"))).Op("*").Id(n.Type).
		Block(append(statements, jen.Return(jen.Id("b")))...))
	return wrap
}
