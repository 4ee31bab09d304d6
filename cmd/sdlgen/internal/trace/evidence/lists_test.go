package evidence

import (
	"os"
	"path/filepath"
	"testing"
)

func TestListInAnotherCodePageIsDoubted(t *testing.T) {
	dir := t.TempDir()
	list := "standard: DOC\nrequirements:\n  5.2: \xcf\xf0\xe8\xe2\xe5\xf2\n"
	if err := os.WriteFile(filepath.Join(dir, "doc.requirements.yaml"), []byte(list), 0o666); err != nil {
		t.Fatal(err)
	}
	r, err := readRegisters([]string{dir})
	if err != nil || len(r.doubts) != 1 || r.doubts[0].Pos.Line != 3 {
		t.Errorf("got %v, %v", r.doubts, err)
	}
}
