# A radio's own calls. Its SwMI runs elsewhere, so the scenario plays it, and every frame and indication is listed.
shared: A radio alone
setup: Setup
config:
  swmis: [{name: north, elsewhere: true}]
  radios: [{name: ann, ssi: 1}]
---
shared: Ann has made call 1
given: A radio alone
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 2}}
  - expect: UPLINK
  - {send: D-CALL PROCEEDING, to: ann.Agent, with: {call_identifier: 1}}
  - {send: D-CONNECT, to: ann.Agent, with: {call_identifier: 1}}
  - {expect: TNCC-SETUP con, with: {call_identifier: 1}}
---
shared: Ann raises an emergency, call 2, from call 1
given: Ann has made call 1
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 3, call_priority: 15}}
  - expect: UPLINK
  - {send: D-CALL PROCEEDING, to: ann.Agent, with: {call_identifier: 2}}
---
scenario: A priority of $priority is refused in the radio, and its call goes on
given: Ann has made call 1
cases: [{priority: -1}, {priority: 16}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 3, call_priority: $priority}}
  - {expect: TNCC-RELEASE ind, with: {cause: service unavailable}}
  - {state: Active, of: Agent}
---
scenario: A call of priority $priority leaves the present call at once, and goes through the agent of $service
given: Ann has made call 1
cases: [{priority: 11, service: PC}, {priority: 12, service: PPC}, {priority: 14, service: PPC}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 3, call_priority: $priority}}
  - {expect: TNCC-RELEASE con, with: {call_identifier: 1, cause: user request}}
  - {expect: UPLINK, times: 2}
  - {seen: U-DISCONNECT, with: {call_identifier: 1, disconnect_cause: user request}}
  - {seen: CALL-ENDED, to: PC CCA_FE_1, with: {call_identifier: 1}}
  - {seen: U-SETUP, from: $service CCA_FE_1, with: {call_priority: $priority}}
  - {send: D-CALL PROCEEDING, to: ann.Agent, with: {call_identifier: 2}}
  - {send: D-ALERT, to: ann.Agent, with: {call_identifier: 1}}
  - {send: D-CONNECT, to: ann.Agent, with: {call_identifier: 1}}
  - {state: Calling, of: Agent}
  - {send: D-ALERT, to: ann.Agent, with: {call_identifier: 2}}
  - {expect: TNCC-ALERT ind, with: {call_identifier: 2}}
  - {state: Calling, of: Agent}
  - {send: D-CONNECT, to: ann.Agent, with: {call_identifier: 2}}
  - {expect: TNCC-SETUP con, with: {call_identifier: 2}}
  - {send: D-CONNECT, to: ann.Agent, with: {call_identifier: 2}, note: A repeat changes nothing.}
  - {state: Active, of: Agent}
  - {send: D-RELEASE, to: ann.Agent, with: {call_identifier: 2, disconnect_cause: SS-specific, notification_indicator: barred by BIC}}
  - {expect: TNCC-RELEASE ind, with: {call_identifier: 2, cause: SS-specific, notification: barred by BIC}}
  - {seen: CALL-ENDED, to: $service CCA_FE_1, with: {call_identifier: 2}}
  - {state: Idle, of: Agent}
---
scenario: A request that the SwMI does not answer is given up after 60 s, and a late answer is cleared
given: A radio alone
ref: AI table 14.3
cases: [{priority: 0}, {priority: 15}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 2, call_priority: $priority}}
  - expect: UPLINK
  - wait: 59s
  - wait: 1s
  - {expect: TNCC-RELEASE ind, with: {cause: timer expiry}}
  - {send: D-CALL PROCEEDING, to: ann.Agent, with: {call_identifier: 7}}
  - expect: UPLINK
  - {seen: U-DISCONNECT, with: {call_identifier: 7, disconnect_cause: timer expiry}}
  - {state: Idle, of: Agent}
  - {send: TNCC-SETUP req, to: ann, with: {called: 2, call_priority: $priority}}
  - expect: UPLINK
---
scenario: Until the SwMI has named the call, all else waits
given: A radio alone
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 2}}
  - expect: UPLINK
  - {send: D-RELEASE, to: ann.Agent, with: {call_identifier: 1}, note: It is of an earlier call.}
  - {send: TNCC-RELEASE req, to: ann, with: {cause: unknown}}
  - {send: D-CALL PROCEEDING, to: ann.Agent, with: {call_identifier: 2}}
  - {expect: TNCC-RELEASE con, with: {call_identifier: 2, cause: unknown}}
  - expect: UPLINK
  - {seen: U-DISCONNECT, with: {call_identifier: 2, disconnect_cause: unknown}}
  - seen: TNCC-RELEASE con
  - {timer: T303, of: Agent, running: false}
