sdl: 1
signals:
  - {signal: RR, params: {nr: int, poll: bool}}
  - {signal: RNR, params: {poll: bool, nr: int}}
  - {signal: I, params: {ns: int, nr: int}}
  - {signallist: Supervisory, signals: [RR, RNR]}
process: Link
variables: {acked: int, busy: bool, sent: int, last: signal}
start: [{nextstate: Up}]
states:
  - state: Up
    transitions:
      - input: [Supervisory, I]
        provided: in.nr >= 0
        into: last
        do:
          - task: V(a) ← N(R), count it
            assign: [acked = in.nr, sent += acked]
          - decision: Which frame?
            value: in
            answers:
              I: [{output: Out, with: {n: 100 + in.ns}}]
              else:
                - assign: busy = in.poll
                - join: Supervised
          - nextstate: "-"
      - input: A
        do:
          - {task: Nothing to do, assign: []}
          - decision: The last one
            value: last
            answers:
              Supervisory: [{output: B}]
              I: [{output: Out, with: {n: I(last).ns}}]
              else: [{output: C}]
          - nextstate: "-"
connectors:
  - connector: Supervised
    do:
      - decision: Ready?
        value: in
        answers:
          RR: [{output: Out, with: {n: in.nr}}]
          RNR: [{output: Out, with: {n: -in.nr}}]
      - nextstate: "-"
---
sdl: 1
process: Sorter
variables: {open: bool}
start: [{nextstate: Sorting}]
states:
  - state: Sorting
    transitions:
      - {input: Go, provided: in.n > 100, priority: true, do: [{output: A}, {nextstate: "-"}]}
      - {input: Go, provided: in.n > 10, do: [{output: B}, {nextstate: "-"}]}
      - {input: [Go, D], provided: open, do: [{output: C}, {nextstate: "-"}]}
      - {input: Again, do: [{assign: open = true}, {nextstate: "-"}]}
      - {input: E, provided: open, do: [{output: Out, with: {n: 1}}, {nextstate: "-"}]}
      - {input: E, do: [{output: Out, with: {n: 2}}, {nextstate: "-"}]}
