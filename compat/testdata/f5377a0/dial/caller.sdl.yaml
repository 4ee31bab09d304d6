sdl: 1
signals:
  - {signal: Dial, params: {number: int}, ref: DOC table 1}
  - {signal: Setup}
  - {signal: Answer}
  - {signal: Failed}
process: Caller
ref: DOC figure 3
variables: {tries: int}
timers: {T1: 2s}
start:
  - nextstate: Idle
states:
  - state: Idle
    transitions:
      - input: Dial
        do:
          - decision: Number "valid" <script>alert(1)</script>?
            with: {number: in.number}
            answers:
              false:
                - nextstate: "-"
              true:
                - assign: tries = 0
                  origin: added
                  note: "=1+1 </script><img src=x>\nand a second line"
          - join: Attempt
  - state: Waiting
    save: [Dial]
    transitions:
      - input: Answer
        ref: DOC 5.10
        do:
          - reset: T1
          - nextstate: Idle
      - input: T1
        origin: text
        ref: DOC 5.2
        do:
          - decision: Tries left?
            value: tries < 2
            erratum: attempts
            answers:
              true:
                - join: Attempt
                  ref: DOC 5.2#retry
              false:
                - output: Failed
                  ref: DOC 5.2#limit
                - nextstate: Idle
connectors:
  - connector: Attempt
    do:
      - assign: tries = tries + 1
      - output: Setup
      - set: T1
      - nextstate: Waiting
