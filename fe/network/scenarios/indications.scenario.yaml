scenario: A user learns whether a pre-emptive call is made to it or to its group
given: Four users in the north and four in the south
ref: PPC 5.2.9.1
cases: [{called: 1-1-2, group: false}, {called: 1-1-90, group: true}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: $called, group: $group, call_priority: 15}}
  - {expect: TNCC-SETUP ind, from: ben, with: {called: $called, group: $group, call_priority: 15}}
