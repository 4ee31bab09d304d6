shared: A SwMI beside one in another program
setup: Setup
config:
  swmis: [{name: north}, {name: south, elsewhere: true}]
  radios:
    - {name: alice, ssi: 101}
    - {name: sam, ssi: 201, home: south, elsewhere: true}
---
scenario: A radio sends no empty U-FACILITY
given: A SwMI beside one in another program
ref: SS table 4
steps:
  - {send: U-FACILITY, to: alice.Modem}
  - {expect: DROPPED, from: alice, with: {reason: "not sent: U-FACILITY has neither an SS PDU nor a proprietary element (SS table 4, note 4)"}}
  - never: UPLINK
---
scenario: An INFORM with a party beside CLIR is left out of $carrier, which goes on
given: A SwMI beside one in another program
ref: TPI table 14
erratum: network-broken-notes
unlisted: ignore
addresses: {on the air: 281749871394917} # 1-1-101
cases:
  - {carrier: D-INFO, at: north.Air, facility: &hidden {signal: INFORM, with: {clir_invoked: true, party: 1-1-5}}}
  - {carrier: U-INFO, at: alice.Modem, facility: {ss_pdu: *hidden}}
steps:
  - {send: $carrier, to: $at, addressee: on the air, with: {call_identifier: 1, facility: [$facility]}}
  - {expect: DROPPED, with: {reason: "left out of $carrier: INFORM has a party beside CLIR (TPI table 14, note 3)"}}
  - {seen: $carrier, from: $at, with: {facility: []}}
---
scenario: Nor does it cross the ISI
given: A SwMI beside one in another program
ref: TPI table 14
erratum: network-broken-notes
steps:
  - send: ISI-FACILITY
    to: north.ISI
    with: {link: {from: 1-1, to: 1-2, call: 1}, facility: [&bits "000011 10001 1 1 1 01 000000000000000000000101 0 0 0", "000011 01101 0"]}
  - {expect: ISI-FACILITY, with: {facility: ["000011011010"]}}
  - {expect: DROPPED, with: {reason: "left out of ISI-FACILITY: INFORM has a party beside CLIR (TPI table 14, note 3)"}}
  - {send: ANF-ISISS PDU, to: north.ISI, with: {link: {from: 1-1, to: 1-2}, user: 1-1-101, facility: [*bits]}}
  - {expect: DROPPED, with: {reason: "not sent: INFORM has a party beside CLIR (TPI table 14, note 3)"}}
---
scenario: $name is dropped by its name
given: A SwMI beside one in another program
ref: AI 14.7
cases:
  - {name: U-STATUS, bits: "01000 0000 00 00000001 0000000000000010 0"}
  - {name: U-SDS-DATA, bits: "01111 0000 00 00000001 00 0000000000000010 0"}
  - {name: U-CALL RESTORE, bits: "01110 00000000000001 0 00 00000001 1 1 00000000 0"}
  - {name: CMCE FUNCTION NOT SUPPORTED, bits: "11111 00111 0 00000000 0"}
steps:
  - {send: UPLINK, to: north, with: {radio: 101, bits: $bits}}
  - {expect: DROPPED, with: {reason: "$name from 1-1-101, which north has no entity for"}}
---
scenario: A radio drops a status message by its name
given: A SwMI beside one in another program
ref: AI table 14.14
steps:
  - {send: DOWNLINK, to: alice, with: {radio: 1-1-101, bits: "01000 01 000000000000000000000101 0000000000000010 0"}}
  - {expect: DROPPED, with: {reason: "D-STATUS for 1-1-101, whose basic call control does not have it"}}
---
scenario: An SS PDU with the routeing "$routeing" is for the SwMI, which refuses one that it does not support
given: A SwMI beside one in another program
ref: [SS table 27, SS 11.1.2]
cases:
  - {routeing: SwMI to SwMI, user: 0}
  - {routeing: SwMI to SwMI of user, user: 1-1-101}
  - {routeing: SwMI of user to SwMI, user: 1-2-201}
  - {routeing: SwMI of user to SwMI of user, user: 1-1-101}
steps:
  - send: ANF-ISISS PDU
    to: north
    with: {link: {from: 1-2, to: 1-1}, routeing: $routeing, user: $user, source: 1-2-201, facility: ["010100 01001 0", "000011 01101 0", "010000 00000 0"]}
  - any_order:
      - {expect: ROSE ERROR, with: {link: {to: 1-2}, error: {SS_type: 20}}}
      - {expect: ROSE ERROR, with: {link: {to: 1-2}, error: {SS_type: TPI, PDU_type: 13}}}
      - {expect: DROPPED, with: {reason: SS NOT SUPPORTED from 1-2}}
  - never: D-FACILITY
---
scenario: SS PDUs are dropped $reason
given: A SwMI beside one in another program
ref: SS table 27
cases:
  - {routeing: SwMI to SwMI of user, user: 1-2-201, reason: "for the SwMI of 1-2-201, which is not registered here"}
  - {routeing: SwMI of user to SwMI, user: 1-1-101, reason: "in the name of 1-1-101, which is not registered there"}
  - {routeing: SwMI of user to SwMI of user, user: 1-1-101, reason: "in the name of 1-1-7, which is not registered there"}
  - {routeing: 7, user: 1-1-101, reason: with the reserved routeing 7}
steps:
  - {send: ANF-ISISS PDU, to: north, with: {link: {from: 1-2, to: 1-1}, routeing: $routeing, user: $user, source: 1-1-7, facility: ["010100 01001 0"]}}
  - {expect: DROPPED, with: {reason: SS PDUs from 1-2 $reason}}
