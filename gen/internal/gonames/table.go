// Package gonames decides what each part of a model is called in Go, so that
// any name gives code that compiles and all back ends agree.
package gonames

import (
	"strings"

	"example.com/sdlgen/sdl"
)

// reservedMethods are the methods that a generated struct may have; no field takes such a name.
var reservedMethods = []string{"SignalType", "String", "MarshalJSON", "UnmarshalJSON"}

// codecMethods are those that a PDU or an element has as well.
var codecMethods = []string{"Decode", "Encode", "DecodeBits", "EncodeBits"}

// frameMethods are those of a call of a procedure.
var frameMethods = []string{"Start", "Receive", "Classify", "Enabled", "Spontaneous", "Initialize", "Core", "Data"}

// reservedLocals are the identifiers that generated functions use, and the packages they import.
var reservedLocals = strings.Fields(`p in signal answer result frame then data host hosts system name block
	core caller callee wanted ok instance blockCopy inner machine added b h v text changed runtime sdlimpl math time slices bits init main
	r w i id wire buffer table element scope item count start optional unknown offset code`)

// Table holds the Go names for a package and for all that it uses.
type Table struct {
	// Scope is the package's own, for further declarations and for locals that hide none.
	Scope *Scope

	pkg       *sdl.Package
	imports   map[*sdl.Package]string
	types     map[*sdl.Type]string
	values    map[*sdl.EnumValue]string
	fields    map[*sdl.Field]string
	variables map[*sdl.Variable]string
	states    map[*sdl.State]string
	processes map[*sdl.Process]*Process
	blocks    map[*sdl.Block]*Block
	constants map[*sdl.Constant]string
	families  map[*sdl.Family]string
}

// Process holds the exported names that a process gives rise to.
// A function has only Type, which names it, Host, Table, In, by which generated code calls it,
// and, if it has several parameters, Order, which spells them out.
type Process struct{ Type, State, Data, Host, New, Bind, Table, In, Order string }

// Block holds the exported names that a block gives rise to; New and Table only if it is a system.
type Block struct{ Type, Hosts, New, Table string }

// New names everything in pkg and in the packages that it uses.
func New(pkg *sdl.Package) *Table {
	t := &Table{
		pkg:       pkg,
		imports:   map[*sdl.Package]string{},
		types:     map[*sdl.Type]string{},
		values:    map[*sdl.EnumValue]string{},
		fields:    map[*sdl.Field]string{},
		variables: map[*sdl.Variable]string{},
		states:    map[*sdl.State]string{},
		processes: map[*sdl.Process]*Process{},
		blocks:    map[*sdl.Block]*Block{},
		constants: map[*sdl.Constant]string{},
		families:  map[*sdl.Family]string{},
	}
	t.Scope = t.namePackage(pkg)
	t.nameUses(pkg)
	return t
}

func (t *Table) nameUses(pkg *sdl.Package) {
	for _, used := range pkg.Uses {
		if _, done := t.imports[used]; !done {
			t.imports[used] = t.Scope.Claim(used.Name, "pkg")
			t.namePackage(used)
			t.nameUses(used)
		}
	}
}

// namePackage serves declared names before derived ones, so that a clash changes the less visible.
func (t *Table) namePackage(pkg *sdl.Package) *Scope {
	scope := NewScope(reservedLocals...).Inner("Package")
	var types []*sdl.Type
	var processes []*sdl.Process
	var systems []*sdl.System
	for _, file := range pkg.Files {
		for _, declared := range file.Types {
			if declared.Kind == sdl.KindNative {
				t.types[declared] = declared.GoName
				scope.Claim(declared.GoName, "")
			} else {
				types = append(types, declared)
			}
		}
		for _, signal := range file.Signals {
			types = append(types, signal.Type)
		}
		processes = append(processes, file.Processes...)
		systems = append(systems, file.Systems...)
	}
	for _, declared := range types {
		kind := "Type"
		if declared.Kind == sdl.KindSignal {
			kind = "Signal"
		}
		t.types[declared] = scope.Claim(visibly(&declared.Source, Exported(declared.Name)), kind)
	}
	for _, file := range pkg.Files {
		for _, family := range file.Families {
			t.families[family] = scope.Claim(Exported(family.Name), "Family")
		}
	}
	for _, process := range processes {
		t.processes[process] = &Process{Type: scope.Claim(visibly(&process.Source, Exported(process.Name)), "Instance")}
	}
	for _, system := range systems {
		name := scope.Claim(visibly(&system.Source, Exported(system.Name)), "Block")
		t.blocks[system.Block] = &Block{Type: name, New: scope.Claim(function("New", name), ""), Table: scope.Claim(name+"System", "Type")}
	}
	for _, process := range processes {
		t.nameProcess(scope, process)
	}
	for _, system := range systems {
		t.nameBlock(scope, t.blocks[system.Block].Type, system.Block)
	}
	for _, declared := range types {
		t.nameMembers(scope, declared)
	}
	for _, declared := range types {
		if which := declared.Which; which != nil {
			t.types[which] = scope.Claim(t.types[declared]+"Alternative", "Type")
			for _, value := range which.Values {
				t.values[value] = scope.Claim(t.types[declared]+Camel(value.Name), "Value")
			}
		}
	}
	for _, file := range pkg.Files {
		for _, constant := range file.Constants {
			t.constants[constant] = scope.Claim(visibly(&constant.Source, Exported(constant.Name)), "Constant")
		}
	}
	for _, file := range pkg.Files {
		for _, procedure := range file.Procedures {
			if procedure.Unit != nil {
				t.nameFunction(scope, procedure)
			}
		}
	}
	return scope
}

