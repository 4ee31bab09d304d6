# Members of the called group are busy.
scenario: At $fe, a member's individual call is cleared when the member disconnects it
given: At $fe
cases: [{fe: CC_FE_21, connects: 1}, {fe: CC_FE_25, connects: 0}]
ref: [PPC 5.2.4.2, PPC 5.2.7.2]
config: {called: 90}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 2, called: 4}}
  - {send: ESTABLISH, with: {call: 2, calling: 3, called: 5}}
  - send: INVOKE
  - {expect: D-SETUP, to: 90}
  - {repeat: $connects, steps: [{expect: D-CONNECT, to: caller}]}
  - {send: U-DISCONNECT, with: {call_identifier: 4, disconnect_cause: pre-emptive use of resource}}
  - {send: U-DISCONNECT, with: {call_identifier: 2, disconnect_cause: pre-emptive use of resource}}
  - {expect: D-RELEASE, to: all in 2, with: {call_identifier: 2, disconnect_cause: pre-emptive use of resource}}
  - state: PARTIES-PRE-EMPTED
  - {send: U-DISCONNECT, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - {expect: D-RELEASE, to: all in 1, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - state: SETUP-STARTED
---
scenario: At $fe, members leave another group call without a word, and its rest are told
given: At $fe
cases: [{fe: CC_FE_21, connects: 1}, {fe: CC_FE_25, connects: 0}]
ref: [PPC 5.2.4.2, PPC 5.2.7.2, PPC-S1 4.1.1]
erratum: ppc-several-previous-calls
config: {called: 90}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 4, called: 91, members: [2, 3, 5]}}
  - send: INVOKE
  - {expect: D-SETUP, to: 90}
  - {expect: D-RELEASE, to: 2, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - {expect: USER-PRE-EMPTED, to: all in 1, with: {parties: [{subscriber: 2}]}}
  - {expect: D-RELEASE, to: 3, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - {expect: USER-PRE-EMPTED, to: all in 1, with: {parties: [{subscriber: 3}]}}
  - {repeat: $connects, steps: [{expect: D-CONNECT, to: caller}]}
  - state: SETUP-STARTED
---
scenario: At $fe, a group call whose owner is taken is released once, for all
given: At $fe
cases: [{fe: CC_FE_21, connects: 1}, {fe: CC_FE_25, connects: 0}]
ref: PPC-S1 4.1.1
erratum: ppc-several-previous-calls
config: {called: 90}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 91, members: [2, 5]}}
  - send: INVOKE
  - {expect: D-SETUP, to: 90}
  - {expect: D-RELEASE, to: all in 1, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - {repeat: $connects, steps: [{expect: D-CONNECT, to: caller}]}
  - state: SETUP-STARTED
---
scenario: All wait for the warning where basic call control cannot offer a call later
given: At CC_FE_21
ref: PPC-S1 4.2.2.2.2
config: {called: 90, warning: 4}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 2, called: 4}}
  - send: INVOKE
  - any_order:
      - {expect: IMPENDING-PRE-EMPTION, to: 2, with: {time_to_pre_emption: 4}}
      - {expect: IMPENDING-PRE-EMPTION, to: called in 1, with: {time_to_pre_emption: 4}}
      - {expect: IMPENDING-PRE-EMPTION, to: caller in 9, with: {time_to_pre_emption: 4}}
  - wait: 3999ms
  - wait: 1ms
  - {expect: D-SETUP, to: 90}
  - {expect: D-CONNECT, to: caller}
---
scenario: Two members who talk to each other are warned once each
given: At CC_FE_25
ref: PPC-S1 4.2.2.2.1
config: {called: 90, warning: 4}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 2, called: 3}}
  - send: INVOKE
  - any_order:
      - {expect: IMPENDING-PRE-EMPTION, to: 2, with: {time_to_pre_emption: 4}}
      - {expect: IMPENDING-PRE-EMPTION, to: 3, with: {time_to_pre_emption: 4}}
---
scenario: The other party of each member's call is warned
given: At CC_FE_25
ref: PPC-S1 4.2.2.2.1
config: {called: 90, warning: 4}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 2, called: 4}}
  - {send: ESTABLISH, with: {call: 2, calling: 5, called: 3}}
  - send: INVOKE
  - any_order:
      - {expect: IMPENDING-PRE-EMPTION, to: 2, with: {time_to_pre_emption: 4}}
      - {expect: IMPENDING-PRE-EMPTION, to: called in 1, with: {time_to_pre_emption: 4}}
      - {expect: IMPENDING-PRE-EMPTION, to: 3, with: {time_to_pre_emption: 4}}
      - {expect: IMPENDING-PRE-EMPTION, to: caller in 2, with: {time_to_pre_emption: 4}}
