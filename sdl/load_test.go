package sdl

import (
	"fmt"
	"strings"
	"testing"
)

func TestCallerModel(t *testing.T) {
	pkg, findings := Load("testdata/caller")
	if len(findings) > 0 {
		t.Fatal(findings)
	}
	if pkg.Name != "caller" || !strings.HasSuffix(pkg.Path, "/sdl/testdata/caller") {
		t.Errorf("package %s at %s", pkg.Name, pkg.Path)
	}
	var got strings.Builder
	for i, s := range pkg.Files[0].Processes[0].Symbols {
		if s.Index != i {
			t.Errorf("symbol %d has index %d", i, s.Index)
		}
		fmt.Fprintf(&got, "%s %s [%s, %s]\n", s.Kind, s.Text, s.Refs[0].Text, s.Origin)
	}
	const want = `start  [DOC figure 3, figure]
nextstate Idle [DOC figure 3, figure]
input Dial [DOC figure 3, figure]
decision Line free? [DOC figure 3, figure]
answer false [DOC figure 3, figure]
output Failed(cause: Cause.busy) [DOC figure 3, figure]
nextstate - [DOC figure 3, figure]
answer true [DOC figure 3, figure]
assign tries = 0 [DOC figure 3, figure]
join Attempt [DOC figure 3, figure]
input Answer [DOC figure 3, figure]
reset T1 [DOC figure 3, figure]
nextstate Idle [DOC figure 3, figure]
input T1 [DOC 5.2.4, text]
decision Tries left? [DOC 5.2.4, text]
answer true [DOC 5.2.4, text]
join Attempt [DOC 5.2.4, text]
answer false [DOC 5.2.4, text]
output Failed(cause: Cause.silence) [DOC 5.2.4, text]
nextstate Idle [DOC 5.2.4, text]
connector Attempt [DOC figure 3, figure]
assign tries = tries + 1 [DOC figure 3, figure]
output Setup(number: call.number) [DOC figure 3, figure]
set T1 [DOC figure 3, figure]
nextstate Waiting [DOC figure 3, figure]
`
	if got.String() != want {
		t.Errorf("got\n%s", &got)
	}
}
