# Worked out from the printed tables, without the codecs.
scenario: CALL RELATED ISISS is laid out as its table says
ref: [SS table 26, SS 10.3.1]
steps:
  - pdu: CALL RELATED ISISS
    with: {facility: [{signal: SS NOT SUPPORTED, with: {ss type: TPI}}]}
    bits: 0 1:4 11:(3:6 0:5 0) 0
---
scenario: CALL UNRELATED ISISS is laid out as its table says
ref: [SS table 27, SS 10.3.1, SS table 14, SS 8.4.1, SS table 12, SS table 13]
steps:
  - pdu: CALL UNRELATED ISISS
    with: {facility: [{signal: SS NOT SUPPORTED, with: {ss type: TPI}}]}
    bits: 000 1:4 11:(3:6 0:5 0) 0
  - pdu: CALL UNRELATED ISISS
    with: {routeing: SwMI to SwMI of user, destination: {ssi: 5}, facility: [{signal: SS NOT SUPPORTED, with: {ss type: TPI}}]}
    bits: 001 01 5:24 1:4 11:(3:6 0:5 0) 0
  - pdu: CALL UNRELATED ISISS
    with: {routeing: SwMI of user to SwMI, source: {ssi: 5}, facility: [{signal: SS NOT SUPPORTED, with: {ss type: TPI}}]}
    bits: 010 01 5:24 1:4 11:(3:6 0:5 0) 0
  - pdu: CALL UNRELATED ISISS
    with:
      routeing: SwMI of user to SwMI of user
      destination: {ssi: 5}
      source: {ssi: 6, extension: 262-1001}
      facility: [{signal: SS NOT SUPPORTED, with: {ss type: TPI}}]
    bits: 011 01 5:24 10 6:24 262:10 1001:14 1:4 11:(3:6 0:5 0) 0
  - pdu: CALL UNRELATED ISISS
    with:
      routeing: SwMI to user
      destination: {ssi: 6, extension: 262-1001}
      facility: [{signal: SS NOT SUPPORTED, with: {ss type: TPI}}]
    bits: 101 10 6:24 262:10 1001:14 1:4 11:(3:6 0:5 0) 0
  - pdu: CALL UNRELATED ISISS
    with:
      routeing: user to SwMI
      source: {ssi: 6, extension: 262-1001}
      facility: [{signal: SS NOT SUPPORTED, with: {ss type: TPI}}]
    bits: 110 10 6:24 262:10 1001:14 1:4 11:(3:6 0:5 0) 0
---
scenario: SS NOT SUPPORTED is laid out as its table says
ref: [SS table 6, SS 8.2, SS table 5, SS 8.1]
steps:
  - pdu: SS NOT SUPPORTED
    with: {ss type: PPC}
    bits: 16:6 0:5 0
---
scenario: ACTION NOT SUPPORTED is laid out as its table says
ref: [SS table 7, SS 8.2, SS table 5, SS 8.1]
steps:
  - pdu: ACTION NOT SUPPORTED
    with: {ss type: PC, requested ss pdu type: 13}
    bits: 10:6 1:5 13:5 0
---
scenario: ISI PROBLEM is laid out as its table says
ref: [SS table 6, SS 8.2, SS table 5, SS 8.1]
steps:
  - pdu: ISI PROBLEM
    with: {ss type: TPI}
    bits: 3:6 2:5 0
---
scenario: UNKNOWN SS PDU is laid out as its table says
ref: [SS 8.0, SS table 5, SS 8.1]
steps:
  - pdu: UNKNOWN SS PDU
    with: {ss type: 20, ss pdu type: 9, contents: "1100100"}
    bits: 20:6 9:5 110010 0
  - pdu: UNKNOWN SS PDU
    with: {ss type: PC, ss pdu type: 9, contents: "0"}
    bits: 10:6 9:5 0
  - pdu: UNKNOWN SS PDU
    with: {ss type: 48, contents: "10111110"}
    bits: 48:6 5:8 1111 0
---
scenario: An address has the rows that its type selects
ref: [SS table 11, SS table 12, SS table 13, SS table 14, SS 8.4.1]
steps:
  - {pdu: Address, with: {short number: 5}, bits: "00 5:8"}
  - {pdu: Address, with: {ssi: 7}, bits: "01 7:24"}
  - {pdu: Address, with: {ssi: 7, extension: 262-1}, bits: "10 7:24 262:10 1:14"}
  - {pdu: Party, with: {ssi: 7, extension: 262-1}, bits: "10 7:24 262:10 1:14"}
  - {pdu: Party, with: {reserved address type: 3}, bits: "11"}
---
scenario: A PDU between SwMIs carries at least one SS PDU
ref: [SS table 26, SS table 27, SS 10.3.1]
steps:
  - {pdu: CALL RELATED ISISS, bits: "0 0:4 0", refused: Number of SS PDUs}
  - {pdu: CALL UNRELATED ISISS, bits: "000 0:4 0", refused: Number of SS PDUs}
---
scenario: An external number's parameters are a plan, a type and a screening indicator
ref: [SS table 21, SS 8.4.3]
steps:
  - pdu: External number parameters
    with: {numbering plan: private, type of number: subscriber, screening indicator: verified and failed}
    bits: 1001 100 10
  - pdu: External number parameters
    with: {numbering plan: data, type of number: national, screening indicator: verified and passed}
    bits: 0011 010 01
