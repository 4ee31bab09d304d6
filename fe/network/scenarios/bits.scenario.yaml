# Worked out from the printed tables, without the codecs.
scenario: D-SETUP carries the PDUs of the services
ref: [AI table 14.15]
steps:
  - pdu: cmce.D-SETUP
    with:
      call identifier: 1
      simplex duplex selection: duplex
      transmission request permission: not allowed
      call priority: 3
      calling party ssi: 1234
      facility: [{signal: tpi.INFORM, with: {clir invoked: true}}, {signal: ppc.IMPENDING-PRE-EMPTION, with: {time to pre emption: 5}}]
    bits: 7:5 1:14 0:4 0 1 0:8 00 1 3:4 1 0 0 1 01 1234:24 1 3:4 11:(3:6 17:5 1 0) 1 3:4 11:(16:6 15:5 1 1 5:4 0) 0
---
scenario: D-FACILITY carries the PDUs of the services
ref: [SS table 4, SS 7.3]
steps:
  - pdu: cmce.D-FACILITY
    with:
      facility: [{signal: ppc.REMOVE, with: {acknowledge: true}}, {signal: UNKNOWN SS PDU, with: {ss type: 11, ss pdu type: 6, contents: "10110"}}]
    bits: 16:5 2:4 11:(16:6 11:5 0 0) 11:(11:6 6:5 1011 0) 0
---
scenario: U-TX CEASED carries the PDUs of the services
ref: [AI table 14.31]
steps:
  - pdu: cmce.U-TX CEASED
    with:
      call identifier: 9001
      facility: [{routeing: other SwMI, mni: 262-1001, ss pdu: tpi.NAME REQ}, {routeing: called home SwMI, ss pdu: tpi.NAME REQ BIS}, {ss pdu: tpi.TX PRIORITY REQUEST}]
    bits: 9:5 9001:14 1 1 3:4 11:(11 262:10 1001:14 3:6 13:5 0) 1 3:4 11:(10 3:6 18:5 0) 1 3:4 11:(00 3:6 15:5 0) 0
---
scenario: U-FACILITY carries the PDUs of the services
ref: [SS table 4, SS 7.3]
steps:
  - pdu: cmce.U-FACILITY
    with: {routeing: home SwMI, facility: [{signal: pc.INTERROGATE, with: {subscribers: [1234]}}]}
    bits: 16:5 01 1:4 11:(10:6 13:5 1:4 1234:24 0 0) 0
  - pdu: cmce.U-FACILITY
    with:
      routeing: other SwMI
      mni: 262-1001
      facility: [ppc.REMOVE ACK, {signal: SS NOT SUPPORTED, with: {ss type: 22}}]
      proprietary: ["00000111101"]
    bits: 16:5 11 262:10 1001:14 2:4 11:(16:6 12:5 000 0) 11:(22:6 0:5 0) 1 1 15:4 11:(7:8 101) 0
---
scenario: CALL RELATED ISISS carries the PDUs of the services
ref: [SS table 26, SS 10.3.1]
steps:
  - pdu: ss.CALL RELATED ISISS
    with: {to users: true, facility: [tpi.NAME REQ, tpi.TX PRIORITY REQUEST]}
    bits: 1 2:4 11:(3:6 13:5 0) 11:(3:6 15:5 0) 0
