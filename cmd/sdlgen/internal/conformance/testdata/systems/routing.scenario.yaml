scenario: The first channel leads to the oldest instance, and via picks another
system: Exchange
steps:
  - send: Left
  - {expect: Heard, with: {by: 1, who: "Near#1"}}
  - send: Right
  - {expect: Heard, with: {by: 2, who: Far}}
---
scenario: A gateway takes a signal for an address, and answers as it
system: Exchange
addresses: {bob: 555}
steps:
  - {send: Dial, with: {number: 555}}
  - {expect: Ring, with: {at: 555}}
  - {expect: Heard, with: {who: bob}}
---
scenario: A gateway runs alone
process: Gate
steps:
  - {send: Ping, from: 1, addressee: 2}
  - {expect: Ring, with: {at: 2}}
  - {expect: Pong, from: 2, to: 1}
---
scenario: Without a gateway the address is in the environment
process: Switch
steps: [{send: Dial, with: {number: 555}}, {expect: Ping, to: 555}]
---
scenario: A signal to a pid that no channel reaches is lost
system: Exchange
steps:
  - {send: Ping, to: Far, from: Gate}
  - {lost: Pong, from: Far, to: Gate}
---
scenario: An output to a full queue is lost, and its sender goes on; what was queued stays
system: Exchange
limits: {queue: 3}
steps:
  - send: Flood
  - {lost: Drop, from: Switch, to: Gate}
  - {instances: 1, of: Switch}
  - {instances: 1, of: Gate}