---
scenario: A caller who is here is told that the call waits for the members
given: At CC_FE_25
ref: PPC-S1 4.2.2.2.2
config: {called: 90, warning: 4, calling: {identity: 1}}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 4, called: 91, members: [2]}}
  - send: INVOKE
  - any_order:
      - {expect: IMPENDING-PRE-EMPTION, to: 2, with: {time_to_pre_emption: 4}}
      - {expect: IMPENDING-PRE-EMPTION, to: caller in 9, with: {time_to_pre_emption: 4}}
---
scenario: The group's weaker call is warned as a whole, and then replaced
given: At CC_FE_21
ref: [PPC-S1 4.2.2.2.2, PPC-S1 4.1.1]
erratum: ppc-idle-members
config: {called: 90, warning: 4, staged: true, calling: {identity: 21}}
addresses: {caller: 21}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 22, called: 90, members: [2]}}
  - send: INVOKE
  - any_order:
      - {expect: IMPENDING-PRE-EMPTION, to: all in 1, with: {time_to_pre_emption: 4}}
      - {expect: IMPENDING-PRE-EMPTION, to: caller in 9, with: {time_to_pre_emption: 4}}
  - {expect: RESERVED, to: caller, with: {call_identifier: 9}}
  - wait: 3999ms
  - wait: 1ms
  - {expect: D-SETUP, to: 90}
  - {expect: D-RELEASE, to: all in 1, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - {expect: D-CONNECT, to: caller}
---
scenario: The group's call that is as strong stays
given: At CC_FE_21
ref: PPC-S1 4.2.2.2.2
config: {called: 90}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 90, priority: 15}}
  - send: INVOKE
  - {expect: D-RELEASE, to: caller, with: {call_identifier: 9, disconnect_cause: called party busy}}
---
scenario: At $fe, a member in a protected call is left out
given: At $fe
cases: [{fe: CC_FE_21, connects: 1}, {fe: CC_FE_25, connects: 0}]
ref: PPC-S1 4.2.2.2.2
config: {called: 90, warning: 4, staged: true}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 2, called: 5}}
  - {send: ESTABLISH, with: {call: 2, calling: 2, called: 4, priority: 15}}
  - send: INVOKE
  - {expect: D-SETUP, to: 90}
  - {repeat: $connects, steps: [{expect: D-CONNECT, to: caller}]}
  - state: SETUP-STARTED
  - {send: INSPECT, with: {call: 9}}
  - {variables: {record: {parties: {contains: [3]}}}, of: Switchboard}
---
scenario: A member who enters a protected call during the warning is given up
given: At CC_FE_25
ref: PPC-S1 4.3.21
config: {called: 90, warning: 4}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 2, called: 5}}
  - send: INVOKE
  - any_order:
      - {expect: IMPENDING-PRE-EMPTION, to: 2, with: {time_to_pre_emption: 4}}
      - {expect: IMPENDING-PRE-EMPTION, to: called in 1, with: {time_to_pre_emption: 4}}
  - {send: INSPECT, with: {call: 9}}
  - {variables: {record: {parties: [2, 3]}}, of: Switchboard}
  - {send: ESTABLISH, with: {call: 2, calling: 2, called: 4, priority: 15}}
  - wait: 4s
  - {expect: D-SETUP, to: 90}
  - {send: INSPECT, with: {call: 9}}
  - {variables: {record: {parties: [3]}}, of: Switchboard}