---
scenario: A refusal that names no call ends the request and its timer
given: A radio alone
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 2}}
  - expect: UPLINK
  - {send: D-RELEASE, to: ann.Agent, with: {disconnect_cause: no idle CC entity}}
  - {expect: TNCC-RELEASE ind, with: {cause: no idle CC entity}}
  - {timer: T303, of: Agent, running: false}
---
scenario: An idle radio ignores PDUs that name no call
given: A radio alone
steps:
  - {send: D-ALERT, to: ann.Agent}
  - {send: D-CONNECT, to: ann.Agent}
  - {send: D-CONNECT ACKNOWLEDGE, to: ann.Agent}
  - {send: TNCC-RELEASE req, to: ann}
  - {state: Idle, of: Agent}
---
scenario: The requests and indications of a call name it, and leave it active
given: Ann has made call 1
steps:
  - {send: TNCC-TX req, to: ann, with: {priority: high}}
  - expect: UPLINK
  - {seen: U-TX DEMAND, with: {call_identifier: 1, TX_demand_priority: high}}
  - {send: D-TX GRANTED, to: ann.Agent, with: {call_identifier: 1, transmission_grant: granted}}
  - {expect: TNCC-TX ind, with: {call_identifier: 1, grant: granted, interrupted: false}}
  - {send: D-TX INTERRUPT, to: ann.Agent, with: {call_identifier: 1, transmission_grant: granted to another user}}
  - {expect: TNCC-TX ind, with: {call_identifier: 1, grant: granted to another user, interrupted: true}}
  - {send: D-TX CEASED, to: ann.Agent, with: {call_identifier: 1}}
  - {expect: TNCC-TX-CEASE ind, with: {call_identifier: 1}}
  - {send: D-INFO, to: ann.Agent, with: {call_identifier: 1, call_status: queued}}
  - {expect: TNCC-NOTIFY ind, with: {call_identifier: 1, status: queued}}
  - {send: D-RELEASE, to: ann.Agent, with: {call_identifier: 9}}
  - {send: D-CONNECT ACKNOWLEDGE, to: ann.Agent, with: {call_identifier: 9}}
  - {send: TNCC-SETUP res, to: ann}
  - {send: D-ALERT, to: ann.Agent, with: {call_identifier: 1}}
  - expect: TNCC-ALERT ind
  - {send: D-CALL PROCEEDING, to: ann.Agent, with: {call_identifier: 9}}
  - expect: UPLINK
  - {send: TNCC-TX-CEASE req, to: ann}
  - expect: UPLINK
  - {seen: U-TX CEASED, with: {call_identifier: 1}}
  - {state: Active, of: Agent}
---
scenario: The call that the user stays in during an emergency is left once that is connected
given: Ann raises an emergency, call 2, from call 1
erratum: ppc-forsaken-call
steps:
  - {send: D-CONNECT, to: ann.Agent, with: {call_identifier: 2}}
  - {expect: TNCC-RELEASE con, with: {call_identifier: 1, cause: user request}}
  - any_order: [{expect: UPLINK}, {expect: TNCC-SETUP con, with: {call_identifier: 2}}]
  - {seen: U-DISCONNECT, with: {call_identifier: 1, disconnect_cause: user request}}
  - {seen: TNCC-RELEASE con, note: The SwMI is told before the user.}
  - {send: D-RELEASE, to: ann.Agent, with: {call_identifier: 2}}
  - expect: TNCC-RELEASE ind
  - {state: Idle, of: Agent}
---
scenario: The SwMI's release of the call that was kept is a confirmation, and there is no way back to it
given: Ann raises an emergency, call 2, from call 1
erratum: ppc-forsaken-call
steps:
  - {send: D-RELEASE, to: ann.Agent, with: {call_identifier: 1, disconnect_cause: user request}}
  - {expect: TNCC-RELEASE con, with: {call_identifier: 1, cause: user request}}
  - {state: Calling, of: Agent}
  - {send: D-RELEASE, to: ann.Agent, with: {call_identifier: 2}}
  - expect: TNCC-RELEASE ind
  - {state: Idle, of: Agent}
---
scenario: After a refused emergency the user is back in the kept call, and hears once who talks there
given: Ann raises an emergency, call 2, from call 1
erratum: ppc-forsaken-call
steps:
  - {send: D-TX GRANTED, to: ann.Agent, with: {call_identifier: 1, transmission_grant: granted to another user}}
  - {expect: TNCC-TX ind, with: {call_identifier: 1, grant: granted to another user}}
  - {send: D-RELEASE, to: ann.Agent, with: {call_identifier: 2}}
  - {expect: TNCC-RELEASE ind, with: {call_identifier: 2}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 3, call_priority: 15}}
  - expect: UPLINK
  - {send: D-RELEASE, to: ann.Agent}
  - expect: TNCC-RELEASE ind
  - {send: TNCC-RELEASE req, to: ann}
  - {expect: TNCC-RELEASE con, with: {call_identifier: 1, cause: user request}}
  - expect: UPLINK
  - {state: Idle, of: Agent}
  - {send: TNCC-SETUP req, to: ann, with: {called: 2}, note: The agent of the first call is free again.}
  - expect: UPLINK
