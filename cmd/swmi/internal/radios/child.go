package radios

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"net/netip"
	"os"
	"os/exec"
	"strings"
)

// Child is a SwMI in a process of its own.
type Child struct {
	Command *exec.Cmd
	// These are from its ready line.
	Radios               netip.AddrPort
	NATS, Gateways, HTTP string

	name   string
	stdin  io.Closer
	stdout *bufio.Reader
}

// StartChild runs this program's serve command, and waits until it is ready.
func StartChild(name string, stderr io.Writer, flags ...string) (*Child, error) {
	program, err := os.Executable()
	if err != nil {
		return nil, err
	}
	c, err := Launch(program, name, stderr, flags...)
	if err != nil {
		return nil, err
	}
	return c, c.AwaitReady()
}

// Launch runs a program's serve command. The child does not outlive this process.
func Launch(program, name string, stderr io.Writer, flags ...string) (c *Child, err error) {
	c = &Child{name: name, Command: exec.Command(program, append([]string{"serve", "-watch-stdin", "-name", name}, flags...)...)}
	c.Command.Stderr = stderr
	if c.stdin, err = c.Command.StdinPipe(); err != nil {
		return nil, err
	}
	stdout, err := c.Command.StdoutPipe()
	if err != nil {
		return nil, err
	}
	c.stdout = bufio.NewReader(stdout)
	return c, c.Command.Start()
}

// AwaitReady reads the ready line. If there is none, the child has ended.
func (c *Child) AwaitReady() error {
	line, err := c.stdout.ReadString('\n')
	values := map[string]string{}
	for _, word := range strings.Fields(line) {
		key, value, _ := strings.Cut(word, "=")
		values[key] = value
	}
	if err == nil {
		c.NATS, c.Gateways, c.HTTP = values["nats"], values["gateways"], values["http"]
		c.Radios, err = netip.ParseAddrPort(values["radios"])
	}
	if err != nil {
		return fmt.Errorf("%s did not start: %w", c.name, cmp.Or(c.Stop(), err))
	}
	return nil
}

// Stop has it shut down cleanly, and waits for that.
func (c *Child) Stop() error {
	c.stdin.Close()
	return c.Command.Wait()
}
