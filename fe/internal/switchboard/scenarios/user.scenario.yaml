# The called user of an individual call is busy.
scenario: At $fe, a user who is alerted loses the previous individual call
given: At $fe
cases: [{fe: CC_FE_21}, {fe: CC_FE_25}]
ref: [PPC 5.2.4.2, PPC 5.2.7.2, PPC-S1 4.1.1]
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 2}}
  - send: INVOKE
  - expect: D-SETUP
    to: 2
    with: {call_identifier: 9, call_priority: 15, hook_method_selection: hook, simplex_duplex_selection: duplex, basic_service_information: {circuit_mode: unprotected}}
  - state: PARTIES-PRE-EMPTED
  - send: RESOURCE-FREED
  - state: PARTIES-PRE-EMPTED
  - send: U-ALERT
  - {expect: D-RELEASE, to: all in 1, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - state: SETUP-STARTED
  - {send: INSPECT, with: {call: 1}}
  - {variables: {record: {channel: false}}, of: Switchboard}
---
scenario: At $fe, a user who answers loses each of two previous calls
given: At $fe
cases: [{fe: CC_FE_21, connects: 1}, {fe: CC_FE_25, connects: 0}]
ref: [PPC 5.2.4.2, PPC 5.2.7.2]
erratum: ppc-several-previous-calls
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 4, called: 91, members: [2]}}
  - {send: ESTABLISH, with: {call: 2, calling: 3, called: 2}}
  - {send: ESTABLISH, with: {call: 3, calling: 5, called: 2}}
  - send: INVOKE
  - {expect: D-SETUP, to: 2}
  - send: U-CONNECT
  - {expect: D-RELEASE, to: all in 2, with: {call_identifier: 2, disconnect_cause: pre-emptive use of resource}}
  - {expect: D-RELEASE, to: all in 3, with: {call_identifier: 3, disconnect_cause: pre-emptive use of resource}}
  - {expect: D-RELEASE, to: 2, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - {expect: USER-PRE-EMPTED, to: all in 1, with: {parties: [{subscriber: 2}]}}
  - {repeat: $connects, steps: [{expect: D-CONNECT, to: caller}]}
  - state: SETUP-STARTED
---
scenario: At $fe, the previous call stays until the user accepts the new one
given: At $fe
cases: [{fe: CC_FE_21}, {fe: CC_FE_25}]
ref: [PPC 5.2.4.2, PPC 5.2.7.2]
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 2}}
  - send: INVOKE
  - {expect: D-SETUP, to: 2}
  - {send: U-DISCONNECT, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - state: PARTIES-PRE-EMPTED
  - send: U-ALERT
  - {expect: D-RELEASE, to: all in 1, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
---
scenario: At $fe, a user who rejects the call keeps the previous one
given: At $fe
cases: [{fe: CC_FE_21, cleared: IDLE}, {fe: CC_FE_25, cleared: ANY-STATE}]
ref: [PPC 5.2.4.2, PPC 5.2.7.2]
erratum: ppc-rejected-call
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 2}}
  - send: INVOKE
  - {expect: D-SETUP, to: 2}
  - {send: U-DISCONNECT, with: {call_identifier: 9, disconnect_cause: refused by callee}}
  - {expect: D-RELEASE, to: caller, with: {call_identifier: 9, disconnect_cause: refused by callee}}
  - state: $cleared
  - {send: INSPECT, with: {call: 1}}
  - {variables: {record: {parties: [2, 3]}}, of: Switchboard}
---
scenario: At $fe, a previous call that has ended by itself is not released again
given: At $fe
cases: [{fe: CC_FE_21}, {fe: CC_FE_25}]
ref: [PPC 5.2.4.2, PPC 5.2.7.2]
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 2}}
  - send: INVOKE
  - {expect: D-SETUP, to: 2}
  - {send: END, with: {call: 1}}
  - send: U-ALERT
  - state: SETUP-STARTED
---
scenario: At $fe, both users of the previous call and the caller are warned, and then the call is offered
given: At $fe
cases: [{fe: CC_FE_21}, {fe: CC_FE_25}]
ref: [PPC-S1 4.2.2.2.1, PPC 5.2.4.1, PPC 5.2.7.1]
config: {warning: 4}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 2}}
  - send: INVOKE
  - any_order:
      - {expect: IMPENDING-PRE-EMPTION, to: 2, with: {time_to_pre_emption: 4}}
      - {expect: IMPENDING-PRE-EMPTION, to: caller in 1, with: {time_to_pre_emption: 4}}
      - {expect: IMPENDING-PRE-EMPTION, to: caller in 9, with: {time_to_pre_emption: 4}}
  - send: RESOURCE-FREED
  - wait: 3999ms
  - wait: 1ms
  - {expect: D-SETUP, to: 2}
  - state: PARTIES-PRE-EMPTED
