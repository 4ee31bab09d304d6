# Worked out from the printed tables, without the codecs.
scenario: D-ALERT is laid out as its table says
ref: [AI table 14.4, AI 14.8, SS table 3, SS 7.2.2]
steps:
  - pdu: D-ALERT
    with: {call identifier: 9001, call timeout setup phase: 20 seconds, call queued: true}
    bits: 0:5 9001:14 101 1 0 1 0
  - pdu: D-ALERT
    with:
      call identifier: 9001
      call timeout setup phase: 1 second
      reserved: 0
      simplex duplex selection: duplex
      basic service information: {circuit mode: low protection 4, communication: acknowledged multipoint, slots per frame: three}
      notification indicator: imminent disconnection
      facility: [{signal: ACTION NOT SUPPORTED, with: {ss type: PPC, requested ss pdu type: 15}}]
      proprietary: ["00000111101"]
    bits: 0:5 9001:14 001 0 1 0 1 1 011 0 10 10 1 26:6 1 3:4 11:(16:6 1:5 15:5 0) 1 15:4 11:(7:8 101) 0
---
scenario: D-CALL PROCEEDING is laid out as its table says
ref: [AI table 14.5, AI 14.8, SS table 3, SS 7.2.2]
steps:
  - pdu: D-CALL PROCEEDING
    with:
      call identifier: 9001
      call timeout setup phase: 30 seconds
      hook method selection: hook
      basic service information: {encrypted: true, communication: multipoint, speech codec: proprietary}
      call status: paged
      notification indicator: imminent disconnection
      facility: [{signal: ACTION NOT SUPPORTED, with: {ss type: PPC, requested ss pdu type: 15}}]
      proprietary: ["00000111101"]
    bits: 1:5 9001:14 110 1 0 1 1 000 1 01 11 1 010 1 26:6 1 3:4 11:(16:6 1:5 15:5 0) 1 15:4 11:(7:8 101) 0
---
scenario: D-CONNECT is laid out as its table says
ref: [AI table 14.7, AI 14.8, AI table 14.46, PC 5.4.7.1, PPC 5.4.12.1, SS table 3, SS 7.2.2]
steps:
  - pdu: D-CONNECT
    with:
      call identifier: 9001
      call timeout: 8 minutes
      simplex duplex selection: duplex
      transmission grant: queued
      transmission request permission: not allowed
      call priority: 13
      basic service information: {circuit mode: low protection 4, communication: acknowledged multipoint, slots per frame: three}
      temporary address: 70000
      notification indicator: imminent disconnection
      facility: [{signal: ACTION NOT SUPPORTED, with: {ss type: PPC, requested ss pdu type: 15}}]
      proprietary: ["00000111101"]
    bits: 2:5 9001:14 9:4 0 1 10 1 0 1 1 13:4 1 011 0 10 10 1 70000:24 1 26:6 1 3:4 11:(16:6 1:5 15:5 0) 1 15:4 11:(7:8 101) 0
  - pdu: D-CONNECT
    with: {call identifier: 9001, call timeout: 15, hook method selection: hook, call ownership: true}
    bits: 2:5 9001:14 15:4 1 0 00 0 1 0
---
scenario: D-CONNECT ACKNOWLEDGE is laid out as its table says
ref: [AI table 14.8, AI 14.8, SS table 3, SS 7.2.2]
steps:
  - pdu: D-CONNECT ACKNOWLEDGE
    with:
      call identifier: 9001
      call timeout: 45 seconds
      transmission grant: not granted
      notification indicator: imminent disconnection
      facility: [{signal: ACTION NOT SUPPORTED, with: {ss type: PPC, requested ss pdu type: 15}}]
      proprietary: ["00000111101"]
    bits: 3:5 9001:14 2:4 01 0 1 1 26:6 1 3:4 11:(16:6 1:5 15:5 0) 1 15:4 11:(7:8 101) 0
---
scenario: D-DISCONNECT is laid out as its table says
ref: [AI table 14.9, AI table 14.55, SS table 3, SS 7.2.2]
steps:
  - pdu: D-DISCONNECT
    with:
      call identifier: 9001
      disconnect cause: called party busy
      notification indicator: imminent disconnection
      facility: [{signal: ACTION NOT SUPPORTED, with: {ss type: PPC, requested ss pdu type: 15}}]
      proprietary: ["00000111101"]
    bits: 4:5 9001:14 2:5 1 1 26:6 1 3:4 11:(16:6 1:5 15:5 0) 1 15:4 11:(7:8 101) 0
