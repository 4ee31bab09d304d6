# Calls that end anyway across SwMIs, and so give their channel.
scenario: With fewest the last local member's group call gives the channel
ref: PPC-S1 4.1.1#victim
erratum: ppc-channel-before-user
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, victims: fewest}
    - {name: south, channels: 2, victims: fewest}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
    - {name: uma, ssi: 203, home: south}
  groups:
    - {name: fire, ssi: 900, members: [ann, cat, sam]}
steps:
  - {send: TNCC-SETUP req, to: tom, with: {called: 1-2-203}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true}}
  - {send: TNCC-SETUP req, to: ben, with: {called: 1-2-201, call_priority: 15}}
  - {expect: TNCC-SETUP con, from: ben}
  - {never: TNCC-RELEASE ind, from: tom}
  - {never: TNCC-RELEASE ind, from: uma}
  - {never: TNCC-RELEASE ind, from: ann}
  - {never: TNCC-RELEASE ind, from: cat}
---
scenario: With fewest a call that falls in the far SwMI spares the caller's SwMI's oldest
ref: PPC-S1 4.1.1#victim
erratum: ppc-channel-before-user
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 2, victims: fewest, warning: 3s}
    - {name: south, channels: 1, victims: fewest}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: dan, ssi: 104}
    - {name: sam, ssi: 201, home: south}
    - {name: vic, ssi: 204, home: south}
steps:
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-104}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-201}}
  - {send: TNCC-SETUP req, to: ben, with: {called: 1-2-204, call_priority: 15}}
  - wait: 3s
  - {expect: TNCC-SETUP con, from: ben}
  - state: {cat.Agent: Active, dan.Agent: Active}
---
scenario: With fewest and no warning a call that falls in the far SwMI spares the other's oldest
ref: PPC-S1 4.1.1#victim
erratum: ppc-channel-before-user
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 2, victims: fewest}
    - {name: south, channels: 1, victims: fewest}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: dan, ssi: 104}
    - {name: sam, ssi: 201, home: south}
    - {name: vic, ssi: 204, home: south}
steps:
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-104}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-201}}
  - {send: TNCC-SETUP req, to: ben, with: {called: 1-2-204, call_priority: 15}}
  - {expect: TNCC-SETUP con, from: ben}
  - state: {cat.Agent: Active, dan.Agent: Active}
---
shared: Two cells with the fewest victims
setup: Setup
unlisted: ignore
config:
  swmis: [{name: north, victims: fewest}, {name: south, channels: 2, victims: fewest}]
  radios:
    - {name: ann, ssi: 1}
    - {name: ben, ssi: 2}
    - {name: cat, ssi: 3}
    - {name: dan, ssi: 4}
    - {name: sam, ssi: 5, home: south}
    - {name: tom, ssi: 6, home: south}
    - {name: uma, ssi: 7, home: south}
    - {name: vic, ssi: 8, home: south}
  groups:
    - {name: fire, ssi: 90, members: [ann, sam, vic]}
    - {name: both, ssi: 91, members: [ben, sam, vic]}
    - {name: half, ssi: 92, members: [ben, sam]}
    - {name: yard, ssi: 93, home: south, members: [ann, sam]}
---
scenario: A group call that loses all its members in a SwMI gives the channel there
given: Two cells with the fewest victims
ref: PPC-S1 4.1.1#victim
erratum: ppc-channel-before-user
steps:
  - {send: TNCC-SETUP req, to: tom, with: {called: 7}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true}}
  - {send: TNCC-SETUP req, to: ben, with: {called: 91, group: true, call_priority: 15}}
  - {expect: TNCC-SETUP ind, from: sam, with: {call_priority: 15}}
  - {expect: TNCC-SETUP ind, from: vic, with: {call_priority: 15}}
  - state: {tom.Agent: Active, uma.Agent: Active, ann.Agent: Active}
---
scenario: A group call that keeps $what in a SwMI keeps its channel there
given: Two cells with the fewest victims
ref: PPC-S1 4.1.1#victim
erratum: ppc-channel-before-user
cases:
  - {what: a member, first: 1-1-90, called: 1-2-5, group: false}
  - {what: a member of another group, first: 1-1-90, called: 1-1-92, group: true}
  - {what: its home, first: 1-2-93, called: 1-2-5, group: false}
steps:
  - {send: TNCC-SETUP req, to: tom, with: {called: 7}}
  - {send: TNCC-SETUP req, to: ann, with: {called: $first, group: true}}
  - {send: TNCC-SETUP req, to: ben, with: {called: $called, group: $group, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: tom, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP ind, from: sam, with: {call_priority: 15}}
  - {never: TNCC-RELEASE ind, from: ann}
  - {never: TNCC-RELEASE ind, from: vic}
---
scenario: The far SwMI's victim spares nobody $why
given: Two cells with the fewest victims
ref: PPC-S1 4.1.1#victim
erratum: ppc-channel-before-user
cases:
  - {why: under the literal rule, victims: oldest-weakest, retention: 0}
  - {why: where it is protected, victims: fewest, retention: 15}
config:
  swmis:
    - {name: north, channels: 2, victims: $victims, default_priority: 1, retentions: {1: $retention}}
    - {name: south, channels: 1, victims: fewest}
steps:
  - {send: TNCC-SETUP req, to: cat, with: {called: 4}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-5, call_priority: 1}}
  - {send: TNCC-SETUP req, to: ben, with: {called: 1-2-8, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: cat, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP con, from: ben}
