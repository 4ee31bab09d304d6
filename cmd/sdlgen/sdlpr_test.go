package main

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

func TestThePageOnSDLPRLeadsToRunningGo(t *testing.T) {
	page, err := os.ReadFile("../../docs/sdl-pr.md")
	if err != nil {
		t.Fatal(err)
	}
	blocks := map[string]string{}
	for _, block := range regexp.MustCompile("(?s)```(\\w+)\n(.*?)```").FindAllStringSubmatch(string(page), -1) {
		blocks[block[1]] += block[2]
	}
	script := "newmodule\n"
	for _, command := range regexp.MustCompile(`(?m)^sdlgen .*\n`).FindAllString(blocks["sh"], -1) {
		script += "exec " + command
	}
	script += fmt.Sprintf(`stdout 'The models are the same'
exec go run -mod=mod .
stdout '\A2\n\z'
-- greeting.pr --
%s-- main.go --
package main

import ("errors"; "fmt"; "log"; "example.com/sdlgen/runtime"; "example.org/mine/greeting")

func main() {
%s}
`, blocks["sdl"], blocks["go"])
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "page.txtar"), []byte(script), 0o666); err != nil {
		t.Fatal(err)
	}
	testscript.Run(t, scripts(t, dir))
}
