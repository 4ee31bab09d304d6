# No channel is free, and another call has to give its own.
scenario: At $fe, the oldest call with the lowest retention value gives its channel at once
given: At $fe
cases: [{fe: CC_FE_21}, {fe: CC_FE_25}]
ref: [PPC-S1 4.1.1, PPC-S1 4.2.2.2, PPC 5.2.4.1, PPC 5.2.7.1]
config: {channels: 3}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 4, priority: 5}}
  - {send: ESTABLISH, with: {call: 2, calling: 5, called: 6, priority: 4}}
  - {send: ESTABLISH, with: {call: 3, calling: 7, called: 8, priority: 4}}
  - send: INVOKE
  - {expect: D-RELEASE, to: all in 2, with: {call_identifier: 2, disconnect_cause: pre-emptive use of resource}}
  - expect: D-SETUP
    to: 2
    with: {call_identifier: 9, call_priority: 15, hook_method_selection: hook, simplex_duplex_selection: duplex, basic_service_information: {circuit_mode: unprotected}}
  - state: SETUP-STARTED
  - {send: INSPECT, with: {call: 9}}
  - {variables: {record: {channel: true, claim: 0}}, of: Switchboard}
  - {send: INSPECT, with: {call: 2}}
  - {variables: {record: {channel: false}}, of: Switchboard}
---
scenario: At $fe, the users of an individual call have the whole time to pre-emption
given: At $fe
cases: [{fe: CC_FE_21}, {fe: CC_FE_25}]
ref: [PPC-S1 4.2.2.2, PPC-S1 4.1.1, PPC 5.2.4.1, PPC 5.2.7.1]
config: {channels: 1, warning: 4}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 4}}
  - send: INVOKE
  - {expect: IMPENDING-PRE-EMPTION, to: all in 1, with: {time_to_pre_emption: 4}}
  - send: RESOURCE-FREED
  - wait: 3999ms
  - {send: INSPECT, with: {call: 9}}
  - {variables: {record: {channel: false, claim: 1}}, of: Switchboard}
  - wait: 1ms
  - {expect: D-RELEASE, to: all in 1, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - {expect: D-SETUP, to: 2}
  - {send: INSPECT, with: {call: 9}}
  - {variables: {record: {channel: true}}, of: Switchboard}
---
scenario: At $fe, the users of a group call have the whole time to pre-emption
given: At $fe
cases: [{fe: CC_FE_21}, {fe: CC_FE_25}]
ref: [PPC-S1 4.2.2.2, PPC-S1 4.1.1, PPC 5.2.4.1, PPC 5.2.7.1]
config: {channels: 1, warning: 4}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 91, members: [4]}}
  - send: INVOKE
  - {expect: IMPENDING-PRE-EMPTION, to: all in 1, with: {time_to_pre_emption: 4}}
  - wait: 3999ms
  - wait: 1ms
  - {expect: D-RELEASE, to: all in 1, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - {expect: D-SETUP, to: 2}
  - {send: INSPECT, with: {call: 9}}
  - {variables: {record: {channel: true}}, of: Switchboard}
---
scenario: A time to pre-emption of $asked seconds is taken as $given
given: At CC_FE_25
ref: [PPC-S1 4.2.2.2.1, PPC table 39]
cases: [{asked: 11, given: 10, before: 9999ms}, {asked: 1, given: 1, before: 999ms}]
config: {channels: 1, warning: $asked}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 4}}
  - send: INVOKE
  - {expect: IMPENDING-PRE-EMPTION, to: all in 1, with: {time_to_pre_emption: $given}}
  - wait: $before
  - wait: 1ms
  - {expect: D-RELEASE, to: all in 1, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - {expect: D-SETUP, to: 2}
---
scenario: At $fe, a time to pre-emption of 0 still warns
given: At $fe
cases: [{fe: CC_FE_21}, {fe: CC_FE_25}]
ref: PPC-S1 4.2.2.2.1
config: {channels: 1, warning: 0}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 4}}
  - send: INVOKE
  - {expect: IMPENDING-PRE-EMPTION, to: all in 1, with: {time_to_pre_emption: 0}}
  - {expect: D-RELEASE, to: all in 1, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - {expect: D-SETUP, to: 2}
---
scenario: At $fe, no channel is taken from a call whose retention value is as high as the level
given: At $fe
cases: [{fe: CC_FE_21}, {fe: CC_FE_25}]
ref: [PPC-S1 4.1.1, PPC-S1 4.2.3.2]
config: {channels: 1, warning: 4}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 4, priority: 15}}
  - send: INVOKE
  - {expect: D-RELEASE, to: caller, with: {call_identifier: 9, disconnect_cause: congestion}}
  - state: ANY-STATE
