# How a set-up's plan follows the calls that come and go while it waits.
sdl: 1
private: true
origin: text
ref: [PPC-S1 4.2.2.2, PPC-S1 4.3.21]
procedures:
  - procedure: Review
    note: Brings the plan up to date until the call is offered, and reserves what can be had.
    params: {call: Call, plan: {type: Plan, mode: in/out}}
    variables: {wanted: {type: bool, note: The call has yet to get the victim's channel.}, done: bool, renewed: optional Call}
    start:
      - assign: wanted = plan.victim.call != 0
      - {call: Reserve the called party, with: {call: call, victims: plan.pending}, into: done}
      - decision: Called party busy
        value: "!done"
        answers:
          false: [{assign: plan.outlook = Outlook.due}]
          true:
            - assign: [plan.outlook = Outlook.refused, "plan.refusal = Refusal{cause: called_party_busy}"]
            - return
      - {call: Seize a channel, with: {call: call.identifier}, into: done}
      - decision: The call has a channel
        value: done || !wanted
        answers:
          true:
            - assign: ["plan.victim = Victim{}", plan.spared = plan.spared || wanted]
            - join: PARTIES
          false: []
      - decision: A stronger call has taken over the claim
        value: Claimed_by(call.identifier).call == 0
        erratum: ppc-two-claimants
        answers:
          false: []
          true:
            - {call: Claim from, with: {call: call.identifier, victim: plan.victim.call}, into: renewed}
            - decision: It has given that up again
              value: present(renewed)
              answers:
                true: []
                false:
                  - assign: [plan.outlook = Outlook.refused, "plan.refusal = Refusal{cause: congestion}"]
                  - return
      - decision: The claim has moved to a call that another SwMI clears
        value: Claimed_by(call.identifier).call != plan.victim.call
        origin: added
        note: Basic call control does that for the fewest victims, before anybody here is warned.
        erratum: ppc-channel-before-user
        answers:
          true: [{assign: "plan.victim = Loss_of_the_channel(call, Holder_claimed_by(call.identifier))"}]
          false: []
      - label: PARTIES
      - decision: Group call
        value: call.group
        answers:
          true: [{call: Reserve the members, with: {call: call, plan: plan}}]
          false: [{assign: plan.ahead = plan.victim.ending}]
      - decision: Any calls to leave
        value: len(plan.pending) > 0
        excuse: {comparison: An empty list is in order. The question only saves time.}
        answers:
          true: [{call: Put the calls to leave in order, with: {group: call.group, plan: plan}}]
          false:
            - assign: plan.due = false
              excuse:
                left out: &not-read With no call to leave the entity does not enter PARTIES-PRE-EMPTED, where this is read.
                constant: *not-read
      - decision: Nothing is in the way
        value: plan.spared || !wanted && len(plan.pending) == 0
        answers:
          true: [{assign: plan.outlook = Outlook.needless}]
          false: []
      - task: Ask another SwMI first, if anybody would be cleared
        assign: plan.ask = call.ask_first || call.spans && plan.outlook == Outlook.due && !plan.ahead
        origin: added
        note: That SwMI may refuse.
        erratum: ppc-ask-ahead
      - return

  - procedure: Reserve the members
    ref: PPC-S1 4.2.2.2.2
    erratum: ppc-idle-members
    note: Lists the calls that they have to leave, and reserves them once the call has its channel. Those who cannot be taken stay where they are.
    params: {call: Call, plan: {type: Plan, mode: in/out}}
    variables:
      replaces: {type: bool, note: The group is in a weaker call.}
      heard: {type: bool, note: Somebody can hear the call at once.}
      busy: list of Identity
      reach: Reach
      victims: list of Victim
    start:
      - assign:
          - replaces = len(plan.pending) > 0
          - heard = call.spans || !call.controlling && Is_here(call.calling.identity)
          - "plan.later = []Identity{}"
      - for: member
        in: Listeners_of(call)
        do:
          - {call: Find the calls to leave, with: {call: call, user: member, victims: victims}, into: reach}
          - decision: In other calls
            value: len(victims) > 0
            excuse: {comparison: Adding an empty list changes nothing. The question only saves a copy.}
            answers:
              true: [{assign: plan.pending = plan.pending + victims}]
              false: []
          - decision: The call has its channel
            value: plan.victim.call == 0
            answers:
              false: []
              true:
                - decision: The member is
                  value: reach
                  answers:
                    protected: [{call: Give up user, with: {call: call.identifier, user: member}}]
                    calling:
                      - assign: plan.later = append(plan.later, member)
                      - {call: Reserve user, with: {call: call.identifier, user: member}}
                    takeable:
                      - decision: Busy
                        value: len(victims) > 0
                        answers:
                          true: [{assign: "busy = append(busy, member)"}]
                          false: [{assign: heard = true}]
                      - {call: Reserve user, with: {call: call.identifier, user: member}}
      - assign: plan.ahead = call.staged && heard && !replaces && plan.victim.call == 0 || plan.victim.ending
      - decision: The call goes ahead during the warning
        value: plan.ahead && plan.notice == Notice.running
        answers:
          true: [{assign: plan.later = plan.later + busy}]
          false: []
      - return

  - procedure: Review the late members
    ref: PPC-S1 4.2.2.2.2
    origin: added
    erratum: ppc-idle-members
    note: Works out which of those who have yet to be offered the call can be now. One who cannot be taken drops out.
    params: {call: Call, plan: {type: Plan, mode: in/out}}
    variables: {later: list of Identity, kept: list of Victim, reach: Reach, victims: list of Victim}
    start:
      - assign: [later = plan.later, "plan.later = []Identity{}", "plan.ready = []pid{}"]
      - for: victim
        in: plan.pending
        do:
          - decision: Of a member who has been offered the call
            value: "!contains(later, victim.party)"
            answers:
              true: [{assign: "kept = append(kept, victim)"}]
              false: []
      - for: member
        in: later
        do:
          - {call: Find the calls to leave, with: {call: call, user: member, victims: victims}, into: reach}
          - decision: Still to be had
            value: reach != Reach.protected && present(Call_with(member, call.identifier))
            answers:
              false: []
              true:
                - assign: kept = kept + victims
                - decision: Its turn has come
                  value: reach == Reach.takeable && (len(victims) == 0 || plan.notice != Notice.running)
                  answers:
                    true: [{assign: "plan.ready = append(plan.ready, Address_of(member))"}]
                    false: [{assign: "plan.later = append(plan.later, member)"}]
      - assign: plan.pending = kept
      - {call: Put the calls to leave in order, with: {group: call.group, plan: plan}}
      - return

  - procedure: Put the calls to leave in order
    ref: PPC 5.2.4.2
    erratum: ppc-several-previous-calls
    note: A call that ends goes before the members who would only leave it.
    params: {group: bool, plan: {type: Plan, mode: in/out}}
    variables: {ending: list of Victim, lasting: list of Victim}
    start:
      - for: victim
        in: plan.pending
        do:
          - decision: It ends
            value: victim.remaining == null
            answers:
              true: [{assign: "ending = append(ending, victim)"}]
              false: [{assign: "lasting = append(lasting, victim)"}]
      - assign: [plan.pending = ending + lasting, "plan.due = present(Next_due(group, plan))"]
      - return

  - procedure: Next due
    ref: [PPC 5.2.4.2#continue, PPC 5.2.4.2#group]
    erratum: ppc-several-previous-calls
    note: The place of a previous call that waits for nothing more.
    params: {group: bool, plan: Plan}
    returns: optional int
    start:
      - for: n
        in: 0..len(plan.pending) - 1
        do:
          - decision: The user has accepted, or has left that call
            value: plan.accepted || group && plan.pending[n].call == plan.left
            answers:
              true: [{return: n}]
              false: []
          - decision: A member goes from one group call to another
            value: group && !plan.pending[n].individual && !contains(plan.later, plan.pending[n].party)
            note: It sends nothing.
            answers:
              true: [{return: n}]
              false: []
      - return: absent

  - procedure: Take a user
    ref: [PPC 5.2.4.2#clear-previous, PPC-S1 4.1.1#individual+owner+member]
    note: Makes the next previous call that is due the victim, and clears it if it ends.
    params: {group: bool, plan: {type: Plan, mode: in/out}}
    variables: {next: optional int}
    start:
      - assign: plan.outlook = Outlook.needless
        excuse: {constant: "Once the call is offered, the entities ask only whether it is due."}
      - assign: next = Next_due(group, plan)
      - decision: One is due
        value: present(next)
        answers:
          false:
            - assign: plan.due = false
            - return
          true: []
      - assign:
          - plan.victim = plan.pending[value(next)]
          - plan.pending = plan.pending[:value(next)] + plan.pending[value(next) + 1:]
          - plan.due = present(Next_due(group, plan))
      - decision: The user is still in it
        value: present(Call_with(plan.victim.party, plan.victim.call))
        answers:
          false: [return]
          true: []
      - assign: plan.outlook = Outlook.due
      - decision: That call ends
        value: plan.victim.remaining == null
        answers:
          true: [{call: Clear call, with: {call: plan.victim.call}}]
          false: [{assign: plan.pre_empted = Parties_to_name(plan.victim)}]
      - return
