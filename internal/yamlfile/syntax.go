package yamlfile

import (
	"reflect"
	"regexp"
	"strings"
	"unicode/utf8"

	"gopkg.in/yaml.v3"
)

const (
	adviceTab  = "a tab cannot indent YAML; type spaces instead"
	adviceBang = `YAML reads a leading ! as a tag; put the expression in quotes, as in "!done"`
)

var (
	errorPrefix  = regexp.MustCompile(`^yaml: (line \d+: )?`)
	unknownAlias = regexp.MustCompile(`^unknown anchor '(.*)' referenced`)
	leadingBang  = regexp.MustCompile(`(^\s*|[:,\[-]\s+)!`)
	bareDash     = regexp.MustCompile(`[:,\[]\s*-\s*($|[#,\]}])`)
	compareKey   = regexp.MustCompile(`(^\s*|[{,]\s*)>=?\s*-?\w+\s*:`)
)

// explainSyntax reports the library's error at its place, with what to type.
func (f *File) explainSyntax(decoder *yaml.Decoder, err error) {
	problem := errorPrefix.ReplaceAllString(err.Error(), "")
	line, column := parserMark(decoder, "problem_mark")
	startLine, startColumn := parserMark(decoder, "context_mark")
	text := f.Line(line)
	indent := text[:len(text)-len(strings.TrimLeft(text, " \t-"))]
	at, before := runeAt(text, column), runeAt(text, column-1)

	switch alias := unknownAlias.FindStringSubmatch(problem); {
	case alias != nil:
		line, column = parserMark(decoder, "start_mark")
		f.refuse(line, column, "no anchor &%s comes before this alias; if the * is part of the text, put the text in quotes", alias[1])
	case strings.Contains(problem, "max depth"):
		f.refuseDepth(line, column)
	case strings.HasPrefix(text, "```"):
		f.refuse(line, 1, "this is a Markdown fence, which is no YAML; remove the lines that start with ```")
	case strings.Contains(indent, "\t"):
		f.refuse(line, strings.IndexByte(indent, '\t')+1, adviceTab)
	case at == '\t' || strings.Contains(problem, "tab character"):
		f.refuse(line, column, adviceTab)
	case before == '*' && strings.Contains(problem, "alphabetic"):
		f.refuse(line, column-1, `YAML reads a bare * as an alias; put it in quotes: "*"`)
	case bareDash.MatchString(text) && (at == '-' || before == '-'):
		f.refuse(line, column, `YAML reads a bare - as a list entry; put it in quotes: "-"`)
	case leadingBang.MatchString(text):
		f.refuse(line, column, adviceBang)
	case compareKey.MatchString(text):
		f.refuse(line, column, `YAML reads a leading > as the start of a text block; put the answer in quotes, as in "> 10"`)
	case strings.Contains(problem, "cannot start any token"):
		f.refuse(line, column, "YAML does not let a value start with %c; put the whole value in quotes", at)
	case strings.Contains(problem, "mapping values are not allowed"):
		f.refuse(line, column, "YAML expects no colon here; check the indentation of this line and the colon of the one above, or put text that holds a colon in quotes")
	case strings.Contains(problem, "expected ':'"):
		f.refuse(startLine, startColumn, "this looks like a key, but no colon and space follow it")
	case strings.Contains(problem, "end of stream"), strings.Contains(problem, "document indicator"):
		f.refuse(startLine, startColumn, "the quote that opens here is never closed")
	case strings.Contains(problem, "expected ',' or"):
		if line != startLine {
			line, column = startLine, startColumn
		}
		f.refuse(line, column, "invalid YAML: %s; close the bracket, or put a value that holds any of , ? [ ] { } in quotes", problem)
	case strings.Contains(problem, "expected key"), strings.Contains(problem, "'-' indicator"):
		f.refuse(line, column, "invalid YAML: %s; check the indentation against line %d, and put quotes round the whole of a value that starts with a quote or bracket", problem, startLine)
	default:
		f.refuse(line, column, "invalid YAML: %s", problem)
	}
}

func (f *File) refuseDepth(line, column int) {
	f.refuse(line, column, "the nesting is deeper than the limit of %d levels", MaxDepth)
}

// parserMark reads a position out of the library's parser. Its errors give no column,
// and often the line where the enclosing block starts rather than that of the fault.
func parserMark(decoder *yaml.Decoder, name string) (line, column int) {
	holder := "parser"
	if name == "start_mark" {
		holder = "event"
	}
	mark := reflect.ValueOf(decoder)
	for _, field := range []string{"parser", holder, name} {
		if mark = reflect.Indirect(mark).FieldByName(field); !mark.IsValid() {
			return 1, 1
		}
	}
	return int(mark.FieldByName("line").Int()) + 1, int(mark.FieldByName("column").Int()) + 1
}

func runeAt(text string, column int) rune {
	for _, r := range text {
		if column--; column == 0 {
			return r
		}
	}
	return utf8.RuneError
}
