sdl: 1
process: Faulty
variables: {few: list of int, maybe: optional int, n: int}
timers: {T: 1s}
start: [set: T, nextstate: Sound]
states:
  - state: Sound
    transitions:
      - input: Num
        do:
          - {output: Out, with: {n: 10 / in.n}}
          - nextstate: "-"
      - input: A
        do: [assign: "n = few[n]", nextstate: "-"]
      - input: B
        do: [assign: n = value(maybe), nextstate: "-"]
      - input: C
        do: [label: Again, assign: n = n + 1, join: Again]
      - input: Go
        do: [call: Deeper, nextstate: "-"]
      - input: Next
        do: [{output: Next, to: self}, nextstate: "-"]
      - input: Urgent
        provided: 1 / in.n == 1
        do: [nextstate: "-"]
      - input: T
        do: [output: C, nextstate: "-"]
procedures:
  - procedure: Deeper
    start: [call: Deeper, return]
---
sdl: 1
process: Unsure
start: [nextstate: Idle]
states:
  - state: Idle
    transitions:
      - input: Go
        do:
          - decision: How many?
            answers:
              1: [output: A]
              2..3: [output: B]
          - nextstate: "-"
---
sdl: 1
process: Restless
start: [nextstate: Spinning]
states:
  - state: Spinning
    transitions:
      - when: true
        do: [nextstate: "-"]
---
sdl: 1
system: Pair
instances:
  - {process: Faulty}
  - {process: Sequencer}
channels:
  - {channel: ToFaulty, from: env, to: Faulty, signals: [Num, A, B, C, Go, Next, Urgent]}
  - {channel: ToSequencer, from: env, to: Sequencer, signals: [Num]}
  - {channel: FromFaulty, from: Faulty, to: env, signals: [Out, C]}
  - {channel: FromSequencer, from: Sequencer, to: env, signals: [Out]}