---
scenario: At $fe, the wait ends when the warned individual call clears
given: At $fe
cases: [{fe: CC_FE_21}, {fe: CC_FE_25}]
ref: PPC-S1 4.2.2.2
erratum: ppc-warning-wait
config: {channels: 1, warning: 4}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 4}}
  - send: INVOKE
  - {expect: IMPENDING-PRE-EMPTION, to: all in 1, with: {time_to_pre_emption: 4}}
  - wait: 1s
  - {send: END, with: {call: 1}}
  - {expect: D-SETUP, to: 2}
  - {timer: Time to pre-emption, running: false}
  - state: SETUP-STARTED
---
scenario: At $fe, a warned group call is spared when another channel comes free
given: At $fe
cases: [{fe: CC_FE_21}, {fe: CC_FE_25}]
ref: PPC-S1 4.2.2.2
erratum: ppc-warning-wait
config: {channels: 2, warning: 4}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 91}}
  - {send: ESTABLISH, with: {call: 2, calling: 5, called: 6}}
  - send: INVOKE
  - {expect: IMPENDING-PRE-EMPTION, to: all in 1, with: {time_to_pre_emption: 4}}
  - {send: END, with: {call: 2}}
  - {expect: D-SETUP, to: 2}
  - wait: 1m
  - {send: INSPECT, with: {call: 1}}
  - {variables: {record: {channel: true}}, of: Switchboard}
---
scenario: At $fe, nobody is cleared for a caller who gives up during the warning
given: At $fe
cases: [{fe: CC_FE_21}, {fe: CC_FE_25}]
ref: PPC-S1 4.2.2.2
erratum: ppc-warning-wait
config: {channels: 1, warning: 4}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 4}}
  - send: INVOKE
  - {expect: IMPENDING-PRE-EMPTION, to: all in 1, with: {time_to_pre_emption: 4}}
  - send: CALL-ENDED
  - {state: stopped, of: $fe}
  - wait: 1m
---
scenario: At $fe, a disconnection that comes during the warning is dealt with after it
given: At $fe
cases: [{fe: CC_FE_21}, {fe: CC_FE_25}]
ref: [PPC-S1 4.2.2.2, PPC 5.2.4.2]
erratum: ppc-warning-wait
config: {channels: 1, warning: 4}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 4}}
  - send: INVOKE
  - {expect: IMPENDING-PRE-EMPTION, to: all in 1, with: {time_to_pre_emption: 4}}
  - {send: U-DISCONNECT, with: {call_identifier: 9, disconnect_cause: refused by callee}}
  - wait: 4s
  - {expect: D-RELEASE, to: all in 1, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - {expect: D-SETUP, to: 2}
  - {expect: D-RELEASE, to: caller, with: {call_identifier: 9, disconnect_cause: refused by callee}}
---
scenario: At $fe, a call is refused once a stronger one takes over its claim
given: At $fe
cases: [{fe: CC_FE_21}, {fe: CC_FE_25}]
ref: PPC-S1 4.2.2.2
erratum: ppc-two-claimants
config: {channels: 1, warning: 4}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 4}}
  - send: INVOKE
  - {expect: IMPENDING-PRE-EMPTION, to: all in 1, with: {time_to_pre_emption: 4}}
  - {send: ESTABLISH, with: {call: 2, calling: 5, called: 6, unanswered: true}}
  - {send: CLAIM, with: {call: 2, level: 16}}
  - {expect: D-RELEASE, to: caller, with: {call_identifier: 9, disconnect_cause: congestion}}
  - {timer: Time to pre-emption, running: false}
  - state: ANY-STATE
---
scenario: At $fe, a call that has lost its claim does not take its busy user when the time is up
given: At $fe
cases: [{fe: CC_FE_21}, {fe: CC_FE_25}]
ref: PPC-S1 4.2.2.2
erratum: ppc-two-claimants
config: {channels: 1, warning: 4}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 2}}
  - send: INVOKE
  - any_order:
      - {expect: IMPENDING-PRE-EMPTION, to: all in 1, with: {time_to_pre_emption: 4}}
      - {expect: IMPENDING-PRE-EMPTION, to: caller in 9, with: {time_to_pre_emption: 4}}
  - {send: ESTABLISH, with: {call: 2, calling: 5, called: 6, unanswered: true}}
  - {send: CLAIM, with: {call: 2, level: 16}}
  - {expect: D-RELEASE, to: caller, with: {call_identifier: 9, disconnect_cause: congestion}}
  - wait: 4s
  - state: ANY-STATE
