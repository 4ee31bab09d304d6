# What is done with PDUs and signals that make no sense.
scenario: A frame that cannot be read is dropped, with the reason
setup: Setup
ref: [SS 11.2.1, AI annex E]
config:
  swmis: [{name: south, channels: 1}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: UPLINK, to: south, with: {radio: 101, bits: "00100 0000"}}
  - {expect: DROPPED, from: south}
  - {send: UPLINK, to: south, with: {radio: 999, bits: "00100 00000000000001 00001 0"}}
  - {expect: DROPPED, from: south, with: {reason: "a frame from 1-1-999, which is not registered in south"}}
  - {send: DOWNLINK, to: bob, with: {bits: "11111"}}
  - {expect: DROPPED, from: bob}
  - note: The call has not been touched.
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
---
scenario: A PDU for a call that the user is not in gets the cause invalid call identifier
setup: Setup
ref: [AI table 14.55]
config:
  swmis: [{name: south, channels: 1}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - note: U-DISCONNECT for call 1, from a third user.
  - {send: UPLINK, to: south, with: {radio: 103, bits: "00100 00000000000001 00001 0"}}
  - {seen: D-RELEASE, to: carol, with: {disconnect_cause: invalid call identifier}}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
---
scenario: An SS PDU within a call that is not supported is rejected, and the call goes on
setup: Setup
ref: [SS 11.2.1, SS 8.2]
config:
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: U-INFO, to: alice.Modem, with: {call_identifier: 1, facility: [{SS_PDU: {signal: UNKNOWN SS PDU, with: {SS_type: 5, SS_PDU_type: 7, contents: "0"}}}]}}
  - {discard: U-INFO, of: Call}
  - {seen: D-INFO, to: alice, with: {facility: [{signal: SS NOT SUPPORTED, with: {SS_type: 5}}]}}
  - {send: U-INFO, to: alice.Modem, with: {call_identifier: 1, facility: [{SS_PDU: IMPENDING-PRE-EMPTION}]}}
  - {discard: U-INFO, of: Call}
  - {seen: D-INFO, to: alice, with: {facility: [{signal: ACTION NOT SUPPORTED, with: {SS_type: PPC}}]}}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
---
scenario: What cannot be encoded or addressed is not sent
setup: Setup
ref: [AI annex E]
config:
  swmis: [{name: south, channels: 1}]
  radios: [{name: alice, ssi: 101}]
steps:
  - {send: U-TX CEASED, to: alice.Modem, with: {call_identifier: 20000}}
  - {expect: DROPPED, from: alice}
  - {send: D-INFO, to: south.Air, addressee: 5}
  - {expect: DROPPED, from: south}
---
scenario: A radio ignores the PDUs of a call that it is not in
setup: Setup
ref: [AI 14.7]
config:
  radios: [{name: alice, ssi: 101}]
steps:
  - {send: D-ALERT, to: alice.Agent, with: {call_identifier: 9}}
  - {send: D-CONNECT, to: alice.Agent, with: {call_identifier: 9}}
  - {send: D-CONNECT ACKNOWLEDGE, to: alice.Agent, with: {call_identifier: 9}}
  - {send: D-TX GRANTED, to: alice.Agent, with: {call_identifier: 9}}
  - {send: D-TX INTERRUPT, to: alice.Agent, with: {call_identifier: 9}}
  - {send: D-TX CEASED, to: alice.Agent, with: {call_identifier: 9}}
  - {state: Idle, of: alice.Agent}
---
scenario: A busy radio declines an ordinary call that its SwMI offers all the same
setup: Setup
ref: [AI 14.7]
config:
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: D-SETUP, to: bob.Agent, with: {call_identifier: 9, call_priority: 13}}
  - {seen: U-DISCONNECT, with: {call_identifier: 9, disconnect_cause: called party busy}}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
---
scenario: A caller cannot answer its own call, nor a user clear one that it was not yet offered
setup: Setup
ref: [AI 14.7]
config:
  swmis: [{name: south, channels: 1, warning: 5s}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103}, {name: dave, ssi: 104}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102, hook: true}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-ALERT ind, from: alice}
  - {send: U-CONNECT, to: alice.Modem, with: {call_identifier: 1}}
  - {send: TNCC-SETUP req, to: carol, with: {called: 104, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 5}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 5}}
  - {send: U-DISCONNECT, to: dave.Modem, with: {call_identifier: 2}}
  - wait: 5s
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP ind, from: dave, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: dave}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 15}}
---
scenario: A call that a user leaves too early for a pre-emptive one is still cleared
setup: Setup
ref: [PPC 5.2.4.2]
config:
  swmis: [{name: south, warning: 5s}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 102, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 5}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 5}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: carol, with: {time_to_pre_emption: 5}}
  - {send: TNCC-RELEASE req, to: bob, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE con, from: bob}
  - wait: 1s
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 15}}
---
scenario: ISI signals that fit no link or call change nothing
setup: Setup
ref: [SS 9.3]
config:
  swmis: [{name: south}, {name: north, channels: 1}]
  radios: [{name: alice, ssi: 101, home: north}, {name: bob, ssi: 102}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-1-102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {send: ISI-RELEASE, to: south, with: {link: {from: 9-9, to: 1-1, call: 268468225}}}
  - {expect: DROPPED, from: south}
  - {send: ISI-RELEASE, to: south, with: {link: {from: 1-2, to: 1-1, call: 7}}}
  - {send: ISI-TX CEASED, to: south, with: {link: {from: 1-2, to: 1-1, call: 268468225}, user: 1-1-102}}
  - {send: ISI-FACILITY, to: south, with: {link: {from: 1-2, to: 1-1, call: 268468225}, facility: ["0100"]}}
  - {expect: DROPPED, from: south}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
