sdl: 1
constants:
  Round: About + 1 # error: is defined by itself
  About: Round - 1
  Small: int 0..3 = 4 # error: needs a value in the range 0..3
  now: 1s # error: is a built-in value
  Moving: n # error: unknown
types:
  - {syntype: Empty, is: int 7..0} # error: the range 7..0 is empty
  - {syntype: Loop, is: list of Loop} # error: is defined by itself
  - {syntype: Huge, is: array 1000 of array 1000 of int} # error: more than the limit
  - {syntype: Keyed, is: map of real to int} # error: a map's key is
  - {syntype: Short, is: bytes -1..2} # error: a length is from 0
  - {syntype: Long, is: int 0..4294967295}
  - {choice: Shape, fields: {circle: int, point: , maybe: optional int}} # error: cannot be optional
  - {choice: Tree, fields: {leaf: int, pair: array 2 of Tree}} # error: itself
elements:
  - element: E
    rows:
      - {row: Odd, length: 12, as: bytes} # error: whole octets
      - {row: Wide, length: 8, as: Long} # error: has 64 bits
signals: [{signal: Uses, params: {e: Empty, h: Huge, k: Keyed, t: Short}}] # error: more than the limit
process: P
variables: {n: int 0..7, x: real, b: bytes 0..2, a: array 2 of int, m: map of int to int, s: Shape, word: string}
start:
  - assign: n = 8 # error: needs a value in the range 0..7
  - assign: n = x # error: write int(x)
  - assign: n = n mod 0 # error: division by zero
  - assign: x = 1.0e308 * 10 # error: no finite real
  - assign: b = hex("010203") # error: needs a length of 0..2, not 3
  - assign: b = hex("0g") # error: two hexadecimal digits
  - assign: b[0] = 256 # error: range 0..255
  - assign: a[2] = 1 # error: 2
  - assign: "a = [1, 2, 3]" # error: needs 2 elements, not 3
  - assign: "m = {1: 2, 1: 3}" # error: duplicate key 1
  - assign: "m = m[1:]" # error: a map has no slices
  - assign: "s = Shape{circle: 1, point}" # error: holds one alternative
  - assign: word[0] = 1 # error: string
  - assign: n = if x then 1 else 2 # error: the condition needs type bool
  - assign: n = if x > 0 then 1 # error: else
  - output: Uses
  - decision: Which? # error: point
    value: s
    answers: {"circle, maybe": [stop]}
