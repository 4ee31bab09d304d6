# The PDUs of Talking Party Identification. Rows that the tables repeat as a set are one element here:
# Address and Party (type, short number, SSI, extension) and Name (scheme, length, characters).
sdl: 1
use: [../ss, ../cmce]
encoding: annex-e
pdus:
  - pdu: ACTIVATE
    family: SS PDU
    ref: [TPI table 10, TPI 5.2.1.1]
    rows:
      - {row: SS-Type, length: 6, as: SS type, value: 3}
      - {row: SS PDU type, length: 5, value: 5, ref: [TPI table 33, TPI 5.2.2.23]}
      - {row: Range type, field: range, length: 4, pair: 15, values: 1..15, ref: [SS table 8, TPI 5.2.2.20]}
      - {row: Activated party, field: parties, as: Address, repeat: Range type}
      - {row: Activation request, as: Activation request}

  - pdu: ACTIVATE ACK
    family: SS PDU
    ref: [TPI table 11, TPI 5.2.1.2]
    rows:
      - {row: SS-Type, length: 6, as: SS type, value: 3}
      - {row: SS PDU type, length: 5, value: 6, ref: [TPI table 33, TPI 5.2.2.23]}
      - {row: Range type, field: range, length: 4, pair: 15, ref: [SS table 8, TPI 5.2.2.20]}
      - {row: Activated party, field: parties, as: Party, repeat: Range type}
      - {row: Multiple user mask present, length: 1, selector: true}
      - {row: Multiple user mask, field: mask, as: Mask, length: maskLength(), when: {Multiple user mask present: 1}, ref: [SS table 9, TPI 5.2.2.18]}
      - {row: Activation result, field: successful, length: 1, as: bool, ref: [TPI table 25, TPI 5.2.2.6]}
      - {row: Activation state, as: Activation state, when: {Activation result: 1}, optional: false}
      - {row: Activation failure cause, field: failure cause, length: 3, as: Failure reason, when: {Activation result: 0}, optional: false, ref: [SS table 23, TPI 5.2.2.4], erratum: tpi-failure-causes}

  - pdu: DEFINE
    family: SS PDU
    ref: [TPI table 12, TPI 5.2.1.3]
    erratum: tpi-define-activation
    rows:
      - {row: SS-Type, length: 6, as: SS type, value: 3}
      - {row: SS PDU type, length: 5, value: 7, ref: [TPI table 33, TPI 5.2.2.23]}
      - {row: Range type, field: range, length: 4, pair: 15, values: 1..15, ref: [SS table 8, TPI 5.2.2.20]}
      - {row: Defined party, field: parties, as: Defined party, repeat: Range type}

  - pdu: DEFINE ACK
    family: SS PDU
    ref: [TPI table 13, TPI 5.2.1.4]
    rows:
      - {row: SS-Type, length: 6, as: SS type, value: 3}
      - {row: SS PDU type, length: 5, value: 8, ref: [TPI table 33, TPI 5.2.2.23]}
      - {row: Range type, field: range, length: 4, pair: 15, ref: [SS table 8, TPI 5.2.2.20]}
      - {row: Defined party, field: parties, as: Party, repeat: Range type}
      - {row: Multiple user mask present, length: 1, selector: true}
      - {row: Multiple user mask, field: mask, as: Mask, length: maskLength(), when: {Multiple user mask present: 1}, ref: [SS table 9, TPI 5.2.2.18]}
      - {row: Definition result, field: successful, length: 1, as: bool, ref: [TPI table 28, TPI 5.2.2.11]}
      - {row: Activation state, as: Activation state, when: {Definition result: 1}, optional: false}
      - {row: Definition failure cause, field: failure cause, length: 3, as: Definition failure, when: {Definition result: 0}, optional: false}

  - pdu: INFORM
    family: SS PDU
    ref: [TPI table 14, TPI 5.2.1.5]
    rows:
      - {row: SS-Type, length: 6, as: SS type, value: 3}
      - {row: SS PDU type, length: 5, value: 17, ref: [TPI table 33, TPI 5.2.2.23]}
      - {row: SS-CLIR invoked, field: CLIR invoked, length: 1, as: bool, ref: [TPI table 32, TPI 5.2.2.21]}
      - {row: Mnemonic name, field: name, as: Name, when: {SS-CLIR invoked: 0}, optional: false}
      - {row: Talking/sending party, field: party, type: 2, as: Party, erratum: tpi-party-beside-clir}
      - {row: TX demand priority, length: 2, type: 2, as: cmce.TX demand priority}
      - {row: External talking/sending party number, field: external number, type: 2, as: External number, ref: [TPI table 14, TPI 5.2.2.13, TPI 5.2.2.19a]}

  - pdu: INTERROGATE
    family: SS PDU
    ref: [TPI table 15, TPI 5.2.1.6]
    rows:
      - {row: SS-Type, length: 6, as: SS type, value: 3}
      - {row: SS PDU type, length: 5, value: 9, ref: [TPI table 33, TPI 5.2.2.23]}
      - {row: Range type, field: range, length: 4, pair: 15, values: 1..15, ref: [SS table 8, TPI 5.2.2.20]}
      - {row: Interrogated party, field: parties, as: Address, repeat: Range type}

  - pdu: INTERROGATE ACK
    family: SS PDU
    ref: [TPI table 16, TPI 5.2.1.7]
    rows:
      - {row: SS-Type, length: 6, as: SS type, value: 3}
      - {row: SS PDU type, length: 5, value: 10, ref: [TPI table 33, TPI 5.2.2.23]}
      - {row: Range type, field: range, length: 4, pair: 15, ref: [SS table 8, TPI 5.2.2.20]}
      - {row: Interrogated party, field: parties, as: Party, repeat: Range type}
      - {row: Interrogation result, field: successful, length: 1, as: bool, ref: [TPI table 31, TPI 5.2.2.16]}
      - {row: Multiple user mask present, length: 1, selector: true}
      - {row: Multiple user mask, field: mask, as: Mask, length: maskLength(), when: {Multiple user mask present: 1}, ref: [SS table 9, TPI 5.2.2.18]}
      - {row: Mnemonic name, field: names, as: Name, repeat: nameCount(), when: {Interrogation result: 1}, erratum: [tpi-empty-name, tpi-repeats-under-mask]}
      - {row: Activation state, as: Activation state, when: {Interrogation result: 1}, optional: false}
      - {row: Interrogation failure cause, field: failure cause, length: 3, as: Interrogation failure, when: {Interrogation result: 0}, optional: false}

  - pdu: INTERROGATE BY NAME
    family: SS PDU
    ref: [TPI table 17, TPI 5.2.1.8]
    rows:
      - {row: SS-Type, length: 6, as: SS type, value: 3}
      - {row: SS PDU type, length: 5, value: 11, ref: [TPI table 33, TPI 5.2.2.23]}
      - {row: Range type, length: 4, values: 1..14, ref: [SS table 8, TPI 5.2.2.20]}
      - {row: Mnemonic name, field: names, as: Name, repeat: Range type}

  - pdu: INTERROGATE BY NAME ACK
    family: SS PDU
    ref: [TPI table 18, TPI 5.2.1.9]
    rows:
      - {row: SS-Type, length: 6, as: SS type, value: 3}
      - {row: SS PDU type, length: 5, value: 12, ref: [TPI table 33, TPI 5.2.2.23]}
      - {row: Range type, length: 4, values: 1..14, ref: [SS table 8, TPI 5.2.2.20]}
      - {row: Mnemonic name, field: names, as: Name, repeat: Range type}
      - {row: Interrogation result, field: successful, length: 1, as: bool, ref: [TPI table 31, TPI 5.2.2.16]}
      - {row: Multiple user mask present, length: 1, selector: true}
      - {row: Multiple user mask, field: mask, as: Mask, length: maskLength(), when: {Multiple user mask present: 1}, ref: [SS table 9, TPI 5.2.2.18]}
      - {row: Interrogated party, field: parties, as: Party, repeat: partyCount(), when: {Interrogation result: 1}, erratum: [tpi-by-name-conditions, tpi-repeats-under-mask]}
      - {row: Activation state, as: Activation state, when: {Interrogation result: 1}, optional: false, erratum: tpi-by-name-conditions}
      - {row: Interrogation by name failure cause, field: failure cause, length: 3, as: Name interrogation failure, when: {Interrogation result: 0}, optional: false}

  - pdu: NAME REQ
    family: SS PDU
    ref: [TPI table 19, TPI 5.2.1.10]
    rows:
      - {row: SS-Type, length: 6, as: SS type, value: 3}
      - {row: SS PDU type, length: 5, value: 13, ref: [TPI table 33, TPI 5.2.2.23]}

  - pdu: NAME ACK
    family: SS PDU
    ref: [TPI table 20, TPI 5.2.1.11]
    rows:
      - {row: SS-Type, length: 6, as: SS type, value: 3}
      - {row: SS PDU type, length: 5, value: 14, ref: [TPI table 33, TPI 5.2.2.23]}
      - {row: Mnemonic name, field: name, as: Name}

  - pdu: NAME REQ BIS
    family: SS PDU
    ref: [TPI table 21, TPI 5.2.1.12]
    rows:
      - {row: SS-Type, length: 6, as: SS type, value: 3}
      - {row: SS PDU type, length: 5, value: 18, ref: [TPI table 33, TPI 5.2.2.23]}

  - pdu: TX PRIORITY REQUEST
    family: SS PDU
    ref: [TPI table 22, TPI 5.2.1.13]
    rows:
      - {row: SS-Type, length: 6, as: SS type, value: 3}
      - {row: SS PDU type, length: 5, value: 15, ref: [TPI table 33, TPI 5.2.2.23]}

  - pdu: TX DEMAND PRIORITY
    family: SS PDU
    ref: [TPI table 23, TPI 5.2.1.14]
    rows:
      - {row: SS-Type, length: 6, as: SS type, value: 3}
      - {row: SS PDU type, length: 5, value: 16, ref: [TPI table 33, TPI 5.2.2.23]}
      - row: TX demand priority
        length: 2
        type: 2
        as: cmce.TX demand priority
        ref: TPI table 34
        origin: added
        note: The printed table has no row for the priority. What is sent as printed decodes with this row absent.
        erratum: tpi-demand-priority-row
