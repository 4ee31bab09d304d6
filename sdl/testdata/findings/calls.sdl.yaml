sdl: 1
signals: [A]
procedures:
  - procedure: Peek
    returns: int
    start: [{return: total}] # error: unknown name "total"
  - {procedure: Spare, start: [return]} # warning: procedure "Spare" is unused
  - {procedure: Outside, external: true, returns: int, start: [return]} # error: it has no start
---
sdl: 1
process: Caller
params: {first: int = Peek()} # error: only constants are allowed
variables: {total: int, i: int, xs: list of int, maybe: optional int}
timers: {T: {after: 1s * Bump()}} # error: a timer's duration may be evaluated any number of times
start:
  - set: T
  - assign: total = Bump()
  - assign: total = total + Bump() # error: "Bump" may change total, which this assign also reads
  - assign: xs[Bump()] = first # error: the index of what is assigned to may be evaluated any number of times
  - assign: i = Wait() # error: "Wait" may wait or stop
  - assign: i = Bump(1) # error: takes 0 arguments, not 1
  - assign: i = Bmp() # error: did you mean "Bump"
  - assign: i = Nothing() # error: returns nothing, so it has no value
  - assign: i = Both(i, total) # error: passes parameters back
  - {call: Both, with: {y: i}} # error: no variable for the in/out parameter "x"
  - {call: Both, with: {x: i + 1}} # error: cannot assign to i + 1
  - {call: Both, with: {x: i, y: i}} # error: i is passed back twice
  - {call: Both, with: {x: i, y: "xs[i]"}} # error: the call may change i, which says where xs[i] is
  - {call: Both, with: {x: total}} # warning: also uses total by its own name
  - {call: Wide, with: {x: i, y: 1, z: maybe}} # error: needs a variable of just its type
  - nextstate: S
states:
  - state: S
    transitions:
      - {input: T, provided: Bump() > 0, do: [stop]} # error: a condition may be evaluated any number of times, so it cannot call "Bump"
      - {when: Relay() > 0, do: [stop]} # error: it cannot call "Relay"
procedures:
  - {procedure: Bump, returns: int, start: [{assign: total++}, {return: total}]}
  - {procedure: Relay, returns: int, start: [{return: Outside()}]}
  - {procedure: Nothing, start: [return]}
  - {procedure: Wait, returns: int, start: [{nextstate: S}], states: [{state: S, transitions: [{input: A, do: [{return: 1}]}]}]}
  - {procedure: Both, params: {x: {type: int, mode: in/out}, y: {type: int, mode: out}}, returns: int, start: [{return: x + y + total}]}
  - procedure: Wide
    external: true
    params:
      x: {type: optional int, mode: out}
      y: {type: int, mode: both} # error: mode is in, in/out or out
      z: {type: optional int, mode: out, initial: 1} # error: an out parameter has no default
