# What a call tells its own radios and entities, and what it leaves behind.
shared: A cell with a crew
setup: Setup
unlisted: ignore
addresses: {ann's address: 281749871394817, ben's address: 281749871394818}
config:
  swmis: [{name: north, default_pre_emptive: 14}]
  radios: [{name: ann, ssi: 1}, {name: ben, ssi: 2, call_waiting: true}, {name: cat, ssi: 3}, {name: dan, ssi: 4}, {name: eve, ssi: 5}]
  groups: [{name: crew, ssi: 90, members: [ann, ben, cat]}]
---
scenario: The entity of priority 12 hears of the alert, which the caller gets as $mode
given: A cell with a crew
cases: [{duplex: true, mode: duplex}, {duplex: false, mode: simplex}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 2, call_priority: 12, hook: true, duplex: $duplex}}
  - {seen: D-ALERT, with: {simplex_duplex_selection: $mode}}
  - {seen: U-ALERT, from: ben's address, to: PPC CC_FE_21}
---
scenario: What all listeners of a group call hear goes to the group's address
given: A cell with a crew
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true}}
  - {send: TNCC-TX-CEASE req, to: ann}
  - {seen: DOWNLINK, to: cat, with: {group: 1-1-90}}
  - {send: TNCC-TX req, to: ann}
  - {seen: DOWNLINK, to: cat, with: {group: 1-1-90}}
  - {send: TNCC-SETUP req, to: dan, with: {called: 2, call_priority: 15}}
  - {seen: DOWNLINK, to: cat, with: {group: 1-1-90}}
  - {send: TNCC-RELEASE req, to: ann}
  - {seen: DOWNLINK, to: cat, with: {group: 1-1-90}}
  - never: USERS-FREE
---
scenario: A member who is taken from a group call is released from it with cause 9
given: A cell with a crew
ref: PPC 5.2.11
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true}}
  - {send: TNCC-SETUP req, to: dan, with: {called: 2, call_priority: 15}}
  - {seen: D-RELEASE, to: ben, with: {call_identifier: 1, disconnect_cause: pre-emptive use of resource}}
---
scenario: A member who leaves a group call is released from it, and gets the call that waits
given: A cell with a crew
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true}}
  - {send: TNCC-SETUP req, to: dan, with: {called: 2}}
  - {send: TNCC-RELEASE req, to: ben}
  - {seen: D-RELEASE, to: ben, with: {call_identifier: 1, disconnect_cause: user request}}
  - {expect: TNCC-SETUP con, from: dan}
---
scenario: A call does not wait for a user who has become free while the refusal was on its way
given: A cell with a crew
ref: PPC-S1 4.3.16
config: {swmis: [{name: north, channels: 1}]}
steps:
  - {send: TNCC-SETUP req, to: cat, with: {called: 4}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 2}}
  - {send: D-RELEASE, to: "north.Call#2", from: ann's address, with: {disconnect_cause: called party busy}}
  - {send: TNCC-RELEASE req, to: cat}
  - {expect: TNCC-SETUP con, from: ann}
---
scenario: A demand of priority $second does not interrupt one of $first
given: A cell with a crew
cases: [{first: low, second: high}, {first: pre-emptive, second: pre-emptive}, {first: emergency, second: pre-emptive}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true, listen: true}}
  - {send: TNCC-TX req, to: ben, with: {priority: $first}}
  - {send: TNCC-TX req, to: cat, with: {priority: $second}}
  - {expect: TNCC-TX ind, from: cat, with: {grant: not granted}}
  - {never: TNCC-TX ind, from: ben}
---
scenario: A duplex call has no floor to take
given: A cell with a crew
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 2, duplex: true}}
  - {send: TNCC-TX req, to: ben, with: {priority: emergency}}
  - {never: TNCC-TX ind, from: ann}
---
scenario: A member who is connected to the group's call gets its basic service, and owns it only as its caller, $who
given: A cell with a crew
erratum: network-second-emergency
cases: [{who: ann, owner: true}, {who: ben, owner: false}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true, call_priority: 15}}
  - {send: TNCC-RELEASE req, to: ben}
  - {send: TNCC-SETUP req, to: $who, with: {called: 90, group: true, call_priority: 15}}
  - {seen: ADMITTED, with: {result: joined}}
  - {seen: D-CONNECT, to: $who, with: {call_ownership: $owner, basic_service_information: {communication: multipoint}}}
  - {never: D-TX GRANTED, note: "Nobody has identified the talker, who is still the first."}
---
scenario: The caller of an emergency leaves its group call once, when the warning is over
given: A cell with a crew
erratum: ppc-forsaken-call
config: {swmis: [{name: north, warning: 5s}]}
steps:
  - {send: TNCC-SETUP req, to: ben, with: {called: 90, group: true}}
  - {send: TNCC-SETUP req, to: dan, with: {called: 5}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 4, call_priority: 15}}
  - {never: U-DISCONNECT, to: "north.Call#1"}
  - wait: 5s
  - {seen: U-DISCONNECT, to: "north.Call#1", times: 1}
---
scenario: The entity of a call that is given up ends with it
given: A cell with a crew
config: {swmis: [{name: north, channels: 1}]}
steps:
  - {send: TNCC-SETUP req, to: cat, with: {called: 4}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 2}}
  - {send: TNCC-RELEASE req, to: ann}
  - {seen: CALL-ENDED, to: PC CC_FE_21, with: {call_identifier: 2}}
