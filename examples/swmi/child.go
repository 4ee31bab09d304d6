package main

import (
	"cmp"
	"fmt"
	"io"
	"net/netip"
	"os"
	"os/exec"
)

// child is a SwMI in a process of its own.
type child struct {
	command *exec.Cmd
	stdin   io.Closer
	radios  netip.AddrPort
	nats    string
}

// startChild runs this program's serve command, and waits until it is ready.
func startChild(name string, stderr io.Writer, flags ...string) (*child, error) {
	program, err := os.Executable()
	if err != nil {
		return nil, err
	}
	c := &child{command: exec.Command(program, append([]string{"serve", "-watch-stdin", "-name", name}, flags...)...)}
	c.command.Stderr = stderr
	if c.stdin, err = c.command.StdinPipe(); err != nil {
		return nil, err
	}
	stdout, err := c.command.StdoutPipe()
	if err != nil {
		return nil, err
	}
	if err := c.command.Start(); err != nil {
		return nil, err
	}
	var radios string
	if _, err = fmt.Fscanf(stdout, readyLine, &radios, &c.nats); err == nil {
		c.radios, err = netip.ParseAddrPort(radios)
	}
	if err != nil {
		return nil, fmt.Errorf("%s did not start: %w", name, cmp.Or(c.stop(), err))
	}
	return c, nil
}

// stop has it shut down cleanly, and waits for that.
func (c *child) stop() error {
	c.stdin.Close()
	return c.command.Wait()
}
