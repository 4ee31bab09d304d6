# Which priority a pre-emptive call gets.
sdl: 1
private: true
origin: text
ref: PPC 5.3.3.1
procedures:
  - procedure: Highest priority allowed
    ref: PPC 5.2.3.1#default+at-once
    params: {call: Call}
    returns: int
    variables: {stored: Entitlement}
    start:
      - {call: Entitlement for, with: {call: call}, into: stored}
      - decision: Service withdrawn, or unknown
        value: stored.barred
        answers:
          true: [{return: 0, excuse: {result: Every value below 12 has the call refused.}}]
          false: []
      - decision: Defined
        value: present(stored.level)
        answers:
          false: [{return: Default_level()}]
          true: []
      - decision: A non-member's value applies
        value: stored.outsider && present(stored.non_member)
        ref: PPC 5.3.3.1#non-member
        answers:
          true: [{return: value(stored.non_member)}]
          false: [{return: value(stored.level)}]

  - procedure: May pre-empt
    ref: [PPC 5.2.4.1#accept, PPC-S1 4.2.3.2#profile]
    erratum: ppc-no-profile
    params: {call: Call}
    returns: bool
    start:
      - decision: Emergency
        value: call.priority == Emergency_priority
        answers:
          true: [{return: true}]
          false: [{return: Highest_priority_allowed(call) >= Lowest_pre_emptive}]

  - procedure: Verified priority
    params: {call: Call}
    returns: int
    variables: {priority: int}
    start:
      - decision: Emergency
        value: call.priority == Emergency_priority
        ref: PPC 5.3.3.1#emergency
        answers:
          true: [{return: call.priority}]
          false: []
      - task: Lower it to what is authorized
        assign: "priority = min(call.priority, Highest_priority_allowed(call))"
        ref: PPC 5.3.3.1#unauthorized
      - decision: Congestion
        value: No_channel_free()
        ref: PPC 5.3.3.1#operator
        answers:
          true: [{return: Level_in_congestion(priority)}]
          false: [{return: priority}]
