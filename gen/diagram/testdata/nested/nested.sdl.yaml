sdl: 1
signals: [Lift, Drop, Key, Mute, Fault, {signal: Digit, params: {n: int}}, {signal: Tone, params: {n: int}}]
procedures:
  - procedure: Twice
    params: {n: int}
    returns: int
    start: [{return: 2 * n}]
  - procedure: Beep
    start: [{output: Tone, with: {n: 1}}, return]
  - {procedure: Look up, external: true, params: {number: int, tariff: {type: int, mode: out}}, returns: bool}
---
sdl: 1
process: Phone
variables: {number: int, tariff: int, known: bool}
start: [{nextstate: Idle}]
procedures:
  - procedure: Add
    params: {digit: int, sum: {type: int, mode: in/out}}
    start: [{assign: sum = Twice(sum) + digit}, return]
states:
  - state: Idle
    transitions:
      - {input: Lift, provided: number > 0, do: [{nextstate: Busy, via: redial}]}
      - input: Lift
        do:
          - {task: Forget the number, assign: [number = 0, tariff = 0]}
          - nextstate: Busy
  - state: Busy
    entry: [{call: Beep}]
    exit: [{task: Cut the line, shown: "Line := off"}]
    start: [{nextstate: Dialling}]
    entries:
      redial: [{nextstate: Talking}]
    states:
      - state: Dialling
        transitions:
          - input: [Digit, Tone]
            do:
              - decision: Which?
                value: in
                answers:
                  Digit: [{call: Add, with: {digit: in.n, sum: number}}]
                  Tone: [{return: failed}]
              - {call: Look up, with: {number: number, tariff: tariff}, into: known}
              - {decision: known, value: known, answers: {true: [{nextstate: Talking}], false: [{nextstate: "-"}]}}
      - state: Talking
        partitions:
          - partition: Keys
            start: [{nextstate: Open}]
            states: [{state: Open, transitions: [{input: Key, do: [return]}]}]
          - partition: Sound
            start: [{nextstate: Loud}]
            states: [{state: Loud, transitions: [{input: Mute, do: [return]}]}]
        transitions: [{connect: default, do: [return]}]
    transitions:
      - {input: Drop, do: [{nextstate: Idle}]}
      - {input: Fault, do: [{nextstate: "-*"}]}
      - {connect: failed, do: [{call: Beep}, {nextstate: Idle}]}
      - {connect: default, do: [{nextstate: Idle}]}
