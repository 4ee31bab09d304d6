scenario: mod is never negative, and a range without 0 starts at its nearest end
process: Numbers
steps:
  - {send: Step, with: {by: -1}}
  - {expect: At, with: {number: 7, last: true, floor: 3}}
  - {send: Step, with: {by: 10}}
  - {expect: At, with: {number: 1, last: false}}
---
scenario: An int is checked when it is assigned
process: Numbers
steps: [{send: Jump, with: {to: 7}}, {send: Jump, with: {to: 8}}, {error: 8 is out of the range 0..7}]
---
scenario: Arithmetic on ranges has the bits that it needs
process: Numbers
steps:
  - {send: Multiply, with: {a: 65535, b: 65535}}
  - {expect: Product, with: {whole: 4294836225, folded: 65534, scaled: 282561603698686, large: true}}
---
scenario: Reals
process: Numbers
steps:
  - {send: Measure, with: {x: 3, y: 4}}
  - {expect: Measured, with: {length: 5, ratio: 0.75, rounded: 1, band: high, words: 4.0 0 true 1.5s}}
  - {send: Measure, with: {x: 0.5, y: 3}}
  - {expect: Measured, with: {ratio: 0.166..0.167, band: low}}
  - {send: Measure, with: {x: -1e-300, y: 1}}
  - {expect: Measured, with: {band: below}}
  - {send: Measure, with: {x: 101, y: 1}}
  - {expect: Measured, with: {band: huge}}
---
scenario: A real is not divided by zero
process: Numbers
steps: [{send: Measure, with: {x: 1, y: 0}}, {error: division by zero}]
---
scenario: A real is never infinite
process: Numbers
steps: [{send: Measure, with: {x: 1e200, y: 1}}, {error: is no finite real}]
---
scenario: A real is checked when it is assigned
process: Numbers
steps: [{send: Limit, with: {x: -1}}, {send: Limit, with: {x: 1.5}}, {error: 1.5 is out of the range -1..1}]
---
scenario: The time that a timer has left
process: Numbers
steps:
  - send: Ask
  - {expect: Left, with: {time: 0s}}
  - send: Arm
  - wait: 250ms
  - send: Ask
  - {expect: Left, with: {time: 2750ms, millis: 2750}}
  - wait: 2750ms
  - {expect: Left, with: {time: 0s}}
