# The calls that a radio is offered. As in radio_calling.scenario.yaml, the scenario plays its SwMI.
shared: A radio alone that leaves calls to its application
given: A radio alone
config: {radios: [{name: ann, ssi: 1, manual: true}]}
---
shared: Ann listens to group call 1
given: A radio alone
steps:
  - {send: D-SETUP, to: ann.Agent, from: 90, with: {call_identifier: 1, basic_service_information: {communication: multipoint}}}
  - {expect: TNCC-SETUP ind, with: {call_identifier: 1, called: 90, group: true}}
---
shared: Ann holds call 1 for call 2
given: Ann has made call 1
config: {radios: [{name: ann, ssi: 1, holds: true}]}
steps:
  - {send: D-SETUP, to: ann.Agent, with: {call_identifier: 2, call_priority: 14}}
  - any_order: [{expect: TNCC-SETUP ind}, {expect: UPLINK}, {expect: UPLINK}]
  - {seen: CALL-ENDED, to: PC CCA_FE_1, with: {call_identifier: 1}}
  - {seen: U-TX CEASED, with: {call_identifier: 1}}
  - {send: D-CONNECT ACKNOWLEDGE, to: ann.Agent, with: {call_identifier: 2}}
  - expect: TNCC-COMPLETE con
---
shared: Call 2 has crossed Ann's emergency call 1
given: A radio alone
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 2, call_priority: 15}}
  - expect: UPLINK
  - {send: D-CALL PROCEEDING, to: ann.Agent, with: {call_identifier: 1}}
  - {send: D-SETUP, to: ann.Agent, from: 90, with: {call_identifier: 2, call_priority: 15, transmission_grant: not granted, basic_service_information: {communication: multipoint}}}
  - {state: Calling, of: Agent}
---
scenario: A $duplex hook call of priority $priority rings until the user answers
given: A radio alone
cases: [{priority: 11, duplex: duplex, service: PC}, {priority: 0, duplex: simplex, service: PC}, {priority: 12, duplex: duplex, service: PPC}]
steps:
  - {send: D-SETUP, to: ann.Agent, from: 1, with: {call_identifier: 4, call_priority: $priority, hook_method_selection: hook, simplex_duplex_selection: $duplex}}
  - {expect: TNCC-SETUP ind, from: $service CCA_FE_5, with: {call_identifier: 4, called: 1}}
  - expect: UPLINK
  - {seen: U-ALERT, with: {call_identifier: 4, simplex_duplex_selection: $duplex}}
  - {send: TNCC-COMPLETE req, to: ann}
  - expect: UPLINK
  - {seen: U-CONNECT, with: {call_identifier: 4, hook_method_selection: hook, simplex_duplex_selection: $duplex}}
  - {state: Answering, of: Agent}
  - {send: D-CONNECT ACKNOWLEDGE, to: ann.Agent, with: {call_identifier: 4, transmission_grant: granted}}
  - {expect: TNCC-COMPLETE con, with: {call_identifier: 4, grant: granted}}
  - {state: Active, of: Agent}
---
scenario: A direct $duplex call is answered as such
given: A radio alone
cases: [{duplex: duplex}, {duplex: simplex}]
steps:
  - {send: D-SETUP, to: ann.Agent, with: {call_identifier: 4, simplex_duplex_selection: $duplex}}
  - expect: [TNCC-SETUP ind, UPLINK]
  - {seen: U-CONNECT, with: {call_identifier: 4, simplex_duplex_selection: $duplex}}
---
scenario: A user in a call is busy to priority 13
given: Ann has made call 1
steps:
  - {send: D-SETUP, to: ann.Agent, with: {call_identifier: 2, call_priority: 13}}
  - expect: UPLINK
  - {seen: U-DISCONNECT, with: {call_identifier: 2, disconnect_cause: called party busy}}
  - {state: Active, of: Agent}
---
scenario: A user whose own call of priority $own is not yet connected is busy to one of $other
given: A radio alone
erratum: network-crossing-calls
cases: [{own: 0, other: 12}, {own: 12, other: 11}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 2, call_priority: $own}}
  - expect: UPLINK
  - {send: D-CALL PROCEEDING, to: ann.Agent, with: {call_identifier: 1}}
  - {send: D-SETUP, to: ann.Agent, with: {call_identifier: 2, call_priority: $other}}
  - expect: UPLINK
  - {seen: U-DISCONNECT, with: {call_identifier: 2, disconnect_cause: called party busy}}
  - {state: Calling, of: Agent}