---
scenario: Members are reserved only once the call has its channel
given: At CC_FE_25
ref: PPC-S1 4.2.2.2.2
erratum: ppc-idle-members
config: {called: 90, warning: 4, channels: 1}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 4, called: 5}}
  - send: INVOKE
  - {expect: IMPENDING-PRE-EMPTION, to: all in 1, with: {time_to_pre_emption: 4}}
  - {send: INSPECT, with: {call: 9}}
  - {variables: {record: {parties: []}}, of: Switchboard}
  - wait: 4s
  - {expect: D-RELEASE, to: all in 1, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - {expect: D-SETUP, to: 90}
  - {send: INSPECT, with: {call: 9}}
  - {variables: {record: {parties: [2, 3]}}, of: Switchboard}
---
scenario: No channel is cleared where every member is in $what
given: At CC_FE_25
ref: PPC-S1 4.2.3.2
erratum: ppc-protected-user
cases:
  - {what: a protected call, called: 91, unanswered: false}
  - {what: a protected set-up, called: 91, unanswered: true}
  - {what: a protected call of this group, called: 90, unanswered: false}
config: {called: 90, channels: 2}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 4, called: 5}}
  - {send: ESTABLISH, with: {call: 2, calling: 22, called: $called, members: [2, 3], priority: 15, unanswered: $unanswered, foreign: true}}
  - send: INVOKE
  - {expect: D-RELEASE, to: caller, with: {call_identifier: 9, disconnect_cause: called party busy}}
---
scenario: A call is set up where $who can hear it
given: At CC_FE_25
ref: PPC-S1 4.2.2.2.2
erratum: ppc-protected-user
cases:
  - {who: only the caller, calling: 1, called: 91, priority: 15, unanswered: false, holds: false}
  - {who: a member who is calling the same group, calling: 21, called: 90, priority: 15, unanswered: true, holds: false}
  - {who: a member who holds a protected call, calling: 21, called: 91, priority: 0, unanswered: false, holds: true}
config: {called: 90, calling: {identity: $calling}, facts: {2: {holds: $holds}}, retentions: {0: 15}}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 2, called: $called, members: [3], priority: $priority, unanswered: $unanswered, foreign: true}}
  - send: INVOKE
  - {expect: D-SETUP, to: 90}
  - state: SETUP-STARTED
---
scenario: At $fe, idle members are called at once, and a busy one when its time is up
given: At $fe
cases: [{fe: CC_FE_21, connects: 1}, {fe: CC_FE_25, connects: 0}]
ref: PPC-S1 4.2.2.2.2
erratum: ppc-idle-members
config: {called: 90, warning: 4, staged: true}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 2, called: 4}}
  - send: INVOKE
  - any_order:
      - {expect: IMPENDING-PRE-EMPTION, to: 2, with: {time_to_pre_emption: 4}}
      - {expect: IMPENDING-PRE-EMPTION, to: called in 1, with: {time_to_pre_emption: 4}}
  - {expect: OFFER-LATER, to: 90, with: {call_identifier: 9, members: [2]}}
  - {expect: D-SETUP, to: 90}
  - {repeat: $connects, steps: [{expect: D-CONNECT, to: caller}]}
  - send: RESOURCE-FREED
  - {expect: OFFER-LATER, to: 90, with: {call_identifier: 9, members: [2]}}
  - wait: 3999ms
  - wait: 1ms
  - expect: D-SETUP
    to: 2
    with: {call_identifier: 9, call_priority: 15, hook_method_selection: hook, simplex_duplex_selection: duplex, basic_service_information: {circuit_mode: unprotected}}
  - {expect: OFFER-LATER, to: 90, with: {call_identifier: 9, members: []}}
  - state: PARTIES-PRE-EMPTED
  - {send: U-DISCONNECT, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - {expect: D-RELEASE, to: all in 1, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - state: SETUP-STARTED
---
scenario: At $fe, a busy member who ends its call is offered the new one at once
given: At $fe
cases: [{fe: CC_FE_21, connects: 1}, {fe: CC_FE_25, connects: 0}]
ref: PPC-S1 4.2.2.2.2
erratum: ppc-idle-members
config: {called: 90, warning: 4, staged: true}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 2, called: 4}}
  - send: INVOKE
  - any_order:
      - {expect: IMPENDING-PRE-EMPTION, to: 2, with: {time_to_pre_emption: 4}}
      - {expect: IMPENDING-PRE-EMPTION, to: called in 1, with: {time_to_pre_emption: 4}}
  - {expect: OFFER-LATER, to: 90, with: {call_identifier: 9, members: [2]}}
  - {expect: D-SETUP, to: 90}
  - {repeat: $connects, steps: [{expect: D-CONNECT, to: caller}]}
  - {send: END, with: {call: 1}}
  - {expect: D-SETUP, to: 2}
  - {expect: OFFER-LATER, to: 90, with: {call_identifier: 9, members: []}}
  - state: SETUP-STARTED
  - wait: 4s
  - state: SETUP-STARTED
