# Worked out from the printed tables, without the codecs.
# Each definition and each pre-empted party has an O-bit of its own, and no M-bit.
scenario: ASSIGN is laid out as its table says
ref: [PPC table 14, PPC 5.4.1, SS table 5, SS 8.1, PPC table 29, PPC 5.5.4, PPC table 28, PPC 5.5.3, PPC table 34,
  PPC 5.5.10, PPC table 26, PPC 5.5.1, PPC table 36, PPC 5.5.12]
steps:
  - pdu: ASSIGN
    with: {activated: true, assignments: [{basic service: speech, priority: 12}, {basic service: data, priority: 15}]}
    bits: 16:6 00111 0 10 01 1100 10 1111 1 0
  - pdu: ASSIGN
    with: {assignments: [{basic service: 3}], acknowledge: true}
    bits: 16:6 00111 1 01 11 0000 0 0
---
scenario: ASSIGN ACK is laid out as its table says
ref: [PPC table 15, PPC 5.4.2, SS table 5, SS 8.1, PPC table 29, PPC 5.5.4, PPC table 28, PPC 5.5.3, PPC table 34,
  PPC 5.5.10, PPC table 26, PPC 5.5.1, PPC table 36, PPC 5.5.12, PPC table 31, PPC 5.5.7]
steps:
  - pdu: ASSIGN ACK
    with: {assignments: [{basic service: speech, priority: 12}, {basic service: data, priority: 15}], result: failed}
    bits: 16:6 01000 1 10 01 1100 10 1111 011 0
---
scenario: DEFINE is laid out as its table says
ref: [PPC table 16, PPC 5.4.3, SS table 5, SS 8.1, PPC table 29, PPC 5.5.4, SS table 8, SS 8.3.1, PPC 5.5.6, SS 8.4.1,
  PPC table 28, PPC 5.5.3, PPC table 35, PPC 5.5.11, PPC table 26, PPC 5.5.1, PPC table 36, PPC 5.5.12, PPC table 37,
  PPC table 38, PPC 5.5.13, PPC 5.5.14]
steps:
  - pdu: DEFINE
    with:
      subscribers: [7, 262-1001-8, 16777215]
      activated: true
      definitions: [{basic service: speech, priority: 14, non member priority: 12}, {basic service: data, priority: 13}]
      acknowledge: true
    bits: 16:6 00101 0011 7:24 0 8:24 1 262:10 1001:14 16777215:24 0 0 10 01 1110 1 1 1100 10 1101 0 1 0 0
  - pdu: DEFINE
    with: {range: true, subscribers: [100, 199], definitions: [{priority: 15}], deliver: true}
    bits: 16:6 00101 1111 100:24 0 199:24 0 1 01 00 1111 0 0 1 0
---
scenario: DEFINE ACK is laid out as its table says
ref: [PPC table 17, PPC 5.4.4, SS table 5, SS 8.1, PPC table 29, PPC 5.5.4, SS table 8, SS 8.3.1, PPC 5.5.6, SS 8.4.1,
  PPC table 31, PPC 5.5.7]
steps:
  - pdu: DEFINE ACK
    with: {subscribers: [1234], activated: true, result: unknown identity}
    bits: 16:6 00110 0001 1234:24 0 0 101 0
  - pdu: DEFINE ACK
    with: {subscribers: [1234], result: insufficient information}
    bits: 16:6 00110 0001 1234:24 0 1 111 0
---
scenario: INTERROGATE is laid out as its table says
ref: [PPC table 18, PPC 5.4.5, SS table 5, SS 8.1, PPC table 29, PPC 5.5.4, SS table 8, SS 8.3.1, PPC 5.5.6, SS 8.4.1]
steps:
  - pdu: INTERROGATE
    with: {range: true, subscribers: [100, 199]}
    bits: 16:6 01101 1111 100:24 0 199:24 0 0
---
scenario: INTERROGATE ACK is laid out as its table says
ref: [PPC table 19, PPC 5.4.6, SS table 5, SS 8.1, PPC table 29, PPC 5.5.4, SS table 8, SS 8.3.1, PPC 5.5.6, SS 8.4.1,
  PPC table 32, PPC 5.5.8, PPC table 28, PPC 5.5.3, PPC table 35, PPC 5.5.11, PPC table 26, PPC 5.5.1, PPC table 36,
  PPC 5.5.12]
