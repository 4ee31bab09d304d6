# In every search, requests come at any moment and cross each other on the air and between the SwMIs.
shared: Two SwMIs
setup: Setup
turns: queued
channels: [{channel: Inter-system, delay: false}, {channel: Air interface, delay: false}]
config:
  swmis: [{name: north, channels: 1, warning: 5s}, {name: south, channels: 1, warning: 5s}]
  radios:
    - {name: ann, ssi: 1}
    - {name: ben, ssi: 2}
    - {name: cat, ssi: 3}
    - {name: dan, ssi: 4}
    - {name: sam, ssi: 5, home: south}
    - {name: tom, ssi: 6, home: south}
    - {name: uma, ssi: 7, home: south}
    - {name: vic, ssi: 8, home: south}
allow:
  discard: [TNCC-TX req, TNCC-TX-CEASE req, U-*, ISI-*, RESOURCE-FREED, GIVE-WAY, GO-AHEAD]   # for a call that has moved on
  lost: [U-*, ISI-*, D-*, RESOURCE-FREED, GIVE-WAY, GO-AHEAD, CALL-ENDED, RESERVED, CHECK-AHEAD, OFFER-LATER]   # or has ended
always:
  - go: CheckChannels
  - {go: CheckAtRest, at_rest: true}
---
shared: Two SwMIs whose air is quick
given: Two SwMIs
channels: [{channel: Inter-system, delay: false}]
