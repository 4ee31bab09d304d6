package golang

import (
	"bytes"
	"errors"
	"fmt"
	"maps"
	"runtime"
	"slices"
	"sync"

	"github.com/dave/jennifer/jen"
)

// partSize is about how much source gofmt gets at a time. It slows down as its input grows.
const partSize = 32 << 10

// part is some whole declarations of a file.
type part struct {
	file string
	text []byte
	err  error
}

// render formats the files in parts side by side, which is most of the work.
func render(files map[string]*jen.File) (map[string][]byte, error) {
	var (
		parts   []*part
		workers sync.WaitGroup
	)
	queue := make(chan *part)
	for range runtime.GOMAXPROCS(0) {
		workers.Go(func() {
			for p := range queue {
				p.format()
			}
		})
	}
	for _, name := range slices.Sorted(maps.Keys(files)) {
		var raw bytes.Buffer
		files[name].NoFormat = true
		if err := files[name].Render(&raw); err != nil {
			parts = append(parts, &part{file: name, err: err})
		}
		for _, text := range split(raw.Bytes()) {
			parts = append(parts, &part{file: name, text: text})
			queue <- parts[len(parts)-1]
		}
	}
	close(queue)
	workers.Wait()

	var failures []error
	texts := map[string][][]byte{}
	for _, p := range parts {
		if p.err != nil {
			failures = append(failures, fmt.Errorf("writing %s: %w", p.file, p.err))
		}
		texts[p.file] = append(texts[p.file], p.text)
	}
	if len(failures) > 0 {
		return nil, errors.Join(failures...)
	}
	rendered := make(map[string][]byte, len(files))
	for name, list := range texts {
		rendered[name] = bytes.Join(list, nil)
	}
	return rendered, nil
}

// laterPart makes a file of a part that is not the first.
const laterPart = "package later\n"

// split cuts source before methods that have a blank line and a comment above them.
func split(source []byte) (parts [][]byte) {
	var header []byte
	for len(source) > 0 {
		end := cutAfter(source, partSize)
		parts = append(parts, slices.Concat(header, source[:end]))
		source, header = source[end:], []byte(laterPart)
	}
	return parts
}

func cutAfter(source []byte, least int) int {
	for at := least; at < len(source); {
		blank := bytes.Index(source[at:], []byte("\n\n// "))
		if blank < 0 {
			break
		}
		at += blank + 1
		rest := source[at+1:]
		for bytes.HasPrefix(rest, []byte("//")) {
			_, rest, _ = bytes.Cut(rest, []byte("\n"))
		}
		if bytes.HasPrefix(bytes.TrimLeft(rest, " "), []byte("func (")) {
			return at
		}
	}
	return len(source)
}

func (p *part) format() {
	p.text, p.err = formatted(p.text)
	p.text = bytes.TrimPrefix(p.text, []byte(laterPart))
}
