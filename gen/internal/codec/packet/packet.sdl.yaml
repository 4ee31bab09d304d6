# Each table borrows one habit from a real protocol, and is not meant to be that protocol.
sdl: 1
types:
  - {enum: Port, open: true, values: {echo: 7, domain: 53}}
families:
  - {family: Call, after: [8, Reference], key: {Control: 8}}
elements:
  - element: Reference
    rows:
      - {row: Spare, length: 4, value: 0}
      - {row: Length, length: 4, unit: octets}
      - {row: Value, length: Length}
  - element: Label
    rows:
      - {row: Number, length: 7}
      - {row: Bottom, length: 1, more: 0}
      - {row: Life, length: 8}
  - element: Septet
    rows:
      - {row: Continues, length: 1, more: 1}
      - {row: Value, length: 7}
  - element: Identifier
    rows:
      - {row: Last, length: 1, more: 0}
      - {row: Kind, length: 7}
      - {row: Part, field: parts, as: Septet, repeat: extension}
  - element: Frame control
    rows:
      - {row: Version, length: 12}
      - {row: Kind, length: 4}
pdus:
  - pdu: DATA
    family: Call
    rows:
      - {row: Protocol, length: 8}
      - {row: Reference, as: Reference}
      - {row: Sequence, length: 7}
      - {row: Format, length: 1, value: 0}
      - {row: Payload, length: rest}
  - pdu: READY
    family: Call
    rows:
      - {row: Protocol, length: 4}
      - {row: Version, length: 4}
      - {row: Reference, as: Reference}
      - {row: Sequence, length: 4}
      - {row: Function, length: 4, value: 1}

  - pdu: STACK
    rows:
      - {row: Label, field: labels, as: Label, repeat: extension, items: 1..3}
      - {row: Identifier, field: identifiers, as: Identifier, repeat: extension}
      - {row: Another, length: 1, more: 1}
      - {row: Hop, field: hops, length: 7, repeat: Another}

  - pdu: DATAGRAM
    rows:
      - {row: Version, length: 4, value: 4}
      - {row: Header length, length: 4, unit: 16, measures: [Version, Options]}
      - {row: Total length, length: 16, unit: octets, measures: [Version, Data]}
      - {row: Life, length: 8}
      - {row: Options, length: rest}
      - {row: Data, length: rest}
      - {row: Check, length: 8}

  - pdu: ATTRIBUTES
    tlv: {tag: 8, length: 8, inclusive: true, order: any}
    rows:
      - {row: Code, length: 8}
      - {row: Port, tag: 5, length: 16, as: Port}
      - {row: User, tag: 1, as: string, charset: utf-8}
      - {row: Route, field: routes, tag: 22, length: 8, repeat: true}

  - pdu: PARAMETERS
    tlv: {tag: 8, length: 8}
    rows:
      - {row: Window, tag: 2, length: 8}
      - {row: Control, tag: 6, length: 16, as: Frame control, endian: little}

  - pdu: NAMES
    rows:
      - {row: Call sign, length: 32, as: string, charset: shifted-ascii, pad: space}
      - {row: File, as: string, end: 0}
      - {row: Length, length: 8, unit: octets}
      - {row: Number, length: Length, as: string, charset: tbcd}
      - {row: Code, length: 12, as: string, charset: bcd}
      - {row: Letters, length: 28, as: string, charset: ascii-7}
      - {row: Town, length: rest, as: string, charset: latin-1}
---
sdl: 1
endian: little
families:
  - {family: Little, after: 4, key: {Opcode: 16}}
pdus:
  - pdu: BEACON
    family: Little
    tlv: {tag: 16, length: 16}
    rows:
      - {row: Channel, length: 4}
      - {row: Opcode, length: 16, value: 0x0102}
      - {row: Control, length: 16, as: Frame control, endian: little}
      - {row: Port, length: 16, as: Port}
      - {row: Network, length: 12, endian: big}
      - {row: Length, length: 16, unit: octets}
      - {row: Name, length: Length, as: string}
      - {row: Interval, tag: 0x0304, length: 24}
