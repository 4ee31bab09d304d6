# Worked out from the printed tables, without the codecs.
scenario: U-ALERT is laid out as its table says
ref: [AI table 14.21, AI 14.8, SS table 2, SS 7.2.1, SS table 13]
steps:
  - pdu: U-ALERT
    with:
      call identifier: 9001
      basic service information: {circuit mode: low protection 4, communication: acknowledged multipoint, slots per frame: three}
      facility: [{routeing: end SwMI, ss pdu: {signal: SS NOT SUPPORTED, with: {ss type: TPI}}}]
      proprietary: ["00000111101"]
    bits: 0:5 9001:14 1 0 1 1 011 0 10 10 1 3:4 11:(01 3:6 0:5 0) 1 15:4 11:(7:8 101) 0
  - pdu: U-ALERT
    with: {call identifier: 9001, reserved: 0, simplex duplex selection: duplex}
    bits: 0:5 9001:14 0 1 0
---
scenario: U-CONNECT is laid out as its table says
ref: [AI table 14.23, AI 14.8, SS table 2, SS 7.2.1, SS table 13]
steps:
  - pdu: U-CONNECT
    with:
      call identifier: 9001
      hook method selection: hook
      basic service information: {encrypted: true, communication: multipoint, speech codec: proprietary}
      facility: [{routeing: end SwMI, ss pdu: {signal: SS NOT SUPPORTED, with: {ss type: TPI}}}]
      proprietary: ["00000111101"]
    bits: 2:5 9001:14 1 0 1 1 000 1 01 11 1 3:4 11:(01 3:6 0:5 0) 1 15:4 11:(7:8 101) 0
---
scenario: U-DISCONNECT is laid out as its table says
ref: [AI table 14.24, AI table 14.55, SS table 2, SS 7.2.1, SS table 13]
steps:
  - pdu: U-DISCONNECT
    with:
      call identifier: 9001
      disconnect cause: user request
      facility: [{routeing: end SwMI, ss pdu: {signal: SS NOT SUPPORTED, with: {ss type: TPI}}}]
      proprietary: ["00000111101"]
    bits: 4:5 9001:14 1:5 1 1 3:4 11:(01 3:6 0:5 0) 1 15:4 11:(7:8 101) 0
---
scenario: U-INFO is laid out as its table says
ref: [AI table 14.26, AI 14.8, SS table 2, SS 7.2.1, SS table 13]
steps:
  - pdu: U-INFO
    with:
      call identifier: 9001
      poll response: true
      modify: {basic service information: {encrypted: true, communication: multipoint, speech codec: proprietary}}
      dtmf: "0000101"
      facility: [{routeing: end SwMI, ss pdu: {signal: SS NOT SUPPORTED, with: {ss type: TPI}}}]
      proprietary: ["00000111101"]
    bits: 5:5 9001:14 1 1 1 0 000 1 01 11 1 1:4 11:(000 5:4) 1 3:4 11:(01 3:6 0:5 0) 1 15:4 11:(7:8 101) 0
---
scenario: U-RELEASE is laid out as its table says
ref: [AI table 14.29, AI table 14.55, SS table 2, SS 7.2.1, SS table 13]
steps:
  - pdu: U-RELEASE
    with:
      call identifier: 9001
      disconnect cause: timer expiry
      facility: [{routeing: end SwMI, ss pdu: {signal: SS NOT SUPPORTED, with: {ss type: TPI}}}]
      proprietary: ["00000111101"]
    bits: 6:5 9001:14 13:5 1 1 3:4 11:(01 3:6 0:5 0) 1 15:4 11:(7:8 101) 0
---
scenario: U-SETUP is laid out as its table says
ref: [AI table 14.30, AI 14.8, AI table 14.46, PC 5.4.7.3, PPC 5.4.12.3, SS table 13, AI 14.8.20, SS 8.4.3, SS table 2,
  SS 7.2.1, AI 14.7, AI annex E]
steps:
  - pdu: U-SETUP
    with:
      area selection: 5
      hook method selection: hook
      basic service information: {circuit mode: low protection 4, communication: acknowledged multipoint, slots per frame: three}
      request to transmit: other MS
      call priority: 12
      clir control: restricted
      called party ssi: 1234
      called party extension: 262-1001
      external subscriber number: "+49*0#"
      facility: [{routeing: end SwMI, ss pdu: {signal: SS NOT SUPPORTED, with: {ss type: TPI}}}]
      dm ms address: "1100"
      proprietary: ["00000111101"]
    bits: 7:5 5:4 1 0 011 0 10 10 1 12:4 11 10 1234:24 262:10 1001:14 1 1 2:4 11:(12:4 4:4 9:4 10:4 0:4 11:4) 1 3:4
      11:(01 3:6 0:5 0) 1 6:4 11:(1100) 1 15:4 11:(7:8 101) 0
  - pdu: U-SETUP
    with: {simplex duplex selection: duplex, call priority: 1, clir control: not restricted, called party ssi: 1234}
    bits: 7:5 0:4 0 1 0:8 0 1:4 10 01 1234:24 0
  - pdu: U-SETUP
    with: {clir control: 1, called party sna: 200}
    bits: 7:5 0:4 0 0 0:8 0 0:4 01 00 200:8 0
  - pdu: U-SETUP
    with: {reserved called party type: 3}
    bits: 7:5 0:4 0 0 0:8 0 0:4 00 11 0
