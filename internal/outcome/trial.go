package outcome

import "time"

// Trial is what sdlgen mutate asks of one run of the program that it builds.
type Trial struct {
	Mutants int // how many switches there are
	Tests   []TrialTest
	Jobs    []TrialJob
}

// TrialTest names a scenario or a search.
type TrialTest struct {
	Package, File, Name string
	Line                int
	Search              bool
	Cost                Cost // with no mutant on; zero until that has been measured
}

// Cost is what one run of a test took.
type Cost struct {
	Asked  int64 // looks at a switch
	States int64
	Time   time.Duration
}

// TrialJob runs tests, by their places, until one fails.
type TrialJob struct {
	Mutant int // negative for none
	Tests  []int
}

// Verdict is a step of a job. One is written as each test begins, so that a crash has its culprit, and one at the end.
type Verdict struct {
	Test int  // that begins, or that failed; negative if all passed
	Done bool `json:",omitempty"`

	// The rest is for a job with no mutant.
	Failure string `json:",omitempty"`
	Reached []int  `json:",omitempty"`
	Cost    Cost   `json:",omitzero"`
}
