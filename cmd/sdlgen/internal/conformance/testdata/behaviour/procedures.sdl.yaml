sdl: 1
types:
  - {enum: Weight, values: [heavy, light]}
procedures:
  - procedure: Factorial
    params: {n: int}
    returns: int
    start:
      - {decision: Done, value: n <= 1, answers: {yes: [{return: 1}], no: [{return: n * Factorial(n - 1)}]}}
  - procedure: Swap
    params: {x: {type: int, mode: in/out}, y: {type: int, mode: in/out}}
    variables: {kept: int = x}
    start: [{assign: [x = y, y = kept]}, return]
  - procedure: Forever
    start: [{label: Again}, {join: Again}]
  - procedure: Ask
    returns: int
    start: [{output: Said, with: {what: '"asking"'}}, {nextstate: Asking}]
    states:
      - {state: Asking, transitions: [{input: Go, do: [{return: Factorial(in.n)}]}]}
  - procedure: Weigh
    variables: {weight: Weight}
    start: [{assign: weight = light}, {output: Out, with: {n: int(weight)}}, return]
  - {procedure: Digit sum, external: true, params: {n: int}, returns: int}
  - procedure: Split
    external: true
    params: {n: {type: int, mode: in/out}, digit: {type: int, mode: out}}
  - procedure: Reversed
    params: {n: int}
    returns: int
    variables: {digit: int, result: int}
    start:
      - label: Next
      - decision: Digits left?
        value: n > 0
        answers:
          no: [{return: result}]
          yes: [{call: Split, with: {n: n, digit: digit}}, {assign: result = 10 * result + digit}, {join: Next}]
---
sdl: 1
process: Calculator
variables:
  calls: int
  a: int = Factorial(1)
  xs: {type: list of int, initial: [0, 2, 0]}
  copy: list of int
  got: int
start: [{nextstate: Idle}]
states:
  - state: Idle
    transitions:
      - input: Go
        provided: in.n > 0 && Even(in.n)
        do: [{output: Out, with: {n: "Tell(in.n) + Factorial(in.n) + Tell(1, 4)"}}, {nextstate: "-"}]
      - input: Go
        provided: Even(in.n)
        do: [{output: Out}, {nextstate: "-"}]
      - input: A
        do:
          - assign: copy = xs
          - {call: Swap, with: {x: a, y: "xs[1]"}}
          - {call: Square, with: {n: 3, square: "xs[2]"}, into: got}
          - {output: Out, with: {n: got}}
          - nextstate: "-"
      - input: B
        do:
          - {call: Add two, with: {sum: a, last: "xs[2]"}, into: got}
          - {output: Out, with: {n: got}}
          - nextstate: "-"
procedures:
  - procedure: Even
    params: {n: int}
    returns: bool
    start: [{return: n % 2 == 0}]
  - procedure: Tell
    params: {n: int, times: int = 1}
    returns: int
    start: [{assign: calls++}, {output: Out, with: {n: n}}, {return: n * times}]
  - procedure: Square
    params: {n: int, square: {type: int, mode: out}, unwanted: {type: int, mode: out}}
    returns: int
    start: [{assign: [square += n * n, unwanted = 1]}, {return: n}]
  - procedure: Add two
    params: {sum: {type: int, mode: in/out}, last: {type: int, mode: out}}
    returns: int
    variables: {count: int}
    start: [{nextstate: Adding}]
    states:
      - state: Adding
        transitions:
          - input: Go
            do:
              - assign: [sum += in.n, last = in.n, count++]
              - {decision: Both, value: count == 2, answers: {yes: [{return: count}], no: [{nextstate: "-"}]}}
---
sdl: 1
process: Borrower
variables: {light: Weight, got: int}
start: [{nextstate: Idle}]
states:
  - state: Idle
    transitions:
      - {input: A, do: [{call: Ask, into: got}, {output: Out, with: {n: got}}, {nextstate: "-"}]}
      - {input: B, do: [{assign: light = heavy}, {call: Weigh}, {nextstate: "-"}]}
      - {input: C, do: [{call: Forever}, {nextstate: "-"}]}
      - {input: Go, do: [{output: Out, with: {n: "common.Share(45, in.n)"}}, {call: Count, with: {n: in.n}}, {nextstate: "-"}]}
---
sdl: 1
process: Checker
variables: {rest: int, digit: int}
start: [{nextstate: Idle}]
states:
  - state: Idle
    transitions:
      - input: Go
        do:
          - {output: Out, with: {n: Digit_sum(in.n)}}
          - assign: rest = in.n
          - {call: Split, with: {n: rest, digit: digit}}
          - {output: Out, with: {n: rest}}
          - {output: Out, with: {n: digit}}
          - {output: Out, with: {n: Reversed(in.n)}}
          - nextstate: "-"
      - {input: A, do: [{call: Note, with: {text: '"asked"'}}, {output: Out, with: {n: Digit_sum(1)}}, {nextstate: "-"}]}
procedures:
  - {procedure: Note, external: true, params: {text: string}}
---
sdl: 1
process: User
variables: {n: int}
start: [{nextstate: Idle}]
states:
  - state: Idle
    transitions:
      - {input: Go, do: [{assign: n = in.n}, {task: Work out}, {output: Out, with: {n: n}}, {nextstate: "-"}]}
      - {input: A, do: [{task: Run away}, {nextstate: "-"}]}
