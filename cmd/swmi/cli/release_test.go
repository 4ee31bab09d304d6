//go:build release

// These tests need the clone's history and build three more programs, so they are a command of their own:
//
//	go test -tags release -run Release ./cli

package cli

import (
	"archive/zip"
	"bytes"
	"fmt"
	"net/netip"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"example.com/sdlgen/cmd/swmi/internal/radios"
	"example.com/sdlgen/fe/cmce"
)

const root = "../../.."

func execute(t *testing.T, dir string, env []string, program string, args ...string) string {
	t.Helper()
	c := exec.Command(program, args...)
	var stderr bytes.Buffer
	c.Dir, c.Env, c.Stderr = dir, append(append(os.Environ(), "GOWORK="), env...), &stderr
	out, err := c.Output()
	if err != nil {
		t.Fatalf("%s %s: %v\n%s", program, strings.Join(args, " "), err, &stderr)
	}
	return string(out)
}

// clone gives a clone of what is committed, made through a URL.
func clone(t *testing.T) string {
	path, err := filepath.Abs(root)
	check(t, err)
	folder := t.TempDir()
	execute(t, folder, nil, "git", "clone", "-q", "file://"+filepath.ToSlash(path), ".")
	return folder
}

func runsTheDemo(t *testing.T, bin string) {
	t.Helper()
	if out := execute(t, t.TempDir(), nil, filepath.Join(bin, "swmi"), "demo"); !strings.Contains(out, "alice hangs up") {
		t.Errorf("the demo printed\n%s", out)
	}
}

func TestReleaseInstallsFromAGitURL(t *testing.T) {
	folder := clone(t)
	for _, module := range []string{"cmd/swmi", "examples/swmi"} {
		bin := t.TempDir()
		execute(t, folder, []string{"GOBIN=" + bin}, "go", "-C", module, "install")
		runsTheDemo(t, bin)
	}
}

func TestReleaseInstallsFromAModuleProxy(t *testing.T) {
	folder, proxy, bin := clone(t), t.TempDir(), t.TempDir()
	text, err := os.ReadFile(filepath.Join(folder, "cmd/swmi/go.mod"))
	check(t, err)
	version := regexp.MustCompile(`example.com/sdlgen (v\S+)`).FindStringSubmatch(string(text))[1]
	publish(t, proxy, folder, "example.com/sdlgen", version)
	publish(t, proxy, filepath.Join(folder, "cmd/swmi"), "example.com/sdlgen/cmd/swmi", version)
	// All else is served from this machine's cache of modules. The new cache keeps the made-up version out of that.
	cache := filepath.Join(strings.TrimSpace(execute(t, ".", nil, "go", "env", "GOMODCACHE")), "cache", "download")
	execute(t, t.TempDir(), []string{
		"GOBIN=" + bin, "GOSUMDB=off", "GOMODCACHE=" + t.TempDir(), "GOFLAGS=-trimpath -modcacherw",
		"GOPROXY=file://" + filepath.ToSlash(proxy) + ",file://" + filepath.ToSlash(cache),
	}, "go", "install", "example.com/sdlgen/cmd/swmi@"+version)
	runsTheDemo(t, bin)
}

// publish puts the module in a folder, without those nested in it, where a proxy serves it from.
func publish(t *testing.T, proxy, folder, module, version string) {
	var archive bytes.Buffer
	writer := zip.NewWriter(&archive)
	check(t, filepath.WalkDir(folder, func(path string, entry os.DirEntry, err error) error {
		if err != nil || path == folder {
			return err
		}
		if entry.IsDir() {
			if _, absent := os.Stat(filepath.Join(path, "go.mod")); absent == nil || entry.Name() == ".git" {
				return filepath.SkipDir
			}
			return nil
		}
		file, err := writer.Create(module + "@" + version + filepath.ToSlash(path[len(folder):]))
		check(t, err)
		data, err := os.ReadFile(path)
		file.Write(data)
		return err
	}))
	check(t, writer.Close())
	mod, err := os.ReadFile(filepath.Join(folder, "go.mod"))
	check(t, err)
	dir := filepath.Join(proxy, module, "@v")
	check(t, os.MkdirAll(dir, 0o700))
	for name, data := range map[string][]byte{
		"list": []byte(version), version + ".info": fmt.Appendf(nil, `{"Version":%q}`, version), version + ".mod": mod, version + ".zip": archive.Bytes(),
	} {
		check(t, os.WriteFile(filepath.Join(dir, name), data, 0o600))
	}
}

func TestReleaseF5377a0(t *testing.T) {
	folder, bin := clone(t), t.TempDir()
	execute(t, folder, nil, "git", "checkout", "-q", "f5377a0")
	execute(t, folder, []string{"GOBIN=" + bin}, "go", "-C", "examples/swmi", "install")
	startOld := func(r *rig, name string, flags ...string) *radios.Child {
		defer func(current string) { r.program = current }(r.program)
		r.program = filepath.Join(bin, "swmi")
		return r.start(name, flags...)
	}
	for _, old := range []string{"north", "south"} {
		t.Run("as the peer "+old, func(t *testing.T) {
			r := newRig(t, builtIn(t))
			start := map[string]func(*rig, string, ...string) *radios.Child{"north": (*rig).start, "south": (*rig).start}
			start[old] = startOld
			north := start["north"](r, "north")
			south := start["south"](r, "south", "-nats", north.NATS)
			users := r.radios(map[string]netip.AddrPort{"north": north.Radios, "south": south.Radios})
			check(t, story{users, new(transcript)}.tell())
			users.Stop()
			users = r.radios(map[string]netip.AddrPort{"north": north.Radios, "south": south.Radios})
			r.connect(users, "bob", "alice")
			r.talkAndHangUp(users, "bob", "alice")
			users.Request("dave", &cmce.TnccSetupReq{Called: users.Identity("fire"), Group: true, CallPriority: 15})
			for expect[*cmce.TnccSetupInd](t, users, "alice").Called != users.Identity("fire") {
			}
			expect[*cmce.TnccSetupCon](t, users, "dave")
		})
	}
	t.Run("and its database, there and back", func(t *testing.T) {
		r := newRig(t, builtIn(t))
		for i, start := range []func(*rig, string, ...string) *radios.Child{startOld, (*rig).start, startOld, (*rig).start} {
			north := start(r, "north")
			users := r.radios(map[string]netip.AddrPort{"north": north.Radios})
			if i%2 == 0 {
				r.allowAlice(users)
			}
			r.aliceIsAllowed(users)
			r.kill(north)
		}
	})
}