---
scenario: At $fe, a warned user who ends the call is offered the new one at once
given: At $fe
cases: [{fe: CC_FE_21}, {fe: CC_FE_25}]
ref: PPC-S1 4.2.2.2.1
erratum: ppc-warning-wait
config: {warning: 4}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 2, called: 3}}
  - send: INVOKE
  - any_order:
      - {expect: IMPENDING-PRE-EMPTION, to: 2, with: {time_to_pre_emption: 4}}
      - {expect: IMPENDING-PRE-EMPTION, to: called in 1, with: {time_to_pre_emption: 4}}
      - {expect: IMPENDING-PRE-EMPTION, to: caller in 9, with: {time_to_pre_emption: 4}}
  - {send: END, with: {call: 1}}
  - {expect: D-SETUP, to: 2}
  - state: SETUP-STARTED
  - {timer: Time to pre-emption, running: false}
---
scenario: At $fe, a warned user who enters a protected call is not taken
given: At $fe
cases: [{fe: CC_FE_21}, {fe: CC_FE_25}]
ref: PPC-S1 4.3.21
config: {warning: 4}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 2, called: 3}}
  - send: INVOKE
  - any_order:
      - {expect: IMPENDING-PRE-EMPTION, to: 2, with: {time_to_pre_emption: 4}}
      - {expect: IMPENDING-PRE-EMPTION, to: called in 1, with: {time_to_pre_emption: 4}}
      - {expect: IMPENDING-PRE-EMPTION, to: caller in 9, with: {time_to_pre_emption: 4}}
  - {send: ESTABLISH, with: {call: 2, calling: 2, called: 4, priority: 15}}
  - wait: 4s
  - {expect: D-RELEASE, to: caller, with: {call_identifier: 9, disconnect_cause: called party busy}}
  - state: ANY-STATE
---
scenario: At $fe, a mere member is warned alone, and the group call goes on
given: At $fe
cases: [{fe: CC_FE_21}, {fe: CC_FE_25}]
ref: [PPC-S1 4.2.2.2.2, PPC-S1 4.1.1, PPC 5.2.4.2, PPC 5.2.7.2]
config: {warning: 4}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 91, members: [2, 4]}}
  - send: INVOKE
  - any_order:
      - {expect: IMPENDING-PRE-EMPTION, to: 2, with: {time_to_pre_emption: 4}}
      - {expect: IMPENDING-PRE-EMPTION, to: caller in 9, with: {time_to_pre_emption: 4}}
  - wait: 4s
  - {expect: D-SETUP, to: 2}
  - send: U-ALERT
  - {expect: D-RELEASE, to: 2, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - {expect: USER-PRE-EMPTED, to: all in 1, with: {parties: [{subscriber: 2}]}}
  - {send: INSPECT, with: {call: 1}}
  - {variables: {record: {channel: true}}, of: Switchboard}
---
scenario: At $fe, the group call of an owner is released
given: At $fe
cases: [{fe: CC_FE_21}, {fe: CC_FE_25}]
ref: [PPC-S1 4.2.2.2.2, PPC-S1 4.1.1]
config: {warning: 4}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 2, called: 91, members: [3, 4]}}
  - send: INVOKE
  - any_order:
      - {expect: IMPENDING-PRE-EMPTION, to: 2, with: {time_to_pre_emption: 4}}
      - {expect: IMPENDING-PRE-EMPTION, to: caller in 9, with: {time_to_pre_emption: 4}}
  - wait: 4s
  - {expect: D-SETUP, to: 2}
  - send: U-ALERT
  - {expect: D-RELEASE, to: all in 1, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - {send: INSPECT, with: {call: 1}}
  - {variables: {record: {channel: false}}, of: Switchboard}
---
scenario: A member who is in two group calls hears one warning
given: At CC_FE_25
ref: PPC-S1 4.2.2.2.2
erratum: ppc-one-warning
config: {warning: 4}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 91, members: [2]}}
  - {send: ESTABLISH, with: {call: 2, calling: 22, called: 90, members: [2]}}
  - send: INVOKE
  - any_order:
      - {expect: IMPENDING-PRE-EMPTION, to: 2, with: {time_to_pre_emption: 4}}
      - {expect: IMPENDING-PRE-EMPTION, to: caller in 9, with: {time_to_pre_emption: 4}}
