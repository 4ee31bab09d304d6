sdl: 1
signals:
  - {signal: Born, params: {n: int, parent: pid, me: pid}}
  - {signal: Made, params: {child: pid, again: bool}}
process: Mother
variables: {last: pid}
start: [nextstate: Idle]
states:
  - state: Idle
    transitions:
      - input: Num
        do:
          - {create: Child, with: {n: in.n}}
          - {output: Made, with: {child: offspring, again: offspring == last}}
          - decision: Made?
            value: offspring != null
            answers:
              yes: [assign: last = offspring, {output: A, to: offspring}]
              no: []
          - nextstate: "-"
      - input: Go
        do: [{output: B, to: last}, {output: A, to: last}, nextstate: "-"]
      - input: Next
        do: [output: A, nextstate: "-"]
---
sdl: 1
process: Child
params: {n: int}
timers: {T: 1s}
start: [set: T, {output: Born, with: {n: n, parent: parent, me: self}}, nextstate: Alive]
states:
  - state: Alive
    transitions:
      - input: [A, T]
        do: [{output: Out, with: {n: n}}, nextstate: "-"]
      - input: B
        do: [stop]
---
sdl: 1
system: Family
instances:
  - {process: Mother, initial: 1, max: 1}
  - {process: Child, initial: 0, max: 2}
channels:
  - {channel: In, from: env, to: Mother, signals: [Num, Go, Next]}
  - {channel: Down, from: Mother, to: Child, signals: [A, B]}
  - {channel: News, from: Mother, to: env, signals: [Made]}
  - {channel: Cries, from: Child, to: env, signals: [Born, Out]}
