package runtime_test

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"example.com/sdlgen/runtime"
	v1 "example.com/sdlgen/runtime/internal/depot/v1"
	v2 "example.com/sdlgen/runtime/internal/depot/v2"
)

// tickets is a host with state, for both versions of the depot.
type tickets struct{ drawn int }

func (h *tickets) StoreFields(f *runtime.Fields) { runtime.Field(f, "drawn", &h.drawn) }

func (h *tickets) DrawATicket(data *v1.OfficeData) { h.drawn++; data.Ticket = h.drawn }

type laterTickets struct{ *tickets }

func (h laterTickets) DrawATicket(data *v2.OfficeData) { h.drawn++; data.Ticket = h.drawn }

// depot is a system that writes down its outputs, with their times.
type depot struct {
	*runtime.System
	office  *runtime.Instance
	outputs []string
}

func emptyDepot() *depot {
	d := new(depot)
	d.System = runtime.NewSystem(runtime.Options{StepBudget: 1000, Output: func(o runtime.Output) {
		d.outputs = append(d.outputs, fmt.Sprintf("%v %s%+v", d.Now(), o.Signal.SignalType().Name, o.Signal))
	}})
	return d
}

func newDepot(host v1.OfficeHost) *depot {
	d := emptyDepot()
	d.office = v1.NewDepot(d.System, v1.DepotHosts{Office: host}).Office.First()
	return d
}

func order(weight int, grade v1.Grade) *v1.Order {
	return &v1.Order{Parcel: v1.Parcel{Weight: weight, Grade: grade}}
}

// busyDepot has two parcels shipped, one courier on its second leg, one with an expiry in the
// queue, a saved signal, and another that is not yet in its port.
func busyDepot(t testing.TB) *depot {
	d := newDepot(&tickets{})
	labelled := order(3, v1.GradePlain)
	labelled.Parcel.Label = runtime.Some("glass")
	if err := errors.Join(
		d.office.Send(order(1, v1.GradePlain)), d.office.Send(order(2, v1.GradeUrgent)), d.Advance(10*time.Second),
		d.office.Send(labelled), d.Advance(2*time.Second), d.office.Send(order(4, v1.GradeUrgent)),
		d.office.Send(&v1.Close{}), d.office.Send(order(5, v1.GradePlain)), d.Advance(4*time.Second),
		d.Pass(time.Second), d.office.Send(&v1.Ask{}),
	); err != nil {
		t.Fatal(err)
	}
	d.outputs = nil
	return d
}

func (d *depot) snapshot(t testing.TB) []byte {
	t.Helper()
	snapshot, err := d.Snapshot()
	if err != nil {
		t.Fatal(err)
	}
	return snapshot
}

func (d *depot) finish(t *testing.T, open runtime.Signal) []string {
	t.Helper()
	must(t, d.office.Send(open), d.Advance(time.Minute))
	return d.outputs
}

func wantLines(t *testing.T, got []string, want ...string) {
	t.Helper()
	if !slices.Equal(got, want) {
		t.Errorf("got\n%s\nwant\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"))
	}
}

func wantMention(t *testing.T, err error, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if err == nil || !strings.Contains(err.Error(), part) {
			t.Errorf("got %v, want an error with %q", err, part)
		}
	}
}

func TestARestoredSystemGoesOnAsTheStoredOneDoes(t *testing.T) {
	stored, restored := busyDepot(t), newDepot(&tickets{})
	snapshot := stored.snapshot(t)
	must(t, restored.Restore(snapshot))
	if got, want := restored.Stats(), stored.Stats(); got != want || want.Queued != 3 || want.Timers != 1 {
		t.Errorf("the counters are %+v, and were %+v", got, want)
	}
	if !bytes.Equal(restored.snapshot(t), snapshot) {
		t.Error("its own snapshot differs")
	}
	want := stored.finish(t, &v1.Open{})
	wantLines(t, restored.finish(t, &v1.Open{}), want...)

	// The stored system itself can be set back.
	stored.outputs = nil
	must(t, stored.Restore(snapshot))
	wantLines(t, stored.finish(t, &v1.Open{}), want...)
}

// The file was written once, by busyDepot. Every later runtime has to read it.
func keptSnapshot(t testing.TB) []byte {
	snapshot, err := os.ReadFile("testdata/depot.snapshot")
	if err != nil {
		t.Fatal(err)
	}
	return snapshot
}

