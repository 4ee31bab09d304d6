# What a call tells other SwMIs, and does with their answers. The scenario plays the south and the east.
# The north's first call is 268451841 in a link, and its second 268451842.
shared: The north between two others
setup: Setup
unlisted: ignore
addresses: {ann's address: 281749871394817, ben's address: 281749871394818}
config:
  swmis: [{name: north, default_pre_emptive: 14, default_priority: 11}, {name: south, elsewhere: true}, {name: east, elsewhere: true}]
  radios:
    - {name: ann, ssi: 1}
    - {name: ben, ssi: 2}
    - {name: cat, ssi: 3}
    - {name: dan, ssi: 4}
    - {name: eve, ssi: 9, call_waiting: true}
    - {name: fay, ssi: 10, forward_on_busy: zoe}
    - {name: gus, ssi: 11, barred_incoming: true}
    - {name: sam, ssi: 5, home: south, elsewhere: true}
    - {name: tom, ssi: 6, home: south, elsewhere: true, forward_on_no_reply: ben, forward_not_reachable: ben}
    - {name: zoe, ssi: 7, home: east, elsewhere: true}
  groups:
    - {name: crew, ssi: 90, members: [ann, ben, sam, zoe], late_entry: true}
    - {name: yard, ssi: 91, home: south, members: [ann, ben]}
---
shared: The north with one channel between two others
given: The north between two others
config:
  swmis: [{name: north, channels: 1, warning: 5s, default_pre_emptive: 14}, {name: south, elsewhere: true}, {name: east, elsewhere: true}]
---
scenario: The caller of a $mode call to another SwMI hears of each step, with the call's methods
given: The north between two others
ref: AI 14.7
cases: [{duplex: true, mode: duplex}, {duplex: false, mode: simplex}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-5, hook: true, duplex: $duplex}}
  - {seen: D-CALL PROCEEDING, with: {hook_method_selection: hook, simplex_duplex_selection: $mode}}
  - {send: ISI-INFO, to: north, with: {link: &leg {from: 1-2, to: 1-1, call: 268451841}, status: queued}}
  - {expect: TNCC-NOTIFY ind, with: {call_identifier: 1, status: queued}}
  - {send: ISI-ALERT, to: north, with: {link: *leg}}
  - {seen: D-ALERT, with: {simplex_duplex_selection: $mode}}
  - {send: ISI-CONNECT, to: north, with: {link: *leg, connected: {identity: 1-2-5}, talker: {identity: 1-2-5}}}
  - {seen: U-CONNECT, to: PC CC_FE_21, with: {call_identifier: 1, hook_method_selection: hook, simplex_duplex_selection: $mode}}
  - {expect: ISI-CONNECT ACK, with: {talker: {identity: 1-2-5}}}
---
scenario: The answer of a called user goes back once, with the call's priority
given: The north between two others
steps:
  - {send: ISI-SETUP, to: north, with: {link: {from: 1-2, to: 1-1, call: 7}, calling: {identity: 1-2-5}, called: 1-1-2, priority: 6}}
  - {expect: ISI-CONNECT, with: {connected: {identity: 1-1-2}, priority: 6}}
  - {send: U-CONNECT, to: ben.Modem, with: {call_identifier: 1}}
  - never: ISI-CONNECT
---
scenario: A refusal keeps its notification on the way back
given: The north between two others
ref: PPC-S1 4.3.25
steps:
  - {send: ISI-SETUP, to: north, with: {link: {from: 1-2, to: 1-1, call: 7}, calling: {identity: 1-2-5}, called: 1-1-11, priority: 15}}
  - {expect: ISI-RELEASE, with: {cause: SS-specific, notification: barred by BIC}}
---
scenario: A call that was forwarded before it came is not forwarded again
given: The north between two others
ref: PPC-S1 4.3.7
cases: [{forwarded: false, to: 1-3-7}, {forwarded: true, to: absent}]
steps:
  - {send: TNCC-SETUP req, to: fay, with: {called: 2}}
  - {send: ISI-SETUP, to: north, with: {link: {from: 1-2, to: 1-1, call: 7}, calling: {identity: 1-2-5}, called: 1-1-10, forwarded: $forwarded}}
  - {expect: ISI-RELEASE, with: {cause: called party busy, forward_to: $to}}
