scenario: Speech and data are activated apart, and only as far as they are subscribed
process: Managed user home SwMI
setup: Setup
ref: [TPI 5.4.7.1.1, TPI 5.4.7.1.2, TPI 5.4.7.2, TPI 5.2.1.1, TPI 5.2.1.2, TPI 5.2.2.5, TPI 5.2.2.7, TPI figure B.7, TPI B.7, TPI 5.3.7, TPI 5.3.2.1]
config:
  subscribers:
    - {identity: 100, authorized: true}
    - {identity: 101, speech: {deactivated: true}, data: {priority: true}}
    - {identity: 102, speech: {deactivated: true}}
    - {identity: 103}
steps:
  - send: Local request
    with:
      user: 1-1-100
      facility: [{signal: ACTIVATE, with: {parties: [101], activation_request: {speech: {activation: activate, name: true}, data: {activation: no change}}}}]
  - expect: Local reply
    with:
      user: 1-1-100
      pdu:
        signal: ACTIVATE ACK
        with:
          parties: [{ssi: 101, extension: absent}]
          mask: absent
          successful: true
          activation_state:
            speech: {subscribed: true, activated: true, name: true, priority: false}
            data: {subscribed: true, activated: true, name: false, priority: true}
  - note: One reply for each outcome. Options that come with a deactivation are ignored.
  - send: Local request
    with:
      user: 1-1-100
      facility:
        - signal: ACTIVATE
          with: {parties: [101, 102, 103, 104], activation_request: {speech: {activation: no change}, data: {activation: deactivate, name: true}}}
  - expect: Local reply
    with:
      pdu:
        signal: ACTIVATE ACK
        with:
          parties: [101, 102, 103, 104]
          mask: [true, false, false, false]
          activation_state: {speech: {activated: true}, data: {subscribed: true, activated: false, name: false, priority: false}}
  - {expect: Local reply, with: {pdu: {signal: ACTIVATE ACK, with: {mask: [false, true, true, false], successful: false, failure_cause: not subscribed}}}}
  - {expect: Local reply, with: {pdu: {signal: ACTIVATE ACK, with: {mask: [false, false, false, true], failure_cause: unknown TETRA identity}}}}
  - note: The activation 3 is reserved, and only an authorized user activates, even for itself.
  - {send: Local request, with: {user: 1-1-100, facility: [{signal: ACTIVATE, with: {parties: [101], activation_request: {speech: {activation: 3}}}}]}}
  - {expect: Local reply, with: {pdu: {signal: ACTIVATE ACK, with: {successful: false, failure_cause: invalid PDU contents}}}}
  - {send: Local request, with: {user: 1-1-101, facility: [{signal: ACTIVATE, with: {parties: [101]}}]}}
  - {expect: Local reply, with: {pdu: {signal: ACTIVATE ACK, with: {successful: false, failure_cause: user not authorized}}}}
  - {send: Local request, with: {user: 1-1-101, facility: [{signal: INTERROGATE, with: {parties: [101]}}]}}
  - {expect: Local reply, with: {pdu: {signal: INTERROGATE ACK, with: {activation_state: {speech: {activated: true, name: true}}}}}}
---
scenario: A name is defined, kept through every failed definition, and deleted
process: Managed user home SwMI
setup: Setup
ref: [TPI 5.2.1.3, TPI 5.2.1.4, TPI 5.4.7.2, TPI 5.2.2.17, TPI 4.2.4, TPI 5.2.1.6, TPI 5.2.1.7]
config:
  schemes: [ISO 8859-1, UTF-16]
  subscribers:
    - {identity: 100, authorized: true}
    - {identity: 101, speech: {}}
    - {identity: 900, members: [101]}
