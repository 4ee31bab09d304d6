# What a radio's call control agents pass on besides the priority, and what leaves them as they were.
scenario: The caller's agent reports the call and the permission to talk that D-CONNECT gives
process: CCA_FE_1
ref: PPC 5.2.2.2
steps:
  - {send: TNCC-SETUP req, with: {call_priority: 14}}
  - expect: U-SETUP
  - {send: D-CONNECT, with: {call_identifier: 7, transmission_grant: granted to another user}}
  - {expect: TNCC-SETUP con, with: {call_identifier: 7, grant: granted to another user}}
---
scenario: A user accepts a duplex call with $answer, and leaves the previous call as pre-empted
process: CCA_FE_5
ref: PPC 5.2.9.2
cases: [{hook: hook, answer: U-ALERT}, {hook: direct, answer: U-CONNECT}]
steps:
  - {send: D-SETUP, with: {call_identifier: 7, call_priority: 15, hook_method_selection: $hook, simplex_duplex_selection: duplex}}
  - expect: TNCC-SETUP ind
  - {send: TNCC-SETUP res, with: {previous_call: 1}}
  - {expect: U-DISCONNECT, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - {expect: $answer, with: {call_identifier: 7, simplex_duplex_selection: duplex}}
---
scenario: A user who moves to a group call leaves its individual call as pre-empted, and hears the cause back
process: CCA_FE_5
ref: PPC 5.2.9.2
steps:
  - state: ANY STATE
  - {send: D-SETUP, with: {call_identifier: 7, call_priority: 15, basic_service_information: {communication: multipoint}}}
  - expect: TNCC-SETUP ind
  - {send: TNCC-SETUP res, with: {previous_call: 1}}
  - expect: CONFIGURE req
  - {expect: U-DISCONNECT, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - {send: D-RELEASE, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE con, with: {call_identifier: 1, cause: pre-emptive use of resource}}
  - state: ANY STATE
---
scenario: A rejection says that the user refused, and the end of another call offers nothing anew
process: CCA_FE_5
ref: PPC 5.2.9.2
steps:
  - {send: D-SETUP, with: {call_identifier: 7, call_priority: 15}}
  - expect: TNCC-SETUP ind
  - send: TNCC-RELEASE req
  - {expect: U-DISCONNECT, with: {call_identifier: 7, disconnect_cause: refused by callee}}
  - {send: CALL-ENDED, with: {call_identifier: 3}}
  - state: ANY STATE