---
scenario: A call that another SwMI refuses as not reachable is forwarded, and the caller is told so
given: The north between two others
ref: PPC-S1 4.3.9#forward
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-6}}
  - {send: ISI-RELEASE, to: north, with: {link: &leg {from: 1-2, to: 1-1, call: 268451841}, cause: refused by callee}, note: No other cause does that.}
  - {expect: TNCC-RELEASE ind, from: ann, with: {cause: refused by callee}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-6}}
  - {send: ISI-RELEASE, to: north, with: {link: {from: 1-2, to: 1-1, call: 268451842}, cause: not reachable}}
  - {expect: TNCC-NOTIFY ind, from: ann, with: {notification: CFNRc invoked}}
  - {expect: TNCC-COMPLETE con, from: ben}
---
scenario: A call that queues in another SwMI is not on offer, and gets 20 s more for a reply
given: The north between two others
ref: PPC-S1 4.3.8#forward
erratum: network-forwarding
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-6, hook: true}}
  - {send: ISI-INFO, to: north, with: {link: &leg {from: 1-2, to: 1-1, call: 268451841}, standing: queued}}
  - wait: 20s
  - {send: ISI-INFO, to: north, with: {link: *leg, standing: reserved}}
  - wait: 19s
  - never: ISI-RELEASE
  - wait: 1s
  - {expect: ISI-RELEASE, with: {cause: SS-specific}}
  - {expect: TNCC-SETUP ind, from: ben}
---
scenario: A call that queued in another SwMI and is forwarded from there no longer gives way
given: The north between two others
erratum: network-crossing-calls
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-5, hook: true}}
  - {variables: {footing: settled}, of: Call}
  - {send: ISI-INFO, to: north, with: {link: &leg {from: 1-2, to: 1-1, call: 268451841}, standing: queued}}
  - {send: ISI-RELEASE, to: north, with: {link: *leg, cause: called party busy, forward_to: 1-3-7}}
  - {seen: CALL-ENDED, to: PC CC_FE_21, with: {call_identifier: 1}}
  - {instances: 1, of: PC CC_FE_21}
  - {variables: {footing: settled}, of: Call}
---
scenario: A caller who hangs up as the call is passed back is not forgotten
given: The north between two others
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-5}}
  - together:
      - {send: ISI-RELEASE, to: north.Call, with: {link: {from: 1-2, to: 1-1, call: 268451841}, cause: called party busy, forward_to: 1-3-7}}
      - {send: U-DISCONNECT, to: north.Call, from: ann's address, with: {call_identifier: 1}}
  - {instances: 0, of: Call}
---
scenario: An SS PDU from a peer that cannot be read is reported, and the call goes on
given: The north between two others
steps:
  - {send: ISI-SETUP, to: north, with: {link: &leg {from: 1-2, to: 1-1, call: 7}, calling: {identity: 1-2-5}, called: 1-1-90, service: {communication: multipoint}}}
  - {send: ISI-FACILITY, to: north, with: {link: *leg, facility: ["0100"]}}
  - expect: DROPPED
  - {never: DROPPED, with: {reason: ""}}
  - {state: Active, of: Call}
---
scenario: A group's home asks no member's SwMI for a report
given: The north between two others
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true, call_priority: 15}}
  - {expect: ISI-SETUP, with: {report: false}, times: 2}
---
scenario: A group's home asks the caller's SwMI for a report, connects it, and tells all which call the caller leaves
given: The north between two others
erratum: [network-crossing-calls, ppc-forsaken-call]
steps:
  - send: ISI-SETUP
    to: north
    with: {link: {from: 1-2, to: 1-1, call: 7}, calling: {identity: 1-2-5}, called: 1-1-90, service: {communication: multipoint}, transmit: this MS, forsakes: 5}
  - {expect: ISI-SETUP, with: {link: {to: 1-2}, report: true, forsakes: 5}}
  - {expect: ISI-SETUP, with: {link: {to: 1-3}, report: false, forsakes: 5}}
  - {expect: ISI-CONNECT, with: {connected: {identity: 1-1-90}, talker: {identity: 1-2-5}}}
---
scenario: The home of a group is asked for a report only on a pre-emptive call, $priority
given: The north between two others
erratum: network-crossing-calls
cases: [{priority: 11, report: false}, {priority: 12, report: true}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-91, group: true, call_priority: $priority}}
  - {expect: ISI-SETUP, with: {report: $report}}
  - {send: ISI-SETUP, to: north, with: {link: &leg {from: 1-2, to: 1-1, call: 268451841}, calling: {identity: 1-1-1}, called: 1-2-91, priority: $priority, service: {communication: multipoint}}}
  - {send: ISI-CONNECT, to: north, with: {link: *leg, priority: $priority}}
  - {seen: D-CONNECT, to: ann, with: {call_ownership: true}}
