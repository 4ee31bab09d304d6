package play

import (
	"slices"
	"strings"

	"example.com/sdlgen/internal/yamlfile"
	"example.com/sdlgen/runtime"
)

// catalog is a package and all that it uses, nearest first.
type catalog []*runtime.Package

func newCatalog(pkg *runtime.Package) catalog {
	c := catalog{pkg}
	for n := 0; n < len(c); n++ {
		for _, used := range c[n].Uses {
			if !slices.Contains(c, used) {
				c = append(c, used)
			}
		}
	}
	return c
}

// find gives all that a name may mean, and fails if that is nothing.
func find[T any](c catalog, wanted name, what string, list func(*runtime.Package) []T, nameOf func(T) string) []T {
	var found []T
	qualified := strings.Contains(wanted.Text, ".")
	for _, pkg := range c {
		for _, item := range list(pkg) {
			if wanted.Is(nameOf(item)) || qualified && wanted.IsIn(pkg.Name, nameOf(item)) {
				found = append(found, item)
			}
		}
	}
	if found == nil {
		var known []string
		for _, pkg := range c {
			for _, item := range list(pkg) {
				known = append(known, nameOf(item))
			}
		}
		failAt(wanted.Pos, "unknown %s %q%s", what, wanted.Text, yamlfile.DidYouMean(wanted.Text, known))
	}
	return found
}

func (c catalog) process(wanted name) *runtime.ProcessType {
	return find(c, wanted, "process",
		func(pkg *runtime.Package) []*runtime.ProcessType { return pkg.Processes },
		func(process *runtime.ProcessType) string { return process.Name })[0]
}

func (c catalog) system(wanted name) *runtime.SystemType {
	return find(c, wanted, "system",
		func(pkg *runtime.Package) []*runtime.SystemType { return pkg.Systems },
		func(system *runtime.SystemType) string { return system.Name })[0]
}

var none = new(runtime.None).SignalType()

// signals gives the signals and timers that a name may mean.
func (c catalog) signals(wanted name) []*runtime.SignalType {
	return find(c, wanted, "signal", func(pkg *runtime.Package) []*runtime.SignalType {
		all := slices.Clone(pkg.Signals)
		for _, process := range pkg.Processes {
			all = append(all, process.Timers...)
		}
		if pkg == c[len(c)-1] {
			all = append(all, none)
		}
		return all
	}, func(signal *runtime.SignalType) string { return signal.Name })
}

// signal picks one meaning of a name: of those that are expected, if any is, the
// own package's or the only one.
func (c catalog) signal(wanted name, expected func(*runtime.SignalType) bool) *runtime.SignalType {
	found := c.signals(wanted)
	if found = keep(found, func(signal *runtime.SignalType) bool { return !signal.Timer }); found == nil {
		failAt(wanted.Pos, "%s is a timer; use wait to let it expire", wanted.Text)
	}
	if likely := keep(found, expected); likely != nil {
		found = likely
	}
	if len(found) == 1 || slices.Contains(c[0].Signals, found[0]) {
		return found[0]
	}
	var choices []string
	for _, pkg := range c {
		for _, signal := range found {
			if slices.Contains(pkg.Signals, signal) {
				choices = append(choices, pkg.Name+"."+signal.Name)
			}
		}
	}
	failAt(wanted.Pos, "%q is ambiguous; write %s", wanted.Text, strings.Join(choices, " or "))
	return nil
}

func (c catalog) decisions() (texts []string) {
	for _, pkg := range c {
		for _, process := range pkg.Processes {
			texts = append(texts, process.Externals...)
			for _, symbol := range process.Symbols {
				if symbol.Kind == "decision" || len(symbol.Answers) > 0 {
					texts = append(texts, symbol.Text)
				}
			}
		}
	}
	return texts
}

// takes reports whether a process inputs or saves a signal by name.
func takes(process *runtime.ProcessType, signal *runtime.SignalType) bool {
	return slices.ContainsFunc(process.States, func(state runtime.StateInfo) bool {
		return slices.Contains(state.Saves, signal) || slices.ContainsFunc(state.Transitions, func(t runtime.TransitionInfo) bool {
			return slices.Contains(t.Signals, signal)
		})
	})
}

// keep gives the items that pass, or nil.
func keep[T any](items []T, passes func(T) bool) (kept []T) {
	for _, item := range items {
		if passes(item) {
			kept = append(kept, item)
		}
	}
	return kept
}
