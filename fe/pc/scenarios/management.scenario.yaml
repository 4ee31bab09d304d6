# The management entities, one at a time. An address holds an identity or a network as package ss codes it.
shared: Two networks
setup: Setup
addresses:
  north: 0x2000000004001 # 1-1
  south: 0x2000000004002 # 1-2
  dispatcher: 0x1004001000001 # 1-1-1
  alice: 0x1004001000065 # 1-1-101
  bob: 0x1004001000066 # 1-1-102
  fire: 0x1004001000384 # 1-1-900
  police: 0x1004001000385 # 1-1-901
config:
  radio: 101
  subscribers:
    - {identity: 1, authorized: true}
    - {identity: 101}
    - {identity: 102}
    - {identity: 900, members: [101, 102]}
    - {identity: 901, members: [102]}
---
scenario: "FE1 passes on an ASSIGN to $address, activated: $activated"
given: Two networks
process: FE_1
ref: [PC 5.2.1, PC 4.2.3, PC table 3]
cases:
  - {address: alice, identity: 1-1-101, activated: true, acknowledge: false}
  - {address: fire, identity: 1-1-900, activated: false, acknowledge: true}
steps:
  - {send: ASSIGN, from: $address, with: {activated: $activated, assignments: [{basic_service: speech, high: 8, low: 3}], acknowledge: $acknowledge}}
  - {expect: ASSIGN ind, with: {subscriber: $identity, activated: $activated, assignments: [{basic_service: speech, high: 8, low: 3}], acknowledge: $acknowledge}}
  - state: IDLE
---
scenario: FE1 heeds nothing that is for another user, or for a group of others
given: Two networks
process: FE_1
ref: PC 4.2.3
steps:
  - {send: ASSIGN, from: bob, with: {activated: true, assignments: [{basic_service: speech, high: 8, low: 3}]}}
  - {send: ASSIGN, from: police, with: {activated: true, assignments: [{basic_service: speech, high: 8, low: 3}]}}
  - state: IDLE
---
scenario: An FE1 with no host to read addresses takes every ASSIGN as its own
process: FE_1
ref: PC 5.2.1
steps:
  - {send: ASSIGN, with: {activated: true, assignments: [{basic_service: speech, high: 8, low: 3}]}}
  - {expect: ASSIGN ind, with: {activated: true, assignments: [{basic_service: speech, high: 8, low: 3}]}}
---
scenario: FE1 sends the answer to an ASSIGN for $subscriber to $home
given: Two networks
process: FE_1
ref: [PC 5.2.1, PC 4.2.4, PC table 4, SS 8.4.1]
erratum: priority-destination
cases:
  - {subscriber: 101, home: north, activated: true, result: accepted}
  - {subscriber: 1-2-900, home: south, activated: false, result: failed}
steps:
  - {send: ASSIGN resp, with: {subscriber: $subscriber, activated: $activated, assignments: [{basic_service: speech, high: 8, low: 3}], result: $result}}
  - {expect: ASSIGN ACK, to: $home, with: {activated: $activated, assignments: [{basic_service: speech, high: 8, low: 3}], result: $result}}
---
scenario: $entity sends an interrogation to the home of those it names, and reports the answer
given: Two networks
process: $entity
ref: [PC 5.2.1, PC 5.2.5, PC 5.3.1, PC 5.3.4.1, PC 4.2.5, PC 4.2.6, PC table 5, PC table 6, SS 8.4.1]
cases: [{entity: FE_1}, {entity: FE_3}]
steps:
  - {send: INTERROGATE req, with: {subscribers: [101, 900]}}
  - {expect: INTERROGATE, to: north, with: {range: false, subscribers: [1-1-101, 1-1-900]}}
  - send: INTERROGATE ACK
    with: &defined {range: false, subscribers: [1-1-101, 1-1-900], result: accepted, activated: true, definitions: [{basic_service: speech, high: 8, low: 3}], deliver: true, acknowledge: false}
  - {expect: INTERROGATE ind, with: *defined}
  - {send: INTERROGATE req, with: {range: true, subscribers: [1-2-900, 1-2-909]}}
  - {expect: INTERROGATE, to: south, with: {range: true, subscribers: [1-2-900, 1-2-909]}}
  - {send: INTERROGATE ACK, with: &refused {range: true, subscribers: [1-2-900, 1-2-909], result: not authorized, activated: false, definitions: []}}
  - {expect: INTERROGATE ind, with: *refused}
---
scenario: $entity itself refuses a $request for a range with three bounds
given: Two networks
process: $entity
ref: [PC 5.5.6, SS 8.3.1]
cases:
  - {entity: FE_1, request: INTERROGATE req, answer: INTERROGATE ind}
  - {entity: FE_3, request: INTERROGATE req, answer: INTERROGATE ind}
steps:
  - {send: $request, with: {range: true, subscribers: [900, 901, 902]}}
  - {expect: $answer, with: {range: true, subscribers: [1-1-900, 1-1-901, 1-1-902], result: parameters not valid}}
