sdl: 1
signals:
  - {signal: RR, params: {nr: int, mark: bool}}
  - {signal: RNR, params: {nr: int, mark: int}}
  - {signal: UA}
process: Link
variables: {n: int, kept: signal, done: bool}
start: [{nextstate: Up}]
states:
  - state: Up
    transitions:
      - input: [RR, RNR]
        provided: in.nr > 0
        do:
          - assign: n = in.mark # error: mark has type bool in RR and type int in RNR
          - assign: n = in.nrr # error: unknown field "nrr" of RR, RNR; did you mean "nr"
          - {task: Count, assign: n++, with: {n: n}} # error: with goes only with a task that the host does
          - {task: Count, assign: n++, into: done} # error: into goes only with a task that the host does
          - {task: Book, into: n} # error: it needs a variable of type bool, and n is none
          - {task: Seize, into: done}
          - {task: Seize} # error: every use has into, or none has @ 20
          - {assign: n = true, task: Count} # error: n needs type int
          - decision: Which? # error: no answer covers RNR
            value: in
            answers:
              RR: []
              UA: [] # warning: this answer is unreachable
          - decision: Which? # error: kept may be any signal, so the answers need else
            value: kept
            answers:
              RR: []
              UA, RR: [] # error: the answers overlap: RR is named twice @ 31
          - join: Shared
      - {input: RR, provided: in.nr > 0, do: [stop]} # error: each but the last needs a condition of its own @ 12
      - {input: UA, do: [{join: Shared}]}
      - {input: UA, provided: n > 0, do: [stop]} # error: duplicate input "UA" in state "Up" @ 35
      - input: "*"
        do:
          - {decision: Which, value: in, answers: {RR: [{assign: n = in.nr}], else: []}}
          - assign: n = in.nr # error: "in" may be any signal here
          - stop
connectors:
  - {connector: Shared, do: [{assign: n = in.nr}, stop]} # error: "in" may be UA here, which has no field "nr"
