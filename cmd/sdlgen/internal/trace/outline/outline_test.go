package outline

import (
	"fmt"
	"strings"
	"testing"

	"example.com/sdlgen/internal/citation"
)

const plainText = `Contents
1     Scope ........ 3
2     Dialling ..... 3
2.1   Attempts	4
Annex A (informative): Examples ...... 9
Foreword
The word "shall" is a requirement.
1     Scope
Nothing much.
2     Dialling
2.1   Attempts
The caller SHALL retry as in figure 1 and figure 2, and as clause
2.3 says. It may give up, see table 99 of another book.
                4          DOC V1.0
   Table 1: Causes
3 Busy
4 Silent, which shall be logged
   Figure 1 (sheet 1 of 2): Caller
2.1a  Marshalling
2.2
Tones
A tone should sound.
Annex A (informative):
Examples
A.1 A call
History
It shall not count.
`

const markdownText = "1\tScope\t3\n2.1\tAttempts .....\t4\n\n# 1 Scope\n\n## **2 Dialling**\n\n#### 2.1 Attempts\r\n" +
	"It **shall** retry, shall it not, and may stop.\n\n**Table 1: Causes**\n\n\t\t3\tBusy\n\nFigure 1: Caller\n\n" +
	"### 2.1a Marshalling\n\n**2.2 Tones**\n\nshould\n\n## Annex A (informative): Examples\n\n### A.1 A call\n"

func TestRead(t *testing.T) {
	const want = "1 Scope 000|2 Dialling 000|2.1 Attempts 201|2.1a Marshalling 000|2.2 Tones 010|" +
		"annex A Examples 000|A.1 A call 000|table 1 Causes 000|figure 1 Caller 000"
	for name, text := range map[string]string{"plain": plainText, "markdown": markdownText} {
		var got []string
		for _, e := range Read(text).Entries {
			got = append(got, fmt.Sprintf("%s %s %d%d%d", e.Place, e.Title, e.Shall, e.Should, e.May))
		}
		if got := strings.Join(got, "|"); got != want {
			t.Errorf("%s:\n got %s\nwant %s", name, got, want)
		}
	}
}

func TestHas(t *testing.T) {
	o := Read(plainText)
	for text, want := range map[string]bool{"2.1": true, "figure 2": true, "table 99": false, "2.3": false, "3": false} {
		if place, _ := citation.ParsePlace(text); o.Has(place) != want {
			t.Errorf("Has(%s) = %v", text, !want)
		}
	}
}
