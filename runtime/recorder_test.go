package runtime_test

import (
	"bytes"
	"fmt"
	"log/slog"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"example.com/sdlgen/runtime"
	v1 "example.com/sdlgen/runtime/internal/depot/v1"
)

type recorded struct {
	*depot
	*runtime.Recorder
	t *testing.T
}

func record(t *testing.T, d *depot) recorded {
	t.Helper()
	recorder, err := runtime.NewRecorder(d.System, runtime.RecorderOptions{})
	must(t, err)
	return recorded{d, recorder, t}
}

func (r recorded) image() []byte {
	r.t.Helper()
	image, err := r.Append(nil)
	must(r.t, err)
	return image
}

// move does the thing that a number stands for, and says what the system then looks like.
func (r recorded) move(number int) string {
	turns := r.Turns(nil)
	switch next, running := r.NextTimer(); {
	case number%8 == 0:
		must(r.t, r.office.Send([]runtime.Signal{order(number%3, 0), order(1, 1), &v1.Close{}, &v1.Open{}, &v1.Ask{}}[number%5]))
	case len(turns) > 0 && number%8 != 1:
		must(r.t, r.Take(turns[number%len(turns)]))
	case running:
		must(r.t, r.Pass(min(next-r.Now(), 3*time.Second)))
	}
	data := runtime.DataOf[v1.OfficeData](r.office)
	looks := fmt.Sprint(data.ByGrade, data.Ticket, r.Stats().Queued, r.Stats().Instances, len(r.Turns(nil)))
	for _, pid := range data.Couriers {
		if i := r.Instance(pid); i != nil {
			looks += fmt.Sprint(i.State(), i.Queued(), runtime.DataOf[v1.CourierData](i))
			for _, timer := range i.Timers() {
				looks += fmt.Sprint(timer.Signal, timer.Left)
			}
		}
	}
	return looks
}

// One system only runs. Two others take its steps in any order, each from the image before that step.
func TestALoadedSystemMovesAsTheRecordedOneDid(t *testing.T) {
	for seed := range uint64(20) {
		random := rand.New(rand.NewPCG(seed, 0))
		build := func() recorded {
			if seed%2 == 0 {
				return record(t, busyDepot(t))
			}
			return record(t, newDepot(&tickets{}))
		}
		running, loading := build(), []recorded{build(), build()}
		images, moves, looks := [][]byte{running.image()}, []int{}, []string{}
		for n := range 150 {
			moves = append(moves, random.IntN(1000))
			looks, images = append(looks, running.move(moves[n])), append(images, running.image())
		}
		n := 0
		for range 600 {
			r := loading[random.IntN(4)/3]
			if n = (n + random.IntN(2)) % len(moves); random.IntN(3) == 0 {
				n = random.IntN(len(moves))
			}
			must(t, r.Load(images[n]))
			if random.IntN(2) == 0 && !bytes.Equal(r.image(), images[n]) {
				t.Fatalf("seed %d: image %d has changed by being loaded", seed, n)
			}
			if got := r.move(moves[n]); got != looks[n] || random.IntN(4) > 0 && !bytes.Equal(r.image(), images[n+1]) {
				t.Fatalf("seed %d: move %d led elsewhere:\n%s\n%s", seed, n, got, looks[n])
			}
		}
	}
}

func TestImagesDoNotShowTheOrderOfIndependentTurns(t *testing.T) {
	r := record(t, newDepot(&tickets{}))
	must(t, r.office.Send(order(1, 0)), r.office.Send(order(2, 0)))
	for range 3 {
		must(t, r.Take(r.Turns(nil)[0]))
	}
	start := r.image()
	var images [][]byte
	for first := range 2 {
		must(t, r.Load(start), r.Pass(time.Duration(first)*time.Hour), r.Take(r.Turns(nil)[first]))
		images = append(images, r.image())
		must(t, r.Take(r.Turns(nil)[0]))
		images = append(images, r.image())
	}
	if bytes.Equal(images[0], images[2]) || !bytes.Equal(images[1], images[3]) {
		t.Errorf("after one courier and after both, in either order: %x", images)
	}
}

func TestAnEdgeOfASearchAllocatesNothing(t *testing.T) {
	r := record(t, newDepot(&tickets{}))
	must(t, r.office.Send(order(1, 0)), r.Run(), r.office.Send(&v1.Close{}))
	start := r.image()
	var turns []runtime.Turn
	var image []byte
	if allocations := testing.AllocsPerRun(100, func() {
		_ = r.Load(start)
		turns = r.Turns(turns[:0])
		_ = r.Take(turns[0])
		image, _ = r.Append(image[:0])
	}); allocations > 0 || slices.Equal(image, start) || v1.OfficeState(r.office.State()) != v1.OfficeClosed {
		t.Errorf("%v allocations, to come to state %d", allocations, r.office.State())
	}
}

type forgetful struct {
	*tickets
	book struct{ seen map[int]bool }
}

func (h *forgetful) DrawATicket(data *v1.OfficeData) { h.book.seen[data.ShippedCount] = true }

// talkative changes only what has no bearing on behaviour.
type talkative struct {
	tickets
	limit  *int
	log    *slog.Logger
	calls  int
	system *runtime.System
}

func (h *talkative) StoreFields(f *runtime.Fields) {
	h.tickets.StoreFields(f)
	runtime.Unstored(f, &h.calls)
}

func (h *talkative) DrawATicket(data *v1.OfficeData) {
	h.calls++
	h.log.Info("drawn")
	h.tickets.DrawATicket(data)
}

func TestAHostWithStateThatIsNotStoredIsNamed(t *testing.T) {
	ship := func(d *depot) error {
		r := record(t, d)
		must(t, r.CheckHosts(), r.office.Send(order(1, 0)), r.Advance(time.Minute))
		before := r.image()
		err := r.CheckHosts()
		if must(t, r.office.Send(&v1.Open{}), r.Run()); !bytes.Equal(r.image(), before) {
			t.Error("the check has changed the hosts")
		}
		return err
	}
	bad := &forgetful{tickets: &tickets{}}
	bad.book.seen = map[int]bool{}
	wantMention(t, ship(newDepot(bad)), "*runtime_test.forgetful of Office", "book.seen")

	good := &talkative{limit: new(3), log: slog.New(slog.NewTextHandler(new(bytes.Buffer), nil))}
	d := newDepot(good)
	good.system = d.System
	must(t, ship(d))
}
