# CC_FE_21 alone, with the drawn questions answered by the scenario. The reference network tries it with its host.
scenario: A request that is not accepted is released
process: CC_FE_21
ref: [PPC 5.2.4.1, PPC figure 8]
with: {call: {identifier: 7}}
answers:
  Setup_accepted: false
steps:
  - {send: U-SETUP, with: {call_priority: 14}}
  - {expect: D-RELEASE, with: {call_identifier: 7}}
  - state: ANY-STATE
---
scenario: With resources and parties available, both ends learn the priority
process: CC_FE_21
ref: [PPC 5.2.4.1, PPC figure 8, PPC 5.2.4.3, PPC 4.3.2, PPC 5.4.12.1, PPC figure 7, PPC 6.4.2]
with: {call: {identifier: 7}}
answers:
  Setup_accepted: true
  Resources_available: true
  Parties_available: true
steps:
  - {send: U-SETUP, with: {call_priority: 14}}
  - {expect: D-SETUP, with: {call_identifier: 7, call_priority: 14}}
  - state: SETUP-STARTED
  - send: U-ALERT
  - send: U-CONNECT
  - {expect: D-CONNECT, with: {call_identifier: 7, call_priority: 14}}
  - send: CALL-ENDED
  - state: stopped
---
scenario: A group call is connected without an answer
process: CC_FE_21
ref: [PPC 5.2.4.3]
with: {call: {identifier: 7, group: true}}
answers:
  Setup_accepted: true
  Resources_available: true
  Parties_available: true
steps:
  - {send: U-SETUP, with: {call_priority: 14}}
  - {expect: D-SETUP, with: {call_identifier: 7, call_priority: 14}}
  - {expect: D-CONNECT, with: {call_priority: 14, call_ownership: true}}
  - state: SETUP-STARTED
---
scenario: A busy called user may be warned before the set-up
process: CC_FE_21
ref: [PPC 5.2.4.1, PPC figure 8]
with: {call: {identifier: 7}}
answers:
  Setup_accepted: true
  Resources_available: true
  Parties_available: false
  Send_impending_ind: true
steps:
  - {send: U-SETUP, with: {call_priority: 14}}
  - expect: IMPENDING-PRE-EMPTION
  - {expect: D-SETUP, with: {call_identifier: 7, call_priority: 14}}
  - state: PARTIES-PRE-EMPTED
---
scenario: An individual call gives up its resources without a warning
process: CC_FE_21
ref: [PPC 5.2.4.1, PPC figure 9, PPC 4.3.3]
with: {call: {identifier: 7}}
answers:
  Setup_accepted: true
  Resources_available: false
  Parties_available: true
  Send_impending_ind: false
  Individ. call: true
steps:
  - {send: U-SETUP, with: {call_priority: 14}}
  - {expect: D-RELEASE, with: {disconnect_cause: pre-emptive use of resource}}
  - {expect: D-SETUP, with: {call_identifier: 7, call_priority: 14}}
  - state: SETUP-STARTED
---
scenario: An individual call is warned, and then the busy called user
process: CC_FE_21
ref: [PPC 5.2.4.1, PPC figure 9, PPC 4.3.3]
with: {call: {identifier: 7}}
answers:
  Setup_accepted: true
  Resources_available: false
  Parties_available: false
  Send_impending_ind: true
  Individ. call: true
steps:
  - {send: U-SETUP, with: {call_priority: 14}}
  - expect: IMPENDING-PRE-EMPTION
  - {expect: D-RELEASE, with: {disconnect_cause: pre-emptive use of resource}}
  - expect: IMPENDING-PRE-EMPTION
  - {expect: D-SETUP, with: {call_identifier: 7, call_priority: 14}}
  - state: PARTIES-PRE-EMPTED
---
scenario: A group call is warned, and those who remain are told
process: CC_FE_21
ref: [PPC 5.2.4.1, PPC figure 9, PPC 4.3.3]
with: {call: {identifier: 7}}
answers:
  Setup_accepted: true
  Resources_available: false
  Parties_available: true
  Send_impending_ind: true
  Individ. call: false
  Inform of pre-empted party: true
steps:
  - {send: U-SETUP, with: {call_priority: 14}}
  - expect: IMPENDING-PRE-EMPTION
  - {expect: D-RELEASE, with: {disconnect_cause: pre-emptive use of resource}}
  - expect: USER-PRE-EMPTED
  - {expect: D-SETUP, with: {call_identifier: 7, call_priority: 14}}
  - state: SETUP-STARTED
