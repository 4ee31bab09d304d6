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
	KindReal
	KindBytes
	KindBits
	KindArray
	KindMap
	KindChoice // holds one of its Fields, or none
)

// Type is a data type. A declared type is one pointer wherever it is used.
type Type struct {
	Source
	Kind       Kind
	Name       string       // of a declared type or a signal
	Package    *Package     // that declares it
	Elem       *Type        // of a list, an array, a map or an optional
	Values     []*EnumValue // of an enum; the codes differ
	Open       bool         // an enum that may hold codes which have no name
	Fields     []*Field     // of a struct, a signal or a choice
	Signal     *Signal      // of KindSignal
	Table      *Table       // of a PDU or an element
	GoName     string       // of a native type, in its package
	Comparable bool         // a native type that allows ==

	Key    *Type  // of a map
	Length int    // of an array
	Range  *Range // the values of an int or a real, or the lengths of a string, bytes, bits or a list; nil for any
	Wide   bool   // an int that has 64 bits on every target
	Which  *Type  // of a choice: the enum of its alternatives, whose codes start at 1
	Alias  bool   // a syntype: Name is only another word for the type

	lacksCodec bool  // a native type that cannot be a row
	standsFor  *Type // of a second name for a declared type
}

// EnumValue is one named value of an enum.
type EnumValue struct {
	Source
	Name string
	Code int // its place from 0, unless the model gives codes
}

// Constant is a named value.
type Constant struct {
	Source
	Name    string
	Package *Package
	Value   *Expr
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
