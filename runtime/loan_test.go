package runtime_test

import (
	"iter"
	"slices"
	"testing"

	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/internal/mail"
)

type office struct {
	*testing.T
	*mail.Office
	system   *runtime.System
	outputs  []runtime.Signal
	filed    runtime.Signal
	lastFrom runtime.PId
	onOutput func()
}

func (o *office) File(letter runtime.Signal) { o.filed = letter }

func newOffice(t *testing.T) *office {
	o := &office{T: t}
	o.system = runtime.NewSystem(runtime.Options{Output: func(output runtime.Output) {
		o.lastFrom = output.From
		if o.outputs = append(o.outputs, output.Signal); o.onOutput != nil {
			o.onOutput()
		}
	}})
	o.Office = mail.NewOffice(o.system, mail.OfficeHosts{Sorter: o})
	return o
}

func (o *office) send(signals ...runtime.Signal) {
	o.Helper()
	for _, signal := range signals {
		if err := o.Block.Send(signal); err != nil {
			o.Fatal(err)
		}
	}
	if err := o.system.Run(); err != nil {
		o.Fatal(err)
	}
}

// churn writes over all letters that have been given back.
func (o *office) churn() { o.send(slices.Repeat([]runtime.Signal{&mail.Write{N: -1}}, 10)...) }

func (o *office) reads() (numbers []int) {
	for _, output := range o.outputs {
		if read, is := output.(*mail.Read); is {
			numbers = append(numbers, read.N)
		}
	}
	return numbers
}

func TestALetterThatIsKeptIsNotUsedAgain(t *testing.T) {
	bySorter := func(o *office) runtime.Signal { return runtime.DataOf[mail.SorterData](o.Sorter.First()).Kept }
	for way, keeper := range map[mail.Way]func(*office) runtime.Signal{
		mail.WayKept:            bySorter,
		mail.WayPassedOnAndKept: bySorter,
		mail.WayKeptByTheHost:   func(o *office) runtime.Signal { return o.filed },
		mail.WaySentOut:         func(o *office) runtime.Signal { return o.outputs[0] },
		mail.WaySentToAStranger: func(o *office) runtime.Signal { return runtime.DataOf[mail.StrangerData](o.Stranger.First()).Kept },
	} {
		o := newOffice(t)
		o.churn()
		o.send(&mail.Write{Way: way, N: 7})
		o.churn()
		if got := *keeper(o).(*mail.Letter); got != (mail.Letter{Way: way, N: 7}) {
			t.Errorf("a letter that was %v has become %+v", way, got)
		}
	}
}

func TestALetterThatIsYetToBeReadIsNotUsedAgain(t *testing.T) {
	for way, want := range map[mail.Way][]int{
		mail.WayPassedOn: {7}, mail.WayPassedOnTwice: {7, 7}, mail.WaySaved: {7}, mail.WayAwaited: {7},
	} {
		o := newOffice(t)
		o.churn()
		o.send(&mail.Write{Way: way, N: 7})
		o.churn()
		o.send(&mail.Resume{})
		if got := o.reads(); !slices.Equal(got, want) {
			t.Errorf("a letter that was %v was read as %v; want %v", way, got, want)
		}
	}
}

func TestLettersThatFillTheQueueAreNotUsedAgain(t *testing.T) {
	o := newOffice(t)
	o.churn()
	var letters []runtime.Signal
	var want []int
	for n := range 200 {
		letters, want = append(letters, &mail.Write{Way: mail.WayPassedOnTwice, N: n}), append(want, n)
	}
	o.send(letters...)
	if got := o.reads(); !slices.Equal(got, slices.Concat(want, want)) {
		t.Errorf("200 letters that were passed on twice were read as %v", got)
	}
}

func TestALetterThatTheHostHasSeenIsNotUsedAgain(t *testing.T) {
	for name, look := range map[string]func(o *office, seen *runtime.Signal) (stop func()){
		"waiting": func(o *office, seen *runtime.Signal) func() {
			*seen = o.Reader.First().Waiting()[0].Signal
			return func() {}
		},
		"watched from the middle of a run": func(o *office, seen *runtime.Signal) func() {
			return o.system.Watch(func(e runtime.Event) {
				if e.Kind == runtime.EventConsumed && *seen == nil {
					*seen = e.Signal
				}
			})
		},
	} {
		o := newOffice(t)
		o.churn()
		var seen runtime.Signal
		var stop func()
		o.onOutput = func() { o.onOutput, stop = nil, look(o, &seen) }
		o.send(&mail.Write{Way: mail.WayPassedOn, N: 7}, &mail.Write{Way: mail.WaySentOut})
		stop()
		o.churn()
		if got := seen.(*mail.Letter).N; got != 7 {
			t.Errorf("%s: letter 7 has become %d", name, got)
		}
	}
}

func TestLettersThatAreOnlyReadAllocateNothing(t *testing.T) {
	o := newOffice(t)
	o.churn()
	many := slices.Repeat([]runtime.Signal{&mail.Write{}}, 1_000)
	if allocations := testing.AllocsPerRun(3, func() { o.send(many...) }); allocations != 0 {
		t.Errorf("1,000 letters make %v allocations", allocations)
	}
}

func TestARecycledInstanceStartsAfresh(t *testing.T) {
	o := newOffice(t)
	o.Temp.Recycle()
	hire, dismiss := &mail.Hire{N: 7}, &mail.Dismiss{}
	round := func() { o.send(hire); o.send(dismiss) }
	for range 2_000 {
		round()
	}
	if got := slices.Compact(o.reads()); !slices.Equal(got, []int{7}) {
		t.Errorf("the instances began with %v; want 7 each time", got)
	}
	// The one that is left is the signal Read.
	if allocations := testing.AllocsPerRun(100, round); allocations > 1 {
		t.Errorf("an instance makes %v allocations", allocations)
	}
}

func TestAnInstanceThatTheHostHasIsNotRecycled(t *testing.T) {
	youngest := func(instances iter.Seq[*runtime.Instance]) *runtime.Instance {
		all := slices.Collect(instances)
		return all[len(all)-1]
	}
	for name, hire := range map[string]func(*office) *runtime.Instance{
		"Set.First":        func(o *office) *runtime.Instance { o.send(&mail.Hire{}); return o.Temp.First() },
		"Set.Instances":    func(o *office) *runtime.Instance { o.send(&mail.Hire{}); return youngest(o.Temp.Instances()) },
		"System.Instances": func(o *office) *runtime.Instance { o.send(&mail.Hire{}); return youngest(o.system.Instances()) },
		"Set.Create":       func(o *office) *runtime.Instance { made, _ := o.Temp.Create(); return made },
		"System.Instance": func(o *office) *runtime.Instance {
			o.send(&mail.Hire{})
			return o.system.Instance(o.lastFrom)
		},
		"an event": func(o *office) (created *runtime.Instance) {
			defer o.system.Watch(func(e runtime.Event) {
				if e.Kind == runtime.EventCreated {
					created = e.Instance
				}
			})()
			o.send(&mail.Hire{})
			return created
		},
	} {
		o := newOffice(t)
		o.Temp.Recycle()
		o.send()
		held := hire(o)
		o.send(&mail.Dismiss{})
		o.churn()
		o.send(&mail.Hire{})
		if !held.Stopped() {
			t.Errorf("the instance from %s runs again", name)
		}
	}
}
