package embedding

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"example.com/sdlgen/runtime"
)

func read(t *testing.T, path string) string {
	text, err := os.ReadFile(filepath.Join("../../docs", path))
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// Each piece of Go in the guide comes from the test file that the guide linked to last.
func TestTheGuideShowsTestedCode(t *testing.T) {
	squeezed := func(code string) string { return strings.Join(strings.Fields(code), " ") }
	linkOrCode := regexp.MustCompile("(?s)\\]\\(([^()\\s]+_test\\.go)\\)|```go\\s(.*?)```")
	var source string
	pieces := 0
	for _, match := range linkOrCode.FindAllStringSubmatch(read(t, "embedding.md"), -1) {
		if match[1] != "" {
			source = match[1]
			continue
		}
		pieces++
		if !strings.Contains(squeezed(read(t, source)), squeezed(match[2])) {
			t.Errorf("docs/embedding.md shows code that is not in %s:\n%s", source, match[2])
		}
	}
	if pieces == 0 {
		t.Error("docs/embedding.md shows no code")
	}
}

func TestTheEventLoopExpiresTimersOnTime(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		start, inputs := time.Now(), make(chan runtime.Signal)
		var failedAfter time.Duration
		system := runtime.NewSystem(runtime.Options{Output: func(o runtime.Output) {
			if _, failed := o.Signal.(*Failed); failed {
				failedAfter = time.Since(start)
			}
		}})
		go func() {
			time.Sleep(time.Second)
			inputs <- &Dial{}
			time.Sleep(time.Minute)
			close(inputs)
		}()
		if err := loop(system, NewCaller(system, &line{}), inputs); err != nil || failedAfter != 7*time.Second {
			t.Errorf("the call failed after %v (%v), want 7s", failedAfter, err)
		}
	})
}
