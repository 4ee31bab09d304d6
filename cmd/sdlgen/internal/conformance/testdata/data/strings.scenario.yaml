scenario: Bytes are values, with slices
process: Strings
steps:
  - {send: Frame, with: {data: 68 69}}
  - {expect: Framed, with: {frame: 7e 48 69 03 7e, before: [0x68, 105], sum: 177, flagged: true, inverse: "07", name: H4869}}
  - {send: Frame, with: {data: [0x61]}}
  - {expect: Framed, with: {frame: {size: 4}, flagged: false}}
---
scenario: A length is checked when it is assigned
process: Strings
steps: [{send: Frame, with: {data: "01020304"}}, {error: the length 7 is out of the range 0..6}]
---
scenario: Bits are values, with slices
process: Strings
steps:
  - {send: Shuffle, with: {field: 1010 0011 0}}
  - expect: Shuffled
    with: {joined: 110 101 01111110, masked: 0001 0000 1, number: 14, first: true, octets: e300, same: true, before: 1010 0011 0}
---
scenario: Bitwise operands have one length
process: Strings
steps: [{send: Shuffle, with: {field: 1010 0011}}, {error: have the lengths 8 and 9}]
---
scenario: Lists are joined and compared, and only one branch of an if is evaluated
process: Strings
steps:
  - {send: Splice, with: {a: [1, 2], b: [1, 2]}}
  - {expect: Spliced, with: {all: [1, 2, 0, 2], equal: true, nested: true, packed: "0102", head: 1}}
  - {send: Splice, with: {b: [3]}}
  - {expect: Spliced, with: {all: [0], equal: false, packed: "", head: -1}}
---
scenario: A byte is from 0 to 255
process: Strings
steps: [{send: Splice, with: {a: [256], b: [1]}}, {error: 256 is out of the range 0..255}]
