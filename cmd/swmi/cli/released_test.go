package cli

import (
	"strings"
	"testing"
)

// Flags are read in order, so -h ends well only if all before it were taken.
func TestTheFlagsOfReleaseF5377a0AreTaken(t *testing.T) {
	for _, line := range []string{
		"demo -log=warn",
		"serve -name=a -config=a -db=a -radios=127.0.0.1:0 -nats-listen=127.0.0.1:0 -nats=a -watch-stdin -log=warn",
	} {
		if status, _, stderr := command(t, strings.Fields(line+" -h")...); status != 0 {
			t.Errorf("swmi %s: status %d: %s", line, status, stderr)
		}
	}
}