steps:
  - {send: Local request, with: {user: 1-1-100, facility: [{signal: DEFINE, with: {parties: [{address: 101, name: Алиса}]}}]}}
  - {expect: Local reply, with: {pdu: {signal: DEFINE ACK, with: {parties: [101], successful: true, activation_state: {speech: {activated: true}}}}}}
  - send: Local request
    with:
      user: 1-1-100
      facility:
        - signal: DEFINE
          with:
            parties:
              - {address: 101, name: Sixteen letters!}
              - {address: 101, name: {scheme: GSM 7-bit, text: Alice}}
              - {address: 101, name: {scheme: ISO 8859-1, raw: "0100000"}}
              - {address: 900, name: Fire}
              - {address: 1-2-101, name: Stranger}
  - {expect: Local reply, with: {pdu: {signal: DEFINE ACK, with: {mask: [true, false, false, false, false], failure_cause: name too long}}}}
  - {expect: Local reply, with: {pdu: {signal: DEFINE ACK, with: {mask: [false, true, false, false, false], failure_cause: scheme not supported}}}}
  - {expect: Local reply, with: {pdu: {signal: DEFINE ACK, with: {mask: [false, false, true, true, false], failure_cause: invalid PDU contents}}}}
  - {expect: Local reply, with: {pdu: {signal: DEFINE ACK, with: {mask: [false, false, false, false, true], failure_cause: unknown TETRA identity}}}}
  - {send: Local request, with: {user: 1-1-101, facility: [{signal: DEFINE, with: {parties: [{address: 101, name: Boss}]}}]}}
  - {expect: Local reply, with: {pdu: {signal: DEFINE ACK, with: {successful: false, failure_cause: user not authorized}}}}
  - &ask {send: Local request, with: {user: 1-1-100, facility: [{signal: INTERROGATE, with: {parties: [101]}}]}}
  - {expect: Local reply, with: {pdu: {signal: INTERROGATE ACK, with: {successful: true, names: [{scheme: UTF-16, text: Алиса}]}}}}
  - {send: Local request, with: {user: 1-1-100, facility: [{signal: DEFINE, with: {parties: [{address: 101, name: {scheme: 99}}]}}]}}
  - {expect: Local reply, with: {pdu: {signal: DEFINE ACK, with: {successful: true}}}}
  - *ask
  - {expect: Local reply, with: {pdu: {signal: INTERROGATE ACK, with: {successful: true, names: [""]}}}}
---
scenario: A range is answered with masks, or refused at once if it is too wide or malformed
process: Managed user home SwMI
setup: Setup
ref: [TPI 5.2.1.7, TPI 5.2.1.4, TPI 5.4.7.2, SS 8.3.2]
config:
  subscribers:
    - {identity: 100, authorized: true}
    - {identity: 101, name: Alice}
    - {identity: 102, name: Bob, speech: {}}
    - {identity: 104, name: Dave}
steps:
  - {send: Local request, with: {user: 1-1-100, facility: [{signal: INTERROGATE, with: {range: true, parties: [101, 104]}}]}}
  - {expect: Local reply, with: {pdu: {signal: INTERROGATE ACK, with: {range: true, parties: [101, 104], mask: [true, false, false, true], names: [Alice, Dave]}}}}
  - {expect: Local reply, with: {pdu: {signal: INTERROGATE ACK, with: {mask: [false, true, false, false], names: [Bob]}}}}
  - {expect: Local reply, with: {pdu: {signal: INTERROGATE ACK, with: {mask: [false, false, true, false], failure_cause: unknown TETRA identity}}}}
  - {send: Local request, with: {user: 1-1-100, facility: [{signal: INTERROGATE, with: {range: true, parties: [0, 16777215]}}]}}
  - {expect: Local reply, with: {pdu: {signal: INTERROGATE ACK, with: {range: true, parties: [0, 16777215], mask: absent, failure_cause: range not supported}}}}
  - {send: Local request, with: {user: 1-1-100, facility: [{signal: INTERROGATE, with: {range: true, parties: [104, 101]}}]}}
  - {expect: Local reply, with: {pdu: {signal: INTERROGATE ACK, with: {parties: [104, 101], failure_cause: invalid PDU contents}}}}
  - note: A range cannot have a name for each identity, but all of it can lose its names.
  - {send: Local request, with: {user: 1-1-100, facility: [{signal: DEFINE, with: {range: true, parties: [{address: 101, name: A}, {address: 104, name: D}]}}]}}
  - {expect: Local reply, with: {pdu: {signal: DEFINE ACK, with: {range: true, parties: [101, 104], failure_cause: range not supported}}}}
  - {send: Local request, with: {user: 1-1-100, facility: [{signal: DEFINE, with: {range: true, parties: [{address: 100}, {address: 101}]}}]}}
  - {expect: Local reply, with: {pdu: {signal: DEFINE ACK, with: {range: true, parties: [100, 101], mask: absent, successful: true}}}}
  - {send: Local request, with: {user: 1-1-100, facility: [{signal: INTERROGATE, with: {parties: [101, 104]}}]}}
  - {expect: Local reply, with: {pdu: {signal: INTERROGATE ACK, with: {mask: absent, names: ["", Dave]}}}}
