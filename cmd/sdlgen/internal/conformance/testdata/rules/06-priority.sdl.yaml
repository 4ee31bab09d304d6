sdl: 1
process: Picky
variables: {open: bool}
start: [nextstate: Serving]
states:
  - state: Serving
    transitions:
      - input: Num
        do: [{output: Out, with: {n: in.n}}, nextstate: "-"]
      - input: [Urgent]
        priority: true
        do: [{output: Out, with: {n: in.n}}, nextstate: "-"]
      - input: C
        priority: true
        do: [output: C, nextstate: "-"]
      - input: A
        provided: open
        do: [output: A, nextstate: "-"]
      - input: Go
        do: [assign: open = true, nextstate: "-"]
      - input: Next
        do: [nextstate: Resting]
  - state: Resting
    save: [Num, Urgent]
    transitions:
      - input: Next
        do: [nextstate: Serving]
