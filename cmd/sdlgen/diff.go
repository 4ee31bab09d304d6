package main

import (
	"cmp"
	"errors"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"example.com/sdlgen/cmd/sdlgen/internal/finding"
	"example.com/sdlgen/cmd/sdlgen/internal/project"
	"example.com/sdlgen/cmd/sdlgen/internal/revision"
	"example.com/sdlgen/cmd/sdlgen/internal/trace/modeldiff"
	"example.com/sdlgen/internal/gofiles"
	"example.com/sdlgen/sdl"
)

var diffFormats = []format{{"text", ".txt"}, {"markdown", ".md"}, {"html", ".html"}}

var diffCommand = &command{
	name:    "diff",
	args:    "[flags] OLD NEW [PATH...]",
	summary: "show what changed in the models, and the clauses that it touches",
	help: `
Diff compares two versions of the models, whatever their formatting. It tells a
change in behaviour from one in citations, wording or notes. The HTML has each
process's two diagrams with the changes marked.

OLD and NEW are each a folder, with all below it, or a git revision. A revision
stands for its version of the other's folder, or else of the current one; write
REVISION:FOLDER, from the repository's root, for another. PATHs, taken from
those folders, narrow the comparison.

Examples:
  sdlgen diff HEAD .
  sdlgen diff main HEAD ppc --format markdown
  sdlgen diff edition1 edition2 -o changes.html`,
	define: func(flags *flag.FlagSet) action {
		d := new(diffing)
		d.define(flags, diffFormats, "write to this `file`")
		flags.BoolVar(&d.check, "check", false, "fail if the behaviour has changed")
		return d.run
	},
}

type diffing struct {
	output
	check bool
}

func (d *diffing) run(c *console, args []string) error {
	format, err := d.choose(diffFormats)
	if err != nil {
		return err
	}
	if len(args) < 2 {
		return usageError(`give two folders or git revisions, as in "sdlgen diff HEAD ."`)
	}
	scratch, err := os.MkdirTemp("", "sdlgen-diff-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	var versions [2]*version
	for i := range versions {
		if versions[i], err = findVersion(c, args[i], args[1-i], scratch); err != nil {
			return err
		}
	}
	paths := args[2:]
	if len(paths) == 0 {
		paths = []string{"..."}
	}
	for _, path := range paths {
		inOld, oldErr := versions[0].load(path)
		inNew, newErr := versions[1].load(path)
		if err := errors.Join(oldErr, newErr); err != nil {
			return err
		} else if !inOld && !inNew {
			return fmt.Errorf("neither %s nor %s has *%s files in %s", args[0], args[1], sdl.Suffix, strings.TrimPrefix("./"+path, "././"))
		}
	}
	if errors := c.fatal(slices.Concat(versions[0].findings, versions[1].findings)); len(errors) > 0 {
		return finding.List(errors.Sorted())
	}
	diff := modeldiff.Compare(versions[0].Side, versions[1].Side)
	content, err := diff.Render(format.name)
	if err == nil {
		err = c.write(d.path, content)
	}
	if err != nil {
		return err
	}
	if d.path != "" && d.path != "-" {
		fmt.Fprintf(c.stdout, "%s\nwrote %s\n", diff.Verdict(), d.path)
	}
	if behaviour, _ := diff.Count(); d.check && behaviour > 0 {
		return errReported
	}
	return nil
}

// version is one side of a diff, while it is read.
type version struct {
	modeldiff.Side
	dir      string
	loader   sdl.Loader
	findings sdl.Diagnostics
}

// asFolder gives the folder that an argument names, if it names one.
func asFolder(arg string) (string, bool) {
	if dir, last := filepath.Split(arg); last == "..." {
		arg = cmp.Or(dir, ".")
	}
	info, err := os.Stat(arg)
	return filepath.Clean(arg), err == nil && info.IsDir()
}

func findVersion(c *console, arg, other, scratch string) (*version, error) {
	v := &version{Side: modeldiff.Side{Name: arg, Packages: map[string]*sdl.Package{}, Path: filepath.ToSlash}}
	var found bool
	if v.dir, found = asFolder(arg); found {
		return v, nil
	}
	if strings.HasSuffix(arg, sdl.Suffix) {
		return nil, fmt.Errorf("%s: a model is a folder of files; name the folder", arg)
	}
	counterpart, found := asFolder(other)
	name, folder, explicit := strings.Cut(arg, ":")
	if !found || explicit {
		counterpart = "."
	}
	repository, err := revision.Around(c.ctx, counterpart)
	if err == nil {
		scratch, err = os.MkdirTemp(scratch, "")
	}
	var root string
	if err == nil {
		root, err = repository.Extract(c.ctx, name, scratch)
	}
	if err == nil && !explicit {
		folder, err = filepath.Rel(gofiles.RealPath(string(repository)), gofiles.RealPath(counterpart))
	}
	if err != nil {
		return nil, fmt.Errorf("%s is no folder, and cannot be read as a revision: %w", arg, err)
	}
	v.dir = filepath.Join(root, folder)
	if _, err := os.Stat(v.dir); explicit && err != nil {
		return nil, fmt.Errorf("%s has no models in a folder %s", name, folder)
	}
	v.Path = strings.NewReplacer(root+string(filepath.Separator), name+":").Replace
	return v, nil
}

// load reads the packages at a path, which this version may lack, and reports whether there are any.
func (v *version) load(path string) (found bool, err error) {
	if filepath.IsAbs(path) {
		return false, usageError(path + ": a PATH is taken from each version's folder, so it cannot be absolute")
	}
	path = filepath.Join(v.dir, path)
	if _, exists := asFolder(path); !exists {
		return false, nil
	}
	dirs, err := project.Folders(path)
	if err != nil {
		return false, err
	}
	for _, dir := range dirs {
		entries, err := os.ReadDir(dir)
		if err != nil {
			return false, err
		}
		if !slices.ContainsFunc(entries, func(e os.DirEntry) bool { return e.Name()[0] != '.' && strings.HasSuffix(e.Name(), sdl.Suffix) }) {
			continue
		}
		key, err := filepath.Rel(v.dir, dir)
		if err != nil {
			return false, err
		}
		pkg, findings := v.loader.Load(dir)
		for _, f := range findings {
			f.Pos.File, f.Message, f.Related = v.Path(f.Pos.File), v.Path(f.Message), slices.Clone(f.Related)
			for i := range f.Related {
				f.Related[i].Pos.File = v.Path(f.Related[i].Pos.File)
			}
			v.findings = append(v.findings, f)
		}
		v.Packages[key], found = pkg, true
	}
	return found, nil
}