---
scenario: A SwMI that is asked ahead reports once, and takes the first talker from the set-up that follows
given: The north between two others
erratum: ppc-ask-ahead
steps:
  - send: ISI-SETUP
    to: north
    with: {link: &leg {from: 1-2, to: 1-1, call: 7}, calling: {identity: 1-2-5}, called: 1-2-91, priority: 14, service: {communication: multipoint}, stage: ahead, report: true}
  - {expect: ISI-INFO, with: {standing: reserved, priority: 14}, times: 1}
  - never: TNCC-SETUP ind
  - send: ISI-SETUP
    to: north
    with: {link: *leg, calling: {identity: 1-2-5}, called: 1-2-91, priority: 14, service: {communication: multipoint}, stage: following, talker: {identity: 1-1-2}}
  - {expect: TNCC-SETUP ind, from: ben, with: {grant: granted}}
  - never: ISI-INFO
---
scenario: A call that was told to go ahead while it waited for the user does not wait for that again
given: The north between two others
ref: PPC-S1 4.3.16
erratum: ppc-ask-ahead
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 9, call_priority: 15}}
  - {send: ISI-SETUP, to: north, with: {link: &leg {from: 1-2, to: 1-1, call: 7}, calling: {identity: 1-2-5}, called: 1-1-9, priority: 14, stage: ahead, report: true}}
  - {send: ISI-SETUP, to: north, with: {link: *leg, calling: {identity: 1-2-5}, called: 1-1-9, priority: 14, stage: following}}
  - {send: TNCC-RELEASE req, to: ann}
  - {seen: ISI-SETUP, to: PPC CC_FE_25, with: {stage: following}}
  - {expect: TNCC-SETUP ind, from: eve}
---
shared: Ann's emergency call asks the south ahead
given: The north with one channel between two others
steps:
  - {send: TNCC-SETUP req, to: ben, with: {called: 3}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-5, call_priority: 15}}
  - {expect: ISI-SETUP, with: {stage: ahead}}
  - {timer: Answer time, of: "north.Call#2", left: 2s}
---
scenario: The answer to asking ahead lets the call go on once, and settles the matter for its rivals
given: Ann's emergency call asks the south ahead
erratum: [ppc-ask-ahead, network-crossing-calls]
steps:
  - {send: TNCC-SETUP req, to: dan, with: {called: 1, call_priority: 15}}
  - never: TNCC-RELEASE ind
  - {send: ISI-INFO, to: north, with: {link: &leg {from: 1-2, to: 1-1, call: 268451842}, standing: reserved}}
  - {seen: RESOURCE-FREED, to: "north.Call#3"}
  - {seen: GO-AHEAD}
  - {expect: TNCC-RELEASE ind, from: dan}
  - {timer: Answer time, of: "north.Call#2", running: false}
  - {send: ISI-INFO, to: north, with: {link: *leg, standing: reserved}}
  - never: GO-AHEAD
---
scenario: A call that is passed back while it asks ahead waits for no answer
given: Ann's emergency call asks the south ahead
erratum: ppc-ask-ahead
steps:
  - {send: ISI-RELEASE, to: north, with: {link: {from: 1-2, to: 1-1, call: 268451842}, cause: called party busy, forward_to: 1-1-4}}
  - {timer: Answer time, of: "north.Call#2", running: false}
  - {variables: {asking: false}, of: "north.Call#2"}
  - wait: 5s
  - {expect: TNCC-SETUP ind, from: dan}
---
scenario: An alert that comes before the call is offered is passed on then
given: Ann's emergency call asks the south ahead
steps:
  - {send: ISI-ALERT, to: north, with: {link: {from: 1-2, to: 1-1, call: 268451842}}}
  - never: TNCC-ALERT ind
  - wait: 7s
  - {expect: TNCC-ALERT ind, from: ann}
---
scenario: A rival is refused as soon as $signal shows that the call in its way will stand
given: The north between two others
erratum: network-crossing-calls
cases:
  - {signal: ISI-ALERT, with: {link: &leg {from: 1-2, to: 1-1, call: 268451841}}}
  - {signal: ISI-CONNECT, with: {link: *leg}}
  - {signal: ISI-INFO, with: {link: *leg, standing: reserved}}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-5, call_priority: 15}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1, call_priority: 15}}
  - wait: 1900ms
  - never: TNCC-RELEASE ind
  - {send: $signal, to: north, with: $with}
  - {expect: TNCC-RELEASE ind, from: cat, with: {cause: called party busy}}