---
scenario: At $fe, a member stays in its group call until its time is up
given: At $fe
cases: [{fe: CC_FE_21, connects: 1}, {fe: CC_FE_25, connects: 0}]
ref: PPC-S1 4.2.2.2.2
erratum: ppc-idle-members
config: {called: 90, warning: 4, staged: true}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 4, called: 91, members: [2]}}
  - send: INVOKE
  - {expect: IMPENDING-PRE-EMPTION, to: 2, with: {time_to_pre_emption: 4}}
  - {expect: OFFER-LATER, to: 90, with: {call_identifier: 9, members: [2]}}
  - {expect: D-SETUP, to: 90}
  - {repeat: $connects, steps: [{expect: D-CONNECT, to: caller}]}
  - wait: 3999ms
  - wait: 1ms
  - {expect: D-SETUP, to: 2}
  - {expect: OFFER-LATER, to: 90, with: {call_identifier: 9, members: []}}
  - {expect: D-RELEASE, to: 2, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - {expect: USER-PRE-EMPTED, to: all in 1, with: {parties: [{subscriber: 2}]}}
  - state: SETUP-STARTED
---
scenario: Two busy members are each offered the call once
given: At CC_FE_25
ref: PPC-S1 4.2.2.2.2
erratum: ppc-idle-members
config: {called: 90, warning: 4, staged: true, calling: {identity: 1}}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 2, called: 4}}
  - {send: ESTABLISH, with: {call: 2, calling: 3, called: 5}}
  - send: INVOKE
  - any_order:
      - {expect: IMPENDING-PRE-EMPTION, to: 2, with: {time_to_pre_emption: 4}}
      - {expect: IMPENDING-PRE-EMPTION, to: called in 1, with: {time_to_pre_emption: 4}}
      - {expect: IMPENDING-PRE-EMPTION, to: 3, with: {time_to_pre_emption: 4}}
      - {expect: IMPENDING-PRE-EMPTION, to: called in 2, with: {time_to_pre_emption: 4}}
  - {expect: OFFER-LATER, to: 90, with: {call_identifier: 9, members: [2, 3]}}
  - {expect: D-SETUP, to: 90}
  - {send: END, with: {call: 1}}
  - {expect: D-SETUP, to: 2}
  - {expect: OFFER-LATER, to: 90, with: {call_identifier: 9, members: [3]}}
  - wait: 4s
  - {expect: D-SETUP, to: 3}
  - {expect: OFFER-LATER, to: 90, with: {call_identifier: 9, members: []}}
---
scenario: A waiting member drops out if it $does
given: At CC_FE_25
ref: [PPC-S1 4.2.2.2.2, PPC-S1 4.3.21]
erratum: ppc-idle-members
cases:
  - {does: enters a protected call, priority: 15, leaves: 4}
  - {does: has left the new call, priority: 0, leaves: 2}
config: {called: 90, warning: 4, staged: true}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 2, called: 4}}
  - send: INVOKE
  - any_order:
      - {expect: IMPENDING-PRE-EMPTION, to: 2, with: {time_to_pre_emption: 4}}
      - {expect: IMPENDING-PRE-EMPTION, to: called in 1, with: {time_to_pre_emption: 4}}
  - {expect: OFFER-LATER, to: 90, with: {call_identifier: 9, members: [2]}}
  - {expect: D-SETUP, to: 90}
  - {send: ESTABLISH, with: {call: 2, calling: 5, called: 2, priority: $priority}}
  - {send: LEAVE, with: {call: 9, user: $leaves}}
  - {expect: OFFER-LATER, to: 90, with: {call_identifier: 9, members: []}}
  - state: SETUP-STARTED
  - wait: 4s
---
scenario: At $fe, the whole call waits if no member could hear it
given: At $fe
cases: [{fe: CC_FE_21}, {fe: CC_FE_25}]
ref: PPC-S1 4.2.2.2.2
erratum: ppc-idle-members
config: {called: 90, warning: 4, staged: true}
unlisted: ignore
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 2, called: 3}}
  - send: INVOKE
  - {expect: RESERVED, to: caller, with: {call_identifier: 9}}
  - never: D-SETUP
  - wait: 3999ms
  - never: D-SETUP
  - wait: 1ms
  - {expect: D-SETUP, to: 90}
  - never: OFFER-LATER
