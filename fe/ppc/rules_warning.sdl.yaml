# Who is warned, and who is named afterwards.
sdl: 1
private: true
origin: text
ref: PPC-S1 4.2.2.2
procedures:
  - procedure: Who is warned
    erratum: ppc-one-warning
    note: The users of the channel, those who are to be taken, and the caller who waits for them.
    params: {call: Call, plan: Plan}
    returns: list of pid
    variables: {warned: list of pid, whole: {type: int, note: A call of which all here are warned.}}
    start:
      - decision: A call loses its channel
        value: plan.victim.call != 0 && !plan.victim.ending
        answers:
          false: []
          true:
            - decision: Its caller listens in
              value: Listens_in(Claimed_by(call.identifier).calling)
              ref: [PPC-S1 4.3.26, PPC-S1 4.3.27]
              answers:
                true: [{assign: "warned = [Address_in(plan.victim.call, Whom.calling_party)]"}]
                false: [{assign: ["warned = [plan.victim.released]", whole = plan.victim.call]}]
      - for: party
        in: Warned_of_users(call, plan.pending, whole)
        do:
          - decision: Listed already
            value: contains(warned, party)
            answers:
              true: []
              false: [{assign: "warned = append(warned, party)"}]
      - decision: The caller waits for a called user
        value: len(plan.pending) > 0 && (!call.group || !plan.ahead && (call.controlling || Is_here(call.calling.identity)))
        ref: [PPC-S1 4.2.2.2.1#notify-caller, PPC-S1 4.2.2.2.2]
        answers:
          true: [{return: "append(warned, Address_in(call.identifier, Whom.calling_party))"}]
          false: [{return: warned}]

  - procedure: Warned of users
    ref: [PPC-S1 4.2.2.2.1#warn, PPC-S1 4.2.2.2.2#warn]
    note: Those who are to be taken, and the other party of an individual call.
    params: {call: Call, victims: list of Victim, whole: int}
    returns: list of pid
    variables: {warned: list of pid, replaced: {type: int, note: The group's own earlier call.}}
    start:
      - for: victim
        in: victims
        do:
          - decision: The group's own call is replaced
            value: call.group && victim.party == call.called
            answers:
              true: [{assign: [replaced = victim.call, "warned = append(warned, victim.released)"]}]
              false: []
      - for: loser
        in: victims
        do:
          - decision: All in that call are warned
            value: loser.call == replaced || loser.call == whole
            answers:
              true: []
              false: [{assign: "warned = warned + Warned_of_a_user(call, loser, victims)"}]
      - return: warned

  - procedure: Warned of a user
    ref: [PPC-S1 4.2.2.2.1#warn, PPC-S1 4.2.2.2.2#warn]
    params: {call: Call, victim: Victim, victims: list of Victim}
    returns: list of pid
    variables: {user: pid, is caller: bool, covert: bool}
    start:
      - assign:
          - user = Address_of(victim.party)
          - is_caller = victim.party == Call_with(victim.party, victim.call).calling.identity
          - covert = is_caller && Listens_in(victim.party)
      - decision: A listener who is warned for the channel
        value: covert && victim.call == Claimed_by(call.identifier).call
        ref: PPC-S1 4.3.27
        answers:
          true: [{return: "[]pid{}"}]
          false: []
      - decision: Nobody else is to know
        value: "!victim.individual || covert"
        ref: [PPC-S1 4.2.2.2.2#warn, PPC-S1 4.3.26, PPC-S1 4.3.27]
        answers:
          true: [{return: "[user]"}]
          false: []
      - for: other
        in: victims
        do:
          - decision: The other party is taken too
            value: other.call == victim.call && other.party != victim.party
            answers:
              true: [{return: "[user]"}]
              false: []
      - return: "[user, Address_in(victim.call, if is_caller then Whom.called_party else Whom.calling_party)]"

  - procedure: Prepare the warning
    ref: [PPC-S1 table 1, PPC-S1 4.2.2.2]
    params: {call: {type: Call, mode: in/out}, plan: {type: Plan, mode: in/out}}
    variables: {warned: list of pid}
    start:
      - assign: plan.warned = null
      - assign: "plan.also_warned = []pid{}"
        excuse: {left out: "The ready hosts warn only if plan.warned is set, and then so is this."}
      - decision: Still to be given
        value: plan.outlook == Outlook.due && plan.notice == Notice.not_given
        erratum: ppc-one-warning
        answers:
          false: [return]
          true: []
      - assign:
          - "call.warning = min(max(value(call.warning), 0), Longest_warning)"
          - plan.time = value(call.warning) * 1s
          - warned = Who_is_warned(call, plan)
      - decision: Anyone to warn
        value: len(warned) > 0
        answers:
          true: [{assign: ["plan.warned = warned[0]", "plan.also_warned = warned[1:]"]}]
          false: []
      - return

  - procedure: Parties to name
    ref: [PPC 5.2.4.1#inform, PPC 5.2.4.2#inform]
    note: For those who remain in the victim's group call. A hidden identity is left out.
    params: {victim: Victim}
    returns: list of Pre-empted party
    variables: {named: list of Pre-empted party}
    start:
      - for: party
        in: "if victim.party == Victim{}.party then Parties_of(victim.call) else [victim.party]"
        do:
          - decision: May be named
            value: "!Is_hidden(party) && len(named) < Most_parties_named"
            answers:
              true: [{assign: "named = append(named, Pre_empted_party{subscriber: party})"}]
              false: []
      - return: named
