sdl: 1
types:
  - enum: Cause
    values: [busy, silence]
signals:
  - signal: Dial
    params: {number: int}
  - signal: Setup
    params: {number: int}
  - signal: Answer
  - signal: Failed
    params: {cause: Cause}
process: Caller
ref: DOC figure 3
variables: {tries: int, call: Dial}
timers: {T1: 2s}
start:
  - nextstate: Idle
states:
  - state: Idle
    transitions:
      - input: Dial
        into: call
        do:
          - decision: Line free?
            answers:
              false:
                - output: Failed
                  with: {cause: Cause.busy}
                - nextstate: "-"
              true:
                - assign: tries = 0
          - join: Attempt
  - state: Waiting
    save: [Dial]
    transitions:
      - input: Answer
        do:
          - reset: T1
          - nextstate: Idle
      - input: T1
        origin: text
        ref: DOC 5.2.4
        do:
          - decision: Tries left?
            value: tries < 3
            answers:
              true:
                - join: Attempt
              false:
                - output: Failed
                  with: {cause: Cause.silence}
                - nextstate: Idle
connectors:
  - connector: Attempt
    do:
      - assign: tries = tries + 1
      - output: Setup
        with: {number: call.number}
      - set: T1
      - nextstate: Waiting
