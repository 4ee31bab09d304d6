package runner

import (
	"encoding/json"
	"fmt"
	"go/parser"
	"go/token"
	"os"
	"path/filepath"
	"slices"
)

// overlay is the files that a build sees in place of those on disk, by their paths
// as the go command spells them. Nil hides one.
type overlay map[string][]byte

// userOverlay reads the one that GOFLAGS names, if any: a build can have only one.
func userOverlay(index, root string) (overlay, error) {
	files := overlay{}
	if index == "" {
		return files, nil
	}
	fromRoot := func(path string) string {
		if filepath.IsAbs(path) {
			return path
		}
		return filepath.Join(root, path)
	}
	var given struct{ Replace map[string]string }
	text, err := os.ReadFile(fromRoot(index))
	if err == nil {
		err = json.Unmarshal(text, &given)
	}
	for path, stored := range given.Replace {
		if files[fromRoot(path)] = nil; stored != "" && err == nil {
			files[fromRoot(path)], err = os.ReadFile(fromRoot(stored))
		}
	}
	if err != nil {
		return nil, fmt.Errorf("the -overlay of GOFLAGS: %w", err)
	}
	return files, nil
}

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
func (o overlay) makeImportable(dir string) error {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return err
	}
	for _, entry := range entries {
		path := filepath.Join(dir, entry.Name())
		if _, replaced := o[path]; !replaced && filepath.Ext(path) == ".go" && !entry.IsDir() && entry.Name()[0] != '.' {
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
			o[path] = slices.Clone(content)
			copy(o[path][file.Name.Pos()-file.FileStart:], importableMain)
		}
	}
	o[filepath.Join(dir, "zz_sdlgen_run.go")] = []byte(forgetFlags)
	return nil
}
