# PDUs that cross on the air. The scenario plays the SwMI.
shared: A radio
setup: Setup
unlisted: ignore
config:
  swmis: [{name: north, elsewhere: true}]
  radios: [{name: ann, ssi: 1}]
---
shared: A radio whose user answers
given: A radio
config:
  radios: [{name: ann, ssi: 1, manual: true}]
---
scenario: A second D-CONNECT is not reported
given: A radio
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 2}}
  - {send: D-CALL PROCEEDING, to: ann.Agent, with: {call_identifier: 5}}
  - {send: D-CONNECT, to: ann.Agent, with: {call_identifier: 5}}
  - {expect: TNCC-SETUP con}
  - {send: D-CONNECT, to: ann.Agent, with: {call_identifier: 5}}
  - {never: D-CONNECT, from: ann.Agent}
---
scenario: A user who has hung up is not put into the group's call
given: A radio
steps:
  - {send: D-CONNECT, to: ann.Agent, with: {call_identifier: 9, basic_service_information: {communication: multipoint}}}
  - {seen: U-DISCONNECT, with: {call_identifier: 9, disconnect_cause: user request}}
  - {state: Idle, of: ann.Agent}
---
scenario: A user who is connected to the call that is on offer has nothing left to refuse
given: A radio whose user answers
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true, call_priority: 14}}
  - {send: D-CALL PROCEEDING, to: ann.Agent, with: {call_identifier: 5}}
  - {send: D-SETUP, to: ann.Agent, with: {call_identifier: 9, call_priority: 15, basic_service_information: {communication: multipoint}}}
  - {send: D-CONNECT, to: ann.Agent, with: {call_identifier: 9, basic_service_information: {communication: multipoint}}}
  - {expect: TNCC-SETUP con, with: {call_identifier: 9}}
  - {send: TNCC-RELEASE req, to: ann}
  - {expect: TNCC-RELEASE con, with: {call_identifier: 9, cause: user request}}
---
scenario: A user who is connected to the call that crossed its own does not turn that down
given: A radio
erratum: network-second-emergency
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true, call_priority: 15}}
  - {send: D-CALL PROCEEDING, to: ann.Agent, with: {call_identifier: 5}}
  - {send: D-SETUP, to: ann.Agent, with: {call_identifier: 9, call_priority: 15, basic_service_information: {communication: multipoint}}}
  - {send: D-CONNECT, to: ann.Agent, with: {call_identifier: 9, basic_service_information: {communication: multipoint}}}
  - {expect: TNCC-SETUP con, with: {call_identifier: 9}}
  - {never: U-DISCONNECT, with: {call_identifier: 9}}
---
scenario: A grant that reaches a call on hold is given back
given: A radio
ref: PPC-S1 4.3.17
config:
  radios: [{name: ann, ssi: 1, holds: true}]
steps:
  - {send: D-SETUP, to: ann.Agent, with: {call_identifier: 3, basic_service_information: {communication: multipoint}}}
  - {send: D-SETUP, to: ann.Agent, with: {call_identifier: 4, call_priority: 15}}
  - {send: D-TX GRANTED, to: ann.Agent, with: {call_identifier: 3, transmission_grant: granted}}
  - {seen: U-TX CEASED, with: {call_identifier: 3}}
  - {never: TNCC-TX ind}
---
scenario: A first talker who refuses a pre-emptive group call gives up the floor
given: A radio whose user answers
erratum: network-silent-leaving
steps:
  - {send: D-SETUP, to: ann.Agent, with: {call_identifier: 3, call_priority: 15, transmission_grant: granted, basic_service_information: {communication: multipoint}}}
  - {send: TNCC-RELEASE req, to: ann}
  - {seen: U-TX CEASED, with: {call_identifier: 3}}
  - {never: U-DISCONNECT}
---
scenario: A member who left for an emergency call that came to nothing says so
given: A radio
erratum: network-silent-leaving
steps:
  - {send: D-SETUP, to: ann.Agent, with: {call_identifier: 3, basic_service_information: {communication: multipoint}}}
  - {send: D-SETUP, to: ann.Agent, with: {call_identifier: 4, call_priority: 15}}
  - {never: U-DISCONNECT}
  - {send: D-RELEASE, to: ann.Agent, with: {call_identifier: 4}}
  - {seen: U-DISCONNECT, with: {call_identifier: 3, disconnect_cause: pre-emptive use of resource}}
