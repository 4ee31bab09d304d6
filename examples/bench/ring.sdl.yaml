sdl: 1
origin: added
note: The machine that BenchmarkPeers also builds with other libraries.
signals:
  - signal: Tick
process: Ring
variables: {even: int, odd: int}
start:
  - nextstate: North
states:
  - state: North
    transitions:
      - input: Tick
        do:
          - decision: Even so far?
            value: even == odd
            answers:
              true:
                - assign: even = even + 1
              false:
                - assign: odd = odd + 1
          - nextstate: East
  - state: East
    transitions:
      - input: Tick
        do:
          - decision: Even so far?
            value: even == odd
            answers:
              true:
                - assign: even = even + 1
              false:
                - assign: odd = odd + 1
          - nextstate: South
  - state: South
    transitions:
      - input: Tick
        do:
          - decision: Even so far?
            value: even == odd
            answers:
              true:
                - assign: even = even + 1
              false:
                - assign: odd = odd + 1
          - nextstate: West
  - state: West
    transitions:
      - input: Tick
        do:
          - decision: Even so far?
            value: even == odd
            answers:
              true:
                - assign: even = even + 1
              false:
                - assign: odd = odd + 1
          - nextstate: North
