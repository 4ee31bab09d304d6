sdl: 1
constants:
  Flag: hex("7e")
  Mask: bits("1111 0000 1")
signals:
  - {signal: Frame, params: {data: bytes}}
  - {signal: Framed, params: {frame: bytes 0..6, before: bytes, sum: int, flagged: bool, inverse: bytes, name: string}}
  - {signal: Shuffle, params: {field: bits}}
  - {signal: Shuffled, params: {joined: bits, masked: bits, number: int, first: bool, octets: bytes, same: bool, before: bits}}
  - {signal: Splice, params: {a: list of int, b: list of int}}
  - {signal: Spliced, params: {all: list of int, equal: bool, nested: bool, packed: bytes, head: int}}
process: Strings
variables: {held: bytes, before: bytes, sum: int, field: bits}
start: [{nextstate: Idle}]
states:
  - state: Idle
    transitions:
      - input: Frame
        do:
          - assign: [held = in.data, before = held, "held[0] ^= 0x20", sum = 0]
          - {for: octet, in: held, do: [{assign: sum += octet}]}
          - output: Framed
            with:
              frame: append(Flag + held + [3], 0x7e)
              before: before
              sum: sum
              flagged: contains(held, 0x7e) || held[1:] == bytes("i")
              inverse: ^held[:1] & hex("0f")
              name: string(held)[:1] + text(held)
          - nextstate: "-"
      - input: Shuffle
        do:
          - assign: [field = in.field, "field[1] = !field[1]"]
          - output: Shuffled
            with:
              joined: field[6:] + bits(5, 3) + bits(Flag)
              masked: ^field & Mask
              number: int(field[:4])
              first: field[0]
              octets: bytes(field)
              same: "[field[:2]] == [bits(3, 2)]"
              before: in.field
          - nextstate: "-"
      - input: Splice
        do:
          - output: Spliced
            with:
              all: in.a + [0] + in.b[1:]
              equal: in.a == in.b
              nested: contains([in.a, []], in.b[:0])
              packed: bytes(in.a)
              head: if len(in.a) > 0 then in.a[0] else -1
          - nextstate: "-"
