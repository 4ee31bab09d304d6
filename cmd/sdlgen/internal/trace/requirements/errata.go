package requirements

import (
	"example.com/sdlgen/internal/yamlfile"
	"example.com/sdlgen/sdl"
)

// Erratum is a place where a standard is unclear or wrong, and what was decided.
type Erratum struct {
	Name              string
	Refs              []sdl.Ref
	Trouble, Decision string
	Pos               sdl.Position
}

// ReadErrata reads a register, and records what is wrong among the file's problems.
func ReadErrata(file *yamlfile.File) []*Erratum {
	var errata []*Erratum
	for _, doc := range file.Docs {
		if !doc.Keys("an errata register", "errata") {
			continue
		}
		for _, node := range doc.Get("errata").Entries() {
			if !node.Keys("an erratum", "erratum", "ref", "trouble", "decision") {
				continue
			}
			e := &Erratum{
				Name:     required(node, "erratum"),
				Refs:     refs(node.Get("ref")),
				Trouble:  required(node, "trouble"),
				Decision: required(node, "decision"),
				Pos:      sdl.Position(node.Pos),
			}
			if len(e.Refs) == 0 {
				node.Errorf("ref is missing")
			}
			errata = append(errata, e)
		}
	}
	return errata
}
