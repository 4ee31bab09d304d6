package gomod

import (
	"cmp"
	"path/filepath"
	"reflect"
	"runtime"
	"runtime/debug"
	"strings"
)

// SelfPath is the path of sdlgen's own module.
var SelfPath = strings.TrimSuffix(reflect.TypeFor[Module]().PkgPath(), "/cmd/sdlgen/internal/gomod")

var (
	toolPath = SelfPath + "/cmd/sdlgen"
	addTool  = "go mod edit -tool " + toolPath
)

// Origin is where the running sdlgen was built from.
type Origin struct {
	Version   string // as the go command recorded it; "(devel)" if it knew none
	Revision  string // the commit, if it was built in a clone
	Published bool   // Version came from a module proxy
	Dir       string // the clone, if it is still there
}

// Self gives the origin of the running sdlgen.
func Self() Origin {
	origin := Origin{Version: "(devel)"}
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, module := range append(info.Deps, &info.Main) {
			if module.Path == SelfPath && module.Replace == nil && module.Version != "" {
				origin.Version, origin.Published = module.Version, module.Sum != ""
			}
		}
		for _, setting := range info.Settings {
			if setting.Key == "vcs.revision" && info.Main.Path == SelfPath {
				origin.Revision = setting.Value
			}
		}
	}
	if _, file, _, ok := runtime.Caller(0); ok && !origin.Published && filepath.IsAbs(file) {
		if m, err := Find(filepath.Dir(file)); err == nil && m.Path == SelfPath {
			origin.Dir = m.Root
		}
	}
	return origin
}

// Commands are what to type in a module so that it requires this sdlgen, as a library and as a tool.
func (o Origin) Commands() []string {
	if o.Published {
		return []string{"go get -tool " + toolPath + "@" + o.Version, "go mod tidy"}
	}
	replace := SelfPath + "=" + cmp.Or(o.Dir, "PATH/TO/YOUR/CLONE")
	if strings.ContainsAny(replace, " '&()") {
		replace = `"` + replace + `"`
	}
	return []string{"go mod edit -replace " + replace, addTool, "go mod tidy"}
}

// Commands are what to type in the module so that it requires sdlgen, as a library and as a tool.
func (m *Module) Commands() []string {
	commands := []string{addTool, "go mod tidy"}
	if !m.Knows(SelfPath) {
		commands = Self().Commands()
	}
	if vendors(m.Root, vendorList) {
		commands = append(commands, "go mod vendor")
	}
	return commands
}
