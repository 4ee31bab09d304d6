package gofiles

import (
	"os"
	"path/filepath"
)

// RealPath gives the absolute path without symbolic links, which is the same for all
// ways to write one. The last parts of it need not exist.
func RealPath(path string) string {
	if abs, err := filepath.Abs(path); err == nil {
		path = abs
	}
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		return resolved
	}
	if parent := filepath.Dir(path); parent != path {
		return filepath.Join(RealPath(parent), filepath.Base(path))
	}
	return path
}

// Place gives the path by which a folder is in a module. That is its RealPath,
// unless only a link from within a module puts it in one.
func Place(dir string) string {
	real := RealPath(dir)
	written, err := filepath.Abs(dir)
	if err != nil || written == real || ModuleRoot(real) != "" {
		return real
	}
	root := ModuleRoot(written)
	if below, err := filepath.Rel(root, written); root != "" && err == nil {
		return filepath.Join(RealPath(root), below)
	}
	return real
}

// ModuleRoot gives the nearest folder with a go.mod at or above an absolute path, or "".
func ModuleRoot(dir string) string {
	for {
		if info, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil && !info.IsDir() {
			return dir
		}
		if dir == filepath.Dir(dir) {
			return ""
		}
		dir = filepath.Dir(dir)
	}
}
