scenario: A decision branches on a choice
process: Composites
steps:
  - {send: Draw, with: {shape: {circle: 2}}}
  - {expect: Drawn, with: {area: 12, round: true, unit: false, shape: point}}
  - {send: Draw, with: {shape: {box: {width: 1, height: 1}}}}
  - {expect: Drawn, with: {area: 1, round: false, unit: true, shape: {circle: 1, point: absent}}}
  - {send: Draw, with: {shape: point}}
  - {expect: Drawn, with: {area: 0, shape: box}}
---
scenario: A choice that holds nothing has no answer
process: Composites
steps: [{send: Draw}, {error: no answer matches}]
---
scenario: Assigning to a part of an alternative chooses it
process: Composites
steps:
  - {send: Widen, with: {shape: {box: {width: 1, height: 2}}}}
  - {expect: Drawn, with: {shape: {box: {width: 9, height: 2}}}}
  - {send: Widen, with: {shape: {circle: 1}}}
  - {expect: Drawn, with: {round: false, shape: {circle: absent, box: {width: 9, height: 0}}}}
---
scenario: Reading another alternative is a fault
process: Composites
steps: [{send: Radius, with: {shape: {point: {}}}}, {error: the choice does not hold circle}]
---
scenario: A map is a value, in the order of its keys
process: Composites
steps:
  - {send: Stock, with: {boxes: {9: {width: 1, height: 4}, 2: {}, -1: {width: 3}}}}
  - expect: Stocked
    with:
      order: [-1, 5, 9]
      boxes: {9: {width: 11, height: 4}, 5: {width: 1}, -1: {width: 3}}
      before: {-1: {}, 2: {}, 9: {width: 1}}
      has: true
      price: 104
---
scenario: Reading a key that a map lacks is a fault
process: Composites
steps: [{send: Stock}, {error: the map has no key 9}]
---
scenario: An array is a value of one length
process: Composites
steps:
  - {send: Slide, with: {slot: 3, rest: [8]}}
  - {expect: Slid, with: {window: [0, 0, 7, 8], before: [0, 0, 0, 0], tail: [7, 8], full: false}}
  - {send: Slide, with: {slot: 1, rest: [9]}}
  - {expect: Slid, with: {window: [7, 7, 8, 9], before: [0, 0, 7, 8], full: true}}
  - {send: Slide, with: {slot: 1, rest: [1, 2]}}
  - error: the length 5 is out of the range 4..4
---
scenario: Pids stay in the order in which they were added, which == overlooks
process: Composites
steps:
  - {send: Meet, with: {first: 9, second: 3}}
  - {expect: Met, with: {order: [9, 3], same: true, rank: 1}}
