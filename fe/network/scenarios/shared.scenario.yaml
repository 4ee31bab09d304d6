shared: A dispatcher and two users
setup: Setup
config:
  radios:
    - {name: dispatcher, ssi: 1, authorized: true}
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102}
