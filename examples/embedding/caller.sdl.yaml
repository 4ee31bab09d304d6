# Places a call, and tries three times before it gives up.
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
---
sdl: 1
system: Exchange
blocks:
  - block: Phone
    count: 0
    instances: [{process: Caller, max: 1}]
    channels:
      - {channel: Keypad, from: env, to: Caller, signals: [Dial]}
      - {channel: Display, from: Caller, to: env, signals: [Failed]}
      - {channel: Line, from: env, to: Caller, signals: [Answer]}
      - {channel: Line, from: Caller, to: env, signals: [Setup]}