---
scenario: A call of priority 14 takes a user whose own of 13 is not yet connected
given: A radio alone
erratum: network-crossing-calls
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 2, call_priority: 13}}
  - expect: UPLINK
  - {send: D-CALL PROCEEDING, to: ann.Agent, with: {call_identifier: 1}}
  - {send: D-SETUP, to: ann.Agent, with: {call_identifier: 2, call_priority: 14}}
  - expect: [TNCC-SETUP ind, UPLINK, UPLINK]
  - {seen: CALL-ENDED, to: PPC CCA_FE_1, with: {call_identifier: 1}}
  - {seen: U-DISCONNECT, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - {send: D-RELEASE, to: ann.Agent, with: {call_identifier: 1}}
  - {expect: TNCC-RELEASE con, with: {call_identifier: 1}}
  - {send: D-RELEASE, to: ann.Agent, with: {call_identifier: 1}, note: It is confirmed once.}
  - {state: Answering, of: Agent}
  - {send: D-RELEASE, to: ann.Agent, with: {call_identifier: 2}}
  - expect: TNCC-RELEASE ind
  - {send: D-SETUP, to: ann.Agent, with: {call_identifier: 3, call_priority: 14}, note: Now there is no call to leave.}
  - expect: [TNCC-SETUP ind, UPLINK]
---
scenario: A call of priority $other that crosses the user's own of $own is taken when that fails
given: A radio alone
erratum: network-crossing-calls
cases: [{own: 12, other: 12}, {own: 12, other: 13}, {own: 14, other: 14}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 2, call_priority: $own}}
  - expect: UPLINK
  - {send: D-CALL PROCEEDING, to: ann.Agent, with: {call_identifier: 1}}
  - {send: D-SETUP, to: ann.Agent, with: {call_identifier: 2, call_priority: $other}}
  - {send: D-SETUP, to: ann.Agent, with: {call_identifier: 3, call_priority: $other}, note: Only one can wait.}
  - expect: UPLINK
  - {seen: U-DISCONNECT, with: {call_identifier: 3, disconnect_cause: called party busy}}
  - {send: D-RELEASE, to: ann.Agent, with: {call_identifier: 1}}
  - expect: TNCC-RELEASE ind
  - {expect: TNCC-SETUP ind, with: {call_identifier: 2}}
  - expect: UPLINK
  - {seen: U-CONNECT, with: {call_identifier: 2}}
---
scenario: A group call that crossed the user's own is taken with the last word on who talks, which is not kept for the next
given: Call 2 has crossed Ann's emergency call 1
erratum: network-crossing-calls
steps:
  - {send: D-TX CEASED, to: ann.Agent, with: {call_identifier: 2}}
  - {send: D-RELEASE, to: ann.Agent, with: {call_identifier: 1}}
  - expect: TNCC-RELEASE ind
  - any_order: [{expect: TNCC-SETUP ind, with: {called: 90}}, {expect: TNCC-TX-CEASE ind, with: {call_identifier: 2}}]
  - {send: TNCC-RELEASE req, to: ann}
  - expect: [TNCC-RELEASE con, UPLINK]
  - {send: TNCC-SETUP req, to: ann, with: {called: 2, call_priority: 15}}
  - expect: UPLINK
  - {send: D-CALL PROCEEDING, to: ann.Agent, with: {call_identifier: 3}}
  - {send: D-SETUP, to: ann.Agent, with: {call_identifier: 4, call_priority: 15}}
  - {send: D-RELEASE, to: ann.Agent, with: {call_identifier: 3}}
  - expect: [TNCC-RELEASE ind, TNCC-SETUP ind, UPLINK]
---
scenario: A call that crossed the user's own is left to the application when that fails
given: Call 2 has crossed Ann's emergency call 1
erratum: network-crossing-calls
config: {radios: [{name: ann, ssi: 1, manual: true}]}
steps:
  - {send: D-RELEASE, to: ann.Agent, with: {call_identifier: 1}}
  - expect: [TNCC-RELEASE ind, TNCC-SETUP ind]
  - {state: Idle, of: Agent}
  - {send: TNCC-RELEASE req, to: ann}
  - {expect: TNCC-RELEASE con, with: {call_identifier: 2}}
  - {send: TNCC-RELEASE req, to: ann, note: It is not offered again.}
