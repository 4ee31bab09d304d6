sdl: 1
process: Asker
variables: {got: int}
timers: {T: 2s}
start: [nextstate: Idle]
states:
  - state: Idle
    transitions:
      - input: Go
        do:
          - set: T
          - {call: Ask, into: got}
          - {output: Out, with: {n: got}}
          - nextstate: "-"
      - input: [A, B]
        do: [output: A, nextstate: "-"]
      - input: T
        do: [output: C, nextstate: "-"]
procedures:
  - procedure: Ask
    returns: int
    start: [nextstate: Asking]
    states:
      - state: Asking
        save: [A]
        transitions:
          - input: Num
            do: [return: in.n]
          - input: Next
            do: [set: T, nextstate: "-"]
          - input: T
            do: [return: -1]
