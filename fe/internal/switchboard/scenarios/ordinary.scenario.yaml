# The entities of Priority Call.
scenario: An ordinary call is offered to the called user, and connected for the caller
given: At CC_FE_21
ref: [PC 5.2.4.1, PC 5.2.4.2]
config: {ordinary: true, priority: 5, default_priority: 5}
steps:
  - send: INVOKE
  - {expect: D-SETUP, to: 2, with: {call_priority: 5}}
  - send: U-CONNECT
  - {expect: D-CONNECT, to: caller, with: {call_priority: 5}}
---
scenario: At $fe, the caller of an ordinary call is told that it queues, and the called user hears of it only with a channel
given: At $fe
cases: [{fe: CC_FE_21}, {fe: CC_FE_25}]
ref: [PC 3.1, PC 5.2.4.1, PC 5.2.7.1]
erratum: pc-queue
config: {ordinary: true, priority: 5, channels: 1}
steps:
  - {send: ESTABLISH, with: {call: 1, calling: 3, called: 4}}
  - send: INVOKE
  - {expect: D-INFO, to: caller, with: {call_status: queued}}
  - {send: END, with: {call: 1}}
  - {expect: D-SETUP, to: 2}
---
scenario: At $fe, the caller of an ordinary call is told why it is refused
given: At $fe
cases: [{fe: CC_FE_21}, {fe: CC_FE_25}]
ref: [PC 5.2.4.1, PC 5.2.7.1]
config: {ordinary: true, priority: 5, facts: {2: {barred_incoming: true}}}
steps:
  - send: INVOKE
  - {expect: D-RELEASE, to: caller, with: {disconnect_cause: SS-specific, notification_indicator: barred by BIC}}
---
scenario: Priority Call gives no pre-emptive priority, whatever is stored
given: At CC_FE_21
ref: PC 5.3.3.1
config: {ordinary: true, priority: 14, profiles: {1: {data: {high: 14}}}}
steps:
  - send: INVOKE
  - {expect: D-SETUP, with: {call_priority: 11}}
