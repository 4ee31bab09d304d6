package gen

import (
	"fmt"
	"go/format"
	"go/scanner"
	"go/token"
	"slices"
)

// Much Go that is older than the built-ins min and max has its own. Beside such a
// function the generated code calls a stand-in, so that the model keeps its meaning.
var standIns = []struct{ builtin, name, beats string }{{"min", "sdlMin", "<"}, {"max", "sdlMax", ">"}}

const standInSource = `
// %[1]s is the built-in %[2]s, which a hand-written name hides.
func %[1]s[T ~int | ~int32 | ~int64 | ~uint | ~uint8 | ~uint16 | ~uint32 | ~uint64 | ~string](best T, others ...T) T {
	for _, other := range others {
		if other %[3]s best {
			best = other
		}
	}
	return best
}
`

// avoidHidden works on the finished text, so that it holds for every part of the generator.
func avoidHidden(files map[string][]byte, hidden []string) (err error) {
	const shared = "package.sdl.go"
	for _, s := range standIns {
		if !slices.Contains(hidden, s.builtin) {
			continue
		}
		needed := false
		for name, text := range files {
			if renamed := renameCalls(text, s.builtin, s.name); len(renamed) != len(text) {
				if files[name], err = format.Source(renamed); err != nil {
					return fmt.Errorf("writing %s: %w", name, err)
				}
				needed = true
			}
		}
		if needed {
			files[shared] = fmt.Appendf(files[shared], standInSource, s.name, s.builtin, s.beats)
		}
	}
	return nil
}

func renameCalls(text []byte, from, to string) (renamed []byte) {
	var tokens scanner.Scanner
	file := token.NewFileSet().AddFile("", -1, len(text))
	tokens.Init(file, text, nil, 0)
	copied := 0
	for previous := token.ILLEGAL; previous != token.EOF; {
		pos, kind, word := tokens.Scan()
		if at := file.Offset(pos); kind == token.IDENT && word == from && previous != token.PERIOD && text[at+len(from)] == '(' {
			renamed, copied = append(append(renamed, text[copied:at]...), to...), at+len(from)
		}
		previous = kind
	}
	return append(renamed, text[copied:]...)
}
