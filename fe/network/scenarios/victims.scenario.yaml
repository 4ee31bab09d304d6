# Nobody is cleared for nothing, and an emergency waits for one warning at most.
scenario: Nobody is warned or cleared for a call that the called user's SwMI refuses, with victims $victims
given: Four users in the north and four in the south
ref: PPC-S1 4.2.2.2.1
erratum: ppc-ask-ahead
cases: [{victims: oldest-weakest}, {victims: fewest}]
config:
  swmis: [{name: north, channels: 1, warning: 2s, victims: $victims}, {name: south}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 2}}
  - {send: TNCC-SETUP req, to: sam, with: {called: 6, call_priority: 15}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-2-6, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: cat, with: {cause: called party busy}}
  - {never: IMPENDING-PRE-EMPTION ind}
  - {state: Active, of: ann.Agent}
---
scenario: A group's home clears nobody for a caller whose own SwMI has no channel to give
given: Four users in the north and four in the south
ref: PPC-S1 4.2.3.2
erratum: ppc-ask-ahead
config:
  swmis: [{name: north, channels: 1}, {name: south, channels: 1}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 3}}
  - {send: TNCC-SETUP req, to: uma, with: {called: 8, call_priority: 15}}
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-1-90, group: true, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: sam, with: {cause: congestion}}
  - {state: Active, of: ann.Agent}
---
scenario: A group call that $who raises to an emergency keeps its channels
given: Four users in the north and four in the south
ref: PPC-S1 4.1.1
erratum: [ppc-forsaken-call, ppc-channel-before-user]
cases: [{who: ann}, {who: ben}, {who: sam}, {who: dan}]
config:
  swmis: [{name: north, channels: 2}, {name: south, channels: 2}]
steps:
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-2-8}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true}}
  - {send: TNCC-SETUP req, to: $who, with: {called: 1-1-90, group: true, call_priority: 15}}
  - {expect: TNCC-SETUP con, from: $who}
  - {state: {cat.Agent: Active, ann.Agent: Active, ben.Agent: Active, sam.Agent: Active}}
  - {instances: 4, of: Call}
---
scenario: Level 12 clears nobody for a busy user who could hold
setup: Setup
unlisted: ignore
ref: PPC table 36
erratum: ppc-protected-user
config:
  swmis: [{name: north, channels: 2, default_pre_emptive: 12}]
  radios: [{name: ann, ssi: 1}, {name: ben, ssi: 2}, {name: cat, ssi: 3}, {name: dan, ssi: 4, holds: true}, {name: eve, ssi: 5}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 2}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 4}}
  - {send: TNCC-SETUP req, to: eve, with: {called: 4, call_priority: 12}}
  - {expect: TNCC-RELEASE ind, from: eve, with: {cause: called party busy}}
  - {never: TNCC-RELEASE ind, with: {cause: pre-emptive use of resource}}
---
scenario: With both cells full and the called user busy, victims $victims costs $users users and one warning
given: Four users in the north and four in the south
ref: [PPC-S1 4.1.1, PPC-S1 4.2.2.2.1]
erratum: [ppc-one-warning, ppc-ask-ahead, ppc-channel-before-user]
cases: [{victims: oldest-weakest, users: 5, sam: Idle}, {victims: fewest, users: 4, sam: Active}]
config:
  swmis: [{name: north, channels: 1, warning: 10s, victims: $victims}, {name: south, channels: 2, victims: $victims}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 2}}
  - {send: TNCC-SETUP req, to: sam, with: {called: 6}}
  - {send: TNCC-SETUP req, to: uma, with: {called: 8}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-2-7, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: ann, times: 1}
  - {expect: IMPENDING-PRE-EMPTION ind, from: uma, times: 1}
  - {expect: IMPENDING-PRE-EMPTION ind, from: cat, times: 1}
  - wait: 9s
  - {never: TNCC-RELEASE ind}
  - wait: 1s
  - {expect: TNCC-SETUP con, from: cat}
  - {expect: TNCC-RELEASE ind, with: {cause: pre-emptive use of resource}, times: $users}
  - {never: IMPENDING-PRE-EMPTION ind}
  - {state: $sam, of: sam.Agent}
