scenario: A pid reaches any copy of a block, and a channel stays within one
system: Club
steps:
  - {seen: Hello, from: "Branch#1", to: Hub, with: {id: 1}}
  - {seen: Hello, from: "Branch#3.Member", with: {id: 3}}
  - send: Poll
  - {expect: Count, from: "Branch#1"}
  - {expect: Count, from: "Branch#2"}
  - {expect: Count, from: "Branch#3", via: Out}
  - {seen: Ping, from: "Branch#2", to: "Branch#2", with: {mood: cross}}
  - {never: Ping, from: "Branch#2", to: "Branch#1"}
---
scenario: A signal from outside a block enters its first copy
system: Club
steps: [send: Spawn, {expect: Count, with: {id: 100}}]
---
scenario: Create uses the nearest set, and each copy has its own maximum
system: Club
steps:
  - {send: Spawn, to: "Branch#2"}
  - {expect: Count, with: {id: 200}}
  - {instances: 1, of: "Branch#2.Made"}
  - {send: Spawn, to: "Branch#2"}
  - lost: Ping
  - {send: Spawn, to: "Branch#3"}
  - {expect: Count, with: {id: 300}}
  - {instances: 2, of: Made}
---
scenario: A used package's signal is another than the own one of that name
system: Club
steps:
  - {send: common.Hello, to: "Branch#2"}
  - {expect: common.Hello, from: "Branch#2.Echo"}
  - never: systems.Hello
---
scenario: A used package's process runs alone, and settles which signal is meant
process: common.Echo
steps: [send: Hello, expect: Hello]
