# Bits are written row by row from the tables.
scenario: A request stays here or goes to the SwMI that its routeing names
process: Authorized user SwMI
setup: Setup
ref: [TPI 5.1.6, TPI 5.4.6, TPI 5.4.7.1.1, TPI 5.3.6, TPI figure B.6, TPI figure B.7, TPI B.6, SS 9.1]
addresses: {south: 0x2000000004002, dispatcher: 0x1004001000064} # 1-2 and 1-1-100
config: {links: [1-2]}
steps:
  - {send: U-FACILITY, from: 100, with: {routeing: same SwMI, facility: &request [{signal: INTERROGATE, with: {parties: [5]}}]}}
  - {expect: Local request, with: {user: 1-1-100, facility: *request}}
  - {send: U-FACILITY, from: 100, with: {routeing: home SwMI, facility: *request}}
  - expect: Local request
  - {send: U-FACILITY, from: 100, with: {routeing: other SwMI, mni: 1-2, facility: *request}}
  - expect: ANF-ISISS PDU
    to: south
    with: {link: {from: 1-1, to: 1-2}, user: 1-1-100, to_user: false, facility: ["000011 01001 0001 01 000000000000000000000101 0"]}
  - note: There is no link to 1-3, and the routeing 2 is reserved.
  - {send: U-FACILITY, from: 100, with: {routeing: other SwMI, mni: 1-3, facility: *request}}
  - &problem {expect: D-FACILITY, to: dispatcher, with: {facility: [{signal: ISI PROBLEM, with: {ss_type: TPI}}]}}
  - {send: U-FACILITY, from: 100, with: {routeing: 2, facility: *request}}
  - *problem
---
scenario: Replies and refusals reach the authorized user in D-FACILITY
process: Authorized user SwMI
setup: Setup
ref: [TPI 5.1.6, TPI 5.4.7.1.1, TPI 5.4.7.2, TPI figure B.6, SS 11.2.2]
addresses: {alice: 0x1004001000065, bob: 0x1004001000066} # 1-1-101 and 1-1-102
steps:
  - {send: Local reply, with: {user: 1-1-101, pdu: {signal: DEFINE ACK, with: {parties: [101], successful: true}}}}
  - {expect: D-FACILITY, to: alice, with: {facility: [{signal: DEFINE ACK, with: {parties: [101], successful: true}}]}}
  - {send: ANF-ISISS PDU, with: {user: 1-1-102, to_user: true, facility: ["000011 01000 0001 01 000000000000000000000101 0 0 001 0"]}}
  - {expect: D-FACILITY, to: bob, with: {facility: [{signal: DEFINE ACK, with: {parties: [5], successful: false, failure_cause: user not authorized}}]}}
  - {send: ANF-ISISS PDU, with: {user: 1-1-101, to_user: true, facility: ["000011 01000 0001"]}}
  - {expect: D-FACILITY, to: alice, with: {facility: [ISI PROBLEM]}}
  - {send: ROSE ERROR, with: {user: 1-1-102, error: {ss_type: TPI, pdu_type: 7}}}
  - {expect: D-FACILITY, to: bob, with: {facility: [{signal: ACTION NOT SUPPORTED, with: {ss_type: TPI, requested_ss_pdu_type: 7}}]}}
  - {send: ROSE ERROR, with: {user: 1-1-101, error: {ss_type: TPI}}}
  - {expect: D-FACILITY, to: alice, with: {facility: [SS NOT SUPPORTED]}}
  - {send: ROSE REJECT, with: {user: 1-1-102, unrecognized_operation: true}}
  - {expect: D-FACILITY, to: bob, with: {facility: [SS NOT SUPPORTED]}}
  - {send: ROSE REJECT, with: {user: 1-1-101}}
  - {expect: D-FACILITY, to: alice, with: {facility: [ISI PROBLEM]}}
---
scenario: A visited SwMI acknowledges a profile with what it supports of it
process: Authorized user SwMI
setup: Setup
ref: [TPI 5.6.5, TPI table 35, TPI table 36, TPI 5.2.2.25, TPI 5.2.2.26]
addresses: {south: 0x2000000004002} # 1-2
config: {no_priority_delivery: true, no_name_sending: true}
steps:
  - {send: PROFILE UPDATE, with: {link: &link {from: 1-2, to: 1-1}, user: 1-2-201, tpi_provided: true}}
  - {expect: PROFILE UPDATE RES, to: south, with: {link: {from: 1-1, to: 1-2}, user: 1-2-201, tpi_supported: true, clir_supported: absent}}
  - {send: PROFILE UPDATE, with: {link: *link, user: 1-2-201, tpi_provided: true, clir: true}}
  - {expect: PROFILE UPDATE RES, to: south, with: {clir_supported: true}}
  - {send: SS-PROFILE UPDATE, with: {link: *link, user: 1-2-201, profile: &profile "000011 1111 1000 0000001 00001000 01000010"}}
  - {expect: SS-PROFILE UPDATE RES, to: south, with: {link: {to: 1-2}, user: 1-2-201, ack: "000011 1110 1000 0"}}
  - note: A profile that is cut short, or is not from the subscriber's home, is refused.
  - {send: SS-PROFILE UPDATE, with: {link: *link, user: 1-2-201, profile: "000011 1111"}}
  - {expect: SS-PROFILE UPDATE RES, to: south, with: {ack: absent}}
  - {send: SS-PROFILE UPDATE, with: {link: *link, user: 1-1-101, profile: *profile}}
  - {expect: SS-PROFILE UPDATE RES, to: south, with: {ack: absent}}
