sdl: 1
types:
  - {enum: Colour, values: [red, green]}
  - {enum: Cause, open: true, values: {busy: 2, no answer: 5}}
  - {enum: Wide code, open: true, values: {top: 0xffffffff}}
  - {syntype: Digit, is: int 0..9}
  - {struct: Tree, fields: {label: string 0..8, branches: list of Tree}}
  - choice: Destination
    fields:
      number: Digit
      names: list of string
      kind: Colour
      everyone:
  - {native: Point}
  - {native: Tag}
signals:
  - signal: Echo
    params:
      flag: bool
      digit: Digit
      wide: int64
      share: real -1.0..1.0
      text: string
      octets: bytes 0..4
      wire: bits
      pause: duration
      who: pid
      colour: Colour
      cause: Cause
      wide code: Wide code
      few: list 0..2 of Digit
      triple: array 3 of int
      grid: list of list of Digit
      gaps: list of optional int
      maybe: optional int
      maybe many: optional list of int
      ports: map of string to int
      by colour: map of Colour to list of int
      tree: Tree
      to: Destination
      inner: signal
      beat: Beat
      point: Point
      tag: Tag
      größe: int
      2nd: int
  - {signal: Beat, params: {n: int}}
  - {signal: Flood, params: {count: int, text: string}}
  - {signal: Pace, params: {every: duration}}
  - {signal: Divide, params: {by: int}}
  - {signal: Order, params: {item: string}}
  - {signal: Receipt, params: {price: real, stock: int, note: string, way: string}}
  - Toss
  - Quit
process: Mirror
params: {offset: int 0..100}
variables: {beats: int, period: duration, sent: int}
timers: {Tick: 1s}
start: [{nextstate: Idle}]
states:
  - state: Idle
    transitions:
      - {input: Echo, do: [{output: Echo, value: in, to: sender}, {nextstate: "-"}]}
      - {input: Pace, do: [{assign: period = in.every}, {set: Tick, after: period}, {nextstate: Beating}]}
      - {input: Divide, do: [{output: Beat, with: {n: offset / in.by}}, {nextstate: "-"}]}
      - {input: Quit, do: [{output: Quit}, stop]}
      - input: Flood
        do:
          - assign: sent = 0
          - label: Again
          - output: Flood
            with: {count: sent, text: in.text}
          - assign: sent = sent + 1
          - decision: More?
            value: sent < in.count
            answers:
              yes: [{join: Again}]
              no: [{nextstate: "-"}]
  - state: Beating
    save: [Echo]
    transitions:
      - input: Tick
        do:
          - assign: beats = beats + 1
          - {output: Beat, with: {n: beats + offset}}
          - {set: Tick, after: period}
          - nextstate: "-"
---
sdl: 1
process: Shop
variables: {note: string, stock: {type: int 0..9, initial: 5}, price: real, place: Point}
procedures:
  - procedure: Price of
    external: true
    params: {item: string, stock: {type: int 0..9, mode: in/out}}
    returns: real
start: [{nextstate: Open}]
states:
  - state: Open
    transitions:
      - input: Order
        do:
          - {task: Write it down, with: {item: in.item}}
          - decision: In stock?
            answers:
              yes: [{call: Price of, with: {item: in.item, stock: stock}, into: price}]
              no: []
          - {output: Receipt, with: {price: price, stock: stock, note: note}}
          - nextstate: "-"
      - input: Toss
        do:
          - decision: any
            answers:
              heads: [{output: Receipt, with: {way: '"heads"'}}]
              tails: [{output: Receipt, with: {way: '"tails"'}}]
          - nextstate: "-"
---
sdl: 1
system: Hall
blocks:
  - block: Booth
    count: 0
    instances: [{process: Mirror, initial: 1, max: 2}]
channels:
  - {channel: In, from: env, to: Mirror, signals: [Echo, Pace, Divide, Flood, Quit]}
  - {channel: Out, from: Mirror, to: env, signals: [Echo, Beat, Flood, Quit]}