---
scenario: A group call and the called user are pre-empted with nobody told
process: CC_FE_21
ref: [PPC 5.2.4.1, PPC figure 9, PPC 4.3.3]
with: {call: {identifier: 7}}
answers:
  Setup_accepted: true
  Resources_available: false
  Parties_available: false
  Send_impending_ind: false
  Individ. call: false
  Inform of pre-empted party: false
steps:
  - {send: U-SETUP, with: {call_priority: 14}}
  - {expect: D-RELEASE, with: {disconnect_cause: pre-emptive use of resource}}
  - {expect: D-SETUP, with: {call_identifier: 7, call_priority: 14}}
  - state: PARTIES-PRE-EMPTED
---
scenario: When the called user answers, its previous individual call is cleared
process: CC_FE_21
ref: [PPC 5.2.4.2, PPC figure 10, PPC 5.2.4.3]
with: {call: {identifier: 7}}
answers:
  Setup_accepted: true
  Resources_available: true
  Parties_available: false
  Send_impending_ind: false
  Pre-empted call individ. call: true
steps:
  - {send: U-SETUP, with: {call_priority: 14}}
  - {expect: D-SETUP, with: {call_identifier: 7, call_priority: 14}}
  - send: U-CONNECT
  - {expect: D-RELEASE, with: {disconnect_cause: pre-emptive use of resource}}
  - {expect: D-CONNECT, with: {call_identifier: 7, call_priority: 14}}
  - state: SETUP-STARTED
---
scenario: When the called user is alerted, its previous group may be told
process: CC_FE_21
ref: [PPC 5.2.4.2, PPC figure 10]
with: {call: {identifier: 7}}
answers:
  Setup_accepted: true
  Resources_available: true
  Parties_available: false
  Send_impending_ind: false
  Pre-empted call individ. call: false
  USER-PRE-EMPTED sent: true
steps:
  - {send: U-SETUP, with: {call_priority: 14}}
  - {expect: D-SETUP, with: {call_identifier: 7, call_priority: 14}}
  - send: U-ALERT
  - expect: USER-PRE-EMPTED
  - state: SETUP-STARTED
---
scenario: The previous group need not be told
process: CC_FE_21
ref: [PPC 5.2.4.2, PPC figure 10]
with: {call: {identifier: 7}}
answers:
  Setup_accepted: true
  Resources_available: true
  Parties_available: false
  Send_impending_ind: false
  Pre-empted call individ. call: false
  USER-PRE-EMPTED sent: false
steps:
  - {send: U-SETUP, with: {call_priority: 14}}
  - {expect: D-SETUP, with: {call_identifier: 7, call_priority: 14}}
  - send: U-ALERT
  - state: SETUP-STARTED
---
scenario: U-DISCONNECT for the previous call clears that call
process: CC_FE_21
ref: [PPC 5.2.4.2, PPC figure 10]
with: {call: {identifier: 7}}
answers:
  Setup_accepted: true
  Resources_available: true
  Parties_available: false
  Send_impending_ind: false
  SS-PPC call rejected: false
  Pre-empted call individ. call: true
steps:
  - {send: U-SETUP, with: {call_priority: 14}}
  - {expect: D-SETUP, with: {call_identifier: 7, call_priority: 14}}
  - {send: U-DISCONNECT, with: {call_identifier: 3}}
  - {expect: D-RELEASE, with: {disconnect_cause: pre-emptive use of resource}}
  - state: SETUP-STARTED
---
scenario: A rejection clears the new call and reaches the caller
process: CC_FE_21
ref: [PPC 5.2.4.2, PPC figure 10]
with: {call: {identifier: 7}}
answers:
  Setup_accepted: true
  Resources_available: true
  Parties_available: false
  Send_impending_ind: false
  SS-PPC call rejected: true
steps:
  - {send: U-SETUP, with: {call_priority: 14}}
  - {expect: D-SETUP, with: {call_identifier: 7, call_priority: 14}}
  - {send: U-DISCONNECT, with: {call_identifier: 7, disconnect_cause: refused by callee}}
  - {expect: D-RELEASE, with: {call_identifier: 7, disconnect_cause: refused by callee}}
  - state: IDLE
