# The entity's call is 9: an emergency call to user 2, unless a scenario says otherwise.
shared: A SwMI
system: SwMI
setup: Setup
addresses:
  all in 1: 100000010
  those here in 1: 100000011
  caller in 1: 100000012
  called in 1: 100000013
  all in 2: 100000020
  those here in 2: 100000021
  caller in 2: 100000022
  called in 2: 100000023
  all in 3: 100000030
  those here in 3: 100000031
  caller in 3: 100000032
  called in 3: 100000033
  all in 4: 100000040
  caller in 9: 100000092
config:
  channels: 8
  here: [1, 2, 3, 4, 5, 6, 7, 8]
  elsewhere: [21, 22, 23]
  groups: {90: [2, 3, 22], 91: [2, 3, 4, 5, 22]}
  called: 2
  priority: 15
  hook: hook
  duplex: duplex
  service: {circuit_mode: unprotected}
---
shared: At CC_FE_21
given: A SwMI
addresses: {caller: 1}
config: {calling: {identity: 1}, controlling: true}
---
shared: At CC_FE_25
given: A SwMI
addresses: {caller: 21}
config: {calling: {identity: 21}}
