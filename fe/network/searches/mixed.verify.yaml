# Whatever is called and hung up, every caller is answered and nothing is left over.
verify: An emergency of $caller meets a call of $rival in cells with $free free, and either hangs up
given: Two SwMIs whose air is quick
ref: [PPC-S1 4.2.2.2, PPC-S1 4.2.3.2]
cases:
  - {caller: ann, rival: ben, free: none, channels: 1}
  - {caller: ann, rival: sam, free: none, channels: 1}
  - {caller: sam, rival: ben, free: none, channels: 1}
  - {caller: ann, rival: ben, free: one, channels: 2}
  - {caller: ann, rival: sam, free: one, channels: 2}
  - {caller: sam, rival: ben, free: one, channels: 2}
config:
  swmis:
    - {name: north, channels: $channels, warning: 5s, default_pre_emptive: 14}
    - {name: south, channels: $channels, warning: 5s, default_pre_emptive: 14}
  groups: [{name: crew, ssi: 90, members: [ann, ben, sam, tom], late_entry: true}]
steps:
  - {send: TNCC-SETUP req, to: dan, with: {called: 3}}
  - {send: TNCC-SETUP req, to: vic, with: {called: 7}}
environment:
  - {send: TNCC-SETUP req, to: $caller, with: {one_of: [{called: 1-2-6, call_priority: 15}, {called: 1-1-90, group: true, call_priority: 15}]}}
  - send: TNCC-SETUP req
    to: $rival
    with: {one_of: [{called: 1-2-6}, {called: 1-1-90, group: true}, {called: 1-2-7, call_priority: 14}, {called: 1-1-3, call_priority: 15}]}
  - {send: TNCC-RELEASE req, to: {one_of: [$caller, $rival]}}
followed:
  - after: {seen: TNCC-SETUP req, to: $caller.Agent}
    comes: [{seen: TNCC-SETUP con, from: $caller}, {seen: TNCC-RELEASE ind, from: $caller}, {seen: TNCC-RELEASE con, from: $caller}]
observers:
  - process: Patience
    with: {limit: 5.5s}
    watch: [{seen: TNCC-SETUP req, to: $caller.Agent}, {seen: TNCC-RELEASE req, to: $caller.Agent},
            {seen: TNCC-SETUP con, from: $caller}, {seen: TNCC-RELEASE ind, from: $caller}]
  - process: Precedence
    watch: [{seen: TNCC-SETUP req, to: $rival.Agent, with: {call_priority: 15}},
            {seen: TNCC-RELEASE ind, from: $caller, with: {cause: congestion}}, {seen: TNCC-RELEASE ind, from: $caller, with: {cause: called party busy}}]
---
verify: Three calls compete in one SwMI with $channels channels
given: Two SwMIs whose air is quick
ref: [PPC-S1 4.2.2.2, PPC-S1 4.3.21]
cases: [{channels: 1}, {channels: 2}]
config:
  swmis: [{name: north, channels: $channels, warning: 5s, default_pre_emptive: 14}, {name: south}]
  groups: [{name: crew, ssi: 90, members: [ann, ben, cat]}]
environment:
  - {send: TNCC-SETUP req, to: ann, with: {called: 4, call_priority: 15}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 90, group: true, call_priority: 14}}
  - {send: TNCC-SETUP req, to: dan, with: {called: 2}}
  - {send: TNCC-RELEASE req, to: {one_of: [ann, cat]}}
observers:
  - process: Never
    watch: [{seen: TNCC-RELEASE ind, from: ann, with: {cause: congestion}}, {seen: TNCC-RELEASE ind, from: ann, with: {cause: called party busy}}]
followed:
  - after: {seen: TNCC-SETUP req, to: ann.Agent}
    comes: [{seen: TNCC-SETUP con, from: ann}, {seen: TNCC-RELEASE con, from: ann}]
  - after: {seen: TNCC-SETUP req, to: cat.Agent}
    comes: [{seen: TNCC-SETUP con, from: cat}, {seen: TNCC-RELEASE ind, from: cat}, {seen: TNCC-RELEASE con, from: cat}]
  - after: {seen: TNCC-SETUP req, to: dan.Agent}
    comes: [{seen: TNCC-SETUP con, from: dan}, {seen: TNCC-RELEASE ind, from: dan}, {seen: TNCC-RELEASE con, from: dan}]
