# Where two rules meet.
sdl: 1
process: Racer
timers: {First: 1s, Second: 1s, Alarm: 0s}
start: [nextstate: Plain]
states:
  - state: [Plain, Hasty]
    transitions:
      - input: Go
        do: [set: First, set: Second, nextstate: "-"]
      - input: First
        do: [{output: Flag, with: {up: active(Second) && sender == self}}, reset: Second, nextstate: "-"]
      - input: Second
        do: [output: B, nextstate: "-"]
      - input: A
        do: [output: A, nextstate: "-"]
  - state: Plain
    transitions:
      - input: Next
        do: [nextstate: Hasty]
  - state: Hasty
    transitions:
      - input: Next
        do: [{output: A, to: self}, set: Alarm, set: Alarm, nextstate: "-"]
      - input: Alarm
        priority: true
        do: [output: C, nextstate: "-"]
---
sdl: 1
process: Guarded
variables: {open: bool}
timers: {T: 1s}
start: [set: T, nextstate: Shut]
states:
  - state: Shut
    transitions:
      - input: [A, T]
        provided: open
        do: [output: A, nextstate: "-"]
      - input: Urgent
        priority: true
        provided: open && in.n > 0
        do: [{output: Out, with: {n: in.n}}, nextstate: "-"]
      - input: Go
        do: [assign: open = true, nextstate: "-"]
      - input: "*"
        do: [output: C, nextstate: "-"]
      - when: "!active(T)"
        do: [output: B, nextstate: Over]
  - state: Over
    save: "*"
---
sdl: 1
process: Brief
params: {n: int}
start:
  - decision: Stay?
    value: n
    answers:
      0: [{output: Flag, with: {up: parent == null && offspring == null && sender == null}}, stop]
      1: [{output: Out, with: {n: 1 / (n - 1)}}, stop]
      else: [nextstate: Idle]
states:
  - state: Idle
    transitions:
      - input: Go
        do:
          - {for: each, in: 1..n, do: [assign: n--]}
          - {output: Out, with: {n: n}}
          - nextstate: "-"
      - input: A
        do: [output: A, {create: Brief, with: {n: 0}}, {output: B, to: offspring}, nextstate: "-"]
---
sdl: 1
process: Nested
variables: {n: int}
timers: {T: 1s}
start: [nextstate: Outer]
states:
  - state: Outer
    save: [Urgent]
    transitions:
      - input: Go
        do: [call: Wait, nextstate: After]
  - state: After
    transitions:
      - input: Urgent
        do: [output: C, nextstate: "-"]
      - input: T
        do: [output: B, nextstate: "-"]
  - state: "*"
    transitions:
      - input: A
        do: [output: A, nextstate: "-"]
procedures:
  - procedure: Wait
    start: [set: T, nextstate: Inner]
    states:
      - state: Inner
        save: [T]
        transitions:
          - input: Next
            priority: true
            do: [return]
          - input: Num
            do: [assign: n = 1 / in.n, nextstate: "-"]
---
sdl: 1
process: Parting
start: [nextstate: Idle]
states:
  - state: Idle
    transitions:
      - input: Go
        do: [{output: Num, with: {n: 0}}, {output: Num, with: {n: 1}}, stop]
---
sdl: 1
system: Farewell
instances: [process: Parting, process: Sequencer]
channels:
  - {channel: In, from: env, to: Parting, signals: [Go]}
  - {channel: Last words, from: Parting, to: Sequencer, signals: [Num]}
  - {channel: Out, from: Sequencer, to: env, signals: [Out]}