---
scenario: A call that crossed the user's own is turned down once, on that one's $pdu
given: Call 2 has crossed Ann's emergency call 1
erratum: network-crossing-calls
cases: [{pdu: D-ALERT, indication: TNCC-ALERT ind}, {pdu: D-CONNECT, indication: TNCC-SETUP con}]
steps:
  - {send: $pdu, to: ann.Agent, with: {call_identifier: 1}}
  - any_order: [{expect: $indication}, {expect: UPLINK}]
  - {seen: U-DISCONNECT, with: {call_identifier: 2, disconnect_cause: called party busy}}
  - {send: D-SETUP, to: ann.Agent, with: {call_identifier: 3, call_priority: 13}, note: No other waits for it now.}
  - expect: UPLINK
  - {send: D-RELEASE, to: ann.Agent, with: {call_identifier: 1}}
  - expect: TNCC-RELEASE ind
  - {send: TNCC-SETUP req, to: ann, with: {called: 2, call_priority: 15}}
  - expect: UPLINK
  - {send: D-CALL PROCEEDING, to: ann.Agent, with: {call_identifier: 4}}
  - {send: D-SETUP, to: ann.Agent, with: {call_identifier: 5, call_priority: 13}, note: But one does for the next.}
---
scenario: A call that crossed the user's own and has ended is never offered
given: Call 2 has crossed Ann's emergency call 1
erratum: network-crossing-calls
steps:
  - {send: D-RELEASE, to: ann.Agent, with: {call_identifier: 2}}
  - {state: Calling, of: Agent}
  - {send: D-RELEASE, to: ann.Agent, with: {call_identifier: 1}}
  - {expect: TNCC-RELEASE ind, with: {call_identifier: 1}}
---
scenario: A call of priority 13 that crossed a failed emergency does not take the user from the kept call
given: Ann raises an emergency, call 2, from call 1
erratum: [network-crossing-calls, ppc-forsaken-call]
steps:
  - {send: D-SETUP, to: ann.Agent, with: {call_identifier: 3, call_priority: 13}}
  - {send: D-RELEASE, to: ann.Agent, with: {call_identifier: 2}}
  - expect: [TNCC-RELEASE ind, UPLINK]
  - {seen: U-DISCONNECT, with: {call_identifier: 3, disconnect_cause: called party busy}}
  - {state: Active, of: Agent}
---
scenario: A call of priority 14 that crossed a failed emergency takes the user from the kept call
given: Ann raises an emergency, call 2, from call 1
erratum: [network-crossing-calls, ppc-forsaken-call]
steps:
  - {send: D-SETUP, to: ann.Agent, with: {call_identifier: 3, call_priority: 14}}
  - {send: D-RELEASE, to: ann.Agent, with: {call_identifier: 2}}
  - expect: [TNCC-RELEASE ind, TNCC-SETUP ind, UPLINK, UPLINK]
  - {seen: U-DISCONNECT, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - {seen: U-CONNECT, with: {call_identifier: 3}}
---
scenario: A call that takes the user turns down one that waited for the user's own
given: A radio alone
erratum: network-crossing-calls
unlisted: ignore
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 2, call_priority: 12}}
  - {send: D-CALL PROCEEDING, to: ann.Agent, with: {call_identifier: 1}}
  - {send: D-SETUP, to: ann.Agent, with: {call_identifier: 2, call_priority: 12}}
  - {send: D-SETUP, to: ann.Agent, with: {call_identifier: 3, call_priority: 15}}
  - {seen: U-DISCONNECT, with: {call_identifier: 2, disconnect_cause: called party busy}}
