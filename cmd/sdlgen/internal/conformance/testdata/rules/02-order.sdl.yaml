sdl: 1
process: Order
variables: {n: int}
start: [nextstate: Idle]
states:
  - state: Idle
    transitions:
      - input: A
        do:
          - {output: Out, with: {n: n}}
          - assign: n = n + 1
          - {output: Out, with: {n: n}}
          - decision: Raised?
            value: n == 1
            answers:
              yes: [assign: n = 10]
              no: [assign: n = 20]
          - decision: Raised again?
            value: n
            answers:
              10: [output: B]
              else: [output: C]
          - nextstate: "-"
      - input: Go
        do:
          - task: Count up
          - decision: Is it even?
            answers:
              yes: [output: B]
              no: [output: C]
          - nextstate: "-"
