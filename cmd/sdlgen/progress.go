package main

import (
	"fmt"
	"io"
	"sync"
	"time"
)

// progress says what a long command is doing, every few seconds. A short one stays silent.
type progress struct {
	lock    sync.Mutex
	doing   string
	stopped chan struct{}
	wait    sync.WaitGroup
}

func startProgress(w io.Writer) *progress {
	p := &progress{doing: "reading the models", stopped: make(chan struct{})}
	p.wait.Go(func() {
		started := time.Now()
		ticker := time.NewTicker(3 * time.Second)
		defer ticker.Stop()
		// One long step is mentioned again only now and then.
		said, saidAt := "", started
		for {
			select {
			case <-p.stopped:
				return
			case <-ticker.C:
				p.lock.Lock()
				if p.doing != said || time.Since(saidAt) >= 9*time.Second {
					said, saidAt = p.doing, time.Now()
					fmt.Fprintf(w, "sdlgen: %s (%.0f s)\n", said, saidAt.Sub(started).Seconds())
				}
				p.lock.Unlock()
			}
		}
	})
	return p
}

func (p *progress) set(doing string) {
	p.lock.Lock()
	defer p.lock.Unlock()
	p.doing = doing
}

func (p *progress) stop() {
	close(p.stopped)
	p.wait.Wait()
}
