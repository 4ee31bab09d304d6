shared: A visitor
setup: Setup
unlisted: ignore
config:
  swmis: [{name: north}, {name: south}]
  radios:
    - {name: dispatcher, ssi: 1, authorized: true}
    - {name: vera, ssi: 101, at: south, pc: {low: 2, high: 5}}
    - {name: sam, ssi: 201, home: south}
---
scenario: A visitor has the priority that its home has defined
given: A visitor
ref: PC 5.3.3.1
steps:
  - {send: TNCC-SETUP req, to: vera, with: {called: 201, call_priority: 9}}
  - {expect: TNCC-SETUP con, with: {call_priority: 5}}
---
scenario: A definition for $whom follows the visitor, and so does a withdrawal
given: A visitor
ref: [PPC 5.3.3.1, PPC 5.2.3.1]
erratum: network-priority-profile
cases:
  - {whom: one user, range: false, subscribers: [101]}
  - {whom: a range, range: true, subscribers: [100, 110]}
config:
  swmis: [{name: north}, {name: south, default_pre_emptive: 12}]
steps:
  - {send: ppc.DEFINE req, to: dispatcher, with: {range: $range, subscribers: $subscribers, activated: true, definitions: [{priority: 13}]}}
  - {seen: PRIORITY PROFILE UPDATE, from: north.ISI, to: south.ISI, times: 1}
  - {send: TNCC-SETUP req, to: vera, with: {called: 201, call_priority: 14}}
  - {expect: TNCC-SETUP con, with: {call_priority: 13}}
  - {send: TNCC-RELEASE req, to: vera}
  - {send: WITHDRAW req, to: dispatcher, with: {range: $range, subscribers: $subscribers}}
  - {send: TNCC-SETUP req, to: vera, with: {called: 201, call_priority: 12}}
  - {expect: TNCC-RELEASE ind, from: vera, with: {cause: service unavailable}}
  - wait: 10m
  - never: PRIORITY PROFILE UPDATE
---
scenario: A refused definition sends no profile
given: A visitor
ref: PC 5.3.2.1
steps:
  - {send: pc.DEFINE req, to: vera, with: {subscribers: [101], activated: true, definitions: [{high: 11}]}}
  - {expect: pc.DEFINE ind, with: {result: not authorized}}
  - never: PRIORITY PROFILE UPDATE
---
shared: The visited SwMI alone
setup: Setup
unlisted: ignore
config:
  swmis: [{name: north, elsewhere: true}, {name: south}]
  radios:
    - {name: vera, ssi: 101, at: south, pc: {low: 2, high: 5}}
    - {name: sam, ssi: 201, home: south}
steps:
  - {expect: PRIORITY PROFILE REQUEST, with: {link: {from: 1-2, to: 1-1}, user: 1-1-101}}
---
scenario: The configuration holds until the home in another program sends the profile
given: The visited SwMI alone
ref: PC 5.3.3.1
erratum: network-priority-profile
steps:
  - {send: TNCC-SETUP req, to: vera, with: {called: 201, call_priority: 9}}
  - {expect: TNCC-SETUP con, with: {call_priority: 5}}
  - {send: TNCC-RELEASE req, to: vera}
  - {send: PRIORITY PROFILE UPDATE, to: south, with: {link: {from: 1-1, to: 1-2}, user: 1-1-101, serial: 7, PC: {speech: {high: 8}}}}
  - {expect: PRIORITY PROFILE UPDATE RES, with: {link: {to: 1-1}, user: 1-1-101, serial: 7}}
  - {send: TNCC-SETUP req, to: vera, with: {called: 201, call_priority: 9}}
  - {expect: TNCC-SETUP con, with: {call_priority: 8}}
---
scenario: "A profile is refused: $reason"
given: The visited SwMI alone
ref: PPC 5.3.3.1
cases:
  - {user: 1-2-201, high: 14, reason: it is no user of that SwMI}
  - {user: 1-1-101, high: 16, reason: "ppc high is 16, and not in 12..15"}
steps:
  - {send: PRIORITY PROFILE UPDATE, to: south, with: {link: {from: 1-1, to: 1-2}, user: $user, PPC: {speech: {high: $high}}}}
  - {expect: DROPPED, with: {reason: "the profile of $user from 1-1: $reason"}}
  - never: PRIORITY PROFILE UPDATE RES
---
shared: The home alone
setup: Setup
unlisted: ignore
config:
  swmis: [{name: north}, {name: south, elsewhere: true}]
  radios:
    - {name: dispatcher, ssi: 1, authorized: true}
    - {name: vera, ssi: 101, at: south, elsewhere: true, ppc: {level: 13}}
    - {name: val, ssi: 102, at: south, elsewhere: true}
steps:
  - {expect: PRIORITY PROFILE UPDATE, times: 1, with: {link: {to: 1-2}, user: 1-1-101, serial: 1, PPC: {speech: {high: 13}}}}
---
scenario: A profile that is never acknowledged is sent five more times, and then reported
given: The home alone
ref: PPC 5.3.3.1
erratum: network-priority-profile
steps:
  - wait: 10m
  - {expect: PRIORITY PROFILE UPDATE, times: 5}
  - {expect: DROPPED, with: {reason: "the profile of 1-1-101, which 1-2 has not acknowledged"}}
---
scenario: The answer to an earlier profile does not stand for a later one
given: The home alone
ref: PPC 5.3.3.1
steps:
  - {send: ppc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: true, definitions: [{priority: 14}]}}
  - {send: PRIORITY PROFILE UPDATE RES, to: north, with: {link: {from: 1-2, to: 1-1}, user: 1-1-101, serial: 1}}
  - wait: 5s
  - {expect: PRIORITY PROFILE UPDATE, with: {serial: 2, PPC: {speech: {high: 14}}}}
  - {send: PRIORITY PROFILE UPDATE RES, to: north, with: {link: {from: 1-2, to: 1-1}, user: 1-1-101, serial: 2}}
  - wait: 10m
  - never: PRIORITY PROFILE UPDATE
---
scenario: A home gives a profile only to the SwMI where the user is registered
given: The home alone
ref: PPC 5.3.3.1
steps:
  - {send: PRIORITY PROFILE REQUEST, to: north, with: {link: {from: 1-2, to: 1-1}, user: 1-1-102}}
  - {expect: PRIORITY PROFILE UPDATE, with: {user: 1-1-102, PPC: {speech: absent}}}
  - {send: PRIORITY PROFILE REQUEST, to: north, with: {link: {from: 1-2, to: 1-1}, user: 1-1-1}}
  - expect: DROPPED
  - never: PRIORITY PROFILE UPDATE
