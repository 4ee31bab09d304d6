# Worked out from the printed tables, without the codecs.
scenario: ASSIGN is laid out as its table says
ref: [PC table 7, PC 5.4.1, SS table 5, SS 8.1, PC table 19, PC 5.5.11, PC table 15, PC 5.5.5, PC table 18, PC 5.5.9,
  PC 5.5.10, PC table 13, PC 5.5.1, PC table 14, PC 5.5.3, PC 5.5.4]
steps:
  - pdu: ASSIGN
    with: {activated: true, assignments: [{basic service: speech, high: 8, low: 3}, {basic service: data, high: 11}]}
    bits: 10:6 00111 0 010 001 8:4 3:4 010 11:4 0:4 1 0
  - pdu: ASSIGN
    with: {ss type: PC as printed, assignments: [{low: 2}], acknowledge: true}
    bits: 011100 00111 1 001 000 0:4 2:4 0 0
  - pdu: ASSIGN
    bits: 10:6 00111 1 000 1 0
  - pdu: ASSIGN
    with: {assignments: [{basic service: 3}, {basic service: 4}, {basic service: 5}, {basic service: 7}]}
    bits: 10:6 00111 1 100 011 0:8 100 0:8 101 0:8 111 0:8 1 0
---
scenario: ASSIGN ACK is laid out as its table says
ref: [PC table 8, PC 5.4.2, SS table 5, SS 8.1, PC table 19, PC 5.5.11, PC table 18, PC 5.5.9, PC 5.5.10, PC table 13,
  PC 5.5.1, PC table 14, PC 5.5.3, PC 5.5.4, PC table 16, PC 5.5.7]
steps:
  - pdu: ASSIGN ACK
    with:
      activated: true
      assignments: [{basic service: speech, high: 8, low: 3}, {basic service: data, high: 11}]
      result: parameters not valid
    bits: 10:6 01000 0 10 001 8:4 3:4 010 11:4 0:4 110 0
---
scenario: DEFINE is laid out as its table says
ref: [PC table 9, PC 5.4.3, SS table 5, SS 8.1, PC table 19, PC 5.5.11, SS table 8, SS 8.3.1, PC 5.5.6, SS 8.4.1,
  PC table 18, PC 5.5.9, PC 5.5.10, PC table 13, PC 5.5.1, PC table 14, PC 5.5.3, PC 5.5.4, PC table 20, PC table 21,
  PC 5.5.12, PC 5.5.13]
steps:
  - pdu: DEFINE
    with:
      subscribers: [7, 262-1001-8, 16777215]
      activated: true
      definitions: [{basic service: speech, high: 8, low: 3}, {basic service: data, high: 11}]
      deliver: true
    bits: 10:6 00101 0011 7:24 0 8:24 1 262:10 1001:14 16777215:24 0 0 10 001 8:4 3:4 010 11:4 0:4 0 1 0
  - pdu: DEFINE
    with:
      ss type: PC as printed
      range: true
      subscribers: [100, 199]
      definitions: [{basic service: speech, high: 8, low: 3}, {basic service: data, high: 11}]
      acknowledge: true
    bits: 28:6 00101 1111 100:24 0 199:24 0 1 10 001 8:4 3:4 010 11:4 0:4 1 0 0
---
scenario: DEFINE ACK is laid out as its table says
ref: [PC table 10, PC 5.4.4#layout, SS table 5, SS 8.1, PC table 19, PC 5.5.11, SS table 8, SS 8.3.1, PC 5.5.6, SS 8.4.1,
  PC table 16, PC 5.5.7]
steps:
  - pdu: DEFINE ACK
    with: {range: true, subscribers: [100, 199], activated: true, result: values changed}
    bits: 10:6 00110 1111 100:24 0 199:24 0 0 001 0
  - pdu: DEFINE ACK
    with: {subscribers: [1234], result: not authorized}
    bits: 10:6 00110 0001 1234:24 0 1 100 0
---
scenario: INTERROGATE is laid out as its table says
ref: [PC table 11, PC 5.4.5, SS table 5, SS 8.1, PC table 19, PC 5.5.11, SS table 8, SS 8.3.1, PC 5.5.6, SS 8.4.1]
steps:
  - pdu: INTERROGATE
    with: {subscribers: [7, 262-1001-8, 16777215]}
    bits: 10:6 01101 0011 7:24 0 8:24 1 262:10 1001:14 16777215:24 0 0
  - pdu: INTERROGATE
    with: {subscribers: [1234], unknown elements: [{id: 7, contents: "101"}]}
    bits: 10:6 01101 0001 1234:24 0 1 1 7:4 11:(101) 0
---
scenario: INTERROGATE ACK is laid out as its table says
ref: [PC table 12, PC 5.4.6, SS table 5, SS 8.1, PC table 19, PC 5.5.11, SS table 8, SS 8.3.1, PC 5.5.6, SS 8.4.1,
  PC table 17, PC 5.5.8, PC table 18, PC 5.5.9, PC 5.5.10, PC table 13, PC 5.5.1, PC table 14, PC 5.5.3, PC 5.5.4]
steps:
  - pdu: INTERROGATE ACK
    with:
      subscribers: [1234]
      activated: true
      definitions: [{basic service: speech, high: 8, low: 3}, {basic service: data, high: 11}]
      deliver: true
    bits: 10:6 01110 0001 1234:24 0 000 0 10 001 8:4 3:4 010 11:4 0:4 0 1 0
  - pdu: INTERROGATE ACK
    with:
      range: true
      subscribers: [100, 199]
      result: not reached
      definitions: [{basic service: speech, high: 8, low: 3}, {basic service: data, high: 11}]
      acknowledge: true
    bits: 10:6 01110 1111 100:24 0 199:24 0 001 1 10 001 8:4 3:4 010 11:4 0:4 1 0 0
  - pdu: INTERROGATE ACK
    with: {subscribers: [1234], result: not defined}
    bits: 10:6 01110 0001 1234:24 0 010 0
  - pdu: INTERROGATE ACK
    with: {subscribers: [1234], result: 7}
    bits: 10:6 01110 0001 1234:24 0 111 0