---
scenario: A call that is held up for a call to a group elsewhere goes on when that is refused, and misses nothing
given: The north between two others
erratum: network-crossing-calls
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-91, group: true, call_priority: 15}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1, call_priority: 15, hook: true}}
  - {send: LINK-LATE, to: "north.Call#2", with: {peer: 1-3}}
  - {state: Held up, of: "north.Call#2"}
  - together: [{send: ISI-CONNECT, to: "north.Call#2"}, {send: ADMIT, to: "north.Call#2"}]
  - {discard: [ISI-CONNECT, ADMIT], times: 0}
  - {send: ISI-RELEASE, to: north, with: {link: {from: 1-2, to: 1-1, call: 268451841}, cause: congestion}}
  - {expect: TNCC-SETUP ind, from: ann}
  - {timer: Hold-up time, of: "north.Call#2", running: false}
---
scenario: A call that is held up for a channel does not keep its called user
given: The north with one channel between two others
erratum: network-crossing-calls
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-5, call_priority: 15}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 4, call_priority: 15}}
  - {state: Held up, of: "north.Call#2"}
  - {send: TNCC-SETUP req, to: ben, with: {called: 4}}
  - {expect: TNCC-NOTIFY ind, from: ben, with: {status: queued}}
---
scenario: A call that is held up at its group's home competes with the priority that it has there
given: The north between two others
erratum: network-crossing-calls
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-91, group: true, call_priority: 14}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1, call_priority: 14}}
  - {send: ISI-INFO, to: north, with: {link: &leg {from: 1-2, to: 1-1, call: 268451841}, status: queued}, note: That is no hold-up.}
  - never: TNCC-RELEASE ind
  - {send: ISI-INFO, to: north, with: {link: *leg, standing: held up, priority: 13}}
  - {expect: TNCC-RELEASE ind, from: ann, with: {cause: called party busy}}
  - {expect: TNCC-SETUP con, from: cat}
---
scenario: A caller stays in its call while its emergency is held up at the group's home
given: The north between two others
erratum: ppc-forsaken-call
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 3}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-91, group: true, call_priority: 15}}
  - {send: ISI-INFO, to: north, with: {link: {from: 1-2, to: 1-1, call: 268451842}, standing: held up, priority: 15}}
  - never: TNCC-RELEASE ind
---
scenario: A caller stays in its call while its emergency is held up here
given: The north between two others
erratum: ppc-forsaken-call
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 3}}
  - {send: TNCC-SETUP req, to: ben, with: {called: 1-2-5, call_priority: 15}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 2, call_priority: 15}}
  - {state: Held up, of: "north.Call#3"}
  - never: TNCC-RELEASE ind
---
scenario: A SwMI whose members are all busy leaves a group call
given: The north between two others
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 2}}
  - {send: ISI-SETUP, to: north, with: {link: {from: 1-2, to: 1-1, call: 7}, calling: {identity: 1-2-5}, called: 1-2-91, service: {communication: multipoint}}}
  - {expect: ISI-RELEASE, with: {cause: SwMI request}}
---
scenario: A SwMI that comes back into a group call gets the set-up as it was
given: The north with one channel between two others
erratum: network-late-entry
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true, call_priority: 12}}
  - {send: ISI-RELEASE, to: north, with: {link: {from: 1-2, to: 1-1, call: 268451841}}}
  - {send: ISI-LATE ENTRY, to: north, with: {link: {from: 1-2, to: 1-1}, group: 1-1-90}}
  - {expect: ISI-SETUP, with: {link: {to: 1-2}, stage: late, hook: direct, transmit: this MS, warning: 5, talker: {identity: 1-1-1}}}
  - {send: ISI-LATE ENTRY, to: north, with: {link: {from: 1-2, to: 1-1}, group: 1-1-90}}
  - never: ISI-SETUP
