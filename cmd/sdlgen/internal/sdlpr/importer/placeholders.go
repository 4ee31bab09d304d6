package importer

import (
	"fmt"
	"go/token"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"example.com/sdlgen/cmd/sdlgen/internal/gomod"
)

// placeholders declares the native types of exported packages and the methods that their PDU tables call,
// whose Go is not in SDL/PR, unless the folder has Go of its own.
func (im *importer) placeholders() map[string]string {
	files := map[string]string{}
	for _, out := range im.outputs {
		entries, _ := os.ReadDir(filepath.Join(im.Dir, out.folder))
		hasGo := im.Dir != "" && slices.ContainsFunc(entries, func(e os.DirEntry) bool {
			return strings.HasSuffix(e.Name(), ".go") && !strings.HasSuffix(e.Name(), ".sdl.go")
		})
		var imports, code string
		for _, t := range out.natives {
			if goName := t.remarks.Marked("go"); token.IsIdentifier(goName) {
				imports, code = fmt.Sprintf("\nimport %q\n", gomod.SelfPath+"/runtime/bits"), code+fmt.Sprintf(placeholderType, goName)
			}
		}
		methods := ""
		for _, mark := range out.marks {
			if receiver, name, _ := strings.Cut(mark.Value, "."); mark.Key == "method" && token.IsIdentifier(receiver) && token.IsIdentifier(name) {
				methods += fmt.Sprintf("\nfunc (*%s) %s() (int, error) { return 0, errors.ErrUnsupported }\n", receiver, name)
			}
		}
		if methods != "" {
			imports = "\nimport \"errors\"\n" + imports
		}
		if imports != "" && !out.inPlace && !hasGo && token.IsIdentifier(out.name) {
			name := path.Join(out.folder, "placeholders.go")
			files[name] = "package " + out.name + "\n" + imports + code + methods
			im.warn(out.pos, "SDL/PR does not hold the Go that the package's types and tables need, so %s stands in for it; put the package's own Go in its place", name)
		}
	}
	return files
}

const placeholderType = `
// %s stands in for the type of the package that was exported. Replace it with that.
type %[1]s struct{}

// DecodeBits fails, as the layout is not known.
func (*%[1]s) DecodeBits(r *bits.Reader) { r.Failf("%[1]s", "there is no decoder") }

// EncodeBits fails, as the layout is not known.
func (%[1]s) EncodeBits(w *bits.Writer) { w.Failf("%[1]s", "there is no encoder") }
`
