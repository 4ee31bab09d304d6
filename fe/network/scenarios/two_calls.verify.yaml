verify: Two calls that cross between two SwMIs leave nothing behind
setup: Setup
config:
  swmis: [{name: north, channels: 1}, {name: south, channels: 1}]
  radios:
    - {name: ann, ssi: 1}
    - {name: ben, ssi: 2}
    - {name: sam, ssi: 5, home: south}
    - {name: tom, ssi: 6, home: south}
turns: queued
channels: [{channel: Inter-system, delay: false}, {channel: Air interface, delay: false}]
environment:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-5}}
  - {send: TNCC-SETUP req, to: tom, with: {called: 1-1-2, call_priority: 15}}
allow: {discard: "*"}
