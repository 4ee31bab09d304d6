# The PDUs of Pre-emptive Priority Call.
sdl: 1
use: [../ss, ../priority]
encoding: annex-e
types:
  - enum: Withdrawal result
    ref: [PPC table 33, PPC 5.5.9]
    open: true
    values:
      accepted: 0
      not reached: 2
      failed: 3
      not authorized: 4
      unknown identity: 5
      parameters not valid: 6
      insufficient information: 7

elements:
  - element: Assignment
    ref: [PPC table 34, PPC 5.5.10]
    rows:
      - {row: Basic service, length: 2, as: Basic service}
      - {row: SS-PPC priority value, field: priority, length: 4, ref: [PPC table 36, PPC 5.5.12]}

  - element: Definition
    ref: [PPC table 35, PPC 5.5.11]
    rows:
      - {row: Basic service, length: 2, as: Basic service}
      - {row: SS-PPC priority value, field: priority, length: 4, ref: [PPC table 36, PPC 5.5.12]}
      - {row: Non group member SS-PPC priority, field: non member priority, length: 4, type: 2}

  - element: Pre-empted party
    ref: [PPC table 30, PPC 5.5.5]
    rows:
      - {row: Subscriber identity, field: subscriber, type: 2, as: Identity}
      - {row: External subscriber number, field: external number, type: 2, as: External number}

  - element: ISI pre-empted party
    ref: [PPC table 30A, PPC 5.5.5]
    rows:
      - {row: Subscriber identity, field: subscriber, type: 2, as: Identity}
      - {row: External subscriber number, field: external number, type: 2, as: External number}
      - {row: External number parameter, field: parameters, type: 2, as: External number parameters, erratum: ppc-number-parameter-type}