---
scenario: At $fe, a claim that a stronger call took and gave up again holds as before
given: At $fe
cases: [{fe: CC_FE_21}, {fe: CC_FE_25}]
ref: PPC-S1 4.2.2.2
erratum: ppc-two-claimants
config: {channels: 1, warning: 4}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 4}}
  - send: INVOKE
  - {expect: IMPENDING-PRE-EMPTION, to: all in 1, with: {time_to_pre_emption: 4}}
  - {send: ESTABLISH, with: {call: 2, calling: 5, called: 6, unanswered: true}}
  - together: [{send: CLAIM, with: {call: 2, level: 16}}, {send: END, with: {call: 2}}]
  - {send: INSPECT, with: {call: 9}}
  - {variables: {record: {claim: 1}}, of: Switchboard}
  - wait: 4s
  - {expect: D-RELEASE, to: all in 1, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - {expect: D-SETUP, to: 2}
---
scenario: At $fe, a group call goes on in its other SwMIs, which learn who has gone
given: At $fe
cases: [{fe: CC_FE_21}, {fe: CC_FE_25}]
ref: [PPC 5.2.4.1, PPC 5.2.7.1]
config: {channels: 1, warning: 4, hidden: [4]}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 22, called: 91, members: [3, 4, 5], foreign: true}}
  - send: INVOKE
  - {expect: IMPENDING-PRE-EMPTION, to: those here in 1, with: {time_to_pre_emption: 4}}
  - wait: 4s
  - {expect: D-RELEASE, to: those here in 1, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - {expect: USER-PRE-EMPTED, to: all in 1, with: {parties: [{subscriber: 3}, {subscriber: 5}]}}
  - {expect: D-SETUP, to: 2}
---
scenario: No more than 31 pre-empted parties are named
given: At CC_FE_25
ref: [PPC 5.2.7.1, PPC table 27]
config: {channels: 1, crowd: 32}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 22, called: 100, foreign: true, members: [101, 102, 103, 104, 105, 106, 107, 108, 109, 110, 111, 112, 113, 114, 115, 116,
      117, 118, 119, 120, 121, 122, 123, 124, 125, 126, 127, 128, 129, 130, 131, 132]}}
  - send: INVOKE
  - {expect: D-RELEASE, to: those here in 1, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - {expect: USER-PRE-EMPTED, with: {parties: {size: 31}}}
  - {expect: D-SETUP, to: 2}
---
scenario: A call ends everywhere if $why
given: At CC_FE_25
ref: [PPC 5.2.7.1, PPC-S1 4.1.1]
cases:
  - {why: this is the group's home, calling: 22, called: 91, foreign: false}
  - {why: the group call's owner is here, calling: 3, called: 91, foreign: true}
  - {why: it is an individual one, calling: 22, called: 3, foreign: true}
config: {channels: 1}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: $calling, called: $called, foreign: $foreign}}
  - send: INVOKE
  - {expect: D-RELEASE, to: all in 1, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - {expect: D-SETUP, to: 2}
---
scenario: A dispatcher who listens in is the only one warned for the channel
given: At CC_FE_25
ref: [PPC-S1 4.3.26, PPC-S1 4.3.27]
config: {channels: 1, warning: 4, facts: {3: {listening: 1}}}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 4}}
  - send: INVOKE
  - {expect: IMPENDING-PRE-EMPTION, to: caller in 1, with: {time_to_pre_emption: 4}}
  - wait: 4s
  - {expect: D-RELEASE, to: all in 1, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - {expect: D-SETUP, to: 2}
---
scenario: A listening dispatcher who is called, and whose channel is needed too, is warned once
given: At CC_FE_25
ref: PPC-S1 4.3.27
config: {channels: 1, warning: 4, facts: {2: {listening: 1}}}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 2, called: 4}}
  - send: INVOKE
  - any_order:
      - {expect: IMPENDING-PRE-EMPTION, to: caller in 1, with: {time_to_pre_emption: 4}}
      - {expect: IMPENDING-PRE-EMPTION, to: caller in 9, with: {time_to_pre_emption: 4}}
  - wait: 4s
  - {expect: D-RELEASE, to: all in 1, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - {expect: D-SETUP, to: 2}
---
scenario: Discreet listening gives up its dispatcher and its channel, whatever its retention value
given: At CC_FE_25
ref: PPC-S1 4.3.26
config: {channels: 1, facts: {2: {listening: 2}}}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 2, called: 4, priority: 15}}
  - send: INVOKE
  - {expect: D-RELEASE, to: all in 1, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - {expect: D-SETUP, to: 2}
  - {send: INSPECT, with: {call: 9}}
  - {variables: {record: {channel: true}}, of: Switchboard}
---
scenario: A group call that only loses a member does not give a channel that a stronger call is promised
given: At CC_FE_25
ref: [PPC-S1 4.1.1, PPC-S1 4.2.3.2]
config: {channels: 1}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 91, members: [2]}}
  - {send: ESTABLISH, with: {call: 2, calling: 5, called: 6, priority: 15, unanswered: true}}
  - {send: CLAIM, with: {call: 2, level: 15}}
  - send: INVOKE
  - {expect: D-RELEASE, to: caller, with: {call_identifier: 9, disconnect_cause: congestion}}