---
scenario: A SwMI that takes one identity at a time refuses a list as a whole
process: Managed user home SwMI
setup: Setup
ref: [TPI 5.4.7.2, SS 8.3.2]
config:
  max_identities: 1
  subscribers: [{identity: 100, authorized: true, speech: {}}]
steps:
  - {send: Local request, with: {user: 1-1-100, facility: [{signal: ACTIVATE, with: {parties: [100, 101]}}, {signal: INTERROGATE BY NAME, with: {names: [A, B]}}]}}
  - {expect: Local reply, with: {pdu: {signal: ACTIVATE ACK, with: {parties: [100, 101], mask: absent, failure_cause: range not supported}}}}
  - {expect: Local reply, with: {pdu: {signal: INTERROGATE BY NAME ACK, with: {names: [A, B], mask: absent, failure_cause: range not supported}}}}
---
scenario: Short numbers are read as the authorized user's own, and never come back
process: Managed user home SwMI
setup: Setup
ref: [TPI 5.2.2.1, TPI 4.3]
config:
  subscribers:
    - {identity: 100, authorized: true, short_numbers: {1: 101}}
    - {identity: 101, name: Alice}
steps:
  - {send: Local request, with: {user: 1-1-100, facility: [{signal: DEFINE, with: {parties: [{address: {short_number: 2}, name: Bob}, {address: {short_number: 1}, name: Al}]}}]}}
  - {expect: Local reply, with: {pdu: {signal: DEFINE ACK, with: {parties: [101], successful: true}}}}
  - {expect: Local reply, with: {pdu: {signal: DEFINE ACK, with: {parties: [], successful: false, failure_cause: unknown TETRA identity}}}}
  - {send: Local request, with: {user: 1-1-100, facility: [{signal: INTERROGATE, with: {parties: [{short_number: 1}]}}]}}
  - {expect: Local reply, with: {pdu: {signal: INTERROGATE ACK, with: {parties: [101], names: [Al]}}}}
  - {send: Local request, with: {user: 1-1-100, facility: [{signal: INTERROGATE, with: {range: true, parties: [{short_number: 1}, {short_number: 9}]}}]}}
  - {expect: Local reply, with: {pdu: {signal: INTERROGATE ACK, with: {parties: [], failure_cause: range not supported}}}}
---
scenario: Names are looked up, and an ordinary user sees only itself and its groups
process: Managed user home SwMI
setup: Setup
ref: [TPI 5.2.1.9, TPI 5.2.1.8, TPI 4.2, TPI 5.4.7.2]
config:
  subscribers:
    - {identity: 100, authorized: true}
    - {identity: 101, name: Alice}
    - {identity: 102, name: Bob}
    - {identity: 103, name: Bob}
    - {identity: 1-2-201, name: Visitor}
    - {identity: 900, members: [101], speech: {}}
    - {identity: 901, members: [102]}
