package server

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"connectrpc.com/connect"
	"github.com/bufbuild/protocompile"
	"google.golang.org/protobuf/reflect/protoreflect"
	"google.golang.org/protobuf/types/dynamicpb"

	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/internal/yamlfile"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
)

type (
	message   = protoreflect.Message
	fieldInfo = protoreflect.FieldDescriptor
)

// catalog is a Model made ready for look-ups. All sessions share it, and none changes it.
type catalog struct {
	Model
	file    protoreflect.FileDescriptor
	ties    map[fieldInfo]*Field
	signals map[fieldInfo]*runtime.SignalType
	members map[member]fieldInfo

	setups    index[Setup]
	processes index[*runtime.ProcessType]
	systems   index[*runtime.SystemType]
	decoders  index[decoder]
}

// member is what a field of one of the unions stands for.
type member struct {
	union   protoreflect.Name
	signal  *runtime.SignalType
	process *runtime.ProcessType
	words   string // by names.Key
}

type decoder func(bits.String) (bits.PDU, error)

func newCatalog(model Model) (*catalog, error) {
	const name = "model.proto"
	compiler := protocompile.Compiler{Resolver: &protocompile.SourceResolver{
		Accessor: protocompile.SourceAccessorFromMap(map[string]string{name: model.Proto})}}
	files, err := compiler.Compile(context.Background(), name)
	if err != nil {
		return nil, err
	}
	c := &catalog{Model: model, file: files[0], ties: map[fieldInfo]*Field{},
		signals: map[fieldInfo]*runtime.SignalType{}, members: map[member]fieldInfo{}}
	c.tie(c.file.Messages())
	for _, setup := range model.Setups {
		c.setups.add(setup.pkg, setup.name, setup)
	}
	for _, f := range model.Families {
		c.decoders.add(f.Package, f.Family.Name(), f.Family.Decode)
	}
	signals, processes := map[Field]*runtime.SignalType{{}: new(runtime.None).SignalType()}, map[Field]*runtime.ProcessType{}
	for packages, n := []*runtime.Package{model.Package}, 0; n < len(packages); n++ {
		c.list(packages[n], signals, processes)
		for _, used := range packages[n].Uses {
			if !slices.Contains(packages, used) {
				packages = append(packages, used)
			}
		}
	}
	for _, union := range []protoreflect.Name{"Signal", "Data", "Arguments", "Results"} {
		for field := range fieldsOf(c.file.Messages().ByName(union)) {
			key, of := member{union: union}, *c.ties[field]
			switch union {
			case "Signal":
				key.signal, c.signals[field] = signals[of], signals[of]
			case "Data":
				key.process = processes[of]
			default:
				key.process, key.words = processes[Field{Package: of.Package, Name: of.Process}], names.Key(of.Name)
			}
			if key.signal == nil && key.process == nil {
				return nil, fmt.Errorf("the generated Go of %s lacks %s", of.Package, strings.TrimSpace(of.Process+" "+of.Name))
			}
			c.members[key] = field
		}
	}
	return c, nil
}

func (c *catalog) tie(messages protoreflect.MessageDescriptors) {
	for n := range messages.Len() {
		c.tie(messages.Get(n).Messages())
		for field := range fieldsOf(messages.Get(n)) {
			tie, ok := c.Fields[strings.TrimPrefix(string(field.FullName()), string(c.file.Package())+".")]
			if !ok {
				tie.Go = goName(field.Name())
			}
			c.ties[field] = &tie
		}
	}
}

// goName gives the field of this package's own structs that a field of the service has.
func goName(name protoreflect.Name) (joined string) {
	for word := range strings.SplitSeq(string(name), "_") {
		if word == "id" || word == "pdu" {
			joined += strings.ToUpper(word)
		} else {
			joined += strings.ToUpper(word[:1]) + word[1:]
		}
	}
	return joined
}

func (c *catalog) list(pkg *runtime.Package, signals map[Field]*runtime.SignalType, processes map[Field]*runtime.ProcessType) {
	for _, signal := range pkg.Signals {
		signals[Field{Package: pkg.Path, Name: signal.Name}] = signal
		if _, ok := signal.New().(decodable); ok {
			c.decoders.add(pkg.Name, signal.Name, func(wire bits.String) (bits.PDU, error) {
				pdu := signal.New().(decodable)
				return pdu, pdu.Decode(wire)
			})
		}
	}
	for _, process := range pkg.Processes {
		processes[Field{Package: pkg.Path, Name: process.Name}] = process
		c.processes.add(pkg.Name, process.Name, process)
		for _, timer := range process.Timers {
			signals[Field{Package: pkg.Path, Process: process.Name, Name: timer.Name}] = timer
		}
	}
	for _, system := range pkg.Systems {
		c.systems.add(pkg.Name, system.Name, system)
	}
}

type decodable interface {
	bits.PDU
	Decode(bits.String) error
}

func (c *catalog) newMessage(name protoreflect.Name) message {
	return dynamicpb.NewMessage(c.file.Messages().ByName(name))
}

func fieldsOf(m protoreflect.MessageDescriptor) func(func(fieldInfo) bool) {
	return func(yield func(fieldInfo) bool) {
		for fields, n := m.Fields(), 0; n < fields.Len() && yield(fields.Get(n)); n++ {
		}
	}
}

// index finds a part of the model by NAME or pkg.NAME, in any spelling that a model allows.
type index[T any] []entry[T]

type entry[T any] struct {
	pkg, name, key, fullKey string
	value                   T
}

func (x *index[T]) add(pkg, name string, value T) {
	*x = append(*x, entry[T]{pkg, name, names.Key(name), names.Key(pkg + "." + name), value})
}

// find takes a name of the package home before those of others.
func (x index[T]) find(what, wanted, home string) (value T, err error) {
	var meant []string
	key := names.Key(wanted)
	for _, e := range x {
		if e.fullKey == key || e.key == key && e.pkg == home {
			return e.value, nil
		} else if e.key == key {
			value, meant = e.value, append(meant, e.pkg+"."+e.name)
		}
	}
	switch len(meant) {
	case 1:
		return value, nil
	case 0:
		var known []string
		for _, e := range x {
			known = append(known, e.name, e.pkg+"."+e.name)
		}
		return value, unknown(what, wanted, known)
	}
	return value, invalid("the %s %q is ambiguous; write %s", what, wanted, strings.Join(meant, " or "))
}

func unknown(what, wanted string, known []string) error {
	const longest = 80
	if len(wanted) > longest {
		known = nil
	}
	return status(connect.CodeNotFound, "there is no %s %.*q%s", what, longest, wanted, yamlfile.DidYouMean(wanted, known))
}

func status(code connect.Code, format string, args ...any) error {
	// Clients refuse long headers, which is where gRPC puts the message.
	return connect.NewError(code, fmt.Errorf("%.1500s", strings.ToValidUTF8(fmt.Sprintf(format, args...), "?")))
}

func invalid(format string, args ...any) error {
	return status(connect.CodeInvalidArgument, format, args...)
}