---
scenario: At $fe, a protected user makes the call busy, and no channel is claimed
given: At $fe
cases: [{fe: CC_FE_21}, {fe: CC_FE_25}]
ref: [PPC-S1 4.2.2.2.1, PPC-S1 4.1.1]
erratum: ppc-protected-user
config: {channels: 1}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 2, priority: 15}}
  - send: INVOKE
  - {expect: D-RELEASE, to: caller, with: {call_identifier: 9, disconnect_cause: called party busy}}
  - {send: INSPECT, with: {call: 9}}
  - {variables: {record: {claim: 0}}, of: Switchboard}
---
scenario: A user is not taken $why
given: At CC_FE_25
ref: [PPC-S1 4.1.1, PPC-S1 4.4, PPC table 36]
erratum: ppc-protected-user
cases:
  - {why: by priority 13, priority: 13, against: 0, external: [], facts: {}}
  - {why: "by priority 13, even to hold", priority: 13, against: 0, external: [], facts: {holds: true}}
  - {why: from outside TETRA, priority: 15, against: 0, external: [2], facts: {}}
  - {why: from a protected call that is another's, priority: 15, against: 15, external: [], facts: {listening: 2}}
config: {priority: $priority, external: $external, facts: {2: $facts}}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 2, priority: $against}}
  - send: INVOKE
  - {expect: D-RELEASE, to: caller, with: {call_identifier: 9, disconnect_cause: called party busy}}
---
scenario: Priority 14 leaves the ordinary call of a user who holds
given: At CC_FE_25
ref: PPC-S1 4.3.17
config: {priority: 14, warning: 4, facts: {2: {holds: true}}}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 2, priority: 11}}
  - send: INVOKE
  - {expect: D-SETUP, to: 2}
  - send: U-CONNECT
  - state: SETUP-STARTED
  - {send: INSPECT, with: {call: 1}}
  - {variables: {record: {parties: [2, 3]}}, of: Switchboard}
---
scenario: A user who holds still loses $what
given: At CC_FE_25
ref: PPC-S1 4.3.17
cases: [{what: a pre-emptive call, priority: 12, unanswered: false}, {what: a call that is not connected, priority: 0, unanswered: true}]
config: {priority: 14, facts: {2: {holds: true}}}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 2, priority: $priority, unanswered: $unanswered}}
  - send: INVOKE
  - {expect: D-SETUP, to: 2}
  - send: U-CONNECT
  - {expect: D-RELEASE, to: all in 1, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
---
scenario: Only the dispatcher is warned of the end of its ambience listening
given: At CC_FE_25
ref: PPC-S1 4.3.27
config: {warning: 4, facts: {2: {listening: 1}}}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 2, called: 3}}
  - send: INVOKE
  - any_order:
      - {expect: IMPENDING-PRE-EMPTION, to: 2, with: {time_to_pre_emption: 4}}
      - {expect: IMPENDING-PRE-EMPTION, to: caller in 9, with: {time_to_pre_emption: 4}}
---
scenario: A dispatcher's ordinary incoming call is warned as a whole
given: At CC_FE_25
ref: PPC-S1 4.2.2.2.1
config: {warning: 4, facts: {2: {listening: 1}}}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 2}}
  - send: INVOKE
  - any_order:
      - {expect: IMPENDING-PRE-EMPTION, to: 2, with: {time_to_pre_emption: 4}}
      - {expect: IMPENDING-PRE-EMPTION, to: caller in 1, with: {time_to_pre_emption: 4}}
      - {expect: IMPENDING-PRE-EMPTION, to: caller in 9, with: {time_to_pre_emption: 4}}
---
scenario: At $fe, the channel's users and the busy user have one time to pre-emption
given: At $fe
cases: [{fe: CC_FE_21}, {fe: CC_FE_25}]
ref: [PPC-S1 4.2.2.2, PPC-S1 4.2.2.2.1]
erratum: ppc-one-warning
config: {channels: 2, warning: 4}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 4, called: 5}}
  - {send: ESTABLISH, with: {call: 2, calling: 3, called: 2}}
  - send: INVOKE
  - any_order:
      - {expect: IMPENDING-PRE-EMPTION, to: all in 1, with: {time_to_pre_emption: 4}}
      - {expect: IMPENDING-PRE-EMPTION, to: 2, with: {time_to_pre_emption: 4}}
      - {expect: IMPENDING-PRE-EMPTION, to: caller in 2, with: {time_to_pre_emption: 4}}
      - {expect: IMPENDING-PRE-EMPTION, to: caller in 9, with: {time_to_pre_emption: 4}}
  - wait: 3999ms
  - wait: 1ms
  - {expect: D-RELEASE, to: all in 1, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - expect: D-SETUP
    to: 2
    with: {call_identifier: 9, call_priority: 15, hook_method_selection: hook, simplex_duplex_selection: duplex, basic_service_information: {circuit_mode: unprotected}}
  - state: PARTIES-PRE-EMPTED
  - send: U-ALERT
  - {expect: D-RELEASE, to: all in 2, with: {call_identifier: 2, disconnect_cause: pre-emptive use of resource}}
---
scenario: At $fe, the busy user keeps its time when the channel's users clear early
given: At $fe
cases: [{fe: CC_FE_21}, {fe: CC_FE_25}]
ref: PPC-S1 4.2.2.2.1
erratum: ppc-one-warning
config: {channels: 2, warning: 4}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 4, called: 5}}
  - {send: ESTABLISH, with: {call: 2, calling: 3, called: 2}}
  - send: INVOKE
  - any_order:
      - {expect: IMPENDING-PRE-EMPTION, to: all in 1, with: {time_to_pre_emption: 4}}
      - {expect: IMPENDING-PRE-EMPTION, to: 2, with: {time_to_pre_emption: 4}}
      - {expect: IMPENDING-PRE-EMPTION, to: caller in 2, with: {time_to_pre_emption: 4}}
      - {expect: IMPENDING-PRE-EMPTION, to: caller in 9, with: {time_to_pre_emption: 4}}
  - wait: 1s
  - {send: END, with: {call: 1}}
  - wait: 2999ms
  - wait: 1ms
  - {expect: D-SETUP, to: 2}
  - state: PARTIES-PRE-EMPTED
