package genfiles

import (
	"errors"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

const (
	oldText = header + ". DO NOT EDIT.\n\npackage p // old\n"
	newText = header + ". DO NOT EDIT.\n\npackage p // new\n"
)

func folder(t *testing.T, files map[string]string) string {
	t.Helper()
	dir := t.TempDir()
	for name, text := range files {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

func wantFiles(t *testing.T, dir string, want map[string]string) {
	t.Helper()
	entries, err := os.ReadDir(dir)
	if err != nil {
		t.Fatal(err)
	}
	got := map[string]string{}
	for _, entry := range entries {
		text, err := os.ReadFile(filepath.Join(dir, entry.Name()))
		if err != nil {
			t.Fatal(err)
		}
		got[entry.Name()] = string(text)
	}
	if !maps.Equal(got, want) {
		t.Errorf("the folder holds\n%q, want\n%q", got, want)
	}
}

func plan(t *testing.T, dir string, names ...string) []Change {
	t.Helper()
	want := map[string][]byte{}
	for _, name := range names {
		want[name] = []byte(newText)
	}
	changes, foreign, err := Plan(dir, want)
	if err != nil || len(foreign) > 0 {
		t.Fatal(err, foreign)
	}
	return changes
}

func TestApplyWritesReplacesAndRemovesOnlyItsOwn(t *testing.T) {
	dir := folder(t, map[string]string{
		"stale.sdl.go": oldText, "orphan.sdl.go": oldText, "mine.sdl.go": "package p\n", "copy.go": oldText,
	})
	if err := Apply(plan(t, dir, "stale.sdl.go", "new.sdl.go")); err != nil {
		t.Fatal(err)
	}
	wantFiles(t, dir, map[string]string{
		"stale.sdl.go": newText, "new.sdl.go": newText, "mine.sdl.go": "package p\n", "copy.go": oldText,
	})
}

func TestAFailureAtAnyStepUndoesTheOthers(t *testing.T) {
	before := map[string]string{"a.sdl.go": oldText, "c.sdl.go": oldText, "orphan.sdl.go": oldText}
	for failAt := range 4 {
		dir := folder(t, before)
		full, renames := errors.New("disk full"), 0
		err := apply(plan(t, dir, "a.sdl.go", "b.sdl.go", "c.sdl.go"), func(from, to string) error {
			if renames++; renames > failAt {
				return full
			}
			return os.Rename(from, to)
		})
		if !errors.Is(err, full) {
			t.Errorf("failing at step %d: got %v", failAt, err)
		}
		wantFiles(t, dir, before)
	}
}

func TestAFolderThatCannotBeWrittenLeavesTheOthersAlone(t *testing.T) {
	before := map[string]string{"a.sdl.go": oldText}
	dir := folder(t, before)
	gone := Change{Path: filepath.Join(dir, "gone", "b.sdl.go"), Kind: Missing}
	err := Apply(append(plan(t, dir, "a.sdl.go"), gone))
	if err == nil || !strings.Contains(err.Error(), gone.Path) {
		t.Errorf("got %v, want an error that names %s", err, gone.Path)
	}
	wantFiles(t, dir, before)
}

func TestAWindowsCheckoutIsFresh(t *testing.T) {
	dir := folder(t, map[string]string{"a.sdl.go": "\ufeff" + strings.ReplaceAll(newText, "\n", "\r\n")})
	if changes := plan(t, dir, "a.sdl.go"); len(changes) > 0 {
		t.Errorf("got changes %v", changes)
	}
}

func TestAStaleFileNamesItsFirstWrongLine(t *testing.T) {
	changes := plan(t, folder(t, map[string]string{"a.sdl.go": oldText}), "a.sdl.go")
	if len(changes) != 1 || changes[0].Kind != Stale || changes[0].Line != 3 {
		t.Errorf("got %+v, want one file stale from line 3", changes)
	}
}

func TestPlanRefusesWhatItDidNotWrite(t *testing.T) {
	dir := folder(t, map[string]string{"text.sdl.go": "package p\n", "empty.sdl.go": "", "target": oldText})
	if err := errors.Join(
		os.Mkdir(filepath.Join(dir, "folder.sdl.go"), 0o755),
		os.Symlink("target", filepath.Join(dir, "link.sdl.go")),
	); err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"text.sdl.go", "empty.sdl.go", "folder.sdl.go", "link.sdl.go"} {
		if _, foreign, err := Plan(dir, map[string][]byte{name: []byte(newText)}); err != nil || len(foreign) != 1 {
			t.Errorf("%s: got %v and %v, want it called foreign", name, foreign, err)
		}
	}
}
