# Of calls that compete one wins, and raising an emergency never leaves the user worse off.
scenario: Of two emergency calls that cross between full cells one connects, after $warning
given: Four users in the north and four in the south
ref: PPC-S1 4.2.2.2
erratum: network-crossing-calls
cases: [{warning: 0s}, {warning: 5s}]
config:
  swmis: [{name: north, channels: 1, warning: $warning}, {name: south, channels: 1, warning: $warning}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 2}}
  - {send: TNCC-SETUP req, to: sam, with: {called: 6}}
  - together:
      - {send: TNCC-SETUP req, to: uma, with: {called: 1-1-4, call_priority: 15}}
      - {send: TNCC-SETUP req, to: cat, with: {called: 1-2-8, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: uma, with: {cause: congestion}}
  - wait: $warning
  - {state: Active, of: cat.Agent}
  - {state: Active, of: vic.Agent}
---
scenario: Of two emergency calls that cross between empty cells of one channel one connects
given: Four users in the north and four in the south
erratum: network-crossing-calls
config:
  swmis: [{name: north, channels: 1}, {name: south, channels: 1}]
steps:
  - together:
      - {send: TNCC-SETUP req, to: cat, with: {called: 1-2-8, call_priority: 15}}
      - {send: TNCC-SETUP req, to: uma, with: {called: 1-1-4, call_priority: 15}}
  - {expect: TNCC-SETUP con, times: 1}
---
scenario: Two users who raise an emergency to each other are connected, $other
given: Four users in the north and four in the south
ref: PPC-S1 4.3.21
erratum: network-crossing-calls
cases: [{other: ben, number: 1-1-2}, {other: sam, number: 1-2-5}]
steps:
  - together:
      - {send: TNCC-SETUP req, to: $other, with: {called: 1-1-1, call_priority: 15}}
      - {send: TNCC-SETUP req, to: ann, with: {called: $number, call_priority: 15}}
  - {expect: TNCC-SETUP con, from: ann}
  - {expect: TNCC-COMPLETE con, from: $other}
---
scenario: Of three emergency calls in a ring one connects
given: Four users in the north and four in the south
erratum: network-crossing-calls
steps:
  - together:
      - {send: TNCC-SETUP req, to: ann, with: {called: 2, call_priority: 15}}
      - {send: TNCC-SETUP req, to: ben, with: {called: 1-2-5, call_priority: 15}}
      - {send: TNCC-SETUP req, to: sam, with: {called: 1-1-1, call_priority: 15}}
  - {expect: TNCC-SETUP con, times: 1}
---
scenario: An emergency call is not refused for a rival that fails elsewhere
given: Four users in the north and four in the south
erratum: network-crossing-calls
config:
  swmis: [{name: north, channels: 1}, {name: south}]
steps:
  - {send: TNCC-SETUP req, to: sam, with: {called: 6, call_priority: 15}}
  - together:
      - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-5, call_priority: 15}}
      - {send: TNCC-SETUP req, to: cat, with: {called: 4, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: ann, with: {cause: called party busy}}
  - {expect: TNCC-SETUP con, from: cat}
---
scenario: A silent SwMI keeps neither an emergency call nor its rival waiting for long
given: Four users in the north and four in the south
erratum: [network-crossing-calls, ppc-ask-ahead]
config:
  swmis: [{name: north, channels: 1}, {name: south, elsewhere: true}]
  radios: [{name: ann, ssi: 1}, {name: ben, ssi: 2}, {name: cat, ssi: 3}, {name: dan, ssi: 4}, {name: sam, ssi: 5, home: south, elsewhere: true}]
  groups: []
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 2}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-2-5, call_priority: 15}}
  - {expect: ISI-SETUP, with: {stage: ahead}}
  - {never: TNCC-RELEASE ind}
  - wait: 2s
  - {expect: ISI-SETUP, with: {stage: following}}
  - {send: TNCC-RELEASE req, to: cat}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-2-5, call_priority: 15}}
  - {send: TNCC-SETUP req, to: dan, with: {called: 2, call_priority: 15}}
  - wait: 2s
  - {expect: TNCC-RELEASE ind, from: dan, with: {cause: congestion}}
---
scenario: Ordinary calls that cross between cells of one channel take turns
given: Four users in the north and four in the south
ref: PC 3.1
erratum: network-crossing-calls
config:
  swmis: [{name: north, channels: 1, default_priority: 11}, {name: south, channels: 1, default_priority: 11}]
steps:
  - together:
      - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-6, call_priority: 3}}
      - {send: TNCC-SETUP req, to: sam, with: {called: 1-1-2, call_priority: 7}}
  - {expect: TNCC-SETUP con, from: sam}
  - {never: TNCC-RELEASE ind}
  - {send: TNCC-RELEASE req, to: sam}
  - {expect: TNCC-SETUP con, from: ann}
---
scenario: Of two ordinary group calls that hold each other's channel one goes on
given: Four users in the north and four in the south
erratum: network-crossing-calls
config:
  swmis: [{name: north, channels: 1}, {name: south, channels: 1}]
