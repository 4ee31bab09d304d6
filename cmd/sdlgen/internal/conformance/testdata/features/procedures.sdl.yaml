sdl: 1
process: Worker
variables: {n: int, calls: int, got: Num}
start: [call: Count, nextstate: Idle]
states:
  - state: Idle
    transitions:
      - input: Num
        do:
          - {call: Fibonacci, with: {n: in.n}, into: n}
          - {output: Nums, with: {all: [in.n, n]}}
          - nextstate: "-"
      - input: Out
        do:
          - {call: Sum, with: {left: in.n}, into: n}
          - {output: Nums, with: {all: [in.n, n]}}
          - nextstate: Done
      - input: Nums
        do:
          - for: each
            in: in.all
            do:
              - {call: Take, into: n}
              - {output: Out, with: {n: each * n}}
          - nextstate: "-"
      - input: C
        do: [call: Quit, output: A, nextstate: "-"]
  - state: Done
    transitions:
      - input: A
        do: [{call: Take, into: n}, nextstate: "-"]
procedures:
  - procedure: Count
    variables: {fresh: int}
    start: [assign: fresh++, assign: calls += fresh, return]
  - procedure: Fibonacci
    params: {n: int}
    returns: int
    variables: {a: int, b: int}
    start:
      - call: Count
      - decision: Small?
        value: n < 2
        answers:
          yes: [return: n]
          no:
            - {call: Fibonacci, with: {n: n - 1}, into: a}
            - {call: Fibonacci, with: {n: n - 2}, into: b}
            - return: a + b
  - procedure: Sum
    params: {left: int}
    returns: int
    variables: {mine: int, rest: int}
    start:
      - decision: Any left?
        value: left > 0
        answers:
          no: [return: 0]
          yes:
            - {call: Take, into: mine}
            - {call: Sum, with: {left: left - 1}, into: rest}
            - return: mine + 10 * rest
  - procedure: Take
    returns: int
    start: [nextstate: Idle]
    states:
      - state: Idle
        transitions:
          - input: Num
            into: got
            do: [return: got.n]
          - input: B
            do: [output: B, nextstate: "-"]
          - input: C
            do: [stop]
  - procedure: Quit
    start: [output: C, stop]
---
sdl: 1
process: Starter
start: [call: Await, output: A, nextstate: Ready]
states:
  - state: Ready
procedures:
  - procedure: Await
    variables: {seen: int}
    start: [nextstate: Counting]
    states:
      - state: Counting
        transitions:
          - input: Go
            do: [assign: seen++, nextstate: "-"]
          - when: seen == 2
            do: [return]
