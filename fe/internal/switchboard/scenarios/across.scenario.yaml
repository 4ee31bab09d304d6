# The call has a part in another SwMI, which may refuse it.
scenario: FE21 warns and clears nobody before the other SwMI agrees
given: At CC_FE_21
ref: PPC-S1 4.2.2.2
erratum: ppc-ask-ahead
config: {channels: 1, warning: 4, called: 22, staged: true, spans: true}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 4}}
  - send: INVOKE
  - {expect: CHECK-AHEAD, to: 22, with: {call_identifier: 9, call_priority: 15}}
  - wait: 1s
  - send: GO-AHEAD
  - {expect: IMPENDING-PRE-EMPTION, to: all in 1, with: {time_to_pre_emption: 4}}
  - {expect: RESERVED, to: caller, with: {call_identifier: 9}}
  - wait: 3999ms
  - wait: 1ms
  - {expect: D-RELEASE, to: all in 1, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - {expect: D-SETUP, to: 22}
---
scenario: FE21 does not ask if it has nobody to clear, or only a call that ends anyway
given: At CC_FE_21
ref: PPC-S1 4.1.1
erratum: ppc-ask-ahead
config: {channels: 1, called: 22, staged: true, spans: true, forsaken: 1}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 1, called: 4}}
  - send: INVOKE
  - {expect: D-RELEASE, to: all in 1, with: {call_identifier: 1, disconnect_cause: user request}}
  - {expect: D-SETUP, to: 22}
---
scenario: FE21 does not ask for a call that meets no obstacle
given: At CC_FE_21
ref: PPC-S1 4.1.1
erratum: ppc-ask-ahead
config: {called: 22, staged: true, spans: true}
steps:
  - send: INVOKE
  - {expect: D-SETUP, to: 22}
---
scenario: A group call that is heard in another SwMI does not wait for the members here
given: At CC_FE_21
ref: PPC-S1 4.2.2.2.2
erratum: [ppc-ask-ahead, ppc-idle-members]
config: {called: 90, warning: 4, staged: true, spans: true}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 2, called: 3}}
  - send: INVOKE
  - any_order:
      - {expect: IMPENDING-PRE-EMPTION, to: 2, with: {time_to_pre_emption: 4}}
      - {expect: IMPENDING-PRE-EMPTION, to: 3, with: {time_to_pre_emption: 4}}
  - {expect: OFFER-LATER, to: 90, with: {call_identifier: 9, members: [2, 3]}}
  - {expect: D-SETUP, to: 90}
  - {expect: D-CONNECT, to: caller}
---
scenario: An answer that overtakes the other SwMI's agreement is not lost
given: At CC_FE_21
ref: PPC 5.2.4.3
erratum: ppc-ask-ahead
config: {called: 22, staged: true, spans: true, ask_first: true}
steps:
  - send: INVOKE
  - {expect: CHECK-AHEAD, to: 22, with: {call_identifier: 9, call_priority: 15}}
  - send: U-CONNECT
  - send: GO-AHEAD
  - {expect: D-SETUP, to: 22}
  - {expect: D-CONNECT, to: caller}
---
scenario: A caller who gives up while the other SwMI is asked pre-empts nobody
given: At CC_FE_21
ref: PPC-S1 4.2.3.2
erratum: ppc-ask-ahead
config: {channels: 1, called: 22, staged: true, spans: true}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 4}}
  - send: INVOKE
  - {expect: CHECK-AHEAD, to: 22, with: {call_identifier: 9, call_priority: 15}}
  - send: CALL-ENDED
  - {state: stopped, of: CC_FE_21}
---
scenario: A user who enters a protected call while the other SwMI is asked is not taken, with $channels channels
given: At CC_FE_21
ref: PPC-S1 4.3.21
erratum: ppc-ask-ahead
cases: [{channels: 1}, {channels: 3}]
config: {channels: $channels, staged: true, ask_first: true}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 4}}
  - send: INVOKE
  - {expect: CHECK-AHEAD, to: 2, with: {call_identifier: 9, call_priority: 15}}
  - {send: ESTABLISH, with: {call: 2, calling: 2, called: 5, priority: 15}}
  - send: GO-AHEAD
  - {expect: D-RELEASE, to: caller, with: {call_identifier: 9, disconnect_cause: called party busy}}
---
scenario: A channel that comes free while the other SwMI is asked spares the victim, but not the busy user its warning
given: At CC_FE_21
ref: [PPC-S1 4.2.2.2, PPC-S1 4.2.2.2.1]
erratum: ppc-ask-ahead
config: {channels: 3, warning: 4, staged: true, ask_first: true}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 4}}
  - {send: ESTABLISH, with: {call: 2, calling: 5, called: 6}}
  - {send: ESTABLISH, with: {call: 3, calling: 2, called: 7}}
  - send: INVOKE
  - {expect: CHECK-AHEAD, to: 2, with: {call_identifier: 9, call_priority: 15}}
  - {send: END, with: {call: 2}}
  - send: GO-AHEAD
  - any_order:
      - {expect: IMPENDING-PRE-EMPTION, to: 2, with: {time_to_pre_emption: 4}}
      - {expect: IMPENDING-PRE-EMPTION, to: called in 3, with: {time_to_pre_emption: 4}}
      - {expect: IMPENDING-PRE-EMPTION, to: caller in 9, with: {time_to_pre_emption: 4}}
  - {expect: RESERVED, to: caller, with: {call_identifier: 9}}
  - wait: 3999ms
  - wait: 1ms
  - {expect: D-SETUP, to: 2}
