package main

import (
	"bytes"
	"net"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"testing"
)

// TestMain lets the test binary stand in for the command when startChild runs it.
func TestMain(m *testing.M) {
	if len(os.Args) > 1 && os.Args[1] == "serve" {
		main()
	}
	os.Setenv("GORACE", "atexit_sleep_ms=0 "+os.Getenv("GORACE"))
	os.Exit(m.Run())
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// transcript takes the output of several processes.
type transcript struct {
	mutex sync.Mutex
	text  bytes.Buffer
}

func (s *transcript) Write(data []byte) (int, error) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return s.text.Write(data)
}

func (s *transcript) String() string {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return s.text.String()
}

func command(t *testing.T, args ...string) (status int, stdout, stderr string) {
	var out, errs transcript
	status = run(t.Context(), args, &out, &errs)
	return status, out.String(), errs.String()
}

func TestTheDemoPrintsWhatTheReadmeShows(t *testing.T) {
	folder := t.TempDir()
	t.Setenv("TMPDIR", folder)
	status, stdout, stderr := command(t, "demo")
	if status != 0 || stderr != "" {
		t.Fatalf("status %d\n%s\n%s", status, stdout, stderr)
	}
	readme, err := os.ReadFile("README.md")
	check(t, err)
	processes, told, _ := strings.Cut(stdout, "\n\n")
	if !regexp.MustCompile(`^north is process \d+.*\nsouth is process \d+.*$`).MatchString(processes) ||
		!strings.Contains(string(readme), "```text\n"+told+"```") {
		t.Errorf("README.md does not show this:\n%s", stdout)
	}
	if left, err := os.ReadDir(folder); err != nil || len(left) > 0 {
		t.Errorf("the demo has left %v (%v)", left, err)
	}
}

func TestHelp(t *testing.T) {
	for args, want := range map[string]string{
		"help":       "swmi serve -name NAME",
		"--help":     "Exit status",
		"help serve": "-nats-listen address",
		"serve -h":   "-db file",
		"help demo":  "-log level",
	} {
		if status, stdout, stderr := command(t, strings.Fields(args)...); status != 0 || stderr != "" || !strings.Contains(stdout, want) {
			t.Errorf("swmi %s: status %d, and no %q in\n%s%s", args, status, want, stdout, stderr)
		}
	}
}

func TestOnlyLoopbackIsListenedOn(t *testing.T) {
	for address, good := range map[string]bool{
		"127.0.0.1:0": true, "[::1]:7001": true,
		"0.0.0.0:7001": false, "[::]:7001": false, ":7001": false, "192.0.2.1:7001": false, "127.0.0.1": false,
	} {
		if _, err := parseLoopback(address); good != (err == nil) {
			t.Errorf("%s: %v", address, err)
		}
	}
}

func TestABadStartSaysWhyAndLeavesNoFile(t *testing.T) {
	t.Chdir(t.TempDir())
	udp, err := net.ListenPacket("udp", "127.0.0.1:0")
	check(t, err)
	defer udp.Close()
	tcp, err := net.Listen("tcp", "127.0.0.1:0")
	check(t, err)
	defer tcp.Close()
	go func() {
		for c, err := tcp.Accept(); err == nil; c, err = tcp.Accept() {
			c.Close()
		}
	}()
	takenUDP, takenTCP := udp.LocalAddr().String(), tcp.Addr().String()

	for _, c := range []struct {
		args   string
		status int
		want   string
	}{
		{"", 2, "Usage:"},
		{"start", 2, `there is no command "start"`},
		{"serve", 2, "serve needs -name"},
		{"serve north", 2, `serve takes only flags, and not "north"`},
		{"serve -name north -log loud", 2, `invalid value "loud" for flag -log`},
		{"serve -name north -radios 7001", 2, "write an IP address and a port"},
		{"serve -name north -nats-listen 127.0.0.1:0 -nats nats://" + takenTCP, 2, "but not both"},
		{"serve -name west", 1, `the configuration has no SwMI "west"; it has north, south`},
		{"serve -name north -config none.json", 1, "reading the configuration: open none.json"},
		{"serve -name north -radios " + takenUDP, 1, "listening for radios: listen udp " + takenUDP},
		{"serve -name north -nats-listen " + takenTCP, 1, "starting the NATS server: Error listening on port: " + takenTCP},
		{"serve -name north -nats nats://user:secret@" + takenTCP, 1, "connecting to NATS at " + takenTCP},
		{"serve -name north -nats nats://user:secret@127.0.0.1:port", 1, "-nats is not a valid URL"},
		{"serve -name north -db " + filepath.Join("none", "north.db"), 1, "database " + filepath.Join("none", "north.db")},
	} {
		status, stdout, stderr := command(t, strings.Fields(c.args)...)
		if status != c.status || stdout != "" || !strings.Contains(stderr, c.want) || strings.Contains(stderr, "secret") {
			t.Errorf("swmi %s: status %d and %q, want %d and %q", c.args, status, stdout+stderr, c.status, c.want)
		}
		if left, err := os.ReadDir("."); err != nil || len(left) > 0 {
			t.Fatalf("swmi %s has left %v (%v)", c.args, left, err)
		}
	}
}

func TestABadConfigurationIsExplained(t *testing.T) {
	const north = `{"swmis": [{"name": "north", "mni": "262-1"}],` + "\n"
	for text, want := range map[string]string{
		``:                                    `net.json: the file ends before the configuration does`,
		north:                                 `net.json: the file ends before the configuration does`,
		`[]`:                                  `net.json:1: the configuration cannot be this array`,
		`{}`:                                  `net.json: "swmis" lists no SwMI`,
		north + `}`:                           `net.json:2: invalid character '}'`,
		north + `"radios": []} {}`:            `net.json:2: text after the configuration`,
		north + `"radio": []}`:                `net.json: unknown field "radio"`,
		north + `"radios": [{"ssi": "1"}]}`:   `net.json:2: radios.ssi cannot be this string`,
		north + `"radios": [{"name": "al"}]}`: `net.json: radio "al": ssi is 0`,
		north + `"radios": [{"name": "al", "ssi": 1, "home": "west"}]}`:         `net.json: radio "al": there is no SwMI "west"`,
		north + `"groups": [{"name": "fire", "ssi": 1, "members": ["al"]}]}`:    `net.json: group "fire": there is no radio "al"`,
		`{"swmis": [{"name": "north"}]}`:                                        `net.json: SwMI "north": it needs an "mni"`,
		`{"swmis": [{"name": "north", "mni": "262"}]}`:                          `net.json: SwMI "north": "262" is not`,
		`{"swmis": [{"name": "north", "mni": "262-1", "warning_seconds": 11}]}`: `net.json: SwMI "north": warning is 11s`,
		`{"swmis": [{"name": "a", "mni": "1-1"}, {"name": "b", "mni": "1-1"}]}`: `net.json: SwMI "b": "a" has the MNI 1-1 too`,
	} {
		if _, err := parseConfig("net.json", []byte(text)); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%s\n got %v\nwant %s", text, err, want)
		}
	}
}
