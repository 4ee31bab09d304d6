# Which priority an ordinary call gets. The ready host of CC_FE_21 calls this for "Verify priority".
sdl: 1
private: true
origin: text
ref: PC 5.3.3.1
constants:
  Highest ordinary: 11
types:
  - struct: Ranges
    origin: added
    note: What is stored for the caller, or the called group, and the call's basic service.
    fields:
      low: {type: int, note: The top of the low range.}
      high: int
      non member: optional int
      outsider: {type: bool, note: The caller is no member of the group.}
procedures:
  - {procedure: Ranges for, external: true, params: {call: Call}, returns: optional Ranges, note: A store that cannot be read defines nothing.}
  - {procedure: Default priority, external: true, returns: int}
  - {procedure: No channel free, external: true, returns: bool}
  - {procedure: Priority in congestion, external: true, params: {priority: int}, returns: int}

  - procedure: Verified priority
    params: {call: Call}
    returns: int
    variables: {stored: optional Ranges, ranges: Ranges, priority: int}
    start:
      - {call: Ranges for, with: {call: call}, into: stored}
      - decision: Defined
        value: present(stored)
        ref: PC 5.2.3.1#default+at-once
        answers:
          true: [{assign: ranges = value(stored)}]
          false: [{task: Take the operator's default, assign: ranges.high = Default_priority()}]
      - decision: A non-member's value applies
        value: ranges.outsider && present(ranges.non_member)
        ref: PC 5.3.3.1#non-member
        erratum: pc-non-member
        answers:
          true: [{assign: ranges.high = value(ranges.non_member)}]
          false: []
      - decision: A priority is asked for
        value: call.priority != 0
        ref: PC 5.5.9#default
        erratum: pc-range-defaults
        answers:
          true: [{assign: priority = call.priority}]
          false: [{task: Take the top of the low range, assign: priority = ranges.low}]
      - task: Lower it to what is authorized
        assign: "priority = min(priority, min(ranges.high, Highest_ordinary))"
        ref: PC 5.3.3.1#unauthorized
      - decision: Congestion
        value: No_channel_free()
        ref: PC 5.3.3.1#operator
        answers:
          true: [{return: Priority_in_congestion(priority)}]
          false: [{return: priority}]