---
scenario: The call that the called user holds keeps its channel, though it is the oldest
given: At CC_FE_25
ref: PPC-S1 4.3.17
erratum: ppc-held-call
cases: [{victims: oldest-weakest}, {victims: fewest}]
config: {channels: 2, victims: $victims, facts: {2: {holds: true}}}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 2, called: 3}}
  - {send: ESTABLISH, with: {call: 2, calling: 4, called: 5}}
  - send: INVOKE
  - {expect: D-RELEASE, to: all in 2, with: {call_identifier: 2, disconnect_cause: pre-emptive use of resource}}
  - {expect: D-SETUP, to: 2}
  - state: SETUP-STARTED
  - {send: INSPECT, with: {call: 1}}
  - {variables: {record: {channel: true}}, of: Switchboard}
---
scenario: At $fe, the call that the caller leaves gives its channel unwarned, whatever its retention value
given: At $fe
cases: [{fe: CC_FE_21}, {fe: CC_FE_25}]
ref: PPC-S1 4.1.1
erratum: ppc-forsaken-call
config: {channels: 2, warning: 4, forsaken: 1}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 4, priority: 15}}
  - {send: ESTABLISH, with: {call: 2, calling: 5, called: 6}}
  - send: INVOKE
  - {expect: D-RELEASE, to: all in 1, with: {call_identifier: 1, disconnect_cause: user request}}
  - {expect: D-SETUP, to: 2}
  - {send: INSPECT, with: {call: 9}}
  - {variables: {record: {channel: true}}, of: Switchboard}
---
scenario: A busy user is still warned when the channel comes from the call that the caller leaves
given: At CC_FE_21
ref: PPC-S1 4.2.2.2.1
erratum: ppc-forsaken-call
config: {channels: 2, warning: 4, forsaken: 1}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 1, called: 4}}
  - {send: ESTABLISH, with: {call: 2, calling: 2, called: 5}}
  - send: INVOKE
  - {expect: D-RELEASE, to: all in 1, with: {call_identifier: 1, disconnect_cause: user request}}
  - any_order:
      - {expect: IMPENDING-PRE-EMPTION, to: 2, with: {time_to_pre_emption: 4}}
      - {expect: IMPENDING-PRE-EMPTION, to: called in 2, with: {time_to_pre_emption: 4}}
      - {expect: IMPENDING-PRE-EMPTION, to: caller in 9, with: {time_to_pre_emption: 4}}
  - wait: 3999ms
  - wait: 1ms
  - expect: D-SETUP
    to: 2
    with: {call_identifier: 9, call_priority: 15, hook_method_selection: hook, simplex_duplex_selection: duplex, basic_service_information: {circuit_mode: unprotected}}
  - state: PARTIES-PRE-EMPTED
---
scenario: A busy user is warned at once, and the call that the caller leaves is not
given: At CC_FE_25
ref: PPC-S1 4.2.2.2.1
erratum: ppc-forsaken-call
config: {channels: 2, warning: 4, forsaken: 1}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 21, called: 4}}
  - {send: ESTABLISH, with: {call: 2, calling: 2, called: 5}}
  - send: INVOKE
  - any_order:
      - {expect: IMPENDING-PRE-EMPTION, to: 2, with: {time_to_pre_emption: 4}}
      - {expect: IMPENDING-PRE-EMPTION, to: called in 2, with: {time_to_pre_emption: 4}}
      - {expect: IMPENDING-PRE-EMPTION, to: caller in 9, with: {time_to_pre_emption: 4}}
  - {expect: D-RELEASE, to: all in 1, with: {call_identifier: 1, disconnect_cause: user request}}
  - wait: 3999ms
  - wait: 1ms
  - {expect: D-SETUP, to: 2}