---
scenario: FE3 itself refuses a definition that no PDU can hold
given: Two networks
process: FE_3
ref: [PC 5.5.6, SS 8.3.1]
steps:
  - {send: DEFINE req, with: {range: true, subscribers: [900, 901, 902], activated: true, definitions: [{basic_service: speech, high: 8, low: 3}]}}
  - {expect: DEFINE ind, with: {range: true, subscribers: [1-1-900, 1-1-901, 1-1-902], activated: true, result: parameters not valid}}
---
scenario: FE3 builds DEFINE from the request, and reports each result
given: Two networks
process: FE_3
ref: [PC 5.2.5, PC 5.3.4.1, PC 4.2.1, PC 4.2.2, PC table 1, PC table 2]
steps:
  - send: DEFINE req
    with: {subscribers: [102, 900], activated: true, definitions: &both [{basic_service: speech, high: 8, low: 3}, {basic_service: data, high: 5, low: 2}], deliver: true, acknowledge: true}
  - expect: DEFINE
    to: north
    with: {range: false, subscribers: [1-1-102, 1-1-900], activated: true, definitions: *both, deliver: true, acknowledge: true}
  - {send: DEFINE ACK, with: {subscribers: [900], activated: true, result: values changed}}
  - {expect: DEFINE ind, with: {range: false, subscribers: [1-1-900], activated: true, result: values changed}}
  - note: What is not delivered cannot be acknowledged.
  - {send: DEFINE req, with: {range: true, subscribers: [1-2-1, 1-2-9], activated: false, acknowledge: true}}
  - {expect: DEFINE, to: south, with: {range: true, subscribers: [1-2-1, 1-2-9], activated: false, deliver: false, acknowledge: false}}
  - {send: DEFINE ACK, with: &refused {range: true, subscribers: [1-2-1, 1-2-9], activated: false, result: not authorized}}
  - {expect: DEFINE ind, with: *refused}
  - note: A short identity in an answer is of the network in which the radio is.
  - {send: INTERROGATE ACK, with: {subscribers: [102], result: not defined}}
  - {expect: INTERROGATE ind, with: {subscribers: [1-1-102], result: not defined}}
---
scenario: FE25 sends a visitor's $pdu to its home, or where the routeing says
given: Two networks
process: FE_25
ref: [PC 5.2.6, PC 5.3.5, SS 9.1]
cases:
  - {pdu: DEFINE, with: {subscribers: [1-1-900], activated: true, definitions: [{basic_service: speech, high: 8, low: 3}]}}
  - {pdu: INTERROGATE, with: {subscribers: [1-1-900]}}
  - {pdu: ASSIGN ACK, with: {activated: true, assignments: [{basic_service: speech, high: 8, low: 3}], result: failed}}
steps:
  - {send: $pdu, from: alice, with: $with}
  - {expect: $pdu, from: alice, to: north, with: $with}
  - {send: $pdu, from: alice, addressee: south, with: $with}
  - {expect: $pdu, from: alice, to: south, with: $with}
---
scenario: FE25 hands the home SwMI's $pdu to the visitor
given: Two networks
process: FE_25
ref: PC 5.2.6
cases:
  - {pdu: DEFINE ACK, with: {subscribers: [1-1-900], activated: true, result: failed}}
  - {pdu: INTERROGATE ACK, with: {subscribers: [1-1-900], result: not defined}}
  - {pdu: ASSIGN, with: {activated: true, assignments: [{basic_service: speech, high: 8, low: 3}], acknowledge: true}}
steps:
  - {send: $pdu, from: alice, with: $with}
  - {expect: $pdu, from: alice, to: alice, with: $with}
---
scenario: FE21 stores a definition at once, and removes it on deactivation
given: Two networks
process: FE_21
ref: [PC 5.2.3.1, PC 5.3.2.1, PC 5.3.2.3, PC 4.2.6]
steps:
  - {send: DEFINE, from: dispatcher, with: {subscribers: [101], activated: true, definitions: &both [{basic_service: speech, high: 8, low: 3}, {basic_service: data, high: 5, low: 2}]}}
  - {expect: DEFINE ACK, to: dispatcher, with: {subscribers: [101], activated: true, result: accepted}}
  - &ask {send: INTERROGATE, from: alice, with: {subscribers: [101]}}
  - {expect: INTERROGATE ACK, to: alice, with: {subscribers: [101], result: accepted, activated: true, definitions: *both, deliver: false, acknowledge: false}}
  - {send: DEFINE, from: dispatcher, with: {subscribers: [101], activated: false, definitions: [{basic_service: all}]}}
  - {expect: DEFINE ACK, to: dispatcher, with: {subscribers: [101], activated: false, result: accepted}}
  - *ask
  - {expect: INTERROGATE ACK, to: alice, with: {subscribers: [101], result: not defined, definitions: []}}
