package server_test

import (
	"bufio"
	"bytes"
	"context"
	"encoding/binary"
	"encoding/json"
	"fmt"
	"io"
	"net"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"
)

// scratch has the programs, which all tests share.
var scratch string

func TestMain(m *testing.M) {
	var err error
	if scratch, err = os.MkdirTemp("", "server"); err != nil {
		panic(err)
	}
	defer os.RemoveAll(scratch)
	m.Run()
}

func inCheckout(program string, args ...string) error {
	cmd := exec.Command(program, args...)
	cmd.Dir = "../.."
	if out, err := cmd.CombinedOutput(); err != nil {
		return fmt.Errorf("%v: %w\n%s", cmd, err, out)
	}
	return nil
}

var (
	sdlgen = sync.OnceValues(func() (string, error) {
		program := filepath.Join(scratch, "sdlgen")
		return program, inCheckout("go", "build", "-ldflags=-s -w", "-o", program, "./cmd/sdlgen")
	})
	kindsServer   = serverOf("runtime/server/testdata/kinds")
	networkServer = serverOf("fe/network")
)

// serverOf builds once. The model kinds has a module of its own, as a user's has.
func serverOf(dir string) func() (string, error) {
	return sync.OnceValues(func() (string, error) {
		command, err := sdlgen()
		if err == nil {
			err = inCheckout(command, "server", "-o", scratch, dir)
		}
		return filepath.Join(scratch, filepath.Base(dir)+"-server"), err
	})
}

func built(t *testing.T, server func() (string, error)) string {
	t.Helper()
	if underRace {
		t.Skip("the go command builds the server, so the race detector would see none of it")
	}
	program, err := server()
	if err != nil {
		t.Fatal(err)
	}
	return program
}

// client speaks JSON to a server that the test has started.
type client struct {
	*testing.T
	process      *os.Process
	address, url string
	http         *http.Client
	token, host  string
	session      string
}

func start(t *testing.T, server func() (string, error), flags ...string) client {
	t.Helper()
	cmd := exec.Command(built(t, server), append([]string{"--listen", "127.0.0.1:0"}, flags...)...)
	var log bytes.Buffer
	cmd.Stderr = &log
	out, err := cmd.StdoutPipe()
	if err == nil {
		err = cmd.Start()
	}
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		cmd.Process.Signal(syscall.SIGTERM)
		if err := cmd.Wait(); err != nil && cmd.ProcessState.Exited() {
			t.Errorf("the server ended with %v:\n%s", err, &log)
		}
	})
	line, _ := bufio.NewReader(out).ReadString('\n')
	address, ok := strings.CutPrefix(strings.TrimSpace(line), "listening on ")
	if !ok {
		t.Fatalf("the server said %q", line)
	}
	transport := &http.Transport{DisableCompression: true}
	t.Cleanup(transport.CloseIdleConnections)
	c := client{T: t, process: cmd.Process, address: address, url: "http://" + address, http: &http.Client{Transport: transport, Timeout: time.Minute}}
	if path, ok := strings.CutPrefix(address, "unix:"); ok {
		c.url = "http://localhost"
		transport.DialContext = func(context.Context, string, string) (net.Conn, error) { return net.Dial("unix", path) }
	}
	return c
}

// document is JSON that has been read.
type document struct{ value any }

func parse(t *testing.T, text string) (d document) {
	t.Helper()
	if err := json.Unmarshal([]byte(text), &d.value); err != nil {
		t.Fatalf("%v in %s", err, text)
	}
	return d
}

// at follows keys and indexes. A * takes each item of a list that has the rest.
func (d document) at(path string) document {
	if path == "" {
		return d
	}
	step, rest, _ := strings.Cut(path, ".")
	list, _ := d.value.([]any)
	if n, err := strconv.Atoi(step); err == nil && n < len(list) {
		return document{list[n]}.at(rest)
	}
	if step != "*" {
		object, _ := d.value.(map[string]any)
		return document{object[step]}.at(rest)
	}
	found := []any{}
	for _, item := range list {
		if inner := (document{item}).at(rest).value; inner != nil {
			found = append(found, inner)
		}
	}
	return document{found}
}

