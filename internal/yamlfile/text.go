package yamlfile

import (
	"bytes"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	utf16 "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"example.com/sdlgen/internal/names"
)

// lineEnds are replaced in turn. The library would count the last three as lines, which editors do not.
var lineEnds = [][2]string{{"\r\r\n", "\n"}, {"\r\n", "\n"}, {"\r", "\n"}, {"\u0085", " "}, {"\u2028", " "}, {"\u2029", " "}}

// decode sets f.text to data as UTF-8 with plain line ends.
func (f *File) decode(data []byte) {
	text, guessed, err := Decode(data)
	if err != nil {
		f.refuse(1, 1, "cannot decode the file: %v; save it as UTF-8", err)
		return
	}
	f.text = strings.TrimRight(text, "\x00\x1a")
	for _, end := range lineEnds {
		f.text = strings.ReplaceAll(f.text, end[0], end[1])
	}
	line, column, ascii := 1, 0, true
	for i, r := range f.text {
		if column++; r >= ' ' && r <= '~' {
			continue
		}
		ascii = ascii && r < utf8.RuneSelf
		switch {
		case r == '\n':
			line, column = line+1, 0
		case r == utf8.RuneError && !strings.HasPrefix(f.text[i:], "\ufffd"):
			f.refuse(line, column, "byte 0x%02X is not UTF-8, as the rest of the file is; type the character again", f.text[i])
			return
		case r == utf8.RuneError:
			f.refuse(line, column, "a character was lost here in a change of encoding; type it again and save the file as UTF-8")
			return
		case r != '\t' && unicode.IsControl(r), r == 0xfffe, r == 0xffff:
			f.refuse(line, column, "control character %U is not allowed; remove it", r)
			return
		}
	}
	f.guessed = guessed
	if !ascii {
		f.text = repairPasted(f.text)
	}
}

// NotUnicode starts the warning that a file's code page had to be guessed.
const NotUnicode = "the file is not UTF-8"

// doubtCodePage warns of the first value that another code page would make another. Bytes
// cannot tell: those of a French word in one are a Czech or Russian word in the next.
func (f *File) doubtCodePage(n *Node) {
	if f.guessed && strings.ContainsFunc(n.Text, func(r rune) bool { return r >= utf8.RuneSelf }) {
		f.guessed = false
		f.Warnings = append(f.Warnings, Problem{Pos: n.Pos,
			Message: fmt.Sprintf("%s, so this is read as Windows-1252, which gives %.60q; save it as UTF-8", NotUnicode, n.Text)})
	}
}

// Decode gives any text as UTF-8, by the rules for YAML. Guessed says that it was taken for Windows-1252.
func Decode(data []byte) (text string, guessed bool, err error) {
	from := detectEncoding(data)
	if from != nil {
		data, err = from.NewDecoder().Bytes(data)
	}
	return strings.TrimPrefix(string(data), "\ufeff"), from == charmap.Windows1252, err
}

// detectEncoding returns nil for UTF-8.
func detectEncoding(data []byte) encoding.Encoding {
	starts := func(prefix string) bool { return bytes.HasPrefix(data, []byte(prefix)) }
	switch {
	case starts("\xff\xfe\x00\x00"):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case starts("\xff\xfe"), len(data) > 1 && data[0] != 0 && data[1] == 0:
		return utf16.UTF16(utf16.LittleEndian, utf16.IgnoreBOM)
	case starts("\xfe\xff"), len(data) > 1 && data[0] == 0 && data[1] != 0:
		return utf16.UTF16(utf16.BigEndian, utf16.IgnoreBOM)
	case starts("\xef\xbb\xbf"), mostlyUTF8(data):
		return nil
	}
	return charmap.Windows1252
}

// mostlyUTF8 tells a UTF-8 file with a stray byte from a Windows-1252 one, in which
// two characters now and then happen to form a UTF-8 sequence.
func mostlyUTF8(data []byte) bool {
	if utf8.Valid(data) {
		return true
	}
	balance := 0
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if size > 1 {
			balance++
		} else if r == utf8.RuneError {
			balance--
		}
		data = data[size:]
	}
	return balance >= 0
}

// repairPasted turns the spaces and list dashes of a PDF into those that YAML knows.
// Quoted text may be data, so it stays as it is.
func repairPasted(text string) string {
	var out strings.Builder
	out.Grow(len(text))
	for line := range strings.Lines(text) {
		runes := []rune(line)
		var quote rune
		indenting, previous := true, ' '
		for i, r := range runes {
			switch {
			case quote != 0:
				if r == quote && (r == '\'' || previous != '\\') {
					quote = 0
				}
			case r == '"' || r == '\'':
				if strings.ContainsRune(" [{,(", previous) {
					quote = r
				}
			case r < utf8.RuneSelf:
			case unicode.Is(unicode.Zs, r):
				r = ' '
			case names.Clean(string(r)) == "":
				continue
			case indenting && names.Clean(string(r)) == "-" && i+1 < len(runes) && unicode.IsSpace(runes[i+1]):
				r = '-'
			}
			indenting = indenting && (r == ' ' || r == '-')
			previous = r
			out.WriteRune(r)
		}
	}
	return out.String()
}