steps:
  - send: Local request
    with: {user: 1-1-100, facility: [{signal: INTERROGATE BY NAME, with: {names: [Bob, Nobody, {scheme: UTF-16, text: Alice}, Visitor, "", {scheme: 99, raw: "1"}]}}]}
  - {expect: Local reply, with: {pdu: {signal: INTERROGATE BY NAME ACK, with: {mask: [true, false, true, false, false, false], parties: [102, 101]}}}}
  - {expect: Local reply, with: {pdu: {signal: INTERROGATE BY NAME ACK, with: {mask: [false, true, false, true, false, false], failure_cause: unknown name}}}}
  - {expect: Local reply, with: {pdu: {signal: INTERROGATE BY NAME ACK, with: {failure_cause: invalid PDU contents}}}}
  - {expect: Local reply, with: {pdu: {signal: INTERROGATE BY NAME ACK, with: {failure_cause: scheme not supported}}}}
  - {send: Local request, with: {user: 1-1-101, facility: [{signal: INTERROGATE BY NAME, with: {names: [Alice, Bob, Nobody]}}]}}
  - {expect: Local reply, with: {pdu: {signal: INTERROGATE BY NAME ACK, with: {mask: [true, false, false], parties: [101]}}}}
  - {expect: Local reply, with: {pdu: {signal: INTERROGATE BY NAME ACK, with: {mask: [false, true, true], failure_cause: user not authorized}}}}
  - {send: Local request, with: {user: 1-1-101, facility: [{signal: INTERROGATE, with: {parties: [900, 901, 102, 555]}}]}}
  - {expect: Local reply, with: {pdu: {signal: INTERROGATE ACK, with: {mask: [true, false, false, false], names: [""], activation_state: {speech: {activated: true}}}}}}
  - {expect: Local reply, with: {pdu: {signal: INTERROGATE ACK, with: {mask: [false, true, true, true], failure_cause: user not authorized}}}}
---
scenario: What the store cannot write is not acknowledged
process: Managed user home SwMI
setup: Setup
ref: TPI 5.4.7.2
config:
  read_only: true
  subscribers: [{identity: 100, authorized: true, name: Old, speech: {}}]
steps:
  - send: Local request
    with:
      user: 1-1-100
      facility:
        - {signal: DEFINE, with: {parties: [{address: 100, name: New}]}}
        - {signal: ACTIVATE, with: {parties: [100]}}
        - {signal: INTERROGATE, with: {parties: [100]}}
  - {expect: Local reply, with: {pdu: {signal: DEFINE ACK, with: {successful: false, failure_cause: rejected for any reason}}}}
  - {expect: Local reply, with: {pdu: {signal: ACTIVATE ACK, with: {successful: false, failure_cause: rejected for any reason}}}}
  - {expect: Local reply, with: {pdu: {signal: INTERROGATE ACK, with: {names: [Old], activation_state: {speech: {activated: true}}}}}}
---
scenario: A visitor here, and a user in another SwMI, get full identities
process: Managed user home SwMI
setup: Setup
ref: [TPI 5.4.7.1.2, TPI 5.2.1.7, TPI 5.2.1.2, TPI 5.2.1.4, TPI 5.2.1.9, TPI figure B.7]
addresses: {south: 0x2000000004002} # 1-2
config:
  subscribers:
    - {identity: 1-2-200, authorized: true}
    - {identity: 5, name: A}
steps:
  - {send: Local request, with: {user: 1-2-200, facility: [{signal: INTERROGATE, with: {parties: [5]}}]}}
  - {expect: Local reply, with: {pdu: {signal: INTERROGATE ACK, with: {parties: [{ssi: 5, extension: 1-1}]}}}}
  - {send: ANF-ISISS PDU, with: {link: {from: 1-2, to: 1-1}, user: 1-2-200, facility: ["000011 01001 0001 01 000000000000000000000101 0"]}}
  - expect: ANF-ISISS PDU
    to: south
    with:
      link: {from: 1-1, to: 1-2}
      user: 1-2-200
      to_user: true
      facility: ["000011 01010 0001 10 000000000000000000000101 0000000001 00000000000001 1 0 0000001 00001000 01000001 00000000 0"]
