scenario: A create goes into the first copy of an inner block that has room
system: Coop
ref: rule 9
steps:
  - send: Hatch
  - {expect: Hatched, from: Nest.Chick}
  - send: Hatch
  - {expect: Hatched, from: "Nest#2.Chick"}
  - send: Hatch
  - state: {Hen: Sitting, Nest.Chick: Out}
