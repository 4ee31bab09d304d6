package main

import (
	"strings"
	"testing"
)

func TestStreams(t *testing.T) {
	const (
		wire    = "0011000000000000101010010"
		release = `{"pdu": "D-RELEASE", "call_identifier": 5, "disconnect_cause": 9}`
	)
	huge := strings.Repeat("1", 2*longestInput)
	for _, c := range []struct {
		command, input string
		converted      int
		complaint      string
	}{
		{"decode", wire + "\n" + huge + "\n" + wire, 2, "line 2: it is longer than the limit of 1 MiB for one PDU"},
		{"decode", wire + "\r" + wire + "\r\n\r\n0\n", 2, "line 4: "},
		{"decode", "# nothing\n", 0, "holds no PDU"},
		{"encode", release + release + "\r\n" + release, 3, ""},
		{"encode", release + `{"pdu": "` + huge + `"}` + release, 2, "PDU 2: it is longer than the limit"},
		{"encode", `{"pdu": "D-REL` + "\n" + release, 1, "PDU 1 is not JSON"},
		{"encode", "a title\n" + release, 1, "PDU 1 is not JSON"},
		{"encode", `{"pdu": "D-FACILITY", "facility": [` + "\n" + `{"pdu": "INFORM", "name": "a\"}\\"}]}`, 1, "sent as zero"},
		{"encode", `{"pdu": "D-FACILITY", "facility": [{"pdu": "INFORM", "name": "Andr` + "\xe9" + `"}]}`, 0, "PDU 1 is not UTF-8"},
		{"encode", `{"pdu": "D-RELEASE", "disconnect_cause": 9}`, 1, "sent as zero: call_identifier\n"},
		{"encode", `{"pdu": "D-RELEASE", "call_identifier": 5, "disconnect_cause": 9, "facility": [{"pdu": "INFORM"}]}`, 1, "sent as zero: facility[0]."},
	} {
		var stdout, stderr strings.Builder
		(&converter{stdin: strings.NewReader(c.input), stdout: &stdout, stderr: &stderr}).run([]string{c.command, "dl"})
		if got := strings.Count(stdout.String(), "\n"); got != c.converted || !strings.Contains(stderr.String(), c.complaint) || c.complaint == "" && stderr.Len() > 0 {
			t.Errorf("%s %.90q: %d converted, and %q", c.command, c.input, got, &stderr)
		}
	}
}
