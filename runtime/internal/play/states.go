package play

import (
	"reflect"
	"slices"

	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/runtime"
)

// isState reports whether a name is that of a state, or of a composite state around it.
func isState(wanted name, state runtime.StateInfo) bool {
	for n := range state.Path {
		if isPath(wanted, state.Path[:n+1]) {
			return true
		}
	}
	return wanted.IsIn(state.Procedure, state.Name)
}

func isPath(wanted name, path []string) bool {
	return slices.ContainsFunc(scenariofile.StateNames(path), wanted.Is)
}

func hasState(wanted name, process *runtime.ProcessType) bool {
	return slices.ContainsFunc(process.States[1:], func(state runtime.StateInfo) bool {
		return isState(wanted, state) || slices.ContainsFunc(state.Inside, func(inner runtime.InnerState) bool { return isPath(wanted, inner.Path) })
	})
}

// isIn is isState for the instance's state, and also looks into the partitions of an aggregation.
func isIn(wanted name, i *runtime.Instance) bool {
	state := i.Process().States[i.State()]
	return isState(wanted, state) || slices.ContainsFunc(state.Inside, func(inner runtime.InnerState) bool {
		return isPath(wanted, inner.Path) && isActive(inner, i)
	})
}

func isActive(inner runtime.InnerState, i *runtime.Instance) bool {
	if inner.Field == "" {
		return true
	}
	data := reflect.ValueOf(i.Machine()).MethodByName("Data").Call(nil)[0].Elem()
	return data.FieldByName(inner.Field).Int() == int64(inner.Value)
}

// StateTest is isIn for one process, worked out once. It is nil if the process has no such state.
func StateTest(text string, process *runtime.ProcessType) func(*runtime.Instance) bool {
	wanted, in := name{Text: text}, make([]bool, len(process.States))
	if !hasState(wanted, process) {
		return nil
	}
	for id, state := range process.States {
		in[id] = isState(wanted, state)
	}
	return func(i *runtime.Instance) bool {
		return in[i.State()] || process.States[i.State()].Inside != nil && isIn(wanted, i)
	}
}
