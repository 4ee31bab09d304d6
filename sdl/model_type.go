package sdl

// Kind is the sort of a type.
type Kind uint8

// The kinds.
const (
	KindBool Kind = iota
	KindInt
	KindString
	KindDuration
	KindPId
	KindList
	KindOptional
	KindEnum
	KindStruct
	KindSignal    // the parameters of one signal, as a value
	KindAnySignal // the type "signal": any signal, or none
	KindNative    // written by hand in Go; a model can only pass it around
)

// Type is a data type. A declared type is one pointer wherever it is used.
type Type struct {
	Source
	Kind       Kind
	Name       string       // of an enum, struct, signal or native type
	Package    *Package     // that declares it
	Elem       *Type        // of a list or an optional
	Values     []*EnumValue // of an enum; the codes differ
	Open       bool         // an enum that may hold codes which have no name
	Fields     []*Field     // of a struct or a signal
	Signal     *Signal      // of KindSignal
	Table      *Table       // of a PDU or an element
	GoName     string       // of a native type, in its package
	Comparable bool         // a native type that allows ==

	lacksCodec bool // a native type that cannot be a row
}

// EnumValue is one named value of an enum.
type EnumValue struct {
	Source
	Name string
	Code int // its place from 0, unless the model gives codes
}

// Field is a field of a struct or a parameter of a signal.
type Field struct {
	Source
	Name string
	Type *Type
}

// Signal is a signal, or the expiry of a timer. Its parameters are Type.Fields.
type Signal struct {
	Source
	Name    string
	Package *Package
	Type    *Type
	Timer   *Timer // nil for an ordinary signal
}
