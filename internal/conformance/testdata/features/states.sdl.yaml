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
