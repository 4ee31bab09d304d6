sdl: 1
procedures:
  - procedure: Share
    params: {n: int}
    returns: int
    start:
      - return: 12 / n
---
sdl: 1
signals: [{signal: Go, params: {n: int}}, {signal: Again, params: {n: int}}, Back]
process: Walker
variables: {total: int = 1}
start:
  - nextstate: Idle
states:
  - state: Idle
    transitions:
      - input: Go
        provided: Small(in.n)
        do: &double
          - assign: total *= 2
          - nextstate: "-"
      - input: Go
        do:
          - label: Top
          - decision: Odd?
            value: in.n % 2 == 1
            answers:
              yes: []
              no:
                - assign: total += Share(in.n - 2)
          - call: Pause
          - nextstate: "-"
      - input: Back
        do: *double
      - {input: Again, do: [{join: Top}]}
procedures:
  - procedure: Small
    params: {n: int}
    returns: bool
    start:
      - return: n < 2
  - procedure: Pause
    start:
      - nextstate: Paused
    states:
      - state: Paused
        transitions:
          - input: Back
            do:
              - return
