# Too large for CI, which passes over a folder whose name begins with _.
shared: Three calls
setup: Setup
turns: queued
config:
  swmis:
    - {name: north, channels: $channels, warning: 5s, default_pre_emptive: 14}
    - {name: south, channels: $channels, warning: 5s, default_pre_emptive: 14}
  radios:
    - {name: ann, ssi: 1}
    - {name: ben, ssi: 2, holds: true}
    - {name: cat, ssi: 3, home: $far}
    - {name: dan, ssi: 4, home: $far}
    - {name: eve, ssi: 5}
  groups: [{name: crew, ssi: 90, members: [ann, ben, cat, dan], late_entry: true, tpi: {speech: {}}}]
allow:
  discard: [TNCC-TX req, U-*, ISI-*, RESOURCE-FREED, GIVE-WAY, GO-AHEAD]
  lost: [U-*, ISI-*, D-*, RESOURCE-FREED, GIVE-WAY, GO-AHEAD, CALL-ENDED, RESERVED, CHECK-AHEAD, OFFER-LATER]
always:
  - go: CheckChannels
  - {go: CheckAtRest, at_rest: true}
followed:
  - after: {seen: TNCC-SETUP req, to: ann.Agent}
    comes: [{seen: TNCC-SETUP con, from: ann}, {seen: TNCC-RELEASE ind, from: ann}, {seen: TNCC-RELEASE con, from: ann}]
observers:
  - process: Patience
    with: {limit: 5.5s}
    watch: [{seen: TNCC-SETUP req, to: ann.Agent}, {seen: TNCC-RELEASE req, to: ann.Agent}, {seen: TNCC-SETUP con, from: ann}, {seen: TNCC-RELEASE ind, from: ann}]
  - process: Precedence
    watch: [{seen: TNCC-SETUP req, to: cat.Agent, with: {call_priority: 15}},
            {seen: TNCC-RELEASE ind, from: ann, with: {cause: congestion}}, {seen: TNCC-RELEASE ind, from: ann, with: {cause: called party busy}}]
environment:
  - {send: TNCC-SETUP req, to: ann, with: {one_of: [{called: $dan, call_priority: 15}, {called: 1-1-90, group: true, call_priority: 15}]}}
  - {send: TNCC-SETUP req, to: cat, with: {one_of: [{called: 1-1-1, call_priority: 15}, {called: 1-1-90, group: true, call_priority: 14}]}}
  - {send: TNCC-SETUP req, to: ben, with: {one_of: [{called: $dan}, {called: 1-1-90, group: true}]}}
  - {send: TNCC-RELEASE req, to: {one_of: [ann, cat]}}
---
verify: Three calls and a hang-up in two SwMIs, channels $channels
given: Three calls
ref: [PPC-S1 4.2.2.2, PPC-S1 4.3.21]
cases:
  - {far: south, dan: 1-2-4, channels: 1}
  - {far: south, dan: 1-2-4, channels: 2}
channels: [{channel: Inter-system, delay: false}]
---
verify: Random runs of three calls that also cross on the air, with the others in the $far
given: Three calls
ref: [PPC-S1 4.2.2.2, PPC-S1 4.3.21]
cases:
  - {far: north, dan: 1-1-4, channels: 1}
  - {far: south, dan: 1-2-4, channels: 2}
channels: [{channel: Inter-system, delay: false}, {channel: Air interface, delay: false}]
random: {runs: 1000, seed: 1}
