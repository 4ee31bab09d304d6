package main

import (
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"example.com/sdlgen/cmd/sdlgen/internal/finding"
	"example.com/sdlgen/cmd/sdlgen/internal/genfiles"
	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/importer"
)

var importCommand = &command{
	name:    "import",
	args:    "[flags] -o DIR FILE...",
	summary: "make a package from SDL/PR and its ASN.1",
	help: `
Import reads .pr files and their .asn types together, and writes them into DIR
as a package of *.sdl.yaml that passes check. A folder stands for the files in
it. If no .asn file is given, those that the .pr files name are read.

What cannot be carried over is an error, and then nothing is written. A model
with ASN.1 types or OpenGEODE's comments is given OpenGEODE's semantics, and any
other those of Z.100.

Examples:
  sdlgen import -o orchestrator orchestrator.pr system_structure.pr dataview.asn
  sdlgen import --dialect z100 --force -o inres inres.pr`,
	define: func(flags *flag.FlagSet) action {
		reporting, into := defineReporting(flags), defineFolder(flags)
		dialect := flags.String("dialect", "", "whose semantics the model has, by `name`: z100 or opengeode (default: as the files suggest)")
		return func(c *console, paths []string) error {
			c.reporting = *reporting
			if into.dir == "" || len(paths) == 0 {
				return usageError("give the folder to write with -o, and the .pr and .asn files to read")
			}
			options := importer.Options{Dir: into.dir, Dialect: importer.Dialect(*dialect)}
			if !slices.Contains([]importer.Dialect{importer.Guess, importer.Z100, importer.OpenGEODE}, options.Dialect) {
				return usageError(fmt.Sprintf("--dialect is z100 or opengeode, not %q", *dialect))
			}
			files, findings := importer.Files(paths, options)
			if err := c.report(findings); err != nil {
				return err
			}
			return into.write(c, files)
		}
	},
}

// folder is where a command writes files that are the user's from then on.
type folder struct {
	dir   string
	force bool
}

func defineFolder(flags *flag.FlagSet) *folder {
	f := new(folder)
	flags.StringVar(&f.dir, "o", "", "write into this `folder`")
	flags.StringVar(&f.dir, "output", "", "the same `folder` as -o")
	flags.BoolVar(&f.force, "force", false, "overwrite files that are there")
	return f
}

// write writes all the files or none.
func (f *folder) write(c *console, files map[string]string) error {
	var changes []genfiles.Change
	var inTheWay []error
	for _, name := range slices.Sorted(maps.Keys(files)) {
		change := genfiles.Change{Path: filepath.Join(f.dir, name), Kind: genfiles.Stale, Content: []byte(files[name])}
		if _, err := os.Lstat(change.Path); errors.Is(err, fs.ErrNotExist) {
			change.Kind = genfiles.Missing
		} else if err != nil {
			return err
		} else if !f.force {
			inTheWay = append(inTheWay, fmt.Errorf("%s is there already; name another folder, or overwrite it with --force", change.Path))
		}
		changes = append(changes, change)
	}
	if len(inTheWay) > 0 {
		return errors.Join(inTheWay...)
	}
	for _, change := range changes {
		if err := os.MkdirAll(filepath.Dir(change.Path), 0o777); err != nil {
			return err
		}
	}
	if err := genfiles.Apply(changes); err != nil {
		return err
	}
	for _, change := range changes {
		if c.format == finding.Text {
			fmt.Fprintln(c.stdout, "wrote", change.Path)
		}
	}
	return nil
}
