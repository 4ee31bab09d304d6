package evidence

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"sync"

	"golang.org/x/tools/cover"

	"example.com/sdlgen/cmd/sdlgen/internal/gomod"
	"example.com/sdlgen/cmd/sdlgen/internal/trace/review"
	"example.com/sdlgen/internal/gofiles"
	"example.com/sdlgen/internal/outcome"
)

// coverage runs tests one at a time, to learn which Go each of them reaches.
type coverage struct {
	scratch  string
	folders  []string // whose code is measured
	skipped  []string // scenarios
	progress func(string)
	binaries map[string]*testBinary // by folder

	mutex  sync.Mutex
	blocks map[string]map[blockPlace]review.Block // by file
}

// testBinary is the tests of one package, built to record coverage.
type testBinary struct {
	file, dir string
	folders   map[string]string // by import path
}

// job is a test, or the subtest of a scenario, to measure.
type job struct {
	dir, pattern string
	run          *review.Run
}

func (c *coverage) measure(ctx context.Context, what string, jobs []job) error {
	for _, j := range jobs {
		if c.binaries[j.dir] == nil {
			c.progress("building the tests of " + j.dir)
			binary, err := c.build(ctx, j.dir)
			if err != nil {
				return err
			}
			c.binaries[j.dir] = binary
		}
	}
	var wait sync.WaitGroup
	slots := make(chan struct{}, runtime.GOMAXPROCS(0))
	failures := make([]error, len(jobs))
	for i, j := range jobs {
		slots <- struct{}{}
		c.progress(fmt.Sprintf("%s: %d of %d", what, i+1, len(jobs)))
		wait.Go(func() {
			failures[i] = c.run(ctx, j, filepath.Join(c.scratch, fmt.Sprint(what, i, ".cover")))
			<-slots
		})
	}
	wait.Wait()
	if ctx.Err() != nil {
		return ctx.Err()
	}
	return errors.Join(failures...)
}

func (c *coverage) build(ctx context.Context, dir string) (*testBinary, error) {
	binary := &testBinary{file: filepath.Join(c.scratch, fmt.Sprint(len(c.binaries), ".test.exe")), dir: dir, folders: map[string]string{}}
	module, err := gomod.Find(dir)
	if err != nil {
		return nil, err
	}
	var measured []string
	for _, folder := range c.folders {
		if inner, err := gomod.Find(folder); err == nil && inner.Root == module.Root {
			relative, _ := filepath.Rel(module.Root, gofiles.Place(folder))
			importPath := path.Join(module.Path, filepath.ToSlash(relative))
			binary.folders[importPath], measured = folder, append(measured, importPath)
		}
	}
	setup, err := module.Setup(ctx)
	if err != nil {
		return nil, err
	}
	tested, _ := filepath.Rel(module.Root, gofiles.Place(dir))
	if _, err := setup.Run(ctx, "test", "-c", "-vet=off", "-buildvcs=false", "-cover", "-coverpkg="+strings.Join(measured, ","),
		"-o", binary.file, path.Join(module.Path, filepath.ToSlash(tested))); err != nil {
		return nil, fmt.Errorf("building the tests of %s:\n%w", dir, err)
	}
	return binary, nil
}

func (c *coverage) run(ctx context.Context, j job, profile string) error {
	b := c.binaries[j.dir]
	command := exec.CommandContext(ctx, b.file, "-test.run="+j.pattern, "-test.coverprofile="+profile, "-test.timeout=10m")
	if len(c.skipped) > 0 && !j.run.GoTest {
		var patterns []string
		for _, name := range c.skipped {
			patterns = append(patterns, testPattern(".*", name))
		}
		command.Args = append(command.Args, "-test.skip="+strings.Join(patterns, "|"))
	}
	command.Dir = b.dir
	// It counts in TMPDIR, which as the user has it may be relative, or no folder.
	command.Env = append(command.Environ(), "TMPDIR="+filepath.Dir(profile))
	if !j.run.GoTest && j.run.Pos.File != "" {
		command.Env = append(command.Env, outcome.OnlyFile+"="+gofiles.Place(j.run.Pos.File))
	}
	output, err := command.CombinedOutput()
	if exit := new(exec.ExitError); errors.As(err, &exit) {
		if j.run.GoTest {
			j.run.Failure = cmp.Or(testFailure(string(output)), err.Error())
		}
		return nil
	} else if err != nil {
		return fmt.Errorf("running the tests of %s: %w", b.dir, err)
	}
	// A test of another target or tag is not in the program, and has not passed.
	if strings.Contains(string(output), "testing: warning: no tests to run") {
		return nil
	}
	profiles, err := cover.ParseProfiles(profile)
	if err != nil {
		return fmt.Errorf("%s in %s left no coverage: %w", j.run.Name, b.dir, err)
	}
	j.run.Passed, j.run.Covered = true, b.covered(profiles)
	c.tally(b, profiles, !j.run.GoTest)
	return os.Remove(profile)
}

var testChatter = regexp.MustCompile(`(?m)^\s*(?:--- FAIL.*|FAIL|coverage: .*)\n`)

func testFailure(output string) string {
	return strings.TrimSpace(testChatter.ReplaceAllString(output, ""))
}

// covered gives the blocks that ran, by file.
func (b *testBinary) covered(profiles []*cover.Profile) map[string][]review.Span {
	spans := map[string][]review.Span{}
	for _, profile := range profiles {
		file := b.path(profile)
		for _, block := range profile.Blocks {
			if block.Count > 0 {
				spans[file] = append(spans[file], review.Span{File: file, First: block.StartLine, Last: block.EndLine})
			}
		}
	}
	return spans
}

// path names a profile's file as the review does.
func (b *testBinary) path(profile *cover.Profile) string {
	return filepath.Join(b.folders[path.Dir(profile.FileName)], path.Base(profile.FileName))
}

// testPattern gives the value of -test.run for one test and, if it is named, one subtest of it.
func testPattern(test, subtest string) string {
	pattern := "^(" + test + ")$"
	if subtest == "" {
		return pattern
	}
	// The testing package rewrites spaces in a pattern as it does in a name, and splits both at a slash.
	for part := range strings.SplitSeq(subtest, "/") {
		pattern += "/^" + regexp.QuoteMeta(part) + "$"
	}
	return pattern
}
