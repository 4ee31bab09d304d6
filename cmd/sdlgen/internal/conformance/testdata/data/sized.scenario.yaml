scenario: A variable with a range of lengths is passed in and out, and keeps to the range
process: Sized
steps:
  - {send: Pad}
  - {expect: Padded, with: {frame: "0102"}}
  - {send: Pad}
  - {error: the length 4 is out of the range 0..3}
