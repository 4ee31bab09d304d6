scenario: Each request goes in U-FACILITY to the home of those it concerns, with their SSIs alone
process: Authorized user MS
setup: Setup
ref: [TPI 5.4.5.1, TPI 4.2.2, TPI 4.2.4, TPI 4.2.7, TPI 4.2.9, TPI figure B.5, TPI B.5, TPI 5.3.5, TPI table 2, TPI table 4, TPI table 7, TPI table 9]
config: {mni: 1-2, radio: 1-1-100}
steps:
  - note: The radio is at home in 1-1 and registered in 1-2.
  - send: ACTIVATE req
    with: {parties: [101, {short_number: 3}], request: {speech: {activation: activate, name: true}, data: {activation: no change, name: true}}}
  - expect: U-FACILITY
    with:
      routeing: home SwMI
      facility:
        - signal: ACTIVATE
          with:
            parties: [{ssi: 101, extension: absent}, {short_number: 3}]
            activation_request: {speech: {activation: activate, name: true}, data: {activation: no change, name: false}}
  - {send: DEFINE req, with: {parties: [{address: 1-2-201, name: Bob}, {address: 1-3-301, name: Carol}]}}
  - {expect: U-FACILITY, with: {routeing: same SwMI, facility: [{signal: DEFINE, with: {parties: [{address: 201, name: Bob}]}}]}}
  - {expect: U-FACILITY, with: {routeing: other SwMI, mni: 1-3, facility: [{signal: DEFINE, with: {parties: [{address: 301, name: Carol}]}}]}}
  - {send: INTERROGATE req, with: {range: true, parties: [1-3-1, 1-3-999]}}
  - {expect: U-FACILITY, with: {mni: 1-3, facility: [{signal: INTERROGATE, with: {range: true, parties: [1, 999]}}]}}
  - {send: INTERROGATE BY NAME req, with: {names: [Alice, Bob]}}
  - {expect: U-FACILITY, with: {routeing: home SwMI, facility: [{signal: INTERROGATE BY NAME, with: {names: [Alice, Bob]}}]}}
  - {send: INTERROGATE BY NAME req, with: {names: [Carol], network: 1-3}}
  - {expect: U-FACILITY, with: {routeing: other SwMI, mni: 1-3}}
---
scenario: Access priority is low unless the $request says otherwise
process: Authorized user MS
setup: Setup
ref: [TPI 4.3, SS 7.3]
cases:
  - {request: ACTIVATE req, names: parties, whom: 101}
  - {request: DEFINE req, names: parties, whom: {address: 101, name: Alice}}
  - {request: INTERROGATE req, names: parties, whom: 101}
  - {request: INTERROGATE BY NAME req, names: names, whom: Alice}
steps:
  - &plain {send: $request, with: {$names: [$whom]}}
  - expect: U-FACILITY
  - {send: $request, with: {$names: [$whom], access_priority: high}}
  - {expect: PDU PRIORITY req, with: {priority: 4}}
  - expect: U-FACILITY
  - {send: $request, with: {$names: [$whom], access_priority: emergency}}
  - {expect: PDU PRIORITY req, with: {priority: 7}}
  - expect: U-FACILITY
  - *plain
  - expect: U-FACILITY