steps:
  - together:
      - {send: TNCC-SETUP req, to: cat, with: {called: 1-2-91, group: true}}
      - {send: TNCC-SETUP req, to: sam, with: {called: 1-1-90, group: true}}
  - {expect: TNCC-SETUP con, from: cat}
  - {expect: TNCC-RELEASE ind, from: sam, with: {cause: congestion}}
---
scenario: Two users with call waiting who call each other do not wait for each other, $home
setup: Setup
unlisted: ignore
erratum: network-crossing-calls
cases: [{home: north, number: 1-1-2}, {home: south, number: 1-2-2}]
config:
  swmis: [{name: north}, {name: south}]
  radios: [{name: ann, ssi: 1, call_waiting: true}, {name: ben, ssi: 2, home: $home, call_waiting: true}]
steps:
  - together: [{send: TNCC-SETUP req, to: ann, with: {called: $number}}, {send: TNCC-SETUP req, to: ben, with: {called: 1-1-1}}]
  - {expect: TNCC-SETUP con, from: ann}
---
scenario: A second emergency in an emergency group call costs $who nothing
given: Four users in the north and four in the south
ref: PPC-S1 4.1.1
erratum: network-second-emergency
cases: [{who: ann}, {who: ben}, {who: sam}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true, call_priority: 15, listen: true}}
  - {send: TNCC-SETUP req, to: $who, with: {called: 1-1-90, group: true, call_priority: 15}}
  - {expect: TNCC-SETUP con, from: $who, with: {call_priority: 15}}
  - {expect: TNCC-TX ind, from: $who, with: {grant: granted}}
  - {expect: TNCC-TX ind, times: 3}
  - {never: TNCC-RELEASE ind}
  - {never: TNCC-RELEASE con}
  - {instances: 2, of: Call}
---
scenario: A member who has left an emergency group call gets back into it by raising one, $who
given: Four users in the north and four in the south
erratum: network-second-emergency
cases: [{who: ben}, {who: sam}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true, call_priority: 15}}
  - {send: TNCC-RELEASE req, to: $who}
  - {send: TNCC-SETUP req, to: $who, with: {called: 1-1-90, group: true, call_priority: 15}}
  - {expect: TNCC-SETUP con, from: $who, with: {grant: granted to another user}}
  - {never: TNCC-RELEASE ind}
  - {send: TNCC-TX-CEASE req, to: ann}
  - {expect: TNCC-TX-CEASE ind, from: $who}
---
scenario: Two members who raise an emergency at the same moment share one call, $who
given: Four users in the north and four in the south
erratum: network-second-emergency
cases: [{who: ben}, {who: sam}]
steps:
  - together:
      - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true, call_priority: 15}}
      - {send: TNCC-SETUP req, to: $who, with: {called: 1-1-90, group: true, call_priority: 15}}
  - {expect: TNCC-SETUP con, times: 2}
  - {never: TNCC-RELEASE ind}
  - {send: TNCC-TX-CEASE req, to: ann}
  - {expect: TNCC-TX-CEASE ind, times: 3}
---
scenario: A member whose own emergency call fails gets the group's
given: Four users in the north and four in the south
erratum: ppc-idle-members
steps:
  - {send: TNCC-SETUP req, to: tom, with: {called: 7, call_priority: 15}}
  - together:
      - {send: TNCC-SETUP req, to: ben, with: {called: 1-2-6, call_priority: 15}}
      - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: ben, with: {cause: called party busy}}
  - {expect: TNCC-SETUP ind, from: ben, with: {group: true}}
---
scenario: A user whose emergency call to $protected is refused is still in the call to $first
given: Four users in the north and four in the south
ref: PPC-S1 4.2.2.2.1
erratum: ppc-forsaken-call
cases:
  - {first: 2, group: false, protected: 1-1-3}
  - {first: 2, group: false, protected: 1-2-8}
  - {first: 90, group: true, protected: 1-2-8}
steps:
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-2-8, call_priority: 15}}
  - {send: TNCC-SETUP req, to: ann, with: {called: $first, group: $group}}
  - {send: TNCC-SETUP req, to: ann, with: {called: $protected, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: ann, with: {cause: called party busy}}
  - {never: TNCC-RELEASE ind, from: ben}
  - {send: TNCC-TX-CEASE req, to: ann}
  - {expect: TNCC-TX-CEASE ind, from: ben}
---
scenario: The call that the caller leaves gives its channels, and nobody else is touched
given: Four users in the north and four in the south
erratum: ppc-forsaken-call
config:
  swmis: [{name: north, channels: 2, warning: 5s}, {name: south, channels: 2}]
steps:
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-2-7}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-5}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-6, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: sam, with: {cause: user request}}
  - {expect: TNCC-SETUP con, from: ann}
  - {never: IMPENDING-PRE-EMPTION ind}
  - {never: TNCC-RELEASE ind, from: cat}
