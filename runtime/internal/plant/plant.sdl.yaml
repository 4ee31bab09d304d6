sdl: 1
origin: added
note: Each signal does one thing that the runtime's tests observe from Go.
signals:
  - {signal: Job, params: {n: int}}
  - {signal: Burst, params: {jobs: int, resume: bool}}
  - {signal: Spin, params: {width: int}}
  - {signal: Rally, params: {peer: pid}}
  - {signal: Pass on, params: {peer: pid}}
  - {signal: Breed, params: {endless: bool}}
  - Resume
  - Note
  - Noted
  - Hire
  - Fill
  - Use
  - Urgent
process: Hub
variables: {hired: int, refused: int}
start: [{nextstate: Idle}]
states:
  - state: Idle
    transitions:
      - input: Burst
        do:
          - {for: n, in: 1..in.jobs, do: [{output: Job, with: {n: n}}]}
          - {decision: "Resume too?", value: in.resume, answers: {yes: [{output: Resume}], no: []}}
          - nextstate: "-"
      - input: Note
        do: [{output: Note}, {output: Noted, to: sender}, {nextstate: "-"}]
      - input: Pass on
        do: [{output: Note}, {output: Rally, to: in.peer, with: {peer: sender}}, {nextstate: "-"}]
      - input: Hire
        do:
          - create: Worker
          - {decision: "Made?", value: offspring != null, answers: {yes: [{assign: hired++}], no: [{assign: refused++}]}}
          - nextstate: "-"
---
sdl: 1
origin: added
note: It holds its jobs until it is resumed.
process: Worker
variables: {done: list of int, stock: list of int}
start: [{nextstate: Paused}]
states:
  - state: Paused
    save: [Job, Fill, Use, Urgent]
    transitions:
      - {input: Resume, do: [{nextstate: Working}]}
      - {input: Note, do: [{nextstate: "-"}]}
      - {input: Hire, do: [{nextstate: Hurried}]}
  - state: [Working, Hurried]
    transitions:
      - {input: Job, do: [{assign: "done = append(done, in.n)"}, {nextstate: "-"}]}
      - {input: Fill, do: [{assign: "stock = append(stock, 7)"}, {nextstate: "-"}]}
      - {input: Use, provided: "stock[0] == 7", do: [{assign: "done = append(done, stock[0])"}, {nextstate: "-"}]}
  - state: Hurried
    transitions:
      - {input: Urgent, priority: true, do: [{assign: "stock = append(stock, 7)"}, {nextstate: "-"}]}
---
sdl: 1
origin: added
note: It loops in every way that a test asks for.
process: Spinner
params: {endless: bool}
start:
  - decision: Breeds on?
    value: endless
    answers:
      yes: [{output: Note}, {create: Spinner, with: {endless: true}}, stop]
      no: [{nextstate: Idle}]
states:
  - state: Idle
    transitions:
      - input: Spin
        do:
          - output: Note
          - {for: each, in: 1..in.width, do: [{output: Spin, to: self, with: {width: in.width}}]}
          - nextstate: "-"
      - input: Rally
        do: [{output: Pass on, with: {peer: in.peer}}, {nextstate: "-"}]
      - {input: Noted, do: [{nextstate: "-"}]}
      - input: Breed
        do: [{create: Spinner, with: {endless: in.endless}}, {nextstate: "-"}]
---
sdl: 1
origin: added
note: It has one transition of each kind.
process: Dice
variables: {rolled: int}
timers: {Rest: 2s}
start: [{nextstate: Ready}]
states:
  - state: Ready
    transitions:
      - {input: none, do: [{assign: rolled++}, {nextstate: "-"}]}
      - {when: rolled == 2, do: [{set: Rest}, {nextstate: Resting}]}
  - state: Resting
    transitions:
      - {input: Rest, do: [stop]}
---
sdl: 1
origin: added
note: A hub between loops and a worker.
system: Plant
instances: [{process: Hub}, {process: Worker}, {process: Spinner, initial: 2}]
channels:
  - {channel: Orders, from: env, to: Hub, signals: [Burst, Hire]}
  - {channel: Control, from: env, to: Worker, signals: [Fill, Use, Urgent, Hire]}
  - {channel: Prods, from: env, to: Spinner, signals: [Spin, Breed]}
  - {channel: Work, from: Hub, to: Worker, signals: [Job, Resume, Note]}
  - {channel: Up, from: Spinner, to: Hub, signals: [Note, Pass on]}
  - {channel: Down, from: Hub, to: Spinner, signals: [Noted, Rally]}
