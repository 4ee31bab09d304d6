# Raising an emergency never leaves the user worse off, and of calls that compete one wins.
verify: Of two emergency calls that cross between full cells one connects
given: Two SwMIs whose air is quick
ref: PPC-S1 4.2.2.2
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 2}}
  - {send: TNCC-SETUP req, to: sam, with: {called: 6}}
environment:
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-2-8, call_priority: 15}}
  - {send: TNCC-SETUP req, to: uma, with: {called: 1-1-4, call_priority: 15}}
  - {send: TNCC-RELEASE req, to: {one_of: [ann, sam]}}
observers:
  - {process: Tally, watch: [{seen: TNCC-SETUP con, with: {call_priority: 15}}]}
  - {process: Patience, with: {limit: 5.5s}, watch: [{seen: TNCC-SETUP req, to: cat.Agent}, {seen: TNCC-SETUP con, from: cat}, {seen: TNCC-RELEASE ind, from: cat}]}
rest:
  - {variables: {connected: 1}, of: Tally}
---
verify: Two users who raise an emergency to each other are connected, $other
given: Two SwMIs
ref: [PPC-S1 4.2.2.2, PPC-S1 4.3.21]
cases: [{other: ben, number: 1-1-2}, {other: sam, number: 1-2-5}]
environment:
  - {send: TNCC-SETUP req, to: ann, with: {called: $number, call_priority: 15}}
  - {send: TNCC-SETUP req, to: $other, with: {called: 1-1-1, call_priority: 15}}
rest:
  - {state: Active, of: ann.Agent}
  - {state: Active, of: $other.Agent}
---
verify: Of three emergency calls in a ring one connects
given: Two SwMIs whose air is quick
ref: PPC-S1 4.3.21
environment:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-5, call_priority: 15}}
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-1-2, call_priority: 15}}
  - {send: TNCC-SETUP req, to: ben, with: {called: 1-1-1, call_priority: 15}}
rest:
  - {instances: 1.., of: Call}
---
verify: Members who raise an emergency in one group end up in one call, $one and $other
given: Two SwMIs whose air is quick
ref: PPC-S1 4.1.1
cases: [{one: ann, other: ben}, {one: ann, other: sam}, {one: sam, other: tom}]
config:
  groups: [{name: crew, ssi: 90, members: [ann, ben, sam, tom]}]
environment:
  - {send: TNCC-SETUP req, to: $one, with: {called: 1-1-90, group: true, call_priority: 15}}
  - {send: TNCC-SETUP req, to: $other, with: {called: 1-1-90, group: true, call_priority: 15}}
observers:
  - {process: Never, watch: [TNCC-RELEASE ind]}
rest:
  - state: {ann.Agent: Active, ben.Agent: Active, sam.Agent: Active, tom.Agent: Active}
  - {instances: 2, of: Call}
---
verify: A far member whose group call is overtaken by an emergency one ends up in that, and no bystander falls
given: Two SwMIs whose air is quick
ref: [PPC-S1 4.1.1, PPC-S1 4.3.21]
config:
  swmis: [{name: north, channels: 1, warning: 5s, default_pre_emptive: 14}, {name: south, channels: 2, warning: 5s, default_pre_emptive: 14}]
  groups: [{name: crew, ssi: 90, members: [ann, ben, sam, tom]}]
steps:
  - {send: TNCC-SETUP req, to: uma, with: {called: 8}}
environment:
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-1-90, group: true, call_priority: 14}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-90, group: true, call_priority: 15}}
rest:
  - state: {ann.Agent: Active, ben.Agent: Active, sam.Agent: Active, tom.Agent: Active, uma.Agent: Active}
---
verify: Of three emergency calls to a user and to two groups that share members one connects, with the others in the $home
given: $network
ref: [PPC-S1 4.2.2.2.2, PPC-S1 4.3.21]
cases: [{home: north, network: Two SwMIs}, {home: south, network: Two SwMIs whose air is quick}]
config:
  radios: [{name: ann, ssi: 1}, {name: ben, ssi: 2, at: $home}, {name: cat, ssi: 3, at: $home}]
  groups: [{name: crew, ssi: 90, members: [ann, ben]}, {name: yard, ssi: 91, members: [ben, cat]}]
environment:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-90, group: true, call_priority: 15}}
  - {send: TNCC-SETUP req, to: ben, with: {called: 1-1-91, group: true, call_priority: 15}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-1, call_priority: 15}}
rest:
  - {instances: 1.., of: Call}
---
verify: An emergency group call and an emergency call to its caller do not both fail
given: Two SwMIs whose air is quick
ref: PPC-S1 4.3.21
config:
  groups: [{name: crew, ssi: 90, members: [ben, sam, tom]}]
environment:
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-1-90, group: true, call_priority: 15}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-5, call_priority: 15}}
rest:
  - {instances: 2, of: Call}
---
verify: A user whose emergency call is refused stays in its call
given: Two SwMIs
ref: PPC-S1 4.2.3.2
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 2}}
  - {send: TNCC-SETUP req, to: sam, with: {called: 6, call_priority: 15}}
environment:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-5, call_priority: 15}}
  - {send: TNCC-RELEASE req, to: tom}
rest:
  - {state: Active, of: ann.Agent}
---
verify: Ordinary calls that cross between cells of one channel do not wait for each other
given: Two SwMIs whose air is quick
ref: PC 3.1
environment:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-5}}
  - {send: TNCC-SETUP req, to: tom, with: {called: 1-1-2}}
observers:
  - Tally
always:
  - go: CheckChannels
  - {go: CheckAtRest, at_rest: true}
  - {holds: Tally.ended == 0 || Tally.connected > 0, note: Neither gives up before the other is connected.}
rest:
  - {variables: {connected: 1}, of: Tally}