func TestTheKeptSnapshotRestores(t *testing.T) {
	d := newDepot(&tickets{})
	must(t, d.Restore(keptSnapshot(t)))
	wantLines(t, d.finish(t, &v1.Open{}),
		"17s Report&{Shipped:2 ByGrade:[{Key:plain Value:1} {Key:urgent Value:2}]}",
		"20s Shipped&{Parcel:{Weight:3 Grade:plain Label:glass} Ticket:3 Courier:pid:4294967299}",
		"22s Shipped&{Parcel:{Weight:4 Grade:urgent Label:absent} Ticket:4 Courier:pid:4294967298}",
		"27s Shipped&{Parcel:{Weight:5 Grade:plain Label:absent} Ticket:5 Courier:pid:4}")
}

func TestASnapshotRestoresOnAnEditedModel(t *testing.T) {
	d := emptyDepot()
	edited := v2.NewDepot(d.System, v2.DepotHosts{Office: laterTickets{&tickets{}}})
	d.office = edited.Office.First()
	// The new set has taken the office's stored pid, and the office a courier's slot.
	office, clock := d.office.PId(), edited.Clock.First().PId()
	must(t, d.Restore(keptSnapshot(t)))
	if d.Instance(office) != d.office || d.Instance(clock) != edited.Clock.First() {
		t.Error("the pids that the host holds have changed")
	}
	data := runtime.DataOf[v2.OfficeData](d.office)
	if data.Fee != 7 || data.Target != 12 {
		t.Errorf("the new variables are %d and %d, want 7 and 12", data.Fee, data.Target)
	}
	var alive []string
	for _, pid := range data.Couriers {
		if i := d.Instance(pid); i != nil {
			alive = append(alive, i.Name())
		}
	}
	wantLines(t, alive, "Courier#3", "Courier#4")
	if _, ok := data.Last.(*v2.Done); !ok || data.Couriers[0] == data.Couriers[1] {
		t.Errorf("got a %T, and the couriers %v", data.Last, data.Couriers)
	}
	var got []string
	for _, line := range d.finish(t, &v2.Open{}) {
		line, _, _ = strings.Cut(line, " Courier:")
		got = append(got, line)
	}
	wantLines(t, got,
		"17s Report&{Shipped:2 ByGrade:[{Key:urgent Value:2} {Key:plain Value:1}]}",
		"17s Chime&{}",
		"20s Shipped&{Parcel:{Value:3 Weight:3 Grade:plain Label:glass} Ticket:3",
		"22s Shipped&{Parcel:{Value:3 Weight:4 Grade:urgent Label:absent} Ticket:4",
		"27s Shipped&{Parcel:{Value:4 Weight:5 Grade:plain Label:absent} Ticket:5")
}

// resealed gives what stands before a checksum a right one.
func resealed(body []byte) []byte {
	return binary.LittleEndian.AppendUint32(slices.Clone(body), crc32.Checksum(body, crc32.MakeTable(crc32.Castagnoli)))
}

// wantRefused checks that the system is left as it was, and gives the error.
func wantRefused(t *testing.T, d *depot, snapshot []byte) error {
	t.Helper()
	before := d.snapshot(t)
	err := d.Restore(snapshot)
	if err == nil {
		t.Fatal("it was restored")
	}
	if !bytes.Equal(d.snapshot(t), before) {
		t.Fatalf("the system has changed, after %v", err)
	}
	return err
}

func TestWhatIsGoneFromTheModelIsNamed(t *testing.T) {
	snapshot := busyDepot(t).snapshot(t)
	// Each case has the stored model spell one name backwards.
	for name, want := range map[string]string{
		"Closed":        `Office: the state "desolC" is gone`,
		"Driving":       `Courier#3: procedure Drive: the state "gnivirD" is gone`,
		"shipped count": `Office: the variable "tnuoc deppihs" is gone`,
		"legs":          `procedure Travel: the variable "sgel" is gone`,
		"call Travel":   `levarT llac" is gone`,
		"urgent":        `the value "tnegru" is gone`,
		"weight":        `the field "thgiew" is gone`,
		"Ask":           `a signal for Office: the signal "ksA" is gone`,
		"Leg":           `the timer "geL" is gone`,
		"Courier":       `the set "reiruoC" is gone`,
		"drawn":         `the host state "Office/nward" is gone`,
	} {
		t.Run(name, func(t *testing.T) {
			forwards, backwards := []byte(name), []byte(name)
			slices.Reverse(backwards)
			if length := []byte{byte(len(name))}; bytes.Contains(snapshot, append(length, name...)) {
				forwards, backwards = slices.Concat(length, forwards), slices.Concat(length, backwards)
			}
			d := newDepot(&tickets{drawn: 40})
			must(t, d.office.Send(order(9, v1.GradePlain)), d.Run())
			earlier := resealed(bytes.ReplaceAll(snapshot[:len(snapshot)-4], forwards, backwards))
			wantMention(t, wantRefused(t, d, earlier), want)
		})
	}
}

