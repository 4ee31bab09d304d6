# Which calls are set up, and with which priority.
scenario: At $fe, a call that meets no obstacle is offered as it was asked for, and nobody is warned
given: At $fe
cases: [{fe: CC_FE_21}, {fe: CC_FE_25}]
ref: [PPC 5.2.4.1, PPC 5.2.7.1, PPC-S1 4.1.1]
config: {warning: 4}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 4}}
  - send: INVOKE
  - expect: D-SETUP
    to: 2
    with: {call_identifier: 9, call_priority: 15, hook_method_selection: hook, simplex_duplex_selection: duplex, basic_service_information: {circuit_mode: unprotected}}
  - state: SETUP-STARTED
  - {send: INSPECT, with: {call: 9}}
  - {variables: {record: {channel: true, parties: {contains: [2]}}}, of: Switchboard}
  - send: U-ALERT
  - {send: U-DISCONNECT, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - {send: END, with: {call: 1}}
  - state: SETUP-STARTED
  - send: CALL-ENDED
  - {state: stopped, of: $fe}
---
scenario: The caller is connected once the called user answers
given: At CC_FE_21
ref: PPC 5.2.4.3
steps:
  - send: INVOKE
  - {expect: D-SETUP, to: 2}
  - send: U-CONNECT
  - expect: D-CONNECT
    to: caller
    with: {call_identifier: 9, call_priority: 15, hook_method_selection: hook, simplex_duplex_selection: duplex, call_ownership: false}
  - state: SETUP-STARTED
---
scenario: At $fe, the caller learns that an idle user has rejected the call
given: At $fe
cases: [{fe: CC_FE_21, cleared: IDLE}, {fe: CC_FE_25, cleared: ANY-STATE}]
ref: [PPC 5.2.4.2, PPC 5.2.7.3]
erratum: ppc-rejected-call
steps:
  - send: INVOKE
  - {expect: D-SETUP, to: 2}
  - {send: U-DISCONNECT, with: {call_identifier: 9, disconnect_cause: refused by callee}}
  - {expect: D-RELEASE, to: caller, with: {call_identifier: 9, disconnect_cause: refused by callee}}
  - state: $cleared
  - send: RESOURCE-FREED
  - state: $cleared
---
scenario: At $fe, a barred user is offered nothing, and the caller is told why
given: At $fe
cases: [{fe: CC_FE_21}, {fe: CC_FE_25}]
ref: [PPC-S1 4.3.25, PPC-S1 4.2.3.2]
config: {facts: {2: {barred_incoming: true}}}
steps:
  - send: INVOKE
  - {expect: D-RELEASE, to: caller, with: {call_identifier: 9, disconnect_cause: SS-specific, notification_indicator: barred by BIC}}
  - state: ANY-STATE
---
scenario: The dispatcher hears of a call that did not wait for its approval
given: At CC_FE_21
ref: PPC-S1 4.3.11
config: {facts: {1: {dispatcher: 8}}}
steps:
  - send: INVOKE
  - {expect: DISPATCHER-NOTIFICATION, with: {dispatcher: 8, calling: 1, called: 2, call_priority: 15}}
  - {expect: D-SETUP, to: 2}
---
scenario: A caller who asks for $asks with $profile gets $gets
given: At CC_FE_21
ref: PPC 5.3.3.1
cases:
  - {asks: 14, profile: {speech: {high: 12}}, gets: 12}
  - {asks: 13, profile: {speech: {high: 14}}, gets: 13}
  - {asks: 14, profile: {}, gets: 13}
  - {asks: 14, profile: {speech: {high: 14, non_member: 12}}, gets: 14}
  - {asks: 15, profile: {withdrawn: true}, gets: 15}
config: {priority: $asks, service: {circuit_mode: speech}, default_pre_emptive: 13, congestion_pre_emptive: 12, profiles: {1: $profile}}
steps:
  - send: INVOKE
  - {expect: D-SETUP, with: {call_priority: $gets}}
---
scenario: A group's definition $levels gives an outsider $gets
given: At CC_FE_21
ref: PPC 5.3.3.1
cases: [{levels: {high: 14, non_member: 12}, gets: 12}, {levels: {high: 13}, gets: 13}]
config: {called: 90, priority: 14, profiles: {90: {data: $levels}}}
steps:
  - send: INVOKE
  - {expect: D-SETUP, with: {call_priority: $gets}}
  - {expect: D-CONNECT, with: {call_priority: $gets, call_ownership: true}}
---
scenario: A caller with $profile has no pre-emptive priority
given: At CC_FE_21
ref: PPC-S1 4.2.3.2
cases: [{profile: {withdrawn: true}}, {profile: {data: {high: 11}}}]
config: {priority: 14, default_pre_emptive: 14, profiles: {1: $profile}}
steps:
  - send: INVOKE
  - {expect: D-RELEASE, to: caller, with: {call_identifier: 9, disconnect_cause: service unavailable}}
---
scenario: In congestion the operator lowers $asks to $gets
given: At CC_FE_21
ref: PPC 5.3.3.1
cases: [{asks: 14, gets: 13}, {asks: 12, gets: 12}, {asks: 15, gets: 15}]
config: {channels: 1, priority: $asks, default_pre_emptive: 14, congestion_pre_emptive: 13}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 4}}
  - send: INVOKE
  - {expect: D-RELEASE, to: all in 1, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - {expect: D-SETUP, with: {call_priority: $gets}}
---
scenario: FE25 changes no priority, whatever its operator would allow
given: At CC_FE_25
ref: PPC 5.3.3.1
config: {channels: 1, priority: 14, congestion_pre_emptive: 12}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 4}}
  - send: INVOKE
  - {expect: D-RELEASE, to: all in 1, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - {expect: D-SETUP, with: {call_priority: 14}}
