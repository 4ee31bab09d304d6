package gofiles

import (
	"maps"
	"slices"
	"testing"
)

func TestWhichFilesCountAndNameThePackage(t *testing.T) {
	type folder = map[string]string
	for _, c := range []struct {
		files   folder
		name    string
		counted int
	}{
		{folder{"a_plan9.go": "package p", "b.go": "//go:build radio && !cgo\n\npackage p"}, "p", 2},
		{folder{"a.go": "//go:build ignore\n\npackage main", "b.go": "// +build tools\n\npackage tools", "_c.go": "package c", "d.sdl.go": "package d"}, "", 0},
		{folder{"a.go": "//go:build ignore || radio\n\npackage p", "b.go": "//go:build !generate\n\npackage p"}, "p", 2},
		{folder{"a.go": "//go:build script\n\npackage main", "b_arm.go": "package p"}, "p", 1},
		{folder{"a.go": "//go:build script\n\npackage other", "b.go": "package p", "b_test.go": "package p"}, "p", 2},
		{folder{"a_test.go": "package p_test"}, "p", 0},
		{folder{"a.go": "package p\n\n//go:build ignore\n"}, "p", 1},
	} {
		pkg := Read("", slices.Sorted(maps.Keys(c.files)), func(path string) ([]byte, error) { return []byte(c.files[path]), nil })
		if pkg.Name != c.name || len(pkg.Files) != c.counted {
			t.Errorf("%q: package %q of %d files", c.files, pkg.Name, len(pkg.Files))
		}
	}
}
