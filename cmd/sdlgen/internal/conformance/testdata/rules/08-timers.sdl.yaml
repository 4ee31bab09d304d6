sdl: 1
process: Clock
timers: {T: 2s}
start: [nextstate: Hearing]
states:
  - state: Hearing
    transitions:
      - input: T
        do: [{output: At, with: {time: now}}, {output: Flag, with: {up: active(T)}}, nextstate: "-"]
      - input: C
        do: [nextstate: Deaf]
      - input: B
        do: [nextstate: Saving]
  - state: Deaf
  - state: Saving
    save: [T]
    transitions:
      - input: B
        do: [nextstate: Hearing]
  - state: "*"
    transitions:
      - input: Go
        do: [set: T, nextstate: "-"]
      - input: At
        do: [{set: T, after: in.time}, nextstate: "-"]
      - input: A
        do: [reset: T, nextstate: "-"]
      - input: Urgent
        do: [{set: T, after: 0s}, reset: T, nextstate: "-"]
      - input: Num
        do: [{set: T, after: 0s}, {output: Next, to: self}, nextstate: "-"]
      - input: Next
        do: [{output: Flag, with: {up: active(T)}}, nextstate: "-"]
---
sdl: 1
process: Clocks
timers:
  T: {after: 2s, params: {n: int}}
start: [nextstate: Idle]
states:
  - state: Idle
    transitions:
      - input: Num
        do: [{set: T, with: {n: in.n}}, nextstate: "-"]
      - input: Urgent
        do: [{reset: T, with: {n: in.n}}, nextstate: "-"]
      - input: Out
        do: [{output: Flag, with: {up: "active(T, in.n)"}}, nextstate: "-"]
      - input: T
        do: [{output: Out, with: {n: in.n}}, nextstate: "-"]
