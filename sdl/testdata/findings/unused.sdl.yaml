sdl: 1
types:
  - {enum: Spare, values: [a]} # warning: type "Spare" is unused
signals:
  - signal: Go
  - signal: Kept
  - signal: Idle # warning: signal "Idle" is unused
process: P
variables:
  spare: int # warning: variable "spare" is unused
timers:
  Deaf: 1s
  Spare: 1s # warning: timer "Spare" is unused
  Unset: 1s # warning: timer "Unset" is never set
start:
  - set: Deaf # warning: timer "Deaf" is set and never input @ 12
  - nextstate: S
states:
  - state: S
    save: [Kept] # warning: signal "Kept" is saved and never input
    transitions:
      - {input: [Go, Unset], do: [stop]}
procedures:
  - procedure: Again # warning: procedure "Again" is unused
    start: [{call: Again}, return]
---
sdl: 1
process: Quiet
variables: {for the host: int}
timers: {T: 1s}
start: [{task: Count}, {set: T}, {nextstate: Saving}]
states:
  - {state: Saving, save: [Kept, T], transitions: [{input: Go, do: [{nextstate: Taking}]}]}
  - {state: Taking, transitions: [{input: "*", do: [{nextstate: Idle}]}]}
  - state: Idle
---
sdl: 1
process: Idle
variables: {n: int}
start: [{assign: N = (n)}, stop] # warning: n is assigned to itself
