shared: Two SwMIs that forward
setup: Setup
unlisted: ignore
config:
  swmis: [{name: north}, {name: south}]
---
scenario: "$service: a call at $priority for $called goes to a user in the $other"
given: Two SwMIs that forward
ref: [PPC-S1 4.3.6, PPC-S1 4.3.9]
erratum: network-forwarding
cases:
  - {service: CFU, priority: 15, called: 1-1-2, other: north, bob: &always {name: bob, ssi: 2, forward_always: cat}}
  - {service: CFU, priority: 0, called: 1-1-2, other: south, bob: *always}
  - {service: CFU, priority: 15, called: 1-2-2, other: south, bob: {name: bob, ssi: 2, home: south, forward_always: cat}}
  - {service: CFNRc, priority: 15, called: 1-1-2, other: south, bob: {name: bob, ssi: 2, unreachable: true, forward_not_reachable: cat}}
  - {service: CFNRc, priority: 15, called: 1-2-2, other: north, bob: {name: bob, ssi: 2, home: south, unreachable: true, forward_not_reachable: cat}}
config:
  radios: [{name: ann, ssi: 1}, $bob, {name: cat, ssi: 3, home: $other}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: $called, call_priority: $priority}}
  - {expect: TNCC-NOTIFY ind, from: ann, with: {notification: $service invoked}}
  - {expect: TNCC-SETUP ind, from: cat, with: {call_priority: $priority}}
  - {expect: TNCC-SETUP con, from: ann}
  - {never: D-SETUP, to: bob}
---
scenario: A forwarded emergency takes the user it reaches, and leaves the one first called alone
given: Two SwMIs that forward
ref: PPC-S1 4.3.6
config:
  radios: [{name: ann, ssi: 1}, {name: bob, ssi: 2, forward_always: cat}, {name: cat, ssi: 3}, {name: dan, ssi: 4}, {name: eve, ssi: 5}]
steps:
  - {send: TNCC-SETUP req, to: bob, with: {called: 5}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 4}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 2, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: dan, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP con, from: ann}
  - {never: D-RELEASE, to: eve}
---
scenario: A user within reach who answers keeps the call
given: Two SwMIs that forward
ref: [PPC-S1 4.3.8, PPC-S1 4.3.9]
config:
  radios: [{name: ann, ssi: 1}, {name: bob, ssi: 2, manual: true, forward_not_reachable: cat, forward_on_no_reply: cat}, {name: cat, ssi: 3}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 2, call_priority: 15}}
  - wait: 19s
  - {send: TNCC-SETUP res, to: bob}
  - {expect: TNCC-SETUP con, from: ann}
  - wait: 2m
  - never: No-reply time
  - never: D-RELEASE
---
scenario: A barred call is not forwarded
given: Two SwMIs that forward
ref: [PPC-S1 4.3.25, SS table 1]
config:
  radios: [{name: ann, ssi: 1}, {name: bob, ssi: 2, barred_incoming: true, forward_always: cat}, {name: cat, ssi: 3}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 2, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: ann, with: {notification: barred by BIC}}
---
scenario: A call at $priority that a user in the $home does not answer goes to one in the $other
given: Two SwMIs that forward
ref: PPC-S1 4.3.8
erratum: network-forwarding
cases:
  - {priority: 15, home: north, called: 1-1-2, other: north}
  - {priority: 15, home: north, called: 1-1-2, other: south}
  - {priority: 15, home: south, called: 1-2-2, other: north}
  - {priority: 15, home: south, called: 1-2-2, other: south}
  - {priority: 0, home: north, called: 1-1-2, other: north}
  - {priority: 0, home: south, called: 1-2-2, other: south}
config:
  swmis: [{name: north, channels: 1}, {name: south, channels: 1}]
  radios: [{name: ann, ssi: 1}, {name: bob, ssi: 2, home: $home, manual: true, forward_on_no_reply: cat}, {name: cat, ssi: 3, home: $other}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: $called, call_priority: $priority}}
  - {expect: TNCC-SETUP ind, from: bob}
  - wait: 20s
  - {expect: TNCC-RELEASE ind, from: bob}
  - {expect: TNCC-NOTIFY ind, from: ann, with: {notification: CFNRy invoked}}
  - {expect: TNCC-SETUP ind, from: cat, with: {call_priority: $priority}}
  - {expect: TNCC-SETUP con, from: ann}
  - {send: TNCC-RELEASE req, to: ann}
  - {never: D-RELEASE, to: bob}
  - {instances: 0, of: Call}
---
scenario: The time for a reply does not run out while the call queues in the other SwMI
given: Two SwMIs that forward
ref: PPC-S1 4.3.8
config:
  swmis: [{name: north}, {name: south, channels: 0}]
  radios: [{name: ann, ssi: 1}, {name: bob, ssi: 2, home: south, forward_on_no_reply: cat}, {name: cat, ssi: 3}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-2}}
  - wait: 50s
  - {never: D-SETUP, to: cat}
---
scenario: When the other SwMI cannot reach the user, $who gets $what
setup: Setup
unlisted: ignore
ref: PPC-S1 4.3.9
cases:
  - {to: cat, who: cat, what: TNCC-SETUP ind}
  - {to: "", who: ann, what: TNCC-RELEASE ind}
config:
  swmis: [{name: north}, {name: south, elsewhere: true}]
  radios: [{name: ann, ssi: 1}, {name: bob, ssi: 2, home: south, elsewhere: true, forward_not_reachable: $to}, {name: cat, ssi: 3}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-2, call_priority: 15}}
  - {expect: ISI-SETUP, with: {link: {call: 268451841}}}
  - {send: ISI-RELEASE, to: north, with: {link: {from: 1-2, to: 1-1, call: 268451841}, cause: not reachable}}
  - {expect: $what, from: $who}
---
scenario: A call to oneself is refused, and not forwarded
given: Two SwMIs that forward
ref: PPC-S1 4.3.6
config:
  radios: [{name: ann, ssi: 1, forward_always: cat}, {name: cat, ssi: 3}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1}}
  - {expect: TNCC-RELEASE ind, from: ann, with: {cause: traffic case not allowed}}
