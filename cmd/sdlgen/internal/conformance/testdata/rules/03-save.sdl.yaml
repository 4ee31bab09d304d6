sdl: 1
process: Saver
start: [nextstate: Closed]
states:
  - state: Closed
    save: [Num, A]
    transitions:
      - input: Go
        do: [nextstate: Open]
      - input: Next
        do: [nextstate: Ajar]
      - input: B
        do: [output: B, nextstate: "-"]
  - state: Ajar
    save: [Num]
    transitions:
      - input: A
        do: [output: A, nextstate: Open]
  - state: Open
    transitions:
      - input: Num
        do: [{output: Out, with: {n: in.n}}, nextstate: "-"]
      - input: A
        do: [output: A, nextstate: "-"]
---
sdl: 1
process: Sequencer
variables: {due: int}
start: [nextstate: Sorting]
states:
  - state: Sorting
    transitions:
      - input: Num
        provided: in.n == due
        do: [{output: Out, with: {n: in.n}}, assign: due = due + 1, nextstate: "-"]
