package importer

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"example.com/sdlgen/cmd/sdlgen/internal/sdlpr/syntax"
	"example.com/sdlgen/internal/gofiles"
	"example.com/sdlgen/internal/yamlfile"
	"example.com/sdlgen/sdl"
)

// Files is Import for files on disk. A folder stands for its .pr and .asn files.
// If no ASN.1 is among them, the files that they name are read too.
func Files(paths []string, options Options) (map[string]string, sdl.Diagnostics) {
	r := &reader{seen: map[string]bool{}}
	for _, path := range paths {
		entries, err := os.ReadDir(path)
		if err != nil {
			r.read(path)
			continue
		}
		before := len(r.seen)
		for _, entry := range entries {
			if extension := strings.ToLower(filepath.Ext(entry.Name())); slices.Contains([]string{".pr", ".asn", ".asn1"}, extension) {
				r.read(filepath.Join(path, entry.Name()))
			}
		}
		if len(r.seen) == before {
			r.findings = append(r.findings, sdl.Diagnostic{Pos: sdl.Position{File: path, Line: 1, Column: 1}, Message: "the folder holds no further .pr or .asn file"})
		}
	}
	if !slices.ContainsFunc(r.sources, func(s Source) bool { return syntax.IsASN1(s.Path, s.Text) }) {
		for _, source := range r.sources {
			for _, name := range referenced(source) {
				path := filepath.Join(filepath.Dir(source.Path), name)
				if _, err := os.Stat(path); err == nil {
					r.read(path)
				}
			}
		}
	}
	if r.findings.HasErrors() {
		return nil, r.findings
	}
	files, findings := Import(r.sources, options)
	return files, append(r.findings, findings...)
}

type reader struct {
	sources  []Source
	findings sdl.Diagnostics
	seen     map[string]bool
}

func (r *reader) read(path string) {
	identity := gofiles.RealPath(path)
	if r.seen[identity] {
		return
	}
	r.seen[identity] = true
	file := yamlfile.ReadPlain(path)
	for _, problem := range file.Problems {
		r.findings = append(r.findings, sdl.Diagnostic{Pos: sdl.Position(problem.Pos), Message: problem.Message})
	}
	for _, doubt := range file.Warnings {
		r.findings = append(r.findings, sdl.Diagnostic{Severity: sdl.SeverityWarning, Pos: sdl.Position(doubt.Pos), Message: doubt.Message})
	}
	if !file.Broken && strings.TrimSpace(file.Text()) == "" {
		r.findings = append(r.findings, sdl.Diagnostic{Pos: sdl.Position{File: path, Line: 1, Column: 1}, Message: "the file is empty"})
	}
	r.sources = append(r.sources, Source{path, file.Text()})
}
