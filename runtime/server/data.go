package server

import (
	"errors"
	"fmt"
	"reflect"

	"example.com/sdlgen/runtime"
)

// variables gives the struct that holds the parameters and variables of a machine.
func variables(machine runtime.Machine) reflect.Value {
	if method := reflect.ValueOf(machine).MethodByName("Data"); method.IsValid() {
		return method.Call(nil)[0].Elem()
	}
	return reflect.ValueOf(struct{}{})
}

// dataOf gives a Data message, or nil for a process that the model does not have.
func (c converter) dataOf(i *runtime.Instance) (message, error) {
	field := c.members[member{union: "Data", process: i.Process()}]
	if field == nil {
		return nil, nil
	}
	m := c.newMessage("Data")
	return m, within("data", c.encode(m.Mutable(field).Message(), variables(i.Machine())))
}

// unwrap gives the message in a union, which must be the member that is wanted.
func unwrap(union message, wanted fieldInfo) (message, error) {
	field, err := chosen(union)
	switch {
	case err != nil:
		return nil, err
	case wanted == nil && field != nil:
		return nil, fmt.Errorf("%s has no place here", field.Name())
	case wanted == nil:
		return nil, errors.New("they have no place here")
	case field != nil && field != wanted:
		return nil, fmt.Errorf("give %s, not %s", wanted.Name(), field.Name())
	}
	return union.Get(wanted).Message(), nil
}

// params reads a Data message, which may be nil. It gives what puts the parameters in a new instance.
func (c converter) params(process *runtime.ProcessType, data message) (func(*runtime.Instance), error) {
	if data == nil {
		data = c.newMessage("Data")
	}
	m, err := unwrap(data, c.members[member{union: "Data", process: process}])
	if err != nil {
		return nil, invalid("params: %v", err)
	}
	for field := range fieldsOf(m.Descriptor()) {
		if c.ties[field].Index >= process.Params && m.Has(field) {
			return nil, invalid("params: %s is a variable of %s, and no parameter", field.Name(), process.Name)
		}
	}
	read := variables(process.New())
	if err := c.decodeEach(m, func(field fieldInfo) reflect.Value {
		if c.ties[field].Index >= process.Params {
			return reflect.Value{}
		}
		return c.place(field, read)
	}); err != nil {
		return nil, invalid("%v", within("params", err))
	}
	return func(i *runtime.Instance) {
		for n := range process.Params {
			variables(i.Machine()).Field(n).Set(read.Field(n))
		}
	}, nil
}

// changedData gives an instance's variables with those changed that differ between two Data messages.
// The others are not read back, so what a message cannot carry of them is kept.
func (c converter) changedData(i *runtime.Instance, sent, returned message) (reflect.Value, error) {
	own, field := variables(i.Machine()), c.members[member{union: "Data", process: i.Process()}]
	m, err := unwrap(returned, field)
	if err != nil {
		return own, err
	}
	changed := reflect.New(own.Type()).Elem()
	changed.Set(own)
	if !returned.Has(field) {
		return changed, nil
	}
	before := sent.Get(field).Message()
	return changed, c.decodeEach(m, func(f fieldInfo) reflect.Value {
		if m.Has(f) == before.Has(f) && m.Get(f).Equal(before.Get(f)) {
			return reflect.Value{}
		}
		return c.place(f, changed)
	})
}