---
scenario: At $fe, the wait ends when the channel's users and then the busy user have cleared
given: At $fe
cases: [{fe: CC_FE_21}, {fe: CC_FE_25}]
ref: PPC-S1 4.2.2.2.1
erratum: ppc-warning-wait
config: {channels: 2, warning: 4}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 4, called: 5}}
  - {send: ESTABLISH, with: {call: 2, calling: 3, called: 2}}
  - send: INVOKE
  - any_order:
      - {expect: IMPENDING-PRE-EMPTION, to: all in 1, with: {time_to_pre_emption: 4}}
      - {expect: IMPENDING-PRE-EMPTION, to: 2, with: {time_to_pre_emption: 4}}
      - {expect: IMPENDING-PRE-EMPTION, to: caller in 2, with: {time_to_pre_emption: 4}}
      - {expect: IMPENDING-PRE-EMPTION, to: caller in 9, with: {time_to_pre_emption: 4}}
  - {send: END, with: {call: 1}}
  - {send: END, with: {call: 2}}
  - {expect: D-SETUP, to: 2}
  - state: SETUP-STARTED
  - {timer: Time to pre-emption, running: false}
---
scenario: At $fe, a call that the user makes during the warning gets none of its own
given: At $fe
cases: [{fe: CC_FE_21}, {fe: CC_FE_25}]
ref: PPC-S1 4.3.21
erratum: ppc-one-warning
config: {channels: 1, warning: 4}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 4, called: 5}}
  - send: INVOKE
  - {expect: IMPENDING-PRE-EMPTION, to: all in 1, with: {time_to_pre_emption: 4}}
  - {send: ESTABLISH, with: {call: 2, calling: 2, called: 3, unanswered: true}}
  - wait: 4s
  - {expect: D-RELEASE, to: all in 1, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - {expect: D-SETUP, to: 2}
  - send: U-ALERT
  - {expect: D-RELEASE, to: all in 2, with: {call_identifier: 2, disconnect_cause: pre-emptive use of resource}}
---
scenario: At $fe, the channel's users are spared if the called user enters a protected call during their warning
given: At $fe
cases: [{fe: CC_FE_21}, {fe: CC_FE_25}]
ref: PPC-S1 4.3.21
config: {channels: 1, warning: 4}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 4, called: 5}}
  - send: INVOKE
  - {expect: IMPENDING-PRE-EMPTION, to: all in 1, with: {time_to_pre_emption: 4}}
  - {send: ESTABLISH, with: {call: 2, calling: 2, called: 3, priority: 15, unanswered: true}}
  - wait: 4s
  - {expect: D-RELEASE, to: caller, with: {call_identifier: 9, disconnect_cause: called party busy}}
---
scenario: A user whose call the caller leaves is not warned for it
given: At CC_FE_21
ref: PPC-S1 4.2.2.2.1
erratum: ppc-forsaken-call
config: {warning: 4, forsaken: 1}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 1, called: 2, priority: 15}}
  - send: INVOKE
  - {expect: D-SETUP, to: 2}
  - state: SETUP-STARTED
---
scenario: A user in another SwMI is left to that SwMI
given: At CC_FE_21
ref: PPC 5.2.4.0
config: {called: 22}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 22, priority: 15}}
  - send: INVOKE
  - {expect: D-SETUP, to: 22}
  - state: SETUP-STARTED
  - {send: INSPECT, with: {call: 9}}
  - {variables: {record: {parties: [1]}}, of: Switchboard}