---
scenario: What the home SwMI does not support or cannot read is refused
process: Managed user home SwMI
setup: Setup
ref: [TPI 5.4.7.2, TPI 5.4.7.1.2, TPI figure B.7, SS 11.1.2, SS 11.2.1, SS 11.1.4.2]
addresses: {south: 0x2000000004002} # 1-2
config: {unsupported_actions: [INTERROGATE]}
steps:
  - {send: Local request, with: {user: 1-1-100, facility: [{signal: INTERROGATE, with: {parties: [5]}}, NAME REQ, {signal: ISI PROBLEM, with: {ss_type: TPI}}]}}
  - {expect: Local reply, with: {pdu: {signal: ACTION NOT SUPPORTED, with: {ss_type: TPI, requested_ss_pdu_type: 9}}}}
  - {expect: Local reply, with: {pdu: {signal: ACTION NOT SUPPORTED, with: {requested_ss_pdu_type: 13}}}}
  - {send: ANF-ISISS PDU, with: {link: &link {from: 1-2, to: 1-1}, user: 1-2-200, facility: ["000011 01001 0001 01 000000000000000000000101 0"]}}
  - {expect: ROSE ERROR, to: south, with: {link: {to: 1-2}, user: 1-2-200, error: {ss_type: TPI, pdu_type: 9}}}
  - {send: ANF-ISISS PDU, with: {link: *link, user: 1-2-200, facility: ["000011 01001 0001 01 0000"]}}
  - {expect: ROSE REJECT, to: south, with: {link: {from: 1-1, to: 1-2}, user: 1-2-200, ss_type: TPI, unrecognized_operation: false}}
---
scenario: A home SwMI without ANF-ISISS or without the service says so
process: Managed user home SwMI
setup: Setup
ref: [TPI 5.4.7.2, TPI figure B.7, SS 11.1.3.1]
addresses: {south: 0x2000000004002} # 1-2
config: {no_isiss: true, unsupported: true}
steps:
  - {send: ANF-ISISS PDU, with: {link: {from: 1-2, to: 1-1}, user: 1-2-200, facility: ["000011 01001 0001 01 000000000000000000000101 0"]}}
  - {expect: ROSE REJECT, to: south, with: {link: {from: 1-1, to: 1-2}, user: 1-2-200, ss_type: TPI, unrecognized_operation: true}}
  - {send: Local request, with: {user: 1-1-100, facility: [{signal: INTERROGATE, with: {parties: [5]}}]}}
  - {expect: Local reply, with: {user: 1-1-100, pdu: {signal: SS NOT SUPPORTED, with: {ss_type: TPI}}}}
---
scenario: The profile follows a subscriber who migrates, and so does a later change
process: Managed user home SwMI
setup: Setup
ref: [TPI 5.6.5, TPI table 35]
addresses: {south: 0x2000000004002} # 1-2
config:
  subscribers:
    - {identity: 100, authorized: true}
    - {identity: 101, at: 1-2, clir: true, name: A, speech: {name: true}}
steps:
  - {send: MIGRATION ind, with: {user: 101, visited: 1-2}}
  - {expect: PROFILE UPDATE, to: south, with: {link: {from: 1-1, to: 1-2}, user: 1-1-101, tpi_provided: true, clir: true}}
  - {expect: SS-PROFILE UPDATE, to: south, with: {user: 1-1-101, profile: "000011 1110 0000 0000001 00001000 01000001"}}
  - send: PROFILE UPDATE RES
  - send: SS-PROFILE UPDATE RES
  - {send: Local request, with: {user: 1-1-100, facility: [{signal: DEFINE, with: {parties: [{address: 101, name: B}]}}]}}
  - expect: [Local reply, PROFILE UPDATE]
  - {expect: SS-PROFILE UPDATE, to: south, with: {profile: "000011 1110 0000 0000001 00001000 01000010"}}
  - {send: MIGRATION ind, with: {user: 100, visited: 1-2}}
  - {expect: PROFILE UPDATE, to: south, with: {tpi_provided: false, clir: false}}
  - expect: SS-PROFILE UPDATE
  - {send: MIGRATION ind, with: {user: 555, visited: 1-2}}
