# What the call-related entities pass on besides the priority, and what leaves them as they were.
scenario: The caller's agent reports the call and the permission to talk that D-CONNECT gives
process: CCA_FE_1
ref: PC 5.2.2.2
steps:
  - {send: TNCC-SETUP req, with: {call_priority: 9}}
  - expect: U-SETUP
  - {send: D-CONNECT, with: {call_identifier: 7, transmission_grant: granted to another user}}
  - {expect: TNCC-SETUP con, with: {call_identifier: 7, grant: granted to another user}}
---
scenario: The caller's agent can call again after a set-up that failed
process: CCA_FE_1
ref: PC 5.2.2.1
steps:
  - repeat: 2
    steps:
      - {send: TNCC-SETUP req, with: {call_priority: 9}}
      - {expect: U-SETUP, with: {call_priority: 9}}
      - send: CALL-ENDED
---
shared: A duplex data call with hook signalling
with: {call: {identifier: 7, hook: hook, duplex: duplex, service: {circuit_mode: unprotected}}}
answers: {Request accepted: true, Channel seized: true, Called parties engaged: true}
---
scenario: FE21 offers and connects the call as it was asked for
given: A duplex data call with hook signalling
process: CC_FE_21
ref: [PC 5.2.4.1, PC 5.2.4.2]
steps:
  - send: RESOURCE-FREED
  - {send: U-SETUP, with: {call_priority: 8}}
  - expect: D-SETUP
    with: {hook_method_selection: hook, simplex_duplex_selection: duplex, basic_service_information: {circuit_mode: unprotected}}
  - send: U-CONNECT
  - expect: D-CONNECT
    with: {call_identifier: 7, hook_method_selection: hook, simplex_duplex_selection: duplex, call_ownership: false}
  - state: SETUP-STARTED
  - send: CALL-ENDED
  - state: stopped
---
scenario: FE25 offers the call as it was indicated
given: A duplex data call with hook signalling
process: CC_FE_25
ref: PC 5.2.7.1
steps:
  - send: RESOURCE-FREED
  - {send: ISI-SETUP, with: {priority: 8}}
  - expect: D-SETUP
    with: {hook_method_selection: hook, simplex_duplex_selection: duplex, basic_service_information: {circuit_mode: unprotected}}
  - send: CALL-ENDED
  - state: stopped
---
scenario: A refusal at $entity names the call, and starts no set-up
given: A duplex data call with hook signalling
process: $entity
ref: [PC 5.2.4.1, PC 5.2.7.1]
cases: [{entity: CC_FE_21, request: U-SETUP}, {entity: CC_FE_25, request: ISI-SETUP}]
answers: {Called parties engaged: false}
steps:
  - send: $request
  - {expect: D-RELEASE, with: {call_identifier: 7}}
  - state: ANY-STATE
---
scenario: A call that ends while it queues at $entity is never offered
given: A duplex data call with hook signalling
process: $entity
ref: PC 3.1
erratum: pc-queue
cases: [{entity: CC_FE_21, request: U-SETUP}, {entity: CC_FE_25, request: ISI-SETUP}]
answers: {Channel seized: false}
steps:
  - send: $request
  - {expect: D-INFO, with: {call_identifier: 7, call_status: queued}}
  - send: CALL-ENDED
  - state: stopped
