package play

import (
	"slices"
	"strings"
	"testing"

	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/internal/sample"
)

func checkChart(t *testing.T, text, want string) {
	t.Helper()
	result := playText(t, text)
	if got := "\n" + result.Chart.Text(80); got != want || !result.Passed {
		t.Errorf("got%swant%s%s", got, want, result.Failure)
	}
}

func TestChartOfAProcess(t *testing.T) {
	checkChart(t, lift+`steps:
  - send: Alarm
  - discard: Alarm
  - {send: Call, with: {floor: top}, note: two calls}
  - {send: Call, from: porter}
  - answers: {Already there: yes}
  - wait: 5s
  - expect: [Arrived, Arrived]
  - send: Retire
  - send: Alarm
  - lost: Alarm`, `
   env                        Lift                          porter
    ┬                           ┬                              ┬
    │                       [ Idle ]                           │
    ├── Alarm ─────────────────►│                              │
    │                           ├× discards Alarm              │
┄┄┄┄┼┄┄ two calls ┄┄┄┄┄┄┄┄┄┄┄┄┄┄┼┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┼┄┄┄┄┄
    ├── Call (floor: top) ─────►│                              │
    │                           ├─ set Travel for 3s           │
    │                      [ Moving ]                          │
    │                           │◄─ Call (floor: ground) ──────┤
    │                           ├─ saves Call                  │
┄┄┄┄┼┄┄ t = 3s ┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┼┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┼┄┄┄┄┄
    │                           ├─ Travel expires              │
    │◄─ Arrived (floor: top) ───┤                              │
    │                       [ Idle ]                           │
    │                           ├─ takes saved Call            │
    │                           ├── Arrived (floor: ground) ──►│
┄┄┄┄┼┄┄ t = 5s ┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┼┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┼┄┄┄┄┄
    ├── Retire ────────────────►│                              │
    │                           ├× stop                        │
    ├× Alarm is lost            │                              │
    ┴                           ┴                              ┴
`)
}

func TestChartOptions(t *testing.T) {
	checkChart(t, tower+`chart:
  columns: [env, {West: [Shaft#1, Shaft#4]}, Shaft#3.Lift]
  hide: [Ret*]
  show: ["Already there?"]
  states: [Ringing]
  timers: false
  params: [floor]
steps:
  - together: [send: Call, send: Retire]
  - together: [{send: Call, to: Shaft#3}, {send: Retire, to: Shaft#3}]`, `
   env                        West                 Shaft#3.Lift
    ┬                           ┬                        ┬
    ├── Call (floor: ground) ──►│                        │
    │                           ├─ Lift: Already there?  │
    │                   [ Bell: Ringing ]                │
    ├── Call (floor: ground) ───────────────────────────►│
    │                           │                        ├─ Already there?
    │                           │ Alarm to Shaft#3.Bell ─┤
    ┴                           ┴                        ┴
`)
}

func TestManyColumnsAreMergedByBlock(t *testing.T) {
	steps := "steps:"
	for _, shaft := range []string{"1", "2", "3", "4"} {
		steps += "\n  - together: [{send: Call, to: Shaft#" + shaft + "}, {send: Retire, to: Shaft#" + shaft + "}]"
	}
	got := playText(t, tower+steps).Chart
	if want := []string{"env", "Shaft", "Shaft#2", "Shaft#3", "Shaft#4"}; !slices.Equal(got.Columns, want) {
		t.Errorf("got %q, want %q", got.Columns, want)
	}
	if text := got.Text(0); strings.Count(text, "[ Bell: Ringing ]") != 4 {
		t.Errorf("the instances do not have their short names:\n%s", text)
	}
}

type frame struct{ sample.Alarm }

func (*frame) Caption() (name, detail string) { return "FIRE", "third floor" }

func TestASignalMayCaptionItself(t *testing.T) {
	setup := Setup("Ring", func(system *runtime.System) error { return system.Spawn(sample.TickerProcess).Send(&frame{}) })
	rows := playText(t, "setup: Ring\nsteps: [discard: Alarm]", setup).Chart.Rows
	if rows[0].Text != "FIRE" || rows[0].Detail != "third floor" {
		t.Errorf("got %+v", rows[0])
	}
	if hidden := playText(t, "setup: Ring\nchart: {hide: fire}\nsteps: [discard: Alarm]", setup).Chart.Rows; len(hidden) != len(rows)-2 {
		t.Errorf("hiding the caption leaves %+v", hidden)
	}
}
