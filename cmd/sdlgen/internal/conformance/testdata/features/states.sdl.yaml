sdl: 1
process: Sheets
variables: {asker: pid}
start: [nextstate: One]
states:
  - state: [One, Two]
    transitions:
      - input: A
        do: [output: A, nextstate: "-"]
  - state: one
    transitions:
      - input: [B, C]
        do: [assign: asker = sender, nextstate: Two]
  - state: Two
    save: B
  - state: TWO
    transitions:
      - input: Go
        do: [{output: Go, to: asker}, {output: C, to: sender}, {output: A, to: parent}, nextstate: One]
      - when: now >= 5s
        do: [output: B, stop]
---
sdl: 1
process: Whims
variables: {allowed: bool, last: signal}
timers: {T: 1s}
start: [nextstate: Idle]
states:
  - state: Idle
    transitions:
      - input: none
        do: [output: A, nextstate: "-"]
      - input: none
        provided: allowed
        do: [output: B, nextstate: "-"]
      - input: Go
        do:
          - assign: allowed = true
          - decision: Toss
            value: any
            answers:
              yes: [output: C]
              no: [{set: T, after: 0s}]
          - nextstate: "-"
      - input: "*"
        into: last
        provided: sender == self || allowed
        do: [{output: Wrap, with: {inner: last}}, nextstate: "-"]
