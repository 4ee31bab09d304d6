# The call-related entities of a radio, each alone.
scenario: The caller's agent sends the priority, and reports the one that was applied
process: CCA_FE_1
ref: [PPC 5.2.2.1, PPC 5.2.2.2, PPC 4.3.1, PPC 4.3.2, PPC 6.2.2, PPC figure 4, PPC figure 3]
steps:
  - {send: TNCC-SETUP req, with: {call_priority: 14}}
  - {expect: U-SETUP, with: {call_priority: 14}}
  - state: MO-CALL-SETUP
  - {send: D-CONNECT, with: {call_priority: 13}}
  - {expect: TNCC-SETUP con, with: {call_priority: 13}}
  - state: CALL-ACTIVE
  - send: CALL-ENDED
  - state: IDLE
---
scenario: FE5 passes a warning on
process: FE5
ref: [PPC 5.2.8, PPC 4.2.11, PPC table 11, PPC 6.8.2, PPC figure 17, PPC figure 16]
steps:
  - {send: IMPENDING-PRE-EMPTION, with: {time_to_pre_emption: 4}}
  - {expect: IMPENDING-PRE-EMPTION ind, with: {time_to_pre_emption: 4}}
  - state: IDLE
---
scenario: FE8 passes a warning on, which need not give the time
process: FE8
ref: [PPC 5.2.10, PPC 4.2.11, PPC 6.10.2, PPC figure 22, PPC figure 21]
steps:
  - {send: IMPENDING-PRE-EMPTION, with: {time_to_pre_emption: 4}}
  - {expect: IMPENDING-PRE-EMPTION ind, with: {time_to_pre_emption: 4}}
  - send: IMPENDING-PRE-EMPTION
  - {expect: IMPENDING-PRE-EMPTION ind, with: {time_to_pre_emption: absent}}
---
scenario: FE9 says who was pre-empted
process: FE9
ref: [PPC 4.2.12, PPC table 12]
steps:
  - {send: USER-PRE-EMPTED, with: {parties: [{subscriber: 102}]}}
  - {expect: USER-PRE-EMPTED ind, with: {parties: [{subscriber: 102}]}}
---
scenario: The pre-empted user's agent reports the release and leaves the channel
process: CCA_FE_8
ref: [PPC 5.2.11, PPC 4.3.3, PPC 6.11.2, PPC figure 24, PPC figure 23]
steps:
  - {send: D-RELEASE, with: {call_identifier: 3, disconnect_cause: 9}}
  - {expect: TNCC-RELEASE ind, with: {call_identifier: 3, cause: pre-emptive use of resource}}
  - {expect: CONFIGURE req, with: {call_identifier: 3, joined: false}}
  - state: IDLE
  - send: CALL-STARTED
  - state: ANY-STATE
---
scenario: A warned user accepts an individual call and leaves the previous one
process: CCA_FE_5
ref: [PPC 5.2.9.1, PPC 6.9.2, PPC figure 19, PPC 5.2.9.2, PPC figure 20, PPC figure 18]
steps:
  - {send: IMPENDING-PRE-EMPTION, with: {time_to_pre_emption: 4}}
  - {expect: IMPENDING-PRE-EMPTION ind, with: {time_to_pre_emption: 4}}
  - state: MT-CALL-SETUP
  - {send: IMPENDING-PRE-EMPTION, with: {time_to_pre_emption: 4}}
  - {expect: IMPENDING-PRE-EMPTION ind, with: {time_to_pre_emption: 4}}
  - {send: D-SETUP, with: {call_identifier: 7, call_priority: 15}}
  - {expect: TNCC-SETUP ind, with: {call_priority: 15}}
  - state: MT-CALL-SETUP
  - {send: TNCC-SETUP res, with: {previous_call: 3}}
  - {expect: U-DISCONNECT, with: {call_identifier: 3}}
  - {expect: U-CONNECT, with: {call_identifier: 7}}
  - {send: D-RELEASE, with: {call_identifier: 3}}
  - {expect: TNCC-RELEASE con, with: {call_identifier: 3}}
  - {send: CALL-ENDED, with: {call_identifier: 3}}
  - state: MT-CALL-SETUP
  - {send: CALL-ENDED, with: {call_identifier: 7}}
  - state: ANY STATE
---
scenario: An idle user is alerted for a hook call
process: CCA_FE_5
ref: [PPC 5.2.9.2, PPC figure 20, PPC figure 18]
steps:
  - {send: D-SETUP, with: {call_identifier: 7, call_priority: 15, hook_method_selection: hook}}
  - {expect: TNCC-SETUP ind, with: {call_priority: 15}}
  - state: MT-CALL-SETUP
  - send: TNCC-SETUP res
  - {expect: U-ALERT, with: {call_identifier: 7}}
---
scenario: A refused individual call is disconnected
process: CCA_FE_5
ref: [PPC 5.2.9.2, PPC figure 20, PPC figure 18]
steps:
  - {send: D-SETUP, with: {call_identifier: 7, call_priority: 15}}
  - {expect: TNCC-SETUP ind, with: {call_priority: 15}}
  - state: MT-CALL-SETUP
  - send: TNCC-RELEASE req
  - {expect: U-DISCONNECT, with: {call_identifier: 7}}
  - state: ANY STATE
---
scenario: A user moves to a group call, and only then leaves its individual call
process: CCA_FE_5
ref: [PPC 5.2.9.2, PPC figure 20, PPC figure 18]
steps:
  - {send: D-SETUP, with: {call_identifier: 7, call_priority: 15, basic_service_information: {communication: multipoint}}}
  - {expect: TNCC-SETUP ind, with: {call_priority: 15}}
  - state: MT-CALL-SETUP
  - {send: TNCC-SETUP res, with: {previous_call: 3}}
  - {expect: CONFIGURE req, with: {call_identifier: 7, joined: true}}
  - {expect: U-DISCONNECT, with: {call_identifier: 3}}
  - state: ANY STATE
  - {send: D-RELEASE, with: {call_identifier: 3}}
  - {expect: TNCC-RELEASE con, with: {call_identifier: 3}}
---
scenario: A user who is in no individual call just moves to a group call
process: CCA_FE_5
ref: [PPC 5.2.9.2, PPC figure 20, PPC figure 18]
steps:
  - {send: D-SETUP, with: {call_identifier: 7, call_priority: 15, basic_service_information: {communication: multipoint}}}
  - {expect: TNCC-SETUP ind, with: {call_priority: 15}}
  - state: MT-CALL-SETUP
  - send: TNCC-SETUP res
  - {expect: CONFIGURE req, with: {call_identifier: 7, joined: true}}
  - state: CALL ACTIVE
---
scenario: A refused group call is cleared within the radio
process: CCA_FE_5
ref: [PPC 5.2.9.2, PPC figure 20, PPC figure 18]
steps:
  - {send: D-SETUP, with: {call_identifier: 7, call_priority: 15, basic_service_information: {communication: multipoint}}}
  - {expect: TNCC-SETUP ind, with: {call_priority: 15}}
  - state: MT-CALL-SETUP
  - send: TNCC-RELEASE req
  - state: ANY STATE
