package sdl

import (
	"cmp"
	"slices"
)

// readPrivate reads the private key of a document.
func (c *checker) readPrivate(document *node) bool {
	key := document.Get("private")
	if key == nil {
		return false
	}
	private, _ := key.Bool("private")
	for _, tables := range []string{"families", "elements", "pdus"} {
		if private && document.Get(tables) != nil {
			key.Errorf("PDU tables cannot be private; move %s to a document of its own", tables)
			return false
		}
	}
	return private
}

// declaration is what one package can name in another.
type declaration interface{ isPrivate() bool }

func (s *Source) isPrivate() bool { return s.Private }

func (s *signalSet) isPrivate() bool { return slices.ContainsFunc(s.signals, (*Signal).isPrivate) }

func (c *checker) refusePrivate(holder *folder, found declaration, name string, pos Position) {
	if holder.pkg != c.pkg && found.isPrivate() {
		c.errorf(pos, "%q is private to package %s", name, holder.pkg.Name)
	}
}

// privatePart gives the private type that the name of t spells, or nil.
func privatePart(t *Type) *Type {
	if t == nil || t.Private && t.Kind != KindNative {
		return t
	}
	return cmp.Or(privatePart(t.Key), privatePart(t.Elem))
}

// checkLeaks refuses a private type where another package's Go might have to spell it.
func (c *checker) checkLeaks() {
	check := func(owner *Source, name string, pos Position, held *Type) {
		if held = privatePart(held); held != nil && !owner.Private {
			c.errorf(pos, "%q is not private, so it cannot hold the private type %q", name, held.Name)
			c.also(held.Pos, "%q is declared here", held.Name)
		}
	}
	c.checkSharedLeaks(check)
	for _, file := range c.pkg.Files {
		types := slices.Clone(file.Types)
		for _, signal := range file.Signals {
			types = append(types, signal.Type)
		}
		for _, constant := range file.Constants {
			check(&constant.Source, constant.Name, constant.Pos, constant.Value.Type)
		}
		for _, t := range types {
			check(&t.Source, t.Name, t.Pos, t)
			for _, field := range t.Fields {
				check(&t.Source, t.Name, field.Pos, field.Type)
			}
		}
		for _, process := range file.Processes {
			for _, param := range process.Params {
				check(&process.Source, process.Name, param.Pos, param.Type)
			}
		}
	}
}