pdus:
  - pdu: ASSIGN
    family: SS PDU
    ref: [PPC table 14, PPC 5.4.1]
    erratum: priority-assign-identity
    rows:
      - {row: SS-Type, length: 6, as: SS type, value: 16}
      - {row: SS PDU type, length: 5, value: 7, ref: [PPC table 29, PPC 5.5.4]}
      - {row: Activated/Deactivated, field: activated, length: 1, as: bool, inverted: true, erratum: priority-inverted-flags}
      - {row: Number of SS-PPC definitions, length: 2, ref: [PPC table 28, PPC 5.5.3]}
      - {row: SS-PPC assignment, field: assignments, as: Assignment, repeat: Number of SS-PPC definitions}
      - {row: Acknowledgement from user A(s), field: acknowledge, length: 1, as: bool, inverted: true, erratum: priority-inverted-flags}

  - pdu: ASSIGN ACK
    family: SS PDU
    ref: [PPC table 15, PPC 5.4.2]
    rows:
      - {row: SS-Type, length: 6, as: SS type, value: 16}
      - {row: SS PDU type, length: 5, value: 8, ref: [PPC table 29, PPC 5.5.4]}
      - {row: Activated/Deactivated, field: activated, length: 1, as: bool, inverted: true, erratum: priority-inverted-flags}
      - {row: Number of SS-PPC definitions, length: 2, ref: [PPC table 28, PPC 5.5.3]}
      - {row: SS-PPC assignment, field: assignments, as: Assignment, repeat: Number of SS-PPC definitions}
      - {row: Result of definition, field: result, length: 3, as: Definition result}

  - pdu: DEFINE
    family: SS PDU
    ref: [PPC table 16, PPC 5.4.3]
    rows:
      - {row: SS-Type, length: 6, as: SS type, value: 16}
      - {row: SS PDU type, length: 5, value: 5, ref: [PPC table 29, PPC 5.5.4]}
      - {row: Range type, field: range, length: 4, pair: 15, values: 1..15, ref: [SS table 8, SS 8.3.1, PPC 5.5.6#coding]}
      - {row: Subscriber identity, field: subscribers, as: Identity, repeat: Range type}
      - {row: Activated/Deactivated, field: activated, length: 1, as: bool, inverted: true, erratum: priority-inverted-flags}
      - {row: Number of SS-PPC definitions, length: 2, ref: [PPC table 28, PPC 5.5.3]}
      - {row: SS-PPC definition, field: definitions, as: Definition, repeat: Number of SS-PPC definitions}
      - {row: Delivered to user A(s), field: deliver, length: 1, as: bool, inverted: true, erratum: priority-inverted-flags}
      - {row: Acknowledgement from user A(s), field: acknowledge, length: 1, as: bool, inverted: true, erratum: priority-inverted-flags}

  - pdu: DEFINE ACK
    family: SS PDU
    ref: [PPC table 17, PPC 5.4.4]
    rows:
      - {row: SS-Type, length: 6, as: SS type, value: 16}
      - {row: SS PDU type, length: 5, value: 6, ref: [PPC table 29, PPC 5.5.4]}
      - {row: Range type, field: range, length: 4, pair: 15, values: 1..15, ref: [SS table 8, SS 8.3.1, PPC 5.5.6#coding]}
      - {row: Subscriber identity, field: subscribers, as: Identity, repeat: Range type}
      - {row: Activated/Deactivated, field: activated, length: 1, as: bool, inverted: true, erratum: priority-inverted-flags}
      - {row: Result for definition, field: result, length: 3, as: Definition result}

  - pdu: INTERROGATE
    family: SS PDU
    ref: [PPC table 18, PPC 5.4.5]
    rows:
      - {row: SS-Type, length: 6, as: SS type, value: 16}
      - {row: SS PDU type, length: 5, value: 13, ref: [PPC table 29, PPC 5.5.4], erratum: priority-pdu-types}
      - {row: Range type, field: range, length: 4, pair: 15, values: 1..15, ref: [SS table 8, SS 8.3.1, PPC 5.5.6#coding]}
      - {row: Subscriber identity, field: subscribers, as: Identity, repeat: Range type}

  - pdu: INTERROGATE ACK
    family: SS PDU
    ref: [PPC table 19, PPC 5.4.6]
    rows:
      - {row: SS-Type, length: 6, as: SS type, value: 16}
      - {row: SS PDU type, length: 5, value: 14, ref: [PPC table 29, PPC 5.5.4], erratum: priority-pdu-types}
      - {row: Range type, field: range, length: 4, pair: 15, values: 1..15, ref: [SS table 8, SS 8.3.1, PPC 5.5.6#coding]}
      - {row: Subscriber identity, field: subscribers, as: Identity, repeat: Range type}
      - {row: Result for interrogation, field: result, length: 3, as: Interrogation result, erratum: priority-accepted-results}
      - {row: Activated/Deactivated, field: activated, length: 1, as: bool, inverted: true, when: {Result for interrogation: 0..1}, optional: false, erratum: priority-inverted-flags}
      - {row: Number of SS-PPC definitions, length: 2, when: {Result for interrogation: 0..1}, ref: [PPC table 28, PPC 5.5.3]}
      - {row: SS-PPC definition, field: definitions, as: Definition, repeat: Number of SS-PPC definitions}
      - {row: Delivered to user A(s), field: deliver, length: 1, as: bool, inverted: true, when: {Result for interrogation: 0..1}, optional: false, erratum: priority-inverted-flags}
      - {row: Acknowledgement from user A(s), field: acknowledge, length: 1, as: bool, inverted: true, when: {Result for interrogation: 0..1}, optional: false, erratum: priority-inverted-flags}

  - pdu: REMOVE
    family: SS PDU
    ref: [PPC table 20, PPC 5.4.7#layout]
    erratum: priority-assign-identity
    rows:
      - {row: SS-Type, length: 6, as: SS type, value: 16}
      - {row: SS PDU type, length: 5, value: 11, ref: [PPC table 29, PPC 5.5.4]}
      - {row: Acknowledgement from user A(s), field: acknowledge, length: 1, as: bool, inverted: true, erratum: priority-inverted-flags}

  - pdu: REMOVE ACK
    family: SS PDU
    ref: [PPC table 21, PPC 5.4.8]
    rows:
      - {row: SS-Type, length: 6, as: SS type, value: 16}
      - {row: SS PDU type, length: 5, value: 12, ref: [PPC table 29, PPC 5.5.4]}
      - {row: Result for withdrawal, field: result, length: 3, as: Withdrawal result}

  - pdu: WITHDRAW
    family: SS PDU
    ref: [PPC table 22, PPC 5.4.9]
    rows:
      - {row: SS-Type, length: 6, as: SS type, value: 16}
      - {row: SS PDU type, length: 5, value: 9, ref: [PPC table 29, PPC 5.5.4]}
      - {row: Range type, field: range, length: 4, pair: 15, values: 1..15, ref: [SS table 8, SS 8.3.1, PPC 5.5.6#coding]}
      - {row: Subscriber identity, field: subscribers, as: Identity, repeat: Range type}
      - {row: Delivery to user A(s), field: deliver, length: 1, as: bool, inverted: true, erratum: priority-inverted-flags}
      - {row: Acknowledgement from user A(s), field: acknowledge, length: 1, as: bool, inverted: true, erratum: priority-inverted-flags}

  - pdu: WITHDRAW ACK
    family: SS PDU
    ref: [PPC table 23, PPC 5.4.10]
    rows:
      - {row: SS-Type, length: 6, as: SS type, value: 16}
      - {row: SS PDU type, length: 5, value: 10, ref: [PPC table 29, PPC 5.5.4]}
      - {row: Range type, field: range, length: 4, pair: 15, values: 1..15, ref: [SS table 8, SS 8.3.1, PPC 5.5.6#coding]}
      - {row: Subscriber identity, field: subscribers, as: Identity, repeat: Range type}
      - {row: Result for withdrawal, field: result, length: 3, as: Withdrawal result}

  - pdu: IMPENDING-PRE-EMPTION
    family: SS PDU
    ref: [PPC table 24, PPC 5.4.13]
    rows:
      - {row: SS-Type, length: 6, as: SS type, value: 16}
      - {row: SS PDU type, length: 5, value: 15, ref: [PPC table 29, PPC 5.5.4], erratum: priority-pdu-types}
      - {row: Time to pre-emption, length: 4, type: 2, ref: [PPC table 39, PPC 5.5.15], note: In seconds up to 10; the codes above are reserved.}

  - pdu: USER-PRE-EMPTED
    family: SS PDU
    ref: [PPC table 25, PPC 5.4.14]
    rows:
      - {row: SS-Type, length: 6, as: SS type, value: 16}
      - {row: SS PDU type, length: 5, value: 16, ref: [PPC table 29, PPC 5.5.4], erratum: priority-pdu-types}
      - {row: Number of pre-empted parties, length: 5, ref: [PPC table 27, PPC 5.5.2]}
      - {row: Pre-empted party, field: parties, as: Pre-empted party, repeat: Number of pre-empted parties}

  - pdu: ISI USER-PRE-EMPTED
    ref: [PPC table 25, PPC 5.5.5]
    note: The form between SwMIs. Its first bits are those of the air interface form, so it is in no family.
    rows:
      - {row: SS-Type, length: 6, as: SS type, value: 16}
      - {row: SS PDU type, length: 5, value: 16, ref: [PPC table 29, PPC 5.5.4], erratum: priority-pdu-types}
      - {row: Number of pre-empted parties, length: 5, ref: [PPC table 27, PPC 5.5.2]}
      - {row: Pre-empted party, field: parties, as: ISI pre-empted party, repeat: Number of pre-empted parties}
