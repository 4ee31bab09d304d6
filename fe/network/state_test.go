package network_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"example.com/sdlgen/fe/network"
	"example.com/sdlgen/runtime"
)

// twin is one of several deployments of a random configuration, and what it has put out.
type twin struct {
	*network.Deployment
	system  *runtime.System
	outputs []string
}

func (r *randomRun) twin() *twin {
	w := new(twin)
	w.system = runtime.NewSystem(runtime.Options{Output: func(o runtime.Output) {
		with, err := json.Marshal(o.Signal)
		r.check(err)
		w.outputs = append(w.outputs, fmt.Sprint(o.Signal.SignalType().Name, string(with), o.To))
	}})
	var err error
	w.Deployment, err = network.New(w.system, r.config)
	r.check(err)
	return w
}

func randomTwin(t *testing.T, seed uint64) (*randomRun, *twin) {
	r := &randomRun{T: t, random: rand.New(rand.NewPCG(seed, 1))}
	r.configure()
	r.configureTPI()
	first := r.twin()
	r.Deployment, r.system = first.Deployment, first.system
	return r, first
}

// move gives a request, and a number of turns or a time to follow it. It can be made on any twin, and gives the outputs.
func (r *randomRun) move() func(*twin) []string {
	radio, request := pick(r, r.config.Radios...).Name, r.request()
	turns, wait := r.random.IntN(40), pick(r, 0, 0, time.Second, 4*time.Second)
	return func(w *twin) []string {
		w.outputs = nil
		r.check(w.Radio(radio).Send(request))
		r.check(w.system.Pass(wait))
		for range turns {
			_, err := w.system.Step()
			r.check(err)
		}
		return w.outputs
	}
}

func TestARestoredNetworkGoesOnAsTheStoredOneDoes(t *testing.T) {
	warnings := 0
	for seed := range uint64(3) {
		r, stored := randomTwin(t, seed)
		restored := r.twin()
		for r.step = range 200 {
			if r.step%8 == 0 {
				snapshot, err := stored.system.Snapshot()
				r.check(err)
				restored = r.twin()
				r.check(restored.system.Restore(snapshot))
				warnings += claims(stored, r.config)
			}
			move := r.move()
			if got, want := move(restored), move(stored); !slices.Equal(got, want) || restored.system.Stats() != stored.system.Stats() {
				r.failf("seed %d: got %q, want %q", seed, got, want)
			}
		}
	}
	if warnings == 0 {
		t.Error("no snapshot was made while a call waited for its victim")
	}
}

func claims(w *twin, config network.Config) (count int) {
	for _, site := range config.SwMIs {
		for identifier := range 200 {
			if w.RegisterOf(site.Name).Claimed(identifier) != nil {
				count++
			}
		}
	}
	return count
}

func TestALoadedNetworkMovesAsTheRecordedOneDid(t *testing.T) {
	for seed := range uint64(4) {
		r, running := randomTwin(t, seed)
		loading := r.twin()
		record := func(w *twin) (*runtime.Recorder, func() []byte) {
			recorder, err := runtime.NewRecorder(w.system, runtime.RecorderOptions{KeepTimerOrder: true})
			r.check(err)
			return recorder, func() []byte {
				image, err := recorder.Append(nil)
				r.check(err)
				return image
			}
		}
		watch, recorded := record(running)
		loader, loaded := record(loading)
		images, moves, outputs := [][]byte{recorded()}, []func(*twin) []string{}, [][]string{}
		for n := range 200 {
			moves = append(moves, r.move())
			outputs, images = append(outputs, moves[n](running)), append(images, recorded())
		}
		for _, r.step = range r.random.Perm(len(moves)) {
			r.check(loader.Load(images[r.step]))
			if got := moves[r.step](loading); !slices.Equal(got, outputs[r.step]) || !bytes.Equal(loaded(), images[r.step+1]) {
				r.failf("seed %d: it led elsewhere, with %q for %q", seed, got, outputs[r.step])
			}
		}
		r.check(watch.CheckHosts())
	}
}
