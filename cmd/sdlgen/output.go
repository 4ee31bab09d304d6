package main

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"example.com/sdlgen/cmd/sdlgen/internal/genfiles"
)

// format is a form of output, and the ending of a file that holds it.
type format struct{ name, extension string }

// output is where a command's product goes, and in what form.
type output struct{ path, format string }

func (o *output) define(flags *flag.FlagSet, formats []format, where string) {
	flags.StringVar(&o.path, "o", "", where)
	flags.StringVar(&o.path, "output", "", "the same `path` as -o")
	flags.StringVar(&o.format, "format", "", "the `form`: "+formatNames(formats)+" (default: as the file's name ends, else "+formats[0].name+")")
}

// choose gives the format that is asked for, or else the one that the file's name suggests, or else the first.
func (o *output) choose(formats []format) (format, error) {
	i := slices.IndexFunc(formats, func(f format) bool {
		return f.name == o.format || o.format == "" && strings.EqualFold(f.extension, filepath.Ext(o.path))
	})
	if i < 0 && o.format != "" {
		return format{}, usageError(fmt.Sprintf("--format is one of %s; not %q", formatNames(formats), o.format))
	}
	return formats[max(i, 0)], nil
}

func formatNames(formats []format) string {
	names := make([]string, len(formats))
	for i, f := range formats {
		names[i] = f.name
	}
	return strings.Join(names, ", ")
}

// write puts content in a file, whole or not at all, or on standard output if the path is "" or "-".
func (c *console) write(path string, content []byte) error {
	if path == "" || path == "-" {
		_, err := c.stdout.Write(content)
		return err
	}
	if extension := filepath.Ext(path); extension == ".yaml" || extension == ".go" {
		return usageError(path + " would be taken for a source file; name another")
	}
	// A device, a pipe or a link must not be replaced by a file.
	if info, err := os.Lstat(path); err == nil && !info.Mode().IsRegular() {
		return os.WriteFile(path, content, 0o666)
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	kind := genfiles.Stale
	if _, err := os.Stat(path); err != nil {
		kind = genfiles.Missing
	}
	return genfiles.Apply([]genfiles.Change{{Path: path, Kind: kind, Content: content}})
}
