sdl: 1
constants:
  Patience: 2 s # error: no space before its unit
types:
  - {choice: Outcome, fields: {stored: int, silence: }}
signals: [A, B, C]
process: P
variables:
  last: Outcome
  blocks: map[int]bytes # error: map of KEY to VALUE # warning: unused
start:
  - assign: last = silence # error: is written Outcome{ALTERNATIVE}
  - assign: last = Outcome.silence # error: "Outcome" is a type (a choice's value is written
  - call: Wait
  - nextstate: Idle
procedures:
  - procedure: Wait
    start: [{nextstate: Waiting}]
    states:
      - state: Waiting
        transitions:
          - {input: A, do: [{nextstate: Idle}]} # error: a procedure ends by return
          - {input: B, do: [return]}
states:
  - state: Idle
    transitions:
      - {input: A, do: [{nextstate: Session}]}
      - {input: B, do: [{nextstate: Sending}]} # error: it is inside "Session"
      - {input: C, do: [{nextstate: Session.Sending}]} # error: it is inside "Session"
  - state: Session
    start: [{nextstate: Sending}]
    states:
      - state: Sending
        transitions:
          - {input: A, do: [{nextstate: Idle}]} # error: it is outside; leave by return