---
scenario: A long list is sent in several PDUs, and what cannot be encoded is refused on the spot
process: Authorized user MS
setup: Setup
ref: [TPI 4.2.7, TPI 5.2.2.17, SS 8.3.1]
steps:
  - {send: INTERROGATE req, with: {parties: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]}}
  - {expect: U-FACILITY, with: {facility: [{signal: INTERROGATE, with: {parties: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14]}}]}}
  - {expect: U-FACILITY, with: {facility: [{signal: INTERROGATE, with: {parties: [15]}}]}}
  - send: DEFINE req
    with: {parties: [{address: 101, name: Sixteen letters!}, {address: 102, name: Fifteen letters}, {address: 103, name: {scheme: 99, text: X}}]}
  - {expect: DEFINE ind, with: {successful: false, identities: [1-1-101], cause: name too long}}
  - {expect: DEFINE ind, with: {successful: false, identities: [1-1-103], cause: scheme not supported}}
  - {expect: U-FACILITY, with: {facility: [{signal: DEFINE, with: {parties: [{address: 102}]}}]}}
  - {send: INTERROGATE BY NAME req, with: {names: [Sixteen letters!]}}
  - {expect: INTERROGATE BY NAME ind, with: {successful: false, cause: name too long}}
  - send: ACTIVATE req
  - {expect: ACTIVATE ind, with: {successful: false, cause: invalid PDU contents}}
  - {send: INTERROGATE req, with: {range: true, parties: [1-1-1, 1-2-1]}}
  - {expect: INTERROGATE ind, with: {successful: false, cause: invalid PDU contents}}
  - {send: INTERROGATE req, with: {range: true, parties: [1, 2, 3]}}
  - {expect: INTERROGATE ind, with: {successful: false, cause: invalid PDU contents}}
---
scenario: Acknowledgements become indications with full identities and their masks applied
process: Authorized user MS
setup: Setup
ref: [TPI 5.4.5.1, TPI 5.4.5.2, TPI 4.2.1, TPI 4.2.3, TPI 4.2.6, TPI 4.2.8, TPI figure B.5, TPI table 1, TPI table 3, TPI table 6, TPI table 8]
steps:
  - send: D-FACILITY
    with:
      facility:
        - {signal: ACTIVATE ACK, with: {range: true, parties: [101, 104], mask: [true, false, false, true], successful: true, activation_state: {speech: {subscribed: true}}}}
        - {signal: ACTIVATE ACK, with: {range: true, parties: [1, 16777215], failure_cause: range not supported}}
  - {expect: ACTIVATE ind, with: {successful: true, range: false, identities: [1-1-101, 1-1-104], state: {speech: {subscribed: true}}}}
  - {expect: ACTIVATE ind, with: {successful: false, range: true, identities: [1-1-1, 1-1-16777215], cause: range not supported}}
  - {send: D-FACILITY, with: {facility: [{signal: DEFINE ACK, with: {parties: [101, 1-2-201], mask: [false, true], failure_cause: name too long}}]}}
  - {expect: DEFINE ind, with: {successful: false, identities: [1-2-201], cause: name too long}}
  - {send: D-FACILITY, with: {facility: [{signal: INTERROGATE ACK, with: {range: true, parties: [101, 103], successful: true, names: [Alice, "", Carol]}}]}}
  - {expect: INTERROGATE ind, with: {successful: true, range: false, identities: [1-1-101, 1-1-102, 1-1-103], names: [Alice, "", Carol]}}
  - send: D-FACILITY
    with: {facility: [{signal: INTERROGATE BY NAME ACK, with: {names: [Alice, Bob], mask: [false, true], successful: true, parties: [102]}}]}
  - {expect: INTERROGATE BY NAME ind, with: {successful: true, names: [Bob], identities: [1-1-102]}}
---
scenario: The three rejections reach the application, and other services' PDUs do not
process: Authorized user MS
setup: Setup
ref: [TPI 5.4.5.2, TPI figure B.5, SS 8.2]
steps:
  - send: D-FACILITY
    with:
      facility:
        - {signal: SS NOT SUPPORTED, with: {ss_type: TPI}}
        - {signal: SS NOT SUPPORTED, with: {ss_type: PPC}}
        - {signal: ACTION NOT SUPPORTED, with: {ss_type: TPI, requested_ss_pdu_type: 7}}
        - {signal: ISI PROBLEM, with: {ss_type: TPI}}
        - NAME REQ
  - {expect: REJECT ind, with: {reason: service not supported, pdu_type: absent}}
  - {expect: REJECT ind, with: {reason: action not supported, pdu_type: 7}}
  - {expect: REJECT ind, with: {reason: ISI problem}}
