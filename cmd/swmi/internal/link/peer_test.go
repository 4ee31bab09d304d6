package link

import (
	"encoding/json"
	"maps"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"example.com/sdlgen/fe/ss"
)

func decoded[T any](t *testing.T, data []byte) (value T) {
	t.Helper()
	if err := json.Unmarshal(data, &value); err != nil {
		t.Fatal(err)
	}
	return value
}

// end is a Peer with its disk.
type end struct {
	*Peer
	outbox map[uint64][]byte
}

func newEnd(epoch uint64) *end {
	e := &end{Peer: &Peer{State: State{Series: Series{Epoch: epoch}}}, outbox: map[uint64][]byte{}}
	e.reboot()
	return e
}

func (e *end) reboot() {
	var letters [][]byte
	for _, number := range slices.Sorted(maps.Keys(e.outbox)) {
		letters = append(letters, e.outbox[number])
	}
	e.Peer = NewPeer(e.State, letters, func(number uint64, content []byte) {
		if e.outbox[number] = content; content == nil {
			delete(e.outbox, number)
		}
	})
}

func (e *end) tell(t *testing.T, other *end, now time.Time) News {
	e.Pass(beat)
	return other.Note(decoded[Status](t, e.Status(now)), now)
}

func TestLettersActOnceAndInOrderWhateverTheWayDoes(t *testing.T) {
	const total = 60
	for seed := range uint64(20) {
		random := rand.New(rand.NewPCG(seed, 0))
		sender, receiver := newEnd(5), newEnd(9)
		var onTheWay [][]byte
		queued, taken := 0, 0
		for round := 0; taken < total || len(sender.outbox) > 0; round++ {
			if round > 5000 {
				t.Fatalf("seed %d: only %d letters arrived", seed, taken)
			}
			if queued < total {
				queued++
				sender.Queue(Content{Register: ss.Identity(queued)})
			}
			sender.Pass(beat)
			for _, letter := range sender.Due() {
				onTheWay = append(onTheWay, slices.Repeat([][]byte{letter}, random.IntN(3))...)
			}
			for len(onTheWay) > random.IntN(3) {
				i := random.IntN(min(len(onTheWay), 2))
				letter := decoded[Letter](t, onTheWay[i])
				onTheWay = slices.Delete(onTheWay, i, i+1)
				next, news := receiver.Take(letter)
				if next {
					taken++
				}
				if news.Broken || next && letter.Content.Register != ss.Identity(taken) {
					t.Fatalf("seed %d: letter %d came as number %d: %+v", seed, letter.Content.Register, taken, news)
				}
			}
			switch random.IntN(10) {
			case 0:
				sender.reboot()
			case 1:
				receiver.reboot()
			case 2, 3, 4, 5:
				receiver.tell(t, sender, time.Time{})
			}
		}
	}
}

func TestBothEndsLearnOfADatabaseThatWentBack(t *testing.T) {
	sender, receiver := newEnd(5), newEnd(9)
	sent, took := sender.State, State{}
	for range 2 {
		took = receiver.State
		sender.Queue(Content{})
		receiver.Take(decoded[Letter](t, sender.Due()[0]))
		receiver.tell(t, sender, time.Time{})
	}
	if receiver.State = took; !sender.tell(t, receiver, time.Time{}).Broken {
		t.Error("a receiver has not noticed that it forgot a letter")
	}
	if sender.State = sent; !receiver.tell(t, sender, time.Time{}).Broken || !sender.tell(t, receiver, time.Time{}).Broken {
		t.Error("a sender has forgotten letters, and one of the two has not noticed")
	}
}

func TestAgeDoesNotNeedClocksThatAgree(t *testing.T) {
	now := time.Unix(1e9, 0)
	for _, skew := range []time.Duration{-time.Hour, 0, time.Hour} {
		e, theirs := newEnd(1), now.Add(skew)
		e.Note(Status{Sent: theirs.UnixNano()}, now)
		e.Note(Status{Sent: theirs.UnixNano()}, now.Add(10*time.Second)) // held up by a stall
		if e.Stale(theirs.UnixNano(), now.Add(Patience)) || !e.Stale(theirs.UnixNano(), now.Add(Patience+time.Millisecond)) {
			t.Errorf("with the peer's clock %v ahead, a letter does not grow old after %v", skew, Patience)
		}
	}
}

// Otherwise a peer that answers and is then killed would have its connected call given up.
func TestASetUpThatWasAnsweredIsNotOverdue(t *testing.T) {
	caller, called := newEnd(5), newEnd(9)
	caller.Queue(Content{Register: 1})
	called.Take(decoded[Letter](t, caller.Due()[0]))
	called.Queue(Content{})
	caller.Take(decoded[Letter](t, called.Due()[0]))
	caller.Queue(Content{Register: 2})
	caller.Pass(Patience + 1)
	if late := caller.Overdue(); len(late) != 1 || late[0].Register != 2 {
		t.Errorf("overdue: %+v", late)
	}
}
