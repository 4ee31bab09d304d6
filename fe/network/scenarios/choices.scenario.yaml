# Which call falls, where several could.
shared: Ten users
setup: Setup
unlisted: ignore
config:
  radios: [{name: a, ssi: 1}, {name: b, ssi: 2}, {name: c, ssi: 3}, {name: d, ssi: 4}, {name: e, ssi: 5},
           {name: f, ssi: 6}, {name: g, ssi: 7}, {name: h, ssi: 8}, {name: i, ssi: 9}, {name: j, ssi: 10}]
---
scenario: Of calls with the priorities $first and $second the weaker falls
given: Ten users
ref: PPC-S1 4.1.1#victim
cases: [{first: 2, second: 5, falls: a, stays: c}, {first: 5, second: 2, falls: c, stays: a}]
config:
  swmis: [{name: north, channels: 2, default_priority: 11}]
steps:
  - {send: TNCC-SETUP req, to: a, with: {called: 2, call_priority: $first}}
  - {send: TNCC-SETUP req, to: c, with: {called: 4, call_priority: $second}}
  - {send: TNCC-SETUP req, to: e, with: {called: 6, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: $falls}
  - {never: TNCC-RELEASE ind, from: $stays}
---
scenario: Of equally defended channels one that is not promised goes first, and then the oldest
given: Ten users
ref: PPC-S1 4.1.1#victim
erratum: ppc-two-claimants
config:
  swmis: [{name: north, channels: 2, warning: 5s, default_priority: 11, default_pre_emptive: 14, retentions: {14: 3, 13: 0}}]
steps:
  - {send: TNCC-SETUP req, to: a, with: {called: 2}}
  - {send: TNCC-SETUP req, to: c, with: {called: 4, call_priority: 3}}
  - {send: TNCC-SETUP req, to: e, with: {called: 6, call_priority: 14}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: a}
  - {send: TNCC-SETUP req, to: g, with: {called: 8, call_priority: 13}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: c}
  - {never: TNCC-RELEASE ind}
  - {send: TNCC-SETUP req, to: i, with: {called: 10, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: e, with: {cause: congestion}}
  - {never: TNCC-RELEASE ind, from: g}
---
scenario: A channel that comes free goes to the higher priority, $first before or after $second
given: Ten users
ref: PC 3.1
cases: [{first: 8, second: 3, served: c}, {first: 3, second: 8, served: e}]
config:
  swmis: [{name: north, channels: 1, default_priority: 11}]
steps:
  - {send: TNCC-SETUP req, to: a, with: {called: 2}}
  - {send: TNCC-SETUP req, to: c, with: {called: 4, call_priority: $first}}
  - {send: TNCC-SETUP req, to: e, with: {called: 6, call_priority: $second}}
  - {send: TNCC-RELEASE req, to: a}
  - {expect: TNCC-SETUP con, from: $served}
  - {seen: TNCC-SETUP con, times: 1}
---
scenario: A called user's call that only queues has no channel to give
given: Ten users
ref: PPC-S1 4.2.3.2#protected
config:
  swmis: [{name: north, channels: 1}]
steps:
  - {send: TNCC-SETUP req, to: a, with: {called: 2, call_priority: 15}}
  - {send: TNCC-SETUP req, to: c, with: {called: 4}}
  - {send: TNCC-SETUP req, to: e, with: {called: 3, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: e, with: {cause: congestion}}
  - {never: TNCC-RELEASE ind, from: c}
---
scenario: A group call that only loses a member does not give a channel that is promised
given: Ten users
erratum: ppc-two-claimants
config:
  swmis: [{name: north, channels: 1, warning: 5s}]
  groups: [{name: crew, ssi: 90, members: [a, b]}]
steps:
  - {send: TNCC-SETUP req, to: a, with: {called: 90, group: true}}
  - {send: TNCC-SETUP req, to: c, with: {called: 4, call_priority: 15}}
  - {send: TNCC-SETUP req, to: e, with: {called: 2, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: e, with: {cause: congestion}}
---
scenario: With the fewest victims a group call takes the channel of the weakest call that its members end
given: Ten users
ref: PPC-S1 4.1.1
erratum: ppc-channel-before-user
config:
  swmis: [{name: north, channels: 3, default_priority: 11, victims: fewest}]
  groups: [{name: crew, ssi: 90, members: [g, c, e]}]
steps:
  - {send: TNCC-SETUP req, to: a, with: {called: 2}}
  - {send: TNCC-SETUP req, to: c, with: {called: 4, call_priority: 5}}
  - {send: TNCC-SETUP req, to: e, with: {called: 6, call_priority: 2}}
  - {send: TNCC-SETUP req, to: g, with: {called: 90, group: true, call_priority: 15}}
  - {seen: D-RELEASE, to: f}
  - {seen: D-SETUP, to: c}
  - {never: TNCC-RELEASE ind, from: a}
---
scenario: A claim that a stronger call took over comes back when that is refused elsewhere
given: Four users in the north and four in the south
erratum: ppc-two-claimants
config:
  swmis: [{name: north, channels: 1, warning: 5s, default_pre_emptive: 14}, {name: south}]
  radios: [{name: ann, ssi: 1}, {name: ben, ssi: 2}, {name: cat, ssi: 3}, {name: dan, ssi: 4}, {name: eve, ssi: 9},
           {name: sam, ssi: 5, home: south}, {name: tom, ssi: 6, home: south}]
  groups: []
steps:
  - {send: TNCC-SETUP req, to: sam, with: {called: 6, call_priority: 15}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 2}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 4, call_priority: 14}}
  - {send: TNCC-SETUP req, to: eve, with: {called: 1-2-5, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: eve, with: {cause: called party busy}}
  - wait: 5s
  - {expect: TNCC-SETUP con, from: cat}
---
scenario: A member who has yet to accept is not forgotten when another comes late
given: Ten users
erratum: ppc-idle-members
config:
  radios: [{name: a, ssi: 1}, {name: b, ssi: 2, manual: true}, {name: c, ssi: 3}, {name: d, ssi: 4}, {name: e, ssi: 5}]
  groups: [{name: crew, ssi: 90, members: [a, b, d]}]
steps:
  - {send: TNCC-SETUP req, to: b, with: {called: 3}}
  - {send: TNCC-SETUP req, to: d, with: {called: 5, call_priority: 15, hook: true}}
  - {send: TNCC-SETUP req, to: a, with: {called: 90, group: true, call_priority: 15}}
  - {send: TNCC-RELEASE req, to: e}
  - {expect: TNCC-SETUP ind, from: d, with: {group: true}}
  - {send: TNCC-SETUP res, to: b}
  - {expect: TNCC-RELEASE ind, from: c, with: {cause: pre-emptive use of resource}}
---
shared: Two calls fill the cell
given: Ten users
config:
  swmis: [{name: north, channels: 2, warning: 5s}]
steps:
  - {send: TNCC-SETUP req, to: a, with: {called: 2}}
  - {send: TNCC-SETUP req, to: c, with: {called: 4}}
---
scenario: The called user keeps its time when $caller gets the channel early
given: Two calls fill the cell
ref: PPC-S1 4.2.2.2.1
erratum: ppc-one-warning
cases: [{caller: e, leaves: a}, {caller: a, leaves: j}]
steps:
  - {send: TNCC-SETUP req, to: $caller, with: {called: 3, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: c}
  - wait: 2s
  - {send: TNCC-RELEASE req, to: $leaves}
  - {never: [TNCC-SETUP ind, IMPENDING-PRE-EMPTION ind]}
  - wait: 3s
  - {expect: TNCC-SETUP con, from: $caller}
---
scenario: The wait of $caller ends when both calls have cleared
given: Two calls fill the cell
ref: PPC-S1 4.2.2.2.1
erratum: ppc-one-warning
cases: [{caller: e, leaves: a}, {caller: a, leaves: j}]
steps:
  - {send: TNCC-SETUP req, to: $caller, with: {called: 3, call_priority: 15}}
  - {send: TNCC-RELEASE req, to: $leaves}
  - {send: TNCC-RELEASE req, to: d}
  - {expect: TNCC-SETUP con, from: $caller}
---
scenario: A group call keeps no place for a member whose own emergency call has connected
given: Ten users
erratum: ppc-idle-members
config:
  groups: [{name: crew, ssi: 90, members: [a, b, d]}]
steps:
  - {send: TNCC-SETUP req, to: d, with: {called: 5, call_priority: 15, hook: true}}
  - {send: TNCC-SETUP req, to: a, with: {called: 90, group: true, call_priority: 15}}
  - {send: TNCC-COMPLETE req, to: e}
  - {seen: OFFER-LATER, with: {members: {size: 0}}}
