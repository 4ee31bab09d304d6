sdl: 1
signals: [A, B, C]
process: Nested
start: [{nextstate: Outer, via: sid}] # error: unknown entry point "sid" of state "Outer"; did you mean "side"
states:
  - state: Outer
    entry: [{call: Wait}] # error: an entry or exit procedure runs to its end
    start: [{nextstate: "-"}] # error: reachable from the start
    entries:
      side: [{nextstate: Inner}]
      spare: [{nextstate: Plain}] # warning: entry point "spare" is unused # error: unknown state "Plain" in state "Outer"
    states:
      - state: Inner
        transitions:
          - {input: A, do: [{return: failed}]} # error: state "Outer" returns here, and has no transition with connect: failed @ 6
          - {input: B, do: [return]}
          - {input: C, do: [{output: A}]} # error: end it with return, nextstate
      - Lost # warning: state "Outer.Lost" is unreachable
    transitions:
      - {connect: default, do: [{nextstate: "-*"}]} # error: "-*" is reachable from a connect
      - {connect: default, do: [{nextstate: Plain, via: side}]} # error: duplicate connect default @ 20 # error: "Plain" has no states inside it
      - {connect: never, do: [{nextstate: Named}]} # warning: connect: never is unreachable # error: state "Named" has no default start
  - state: Plain
    transitions:
      - {connect: default, do: [stop]} # error: this state has no states inside it
      - {input: A, do: [{nextstate: "-", via: side}]} # error: via goes only with the name of a composite state
      - {input: B, do: [{nextstate: Named, via: only}]}
      - {input: C, do: [{nextstate: Both}]}
  - state: Named
    entries: {only: [stop]}
    transitions:
      - {input: A, do: [{nextstate: "-"}]} # error: state "Named" has no default start
  - state: Both
    partitions:
      - partition: Left
        start: [{nextstate: S}]
        states: [{state: S, save: B, transitions: [{input: A, do: [return]}]}]
      - partition: Right
        start: [{nextstate: S}]
        states: [{state: S, save: [A, B]}] # error: partitions "Left" and "Right" both name "A" @ 37
procedures:
  - procedure: Wait
    start: [{nextstate: S}]
    states: [{state: S, transitions: [{input: A, do: [return]}]}]
---
sdl: 1
process: Misplaced
start: [{call: P}, {nextstate: S}]
states:
  - {state: [S, T], start: [stop]} # error: the entry must name one state
  - {state: U, states: []} # error: there is no start in state "U"
  - {state: U, start: [stop]} # error: the inside of state "U" is written twice @ 51
  - {state: V, partitions: [], start: [stop]} # error: start goes inside each partition # error: has no partitions # warning: state "V" is unreachable
procedures:
  - procedure: P
    start: [{nextstate: S}]
    states: [{state: S, start: [return]}] # error: which a process may have and a procedure may not