---
scenario: If the call that the caller leaves has no channel, the oldest gives one
given: At CC_FE_21
ref: PPC-S1 4.1.1
erratum: [ppc-forsaken-call, ppc-channel-before-user]
config: {channels: 2, forsaken: 3}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 4}}
  - {send: ESTABLISH, with: {call: 2, calling: 2, called: 5}}
  - {send: ESTABLISH, with: {call: 3, calling: 1, called: 6, unanswered: true}}
  - send: INVOKE
  - {expect: D-RELEASE, to: all in 1, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - {expect: D-SETUP, to: 2}
---
scenario: The group's earlier call, which its home replaces, gives its channel unwarned
given: At CC_FE_25
ref: PPC-S1 4.1.1
erratum: ppc-forsaken-call
config: {channels: 2, warning: 4, called: 90}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 4, called: 5}}
  - {send: ESTABLISH, with: {call: 2, calling: 22, called: 90, members: [2, 3], foreign: true}}
  - send: INVOKE
  - {expect: D-RELEASE, to: all in 2, with: {call_identifier: 2, disconnect_cause: pre-emptive use of resource}}
  - {expect: D-SETUP, to: 90}
---
scenario: With victims $victims, call $falls gives its channel for a user in $what
given: At CC_FE_21
ref: PPC-S1 4.1.1
erratum: ppc-channel-before-user
cases:
  - {victims: oldest-weakest, what: an individual call, user: 2, called: 2, members: [], priority: 0, falls: 1}
  - {victims: fewest, what: an individual call, user: 2, called: 2, members: [], priority: 0, falls: 2}
  - {victims: fewest, what: a group call, user: 2, called: 91, members: [2], priority: 0, falls: 1}
  - {victims: fewest, what: another SwMI, user: 22, called: 22, members: [], priority: 0, falls: 2}
  - {victims: fewest, what: a protected call, user: 22, called: 22, members: [], priority: 15, falls: 1}
config: {channels: 2, victims: $victims, called: $user}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 4}}
  - {send: ESTABLISH, with: {call: 2, calling: 5, called: $called, members: $members, priority: $priority}}
  - send: INVOKE
  - {expect: D-RELEASE, to: all in $falls, with: {call_identifier: $falls, disconnect_cause: pre-emptive use of resource}}
  - {expect: D-SETUP, to: $user}
---
scenario: With victims $victims, call $falls gives its channel to a group whose member $member is in the younger
given: At CC_FE_21
ref: PPC-S1 4.1.1
erratum: ppc-channel-before-user
cases:
  - {victims: oldest-weakest, member: 2, falls: 1}
  - {victims: fewest, member: 2, falls: 2}
  - {victims: fewest, member: 1, falls: 1}    # the caller
  - {victims: fewest, member: 3, falls: 1}    # barred
config: {channels: 2, victims: $victims, called: 90, groups: {90: [1, 2, 3]}, facts: {3: {barred_incoming: true}}}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 4, called: 5}}
  - {send: ESTABLISH, with: {call: 2, calling: 6, called: $member}}
  - send: INVOKE
  - {expect: D-RELEASE, to: all in $falls, with: {call_identifier: $falls, disconnect_cause: pre-emptive use of resource}}
  - {expect: D-SETUP, to: 90}
  - {expect: D-CONNECT, to: caller}
---
scenario: The group's earlier call gives its channel before a member's weaker one
given: At CC_FE_21
ref: PPC-S1 4.1.1
erratum: ppc-channel-before-user
cases: [{victims: oldest-weakest}, {victims: fewest}]
config: {channels: 2, victims: $victims, called: 90}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 2, called: 5}}
  - {send: ESTABLISH, with: {call: 2, calling: 3, called: 90, priority: 5}}
  - send: INVOKE
  - {expect: D-RELEASE, to: all in 2, with: {call_identifier: 2, disconnect_cause: pre-emptive use of resource}}
  - {expect: D-SETUP, to: 90}
  - {expect: D-CONNECT, to: caller}
  - {send: INSPECT, with: {call: 1}}
  - {variables: {record: {channel: true}}, of: Switchboard}