func (d document) String() string {
	if text, ok := d.value.(string); ok {
		return text
	}
	text, _ := json.Marshal(d.value)
	return string(text)
}

func (c client) want(d document, path, want string) {
	c.Helper()
	if got := d.at(path).String(); got != want {
		c.Errorf("%s is %s, want %s\nin %.2000s", path, got, want, d)
	}
}

func (c client) body(fields string) string {
	if c.session != "" {
		fields = strings.TrimSuffix(`"session":"`+c.session+`",`+fields, ",")
	}
	return "{" + fields + "}"
}

func (c client) post(ctx context.Context, method, contentType string, body []byte) (*http.Response, error) {
	request, err := http.NewRequestWithContext(ctx, "POST", c.url+"/sdlgen.kinds.Sdl/"+method, bytes.NewReader(body))
	if err != nil {
		return nil, err
	}
	request.Header.Set("Content-Type", contentType)
	if request.Host = c.host; c.token != "" {
		request.Header.Set("Authorization", "Bearer "+c.token)
	}
	return c.http.Do(request)
}

func (c client) raw(method, contentType string, body []byte) document {
	c.Helper()
	response, err := c.post(c.Context(), method, contentType, body)
	if err != nil {
		c.Fatal(err)
	}
	defer response.Body.Close()
	text, err := io.ReadAll(response.Body)
	if err != nil {
		c.Fatal(err)
	}
	return parse(c.T, string(text))
}

// try gives the reply or the error.
func (c client) try(method, fields string) document {
	c.Helper()
	return c.raw(method, "application/json", []byte(c.body(fields)))
}

func (c client) call(method, fields string) document {
	c.Helper()
	d := c.try(method, fields)
	if d.at("code").value != nil {
		c.Fatalf("%s %.300s: %s", method, fields, d)
	}
	return d
}

func (c client) refuses(method, fields, code, cause string) {
	c.Helper()
	if d := c.try(method, fields); d.at("code").String() != code || !strings.Contains(d.at("message").String(), cause) {
		c.Errorf("%s %.300s gave %.500s, want %s with %q", method, fields, d, code, cause)
	}
}

// open gives a client of a new session, with an instance of each process.
func (c client) open(fields string, processes ...string) client {
	c.Helper()
	c.session = ""
	c.session = c.call("Open", fields).at("session").String()
	for _, process := range processes {
		c.call("Create", `"process":"`+process+`"`)
	}
	return c
}

func (c client) send(signal string) document {
	c.Helper()
	return c.call("Send", `"signal":{`+signal+`}`)
}

// watch gives the stream's messages one by one. Its last has the error, if any.
func (c client) watch() (next func() (document, error)) {
	c.Helper()
	body := c.body("")
	response, err := c.post(c.Context(), "Watch", "application/connect+json", append(binary.BigEndian.AppendUint32([]byte{0}, uint32(len(body))), body...))
	if err != nil {
		c.Fatal(err)
	}
	c.Cleanup(func() { response.Body.Close() })
	return func() (document, error) {
		var head [5]byte
		if _, err := io.ReadFull(response.Body, head[:]); err != nil {
			return document{}, err
		}
		text := make([]byte, binary.BigEndian.Uint32(head[1:]))
		if _, err := io.ReadFull(response.Body, text); err != nil {
			return document{}, err
		}
		return parse(c.T, string(text)), nil
	}
}

func eventually(t *testing.T, what string, holds func() bool) {
	t.Helper()
	for end := time.Now().Add(30 * time.Second); !holds(); time.Sleep(20 * time.Millisecond) {
		if time.Now().After(end) {
			t.Fatal("it never came about that " + what)
		}
	}
}

const ownClock = `"clock":"CLIENT"`
