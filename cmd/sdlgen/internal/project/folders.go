package project

import (
	"os"
	"path/filepath"

	"example.com/sdlgen/internal/gofiles"
)

// Folders gives the folders that paths name, with or without models. A file stands for its folder.
func Folders(paths ...string) ([]string, error) {
	var all []string
	var add func(dir string, recursive bool) error
	add = func(dir string, recursive bool) error {
		f, err := readFolder(dir)
		all = append(all, dir)
		for _, sub := range f.folders {
			if err == nil && recursive && inPattern(sub) {
				err = add(sub, true)
			}
		}
		return err
	}
	for _, path := range paths {
		dir, last := filepath.Split(path)
		if info, err := os.Stat(onDisk(path)); last != "..." && err == nil && info.IsDir() {
			dir = path
		}
		if err := add(onDisk(filepath.Clean(dir)), last == "..."); err != nil {
			return nil, err
		}
	}
	return unique(all), nil
}

// Same reports whether two paths lead to one file or folder.
func Same(a, b string) bool { return gofiles.RealPath(a) == gofiles.RealPath(b) }
