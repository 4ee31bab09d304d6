# Every symbol, and words that are syntax in one format or another.
sdl: 1
signals:
  - {signal: Dial, params: {number: int}}
  - {signal: Setup, params: {number: int}}
  - {signal: Answer}
  - {signal: Hang up}
  - {signal: 'Say "hi" <script>alert(1)</script>'}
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
        provided: in.number > 0
        do:
          - decision: Line free?
            answers:
              false:
                - output: Hang up
                  to: sender
                - nextstate: "-"
              true:
                - assign: tries = 0
          - decision: Ring first?
            note: A network option.
            answers:
              true:
                - call: Ring
                  origin: text
                  ref: DOC 5.2.4
              false: []
          - join: Attempt
      - input: 'Say "hi" <script>alert(1)</script>'
        do:
          - task: "=1+1 & <b>bold</b> ]]> \\"
            origin: added
            note: "First line\nsecond line \u0001 --> 日本語"
          - for: i
            in: 1..3
            do:
              - create: Caller
          - nextstate: 'direction LR; "x" --> \ %% {y}'
  - state: Waiting
    save: [Dial]
    transitions:
      - input: Answer
        priority: true
        do:
          - reset: T1
          - label: Done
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
                - join: Done
  - state: 'direction LR; "x" --> \ %% {y}'
    transitions:
      - when: tries > 0
        do:
          - stop
  - state: "*"
    except: [Idle]
    transitions:
      - input: Hang up
        do:
          - nextstate: Idle
connectors:
  - connector: Attempt
    do:
      - assign: tries = tries + 1
      - output: Setup
        with: {number: call.number}
      - set: T1
      - nextstate: Waiting
procedures:
  - procedure: Ring
    start:
      - nextstate: Ringing
    states:
      - state: Ringing
        save: "*"
        transitions:
          - input: Answer
            do:
              - return
