# The call-related entities, each alone. The reference network tries them with their hosts.
scenario: The caller's agent sends the priority, and reports the one that was applied
process: CCA_FE_1
ref: [PC 5.2.2, PC 5.2.2.1, PC 5.2.2.2, PC 4.3.1, PC 4.3.2]
steps:
  - {send: TNCC-SETUP req, with: {call_priority: 9}}
  - {expect: U-SETUP, with: {call_priority: 9}}
  - state: MO-CALL-SETUP
  - {send: D-CONNECT, with: {call_priority: 8}}
  - {expect: TNCC-SETUP con, with: {call_priority: 8}}
  - state: IDLE
---
scenario: The called user's agent reports the priority
process: CCA_FE_5
ref: [PC 5.2.8.1, PC 4.3.2]
steps:
  - {send: D-SETUP, with: {call_priority: 8}}
  - {expect: TNCC-SETUP ind, with: {call_priority: 8}}
  - state: ANY STATE
---
scenario: FE21 gives both ends the priority
process: CC_FE_21
ref: [PC 5.2.4.1, PC 5.2.4.2]
with: {call: {identifier: 7}}
answers:
  Request accepted: true
  Channel seized: true
  Called parties engaged: true
steps:
  - {send: U-SETUP, with: {call_priority: 8}}
  - {expect: D-SETUP, with: {call_identifier: 7, call_priority: 8}}
  - state: SETUP-STARTED
  - send: U-CONNECT
  - {expect: D-CONNECT, with: {call_priority: 8}}
---
scenario: FE21 may reject a request
process: CC_FE_21
ref: [PC 5.2.4.1]
with: {call: {identifier: 7}}
answers:
  Request accepted: false
steps:
  - {send: U-SETUP, with: {call_priority: 8}}
  - expect: D-RELEASE
  - state: ANY-STATE
---
scenario: A call at FE21 queues until a channel is its own
process: CC_FE_21
ref: [PC 3.1, PC 5.2.4.1]
with: {call: {identifier: 7}}
answers:
  Request accepted: true
  Channel seized: [false, false, true]
  Called parties engaged: true
steps:
  - {send: U-SETUP, with: {call_priority: 8}}
  - {expect: D-INFO, with: {call_status: queued}}
  - send: RESOURCE-FREED
  - send: RESOURCE-FREED
  - {expect: D-SETUP, with: {call_identifier: 7, call_priority: 8}}
  - send: RESOURCE-FREED
  - state: SETUP-STARTED
---
scenario: FE25 passes the priority on as it came
process: CC_FE_25
ref: [PC 5.2.7.1, PC 5.2.7.2, PC 5.3.3.1]
with: {call: {identifier: 7}}
answers:
  Request accepted: true
  Channel seized: true
  Called parties engaged: true
steps:
  - {send: ISI-SETUP, with: {priority: 8}}
  - {expect: D-SETUP, with: {call_identifier: 7, call_priority: 8}}
  - state: SETUP-STARTED
  - send: U-CONNECT
  - state: SETUP-STARTED
---
scenario: A call at FE25 queues until a channel is its own
process: CC_FE_25
ref: [PC 3.1, PC 5.2.7.1]
with: {call: {identifier: 7}}
answers:
  Request accepted: true
  Channel seized: [false, false, true]
  Called parties engaged: true
steps:
  - {send: ISI-SETUP, with: {priority: 8}}
  - {expect: D-INFO, with: {call_status: queued}}
  - send: RESOURCE-FREED
  - send: RESOURCE-FREED
  - {expect: D-SETUP, with: {call_identifier: 7, call_priority: 8}}
  - send: RESOURCE-FREED
  - state: SETUP-STARTED
