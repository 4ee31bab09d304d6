package runner

import (
	"context"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"time"
)

// Execute runs a program of a Builder's. Its first argument names a file for it to append its
// results to, as host code may print what it likes; that goes to output. Read gets the
// results as they come. Exit is nil if the program ended with status 0.
func Execute(ctx context.Context, binary string, args []string, output io.Writer, read func(results io.Reader) error) (exit, err error) {
	results, err := os.CreateTemp(filepath.Dir(binary), "results-")
	if err != nil {
		return nil, err
	}
	defer os.Remove(results.Name())
	defer results.Close()
	running, stop := context.WithCancel(ctx)
	defer stop()
	cmd := exec.CommandContext(running, binary, append([]string{results.Name()}, args...)...)
	cmd.Stdout, cmd.Stderr, cmd.WaitDelay = output, output, 2*time.Second
	// An interrupt lets a search say how far it came.
	cmd.Cancel = func() error {
		if cmd.Process.Signal(os.Interrupt) != nil {
			return cmd.Process.Kill()
		}
		return nil
	}
	if err := cmd.Start(); err != nil {
		if ctx.Err() != nil {
			return nil, context.Cause(ctx)
		}
		return nil, fmt.Errorf("cannot start what was built; if no program may run from that folder, set GOTMPDIR: %w", err)
	}
	ended := make(chan struct{})
	go func() {
		exit = cmd.Wait()
		close(ended)
	}()
	if err = read(follower{results, ended}); err != nil {
		err = fmt.Errorf("reading the results: %w", err)
		stop()
	}
	<-ended
	if exit != nil && ctx.Err() != nil {
		exit = context.Cause(ctx)
	}
	return exit, err
}

// follower reads a file that is still being written.
type follower struct {
	file  *os.File
	ended <-chan struct{}
}

func (f follower) Read(into []byte) (int, error) {
	for {
		if n, err := f.file.Read(into); err != io.EOF {
			return n, err
		}
		select {
		case <-f.ended:
			return f.file.Read(into)
		case <-time.After(20 * time.Millisecond):
		}
	}
}