---
scenario: D-INFO is laid out as its table says
ref: [AI table 14.11, AI 14.8, SS table 3, SS 7.2.2]
steps:
  - pdu: D-INFO
    with:
      call identifier: 9001
      reset call timeout timer: true
      new call identifier: 77
      call timeout: 30 minutes
      call timeout setup phase: 60 seconds
      call ownership: true
      modify: {simplex duplex: duplex, basic service information: {circuit mode: low protection 4, communication: acknowledged multipoint, slots per frame: three}}
      call status: hang time expired
      temporary address: 70000
      notification indicator: imminent disconnection
      poll response percentage: 50
      poll response number: 3
      dtmf: "0000101"
      facility: [{signal: ACTION NOT SUPPORTED, with: {ss type: PPC, requested ss pdu type: 15}}]
      poll response addresses: "000000000000000000001000"
      proprietary: ["00000111101"]
    bits: 5:5 9001:14 1 0 1 1 77:14 1 14:4 1 111 1 1 1 1 011 0 10 10 1 100 1 70000:24 1 26:6 1 50:6 1 3:6 1 1:4 11:(000 5:4) 1
      3:4 11:(16:6 1:5 15:5 0) 1 4:4 11:(8:24) 1 15:4 11:(7:8 101) 0
  - pdu: D-INFO
    with:
      call identifier: 9001
      poll request: true
      facility: [{signal: ACTION NOT SUPPORTED, with: {ss type: PPC, requested ss pdu type: 15}}]
    bits: 5:5 9001:14 0 1 1 0000000000 1 3:4 11:(16:6 1:5 15:5 0) 0
---
scenario: D-RELEASE is laid out as its table says
ref: [AI table 14.12, PPC 5.4.11.1, AI table 14.55, SS table 3, SS 7.2.2]
steps:
  - pdu: D-RELEASE
    with:
      call identifier: 9001
      disconnect cause: pre-emptive use of resource
      notification indicator: imminent disconnection
      facility: [{signal: ACTION NOT SUPPORTED, with: {ss type: PPC, requested ss pdu type: 15}}]
      proprietary: ["00000111101"]
    bits: 6:5 9001:14 9:5 1 1 26:6 1 3:4 11:(16:6 1:5 15:5 0) 1 15:4 11:(7:8 101) 0
  - pdu: D-RELEASE
    with:
      call identifier: 9001
      disconnect cause: 30
      facility: [{signal: ACTION NOT SUPPORTED, with: {ss type: PPC, requested ss pdu type: 15}}]
      unknown elements: [{contents: "1"}, {id: 5, contents: "000000010001000101110000"}, {id: 9, contents: "0000101010"}]
    bits: 6:5 9001:14 30:5 1 0 1 0:4 11:(1) 1 3:4 11:(16:6 1:5 15:5 0) 1 5:4 11:(70000:24) 1 9:4 11:(2:6 1010) 0
---
scenario: D-SETUP is laid out as its table says
ref: [AI table 14.15, AI 14.8, AI table 14.46, PC 5.4.7.2, PPC 5.4.12.2, SS table 3, SS 7.2.2, SS table 13, AI 14.8.20,
  SS 8.4.3, AI 14.7, AI annex E]
steps:
  - pdu: D-SETUP
    with:
      call identifier: 9001
      call timeout: 30 seconds
      hook method selection: hook
      basic service information: {encrypted: true, communication: multipoint, speech codec: proprietary}
      transmission grant: granted to another user
      call priority: 15
      notification indicator: imminent disconnection
      temporary address: 70000
      calling party ssi: 1234
      calling party extension: 262-1001
      external subscriber number: "+49*0#"
      facility: [{signal: ACTION NOT SUPPORTED, with: {ss type: PPC, requested ss pdu type: 15}}]
      dm ms address: "1100"
      proprietary: ["00000111101"]
    bits: 7:5 9001:14 1:4 1 0 000 1 01 11 11 0 15:4 1 1 26:6 1 70000:24 1 10 1234:24 262:10 1001:14 1 2:4
      11:(12:4 4:4 9:4 10:4 0:4 11:4) 1 3:4 11:(16:6 1:5 15:5 0) 1 6:4 11:(1100) 1 15:4 11:(7:8 101) 0
  - pdu: D-SETUP
    with: {call identifier: 1, reserved calling party type: 0}
    bits: 7:5 1:14 0:4 0 0 0:8 00 0 0:4 1 0 0 1 00 0
  - pdu: D-SETUP
    with: {call identifier: 1, reserved calling party type: 3}
    bits: 7:5 1:14 0:4 0 0 0:8 00 0 0:4 1 0 0 1 11 0
