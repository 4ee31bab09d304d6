# CC_FE_25 alone, with its questions answered by the scenario. The reference network tries it with its host.
scenario: A call that was asked for ahead is offered on the go-ahead, and its refusal is final
process: CC_FE_25
ref: PPC 5.2.7.1
erratum: ppc-ask-ahead
with: {call: {identifier: 7, provisional: true}}
answers: {Resources available: true, Send impending indication: false}
steps:
  - {send: ISI-SETUP, with: {priority: 14}}
  - send: GO-AHEAD
  - {expect: D-SETUP, with: {call_identifier: 7, call_priority: 14}}
  - {send: U-DISCONNECT, with: {call_identifier: 7, disconnect_cause: refused by callee}}
  - {expect: D-RELEASE, with: {call_identifier: 7, disconnect_cause: refused by callee}}
  - send: RESOURCE-FREED
  - state: ANY-STATE
