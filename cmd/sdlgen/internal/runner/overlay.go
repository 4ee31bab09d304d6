package runner

import (
	"encoding/json"
	"fmt"
	"go/build"
	"go/parser"
	"go/token"
	"os"
	"path/filepath"
	"slices"

	"example.com/sdlgen/cmd/sdlgen/internal/gomod"
	"example.com/sdlgen/sdl"
)

// overlay is the files that a build sees in place of those on disk, by real
// path. Nil hides one.
type overlay map[string][]byte

func (o overlay) put(path string, content []byte) { o[gomod.RealPath(path)] = content }

// write stores the overlay in scratch. It gives the file for go build's -overlay
// flag, and the path that each stored file stands for.
func (o overlay) write(scratch string) (index string, realNames map[string]string, err error) {
	replace, realNames := map[string]string{}, map[string]string{}
	for path, content := range o {
		replace[path] = ""
		if content != nil {
			stored := filepath.Join(scratch, fmt.Sprintf("%d-%s", len(realNames), filepath.Base(path)))
			replace[path], realNames[stored] = stored, path
			if err := os.WriteFile(stored, content, 0o666); err != nil {
				return "", nil, err
			}
		}
	}
	text, err := json.Marshal(struct{ Replace map[string]string }{replace})
	if err != nil {
		return "", nil, err
	}
	index = filepath.Join(scratch, "overlay.json")
	return index, realNames, os.WriteFile(index, text, 0o666)
}

// importableMain replaces the name main, and is as long so that no position moves.
const importableMain = "mAIN"

// forgetFlags comes last in a command's package, so that the next may define the same flags.
const forgetFlags = "package " + importableMain + `

import sdlgenFlag "flag"

func init() { sdlgenFlag.CommandLine = sdlgenFlag.NewFlagSet("", sdlgenFlag.ExitOnError) }
`

// makeImportable renames a package main. Its function main becomes one that nothing calls.
func (o overlay) makeImportable(pkg *sdl.Package) error {
	if pkg.Name != "main" {
		return nil
	}
	dir := gomod.RealPath(pkg.Dir)
	// What is wrong with the files is for the build to say.
	onDisk, _ := build.ImportDir(dir, 0)
	for _, name := range slices.Concat(onDisk.GoFiles, onDisk.CgoFiles, onDisk.IgnoredGoFiles) {
		path := filepath.Join(dir, name)
		if _, replaced := o[path]; !replaced {
			content, err := os.ReadFile(path)
			if err != nil {
				return err
			}
			o[path] = content
		}
	}
	for path, content := range o {
		if content == nil || filepath.Dir(path) != dir {
			continue
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, content, parser.PackageClauseOnly)
		if err == nil && file.Name.Name == "main" {
			copy(content[file.Name.Pos()-file.FileStart:], importableMain)
		}
	}
	o.put(filepath.Join(dir, "zz_sdlgen_run.go"), []byte(forgetFlags))
	return nil
}
