# Which call gives its channel. Of those that do not end anyway, package swmi finds the oldest and weakest.
sdl: 1
private: true
origin: text
ref: PPC-S1 4.1.1#victim
procedures:
  - procedure: Choose the victim
    note: Claims its channel. Absent if no call can be pre-empted.
    params: {call: Call, pending: list of Victim}
    returns: optional Victim
    variables: {chosen: optional Call, held: int}
    start:
      - decision: Some call may end anyway
        value: call.forsaken != 0 || call.group || Fewest_victims()
        origin: added
        note: Such a call goes first.
        erratum: [ppc-forsaken-call, ppc-channel-before-user]
        answers:
          false: []
          true:
            - {call: Claim a call that ends, with: {call: call}, into: chosen}
            - &claimed
              decision: Claimed
              value: present(chosen)
              answers:
                true: [{return: "Loss_of_the_channel(call, value(chosen))"}]
                false: []
      - for: other
        in: Other_calls_of(call.called, call.identifier)
        ref: PPC-S1 4.3.17#held
        erratum: ppc-held-call
        do:
          - decision: The called user will hold it
            value: Is_put_on_hold(call.priority, other, call.called)
            answers:
              true: [{assign: held = other.identifier}]
              false: []
      - call: Claim the weakest
        with: {call: call.identifier, level: Level_of(call.priority), spare: held}
        into: chosen
        ref: [PPC-S1 4.1.1#victim+hand-over, PPC-S1 4.2.3.2#protected]
      - *claimed
      - for: previous
        in: pending
        ref: PPC-S1 4.3.26
        note: Discreet listening ends for the called user whatever its retention value, so its channel can be had too.
        do:
          - decision: That call ends
            value: previous.remaining == null
            answers:
              false: []
              true:
                - {call: Claim from, with: {call: call.identifier, victim: previous.call}, into: chosen}
                - *claimed
      - return: absent

  - procedure: Claim a call that ends
    origin: added
    erratum: [ppc-forsaken-call, ppc-channel-before-user]
    note: The caller's own, the group's earlier one, or with the fewest victims one that a called user is taken from.
    params: {call: Call}
    returns: optional Call
    variables: {chosen: optional Call, ending: list of Call}
    start:
      - {call: Claim from, with: {call: call.identifier, victim: call.forsaken}, into: chosen}
      - decision: The called party's call will do
        value: "!present(chosen) && (call.group || Fewest_victims())"
        answers:
          false: [{return: chosen}]
          true: []
      - {call: Claim one of, with: {call: call.identifier, calls: "Calls_that_end(call, call.called)"}, into: chosen}
      - decision: A member's call will do
        value: "!present(chosen) && call.group && Fewest_victims()"
        answers:
          false: [{return: chosen}]
          true: []
      - for: member
        in: Members_of(call.called)
        do:
          - decision: Called
            value: member != call.calling.identity && !Is_barred_from_calls(member)
            answers:
              true: [{assign: "ending = ending + Calls_that_end(call, member)"}]
              false: []
      - {call: Claim one of, with: {call: call.identifier, calls: ending}, into: chosen}
      - return: chosen

  - procedure: Calls that end
    origin: added
    note: Those that are released here if this user or group is taken, in whichever SwMI it is.
    params: {call: Call, user: Identity}
    returns: list of Call
    variables: {ending: list of Call}
    start:
      - for: other
        in: Other_calls_of(user, call.identifier) + Far_calls_of(user)
        do:
          - decision: It ends
            value: >-
              other.identifier != call.identifier && !Is_put_on_hold(call.priority, other, user) &&
              May_take(call.priority, other, user) && (Loss_of_a_user(other, user).remaining == null || Loses_all_here(call, other))
            answers:
              true: [{assign: "ending = append(ending, other)"}]
              false: []
      - return: ending

  - procedure: Loses all here
    origin: added
    erratum: ppc-channel-before-user
    note: Whether a call takes every member that another SwMI's group call has here. That then needs no channel here.
    params: {call: Call, other: Call}
    returns: bool
    start:
      - decision: The group's home keeps its channel
        value: other.controlling
        answers:
          true: [{return: false}]
          false: []
      - for: party
        in: Parties_of(other.identifier)
        do:
          - decision: Taken too
            value: >-
              (party == call.called || contains(Listeners_of(call), party)) &&
              !Is_put_on_hold(call.priority, other, party) && May_take(call.priority, other, party)
            answers:
              true: []
              false: [{return: false}]
      - return: true

  - procedure: Claim one of
    origin: added
    note: The one with the lowest retention value whose channel is still to be had.
    params: {call: int, calls: list of Call}
    returns: optional Call
    variables: {weakest: int, chosen: optional Call}
    start:
      - label: NEXT
      - decision: Any left to try
        value: "!present(chosen) && len(calls) > 0"
        answers:
          false: [{return: chosen}]
          true: []
      - assign: weakest = 0
      - for: n
        in: 1..len(calls) - 1
        do:
          - decision: Weaker
            value: calls[n].retention < calls[weakest].retention
            answers:
              true: [{assign: weakest = n}]
              false: []
      - {call: Claim from, with: {call: call, victim: "calls[weakest].identifier"}, into: chosen}
      - assign: "calls = calls[:weakest] + calls[weakest + 1:]"
      - join: NEXT

  - procedure: Loss of the channel
    ref: [PPC 5.2.4.1#release, PPC-S1 4.2.2.2]
    note: What becomes of a call whose channel is taken.
    params: {call: Call, loser: Call}
    returns: Victim
    variables: {victim: Victim, cause: optional Disconnect cause}
    start:
      - assign:
          - "victim = Victim{call: loser.identifier, individual: !loser.group, released: Address_in(loser.identifier, Whom.everyone)}"
          - cause = Ends_anyway(call, loser)
      - decision: It ends anyway
        value: present(cause)
        answers:
          true:
            - assign: [victim.ending = true, victim.cause = value(cause)]
            - return: victim
          false: []
      - decision: A group call that goes on in other SwMIs
        value: loser.group && !loser.controlling && !Is_here(loser.calling.identity)
        answers:
          true: [{assign: [victim.remaining = victim.released, "victim.released = Address_in(loser.identifier, Whom.those_here)"]}]
          false: []
      - return: victim
