# The PDUs in which SS PDUs cross from one SwMI to another. Each is alone in its family, since
# it is the connection that tells the two apart and not their bits.
sdl: 1
encoding: annex-e
types:
  - enum: ISISS routeing
    ref: SS table 27
    open: true
    note: From whom to whom. A user's SwMI is the one where that user is registered.
    values:
      SwMI to SwMI: 0
      SwMI to SwMI of user: 1
      SwMI of user to SwMI: 2
      SwMI of user to SwMI of user: 3
      SwMI to user: 5
      user to SwMI: 6

families:
  - {family: ISISS in a call, ref: SS 10.3.1, key: {Routeing: 1}}
  - {family: ISISS outside a call, ref: SS 10.3.1, key: {Routeing: 3}}

pdus:
  - pdu: CALL RELATED ISISS
    family: ISISS in a call
    ref: [SS table 26, SS 10.3.1#related]
    erratum: ss-isiss-o-bit
    rows:
      - {row: Routeing, field: to users, length: 1, as: bool}
      - {row: Number of SS PDUs, length: 4, values: 1..15}
      - {row: Length indicator, length: 11}
      - {row: SS PDU contents, field: facility, as: SS PDU, length: Length indicator, repeat: Number of SS PDUs}

  - pdu: CALL UNRELATED ISISS
    family: ISISS outside a call
    ref: [SS table 27, SS 10.3.1#unrelated]
    erratum: ss-isiss-o-bit
    rows:
      - {row: Routeing, length: 3, as: ISISS routeing}
      - {row: Destination MS, field: destination, as: Party, when: {Routeing: [1, 3, 5]}, erratum: ss-isiss-two-addresses}
      - {row: Source MS, field: source, as: Party, when: {Routeing: [2, 3, 6]}, erratum: ss-isiss-two-addresses}
      - {row: Number of SS PDUs, length: 4, values: 1..15}
      - {row: Length indicator, length: 11}
      - {row: SS PDU contents, field: facility, as: SS PDU, length: Length indicator, repeat: Number of SS PDUs}
