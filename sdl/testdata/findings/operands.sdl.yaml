sdl: 1
signals:
  - {signal: A, params: {n: int}}
  - {signal: B}
process: P
variables:
  early: int = n # error: only the variables above it
  n: int
  xs: list of int
  flag: bool
timers:
  T1:
  T2: {after: 5, params: {key: int}} # error: give it a unit
  T3: {after: -1s} # error: negative time
  T4:
    params: {key: list of int} # error: cannot be compared
start:
  - assign: n = in.n # error: a way leads here that consumes none
  - set: T1 # error: set needs after @ 12
  - set: [T2, T3]
  - {set: T4, after: 1s}
  - nextstate: S
states:
  - state: S
    transitions:
      - input: A
        into: n # error: needs a variable of type A, but n has type int
        provided: n # error: provided needs type bool, but n has type int
        do:
          - {output: A, with: {n: flag}} # error: n needs type int, but flag has type bool
          - {output: A, to: early} # error: to needs type pid
          - {output: [A, B], value: n} # error: value needs type signal
          - assign: in.n = 1 # error: cannot assign to in.n
          - assign: n == 1 # error: where = as in
          - for: x
            in: xs
            do:
              - assign: x = 1 # error: the variable of a for loop
          - {for: x, in: n, do: []} # error: a loop runs over a list
          - {call: Twice, with: {k: 1}, into: flag} # error: returns type int, but flag has type bool @ 55
          - {task: Log, with: {code: 1}}
          - {task: log} # error: every use gives it the same with: code @ 41
          - {task: LOG, with: {code: flag}} # error: code needs type int @ 41
          - return # error: return ends a procedure
      - input: [B, T1, T2, T3, T4]
        do:
          - assign: n = in.n # error: unknown field "n" of B, T1
          - stop: now # error: stop takes no value
      - when: flag
        priority: true # error: must be a whole number
        do: [stop]
      - {input: none, into: n, do: [stop]} # error: consumes no signal

procedures:
  - procedure: Twice
    params: {k: int}
    returns: int
    start:
      - decision: Small?
        value: k < 10
        answers:
          true: [{return: 2 * k}]
          false: [return] # error: return needs a value