---
scenario: A call that a user leaves for a pre-emptive one waits a second for that to release it
given: A cell with a crew
ref: PPC 5.2.4.2
config: {swmis: [{name: north, warning: 5s}]}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 2}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 2, call_priority: 15}}
  - {send: TNCC-RELEASE req, to: ben, with: {cause: pre-emptive use of resource}}
  - {seen: U-DISCONNECT, from: ben's address, to: "north.Call#2"}
  - {seen: U-DISCONNECT, from: ben's address, to: PPC CC_FE_21}
  - {state: Active, of: "north.Call#1"}
  - {timer: Hand-over time, of: "north.Call#1", left: 1s}
---
scenario: The user who does not reply is released with the cause SS-specific
given: A cell with a crew
ref: PPC-S1 4.3.8#forward
erratum: network-forwarding
config:
  radios: [{name: ann, ssi: 1}, {name: ben, ssi: 2, forward_on_no_reply: cat, tpi: {speech: {name: true}}}, {name: cat, ssi: 3}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 2, hook: true}}
  - wait: 20s
  - {expect: TNCC-RELEASE ind, from: ben, with: {cause: SS-specific}}
  - {seen: CALL-ENDED, to: TPI Coordination, with: {call_identifier: 1}}
  - {instances: 0, of: TPI Coordination}
---
scenario: The rejection of an SS PDU names the call that carried it
given: A cell with a crew
ref: SS 11.2.1
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 2}}
  - {send: U-INFO, to: ann.Modem, with: {call_identifier: 1, facility: [{SS_PDU: IMPENDING-PRE-EMPTION}]}}
  - {seen: D-INFO, to: ann, with: {call_identifier: 1}}
---
shared: Ann is diverted to a desk
given: A cell with a crew
config:
  swmis: [{name: north, channels: 1}]
  radios: [{name: ann, ssi: 1, dispatcher: desk}, {name: ben, ssi: 2, manual: true}, {name: cat, ssi: 3}, {name: dan, ssi: 4},
           {name: desk, ssi: 9, tpi: {speech: {name: true}}}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 2}}
  - wait: 30s
---
scenario: A call that is put through releases the dispatcher and its entities, and has a whole set-up time
given: Ann is diverted to a desk
ref: TPI 5.6.3
steps:
  - {send: CAD AUTHORIZE, to: north, with: {caller: 1}}
  - {expect: TNCC-RELEASE ind, from: desk, with: {call_identifier: 1, cause: SS-specific}}
  - {seen: CALL-ENDED, to: PC CC_FE_21, with: {call_identifier: 1}}
  - {instances: 0, of: TPI Coordination}
  - {timer: Set-up time, of: Call, left: 60s}
  - {send: TNCC-SETUP res, to: ben}
  - {expect: TNCC-NOTIFY ind, from: ann, with: {call_identifier: 1, notification: called user connected}}
---
scenario: A call that queued for the dispatcher's channel goes before the one that is put through
given: Ann is diverted to a desk
steps:
  - {send: TNCC-SETUP req, to: cat, with: {called: 4}}
  - {send: CAD AUTHORIZE, to: north, with: {caller: 1}}
  - {expect: TNCC-SETUP con, from: cat}
---
scenario: A $signal that comes as the call is put through ends it
given: Ann is diverted to a desk
cases:
  - {signal: U-DISCONNECT, from: ann's address, with: {call_identifier: 1}}
  - {signal: D-RELEASE, from: ann's address, with: {call_identifier: 1}}
  - {signal: ISI-RELEASE, from: south, with: {}}
steps:
  - together:
      - {send: CAD AUTHORIZE, to: north.Call}
      - {send: $signal, to: north.Call, from: $from, with: $with}
  - {instances: 0, of: Call}
---
scenario: A dispatcher in another SwMI is released with the cause SS-specific
given: A cell with a crew
ref: TPI 5.6.3
config:
  swmis: [{name: north}, {name: south}]
  radios: [{name: ann, ssi: 1, dispatcher: desk}, {name: ben, ssi: 2}, {name: cat, ssi: 3}, {name: desk, ssi: 9, home: south}]
steps:
  - {send: CAD AUTHORIZE, to: north, with: {caller: 1}}
  - {expect: DROPPED, with: {reason: "CAD AUTHORIZE for 1-1-1, which is not connected to a dispatcher in north"}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 2}}
  - {send: CAD AUTHORIZE, to: north, with: {caller: 1}}
  - {expect: TNCC-RELEASE ind, from: desk, with: {cause: SS-specific}}
---
scenario: A call that was intercepted has a whole set-up time once it is authorized
given: A cell with a crew
ref: TPI 5.6.3#intercepted
config:
  radios: [{name: ann, ssi: 1, dispatcher: cat, intercepted: true}, {name: ben, ssi: 2}, {name: cat, ssi: 3}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 2, hook: true}}
  - wait: 30s
  - {send: CAD AUTHORIZE, to: north, with: {caller: 1}}
  - {timer: Set-up time, of: Call, left: 60s}
---
scenario: A demand right behind the member's leaving is not granted
given: A cell with a crew
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true, listen: true}}
  - together:
      - {send: U-DISCONNECT, to: ben.Modem, with: {call_identifier: 1}}
      - {send: U-TX DEMAND, to: ben.Modem, with: {call_identifier: 1}}
  - {never: D-TX GRANTED}
  - {state: Active, of: "north.Call#1"}
