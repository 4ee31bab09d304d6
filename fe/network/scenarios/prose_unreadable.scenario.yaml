scenario: An emergency call goes ahead without an SS PDU that cannot be read
setup: Setup
ref: [SS 11.2.1, PPC-S1 4.2.2.2]
erratum: network-unreadable-ss-pdu
config:
  swmis: [{name: north}]
  radios: [{name: alice, ssi: 101, elsewhere: true}, {name: bob, ssi: 102}]
steps:
  - note: The Facility element holds an ACTIVATE that ends after one bit
    send: UPLINK
    to: north
    with: {radio: 101, bits: "00111 0000 00 00000000 0 1111 00 01 000000000000000001100110 1 1 0011 00000001110 00 000011 00101 1 0"}
  - {expect: DROPPED, from: north}
  - expect: DOWNLINK
  - {expect: TNCC-SETUP ind, from: bob, with: {calling: 101, call_priority: 15}}
  - expect: DOWNLINK
  - {expect: TNCC-COMPLETE con, from: bob}
  - {seen: D-CONNECT, with: {call_priority: 15}}
---
scenario: A request is served although the one before it in the carrier cannot be read
setup: Setup
ref: SS 11.2.1
erratum: network-unreadable-ss-pdu
config:
  swmis: [{name: north}]
  radios: [{name: alice, ssi: 101, ppc: {level: 13}}]
steps:
  - note: Half a WITHDRAW, and an INTERROGATE
    send: UPLINK
    to: north
    with:
      radio: 101
      bits: >-
        10000 00 0010 00000011001 010000 01001 0001 0000000000
        00000101001 010000 01101 0001 000000000000000001100101 0 0 0
  - {expect: DROPPED, from: north}
  - {expect: INTERROGATE-ACK con, from: alice, with: {result: accepted, definitions: [{priority: 13}]}}
---
scenario: A radio takes an emergency group call whose INFORM cannot be read
setup: Setup
ref: [SS 11.2.1, PPC 5.2.9.1]
erratum: network-unreadable-ss-pdu
config:
  radios: [{name: bob, ssi: 102}]
steps:
  - send: DOWNLINK
    to: bob
    with: {radio: 1-1-102, bits: "00111 00000000000101 0000 0 0 00000100 11 0 1111 1 000 1 0011 00000000110 000011 0"}
  - {expect: DROPPED, from: bob}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_identifier: 5, call_priority: 15, group: true}}
