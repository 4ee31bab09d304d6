package yamlfile

import (
	"strings"
	"unicode/utf8"
)

// ReadPlain reads a text that is no YAML, under the same rules for its size, encoding and line ends.
// The result has Text and no Docs.
func ReadPlain(path string) *File {
	f := &File{Path: path}
	data, err := readLimited(path)
	switch {
	case err != nil:
		f.refuse(1, 1, "cannot read the file: %v", err)
	case len(data) > MaxBytes:
		f.refuse(1, 1, "the file is larger than the limit of %d MiB; split it into several", MaxBytes>>20)
	default:
		f.decode(data)
	}
	if strings.Count(f.text, "\n") > MaxEntries {
		f.refuse(1, 1, "the file is larger than the limit of %d lines; split it into several", MaxEntries)
	}
	if i := strings.IndexFunc(f.text, func(r rune) bool { return r >= utf8.RuneSelf }); f.guessed && i >= 0 {
		start := strings.LastIndexByte(f.text[:i], '\n') + 1
		line, _, _ := strings.Cut(f.text[i:], "\n")
		f.doubtCodePage(&Node{Text: line, Pos: Position{path, strings.Count(f.text[:i], "\n") + 1, i - start + 1}})
	}
	return f
}
