shared: A dispatcher and two users
setup: Setup
config:
  radios:
    - {name: dispatcher, ssi: 1, authorized: true}
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102}
---
shared: Four users in the north and four in the south
setup: Setup
unlisted: ignore
config:
  swmis: [{name: north}, {name: south}]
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
    - {name: crew, ssi: 90, members: [ann, ben, sam]}
    - {name: yard, ssi: 91, home: south, members: [cat, tom, uma]}