---
scenario: At $fe, the call goes ahead as soon as one member can hear it
given: At $fe
cases: [{fe: CC_FE_21}, {fe: CC_FE_25}]
ref: PPC-S1 4.2.2.2.2
erratum: ppc-idle-members
config: {called: 90, warning: 4, staged: true}
unlisted: ignore
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 2, called: 4}}
  - {send: ESTABLISH, with: {call: 2, calling: 3, called: 5}}
  - send: INVOKE
  - never: D-SETUP
  - wait: 1s
  - {send: END, with: {call: 1}}
  - {expect: OFFER-LATER, to: 90, with: {call_identifier: 9, members: [3]}}
  - {expect: D-SETUP, to: 90}
  - wait: 2999ms
  - never: D-SETUP
  - wait: 1ms
  - {expect: D-SETUP, to: 3}
---
scenario: At $fe, a member whose own pre-emptive set-up fails is offered the call then
given: At $fe
cases: [{fe: CC_FE_21, connects: 1}, {fe: CC_FE_25, connects: 0}]
ref: [PPC-S1 4.3.21, PPC-S1 4.2.2.2.2]
erratum: ppc-idle-members
config: {called: 90, staged: true, retentions: {12: 15}}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 2, called: 4, priority: 12, unanswered: true}}
  - send: INVOKE
  - {expect: OFFER-LATER, to: 90, with: {call_identifier: 9, members: [2]}}
  - {expect: D-SETUP, to: 90}
  - {repeat: $connects, steps: [{expect: D-CONNECT, to: caller}]}
  - send: RESOURCE-FREED
  - {expect: OFFER-LATER, to: 90, with: {call_identifier: 9, members: [2]}}
  - {send: END, with: {call: 1}}
  - {expect: D-SETUP, to: 2}
  - {expect: OFFER-LATER, to: 90, with: {call_identifier: 9, members: []}}
  - state: SETUP-STARTED
---
scenario: At $fe, a member in its own pre-emptive set-up is left for later when a channel was pre-empted too
given: At $fe
cases: [{fe: CC_FE_21, connects: 1}, {fe: CC_FE_25, connects: 0}]
ref: [PPC-S1 4.3.21, PPC-S1 4.2.2.2.2]
erratum: ppc-idle-members
config: {called: 90, staged: true, channels: 1}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 5, called: 6}}
  - {send: ESTABLISH, with: {call: 2, calling: 2, called: 4, priority: 15, unanswered: true}}
  - send: INVOKE
  - {expect: D-RELEASE, to: all in 1, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - {expect: OFFER-LATER, to: 90, with: {call_identifier: 9, members: [2]}}
  - {expect: D-SETUP, to: 90}
  - {repeat: $connects, steps: [{expect: D-CONNECT, to: caller}]}
---
scenario: At $fe, one member's call is still cleared after another member has come late
given: At $fe
cases: [{fe: CC_FE_21, connects: 1}, {fe: CC_FE_25, connects: 0}]
ref: [PPC 5.2.4.2, PPC 5.2.7.2]
erratum: ppc-idle-members
config: {called: 90, staged: true, channels: 2}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 5, called: 6}}
  - {send: ESTABLISH, with: {call: 2, calling: 3, called: 7}}
  - {send: ESTABLISH, with: {call: 3, calling: 2, called: 4, priority: 15, unanswered: true}}
  - send: INVOKE
  - {expect: D-RELEASE, to: all in 1, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - {expect: OFFER-LATER, to: 90, with: {call_identifier: 9, members: [2]}}
  - {expect: D-SETUP, to: 90}
  - {repeat: $connects, steps: [{expect: D-CONNECT, to: caller}]}
  - {send: END, with: {call: 3}}
  - {expect: D-SETUP, to: 2}
  - {expect: OFFER-LATER, to: 90, with: {call_identifier: 9, members: []}}
  - {send: U-DISCONNECT, with: {call_identifier: 2, disconnect_cause: pre-emptive use of resource}}
  - {expect: D-RELEASE, to: all in 2, with: {call_identifier: 2, disconnect_cause: pre-emptive use of resource}}
---
scenario: A member in its own pre-emptive set-up keeps its weaker call meanwhile
given: At CC_FE_25
ref: PPC-S1 4.3.21
erratum: ppc-idle-members
config: {called: 90, staged: true, warning: 4}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 2, called: 5}}
  - {send: ESTABLISH, with: {call: 2, calling: 2, called: 4, priority: 15, unanswered: true}}
  - send: INVOKE
  - {expect: OFFER-LATER, to: 90, with: {call_identifier: 9, members: [2]}}
  - {expect: D-SETUP, to: 90}
  - state: SETUP-STARTED
