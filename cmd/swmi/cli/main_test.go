package cli

import (
	"bytes"
	"flag"
	"net"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"testing"
)

// TestMain lets the test binary stand in for the command when StartChild runs it.
func TestMain(m *testing.M) {
	if len(os.Args) > 1 && os.Args[1] == "serve" {
		Main()
	}
	os.Setenv("GORACE", "atexit_sleep_ms=0 "+os.Getenv("GORACE"))
	// The tests mostly wait for timers, so more of them than there are cores can run at once.
	flag.Set("test.parallel", "6")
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

func TestTheDemoPrintsWhatTheManualShows(t *testing.T) {
	folder := t.TempDir()
	t.Setenv("TMPDIR", folder)
	status, stdout, stderr := command(t, "demo")
	if status != 0 || stderr != "" {
		t.Fatalf("status %d\n%s\n%s", status, stdout, stderr)
	}
	readme, err := os.ReadFile("../../../docs/daemon.md")
	check(t, err)
	processes, told, _ := strings.Cut(stdout, "\n\n")
	if !regexp.MustCompile(`^north is process \d+.*\nsouth is process \d+.*$`).MatchString(processes) ||
		!strings.Contains(string(readme), "```text\n"+told+"```") {
		t.Errorf("docs/daemon.md does not show this:\n%s", stdout)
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
		{"serve -name north -radios 0.0.0.0:0", 2, "a datagram is not authenticated; use -gateways"},
		{"serve -name north -radios [::]:0 -tls-cert a -tls-key a -tls-ca a", 2, "a datagram is not authenticated"},
		{"serve -name north -nats-listen 0.0.0.0:0", 2, "-nats-listen: 0.0.0.0 is not a loopback address, so it needs -tls-cert"},
		{"serve -name north -http [::]:0", 2, "-http: :: is not a loopback address"},
		{"serve -name north -gateways 127.0.0.1:0", 2, "-gateways needs -tls-cert"},
		{"serve -name north -tls-cert a", 2, "go together"},
		{"serve -name north -tls-cert a -tls-key a -tls-ca a", 1, "-tls-ca: open a"},
		{"serve -name north -peer-timeout 1s", 2, "less than the 3s"},
		{"serve -name north -http " + takenTCP, 1, "listening for HTTP"},
		{"backup -db none.db -o copy", 1, "backing up none.db: no such file"},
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
