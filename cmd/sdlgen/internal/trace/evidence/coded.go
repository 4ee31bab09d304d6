package evidence

import (
	"regexp"
	"slices"
	"strings"

	"example.com/sdlgen/internal/outcome"
	"example.com/sdlgen/sdl"
)

// tableIndex leads from the fields that a decoder explains back to the rows of the model.
type tableIndex struct {
	byName  map[[2]string]*sdl.Table // under the package's import path
	members map[*sdl.Family][]*sdl.Table
}

func indexTables(packages []*sdl.Package) tableIndex {
	x := tableIndex{map[[2]string]*sdl.Table{}, map[*sdl.Family][]*sdl.Table{}}
	packages = slices.Clone(packages)
	for n := 0; n < len(packages); n++ {
		for _, used := range packages[n].Uses {
			if !slices.Contains(packages, used) {
				packages = append(packages, used)
			}
		}
		for _, file := range packages[n].Files {
			for _, table := range file.Tables {
				x.byName[[2]string{packages[n].Path, table.Name}] = table
				for _, family := range table.Families {
					x.members[family] = append(x.members[family], table)
				}
			}
		}
	}
	return x
}

var itemNumber = regexp.MustCompile(`\[\d+\](: |$)`)

// sources gives the tables and rows that pdu steps have exercised.
func (x tableIndex) sources(coded []outcome.Coded) map[*sdl.Source]bool {
	ran := map[*sdl.Source]bool{}
	for _, c := range coded {
		if table := x.byName[[2]string{c.Package, c.Table}]; table != nil {
			ran[&table.Source] = true
			for _, path := range c.Fields {
				x.follow(table, itemNumber.ReplaceAllString(path, "$1")+": ", ran)
			}
		}
	}
	return ran
}

// follow marks the rows along a path, in which every name ends with a colon. A PDU's name is in it, and an element's is not.
func (x tableIndex) follow(table *sdl.Table, path string, ran map[*sdl.Source]bool) {
	ran[&table.Source] = true
	if table.Type.Kind == sdl.KindSignal {
		path = strings.TrimPrefix(path, table.Name+": ")
	}
	for _, row := range table.Rows {
		rest, found := strings.CutPrefix(path, row.Name+": ")
		if !found {
			continue
		}
		if ran[&row.Source] = true; row.Type.Table != nil {
			x.follow(row.Type.Table, rest, ran)
		}
		for _, member := range x.members[row.Family] {
			// Two packages may each give a family a PDU of one name, and then the path does not say which it is.
			if strings.HasPrefix(rest, member.Name+": ") && !slices.ContainsFunc(x.members[row.Family], func(other *sdl.Table) bool {
				return other != member && other.Name == member.Name
			}) {
				x.follow(member, rest, ran)
			}
		}
	}
}
