package link

import (
	"encoding/json"
	"math"
	"time"
)

const (
	// Patience is how long a set-up may take to arrive, and how long a peer may be silent before calls to it fail.
	Patience = 3 * time.Second

	beat        = 250 * time.Millisecond
	firstResend = 500 * time.Millisecond
	lastResend  = 4 * time.Second
	window      = 1024 // letters on their way at a time
	skewPeriod  = time.Minute
	unknownSkew = time.Duration(math.MaxInt64)
)

// State is what must be stored with the effects of the letters that it counts.
type State struct {
	Series
	Receipt
	Numbered bool `json:"numbered"` // the peer has shown that it takes letters
	GivenUp  bool `json:"given_up"` // nothing is kept for it until it is heard again
}

// Outbox stores the letters that have yet to be taken; nil content removes one.
type Outbox func(number uint64, content []byte)

// Peer is this SwMI's end of its link to another. Its times are sums of what
// Pass was given, so a stall of this SwMI is not held against the other.
type Peer struct {
	State
	store   Outbox
	letters []queued // from Floor+1
	sent    int      // of letters, since the last rewind
	judged  int      // of letters, by Overdue

	clock, heard, progress, told time.Duration
	resendAfter                  time.Duration
	news                         bool // it should hear a status soon
	inTouch                      bool // it has been heard since this program started

	// skews holds the least by which this clock was ahead of a status, in this period and the last.
	skews [2]time.Duration
}

type queued struct {
	content []byte
	at      time.Duration
}

// NewPeer resumes a link. letters are those of the outbox, in order.
func NewPeer(state State, letters [][]byte, store Outbox) *Peer {
	p := &Peer{State: state, store: store, resendAfter: firstResend, news: true, skews: [2]time.Duration{unknownSkew, unknownSkew}}
	for _, content := range letters {
		p.letters = append(p.letters, queued{content: content})
	}
	return p
}

// Pass lets time pass.
func (p *Peer) Pass(d time.Duration) {
	if p.clock/skewPeriod != (p.clock+d)/skewPeriod {
		p.skews = [2]time.Duration{unknownSkew, p.skews[0]}
	}
	p.clock += d
}

// Silence gives the time since the peer was last heard, or since the start.
func (p *Peer) Silence() time.Duration { return p.clock - p.heard }

// Up reports whether the peer has been heard lately.
func (p *Peer) Up() bool { return p.inTouch && p.Silence() <= Patience }

// Backlog gives the number of letters that it has yet to take.
func (p *Peer) Backlog() int { return len(p.letters) }

// Queue numbers and stores a letter, unless the peer has been given up.
func (p *Peer) Queue(content Content) {
	if p.GivenUp {
		return
	}
	if len(p.letters) == 0 {
		p.progress = p.clock
	}
	text, _ := json.Marshal(content) // it holds nothing that can fail
	p.letters = append(p.letters, queued{text, p.clock})
	p.store(p.Floor+uint64(len(p.letters)), text)
}

// GiveUp drops all letters. The new epoch tells the peer so, if it returns.
func (p *Peer) GiveUp() {
	p.restart(p.Epoch + 1)
	p.GivenUp = true
}

func (p *Peer) restart(epoch uint64) {
	p.forget(len(p.letters))
	p.Series = Series{Epoch: epoch}
}

func (p *Peer) forget(n int) {
	for range n {
		p.Floor++
		p.store(p.Floor, nil)
	}
	clear(p.letters[:n])
	p.letters, p.sent, p.judged = p.letters[n:], max(p.sent-n, 0), max(p.judged-n, 0)
}

// News is what hearing from the peer has shown.
type News struct {
	Met    bool // it may know nothing of this SwMI's radios
	Broken bool // letters were lost for good, so the two disagree about their calls
}

func (p *Peer) hear(theirs Series, receipt Receipt) (news News) {
	if !p.Up() {
		p.news = true
		p.Rewind()
	}
	news.Met = p.GivenUp || !p.Numbered
	p.heard, p.inTouch, p.Numbered, p.GivenUp = p.clock, true, true, false
	if theirs.Epoch > p.TakenEpoch || theirs.Epoch == p.TakenEpoch && theirs.Floor > p.Taken {
		news = News{Met: true, Broken: p.TakenEpoch != 0}
		p.TakenEpoch, p.Taken, p.news = theirs.Epoch, theirs.Floor, true
	}
	switch last := p.Floor + uint64(len(p.letters)); {
	case receipt.TakenEpoch > p.Epoch, receipt.TakenEpoch == p.Epoch && receipt.Taken > last:
		// It has taken what this SwMI does not remember sending: the database is an older one.
		p.restart(receipt.TakenEpoch + 1)
		news = News{Met: true, Broken: true}
	case receipt.TakenEpoch == p.Epoch && receipt.Taken > p.Floor:
		p.forget(int(receipt.Taken - p.Floor))
		p.progress, p.resendAfter = p.clock, firstResend
	}
	return news
}

// Take reports whether a letter is the next, and counts it if so. The sender repeats one that came early.
func (p *Peer) Take(letter Letter) (next bool, news News) {
	news, p.news = p.hear(letter.Series, letter.Receipt), true
	if next = letter.Epoch == p.TakenEpoch && letter.Number == p.Taken+1; next {
		p.Taken++
	}
	return next, news
}

// Note takes a status that arrived at now.
func (p *Peer) Note(status Status, now time.Time) News {
	news := p.hear(status.Series, status.Receipt)
	p.skews[0] = min(p.skews[0], time.Duration(now.UnixNano()-status.Sent))
	return news
}

// Stale reports whether what the peer sent at that time has been too long on its way.
// Once a status has come, the two clocks need not agree.
func (p *Peer) Stale(sent int64, now time.Time) bool {
	age := time.Duration(now.UnixNano() - sent)
	if skew := min(p.skews[0], p.skews[1]); skew != unknownSkew {
		age -= skew
	}
	return age > Patience
}

// Overdue gives, once each, the letters that have not been taken within Patience.
func (p *Peer) Overdue() (late []Content) {
	for ; p.judged < len(p.letters) && p.clock-p.letters[p.judged].at > Patience; p.judged++ {
		var content Content
		if json.Unmarshal(p.letters[p.judged].content, &content) == nil {
			late = append(late, content)
		}
	}
	return late
}

// Rewind has every letter that was not taken sent again.
func (p *Peer) Rewind() { p.sent, p.progress = 0, p.clock }

// Due gives the letters to send now. Call it, and Status, only while all is stored.
func (p *Peer) Due() (letters [][]byte) {
	if p.sent > 0 && p.Up() && p.clock-p.progress > p.resendAfter {
		p.Rewind()
		p.resendAfter = min(2*p.resendAfter, lastResend)
	}
	for ; p.sent < min(len(p.letters), window); p.sent++ {
		letters = append(letters, encodeLetter(p.State, p.Floor+uint64(p.sent)+1, p.letters[p.sent].content))
	}
	return letters
}

// Status gives the status to send now, or nil. There is at most one for each Pass.
func (p *Peer) Status(now time.Time) []byte {
	if since := p.clock - p.told; since < beat && (!p.news || since == 0) {
		return nil
	}
	p.told, p.news = p.clock, false
	text, _ := json.Marshal(Status{p.Series, p.Receipt, now.UnixNano()})
	return text
}