---
scenario: D-TX CEASED is laid out as its table says
ref: [AI table 14.16, AI 14.8, SS table 3, SS 7.2.2]
steps:
  - pdu: D-TX CEASED
    with:
      call identifier: 9001
      transmission request permission: not allowed
      notification indicator: imminent disconnection
      facility: [{signal: ACTION NOT SUPPORTED, with: {ss type: PPC, requested ss pdu type: 15}}]
      dm ms address: "1100"
      proprietary: ["00000111101"]
    bits: 9:5 9001:14 1 1 1 26:6 1 3:4 11:(16:6 1:5 15:5 0) 1 6:4 11:(1100) 1 15:4 11:(7:8 101) 0
---
scenario: D-TX CONTINUE is laid out as its table says
ref: [AI table 14.17, AI 14.8, SS table 3, SS 7.2.2]
steps:
  - pdu: D-TX CONTINUE
    with:
      call identifier: 9001
      continue: true
      notification indicator: imminent disconnection
      facility: [{signal: ACTION NOT SUPPORTED, with: {ss type: PPC, requested ss pdu type: 15}}]
      dm ms address: "1100"
      proprietary: ["00000111101"]
    bits: 10:5 9001:14 1 0 1 1 26:6 1 3:4 11:(16:6 1:5 15:5 0) 1 6:4 11:(1100) 1 15:4 11:(7:8 101) 0
---
scenario: D-TX GRANTED is laid out as its table says
ref: [AI table 14.18, AI 14.8, SS table 3, SS 7.2.2, SS table 13, AI 14.8.20, SS 8.4.3]
steps:
  - pdu: D-TX GRANTED
    with:
      call identifier: 9001
      transmission grant: granted to another user
      encryption control: true
      notification indicator: imminent disconnection
      transmitting party ssi: 1234
      transmitting party extension: 262-1001
      external subscriber number: "+49*0#"
      facility: [{signal: ACTION NOT SUPPORTED, with: {ss type: PPC, requested ss pdu type: 15}}]
      dm ms address: "1100"
      proprietary: ["00000111101"]
    bits: 11:5 9001:14 11 0 1 0 1 1 26:6 1 10 1234:24 262:10 1001:14 1 2:4 11:(12:4 4:4 9:4 10:4 0:4 11:4) 1 3:4
      11:(16:6 1:5 15:5 0) 1 6:4 11:(1100) 1 15:4 11:(7:8 101) 0
  - pdu: D-TX GRANTED
    with: {call identifier: 9001, reserved: 1}
    bits: 11:5 9001:14 00 0 0 1 0
---
scenario: D-TX WAIT is laid out as its table says
ref: [AI table 14.20, AI 14.8, SS table 3, SS 7.2.2]
steps:
  - pdu: D-TX WAIT
    with:
      call identifier: 9001
      notification indicator: imminent disconnection
      facility: [{signal: ACTION NOT SUPPORTED, with: {ss type: PPC, requested ss pdu type: 15}}]
      dm ms address: "1100"
      proprietary: ["00000111101"]
    bits: 12:5 9001:14 0 1 1 26:6 1 3:4 11:(16:6 1:5 15:5 0) 1 6:4 11:(1100) 1 15:4 11:(7:8 101) 0
---
scenario: D-TX INTERRUPT is laid out as its table says
ref: [AI table 14.19, AI 14.8, SS table 3, SS 7.2.2, SS table 13, AI 14.8.20, SS 8.4.3]
steps:
  - pdu: D-TX INTERRUPT
    with:
      call identifier: 9001
      transmission grant: not granted
      transmission request permission: not allowed
      notification indicator: imminent disconnection
      transmitting party ssi: 1234
      external subscriber number: "+49*0#"
      facility: [{signal: ACTION NOT SUPPORTED, with: {ss type: PPC, requested ss pdu type: 15}}]
      dm ms address: "1100"
      proprietary: ["00000111101"]
    bits: 13:5 9001:14 01 1 0 0 1 1 26:6 1 01 1234:24 1 2:4 11:(12:4 4:4 9:4 10:4 0:4 11:4) 1 3:4 11:(16:6 1:5 15:5 0) 1 6:4
      11:(1100) 1 15:4 11:(7:8 101) 0
---
scenario: D-FACILITY is laid out as its table says
ref: [SS table 4, SS 7.3]
steps:
  - pdu: D-FACILITY
    with: {proprietary: ["00000111101", "00000111101"]}
    bits: 16:5 0:4 1 1 15:4 11:(7:8 101) 1 15:4 11:(7:8 101) 0
  - pdu: D-FACILITY
    bits: 16:5 0:4 0
    note: Only a note forbids this, and keeping to that is for the sender.
    erratum: ss-empty-facility
  - pdu: D-FACILITY
    with: {facility: [{signal: SS NOT SUPPORTED, with: {ss type: 22}}, {signal: ISI PROBLEM, with: {ss type: PC}}]}
    bits: 16:5 2:4 11:(22:6 0:5 0) 11:(10:6 2:5 0) 0
