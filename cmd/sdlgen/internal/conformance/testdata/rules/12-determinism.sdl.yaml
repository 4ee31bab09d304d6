sdl: 1
process: Chooser
timers: {Late: 1s, Early: 1s}
start: [nextstate: Idle]
states:
  - state: Idle
    transitions:
      - input: Go
        do:
          - decision: any
            answers:
              left: [output: A]
              right: [output: B]
          - nextstate: "-"
      - input: none
        do: [output: C, nextstate: Busy]
      - input: Next
        do: [set: Early, set: Late, nextstate: "-"]
      - input: Early
        do: [output: A, nextstate: "-"]
      - input: Late
        do: [output: B, nextstate: "-"]
  - state: Busy
    transitions:
      - input: "*"
        do: [output: A, nextstate: "-"]
