// Package gen turns a checked model into Go, for tools that do not run the sdlgen
// command. The same model gives the same bytes, and nothing is written.
package gen

import (
	"example.com/sdlgen/gen/internal/golang"
	"example.com/sdlgen/sdl"
)

// Go gives the Go files of a package, by their names in its folder: X.sdl.go
// for each X.sdl.yaml, and package.sdl.go, which lists what they declare.
func Go(pkg *sdl.Package) (map[string][]byte, error) {
	files, err := golang.Files(pkg, nil)
	if err != nil {
		return nil, err
	}
	return files, avoidHidden(files, pkg.Hidden)
}
