sdl: 1
process: Stars
timers: {T: 1s}
start: [set: T, nextstate: Taking]
states:
  - state: Taking
    save: [B]
    transitions:
      - input: "*"
        do: [{output: Out, with: {n: 1}}, nextstate: "-"]
      - input: Next
        do: [nextstate: Keeping]
  - state: Keeping
    save: "*"
    transitions:
      - input: Next
        do: [nextstate: Plain]
  - state: Plain
    transitions:
      - input: [B, C]
        do: [{output: Out, with: {n: 2}}, nextstate: "-"]
      - input: T
        do: [{output: Out, with: {n: 3}}, nextstate: "-"]
  - state: "*"
    transitions:
      - input: Go
        do: [output: Go, join: Back]
  - state: "*"
    except: [Plain]
    transitions:
      - input: Num
        do: [{output: Out, with: {n: in.n}}, nextstate: "-"]
connectors:
  - connector: Back
    do: [nextstate: "-"]