func TestADamagedSnapshotIsRefused(t *testing.T) {
	d := busyDepot(t)
	snapshot := d.snapshot(t)
	for n := range snapshot {
		flipped := slices.Clone(snapshot)
		flipped[n] ^= 1 << (n % 8)
		wantError(t, d.Restore(flipped), runtime.ErrBadSnapshot)
		wantError(t, d.Restore(snapshot[:n]), runtime.ErrBadSnapshot)
	}
	wantError(t, wantRefused(t, d, append(slices.Clone(snapshot), 0)), runtime.ErrBadSnapshot)
	later := bytes.Replace(snapshot[:len(snapshot)-4], []byte("snapshot\n\x01"), []byte("snapshot\n\x02"), 1)
	wantMention(t, wantRefused(t, d, resealed(later)), "version 2")
	if !bytes.Equal(d.snapshot(t), snapshot) {
		t.Error("the system has changed")
	}
}

// FuzzRestore gets past the checksum. What is taken must run and be stored again.
func FuzzRestore(f *testing.F) {
	snapshot := busyDepot(f).snapshot(f)
	f.Add(snapshot[:len(snapshot)-4])
	f.Fuzz(restoreAnything)
}

func TestEveryByteMayBeWrongUnderARightChecksum(t *testing.T) {
	snapshot := busyDepot(t).snapshot(t)
	for n := range len(snapshot) - 4 {
		body := slices.Clone(snapshot[:len(snapshot)-4])
		body[n] += []byte{1, 0xff}[n%2]
		restoreAnything(t, body)
	}
}

func restoreAnything(t *testing.T, body []byte) {
	d := newDepot(&tickets{})
	before := d.snapshot(t)
	if err := d.Restore(resealed(body)); err != nil {
		if !bytes.Equal(d.snapshot(t), before) {
			t.Fatalf("the system has changed, after %v", err)
		}
		return
	}
	_ = d.Advance(20 * time.Second) // made-up data may well fail
	must(t, newDepot(&tickets{}).Restore(d.snapshot(t)))
}

func TestLoneInstancesNeedOnlyTheirHosts(t *testing.T) {
	stored := emptyDepot()
	office := v1.NewOffice(stored.System, &tickets{drawn: 8})
	must(t, office.Send(order(1, v1.GradePlain)), stored.Advance(time.Second))
	snapshot := stored.snapshot(t)
	wantMention(t, wantRefused(t, emptyDepot(), snapshot), "Office had a host")

	restored, host := emptyDepot(), &tickets{}
	handle := v1.NewOffice(restored.System, host)
	must(t, restored.Restore(snapshot), restored.Advance(time.Minute))
	if host.drawn != 8 || handle.State() != v1.OfficeOpen || len(handle.Data().Couriers) != 1 || len(restored.outputs) != 1 {
		t.Errorf("drawn %d, in %v, with %+v, after %v", host.drawn, handle.State(), handle.Data(), restored.outputs)
	}
}

type knock struct{ Times int }

var knockType = &runtime.SignalType{Name: "Knock", New: func() runtime.Signal { return new(knock) }}

func (*knock) SignalType() *runtime.SignalType { return knockType }

func TestAHandWrittenSignalIsPassedToRestore(t *testing.T) {
	stored, restored := newDepot(&tickets{}), newDepot(&tickets{})
	must(t, stored.office.Send(&knock{3}))
	wantMention(t, wantRefused(t, restored, stored.snapshot(t)), `"Knock"`, "pass its type")
	must(t, restored.Restore(stored.snapshot(t), knockType))
	if got := restored.office.Waiting(); len(got) != 1 || *got[0].Signal.(*knock) != (knock{3}) {
		t.Errorf("got %+v", got)
	}
}

func TestARunningSystemIsNeitherStoredNorRestored(t *testing.T) {
	d := newDepot(&tickets{})
	snapshot := d.snapshot(t)
	d.Watch(func(runtime.Event) {
		_, err := d.Snapshot()
		wantMention(t, err, "while it runs")
		wantMention(t, d.Restore(snapshot), "while it runs")
	})
	must(t, d.Run())
}
