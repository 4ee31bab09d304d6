sdl: 1
process: Sorter
start: [nextstate: Idle]
states:
  - state: Idle
    transitions:
      - input: Num
        do:
          - decision: Size?
            value: in.n
            answers:
              "< 0": [{output: Say, with: {text: '"negative"'}}]
              0: [{output: Say, with: {text: '"zero"'}}, nextstate: "-"]
              1..5: [{output: Say, with: {text: '"few"'}}]
              "6, 8..9": []
              ">= 100": [stop]
              else: [{output: Say, with: {text: '"some"'}}]
          - output: A
          - nextstate: "-"
      - input: Paint
        do:
          - decision: Colour?
            value: in.colour
            answers:
              red: [output: A]
              Colour.amber:
                - decision: Code?
                  value: in.code
                  answers:
                    low: [output: B]
                    else: [output: C, nextstate: "-"]
              deep-green: [nextstate: "-"]
          - output: Go
          - nextstate: "-"
      - input: A
        do:
          - decision: Which way?
            answers:
              north: [output: A]
              south west: [output: B]
              else: [output: C]
          - decision: Which light?
            type: Colour
            answers:
              red: [output: A]
              else: [output: B]
          - decision: Toss
            value: any
            answers:
              heads: [output: A]
              tails: [output: B]
          - nextstate: "-"
---
sdl: 1
process: Looper
variables: {n: int, all: list of int}
start: [nextstate: Idle]
states:
  - state: Idle
    transitions:
      - input: Num
        do:
          - assign: n = 0
          - label: Again
          - decision: More?
            value: n < in.n
            answers:
              yes: [assign: n++, {output: Out, with: {n: n}}, join: Again]
              no: [nextstate: "-"]
      - input: Nums
        do:
          - assign: all = in.all
          - for: each
            in: all
            do:
              - assign: all = append(all, each)
              - decision: Last?
                value: each == 0
                answers:
                  yes: [join: Report]
                  no: []
              - for: step
                in: 1..each
                do: [{output: Out, with: {n: each * 10 + step}}]
          - join: Report
      - input: A
        do: [join: Inside]
      - input: B
        do:
          - decision: Never?
            value: n > 1000
            answers:
              yes: [output: A, label: Inside, output: B]
              no: []
          - output: C
          - nextstate: "-"
connectors:
  - connector: Report
    do: [{output: Out, with: {n: len(all) - len(in.all)}}, nextstate: "-"]