---
scenario: With the fewest victims, the call to $called ends only the one that it must
given: Four users in the north and four in the south
ref: PPC-S1 4.1.1
erratum: ppc-channel-before-user
cases: [{called: 1-2-5, group: false}, {called: 1-1-1, group: false}, {called: 1-1-90, group: true}]
config:
  swmis: [{name: north, channels: 2, victims: fewest}, {name: south, channels: 2, victims: fewest}]
steps:
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-2-8}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-5}}
  - {send: TNCC-SETUP req, to: dan, with: {called: $called, group: $group, call_priority: 15}}
  - {expect: TNCC-SETUP con, from: dan}
  - {state: Active, of: cat.Agent}
---
scenario: The caller hears of the wait when the called user's call gives the channel
given: Four users in the north and four in the south
ref: "PPC-S1 4.2.2.2.1#notify-caller"
erratum: ppc-one-warning
config:
  swmis: [{name: north, channels: 1, warning: 4s}, {name: south}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 2}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 2, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: cat, with: {time_to_pre_emption: 4}}
  - {expect: IMPENDING-PRE-EMPTION ind, times: 3}
---
scenario: The warnings for a group call from $who run together in both SwMIs
given: Four users in the north and four in the south
ref: PPC-S1 4.2.2.2.2
erratum: ppc-ask-ahead
cases: [{who: ben}, {who: tom}]
config:
  swmis: [{name: north, channels: 1, warning: 6s}, {name: south, channels: 1, warning: 6s}]
steps:
  - {send: TNCC-SETUP req, to: cat, with: {called: 4}}
  - {send: TNCC-SETUP req, to: uma, with: {called: 8}}
  - {send: TNCC-SETUP req, to: $who, with: {called: 1-1-90, group: true, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, times: 4}
  - wait: 6s
  - {expect: TNCC-SETUP con, from: $who}
  - {expect: TNCC-SETUP ind, from: ann}
  - {expect: TNCC-SETUP ind, from: sam}
---
scenario: Only the busy member $busy waits, and joins as soon as its call ends
given: Four users in the north and four in the south
ref: PPC-S1 4.2.2.2.2
erratum: ppc-idle-members
cases: [{busy: cat, other: 1-1-4}, {busy: uma, other: 1-2-8}]
config:
  swmis: [{name: north, warning: 10s}, {name: south, warning: 10s}]
steps:
  - {send: TNCC-SETUP req, to: $busy, with: {called: $other}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-91, group: true, call_priority: 15}}
  - {expect: TNCC-SETUP con, from: ann}
  - {expect: TNCC-SETUP ind, from: tom}
  - {expect: IMPENDING-PRE-EMPTION ind, from: $busy}
  - {never: TNCC-SETUP ind, from: $busy}
  - wait: 3s
  - {send: TNCC-RELEASE req, to: $busy}
  - {expect: TNCC-SETUP ind, from: $busy, with: {call_priority: 15}}
  - wait: 10s
  - {never: TNCC-SETUP ind}
---
scenario: A warned member $busy who raises an emergency of its own is left alone
given: Four users in the north and four in the south
ref: PPC-S1 4.3.21
erratum: ppc-idle-members
cases: [{busy: cat, other: 1-1-4}, {busy: uma, other: 1-2-8}]
config:
  swmis: [{name: north, warning: 10s}, {name: south, warning: 10s}]
steps:
  - {send: TNCC-SETUP req, to: $busy, with: {called: $other}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-91, group: true, call_priority: 15}}
  - {send: TNCC-SETUP req, to: $busy, with: {called: $other, call_priority: 15}}
  - {expect: TNCC-SETUP con, from: $busy}
  - wait: 10s
  - {never: TNCC-SETUP ind}
  - {never: TNCC-RELEASE ind}
---
scenario: An emergency call to a group whose other members are all switched off still gets a channel
setup: Setup
unlisted: ignore
ref: PPC-S1 4.1.1#victim
erratum: ppc-protected-user
config:
  swmis: [{name: north, channels: 1}]
  radios: [{name: ann, ssi: 1}, {name: ben, ssi: 2}, {name: cat, ssi: 3}, {name: dan, ssi: 4, unreachable: true}]
  groups: [{name: fire, ssi: 90, members: [cat, dan]}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 2}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 90, group: true, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: ann, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP con, from: cat}