---
scenario: Those who want to enter a group call while it is being decided are served afterwards
given: The north between two others
erratum: [network-late-entry, network-second-emergency]
steps:
  - send: ISI-SETUP
    to: north
    with: {link: &leg {from: 1-2, to: 1-1, call: 7}, calling: {identity: 1-2-5}, called: 1-1-90, priority: 15, service: {communication: multipoint}}
  - together:
      - {send: ENTER-LATE, to: north.Call, with: {member: 1-1-2}}
      - {send: LINK-LATE, to: north.Call, with: {peer: 1-3}}
      - {send: ADMIT, to: north.Call, with: {user: 1-3-7, at: 1-3}}
  - {discard: [ENTER-LATE, LINK-LATE], times: 0}
  - {lost: ADMITTED, times: 0}
  - {state: Deciding, of: Call}
---
scenario: A call that has ended is no longer the one that another SwMI's signals reach
given: The north between two others
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-91, group: true}}
  - {send: TNCC-RELEASE req, to: ann}
  - {send: ISI-SETUP, to: north, with: {link: {from: 1-2, to: 1-1, call: 268451841}, calling: {identity: 1-1-1}, called: 1-2-91, service: {communication: multipoint}}}
  - never: TNCC-SETUP ind
  - {instances: 0, of: Call}
---
scenario: A SwMI that asks after a group with no call is not brought into another's
given: The north between two others
erratum: network-late-entry
steps:
  - {send: TNCC-SETUP req, to: ben, with: {called: 3}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true}}
  - {send: TNCC-RELEASE req, to: ben}
  - {send: ISI-LATE ENTRY, to: north, with: {link: &link {from: 1-2, to: 1-1}, group: 1-1-99}}
  - never: LINK-LATE
  - {send: ISI-LATE ENTRY, to: north, with: {link: *link, group: 1-1-90}}
  - {send: ISI-LATE ENTRY, to: north, with: {link: *link, group: 1-1-99}}
  - never: LINK-LATE
---
scenario: A member who was to be offered a group call later, and no longer is, is free for other calls
given: The north between two others
erratum: ppc-idle-members
config:
  groups: [{name: crew, ssi: 90, members: [ann, ben, eve]}]
  swmis: [{name: north, warning: 5s}, {name: south, elsewhere: true}, {name: east, elsewhere: true}]
steps:
  - {send: TNCC-SETUP req, to: eve, with: {called: 3}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true, call_priority: 15}}
  - {send: OFFER-LATER, to: "north.Call#2", with: {members: [1-1-9]}}
  - never: RESOURCE-FREED
  - {send: OFFER-LATER, to: "north.Call#2", with: {members: []}}
  - {seen: RESOURCE-FREED, to: "north.Call#1"}
---
scenario: A member whose group call is refused after the home asked ahead gives up its channel and its entity while it waits to join
given: The north between two others
erratum: network-second-emergency
config:
  swmis: [{name: north, channels: 2, warning: 5s, default_pre_emptive: 14}, {name: south, elsewhere: true}, {name: east, elsewhere: true}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-91, group: true, call_priority: 14}}
  - send: ISI-SETUP
    to: north
    with: {link: &own {from: 1-2, to: 1-1, call: 268451841}, calling: {identity: 1-1-1}, called: 1-2-91, service: {communication: multipoint},
           priority: 14, stage: ahead, report: true}
  - send: ISI-SETUP
    to: north
    with: {link: {from: 1-2, to: 1-1, call: 7}, calling: {identity: 1-2-5}, called: 1-2-91, service: {communication: multipoint}, priority: 15, stage: ahead}
  - {send: TNCC-SETUP req, to: cat, with: {called: 4}}
  - {expect: TNCC-NOTIFY ind, from: cat, with: {status: queued}}
  - {send: ISI-RELEASE, to: north, with: {link: *own, cause: called party busy}}
  - {seen: CALL-ENDED, to: PPC CC_FE_25, with: {call_identifier: 1}}
  - never: ISI-INFO
  - {expect: TNCC-SETUP con, from: cat}
  - {instances: 1, of: PPC CC_FE_25}
  - {state: Waiting, of: "north.Call#1"}
  - {variables: {entity: "null"}, of: "north.Call#1"}
---
scenario: A demand that was on its way when the member left gets no floor
given: The north between two others
ref: AI 14.7
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true, listen: true}}
  - {send: TNCC-RELEASE req, to: ben}
  - {send: U-TX DEMAND, to: north.Call, from: ben's address, with: {call_identifier: 1}}
  - never: D-TX GRANTED
  - {send: TNCC-TX req, to: ann}
  - {expect: TNCC-TX ind, from: ann, with: {grant: granted}}
