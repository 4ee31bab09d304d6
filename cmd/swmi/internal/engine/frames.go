package engine

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"os"

	"example.com/sdlgen/cmd/swmi/internal/air"
	"example.com/sdlgen/cmd/swmi/internal/database"
	"example.com/sdlgen/fe/ss"
)

// frame is a line on its way to a radio.
type frame struct {
	to   air.Route
	line []byte
}

func (e *Engine) sendToRadio(radio ss.Identity, line []byte) {
	if route := e.routes[radio]; route != "" {
		e.frames = append(e.frames, frame{route, line})
	} else {
		e.log.Warn("frame lost: the radio has not attached", "radio", radio)
	}
}

// stageFrames stores the frames of a batch, since a kill often falls between the commit and their sending.
func (e *Engine) stageFrames() {
	text := []byte{'\n'}
	for _, f := range e.frames {
		text = append(append(append(text, f.to...), '\t'), f.line...)
	}
	e.db.Put(database.Frames, "last", text)
	e.framesStored = true
}

func (e *Engine) readFrames() {
	var frames []frame
	e.db.Each(database.Frames, func(_ string, text []byte) error {
		for line := range bytes.Lines(text) {
			if to, rest, ok := bytes.Cut(line, []byte("\t")); ok {
				frames = append(frames, frame{air.Route(to), rest})
			}
		}
		return nil
	})
	switch e.sent.version {
	case 0: // the file is new, so there is no telling
	case e.db.Version():
		e.frames = frames[min(e.sent.count, uint64(len(frames))):]
	default:
		e.frames = frames
	}
}

// sendFrames counts each frame before it goes: a radio takes a second D-SETUP for a second call.
func (e *Engine) sendFrames() {
	marking := e.framesStored && e.Failure() == nil
	if marking && len(e.frames) == 0 {
		e.sent.mark(e.db.Version(), 0)
	}
	for i, f := range e.frames {
		if marking {
			e.sent.mark(e.db.Version(), uint64(i+1))
		}
		e.options.Air.Send(f.to, f.line)
	}
	e.metrics.framesOut.Add(float64(len(e.frames)))
	e.frames, e.framesStored = e.frames[:0], false
}

// sentFile says how many frames of which commit have been sent. It is never synced,
// so it outlasts a kill, while after a power cut the frames of one batch may go twice.
type sentFile struct {
	file           *os.File
	version, count uint64 // as found at the start
}

func openSentFile(path string) (*sentFile, error) {
	file, err := os.OpenFile(path, os.O_RDWR|os.O_CREATE, 0o600)
	if err != nil {
		return nil, fmt.Errorf("beside the database: %w", err)
	}
	s := &sentFile{file: file}
	var record [16]byte
	if _, err := file.ReadAt(record[:], 0); err == nil {
		s.version, s.count = binary.BigEndian.Uint64(record[:]), binary.BigEndian.Uint64(record[8:])
	}
	return s, nil
}

// mark writes in place, which works on a full disk too. Should it fail, the frames must still go.
func (s *sentFile) mark(version, count uint64) {
	var record [16]byte
	binary.BigEndian.PutUint64(record[:], version)
	binary.BigEndian.PutUint64(record[8:], count)
	s.file.WriteAt(record[:], 0)
}

func (s *sentFile) close() { s.file.Close() }
