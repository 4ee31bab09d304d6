# Signals that cross within a SwMI, or between two. Some steps send an inner signal, to bring about a rare order.
scenario: An emergency to a group whose call ends at that moment makes a call of its own
given: Four users in the north and four in the south
erratum: network-second-emergency
steps:
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-1-90, group: true, call_priority: 15}}
  - together:
      - {send: TNCC-SETUP req, to: ben, with: {called: 90, group: true, call_priority: 15}}
      - {send: TNCC-RELEASE req, to: sam}
  - {seen: ADMITTED, with: {result: too late}}
  - {expect: TNCC-SETUP con, from: ben}
---
scenario: Late entry passes over a member who is in the call, a SwMI that is, and a group that has none
given: A crew with late entry
erratum: network-late-entry
steps:
  - {send: ISI-LATE ENTRY, to: north, with: {link: {from: 1-2, to: 1-1}, group: 1-1-90}}
  - {never: ISI-SETUP}
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true}}
  - {send: ISI-LATE ENTRY, to: north, with: {link: {from: 1-2, to: 1-1}, group: 1-1-90}}
  - {never: ISI-SETUP}
  - {send: ENTER-LATE, to: north.Call, with: {member: 1-1-2}}
  - {never: D-SETUP}
---
scenario: A member who was to enter a call that has just ended is looked after again
given: A crew with late entry
erratum: network-late-entry
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true}}
  - {send: TNCC-RELEASE req, to: cat}
  - together:
      - {send: D-RELEASE, to: north.Call}
      - {send: ENTER-LATE, to: north.Call, with: {member: 1-1-3}}
  - {seen: USERS-FREE, from: north, with: {users: {contains: [1-1-3]}}}
---
scenario: A call that is connected no longer gives way
given: Four users in the north and four in the south
erratum: network-crossing-calls
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 2}}
  - {send: GIVE-WAY, to: north.Call, with: {cause: congestion}}
  - {state: Active, of: north.Call}
---
shared: The scenario plays the south
given: Four users in the north and four in the south
config:
  swmis: [{name: north, channels: 1, warning: 5s, default_pre_emptive: 14}, {name: south, elsewhere: true}]
  radios: [{name: ann, ssi: 1}, {name: ben, ssi: 2}, {name: cat, ssi: 3}, {name: dan, ssi: 4}, {name: eve, ssi: 9},
           {name: sam, ssi: 5, home: south, elsewhere: true}]
  groups: [{name: crew, ssi: 90, members: [ben, cat], late_entry: true}]
---
scenario: A group call that is held up offers itself to those who are free when it goes on
given: The scenario plays the south
erratum: [network-crossing-calls, network-late-entry]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-5, call_priority: 15}}
  - {send: TNCC-SETUP req, to: ben, with: {called: 90, group: true, call_priority: 15}}
  - {state: Held up, of: "north.Call#2"}
  - {send: ENTER-LATE, to: "north.Call#2", with: {member: 1-1-3}}
  - {never: D-SETUP}
  - {send: TNCC-RELEASE req, to: ann}
  - {expect: TNCC-SETUP ind, from: cat}
---
scenario: A report that comes twice, or late, changes nothing
given: The scenario plays the south
erratum: network-crossing-calls
steps:
  - {send: TNCC-SETUP req, to: ben, with: {called: 3}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-5, call_priority: 15}}
  - {send: ISI-INFO, to: north, with: {link: &leg {from: 1-2, to: 1-1, call: 268451842}, standing: reserved}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: ben}
  - {send: ISI-INFO, to: north, with: {link: *leg, standing: reserved}}
  - {send: ISI-INFO, to: north, with: {link: *leg, standing: held up}}
  - {variables: {footing: reserved}, of: "north.Call#2"}
  - wait: 5s
  - {expect: ISI-SETUP, with: {stage: following}}
