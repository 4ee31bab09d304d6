package main

import (
	"strings"
	"testing"
	"testing/synctest"
	"time"
)

func TestProgressSpeaksOnlyInALongRun(t *testing.T) {
	for length, want := range map[time.Duration]string{
		2 * time.Second:  "",
		13 * time.Second: "sdlgen: running (3 s)\nsdlgen: running (12 s)\n",
	} {
		synctest.Test(t, func(t *testing.T) {
			var out strings.Builder
			p := startProgress(&out)
			p.set("running")
			time.Sleep(length)
			p.stop()
			if out.String() != want {
				t.Errorf("after %v: got %q, want %q", length, &out, want)
			}
		})
	}
}