---
scenario: FE25 warns at once, and clears nobody before the controlling SwMI goes ahead
given: At CC_FE_25
ref: [PPC-S1 4.2.2.2, PPC 5.2.7.1]
erratum: ppc-ask-ahead
config: {channels: 1, warning: 4, staged: true, provisional: true}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 4}}
  - send: INVOKE
  - {expect: IMPENDING-PRE-EMPTION, to: all in 1, with: {time_to_pre_emption: 4}}
  - {expect: RESERVED, to: caller, with: {call_identifier: 9}}
  - wait: 5s
  - send: GO-AHEAD
  - {expect: D-RELEASE, to: all in 1, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - {expect: D-SETUP, to: 2}
---
scenario: An early go-ahead does not shorten the warning
given: At CC_FE_25
ref: PPC-S1 4.2.2.2
erratum: ppc-ask-ahead
config: {channels: 1, warning: 4, staged: true, provisional: true}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 4}}
  - send: INVOKE
  - {expect: IMPENDING-PRE-EMPTION, to: all in 1, with: {time_to_pre_emption: 4}}
  - {expect: RESERVED, to: caller, with: {call_identifier: 9}}
  - send: GO-AHEAD
  - wait: 3999ms
  - wait: 1ms
  - {expect: D-RELEASE, to: all in 1, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - {expect: D-SETUP, to: 2}
---
scenario: FE25 offers nothing before the controlling SwMI goes ahead
given: At CC_FE_25
ref: PPC 5.2.7.1
erratum: ppc-ask-ahead
config: {staged: true, provisional: true}
steps:
  - send: INVOKE
  - {expect: RESERVED, to: caller, with: {call_identifier: 9}}
  - send: RESOURCE-FREED
  - send: GO-AHEAD
  - {expect: D-SETUP, to: 2}
---
scenario: FE25 refuses as soon as the user is protected, and a late go-ahead changes nothing
given: At CC_FE_25
ref: PPC-S1 4.3.21
erratum: ppc-ask-ahead
config: {staged: true, provisional: true}
steps:
  - send: INVOKE
  - {expect: RESERVED, to: caller, with: {call_identifier: 9}}
  - {send: ESTABLISH, with: {call: 1, calling: 2, called: 3, priority: 15}}
  - send: RESOURCE-FREED
  - {expect: D-RELEASE, to: caller, with: {call_identifier: 9, disconnect_cause: called party busy}}
  - send: GO-AHEAD
  - state: ANY-STATE
---
scenario: A channel that came free before the go-ahead spares the warned call
given: At CC_FE_25
ref: PPC-S1 4.2.2.2
erratum: ppc-ask-ahead
config: {channels: 3, staged: true, provisional: true}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 4}}
  - {send: ESTABLISH, with: {call: 2, calling: 5, called: 6}}
  - {send: ESTABLISH, with: {call: 3, calling: 2, called: 7}}
  - send: INVOKE
  - {expect: RESERVED, to: caller, with: {call_identifier: 9}}
  - {send: END, with: {call: 2}}
  - send: GO-AHEAD
  - {expect: D-SETUP, to: 2}
  - state: PARTIES-PRE-EMPTED
---
scenario: The members are reserved as soon as a channel comes free, and each is named once
given: At CC_FE_25
ref: PPC-S1 4.2.2.2.2
erratum: [ppc-ask-ahead, ppc-idle-members]
config: {channels: 1, called: 90, staged: true, provisional: true}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 4, called: 5}}
  - {send: ESTABLISH, with: {call: 2, calling: 2, called: 6, priority: 15, unanswered: true}}
  - send: INVOKE
  - {expect: RESERVED, to: caller, with: {call_identifier: 9}}
  - {send: END, with: {call: 1}}
  - {send: INSPECT, with: {call: 9}}
  - {variables: {record: {channel: true, parties: [2, 3]}}, of: Switchboard}
  - send: GO-AHEAD
  - {expect: OFFER-LATER, to: 90, with: {call_identifier: 9, members: [2]}}
  - {expect: D-SETUP, to: 90}
---
scenario: With a channel free, FE21 still asks before it warns a busy member for whom the call has to wait
given: At CC_FE_21
ref: PPC-S1 4.2.2.2.2
erratum: ppc-ask-ahead
config: {called: 90, warning: 4, staged: true, spans: true}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 90}}
  - send: INVOKE
  - {expect: CHECK-AHEAD, to: 90, with: {call_identifier: 9, call_priority: 15}}
  - send: GO-AHEAD
  - any_order:
      - {expect: IMPENDING-PRE-EMPTION, to: all in 1, with: {time_to_pre_emption: 4}}
      - {expect: IMPENDING-PRE-EMPTION, to: caller in 9, with: {time_to_pre_emption: 4}}
  - {expect: RESERVED, to: caller, with: {call_identifier: 9}}
