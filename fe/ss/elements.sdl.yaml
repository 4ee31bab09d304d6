# Information elements that the services share.
sdl: 1
encoding: annex-e
types:
  - {native: Identity, comparable: true, ref: SS 8.4.1}
  - {native: MNI, comparable: true, ref: SS table 13}
  - {native: Name, comparable: true, ref: [SS table 17, SS table 15, SS 8.4.2], erratum: ss-seven-bit-names}
  - {native: Mask, ref: [SS table 9, SS 8.3.2]}
  - {native: External number, go: ExternalNumber, comparable: true, ref: [SS table 20, SS table 19, SS 8.4.3]}
  - {native: Digits, comparable: true, ref: [AI 14.8.20, SS 8.4.3]}

  - enum: Text scheme
    ref: AI table 29.29
    open: true
    values:
      GSM 7-bit: 0
      ISO 8859-1: 1
      ISO 8859-2: 2
      ISO 8859-3: 3
      ISO 8859-4: 4
      ISO 8859-5: 5
      ISO 8859-6: 6
      ISO 8859-7: 7
      ISO 8859-8: 8
      ISO 8859-9: 9
      ISO 8859-10: 10
      ISO 8859-13: 11
      ISO 8859-14: 12
      ISO 8859-15: 13
      code page 437: 14
      code page 737: 15
      code page 850: 16
      code page 852: 17
      code page 855: 18
      code page 857: 19
      code page 860: 20
      code page 861: 21
      code page 863: 22
      code page 865: 23
      code page 866: 24
      code page 869: 25
      UTF-16: 26
      VISCII: 27

  - enum: Failure reason
    ref: [SS table 23, SS 8.4.5]
    open: true
    values:
      rejected for any reason: 0
      user not authorized: 1
      unknown TETRA identity: 2
      range not supported: 3
      invalid PDU contents: 4
      not subscribed: 5

  - enum: Numbering plan
    ref: SS table 21
    open: true
    values: {unknown: 0, PSTN ISDN GSM: 1, data: 3, national: 8, private: 9}
  - enum: Type of number
    ref: SS table 21
    open: true
    values: {unknown: 0, international: 1, national: 2, network specific: 3, subscriber: 4}
  - enum: Screening indicator
    ref: SS table 21
    values: {not screened: 0, verified and passed: 1, verified and failed: 2, network provided: 3}

elements:
  - element: Address
    ref: [SS table 14, SS 8.4.1]
    note: A user or group in a request, where a short number may stand for it.
    rows:
      - {row: Address type, length: 2, selector: 0..2}
      - {row: Short number, length: 8, when: {Address type: 0}, ref: SS table 11}
      - {row: SSI, length: 24, when: {Address type: 1..2}, ref: SS table 12}
      - {row: Extension, as: MNI, when: {Address type: 2}, ref: SS table 13}

  - element: Party
    ref: [SS table 14, SS 8.4.1]
    note: A user or group in a reply or an indication, which has no row for a short number.
    rows:
      - {row: Address type, length: 2, selector: 1..2, erratum: ss-unused-address-types}
      - {row: SSI, length: 24, when: {Address type: 1..2}, ref: SS table 12}
      - {row: Extension, as: MNI, when: {Address type: 2}, ref: SS table 13}

  - element: External number parameters
    ref: [SS table 21, SS 8.4.3]
    rows:
      - {row: Numbering plan identification, field: numbering plan, length: 4, as: Numbering plan}
      - {row: Type of number, length: 3, as: Type of number}
      - {row: Screening indicator, length: 2, as: Screening indicator}
