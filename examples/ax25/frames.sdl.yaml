# The frames of clauses 3 and 4, between the flags and without the FCS. Each octet is written from bit 7 down.
sdl: 1
types:
  - enum: PID
    ref: AX25 3.4
    open: true
    values: {ISO 8208: 0x01, segment: 0x08, IP: 0xcc, ARP: 0xcd, NET/ROM: 0xcf, no layer 3: 0xf0}
families:
  - family: Frame
    ref: AX25 figure 4.1a
    note: The frames of a link that counts modulo 8.
    after: Address field
    key: {Control: 8}
  - family: Extended frame
    ref: AX25 figure 4.1b
    note: The frames of a link that counts modulo 128. Nothing in a frame says which family it is of.
    after: Address field
    key: {Control: 8}
elements:
  - element: Address
    ref: AX25 3.12.2#layout
    rows:
      - &call {row: Call sign, length: 48, as: string, charset: shifted-ascii, pad: space}
      - {row: C, length: 1, as: bool}
      - &reserved {row: Reserved, length: 2, value: 0b11, also: 0..2}
      - &ssid {row: SSID, length: 4}
  - element: Repeater address
    ref: AX25 3.12.4#layout
    rows:
      - *call
      - {row: H, field: repeated, length: 1, as: bool}
      - *reserved
      - *ssid
  - element: Address field
    ref: AX25 3.12#extension
    rows:
      - {row: Destination, as: Address}
      - {row: Destination's extension bit, length: 1, value: 0}
      - {row: Source, as: Address}
      - {row: Extension bit, length: 1, more: 0}
      - {row: Repeater, field: repeaters, as: Repeater address, repeat: Extension bit, items: 0..8}
  - element: XID information
    ref: AX25 4.3.3.7#layout
    rows:
      - {row: Format identifier, length: 8, value: 0x82}
      - {row: Group identifier, length: 8, value: 0x80}
      - {row: Group length, length: 16, unit: octets}
      - {row: Parameters, length: Group length, as: XID parameters}
  - element: XID parameters
    ref: AX25 4.3.3.7#layout
    note: The values stay octets, since their lengths are the sender's choice and may be zero.
    tlv: {tag: 8, length: 8}
    rows:
      - {row: Classes of procedures, tag: 2, as: bytes}
      - {row: HDLC optional functions, tag: 3, as: bytes}
      - {row: I field length receive, tag: 6, as: bytes}
      - {row: Window size receive, tag: 8, as: bytes}
      - {row: Acknowledge timer, tag: 9, as: bytes}
      - {row: Retries, tag: 10, as: bytes}
pdus:
  - pdu: I frame
    family: Frame
    ref: AX25 figure 4.2a
    rows:
      - &address {row: Address, as: Address field}
      - &nr {row: N(R), field: nr, length: 3}
      - &pf {row: P/F, field: pf, length: 1, as: bool}
      - {row: N(S), field: ns, length: 3}
      - &i-format {row: Format, length: 1, value: 0}
      - &pid {row: PID, length: 8, as: PID}
      - &info {row: Info, length: rest, as: bytes}
  - pdu: Extended I frame
    family: Extended frame
    ref: AX25 figure 4.2b
    rows:
      - *address
      - {row: N(S), field: ns, length: 7}
      - *i-format
      - &long-nr {row: N(R), field: nr, length: 7}
      - *pf
      - *pid
      - *info

  - pdu: RR frame
    family: Frame
    ref: AX25 figure 4.3a
    rows: [*address, *nr, *pf, {row: Type, length: 4, value: 0b0001}]
  - pdu: RNR frame
    family: Frame
    ref: AX25 figure 4.3a
    rows: [*address, *nr, *pf, {row: Type, length: 4, value: 0b0101}]
  - pdu: REJ frame
    family: Frame
    ref: AX25 figure 4.3a
    rows: [*address, *nr, *pf, {row: Type, length: 4, value: 0b1001}]
  - pdu: SREJ frame
    family: Frame
    ref: AX25 figure 4.3a
    rows: [*address, *nr, *pf, {row: Type, length: 4, value: 0b1101}]
  - pdu: Extended RR frame
    family: Extended frame
    ref: AX25 figure 4.3b
    rows: [*address, {row: Type, length: 8, value: 0b00000001}, *long-nr, *pf]
  - pdu: Extended RNR frame
    family: Extended frame
    ref: AX25 figure 4.3b
    rows: [*address, {row: Type, length: 8, value: 0b00000101}, *long-nr, *pf]
  - pdu: Extended REJ frame
    family: Extended frame
    ref: AX25 figure 4.3b
    rows: [*address, {row: Type, length: 8, value: 0b00001001}, *long-nr, *pf]
  - pdu: Extended SREJ frame
    family: Extended frame
    ref: AX25 figure 4.3b
    rows: [*address, {row: Type, length: 8, value: 0b00001101}, *long-nr, *pf]

  - pdu: SABME frame
    family: [Frame, Extended frame]
    ref: AX25 figure 4.4
    rows: [*address, {row: Modifier, length: 3, value: 0b011}, *pf, {row: Type, length: 4, value: 0b1111}]
  - pdu: SABM frame
    family: [Frame, Extended frame]
    ref: AX25 figure 4.4
    rows: [*address, {row: Modifier, length: 3, value: 0b001}, *pf, {row: Type, length: 4, value: 0b1111}]
  - pdu: DISC frame
    family: [Frame, Extended frame]
    ref: AX25 figure 4.4
    rows: [*address, {row: Modifier, length: 3, value: 0b010}, *pf, {row: Type, length: 4, value: 0b0011}]
  - pdu: DM frame
    family: [Frame, Extended frame]
    ref: AX25 figure 4.4
    rows: [*address, {row: Modifier, length: 3, value: 0b000}, *pf, {row: Type, length: 4, value: 0b1111}]
  - pdu: UA frame
    family: [Frame, Extended frame]
    ref: AX25 figure 4.4
    rows: [*address, {row: Modifier, length: 3, value: 0b011}, *pf, {row: Type, length: 4, value: 0b0011}]
  - pdu: FRMR frame
    family: [Frame, Extended frame]
    ref: AX25 figure 4.4
    rows: [*address, {row: Modifier, length: 3, value: 0b100}, *pf, {row: Type, length: 4, value: 0b0111}, *info]
  - pdu: UI frame
    family: [Frame, Extended frame]
    ref: AX25 figure 4.4
    rows: [*address, {row: Modifier, length: 3, value: 0b000}, *pf, {row: Type, length: 4, value: 0b0011}, *pid, *info]
  - pdu: TEST frame
    family: [Frame, Extended frame]
    ref: AX25 figure 4.4
    rows: [*address, {row: Modifier, length: 3, value: 0b111}, *pf, {row: Type, length: 4, value: 0b0011}, *info]
  - pdu: XID frame
    family: [Frame, Extended frame]
    ref: AX25 figure 4.4
    rows:
      - *address
      - {row: Modifier, length: 3, value: 0b101}
      - *pf
      - {row: Type, length: 4, value: 0b1111}
      - {row: Information, as: XID information, repeat: rest, items: 0..1}
  - pdu: Unknown frame
    family: [Frame, Extended frame]
    ref: AX25 C4.3
    origin: added
    note: Any other control field, so that the data link can report it.
    rows: [*address, {row: Control, length: 8}, *info]
