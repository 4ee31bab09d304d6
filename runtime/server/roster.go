package server

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/runtime"
)

// roster knows a system's instances, sets and blocks by their names.
type roster struct {
	system    *runtime.System
	instances map[string]*runtime.Instance // by names.Key, as are the next two
	sets      map[string]*runtime.Set
	blocks    map[string]*runtime.Block
	stopped   *runtime.Instance // the last to stop; the outputs of its last transition come after that
}

// survey finds what has come about with no event.
func (r *roster) survey() {
	r.instances, r.sets, r.blocks = map[string]*runtime.Instance{}, map[string]*runtime.Set{}, map[string]*runtime.Block{}
	for _, block := range r.system.Installed() {
		r.addBlock(block)
	}
	for i := range r.system.Instances() {
		r.add(i)
	}
}

func (r *roster) addBlock(block *runtime.Block) {
	keepFirst(r.blocks, block.Name(), block)
	for n := range block.Type().Sets {
		keepFirst(r.sets, block.Set(n).Name(), block.Set(n))
	}
	for n := range block.Type().Blocks {
		for _, inner := range block.Copies(n) {
			r.addBlock(inner)
		}
	}
}

func keepFirst[T any](known map[string]*T, name string, value *T) {
	if key := names.Key(name); known[key] == nil {
		known[key] = value
	}
}

func (r *roster) add(i *runtime.Instance) {
	keepFirst(r.instances, i.Name(), i)
	keepFirst(r.sets, i.Set().Name(), i.Set())
}

func (r *roster) remove(i *runtime.Instance) {
	r.stopped = nil
	if key := names.Key(i.Name()); r.instances[key] == i {
		r.stopped = i
		delete(r.instances, key)
	}
}

// name gives a text that pid reads back. An instance that shares its name with an older one goes by its number.
func (r *roster) name(pid runtime.PId) string {
	if address, ok := pid.Address(); ok {
		return strconv.FormatUint(address, 10)
	}
	switch i := r.system.Instance(pid); {
	case pid == runtime.Null:
		return ""
	case i != nil && r.instances[names.Key(i.Name())] == i:
		return i.Name()
	case r.stopped != nil && r.stopped.PId() == pid:
		return r.stopped.Name()
	}
	return pid.String()
}

func (r *roster) instance(name string) *runtime.Instance {
	if digits, ok := strings.CutPrefix(name, "pid:"); ok {
		number, _ := strconv.ParseUint(digits, 10, 63)
		return r.system.Instance(runtime.PId(number))
	}
	return r.instances[names.Key(strings.TrimSuffix(name, "#1"))]
}

func (r *roster) pid(text string) (runtime.PId, error) {
	digits, internal := strings.CutPrefix(text, "pid:")
	number, err := strconv.ParseUint(digits, 10, 63)
	switch {
	case text == "":
		return runtime.Null, nil
	case text == "env":
		return runtime.Env, nil
	case err == nil && internal:
		return runtime.PId(number), nil
	case err == nil && number <= runtime.MaxAddress:
		return runtime.External(number), nil
	}
	if i := r.instance(text); i != nil {
		return i.PId(), nil
	}
	return runtime.Null, fmt.Errorf("%.80q is neither a live instance, nor env, nor an address from 0 to 2^62-1", text)
}

func (r *roster) unknown(what, name string) error {
	const most = 1000 // to look among for a near miss
	var known []string
	if len(r.sets)+len(r.blocks) < most {
		for set := range maps.Values(r.sets) {
			known = append(known, set.Name())
		}
		for block := range maps.Values(r.blocks) {
			known = append(known, block.Name())
		}
		slices.Sort(known)
	}
	return unknown(what, name, known)
}

// receiver gives the instance that a name means, or else the block.
func (r *roster) receiver(name string) (*runtime.Instance, *runtime.Block, error) {
	if name == "" {
		if installed := r.system.Installed(); len(installed) == 1 {
			return nil, installed[0], nil
		}
		alive := r.system.Stats().Instances
		if alive == 0 && len(r.system.Installed()) == 0 {
			return nil, nil, invalid("the session has no instance to send to; Create a process or a system first")
		}
		if alive == 1 {
			for i := range r.system.Instances() {
				return i, nil, nil
			}
		}
		return nil, nil, invalid("to is left out, and the session has %d instances", alive)
	}
	key := names.Key(name)
	if block := r.blocks[key]; block != nil {
		return nil, block, nil
	}
	if i := r.instance(name); i != nil {
		return i, nil, nil
	}
	if set := r.sets[key]; set != nil && set.First() != nil {
		return set.First(), nil, nil
	}
	return nil, nil, r.unknown("live instance or block", name)
}

// covered gives the instances that a name covers; all of them if it is empty.
func (r *roster) covered(name string) ([]*runtime.Instance, error) {
	key := names.Key(name)
	switch block, set, one := r.blocks[key], r.sets[key], r.instance(name); {
	case name == "" || block != nil:
		return slices.DeleteFunc(slices.Collect(r.system.Instances()), func(i *runtime.Instance) bool {
			around := i.Set().Block()
			for around != nil && around != block {
				around = around.Parent()
			}
			return around != block
		}), nil
	case set != nil:
		return slices.Collect(set.Instances()), nil
	case one != nil:
		return []*runtime.Instance{one}, nil
	}
	return nil, r.unknown("live instance, set or block", name)
}