---
scenario: What a SwMI sends after it has passed a call back is ignored
given: The scenario plays the south
ref: PPC-S1 4.3.7
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-5}}
  - together:
      - {send: ISI-RELEASE, to: north, with: {link: &leg {from: 1-2, to: 1-1, call: 268451841}, cause: called party busy, forward_to: 1-1-2}}
      - {send: ISI-ALERT, to: north, with: {link: *leg}}
  - {never: TNCC-ALERT ind}
  - {expect: TNCC-COMPLETE con, from: ben}
---
scenario: A call that is overtaken and tries again neither asks twice nor waits longer
given: The scenario plays the south
erratum: [ppc-one-warning, ppc-ask-ahead]
steps:
  - {send: TNCC-SETUP req, to: ben, with: {called: 3}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-5, call_priority: 14}}
  - {send: ISI-INFO, to: north, with: {link: {from: 1-2, to: 1-1, call: 268451842}, standing: reserved}}
  - wait: 2s
  - {send: TNCC-SETUP req, to: dan, with: {called: 1-2-5, call_priority: 15}}
  - {send: RESOURCE-FREED, to: "north.Call#2"}
  - {state: Held up, of: "north.Call#2"}
  - {send: TNCC-RELEASE req, to: dan}
  - {never: ISI-SETUP}
  - {expect: IMPENDING-PRE-EMPTION ind, from: ben, with: {time_to_pre_emption: 3}}
  - wait: 3s
  - {expect: ISI-SETUP, with: {stage: following, priority: 14}}
---
scenario: A call whose claim is lost while it asks ahead warns nobody
given: The scenario plays the south
erratum: [ppc-ask-ahead, ppc-two-claimants]
steps:
  - {send: TNCC-SETUP req, to: ben, with: {called: 3}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-5, call_priority: 14}}
  - {send: TNCC-SETUP req, to: dan, with: {called: 9, call_priority: 15}}
  - {send: ISI-INFO, to: north, with: {link: {from: 1-2, to: 1-1, call: 268451842}, standing: reserved}}
  - {expect: TNCC-RELEASE ind, from: ann, with: {cause: congestion}}
  - {never: IMPENDING-PRE-EMPTION ind}
---
scenario: A group call that a stronger one overtakes while it asks ahead is refused
given: The scenario plays the south
erratum: ppc-ask-ahead
config:
  swmis: [{name: north, warning: 5s, default_pre_emptive: 14}, {name: south, elsewhere: true}]
steps:
  - send: ISI-SETUP
    to: north
    with: {link: &leg {from: 1-2, to: 1-1, call: 268468225}, calling: {identity: 1-2-5}, called: 1-1-90, priority: 14, service: {communication: multipoint}}
  - {send: TNCC-SETUP req, to: ben, with: {called: 90, group: true, call_priority: 15}}
  - {send: ISI-INFO, to: north, with: {link: *leg, standing: reserved}}
  - {seen: D-RELEASE, from: north.PPC CC_FE_21, with: {call_identifier: 1, disconnect_cause: called party busy}}
  - {expect: TNCC-SETUP con, from: ben}
---
scenario: An emergency call is not refused for a call that has ended meanwhile
given: Four users in the north and four in the south
erratum: network-crossing-calls
steps:
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-1-2, call_priority: 15}}
  - together:
      - {send: TNCC-RELEASE req, to: sam}
      - {send: TNCC-SETUP req, to: ann, with: {called: 2, call_priority: 15}}
  - {seen: D-RELEASE, from: north.PPC CC_FE_21, with: {disconnect_cause: called party busy}}
  - {expect: TNCC-SETUP con, from: ann}
---
scenario: A group call that is held up at its home gives way to a call that waits for its caller
given: Four users in the north and four in the south
erratum: network-crossing-calls
config:
  swmis: [{name: north, channels: 1}, {name: south}]
steps:
  - together:
      - {send: TNCC-SETUP req, to: sam, with: {called: 1-1-90, group: true, call_priority: 15}}
      - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-5, call_priority: 15}}
  - {expect: TNCC-SETUP con, from: ann}
  - {expect: TNCC-COMPLETE con, from: sam}
