scenario: A SwMI rejects a service or an action that it lacks, and serves the rest of the carrier
setup: Setup
ref: [SS 11.2.1, SS 8.2, SS 8.1, SS 8.0, SS 7.3, SS table 4, SS table 6, SS table 7]
config:
  swmis: [{name: north}, {name: south}]
  radios: [{name: alice, ssi: 101, ppc: {level: 13}}]
steps:
  - {send: UPLINK, to: north, with: {radio: 1-1-101, bits: "10000 00 0011 00000001100 010110 00111 0 00000001101 010000 01011 1 0 00000101001 010000 01101 0001 000000000000000001100101 0 0 0"}}
  - {expect: SS NOT SUPPORTED, from: alice, with: {ss_type: 22}}
  - {expect: ACTION NOT SUPPORTED, from: alice, with: {ss_type: PPC, requested_ss_pdu_type: 11}}
  - {expect: INTERROGATE-ACK con, from: alice, with: {result: accepted, definitions: [{priority: 13}]}}
  - {note: A rejection is never rejected}
  - {send: UPLINK, to: north, with: {radio: 1-1-101, bits: "10000 00 0001 00000001100 010110 00000 0 0"}}
  - {expect: DROPPED}
---
scenario: An SS PDU that cannot be read is dropped, and changes nothing
setup: Setup
ref: [SS 11.2.1]
config:
  swmis: [{name: north}, {name: south}]
  radios: [{name: alice, ssi: 101, ppc: {level: 13}}]
steps:
  - {note: A WITHDRAW that ends in the middle of its identity}
  - {send: UPLINK, to: north, with: {radio: 1-1-101, bits: "10000 00 0001 00000011001 010000 01001 0001 0000000000 0"}}
  - {expect: DROPPED}
  - {never: WITHDRAW}
  - {send: UPLINK, to: north, with: {radio: 1-1-101, bits: "10000 00 0001 00000101001 010000 01101 0001 000000000000000001100101 0 0 0"}}
  - {expect: INTERROGATE-ACK con, from: alice, with: {result: accepted, definitions: [{priority: 13}]}}
---
scenario: The distant SwMI's refusal reaches the radio
setup: Setup
ref: [SS 11.2.2, SS 11.1.2, SS 9.1]
config:
  swmis: [{name: north}, {name: south}]
  radios: [{name: alice, ssi: 101, ppc: {level: 13}, at: south}]
steps:
  - {send: UPLINK, to: south, with: {radio: 1-1-101, bits: "10000 01 0001 00000001100 010110 00111 0 0"}}
  - {expect: SS NOT SUPPORTED, from: alice, with: {ss_type: 22}}
  - {seen: ROSE ERROR, to: south}
  - {send: UPLINK, to: south, with: {radio: 1-1-101, bits: "10000 01 0001 00000001101 010000 01011 1 0 0"}}
  - {expect: ACTION NOT SUPPORTED, from: alice, with: {ss_type: PPC, requested_ss_pdu_type: 11}}
  - {note: A short identity that crosses the ISI is answered in full}
  - {send: UPLINK, to: south, with: {radio: 1-1-101, bits: "10000 01 0001 00000101001 010000 01101 0001 000000000000000001100101 0 0 0"}}
  - {expect: INTERROGATE-ACK con, with: {subscribers: [1-1-101], result: accepted}}
---
scenario: A PDU that cannot reach its SwMI is an ISI problem
setup: Setup
ref: [SS 11.2.2, SS 8.2]
config:
  swmis: [{name: north}, {name: south}]
  radios: [{name: alice, ssi: 101, ppc: {level: 13}}]
steps:
  - {send: ppc.INTERROGATE req, to: alice, with: {subscribers: [9-9-101]}}
  - {expect: ISI PROBLEM, from: alice, with: {ss_type: PPC}}
  - {note: The reserved routeing}
  - {send: UPLINK, to: north, with: {radio: 1-1-101, bits: "10000 10 0001 00000101001 010000 01101 0001 000000000000000001100101 0 0 0"}}
  - {expect: ISI PROBLEM, from: alice, with: {ss_type: PPC}}
---
scenario: What another SwMI sends is checked before it is served
setup: Setup
ref: [SS 11.1.4.2, SS 11.2.2, SS 9.2.3]
config:
  swmis: [{name: north}, {name: south}]
  radios: [{name: alice, ssi: 101, ppc: {level: 13}, at: south}]
steps:
  - {send: ANF-ISISS PDU, to: north, with: {link: {from: 1-2, to: 1-1}, user: 1-1-101, facility: ["010000 01101 0001"]}}
  - {expect: ISI PROBLEM, from: alice, with: {ss_type: PPC}}
  - {seen: ROSE REJECT, to: south}
  - {note: Only the SwMI where a user is registered speaks for it}
  - {send: ANF-ISISS PDU, to: south, with: {link: {from: 1-1, to: 1-2}, user: 1-1-101, facility: ["010000 01101 0001 000000000000000001100101 0 0"]}}
  - {expect: DROPPED}
  - {send: ANF-ISISS PDU, to: south, with: {link: {from: 1-1, to: 1-2}, user: 1-1-101, to_user: true, facility: ["010000"]}}
  - {expect: DROPPED}
  - {note: A PDU for a radio is passed on whatever its service}
  - {send: ANF-ISISS PDU, to: south, with: {link: {from: 1-1, to: 1-2}, user: 1-1-101, to_user: true, facility: ["010110 00000 0"]}}
  - {expect: SS NOT SUPPORTED, from: alice, with: {ss_type: 22}}
---
scenario: A radio rejects what it lacks, unless that was sent to a group
setup: Setup
ref: [SS 8.2]
config:
  swmis: [{name: north}, {name: south}]
  radios: [{name: alice, ssi: 101, ppc: {level: 13}}]
  groups: [{name: fire, ssi: 900, members: [alice]}]
steps:
  - {send: DOWNLINK, to: alice, with: {radio: 1-1-101, bits: "10000 0001 00000001100 010110 00111 0 0"}}
  - {expect: DROPPED, from: north}
  - {seen: U-FACILITY, with: {facility: [{signal: SS NOT SUPPORTED, with: {ss_type: 22}}]}}
  - {send: DOWNLINK, to: alice, with: {radio: 1-1-101, bits: "10000 0001 00000101001 010000 01101 0001 000000000000000001100101 0 0 0"}}
  - {expect: DROPPED, from: north}
  - {seen: U-FACILITY, with: {facility: [{signal: ACTION NOT SUPPORTED, with: {requested_ss_pdu_type: 13}}]}}
  - {send: DOWNLINK, to: alice, with: {radio: 1-1-101, group: 1-1-900, bits: "10000 0001 00000001100 010110 00111 0 0"}}
  - {expect: DROPPED, from: alice}
  - {never: UPLINK}
