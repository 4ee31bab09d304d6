package outcome

import (
	"fmt"
	"strconv"
	"strings"
	"time"
)

// Request is what the command asks of the program that searches. A limit of 0 leaves the file's.
type Request struct {
	Only    string // a part of the names of the searches to run, in any letter case
	Out     string // the folder that scenarios are written for, if any
	Cover   bool   // make scenarios that take every branch
	Full    bool   // leave out no order, even if another shows the same
	Afresh  bool   // run each transition, even if it has run from the same state of its instance
	Workers int
	Runs    int // of a random search
	Seed    uint64

	States, Depth int
	Time          time.Duration
	Memory        int64
}

// Search is what a search adds to a Result.
type Search struct {
	States      int64         `json:"states"`
	Transitions int64         `json:"transitions"`
	Depth       int           `json:"depth"`
	Time        time.Duration `json:"time"`
	Runs        int           `json:"runs,omitempty"` // if it was a random one
	Seed        uint64        `json:"seed,omitempty"`
	Miss        float64       `json:"miss,omitempty"`    // the chance that a state was taken for another
	Reduced     bool          `json:"reduced,omitempty"` // orders that show nothing new were left out
	Queued      bool          `json:"queued,omitempty"`
	Rests       uint64        `json:"rests,omitempty"` // a digest of the states at rest, which reduction must not change
	Unreached   []string      `json:"unreached,omitempty"`
	Trace       string        `json:"trace,omitempty"` // a scenario that replays the finding
	Cover       string        `json:"cover,omitempty"` // scenarios that take every branch
}

// Counts gives the figures of a search on one line.
func (s *Search) Counts() string {
	line := fmt.Sprintf("%d states, %d transitions, depth %d, %.2f s", s.States, s.Transitions, s.Depth, s.Time.Seconds())
	if s.Queued {
		line += "; turns in the runtime's order alone"
	}
	if s.Reduced {
		line += "; with partial-order reduction"
	}
	switch {
	case s.Runs > 0:
		return line + fmt.Sprintf("; a random search of %d runs from seed %d, which does not try every order", s.Runs, s.Seed)
	case s.Miss > 0:
		return line + "; states are kept as hashes, and the chance of a miss is " + strconv.FormatFloat(s.Miss, 'e', 0, 64)
	}
	return line
}

// Report gives all that follows the verdict of a search, with a chart of that
// width and at most so many of the places that were not reached.
func (r Result) Report(width, mostUnreached int) string {
	var lines []string
	if r.Search != nil {
		lines = append(lines, r.Search.Counts())
		for n, place := range r.Search.Unreached {
			if n == mostUnreached {
				lines = append(lines, fmt.Sprintf("and %d more that no order reaches; --unreached lists all", len(r.Search.Unreached)-n))
				break
			}
			lines = append(lines, place)
		}
	}
	if r.Failure != "" {
		lines = append(lines, strings.TrimRight(r.Failure, "\n"))
	}
	if chart := strings.TrimRight(r.Chart.Text(width), "\n"); chart != "" {
		lines = append(lines, "", chart, "")
	}
	return strings.Join(lines, "\n")
}