steps:
  - pdu: INTERROGATE ACK
    with:
      subscribers: [7, 262-1001-8, 16777215]
      activated: true
      definitions: [{basic service: speech, priority: 14, non member priority: 12}, {basic service: data, priority: 13}]
      acknowledge: true
    bits: 16:6 01110 0011 7:24 0 8:24 1 262:10 1001:14 16777215:24 0 000 0 10 01 1110 1 1 1100 10 1101 0 1 0 0
  - pdu: INTERROGATE ACK
    with:
      subscribers: [1234]
      result: not reached
      definitions: [{basic service: speech, priority: 14, non member priority: 12}, {basic service: data, priority: 13}]
      deliver: true
    bits: 16:6 01110 0001 1234:24 0 001 1 10 01 1110 1 1 1100 10 1101 0 0 1 0
  - pdu: INTERROGATE ACK
    with: {subscribers: [1234], result: not authorized}
    bits: 16:6 01110 0001 1234:24 0 100 0
---
scenario: REMOVE is laid out as its table says
ref: [PPC table 20, PPC 5.4.7#layout, SS table 5, SS 8.1, PPC table 29, PPC 5.5.4]
steps:
  - pdu: REMOVE
    with: {acknowledge: true}
    bits: 16:6 01011 0 0
  - pdu: REMOVE
    bits: 16:6 01011 1 0
---
scenario: REMOVE ACK is laid out as its table says
ref: [PPC table 21, PPC 5.4.8, SS table 5, SS 8.1, PPC table 29, PPC 5.5.4, PPC table 33, PPC 5.5.9]
steps:
  - pdu: REMOVE ACK
    with: {result: not reached}
    bits: 16:6 01100 010 0
  - pdu: REMOVE ACK
    with: {result: 1}
    bits: 16:6 01100 001 0
---
scenario: WITHDRAW is laid out as its table says
ref: [PPC table 22, PPC 5.4.9, SS table 5, SS 8.1, PPC table 29, PPC 5.5.4, SS table 8, SS 8.3.1, PPC 5.5.6, SS 8.4.1]
steps:
  - pdu: WITHDRAW
    with: {subscribers: [7, 262-1001-8, 16777215], deliver: true}
    bits: 16:6 01001 0011 7:24 0 8:24 1 262:10 1001:14 16777215:24 0 0 1 0
---
scenario: WITHDRAW ACK is laid out as its table says
ref: [PPC table 23, PPC 5.4.10, SS table 5, SS 8.1, PPC table 29, PPC 5.5.4, SS table 8, SS 8.3.1, PPC 5.5.6, SS 8.4.1,
  PPC table 33, PPC 5.5.9]
steps:
  - pdu: WITHDRAW ACK
    with: {range: true, subscribers: [100, 199], result: not authorized}
    bits: 16:6 01010 1111 100:24 0 199:24 0 100 0
---
scenario: IMPENDING-PRE-EMPTION is laid out as its table says
ref: [PPC table 24, PPC 5.4.13, SS table 5, SS 8.1, PPC table 29, PPC 5.5.4, PPC table 39, PPC 5.5.15]
steps:
  - pdu: IMPENDING-PRE-EMPTION
    bits: 16:6 01111 0
  - pdu: IMPENDING-PRE-EMPTION
    with: {time to pre emption: 10}
    bits: 16:6 01111 1 1 1010 0
  - pdu: IMPENDING-PRE-EMPTION
    with: {time to pre emption: 15}
    bits: 16:6 01111 1 1 1111 0
---
scenario: USER-PRE-EMPTED is laid out as its table says
ref: [PPC table 25, PPC 5.4.14, SS table 5, SS 8.1, PPC table 29, PPC 5.5.4, PPC table 27, PPC 5.5.2, PPC table 30,
  PPC 5.5.5, SS 8.4.1, SS table 20, SS table 19, SS 8.4.3]
steps:
  - pdu: USER-PRE-EMPTED
    bits: 16:6 10000 00000 0
  - pdu: USER-PRE-EMPTED
    with: {parties: [{subscriber: 262-1001-8}, {external number: "112"}, {subscriber: 7, external number: "#"}, {}]}
    bits: 16:6 10000 00100 1 1 8:24 1 262:10 1001:14 0 1 0 1 3:5 1:4 1:4 2:4 1 1 7:24 0 1 1:5 1011 0 0
---
scenario: ISI USER-PRE-EMPTED is laid out as its table says
ref: [PPC table 25, PPC 5.5.5, SS table 5, SS 8.1, PPC table 29, PPC 5.5.4, PPC table 27, PPC 5.5.2, PPC table 30A, SS 8.4.1,
  SS table 20, SS table 19, SS 8.4.3, SS table 21]
steps:
  - pdu: ISI USER-PRE-EMPTED
    with:
      parties: [{external number: "+1", parameters: {numbering plan: PSTN ISDN GSM, type of number: international, screening indicator: network provided}}, {subscriber: 7}]
    bits: 16:6 10000 00010 1 0 1 2:5 1100 1:4 1 0001 001 11 1 1 7:24 0 0 0 0
