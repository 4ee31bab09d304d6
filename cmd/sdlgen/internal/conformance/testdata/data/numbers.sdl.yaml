sdl: 1
constants:
  Modulus: {value: 8, note: Sequence numbers wrap here.}
  Highest: Modulus - 1
  Retry time: 2 * Tick
  Tick: 1500ms
  Big: 1 << 40
  Half: real = 0.5
types:
  - {syntype: Sequence, is: int 0..Highest}
  - {syntype: Word, is: int 0..65535}
  - {syntype: Counter, is: int 0..4294967295}
signals:
  - {signal: Step, params: {by: int}}
  - {signal: Jump, params: {to: int}}
  - {signal: At, params: {number: Sequence, last: bool, floor: int}}
  - {signal: Multiply, params: {a: Word, b: Word}}
  - {signal: Product, params: {whole: Counter, folded: Word, scaled: int64, large: bool}}
  - {signal: Measure, params: {x: real, y: real}}
  - {signal: Measured, params: {length: real, ratio: real, rounded: int, band: string, words: string}}
  - {signal: Limit, params: {x: real}}
  - Arm
  - Ask
  - {signal: Left, params: {time: duration, millis: int}}
process: Numbers
params: {floor: int 3..5}
variables: {v: Sequence, band: string, unit: real -1.0..1.0}
timers: {T1: Retry time}
start: [{nextstate: Idle}]
states:
  - state: Idle
    transitions:
      - input: Step
        do:
          - assign: v = (v + in.by) mod Modulus
          - decision: Where?
            value: v
            answers:
              0..Highest - 1: [{output: At, with: {number: v, floor: floor}}]
              Highest: [{output: At, with: {number: v, last: true, floor: floor}}]
          - nextstate: "-"
      - input: Jump
        do: [{assign: v = in.to}, {nextstate: "-"}]
      - input: Multiply
        do:
          - output: Product
            with:
              whole: in.a * in.b
              folded: in.a * in.b / 65536
              scaled: Big + power(in.a, 3) + abs(-in.b)
              large: in.a * in.b > 2000000000
          - nextstate: "-"
      - input: Measure
        do:
          - decision: Band
            value: in.x
            answers:
              "< 0": [{assign: 'band = "below"'}]
              0..Half: [{assign: 'band = "low"'}]
              "> Half": [{assign: 'band = if in.x > 100 then "huge" else "high"'}]
          - output: Measured
            with:
              length: sqrt(in.x * in.x + power(in.y, 2))
              ratio: in.x / in.y
              rounded: int(round(in.x * Half)) + int(floor(real(v) - Half))
              band: band
              words: text(in.y) + " " + text(v) + " " + text(in.x > 0) + " " + text(Tick)
          - nextstate: "-"
      - input: Limit
        do: [{assign: unit = in.x}, {nextstate: "-"}]
      - input: Arm
        do: [{set: T1}, {nextstate: "-"}]
      - input: [Ask, T1]
        do: [{output: Left, with: {time: remaining(T1), millis: remaining(T1) / 1ms}}, {nextstate: "-"}]
