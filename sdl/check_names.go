package sdl

import (
	"strings"

	"example.com/sdlgen/internal/names"
)

// namespace holds things by name. Its zero value is empty.
type namespace[T any] struct {
	index  map[string]int
	names  []string
	places []Position
	values []T
}

// declare adds a name, unless it is empty or, which it reports, taken.
func (s *namespace[T]) declare(c *checker, what, name string, pos Position, value T) bool {
	if i, taken := s.index[names.Key(name)]; taken {
		c.errorf(pos, "duplicate %s %q", what, name)
		c.also(s.places[i], "%q is first declared here", s.names[i])
		return false
	}
	return s.add(name, pos, value)
}

func (s *namespace[T]) add(name string, pos Position, value T) bool {
	if name == "" {
		return false
	}
	if s.index == nil {
		s.index = map[string]int{}
	}
	s.index[names.Key(name)] = len(s.values)
	s.names, s.places, s.values = append(s.names, name), append(s.places, pos), append(s.values, value)
	return true
}

func (s *namespace[T]) find(name string) (value T, ok bool) {
	if len(s.values) > 0 {
		if i, ok := s.index[names.Key(name)]; ok {
			return s.values[i], true
		}
	}
	return value, false
}

// resolve is find, but reports an unknown name and then gives the nearest, if one is near.
func (s *namespace[T]) resolve(c *checker, what, name, context string, pos Position) (T, bool) {
	if value, ok := s.find(name); ok {
		return value, true
	}
	return s.find(c.unknown(pos, what, name, context, s.names))
}

// declarations are the names that a package gives to those that use it.
type declarations struct {
	types      namespace[*Type]
	constants  namespace[*Constant]
	signals    namespace[*signalSet]
	families   namespace[*Family]
	processes  namespace[*process]
	systems    namespace[*System]
	procedures namespace[*shared]
}

func typesOf(f *folder) *namespace[*Type]         { return &f.declared.types }
func constantsOf(f *folder) *namespace[*Constant] { return &f.declared.constants }
func signalsOf(f *folder) *namespace[*signalSet]  { return &f.declared.signals }
func familiesOf(f *folder) *namespace[*Family]    { return &f.declared.families }
func processesOf(f *folder) *namespace[*process]  { return &f.declared.processes }

// visible finds a name in the package, as pkg.Name, or bare in one of the packages that it uses.
func visible[T declaration](c *checker, in func(*folder) *namespace[T], name string, pos Position) (value T, ok bool) {
	if value, ok = in(c.folder).find(name); ok {
		return value, true
	}
	if qualifier, rest, qualified := strings.Cut(name, "."); qualified {
		if f := c.packageNamed(qualifier); f != nil {
			if value, ok = in(f).find(rest); ok {
				c.refusePrivate(f, value, name, pos)
				return value, true
			}
		}
	}
	var holder *folder
	for _, f := range c.uses {
		if found, has := in(f).find(name); has && holder != nil {
			c.errorf(pos, "%q is ambiguous; write %s.%[1]s or %[3]s.%[1]s", name, c.qualifier(holder), c.qualifier(f))
		} else if has {
			holder, value = f, found
		}
	}
	if holder != nil {
		c.refusePrivate(holder, value, name, pos)
	}
	return value, holder != nil
}

func (c *checker) packageNamed(name string) *folder {
	if f, ok := c.imports.find(name); ok {
		return f
	}
	if names.Equal(name, c.pkg.Name) {
		return c.folder
	}
	return nil
}

func (c *checker) qualifier(f *folder) string {
	for i, imported := range c.imports.values {
		if imported == f {
			return c.imports.names[i]
		}
	}
	return f.pkg.Name
}

// visibleNames gives the candidates for a misspelling of name.
func visibleNames[T any](c *checker, in func(*folder) *namespace[T], name string) [][]string {
	qualifier, _, _ := strings.Cut(name, ".")
	if f := c.packageNamed(qualifier); f != nil && qualifier != name && c.comparisons < mostComparisons {
		var qualified []string
		for _, declared := range in(f).names {
			qualified = append(qualified, qualifier+"."+declared)
		}
		return [][]string{qualified}
	}
	lists := [][]string{in(c.folder).names}
	for _, f := range c.uses {
		lists = append(lists, in(f).names)
	}
	return lists
}

// undeclared is unknown for the names of a package, which a file that could not be read may declare.
func (c *checker) undeclared(pos Position, what, name string, candidates ...[]string) {
	if c.partial {
		c.failed = true
		return
	}
	c.unknown(pos, what, name, "", candidates...)
}
