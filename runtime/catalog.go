package runtime

import (
	"path"
	"slices"
	"sync"

	"example.com/sdlgen/runtime/internal/plain"
)

// linked are the generated packages of this program, which is how a snapshot's names find their types.
var linked struct {
	sync.Mutex
	packages []*Package
}

func (engine) Register(pkg *Package) {
	linked.Lock()
	defer linked.Unlock()
	linked.packages = append(linked.packages, pkg)
}

// catalog is the packages that a snapshot can name. The first are those that a system uses.
type catalog struct {
	packages []*Package
	used     int
	extra    []*SignalType     // that no package lists
	moved    map[string]string // the paths that stored processes have now
}

// qualified is a name in a package. That of a timer has its process too.
type qualified struct{ Package, Process, Name string }

func newCatalog(processes map[*ProcessType]bool) *catalog {
	linked.Lock()
	all := slices.Clone(linked.packages)
	linked.Unlock()
	c := &catalog{extra: []*SignalType{&noneType}, moved: map[string]string{}}
	for _, pkg := range all {
		if slices.ContainsFunc(pkg.Processes, func(process *ProcessType) bool { return processes[process] }) {
			c.add(pkg)
		}
	}
	c.used = len(c.packages)
	for _, pkg := range all {
		c.add(pkg)
	}
	return c
}

// processes gives those that the system has a set or a binding for.
func (s *System) processes() map[*ProcessType]bool {
	processes := map[*ProcessType]bool{}
	for _, set := range s.sets {
		processes[set.kind.Process] = true
	}
	for process := range s.bindings {
		processes[process] = true
	}
	return processes
}

func (c *catalog) add(pkg *Package) {
	if !slices.Contains(c.packages, pkg) {
		c.packages = append(c.packages, pkg)
		for _, used := range pkg.Uses {
			c.add(used)
		}
	}
}

// nameOf gives no package for a signal that none lists.
func (c *catalog) nameOf(signal *SignalType) qualified {
	for _, pkg := range c.packages {
		if slices.Contains(pkg.Signals, signal) {
			return qualified{Package: pkg.Path, Name: signal.Name}
		}
		for _, process := range pkg.Processes {
			if slices.Contains(process.Timers, signal) {
				return qualified{pkg.Path, process.Name, signal.Name}
			}
		}
	}
	return qualified{Name: signal.Name}
}

// meant gives the packages that a stored path may mean, likeliest first. Another program can have the model under another path.
func (c *catalog) meant(stored string) []*Package {
	if moved, ok := c.moved[stored]; ok {
		stored = moved
	}
	used, others := c.packages[:c.used], c.packages[c.used:]
	samePath := func(pkg *Package) bool { return pkg.Path == stored }
	sameFolder := func(pkg *Package) bool { return path.Base(pkg.Path) == path.Base(stored) }
	for _, found := range [][]*Package{where(used, samePath), where(used, sameFolder)} {
		if len(found) > 0 {
			return found
		}
	}
	return slices.Concat(where(others, samePath), used, where(others, sameFolder))
}

func where(packages []*Package, is func(*Package) bool) []*Package {
	return slices.DeleteFunc(slices.Clone(packages), func(pkg *Package) bool { return !is(pkg) })
}

func (c *catalog) process(name qualified) *ProcessType {
	for _, pkg := range c.meant(name.Package) {
		if process := named(pkg.Processes, name.Name, processName); process != nil {
			return process
		}
	}
	return nil
}

func (c *catalog) signal(name qualified) *SignalType {
	if name.Process != "" {
		if process := c.process(qualified{Package: name.Package, Name: name.Process}); process != nil {
			return named(process.Timers, name.Name, signalName)
		}
		return nil
	}
	if name.Package != "" {
		for _, pkg := range c.meant(name.Package) {
			if signal := named(pkg.Signals, name.Name, signalName); signal != nil {
				return signal
			}
		}
	}
	return named(c.extra, name.Name, signalName)
}

func processName(process *ProcessType) string { return process.Name }

func signalName(signal *SignalType) string { return signal.Name }

func named[T any](items []*T, name string, nameOf func(*T) string) *T {
	if n := plain.Find(items, name, nameOf); n >= 0 {
		return items[n]
	}
	return nil
}

// created finds the process of a SymbolInfo's Creates.
func (c *catalog) created(name string) *ProcessType {
	if name == "" {
		return nil
	}
	for _, pkg := range c.packages {
		for _, process := range pkg.Processes {
			if process.Package+"."+process.Name == name {
				return process
			}
		}
	}
	return nil
}

func (c *catalog) usedSignals() (signals []*SignalType) {
	for _, pkg := range c.packages[:c.used] {
		for _, process := range pkg.Processes {
			signals = append(signals, process.Timers...)
		}
		signals = append(signals, pkg.Signals...)
	}
	return signals
}
