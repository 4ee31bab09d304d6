package server

import (
	"sync"
)

const (
	// entryCost is what an event takes beside its bytes.
	entryCost = 64
	// batchSize keeps a reply under the 4 MiB that gRPC clients take by default.
	batchSize = 1 << 20
)

// journal keeps the latest events of a session, within a size. Its writer never waits for a reader.
type journal struct {
	limit int

	lock    sync.Mutex
	events  []encoded
	dropped uint64 // the sequence number of the last that is gone
	size    int
	grown   chan struct{} // is closed by the next event, if a reader waits for that
}

func (j *journal) last() uint64 {
	j.lock.Lock()
	defer j.lock.Unlock()
	return j.dropped + uint64(len(j.events))
}

// add keeps the newest event even if that alone is too large.
func (j *journal) add(e encoded) {
	j.lock.Lock()
	defer j.lock.Unlock()
	j.events, j.size = append(j.events, e), j.size+cap(e)+entryCost
	for j.size > j.limit && len(j.events) > 1 {
		j.size -= cap(j.events[0]) + entryCost
		j.events[0], j.events = nil, j.events[1:]
		j.dropped++
	}
	if j.grown != nil {
		close(j.grown)
		j.grown = nil
	}
}

// read gives a batch of the events after one, up to another. If there are none, grown tells of the next.
func (j *journal) read(after, upTo uint64) (batch reply, grown <-chan struct{}) {
	j.lock.Lock()
	defer j.lock.Unlock()
	upTo = min(upTo, j.dropped+uint64(len(j.events)))
	batch.Last = max(after, min(j.dropped, upTo))
	batch.Lost = batch.Last - after
	for size := 0; batch.Last < upTo; batch.Last++ {
		next := j.events[batch.Last-j.dropped]
		if size += len(next) + entryCost; size > batchSize && len(batch.Events) > 0 {
			batch.More = true
			break
		}
		batch.Events = append(batch.Events, next)
	}
	if len(batch.Events) == 0 && j.grown == nil {
		j.grown = make(chan struct{})
	}
	return batch, j.grown
}
