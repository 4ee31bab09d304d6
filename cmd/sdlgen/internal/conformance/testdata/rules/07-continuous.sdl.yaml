sdl: 1
process: Drain
variables: {level: int}
start: [nextstate: Watching]
states:
  - state: Watching
    transitions:
      - input: B
        provided: level < 0
        do: [stop]
      - input: Num
        do: [assign: level = level + in.n, nextstate: "-"]
      - input: A
        do: [output: A, nextstate: "-"]
      - when: level > 0
        priority: 2
        do: [{output: Out, with: {n: 1}}, assign: level = level - 1, nextstate: "-"]
      - when: level >= 10
        priority: 1
        do: [{output: Out, with: {n: 10}}, assign: level = level - 10, {output: A, to: self}, nextstate: "-"]
---
sdl: 1
process: Eager
start: [nextstate: First]
states:
  - state: First
    transitions:
      - when: true
        do: [output: A, nextstate: Second]
  - state: Second