---
scenario: A protected member is not waited for if $why
given: At CC_FE_25
ref: PPC-S1 4.3.21
erratum: ppc-idle-members
cases:
  - {why: calls cannot be offered later, staged: false, calling: 2, called: 4, priority: 15, unanswered: true}
  - {why: it is the one called, staged: true, calling: 4, called: 2, priority: 15, unanswered: true}
  - {why: its call is connected, staged: true, calling: 2, called: 4, priority: 15, unanswered: false}
  - {why: its call is an ordinary one, staged: true, calling: 2, called: 4, priority: 11, unanswered: true}
config: {called: 90, staged: $staged, retentions: {11: 15}}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: $calling, called: $called, priority: $priority, unanswered: $unanswered}}
  - send: INVOKE
  - {expect: D-SETUP, to: 90}
  - {send: INSPECT, with: {call: 9}}
  - {variables: {record: {parties: [3]}}, of: Switchboard}
---
scenario: At $fe, a single member leaves another group call without a word
given: At $fe
cases: [{fe: CC_FE_21, connects: 1}, {fe: CC_FE_25, connects: 0}]
ref: [PPC 5.2.4.2, PPC 5.2.7.2]
erratum: ppc-several-previous-calls
config: {called: 90}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 4, called: 91, members: [2]}}
  - send: INVOKE
  - {expect: D-SETUP, to: 90}
  - {expect: D-RELEASE, to: 2, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - {expect: USER-PRE-EMPTED, to: all in 1, with: {parties: [{subscriber: 2}]}}
  - {repeat: $connects, steps: [{expect: D-CONNECT, to: caller}]}
  - state: SETUP-STARTED
---
scenario: At $fe, with immediate pre-emption, busy and idle members are called together
given: At $fe
cases: [{fe: CC_FE_21, connects: 1}, {fe: CC_FE_25, connects: 0}]
ref: PPC-S1 4.2.2.2.2
config: {called: 90, staged: true}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 2, called: 4}}
  - send: INVOKE
  - {expect: D-SETUP, to: 90}
  - {repeat: $connects, steps: [{expect: D-CONNECT, to: caller}]}
  - {send: U-DISCONNECT, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - {expect: D-RELEASE, to: all in 1, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
---
scenario: At $fe, the call of two members is released once, and a stray disconnection clears nothing
given: At $fe
cases: [{fe: CC_FE_21, connects: 1}, {fe: CC_FE_25, connects: 0}]
ref: [PPC 5.2.4.2, PPC 5.2.7.2]
erratum: ppc-several-previous-calls
config: {called: 90}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 2, called: 3}}
  - send: INVOKE
  - {expect: D-SETUP, to: 90}
  - {repeat: $connects, steps: [{expect: D-CONNECT, to: caller}]}
  - together: [{send: U-DISCONNECT, with: {call_identifier: 1}}, {send: U-DISCONNECT, with: {call_identifier: 4}}]
  - {expect: D-RELEASE, to: all in 1, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
---
scenario: At $fe, a member whose own set-up fails does not wait for a warning that ended early
given: At $fe
cases: [{fe: CC_FE_21, connects: 1}, {fe: CC_FE_25, connects: 0}]
ref: [PPC-S1 4.3.21, PPC-S1 4.2.2.2.2]
erratum: [ppc-idle-members, ppc-one-warning]
config: {called: 90, staged: true, warning: 4, channels: 2}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 5, called: 6}}
  - {send: ESTABLISH, with: {call: 2, calling: 2, called: 7, priority: 5}}
  - {send: ESTABLISH, with: {call: 3, calling: 2, called: 4, priority: 15, unanswered: true}}
  - send: INVOKE
  - {expect: IMPENDING-PRE-EMPTION, to: all in 1, with: {time_to_pre_emption: 4}}
  - {expect: RESERVED, to: caller, with: {call_identifier: 9}}
  - {send: END, with: {call: 1}}
  - {expect: OFFER-LATER, to: 90, with: {call_identifier: 9, members: [2]}}
  - {expect: D-SETUP, to: 90}
  - {repeat: $connects, steps: [{expect: D-CONNECT, to: caller}]}
  - {send: END, with: {call: 3}}
  - {expect: D-SETUP, to: 2}
  - {expect: OFFER-LATER, to: 90, with: {call_identifier: 9, members: []}}
