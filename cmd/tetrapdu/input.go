package main

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"iter"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// longestInput is far above the bits or the JSON of any PDU. No more of one is kept.
const longestInput = 1 << 20

var errTooLong = fmt.Errorf("it is longer than the limit of %d MiB for one PDU", longestInput>>20)

// asUTF8 follows a byte-order mark, which Windows puts before what it saves or pipes.
func asUTF8(in io.Reader) io.Reader {
	return transform.NewReader(in, unicode.BOMOverride(transform.Nop))
}

// boundary says where a byte lies among the pieces of a stream.
type boundary uint8

const (
	inside  boundary = iota
	between          // it belongs to no piece
	last             // it ends a piece
	first            // it starts a piece, though the one before has not ended
)

// pieces cuts a stream where judge says. A piece that is too long comes as errTooLong,
// and the next follows; any other error is the last thing given.
func pieces(in io.Reader, judge func(byte) boundary) iter.Seq2[[]byte, error] {
	return func(yield func([]byte, error) bool) {
		var piece []byte
		flush := func() bool {
			defer func() { piece = piece[:0] }()
			if len(bytes.TrimRight(piece, "\r\n")) > longestInput || len(piece) > longestInput+1 {
				return yield(nil, errTooLong)
			}
			return len(piece) == 0 || yield(piece, nil)
		}
		for stream := bufio.NewReader(in); ; {
			b, err := stream.ReadByte()
			if err != nil {
				if flush() && err != io.EOF {
					yield(nil, err)
				}
				return
			}
			at := judge(b)
			if at == first && !flush() {
				return
			}
			if at != between && len(piece) <= longestInput+1 {
				piece = append(piece, b)
			}
			if at == last && !flush() {
				return
			}
		}
	}
}

// lineEnds takes LF, CRLF and CR alike.
func lineEnds() func(byte) boundary {
	var previous byte
	return func(b byte) (at boundary) {
		if b == '\n' && previous == '\r' {
			at = between
		} else if b == '\n' || b == '\r' {
			at = last
		}
		previous = b
		return at
	}
}

// jsonValues finds where each value ends by its brackets. After one that is cut short it
// takes up again at a line that starts with a brace where JSON allows none.
type jsonValues struct {
	depth                    int
	started, quoted, escaped bool
	previous, mark           byte // the last byte, and the last that is no space
}

func (j *jsonValues) judge(b byte) (at boundary) {
	lineEnd, lineStart := b == '\n' || b == '\r', j.previous == '\n' || j.previous == '\r'
	switch j.previous = b; {
	case !j.started && (b == ' ' || b == '\t' || lineEnd):
		return between
	case lineEnd && j.depth == 0:
		at = last
	case lineEnd:
		j.quoted, j.escaped = false, false
	case j.quoted:
		j.quoted, j.escaped = b != '"' || j.escaped, b == '\\' && !j.escaped
	case b == '"':
		j.quoted = true
	case b == '{' && lineStart && j.started && bytes.IndexByte([]byte("[,:"), j.mark) < 0:
		at, j.depth = first, 1
	case b == '{' || b == '[':
		j.depth++
	case (b == '}' || b == ']') && j.depth > 0:
		if j.depth--; j.depth == 0 {
			at = last
		}
	}
	if j.started = true; b > ' ' {
		j.mark = b
	}
	if at == last {
		*j = jsonValues{}
	}
	return at
}