---
scenario: U-TX CEASED is laid out as its table says
ref: [AI table 14.31, SS table 2, SS 7.2.1, SS table 13]
steps:
  - pdu: U-TX CEASED
    with:
      call identifier: 9001
      facility: [{routeing: end SwMI, ss pdu: {signal: SS NOT SUPPORTED, with: {ss type: TPI}}}]
      dm ms address: "1100"
      proprietary: ["00000111101"]
    bits: 9:5 9001:14 1 1 3:4 11:(01 3:6 0:5 0) 1 6:4 11:(1100) 1 15:4 11:(7:8 101) 0
---
scenario: U-TX DEMAND is laid out as its table says
ref: [AI table 14.32, AI 14.8.47, TPI table 34, TPI 5.2.2.24, SS table 2, SS 7.2.1, SS table 13]
steps:
  - pdu: U-TX DEMAND
    with:
      call identifier: 9001
      tx demand priority: pre-emptive
      encryption control: true
      facility: [{routeing: end SwMI, ss pdu: {signal: SS NOT SUPPORTED, with: {ss type: TPI}}}]
      dm ms address: "1100"
      proprietary: ["00000111101"]
    bits: 10:5 9001:14 10 1 0 1 1 3:4 11:(01 3:6 0:5 0) 1 6:4 11:(1100) 1 15:4 11:(7:8 101) 0
---
scenario: U-FACILITY is laid out as its table says
ref: [SS table 4, SS 7.3, SS table 13]
steps:
  - pdu: U-FACILITY
    with: {routeing: 2, facility: [{signal: SS NOT SUPPORTED, with: {ss type: TPI}}]}
    bits: 16:5 10 1:4 11:(3:6 0:5 0) 0
  - pdu: U-FACILITY
    bits: 16:5 0:2 0:4 0
    note: Only a note forbids this, and keeping to that is for the sender.
    erratum: ss-empty-facility
  - pdu: U-FACILITY
    with: {proprietary: ["00000111 101"]}
    bits: 16:5 00 0:4 1 1 15:4 11:(7:8 101) 0
  - pdu: U-FACILITY
    with: {routeing: other SwMI, mni: 262-1001, facility: [{signal: SS NOT SUPPORTED, with: {ss type: 22}}]}
    bits: 16:5 11 262:10 1001:14 1:4 11:(22:6 0:5 0) 0
---
scenario: U-STATUS is laid out as its table says
ref: [AI table 14.27, SS table 13, AI 14.8.20, SS 8.4.3]
steps:
  - pdu: U-STATUS
    with: {area selection: 3, called party sna: 200, pre coded status: 2}
    bits: 8:5 3:4 00 200:8 2:16 0
  - pdu: U-STATUS
    with:
      area selection: 14
      called party ssi: 77
      called party extension: 262-1001
      pre coded status: 32769
      external subscriber number: "112"
      dm ms address: "1001"
    bits: 8:5 14:4 10 77:24 262:10 1001:14 32769:16 1 1 2:4 11:(0x112) 1 6:4 11:(1001) 0
---
scenario: U-CALL RESTORE is laid out as its table says
ref: [AI table 14.22, AI 14.8, SS table 13, SS table 2, SS 7.2.1]
steps:
  - pdu: U-CALL RESTORE
    with:
      call identifier: 9001
      request to transmit: other MS
      other party ssi: 1234
      other party extension: 262-1001
      basic service information: {encrypted: true, communication: multipoint, speech codec: proprietary}
    bits: 14:5 9001:14 1 10 1234:24 262:10 1001:14 1 1 000 1 01 11 0
  - pdu: U-CALL RESTORE
    with:
      call identifier: 9001
      other party sna: 200
      basic service information: {encrypted: true}
      facility: [{routeing: end SwMI, ss pdu: {signal: SS NOT SUPPORTED, with: {ss type: 22}}}]
      dm ms address: "1001"
      proprietary: ["00000111 101"]
    bits: 14:5 9001:14 0 00 200:8 1 1 000 1 00 00 1 3:4 11:(01 22:6 0:5 0) 1 6:4 11:(1001) 1 15:4 11:(7:8 101) 0
---
scenario: U-SDS-DATA is laid out as its table says
ref: [AI table 14.28, SS table 13, AI 14.8.20, SS 8.4.3]
steps:
  - pdu: U-SDS-DATA
    with: {called party ssi: 1234, user defined data 1: "0000001000000001"}
    bits: 15:5 0:4 01 1234:24 00 513:16 0
  - pdu: U-SDS-DATA
    with: {called party ssi: 1234, user defined data 4: "00001010", external subscriber number: "+49*0#"}
    bits: 15:5 0:4 01 1234:24 11 11:(10:8) 1 1 2:4 11:(12:4 4:4 9:4 10:4 0:4 11:4) 0
  - pdu: U-SDS-DATA
    with: {area selection: 1, called party sna: 200, user defined data 2: "11110000 00000000 00000000 00000001"}
    bits: 15:5 1:4 00 200:8 01 0xf0000001 0
  - pdu: U-SDS-DATA
    with:
      called party ssi: 77
      called party extension: 262-1001
      user defined data 3: "11110000 00000000 00000000 00000000 00000000 00000000 00000000 00000001"
      dm ms address: "1001"
    bits: 15:5 0:4 10 77:24 262:10 1001:14 10 0xf000000000000001 1 1 6:4 11:(1001) 0
