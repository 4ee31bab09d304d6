package evidence

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"strings"
	"unicode/utf8"

	"example.com/sdlgen/cmd/sdlgen/internal/trace/outline"
	"example.com/sdlgen/internal/yamlfile"
)

// longestText is far above the text of a standard of a thousand pages.
const longestText = 32 << 20

// ReadText reads the user's copy of a standard. One without clauses is refused, as it would pass any list.
func ReadText(file string, warnings io.Writer) (*outline.Outline, error) {
	opened, err := os.Open(file)
	if err != nil {
		return nil, err
	}
	defer opened.Close()
	data, err := io.ReadAll(io.LimitReader(opened, longestText+1))
	if err != nil {
		return nil, err
	}
	if len(data) > longestText {
		return nil, fmt.Errorf("%s is larger than the limit of %d MiB", file, longestText>>20)
	}
	if bytes.HasPrefix(data, []byte("%PDF-")) {
		return nil, fmt.Errorf("%s is a PDF; give its text, such as pdftotext -layout makes", file)
	}
	text, guessed, err := yamlfile.Decode(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", file, err)
	}
	if strings.Count(text, "\n")+strings.Count(text, "\r") > yamlfile.MaxEntries {
		return nil, fmt.Errorf("%s has more than the limit of %d line ends", file, yamlfile.MaxEntries)
	}
	if guessed || !utf8.ValidString(text) {
		fmt.Fprintf(warnings, "%s: warning: %s, so titles may be misread; save it as UTF-8\n", file, yamlfile.NotUnicode)
	}
	found := outline.Read(strings.ToValidUTF8(text, "\ufffd"))
	if clauses, _ := found.Clauses(); clauses == 0 {
		return nil, fmt.Errorf(`%s: found no numbered headings such as "5.2 Title"`, file)
	}
	return found, nil
}
