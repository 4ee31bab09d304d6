scenario: Operators have Go's precedence, and conditions stop early
process: Values
with: {base: 10, label: ten}
steps:
  - {send: Num, with: {n: 5}}
  - {expect: Nums, with: {all: [25, 65, 12, 2, 12, 10]}}
  - {expect: Flag, with: {up: true}}
  - {expect: Say, with: {text: ten!}}
  - variables: {three: 3, base: 10}
---
scenario: Lists are values
process: Values
steps:
  - {send: Nums, with: {all: [1, 2, 3]}}
  - {expect: Nums, with: {all: [11, 2, 3]}}
  - {expect: Nums, with: {all: [1, 3, 7, 8]}}
  - {expect: Nums, with: {all: [2, 3]}}
  - {expect: Flag, with: {up: true}}
---
scenario: Structs are values, down to the lists in them
process: Values
steps:
  - send: Draw
    from: artist
    with: {path: {name: line, points: [{x: 1, y: 2}]}, after: 1s, owner: 42}
  - {expect: Draw, with: {path: {name: line, points: [{x: 1}], colour: absent}, after: 2.5s, owner: 42}}
  - {expect: Draw, with: {path: {points: [{x: 99, y: 2}], colour: red}, after: 0s, owner: artist}}
  - {expect: Flag, with: {up: false}}
---
scenario: Only an open enum takes a code that has no name
process: Values
steps:
  - {send: Paint, with: {colour: red, code: low}}
  - {expect: Paint, with: {colour: amber, code: 2}}
  - {send: Paint, with: {colour: deep green}}
  - error: not a value of Colour
---
scenario: A signal is a value, and only a listed one is forwarded
process: Values
steps:
  - send: B
  - {expect: Wrap, with: {inner: B}}
  - {send: Wrap, with: {inner: {signal: Out, with: {n: 4}}}}
  - {expect: Out, with: {n: 4}}
  - {send: Wrap, with: {inner: C}}
  - error: does not list
---
scenario: Maps and lists in with are literals
process: Values
steps:
  - send: Go
  - {expect: Draw, with: {path: {name: made, points: [{x: 1, y: 0}, {x: 0, y: 3}], colour: absent}, owner: self}}
