// Package sdl reads folders of *.sdl.yaml files into a checked model of SDL processes and systems.
//
// It is for tools: a back end, a linter or a report of your own. A program that
// only runs generated code does not import it. [Load] gives a [Package] and its
// [Diagnostics]. The model is to be read and not changed, since the back ends rely
// on what was checked. Later releases may add fields, kinds and actions.
package sdl

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
)

// Suffix ends the name of every model file.
const Suffix = ".sdl.yaml"

// Loader loads packages, each once, so that one which several use is one *Package.
// Its zero value reads the disk. It is not for use by several goroutines at once.
type Loader struct {
	files   fileSystem
	folders map[string]*folder
	loading []*folder // the chain of uses being followed
}

// folder is a package with what its checking left behind.
type folder struct {
	pkg      *Package
	declared declarations
	findings Diagnostics
	uses     []*folder
	partial  bool // something in it could not be read, so names may be missing
}

// Load loads the package in dir with a Loader of its own.
func Load(dir string) (*Package, Diagnostics) { return new(Loader).Load(dir) }

// LoadSource is Load for files held in memory: a map from paths, such as
// "radio/radio.sdl.yaml" or "go.mod", to their contents.
func LoadSource(dir string, files map[string]string) (*Package, Diagnostics) {
	return (&Loader{files: memory(files)}).Load(dir)
}

// LoadOver is Load as if some folders held just the model files given, by their paths.
// It lets a tool check models before it writes them, with the packages on disk that they use.
func LoadOver(dir string, files map[string]string) (*Package, Diagnostics) {
	return (&Loader{files: overlay{memory: files}}).Load(dir)
}

// Load loads and checks the package in dir and those that it uses. It gives all findings
// in the first, and the errors in the others. The package is nil if there is an error.
func (l *Loader) Load(dir string) (*Package, Diagnostics) {
	if l.files == nil {
		l.files = disk{}
	}
	dir = filepath.Clean(dir)
	root, err := l.folder(dir, "")
	if err != nil {
		return nil, Diagnostics{{Pos: Position{dir, 1, 1}, Message: err.Error()}}
	}
	var findings Diagnostics
	seen := map[*folder]bool{root: true}
	for queue := []*folder{root}; len(queue) > 0; queue = queue[1:] {
		for _, d := range queue[0].findings {
			if queue[0] == root || d.Severity == SeverityError {
				findings = append(findings, d)
			}
		}
		for _, used := range queue[0].uses {
			if !seen[used] {
				seen[used] = true
				queue = append(queue, used)
			}
		}
	}
	if findings = findings.Sorted(); findings.HasErrors() {
		return nil, findings
	}
	return root.pkg, findings
}

// folder takes the import path too, if that is how dir was found.
func (l *Loader) folder(dir, importPath string) (*folder, error) {
	identity := l.files.identity(dir)
	if f := l.folders[identity]; f != nil {
		return f, l.cycle(f)
	}
	entries, err := l.files.list(dir)
	if err != nil {
		return nil, fmt.Errorf("cannot read the folder %s: %w", dir, err)
	}
	// Editors keep locks and backups under such names.
	entries = slices.DeleteFunc(entries, func(name string) bool { return strings.HasPrefix(name, ".") })
	c := &checker{loader: l, host: readHostCode(l.files, dir, entries)}
	for _, name := range entries {
		if strings.HasSuffix(name, Suffix) {
			c.files = append(c.files, l.files.readYAML(filepath.Join(dir, name)))
		}
	}
	if len(c.files) == 0 {
		return nil, fmt.Errorf("the folder %s holds no *%s file", dir, Suffix)
	}
	place := l.files.place(dir)
	c.module = findModule(l.files, place, importPath)
	c.folder = &folder{pkg: &Package{
		Name: c.host.packageName(c.module.folderName(identity)), Dir: dir, Path: c.module.importPath(place), Hidden: c.host.hidden,
	}}
	if l.folders == nil {
		l.folders = map[string]*folder{}
	}
	l.folders[identity] = c.folder
	l.loading = append(l.loading, c.folder)
	c.warnUnbuildable()
	c.check()
	l.loading = l.loading[:len(l.loading)-1]
	return c.folder, nil
}

// cycle gives an error if f is waiting for the package that now asks for it.
func (l *Loader) cycle(f *folder) error {
	start := slices.Index(l.loading, f)
	if start < 0 {
		return nil
	}
	var chain strings.Builder
	for _, link := range l.loading[start:] {
		chain.WriteString(link.pkg.Name + " uses ")
	}
	return fmt.Errorf("packages may not use one another in a cycle: %s%s", &chain, f.pkg.Name)
}
