sdl: 1
process: Port
start: [nextstate: First]
states:
  - state: First
    transitions:
      - input: Num
        do: [{output: Out, with: {n: in.n}}, nextstate: "-"]
      - input: Go
        do:
          - {output: A, to: self}
          - {output: B, to: self}
          - {output: Out, with: {n: 0}}
          - nextstate: Second
  - state: Second
    transitions:
      - input: Num
        do: [{output: Out, with: {n: in.n}}, nextstate: "-"]
      - input: A
        do: [{output: Out, with: {n: 100}}, nextstate: "-"]
      - input: B
        do: [{output: Out, with: {n: 200}}, nextstate: First]