---
scenario: The call that the caller leaves gives its channel before the group's earlier one
given: At CC_FE_21
ref: PPC-S1 4.1.1
erratum: ppc-forsaken-call
config: {channels: 2, called: 90, forsaken: 2}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 90}}
  - {send: ESTABLISH, with: {call: 2, calling: 1, called: 5}}
  - send: INVOKE
  - {expect: D-RELEASE, to: all in 2, with: {call_identifier: 2, disconnect_cause: user request}}
  - {expect: D-SETUP, to: 90}
  - {expect: D-RELEASE, to: all in 1, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - {expect: D-CONNECT, to: caller}
---
scenario: Of four members' calls, the weakest that is not promised gives its channel
given: At CC_FE_21
ref: PPC-S1 4.1.1
erratum: [ppc-channel-before-user, ppc-two-claimants]
cases:    # a rival with a level is promised the weakest
  - {first: 5, second: 1, third: 3, fourth: 3, rival: 0, falls: 2}
  - {first: 5, second: 4, third: 3, fourth: 2, rival: 0, falls: 4}
  - {first: 5, second: 1, third: 3, fourth: 3, rival: 15, falls: 3}
  - {first: 2, second: 1, third: 3, fourth: 3, rival: 15, falls: 1}
config: {channels: 4, victims: fewest, called: 91, groups: {91: [2, 3, 4, 5]}}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 2, called: 22, priority: $first}}
  - {send: ESTABLISH, with: {call: 2, calling: 3, called: 23, priority: $second}}
  - {send: ESTABLISH, with: {call: 3, calling: 4, called: 6, priority: $third}}
  - {send: ESTABLISH, with: {call: 4, calling: 5, called: 7, priority: $fourth}}
  - {send: ESTABLISH, with: {call: 5, calling: 8, called: 21, priority: 15, unanswered: true}}
  - {send: CLAIM, with: {call: 5, level: $rival}}
  - send: INVOKE
  - {expect: D-RELEASE, to: all in $falls, with: {call_identifier: $falls, disconnect_cause: pre-emptive use of resource}}
  - {expect: D-SETUP, to: 91}
  - {expect: D-CONNECT, to: caller}
---
scenario: A promised channel is taken over by a level just above its claimant's retention value
given: At CC_FE_25
ref: PPC-S1 4.1.1
erratum: ppc-two-claimants
config: {channels: 1}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 4}}
  - {send: ESTABLISH, with: {call: 2, calling: 5, called: 6, priority: 14, unanswered: true}}
  - {send: CLAIM, with: {call: 2, level: 14}}
  - send: INVOKE
  - {expect: D-RELEASE, to: all in 1, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - {expect: D-SETUP, to: 2}
---
scenario: Of two channels that are defended alike, the one that is not promised is taken
given: At CC_FE_25
ref: PPC-S1 4.1.1
erratum: ppc-two-claimants
cases: [{promised: 1, other: 2}, {promised: 2, other: 1}]
config: {channels: 2}
steps:
  - {send: ESTABLISH, with: {call: $promised, calling: 3, called: 4}}
  - {send: ESTABLISH, with: {call: $other, calling: 5, called: 6, priority: 12}}
  - {send: ESTABLISH, with: {call: 3, calling: 7, called: 8, priority: 12, unanswered: true}}
  - {send: CLAIM, with: {call: 3, level: 12}}
  - send: INVOKE
  - {expect: D-RELEASE, to: all in $other, with: {call_identifier: $other, disconnect_cause: pre-emptive use of resource}}
  - {expect: D-SETUP, to: 2}
---
scenario: Of two promised channels that are defended alike, the older call's is taken
given: At CC_FE_25
ref: PPC-S1 4.1.1
erratum: ppc-two-claimants
cases: [{older: 1, younger: 2}, {older: 2, younger: 1}]
config: {channels: 2}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 4, priority: $older}}
  - {send: ESTABLISH, with: {call: 2, calling: 5, called: 6, priority: $younger}}
  - {send: ESTABLISH, with: {call: 3, calling: 7, called: 22, priority: 12, unanswered: true}}
  - {send: ESTABLISH, with: {call: 4, calling: 8, called: 23, priority: 12, unanswered: true}}
  - {send: CLAIM, with: {call: 3, level: 12}}
  - {send: CLAIM, with: {call: 4, level: 12}}
  - send: INVOKE
  - {expect: D-RELEASE, to: all in 1, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - {expect: D-SETUP, to: 2}