---
scenario: An ordinary call made during an emergency's set-up leaves both that and the kept call
given: Ann raises an emergency, call 2, from call 1
erratum: ppc-forsaken-call
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 4}}
  - {expect: TNCC-RELEASE con, with: {call_identifier: 1}}
  - {expect: TNCC-RELEASE con, with: {call_identifier: 2}}
  - {expect: UPLINK, times: 3}
---
scenario: A second emergency gives up the first, and still keeps the connected call
given: Ann raises an emergency, call 2, from call 1
erratum: ppc-forsaken-call
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 4, call_priority: 15}}
  - {expect: TNCC-RELEASE con, with: {call_identifier: 2}}
  - {expect: UPLINK, times: 2}
  - {seen: TNCC-SETUP req, to: PPC CCA_FE_1, with: {previous_call: 1}}
---
scenario: A pre-emption is reported of the call that the user has come back to
given: Ann raises an emergency, call 2, from call 1
ref: PPC 5.2.11
steps:
  - {send: D-RELEASE, to: ann.Agent, with: {call_identifier: 2, disconnect_cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE ind, with: {call_identifier: 2, cause: pre-emptive use of resource}}
  - {send: D-RELEASE, to: ann.Agent, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE ind, with: {call_identifier: 1, cause: pre-emptive use of resource}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 2}}
  - expect: UPLINK
  - {send: D-CALL PROCEEDING, to: ann.Agent, with: {call_identifier: 3}}
  - {send: D-RELEASE, to: ann.Agent, with: {call_identifier: 3, disconnect_cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE ind, with: {call_identifier: 3, cause: pre-emptive use of resource}}
---
scenario: A caller who is connected to the group's present call gives up its own, and asks $demands times for a floor that is $grant
given: A radio alone
erratum: network-second-emergency
cases:
  - {listen: false, grant: not granted, demands: 1, frames: 2}
  - {listen: true, grant: not granted, demands: 0, frames: 1}
  - {listen: false, grant: granted to another user, demands: 0, frames: 1}
unlisted: ignore
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true, call_priority: 15, listen: $listen}}
  - {send: D-CALL PROCEEDING, to: ann.Agent, with: {call_identifier: 2}}
  - {send: D-CONNECT, to: ann.Agent, with: {call_identifier: 1, transmission_grant: $grant, basic_service_information: {}}}
  - {expect: TNCC-SETUP con, with: {call_identifier: 1}}
  - {expect: UPLINK, times: $frames}
  - {seen: U-DISCONNECT, with: {call_identifier: 2, disconnect_cause: user request}}
  - {seen: U-TX DEMAND, from: Agent, with: {call_identifier: 1}, times: $demands}
  - {send: D-CONNECT, to: ann.Agent, with: {call_identifier: 5, basic_service_information: {}}, note: It has its call already.}
  - {expect: UPLINK, times: 1}
  - {seen: U-DISCONNECT, with: {call_identifier: 5, disconnect_cause: user request}}
  - {state: Active, of: Agent}
---
scenario: A user who no longer asks for a group call leaves the one that it is connected to
given: A radio alone
erratum: network-second-emergency
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 2}}
  - expect: UPLINK
  - {send: D-CALL PROCEEDING, to: ann.Agent, with: {call_identifier: 2}}
  - {send: D-CONNECT, to: ann.Agent, with: {call_identifier: 7, basic_service_information: {}}}
  - expect: UPLINK
  - {seen: U-DISCONNECT, with: {call_identifier: 7}}
  - {state: Calling, of: Agent}
---
scenario: The group's present call is no longer on offer to a user who is connected to it
given: A radio alone
erratum: network-second-emergency
config: {radios: [{name: ann, ssi: 1, manual: true}]}
unlisted: ignore
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true, call_priority: 12, listen: true}}
  - {send: D-CALL PROCEEDING, to: ann.Agent, with: {call_identifier: 2}}
  - {send: D-SETUP, to: ann.Agent, with: {call_identifier: 1, call_priority: 15, basic_service_information: {communication: multipoint}}}
  - {send: D-CONNECT, to: ann.Agent, with: {call_identifier: 1, basic_service_information: {}}}
  - {seen: CALL-ENDED, to: PPC CCA_FE_5, with: {call_identifier: 1}}
  - {send: TNCC-RELEASE req, to: ann}
  - {expect: TNCC-RELEASE con, with: {call_identifier: 1, cause: user request}}
  - {state: Idle, of: Agent}