---
scenario: A user who accepts late hears who talks by then
given: A radio whose user answers
steps:
  - {send: D-SETUP, to: ann.Agent, with: {call_identifier: 3, basic_service_information: {communication: multipoint}}}
  - {send: D-TX GRANTED, to: ann.Agent, with: {call_identifier: 3, transmission_grant: granted to another user}}
  - {never: TNCC-TX ind}
  - {send: TNCC-SETUP res, to: ann}
  - {expect: TNCC-TX ind, with: {call_identifier: 3, grant: granted to another user}}
---
shared: An emergency call has crossed the user's own
given: A radio
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 2, call_priority: 15}}
  - {send: D-CALL PROCEEDING, to: ann.Agent, with: {call_identifier: 5}}
  - {send: D-SETUP, to: ann.Agent, with: {call_identifier: 9, call_priority: 15, basic_service_information: {communication: multipoint}}}
  - {never: [TNCC-SETUP ind, U-DISCONNECT]}
---
scenario: It is taken if the user's own fails, manual $manual
given: An emergency call has crossed the user's own
erratum: network-crossing-calls
cases: [{manual: false, state: Active}, {manual: true, state: Idle}]
config:
  radios: [{name: ann, ssi: 1, manual: $manual}]
steps:
  - {send: D-TX GRANTED, to: ann.Agent, with: {call_identifier: 9, transmission_grant: granted to another user}}
  - {send: D-RELEASE, to: ann.Agent, with: {call_identifier: 5, disconnect_cause: congestion}}
  - {expect: TNCC-SETUP ind, with: {call_identifier: 9}}
  - {state: $state, of: ann.Agent}
---
scenario: It is refused if the user's own connects
given: An emergency call has crossed the user's own
erratum: network-crossing-calls
steps:
  - {send: D-CONNECT, to: ann.Agent, with: {call_identifier: 5}}
  - {seen: U-DISCONNECT, with: {call_identifier: 9, disconnect_cause: called party busy}}
---
scenario: It is forgotten if its caller gives up
given: An emergency call has crossed the user's own
erratum: network-crossing-calls
steps:
  - {send: D-RELEASE, to: ann.Agent, with: {call_identifier: 9}}
  - {send: D-RELEASE, to: ann.Agent, with: {call_identifier: 5}}
  - {never: TNCC-SETUP ind}
---
shared: A member raises an emergency
given: A radio
steps:
  - {send: D-SETUP, to: ann.Agent, with: {call_identifier: 3, basic_service_information: {communication: multipoint}}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 2, call_priority: 15}}
  - {send: D-CALL PROCEEDING, to: ann.Agent, with: {call_identifier: 5}}
---
scenario: In the kept call, the user hears that the talker has stopped
given: A member raises an emergency
erratum: ppc-forsaken-call
steps:
  - {send: D-TX CEASED, to: ann.Agent, with: {call_identifier: 3}}
  - {expect: TNCC-TX-CEASE ind, with: {call_identifier: 3}}
  - {send: D-RELEASE, to: ann.Agent, with: {call_identifier: 5}}
  - {never: TNCC-TX-CEASE ind}
---
scenario: The radio leaves the kept call itself if the SwMI has not released it
given: A member raises an emergency
erratum: ppc-forsaken-call
steps:
  - {send: D-CONNECT, to: ann.Agent, with: {call_identifier: 5}}
  - {seen: U-DISCONNECT, with: {call_identifier: 3, disconnect_cause: user request}}
  - {expect: TNCC-RELEASE con, with: {call_identifier: 3}}
---
scenario: A grant that reaches a call on offer is given back
given: A radio whose user answers
steps:
  - {send: D-SETUP, to: ann.Agent, with: {call_identifier: 3, transmission_grant: not granted, basic_service_information: {communication: multipoint}}}
  - {send: D-TX GRANTED, to: ann.Agent, with: {call_identifier: 3, transmission_grant: granted}}
  - {seen: U-TX CEASED, with: {call_identifier: 3}}
---
scenario: A user who calls the group whose call is on hold does not return to that call once it has ended
given: A radio
ref: PPC-S1 4.3.17
config:
  radios: [{name: ann, ssi: 1, holds: true}]
steps:
  - {send: D-SETUP, to: ann.Agent, with: {call_identifier: 3, basic_service_information: {communication: multipoint}}}
  - {send: D-SETUP, to: ann.Agent, with: {call_identifier: 4, call_priority: 15}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true}}
  - {send: D-CALL PROCEEDING, to: ann.Agent, with: {call_identifier: 5}}
  - {send: D-CONNECT, to: ann.Agent, with: {call_identifier: 3, basic_service_information: {communication: multipoint}}}
  - {send: D-RELEASE, to: ann.Agent, with: {call_identifier: 3}}
  - {state: Idle, of: ann.Agent}
