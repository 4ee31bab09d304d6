# The PDUs of Priority Call.
sdl: 1
use: [../ss, ../priority]
encoding: annex-e
elements:
  - element: Definition
    ref: [PC table 18, PC 5.5.9, PC 5.5.10]
    note: The tops of the two priority ranges for a basic service. An assignment has the same rows.
    rows:
      - {row: Basic service, length: 3, as: Basic service, erratum: pc-basic-service-3}
      - {row: High priority value, field: high, length: 4, ref: [PC table 14, PC 5.5.3], erratum: pc-optional-priorities}
      - {row: Low priority value, field: low, length: 4, ref: [PC table 14, PC 5.5.4], erratum: pc-optional-priorities}

pdus:
  - pdu: ASSIGN
    family: SS PDU
    ref: [PC table 7, PC 5.4.1]
    erratum: priority-assign-identity
    rows:
      - {row: SS-Type, length: 6, as: SS type, value: 10, also: 28, erratum: pc-ss-type}
      - {row: SS PDU type, length: 5, value: 7, ref: [PC table 19, PC 5.5.11]}
      - {row: Activated/Deactivated, field: activated, length: 1, as: bool, inverted: true, erratum: priority-inverted-flags}
      - {row: Number of SS-PC definitions, length: 3, ref: [PC table 15, PC 5.5.5], erratum: pc-definition-count}
      - {row: SS-PC assignment, field: assignments, as: Definition, repeat: Number of SS-PC definitions}
      - {row: Acknowledgement from user A(s), field: acknowledge, length: 1, as: bool, inverted: true, erratum: priority-inverted-flags}

  - pdu: ASSIGN ACK
    family: SS PDU
    ref: [PC table 8, PC 5.4.2]
    rows:
      - {row: SS-Type, length: 6, as: SS type, value: 10, also: 28, erratum: pc-ss-type}
      - {row: SS PDU type, length: 5, value: 8, ref: [PC table 19, PC 5.5.11]}
      - {row: Activated/Deactivated, field: activated, length: 1, as: bool, inverted: true, erratum: priority-inverted-flags}
      - {row: Number of SS-PC definitions, length: 2, erratum: pc-definition-count}
      - {row: SS-PC assignment, field: assignments, as: Definition, repeat: Number of SS-PC definitions}
      - {row: Result of definition, field: result, length: 3, as: Definition result}

  - pdu: DEFINE
    family: SS PDU
    ref: [PC table 9, PC 5.4.3]
    rows:
      - {row: SS-Type, length: 6, as: SS type, value: 10, also: 28, erratum: pc-ss-type}
      - {row: SS PDU type, length: 5, value: 5, ref: [PC table 19, PC 5.5.11]}
      - {row: Range type, field: range, length: 4, pair: 15, values: 1..15, ref: [SS table 8, SS 8.3.1, PC 5.5.6#coding]}
      - {row: Subscriber identity, field: subscribers, as: Identity, repeat: Range type}
      - {row: Activated/Deactivated, field: activated, length: 1, as: bool, inverted: true, erratum: priority-inverted-flags}
      - {row: Number of SS-PC definitions, length: 2, erratum: pc-definition-count}
      - {row: SS-PC definition, field: definitions, as: Definition, repeat: Number of SS-PC definitions}
      - {row: Delivered to user A(s), field: deliver, length: 1, as: bool, inverted: true, erratum: priority-inverted-flags}
      - {row: Acknowledgement from user A(s), field: acknowledge, length: 1, as: bool, inverted: true, erratum: priority-inverted-flags}

  - pdu: DEFINE ACK
    family: SS PDU
    ref: [PC table 10, PC 5.4.4#layout]
    rows:
      - {row: SS-Type, length: 6, as: SS type, value: 10, also: 28, erratum: pc-ss-type}
      - {row: SS PDU type, length: 5, value: 6, ref: [PC table 19, PC 5.5.11]}
      - {row: Range type, field: range, length: 4, pair: 15, values: 1..15, ref: [SS table 8, SS 8.3.1, PC 5.5.6#coding]}
      - {row: Subscriber identity, field: subscribers, as: Identity, repeat: Range type}
      - {row: Activated/Deactivated, field: activated, length: 1, as: bool, inverted: true, erratum: priority-inverted-flags}
      - {row: Result for definition, field: result, length: 3, as: Definition result}

  - pdu: INTERROGATE
    family: SS PDU
    ref: [PC table 11, PC 5.4.5]
    rows:
      - {row: SS-Type, length: 6, as: SS type, value: 10, also: 28, erratum: pc-ss-type}
      - {row: SS PDU type, length: 5, value: 13, ref: [PC table 19, PC 5.5.11], erratum: priority-pdu-types}
      - {row: Range type, field: range, length: 4, pair: 15, values: 1..15, ref: [SS table 8, SS 8.3.1, PC 5.5.6#coding]}
      - {row: Subscriber identity, field: subscribers, as: Identity, repeat: Range type}

  - pdu: INTERROGATE ACK
    family: SS PDU
    ref: [PC table 12, PC 5.4.6]
    rows:
      - {row: SS-Type, length: 6, as: SS type, value: 10, also: 28, erratum: pc-ss-type}
      - {row: SS PDU type, length: 5, value: 14, ref: [PC table 19, PC 5.5.11], erratum: priority-pdu-types}
      - {row: Range type, field: range, length: 4, pair: 15, values: 1..15, ref: [SS table 8, SS 8.3.1, PC 5.5.6#coding]}
      - {row: Subscriber identity, field: subscribers, as: Identity, repeat: Range type}
      - {row: Result for interrogation, field: result, length: 3, as: Interrogation result, erratum: priority-accepted-results}
      - {row: Activated/Deactivated, field: activated, length: 1, as: bool, inverted: true, when: {Result for interrogation: 0..1}, optional: false, erratum: priority-inverted-flags}
      - {row: Number of SS-PC definitions, length: 2, when: {Result for interrogation: 0..1}, erratum: pc-definition-count}
      - {row: SS-PC definition, field: definitions, as: Definition, repeat: Number of SS-PC definitions}
      - {row: Delivered to user A(s), field: deliver, length: 1, as: bool, inverted: true, when: {Result for interrogation: 0..1}, optional: false, erratum: priority-inverted-flags}
      - {row: Acknowledgement from user A(s), field: acknowledge, length: 1, as: bool, inverted: true, when: {Result for interrogation: 0..1}, optional: false, erratum: priority-inverted-flags}
