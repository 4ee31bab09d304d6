//go:build release

// These tests compile everything twice more, so they are a command of their own:
//
//	go test -tags release -run Release .

package server_test

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/mod/module"
	"golang.org/x/mod/zip"
)

const root = "example.com/sdlgen"

// shell runs commands in a folder.
type shell struct {
	*testing.T
	dir string
	env []string
}

func (s shell) check(errs ...error) {
	s.Helper()
	if err := errors.Join(errs...); err != nil {
		s.Fatal(err)
	}
}

func (s shell) run(program string, args ...string) string {
	s.Helper()
	var stderr bytes.Buffer
	cmd := exec.Command(program, args...)
	cmd.Dir, cmd.Env, cmd.Stderr = s.dir, append(append(os.Environ(), "GOWORK=", "GOFLAGS=-trimpath -modcacherw"), s.env...), &stderr
	out, err := cmd.Output()
	if err != nil {
		s.Fatalf("%v: %v\n%s", cmd, err, &stderr)
	}
	return strings.TrimSpace(string(out))
}

// clone gives one of what is committed, made through a URL.
func clone(t *testing.T) shell {
	s := shell{T: t, dir: t.TempDir()}
	origin, err := filepath.Abs("../..")
	s.check(err)
	s.run("git", "clone", "-q", "file://"+filepath.ToSlash(origin), ".")
	return s
}

// userModule has the model kinds, and requires nothing yet.
func userModule(t *testing.T, env ...string) shell {
	s := shell{t, t.TempDir(), env}
	s.check(os.CopyFS(s.dir, os.DirFS("testdata/kinds")), os.Remove(filepath.Join(s.dir, "go.mod")))
	s.run("go", "mod", "init", "example.org/kinds")
	return s
}

// serves builds a server with a command, which must leave the module's requirements as they are.
func (s shell) serves(command ...string) {
	s.Helper()
	requirements := func() (text string) {
		for _, name := range []string{"go.mod", "go.sum", "go.work", "go.work.sum"} {
			content, _ := os.ReadFile(filepath.Join(s.dir, name))
			text += string(content)
		}
		return text
	}
	before, out := requirements(), s.TempDir()
	s.run(command[0], append(command[1:], "server", "-o", out, ".")...)
	if after := requirements(); after != before || strings.Contains(after, "connectrpc") {
		s.Errorf("the requirements were\n%s\nand are\n%s", before, after)
	}
	c := start(s.T, func() (string, error) { return filepath.Join(out, "kinds-server"), nil })
	c = c.open(`"setup":"WithPrices","config":"each: 2"`, "Shop")
	c.want(c.send(`"order":{}`), "events.0.output.signal.receipt.price", "2")
}

func TestReleaseInstallsFromAGitURL(t *testing.T) {
	source, bin := clone(t), t.TempDir()
	source.env = []string{"GOBIN=" + bin}
	source.run("go", "install", "./cmd/sdlgen")
	user := userModule(t)
	user.run("go", "mod", "edit", "-require", root+"@v0.0.0", "-replace", root+"="+source.dir)
	user.serves(filepath.Join(bin, "sdlgen"))
	user.run("go", "work", "init", ".")
	user.serves(filepath.Join(bin, "sdlgen"))
	user.run("go", "mod", "edit", "-droprequire", root, "-dropreplace", root)
	user.run("go", "work", "use", source.dir)
	user.serves(filepath.Join(bin, "sdlgen"))
}

func TestReleaseInstallsFromAModuleProxy(t *testing.T) {
	const version = "v0.1.0"
	source, proxy, bin := clone(t), t.TempDir(), t.TempDir()
	for _, folder := range []string{"", "/runtime/server"} {
		shell{T: t, dir: source.dir + folder}.run("go", "mod", "download")
		dir := filepath.Join(proxy, root+folder, "@v")
		var archive bytes.Buffer
		mod, err := os.ReadFile(source.dir + folder + "/go.mod")
		source.check(err, os.MkdirAll(dir, 0o777), zip.CreateFromDir(&archive, module.Version{Path: root + folder, Version: version}, source.dir+folder))
		for name, content := range map[string][]byte{
			"list": []byte(version), version + ".info": fmt.Appendf(nil, `{"Version":%q}`, version), version + ".mod": mod, version + ".zip": archive.Bytes(),
		} {
			source.check(os.WriteFile(filepath.Join(dir, name), content, 0o666))
		}
	}
	// All else is served from this machine's cache of modules. The new cache keeps the made-up version out of that.
	cache := filepath.Join(source.run("go", "env", "GOMODCACHE"), "cache", "download")
	user := userModule(t, "GOBIN="+bin, "GOSUMDB=off", "GOMODCACHE="+t.TempDir(), "GOPROXY=file://"+proxy+",file://"+cache)
	user.run("go", "install", root+"/cmd/sdlgen@"+version)
	user.serves(filepath.Join(bin, "sdlgen"))
	user.run("go", "get", "-tool", root+"/cmd/sdlgen@"+version)
	user.run("go", "mod", "tidy")
	user.run("go", "mod", "vendor")
	user.serves("go", "tool", "sdlgen")
}
