scenario: A waiting emergency is offered before a waiting ordinary call
ref: [PPC-S1 4.3.15#precedence, PPC-S1 4.3.16#protected]
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
    - {name: south}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: sam, ssi: 201, home: south, call_waiting: true}
    - {name: tom, ssi: 202, home: south}
steps:
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-202, call_priority: 15}}
  - {send: TNCC-SETUP req, to: ben, with: {called: 1-2-201}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-201, call_priority: 15}}
  - {send: TNCC-RELEASE req, to: tom}
  - {expect: TNCC-SETUP con, from: ann}
  - {never: TNCC-SETUP con, from: ben}
---
scenario: A waiting emergency needs no warning when the user becomes free
ref: [PPC-S1 4.3.15#precedence, PPC-S1 4.3.16#protected]
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, warning: 10s}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103, call_waiting: true}
    - {name: dan, ssi: 104}
steps:
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-104, call_priority: 15}}
  - {send: TNCC-SETUP req, to: ben, with: {called: 1-1-103}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-103, call_priority: 15}}
  - {send: TNCC-RELEASE req, to: dan}
  - {expect: TNCC-SETUP con, from: ann}
---
scenario: A waiting call that an emergency has passed over is offered after it
ref: [PPC-S1 4.3.15#precedence, PPC-S1 4.3.16#protected]
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103, call_waiting: true}
    - {name: dan, ssi: 104}
steps:
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-104, call_priority: 15}}
  - {send: TNCC-SETUP req, to: ben, with: {called: 1-1-103}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-103, call_priority: 15}}
  - {send: TNCC-RELEASE req, to: dan}
  - {expect: TNCC-SETUP con, from: ann}
  - {never: TNCC-RELEASE ind, from: ben}
  - {send: TNCC-RELEASE req, to: ann}
  - {expect: TNCC-SETUP con, from: ben}
---
scenario: A waiting higher ordinary call is offered before a lower one
ref: PC 3.1
erratum: pc-queue
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, default_priority: 11}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103, call_waiting: true}
    - {name: dan, ssi: 104}
steps:
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-104}}
  - {send: TNCC-SETUP req, to: ben, with: {called: 1-1-103, call_priority: 1}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-103, call_priority: 9}}
  - {send: TNCC-RELEASE req, to: dan}
  - {expect: TNCC-SETUP con, from: ann}
---
scenario: Waiting calls are offered by the priority that they got, and equal ones by age
ref: PC 3.1
erratum: pc-queue
setup: Setup
unlisted: ignore
config:
  swmis: [{name: north, default_priority: 5}]
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103, call_waiting: true}
    - {name: dan, ssi: 104}
    - {name: eve, ssi: 105}
    - {name: fay, ssi: 106}
steps:
  - {send: TNCC-SETUP req, to: cat, with: {called: 104}}
  - {send: TNCC-SETUP req, to: eve, with: {called: 103, call_priority: 2}}
  - {send: TNCC-SETUP req, to: ben, with: {called: 103, call_priority: 5}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 103, call_priority: 11}}
  - {send: TNCC-SETUP req, to: fay, with: {called: 103, call_priority: 1}}
  - {send: TNCC-RELEASE req, to: dan}
  - {seen: RESOURCE-FREED, to: north.Call, times: 4}
  - {expect: TNCC-SETUP ind, from: cat, with: {calling: 102}}
  - {send: TNCC-RELEASE req, to: ben}
  - {expect: TNCC-SETUP ind, from: cat, with: {calling: 101}}
  - {send: TNCC-RELEASE req, to: ann}
  - {expect: TNCC-SETUP ind, from: cat, with: {calling: 105}}
  - {send: TNCC-RELEASE req, to: eve}
  - {expect: TNCC-SETUP ind, from: cat, with: {calling: 106}}