---
scenario: D-STATUS is laid out as its table says
ref: [AI table 14.14, SS table 13, AI 14.8.20, SS 8.4.3]
steps:
  - pdu: D-STATUS
    with: {calling party ssi: 1234, pre coded status: 32768}
    bits: 8:5 01 1234:24 32768:16 0
  - pdu: D-STATUS
    with: {calling party ssi: 1234, calling party extension: 262-1001, external subscriber number: "+49*0#"}
    bits: 8:5 10 1234:24 262:10 1001:14 0:16 1 1 2:4 11:(12:4 4:4 9:4 10:4 0:4 11:4) 0
  - pdu: D-STATUS
    with: {calling party ssi: 77, pre coded status: 65535, dm ms address: "1001"}
    bits: 8:5 01 77:24 65535:16 1 1 6:4 11:(1001) 0
---
scenario: D-CALL RESTORE is laid out as its table says
ref: [AI table 14.6, AI 14.8, SS table 3, SS 7.2.2]
steps:
  - pdu: D-CALL RESTORE
    with:
      call identifier: 9001
      transmission grant: granted to another user
      reset call timeout timer: true
      new call identifier: 7
      call status: queued
      facility: [{signal: SS NOT SUPPORTED, with: {ss type: TPI}}]
      temporary address: "000000000000000001001101"
    bits: 14:5 9001:14 11 0 1 1 1 7:14 0 1 1:3 0 0 1 3:4 11:(3:6 0:5 0) 1 5:4 11:(77:24) 0
  - pdu: D-CALL RESTORE
    with:
      call identifier: 9001
      transmission grant: not granted
      transmission request permission: not allowed
      call timeout: 8 minutes
      modify: {simplex duplex: duplex, basic service information: {encrypted: true}}
      notification indicator: imminent disconnection
      dm ms address: "1001"
      proprietary: ["00000111 101"]
    bits: 14:5 9001:14 01 1 0 1 0 1 9:4 0 1 1 000 1 00 00 1 26:6 1 6:4 11:(1001) 1 15:4 11:(7:8 101) 0
---
scenario: D-SDS-DATA is laid out as its table says
ref: [AI table 14.13, SS table 13, AI 14.8.20, SS 8.4.3]
steps:
  - pdu: D-SDS-DATA
    with: {calling party ssi: 1234, user defined data 1: "0000001000000001"}
    bits: 15:5 01 1234:24 00 513:16 0
  - pdu: D-SDS-DATA
    with: {calling party ssi: 1234, user defined data 2: "00000000000000000000001000000001"}
    bits: 15:5 01 1234:24 01 513:32 0
  - pdu: D-SDS-DATA
    with: {calling party ssi: 1234, user defined data 3: "0000000000000000000000000000000000000000000000000000001000000001"}
    bits: 15:5 01 1234:24 10 513:64 0
  - pdu: D-SDS-DATA
    with: {calling party ssi: 1234, user defined data 4: "10000010101"}
    bits: 15:5 01 1234:24 11 11:(130:8 101) 0
  - pdu: D-SDS-DATA
    with:
      calling party ssi: 77
      calling party extension: 262-1001
      user defined data 1: "11110000 00000001"
      external subscriber number: "112"
      dm ms address: "1001"
    bits: 15:5 10 77:24 262:10 1001:14 00 0xf001 1 1 2:4 11:(0x112) 1 6:4 11:(1001) 0
---
scenario: CMCE FUNCTION NOT SUPPORTED is laid out as its table says
ref: [AI table 14.33]
steps:
  - pdu: CMCE FUNCTION NOT SUPPORTED
    with: {not supported pdu type: 15}
    bits: 31:5 15:5 0 0:8 0
  - pdu: CMCE FUNCTION NOT SUPPORTED
    with: {not supported pdu type: 2, call identifier: 9001, pointer: 15, received pdu extract: "100011001010011"}
    bits: 31:5 2:5 1 9001:14 15:8 15:8 9001:14 1 0
  - pdu: CMCE FUNCTION NOT SUPPORTED
    with: {not supported pdu type: 15}
    bits: 31:5 15:5 0 0:8 0
  - pdu: CMCE FUNCTION NOT SUPPORTED
    with: {not supported pdu type: 2, call identifier: 9001, pointer: 15, received pdu extract: "100011001010011"}
    bits: 31:5 2:5 1 9001:14 15:8 15:8 9001:14 1 0
