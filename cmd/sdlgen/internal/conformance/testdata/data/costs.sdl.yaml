# Each operation runs Rounds times on values of Size, which is within the budget only if it costs no steps.
sdl: 1
constants: {Size: 2048, Rounds: 1000}
types:
  - {struct: Holder, fields: {xs: list of int}}
  - {syntype: Table, is: array Size of int}
signals:
  - Fill
  - {signal: Repeat, params: {operation: string}}
  - {signal: Bulk, params: {table: Table}}
  - Done
process: Costs
variables:
  {flag: bool, n: int, xs: list of int, ys: list of int, nested: list of list of int, holder: Holder, s: string, t: string,
   b: bytes, field: bits, other: bits, m: map of int to int, named: map of string to int, peers: map of pid to int,
   a: Table, spare: Table, maybe: optional Table}
timers: {T: {after: 1s, params: {key: string}}}
start:
  - {for: i, in: 1..Size, do: [{assign: "xs = append(xs, 0)"}]}
  - assign: ["nested = [xs]", holder.xs = xs, b = bytes(xs), s = string(b), t = s, field = bits(b)]
  - nextstate: Idle
states:
  - state: Idle
    transitions:
      - input: Fill
        do:
          - {for: i, in: len(m)..len(m) + 199, do: [{assign: ["m[i] = i", "peers[address(i)] = i"]}]}
          - nextstate: "-"
      - input: Repeat
        do:
          - for: round
            in: 1..Rounds
            do:
              - decision: Which?
                value: in.operation
                answers:
                  contains: [{assign: 'flag = contains(xs, -1)'}]
                  contains a list: [{assign: 'flag = contains(nested, xs)'}]
                  remove: [{assign: 'ys = remove(xs, -1)'}]
                  element: [{assign: 'xs[0] = n'}]
                  element of a field: [{assign: 'holder.xs[0] = n'}]
                  join lists: [{assign: 'ys = [0] + xs'}]
                  compare lists: [{assign: 'flag = xs == xs[:]'}]
                  compare structs: [{assign: 'flag = holder == Holder{xs: xs}'}]
                  join strings: [{assign: 't = s + "x"'}]
                  compare strings: [{assign: 'flag = s == t'}]
                  order strings: [{assign: 'flag = s < t'}]
                  least string: [{assign: 't = min(s, t)'}]
                  string key: [{assign: 'flag = contains(named, s)'}]
                  timer key: [{assign: 'flag = active(T, s)'}]
                  text: [{assign: 't = text(b)'}]
                  to bytes: [{assign: 'b = bytes(s)'}]
                  from bytes: [{assign: 't = string(b)'}]
                  octet: [{assign: 'b[0] = 1'}]
                  bitwise: [{assign: 'b = b ^ b'}]
                  bit: [{assign: 'field[0] = !field[0]'}]
                  slice bits: [{assign: 'other = field[1:]'}]
                  join bits: [{assign: 'other = field + field'}]
                  pack: [{assign: 'b = bytes(xs)'}]
                  key: [{assign: 'm[0] = n'}]
                  remove key: [{assign: 'flag = len(remove(m, 0)) > 0'}]
                  keys: [{assign: 'ys = keys(m)'}]
                  pid key: [{assign: 'flag = contains(peers, null)'}]
                  compare maps: [{assign: 'flag = m == remove(m, -1)'}]
                  copy array: [{assign: 'spare = a'}]
                  compare arrays: [{assign: 'flag = a == spare'}]
                  array as list: [{assign: 'ys = a'}]
                  wrap array: [{assign: 'maybe = a'}]
                  length: [{assign: 'n = len(xs) + len(m) + len(s) + len(field)'}]
                  index: [{assign: 'n = xs[1] + a[1] + b[1] + m[1]'}]
                  slice: [{assign: 'ys = xs[1:]'}]
                  array element: [{assign: 'a[1] = n'}]
                  share: [{assign: 'ys = xs'}]
                  loop over bytes: [{for: octet, in: b, do: [{join: Left}]}, {label: Left}]
                  set a timer: [{set: T, with: {key: s}}]
                  large signal: [{output: Bulk}]
                  large argument: [{call: Take, with: {table: a}}]
                  large variable: [{call: Hold}]
                  large function: [{assign: n = Entry(0)}]
                  large process: [{create: Bulky}]
                  else: [stop]
          - output: Done
          - nextstate: "-"
      - {input: T, do: [stop]}
procedures:
  - {procedure: Take, params: {table: Table}, start: [{assign: "n = table[0]"}, return]}
  - {procedure: Hold, variables: {table: Table}, start: [{assign: "n = table[n]"}, return]}
---
sdl: 1
procedures:
  - {procedure: Entry, params: {at: int}, returns: int, variables: {table: Table}, start: [{return: "table[at]"}]}
---
sdl: 1
process: Bulky
variables: {table: array 32 * Size of bool}
start: [{assign: "table[0] = true"}, stop]