// privatePrefix, unlike a lowered first letter, leaves the natural names to the hand-written code.
const privatePrefix = "sdl"

func visibly(source *sdl.Source, exported string) string {
	if source.Private {
		return privatePrefix + exported
	}
	return exported
}

// function names a function of a type, and is exported only if the type is.
func function(verb, typeName string) string {
	if name, private := strings.CutPrefix(typeName, privatePrefix); private {
		return privatePrefix + verb + name
	}
	return verb + typeName
}

func (t *Table) nameMembers(scope *Scope, declared *sdl.Type) {
	for _, value := range declared.Values {
		t.values[value] = scope.Claim(t.types[declared]+Camel(value.Name), "Value")
	}
	if len(declared.Fields) > 0 {
		fields := NewScope(reservedMethods...)
		if declared.Table != nil {
			fields = fields.Inner(codecMethods...)
		} else if declared.Kind == sdl.KindChoice {
			fields = fields.Inner("Which")
		}
		for _, field := range declared.Fields {
			t.fields[field] = fields.Claim(Exported(field.Name), "Field")
		}
	}
}

func (t *Table) nameProcess(scope *Scope, process *sdl.Process) {
	n := t.processes[process]
	n.State, n.Data, n.Host = scope.Claim(n.Type+"State", "Type"), scope.Claim(n.Type+"Data", "Type"), scope.Claim(n.Type+"Host", "Type")
	n.New, n.Bind, n.Table = scope.Claim(function("New", n.Type), ""), scope.Claim(function("Bind", n.Type), ""), scope.Claim(n.Type+"Process", "Type")
	t.nameGraph(scope, n.Type, &process.Graph, NewScope())
	for _, procedure := range process.Procedures {
		t.nameGraph(scope, n.Type+Camel(procedure.Name), &procedure.Graph, NewScope(frameMethods...))
	}
	for _, timer := range process.Timers {
		t.types[timer.Signal.Type] = scope.Claim(Unexported(n.Type)+"Timer"+Camel(timer.Name), "")
		t.nameMembers(scope, timer.Signal.Type)
	}
	for _, informal := range process.Informal {
		if informal.OwnResult {
			t.types[informal.Result] = scope.Claim(n.Type+Camel(informal.Name), "Answer")
			t.nameMembers(scope, informal.Result)
		}
	}
}

func (t *Table) nameFunction(scope *Scope, procedure *sdl.Procedure) {
	name := scope.Claim(visibly(&procedure.Source, Exported(procedure.Name)), "Procedure")
	t.processes[procedure.Unit] = &Process{
		Type: name, Host: scope.Claim(name+"Host", "Type"), In: scope.Claim(name+"In", ""), Table: scope.Claim(Unexported(name)+"Table", ""),
	}
	if len(procedure.Params) > 1 {
		order := name + "Takes"
		for _, param := range procedure.Params {
			order += Camel(param.Name)
		}
		t.processes[procedure.Unit].Order = scope.Claim(order, "")
	}
	t.nameGraph(scope, name, &procedure.Graph, NewScope(frameMethods...))
}

func (t *Table) nameGraph(scope *Scope, prefix string, graph *sdl.Graph, fields *Scope) {
	for _, state := range graph.States {
		t.states[state] = scope.Claim(prefix+Camel(state.Name), "State")
	}
	for _, variables := range [][]*sdl.Variable{graph.Params, graph.Variables} {
		for _, variable := range variables {
			t.variables[variable] = fields.Claim(Exported(variable.Name), "Field")
		}
	}
}

func (t *Table) nameBlock(scope *Scope, system string, block *sdl.Block) {
	t.blocks[block].Hosts = scope.Claim(t.blocks[block].Type+"Hosts", "Type")
	for _, inner := range block.Blocks {
		t.blocks[inner] = &Block{Type: scope.Claim(system+Camel(inner.Name), "Block")}
		t.nameBlock(scope, system, inner)
	}
}

// TypeName gives the identifier of a declared type or a signal's, without its package.
func (t *Table) TypeName(declared *sdl.Type) string { return t.types[declared] }

// ValueName gives the identifier of an enum's value, without its package.
func (t *Table) ValueName(value *sdl.EnumValue) string { return t.values[value] }

// Constant gives the identifier of a constant, without its package.
func (t *Table) Constant(constant *sdl.Constant) string { return t.constants[constant] }

// Field gives the identifier of a struct's field or a signal's parameter.
func (t *Table) Field(field *sdl.Field) string { return t.fields[field] }

// Family gives the variable that holds a family, without its package.
func (t *Table) Family(family *sdl.Family) string { return t.families[family] }

// Variable gives the field that holds a parameter or a variable.
func (t *Table) Variable(variable *sdl.Variable) string { return t.variables[variable] }

// State gives a state's constant.
func (t *Table) State(state *sdl.State) string { return t.states[state] }

// Process gives the names for a process.
func (t *Table) Process(process *sdl.Process) *Process { return t.processes[process] }

// Block gives the names for a block or a system.
func (t *Table) Block(block *sdl.Block) *Block { return t.blocks[block] }