---
scenario: FE21 rejects a definition as $result, and neither stores nor delivers it
given: Two networks
process: FE_21
ref: [PC 5.2.3.1, PC 5.3.2.1]
cases:
  - {user: alice, value: {basic_service: speech, high: 8, low: 3}, result: not authorized}
  - {user: dispatcher, value: {high: 12}, result: parameters not valid}
steps:
  - {send: DEFINE, from: $user, with: {subscribers: [101], activated: true, definitions: [$value], deliver: true}}
  - {expect: DEFINE ACK, to: $user, with: {subscribers: [101], result: $result}}
  - {send: INTERROGATE, from: dispatcher, with: {subscribers: [101]}}
  - {expect: INTERROGATE ACK, to: dispatcher, with: {result: not defined}}
---
scenario: FE21 answers apart for identities whose results differ, and assigns to each that it accepts
given: Two networks
process: FE_21
ref: [PC 5.2.3.1, PC 5.3.2.1, PC 5.3.2.2, PC 5.3.2.3, PC 5.4.4, PC 4.2.6]
steps:
  - {send: DEFINE, from: dispatcher, with: {subscribers: [900, 555, 901], activated: true, definitions: [{basic_service: speech, high: 8, low: 3}], deliver: true}}
  - {expect: DEFINE ACK, to: dispatcher, with: {subscribers: [900, 901], result: accepted}}
  - {expect: DEFINE ACK, to: dispatcher, with: {subscribers: [555], result: unknown identity}}
  - {expect: ASSIGN, to: fire, with: &assigned {activated: true, assignments: [{basic_service: speech, high: 8, low: 3}], acknowledge: false}}
  - {expect: ASSIGN, to: police, with: *assigned}
  - {timer: Repeat, running: false}
  - note: A served user sees its own groups, and no others.
  - {send: INTERROGATE, from: alice, with: {subscribers: [900, 901]}}
  - {expect: INTERROGATE ACK, to: alice, with: {subscribers: [900], result: accepted, definitions: [{basic_service: speech, high: 8, low: 3}], deliver: true, acknowledge: false}}
  - {expect: INTERROGATE ACK, to: alice, with: {subscribers: [901], result: not authorized, definitions: []}}
  - {send: INTERROGATE, from: alice, with: {subscribers: [102]}}
  - {expect: INTERROGATE ACK, to: alice, with: {subscribers: [102], result: not authorized}}
---
shared: Alice is to acknowledge
given: Two networks
process: FE_21
steps:
  - {send: DEFINE, from: dispatcher, with: {subscribers: [101], activated: true, definitions: [{basic_service: speech, high: 8, low: 3}], deliver: true, acknowledge: true}}
  - expect: DEFINE ACK
  - {expect: ASSIGN, to: alice, with: {activated: true, assignments: [{basic_service: speech, high: 8, low: 3}], acknowledge: true}}
---
scenario: An interrogation shows whether the served user has acknowledged
given: Alice is to acknowledge
ref: [PC 4.2.6, PC 5.3.2.2, PC 5.4.2]
erratum: [priority-assign-ack-identity, priority-assign-repeated]
steps:
  - note: Neither another user's answer nor one for other values counts.
  - {send: ASSIGN ACK, from: bob, with: &answer {activated: true, assignments: [{basic_service: speech, high: 8, low: 3}], result: accepted}}
  - {send: ASSIGN ACK, from: alice, with: {activated: true, assignments: [{basic_service: data, high: 5, low: 2}], result: accepted}}
  - &ask {send: INTERROGATE, from: dispatcher, with: {subscribers: [101]}}
  - {expect: INTERROGATE ACK, with: {result: not reached, deliver: true, acknowledge: true}}
  - {send: ASSIGN ACK, from: alice, with: *answer}
  - *ask
  - {expect: INTERROGATE ACK, with: {result: accepted, deliver: true, acknowledge: true}}
  - wait: 10m
  - never: Repeat
---
scenario: An unanswered ASSIGN goes out again after 30, 60 and 90 s, and no more
given: Alice is to acknowledge
ref: PC 5.3.2.2
erratum: priority-assign-repeated
steps:
  - repeat: 3
    steps:
      - wait: 29s
      - wait: 1s
      - {expect: ASSIGN, to: alice, with: {activated: true, assignments: [{basic_service: speech, high: 8, low: 3}], acknowledge: true}}
  - wait: 10m
---
scenario: Each definition is repeated by its own clock, and a repeat does not hold up the next
given: Alice is to acknowledge
ref: PC 5.3.2.2
erratum: priority-assign-repeated
steps:
  - wait: 40s
  - &alice {expect: ASSIGN, to: alice, with: {assignments: [{basic_service: speech, high: 8, low: 3}]}}
  - {send: DEFINE, from: dispatcher, with: {subscribers: [102], activated: true, definitions: [{basic_service: data, high: 5, low: 2}], deliver: true, acknowledge: true}}
  - expect: DEFINE ACK
  - &bob {expect: ASSIGN, to: bob, with: {assignments: [{basic_service: data, high: 5, low: 2}]}}
  - wait: 20s
  - *alice
  - wait: 10s
  - *bob
