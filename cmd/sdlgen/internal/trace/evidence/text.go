package evidence

import (
	"bytes"
	"fmt"
	"os"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"example.com/sdlgen/cmd/sdlgen/internal/trace/outline"
)

// ReadText reads the user's copy of a standard. One without clauses is refused, as it would pass any list.
func ReadText(file string) (*outline.Outline, error) {
	data, err := os.ReadFile(file)
	if err != nil {
		return nil, err
	}
	if bytes.HasPrefix(data, []byte("%PDF-")) {
		return nil, fmt.Errorf("%s is a PDF; give its text, such as pdftotext -layout makes", file)
	}
	text, _, err := transform.Bytes(unicode.BOMOverride(unicode.UTF8.NewDecoder()), data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", file, err)
	}
	found := outline.Read(string(text))
	if clauses, _ := found.Clauses(); clauses == 0 {
		return nil, fmt.Errorf(`%s: found no numbered headings such as "5.2 Title"`, file)
	}
	return found, nil
}