---
scenario: A call on offer gives way to one that takes the user, and is busy to any other
given: A radio alone that leaves calls to its application
steps:
  - {send: D-SETUP, to: ann.Agent, with: {call_identifier: 1, call_priority: 12}}
  - expect: TNCC-SETUP ind
  - {send: D-SETUP, to: ann.Agent, with: {call_identifier: 2, call_priority: 13}}
  - expect: UPLINK
  - {send: D-SETUP, to: ann.Agent, with: {call_identifier: 3, call_priority: 14}}
  - {expect: TNCC-RELEASE ind, with: {call_identifier: 1, cause: pre-emptive use of resource}}
  - any_order: [{expect: UPLINK}, {expect: TNCC-SETUP ind, with: {call_identifier: 3}}]
  - {seen: U-DISCONNECT, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - {seen: CALL-ENDED, to: PPC CCA_FE_5, with: {call_identifier: 1}}
  - {state: Idle, of: Agent}
---
scenario: A call on offer that is released is gone, and the present call goes on
given: Ann has made call 1
config: {radios: [{name: ann, ssi: 1, manual: true}]}
steps:
  - {send: D-SETUP, to: ann.Agent, with: {call_identifier: 2, call_priority: 14}}
  - expect: TNCC-SETUP ind
  - {send: D-RELEASE, to: ann.Agent, with: {call_identifier: 2, disconnect_cause: SS-specific, notification_indicator: barred by BIC}}
  - {expect: TNCC-RELEASE ind, with: {call_identifier: 2, cause: SS-specific, notification: barred by BIC}}
  - {seen: CALL-ENDED, to: PPC CCA_FE_5, with: {call_identifier: 2}}
  - {send: TNCC-SETUP res, to: ann}
  - {send: D-SETUP, to: ann.Agent, with: {call_identifier: 3, call_priority: 14}}
  - expect: TNCC-SETUP ind
  - {send: TNCC-RELEASE req, to: ann}
  - {expect: TNCC-RELEASE con, with: {call_identifier: 3, cause: refused by callee}}
  - expect: UPLINK
  - {send: TNCC-SETUP res, to: ann}
  - {state: Active, of: Agent}
---
scenario: A call on offer that the user turns down by calling cannot be accepted later
given: A radio alone that leaves calls to its application
steps:
  - {send: D-SETUP, to: ann.Agent, with: {call_identifier: 1}}
  - expect: TNCC-SETUP ind
  - {send: TNCC-SETUP req, to: ann, with: {called: 2}}
  - expect: [TNCC-RELEASE ind, UPLINK, UPLINK]
  - seen: [U-DISCONNECT, TNCC-RELEASE ind]
  - {send: D-CALL PROCEEDING, to: ann.Agent, with: {call_identifier: 2}}
  - {send: TNCC-SETUP res, to: ann}
  - {state: Calling, of: Agent}
---
scenario: One who refuses a pre-emptive call $communication with the floor $grant gives up the floor $ceases times
given: A radio alone that leaves calls to its application
erratum: network-silent-leaving
unlisted: ignore
cases:
  - {communication: multipoint, grant: granted, ceases: 1}
  - {communication: multipoint, grant: not granted, ceases: 0}
  - {communication: point-to-point, grant: granted, ceases: 0}
steps:
  - {send: D-SETUP, to: ann.Agent, with: {call_identifier: 1, call_priority: 14, transmission_grant: $grant, basic_service_information: {communication: $communication}}}
  - {send: TNCC-RELEASE req, to: ann}
  - {seen: U-TX CEASED, from: Agent, with: {call_identifier: 1}, times: $ceases}
---
scenario: One who accepts a group call late hears who talks by then
given: A radio alone that leaves calls to its application
steps:
  - {send: D-SETUP, to: ann.Agent, with: {call_identifier: 1, basic_service_information: {communication: multipoint}}}
  - expect: TNCC-SETUP ind
  - {send: D-TX CEASED, to: ann.Agent, with: {call_identifier: 1}}
  - {send: TNCC-SETUP res, to: ann}
  - {expect: TNCC-TX-CEASE ind, with: {call_identifier: 1}}
---
scenario: A member owns up, once, to having left a group call for one that has ended
given: Ann listens to group call 1
erratum: network-silent-leaving
steps:
  - {send: D-SETUP, to: ann.Agent, with: {call_identifier: 2, call_priority: 14}}
  - expect: [TNCC-SETUP ind, UPLINK]
  - {send: D-RELEASE, to: ann.Agent, with: {call_identifier: 2}}
  - expect: [TNCC-RELEASE ind, UPLINK]
  - {seen: U-DISCONNECT, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - {send: TNCC-RELEASE req, to: ann}
---
scenario: A member whom the group call has released has nothing to own up to
given: Ann listens to group call 1
erratum: network-silent-leaving
steps:
  - {send: D-SETUP, to: ann.Agent, with: {call_identifier: 2, call_priority: 14}}
  - expect: [TNCC-SETUP ind, UPLINK]
  - {send: D-RELEASE, to: ann.Agent, with: {call_identifier: 1}}
  - {send: D-RELEASE, to: ann.Agent, with: {call_identifier: 2}}
  - expect: TNCC-RELEASE ind
---
scenario: A member who leaves a second group call in silence owns up to the first
given: Ann listens to group call 1
erratum: network-silent-leaving
steps:
  - {send: D-SETUP, to: ann.Agent, with: {call_identifier: 2, call_priority: 14, basic_service_information: {communication: multipoint}}}
  - expect: TNCC-SETUP ind
  - {send: D-SETUP, to: ann.Agent, with: {call_identifier: 3, call_priority: 15, basic_service_information: {communication: multipoint}}}
  - any_order: [{expect: TNCC-SETUP ind}, {expect: UPLINK}]
  - {seen: CALL-ENDED, to: PPC CCA_FE_5, with: {call_identifier: 2}}
  - {seen: U-DISCONNECT, with: {call_identifier: 1}}
---
scenario: The owner of a group call ends it for a call that takes the user
given: A radio alone
unlisted: ignore
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true}}
  - {send: D-CALL PROCEEDING, to: ann.Agent, with: {call_identifier: 1}}
  - {send: D-CONNECT, to: ann.Agent, with: {call_identifier: 1, call_ownership: true}}
  - {send: D-SETUP, to: ann.Agent, with: {call_identifier: 2, call_priority: 14}}
  - {seen: U-DISCONNECT, from: Agent, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - {seen: TNCC-SETUP res, with: {previous_call: 0}}
---
scenario: A floor that is granted in a call on hold is given back, and the user returns to hear who talks
given: Ann holds call 1 for call 2
ref: [PPC-S1 4.3.17#held, PPC-S1 4.2.2.2.2]
steps:
  - {send: D-TX GRANTED, to: ann.Agent, with: {call_identifier: 1, transmission_grant: granted}}
  - expect: UPLINK
  - {seen: U-TX CEASED, with: {call_identifier: 1}}
  - {send: D-TX GRANTED, to: ann.Agent, with: {call_identifier: 1, transmission_grant: granted to another user}}
  - {send: D-RELEASE, to: ann.Agent, with: {call_identifier: 2}}
  - expect: TNCC-RELEASE ind
  - {expect: TNCC-TX ind, with: {call_identifier: 1, grant: granted to another user}}
  - {send: TNCC-RELEASE req, to: ann}
  - expect: [TNCC-RELEASE con, UPLINK]
  - {state: Idle, of: Agent}
---
scenario: A call that ends on hold is not returned to
given: Ann holds call 1 for call 2
ref: PPC-S1 4.3.17#held
steps:
  - {send: D-RELEASE, to: ann.Agent, with: {call_identifier: 1}}
  - {expect: TNCC-RELEASE ind, with: {call_identifier: 1}}
  - {send: D-RELEASE, to: ann.Agent, with: {call_identifier: 2}}
  - {expect: TNCC-RELEASE ind, with: {call_identifier: 2}}
  - {state: Idle, of: Agent}
  - {send: TNCC-SETUP req, to: ann, with: {called: 2}}
  - expect: UPLINK
---
scenario: The called user's warning reaches FE5 and then the agent, and the present call goes on
given: Ann has made call 1
ref: PPC 5.2.8
steps:
  - {send: D-INFO, to: ann.Agent, with: {facility: [IMPENDING-PRE-EMPTION]}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: PPC FE5}
  - {seen: IMPENDING-PRE-EMPTION, to: PPC FE5}
  - {seen: IMPENDING-PRE-EMPTION, to: PPC CCA_FE_5}
  - {state: Active, of: Agent}
---
scenario: A group call that was diverted to a dispatcher is left as an individual one
given: A radio alone
unlisted: ignore
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true}}
  - {send: D-CALL PROCEEDING, to: ann.Agent, with: {call_identifier: 1}}
  - {send: D-CONNECT, to: ann.Agent, with: {call_identifier: 1, call_ownership: false}}
  - {send: D-SETUP, to: ann.Agent, with: {call_identifier: 2, call_priority: 14}}
  - {seen: TNCC-SETUP res, with: {previous_call: 1}}
---
scenario: A call that took the user and is not yet connected is not kept during an emergency
given: Ann has made call 1
erratum: ppc-forsaken-call
unlisted: ignore
steps:
  - {send: D-SETUP, to: ann.Agent, with: {call_identifier: 2, call_priority: 14}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 3, call_priority: 15}}
  - {expect: TNCC-RELEASE con, with: {call_identifier: 2}}
---
scenario: A user hears of the pre-emption of each call that it has accepted
given: A radio alone
ref: PPC 5.2.11
steps:
  - repeat: 2
    steps:
      - {send: D-SETUP, to: ann.Agent, with: {call_identifier: 1}}
      - expect: [TNCC-SETUP ind, UPLINK]
      - {send: D-RELEASE, to: ann.Agent, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
      - {expect: TNCC-RELEASE ind, from: PPC CCA_FE_8}
