# What each search guards. TestSearchesFailWithoutTheirFixes puts "without" in the place of "is", in a copy of a file below fe.
# Every search whose name has a key of "fails" must then fail, with the value in its finding.

# Raising an emergency never leaves the user worse off, and of calls that compete one wins.
- fix: Of two set-ups that wait for each other, one gives way
  file: network/call.sdl.yaml
  is: 'in: yielding'
  without: 'in: yielding[:0]'
  fails:
    cross between full cells: Tally.Connected is 0
    to each other are connected, sam: at rest, the state is wrong
    in a ring: the number of instances is wrong
    share members one connects, with the others in the south: the number of instances is wrong
    do not both fail: the number of instances is wrong
    Ordinary calls that cross: 'Tally.ended == 0 || Tally.connected > 0'
- fix: A call that is refused for a rival that may yet fail waits, and tries again
  file: network/call_active.go
  is: 'h.whenContested(d); contested {'
  without: 'h.whenContested(d); contested && false {'
  fails:
    in a ring: the number of instances is wrong
- fix: A radio keeps an offer that crossed its own call
  file: network/agent.sdl.yaml
  is: 'in.call_priority >= 12 && current.identifier != 0'
  without: 'in.call_priority >= 16 && current.identifier != 0'
  fails:
    to each other are connected: at rest, the state is wrong
    share members one connects, with the others in the north: the number of instances is wrong
- fix: It turns that offer down when its own call connects
  file: network/agent.sdl.yaml
  is: 'true: [{output: U-DISCONNECT, with: {call_identifier: deferred.call_identifier, disconnect_cause: called_party_busy}}]'
  without: 'true: []'
  fails:
    on the air, with the others in the south: who is not in it
- fix: The caller of an emergency call stays in its call until the new one is sure
  file: network/agent.sdl.yaml
  is: 'value: in.call_priority == 15'
  without: 'value: in.call_priority == 16'
  fails:
    is refused stays in its call: at rest, the state is wrong
- fix: A member's second emergency joins the group's call
  file: network/call.sdl.yaml
  is: 'value: len(others) > 0'
  without: 'value: len(others) < 0'
  fails:
    Members who raise an emergency: what must never happen
- fix: A far member who waits to join reports nothing to the home that refused it
  file: network/call.sdl.yaml
  is: 'entity = null, reports = false'
  without: 'entity = null'
  fails:
    overtaken by an emergency one: index out of range
- fix: A radio takes the group's present call only if it still asks for it
  file: network/agent.sdl.yaml
  is: 'value: current.identifier != 0 && current.group && !connected'
  without: 'value: "true"'
  fails:
    on the air, with the others in the north: discards D-CONNECT
- fix: A promised channel is defended by the call that it is promised to
  file: swmi/rules_channels.sdl.yaml
  is: '"max(holder.retention, value(holder.claimed))"'
  without: 'holder.retention'
  fails:
    cells with none free: refused with no equal rival
    one SwMI with 1 channels: what must never happen
    two SwMIs, channels 1: refused with no equal rival

# Nobody is cleared for nothing.
- fix: The other SwMI is asked before anybody is warned
  file: ppc/rules_plan.sdl.yaml
  is: 'plan.ask = call.ask_first || call.spans && plan.outlook == Outlook.due && !plan.ahead'
  without: 'plan.ask = call.ask_first'
  fails:
    that the other SwMI refuses: what must never happen
    1-2-5 busy: no answer within 5.5s
    the second to a far user: no answer within 5.5s
- fix: The call that a set-up ends anyway gives its channel
  file: ppc/rules_channel.sdl.yaml
  is: 'value: call.forsaken != 0 || call.group || Fewest_victims()'
  without: 'value: Fewest_victims()'
  fails:
    clears no bystander: what must never happen
- fix: With the fewest victims, so does the called user's
  file: ppc/rules_channel.sdl.yaml
  is: 'value: call.forsaken != 0 || call.group || Fewest_victims()'
  without: 'value: call.forsaken != 0 || call.group'
  fails:
    1-1-3 busy, victims fewest: Tally.Cleared is 3
    1-2-5 busy, victims fewest: Tally.Cleared is 5
- fix: Only a priority that takes users counts on a hold
  file: ppc/rules_users.sdl.yaml
  is: 'return: priority >= Lowest_taking_a_user && established.connected'
  without: 'return: established.connected'
  fails:
    Level 13: at rest, the state is wrong
- fix: An equal level takes no user
  file: ppc/rules_users.sdl.yaml
  is: 'Level_of(priority) > established.retention'
  without: 'Level_of(priority) >= established.retention'
  fails:
    as strong as the emergency: what must never happen

# An emergency waits for one warning at most, and only where it must.
- fix: A set-up warns once
  file: ppc/rules_warning.sdl.yaml
  is: 'plan.notice == Notice.not_given'
  without: 'plan.notice != Notice.running'
  fails:
    1-1-3 busy, victims oldest-weakest: no answer within 5.5s
    cells with one free: no answer within 5.5s
- fix: A group's idle members do not wait for the busy ones
  file: ppc/rules_plan.sdl.yaml
  is: 'plan.ahead = call.staged && heard && !replaces && plan.victim.call == 0 || plan.victim.ending'
  without: 'plan.ahead = plan.victim.ending'
  fails:
    Only the busy member: no answer within 500ms

# The floor, the talker's name and a warning are true when they are shown.
- fix: A user who puts a call on hold gives up the floor
  file: network/agent.sdl.yaml
  is: "with: {call_identifier: held.identifier}\n          left:"
  without: "with: {call_identifier: 0}\n          left:"
  fails:
    does not keep the floor, holds true: has put the call on hold
- fix: So does one who is granted it while on hold
  file: network/agent.sdl.yaml
  is: '(in.call_identifier == held.identifier || in.call_identifier == offer.identifier)'
  without: 'in.call_identifier == offer.identifier'
  fails:
    A talker in the south: has put the call on hold
- fix: A member who left in silence says so if the new call ends first
  file: network/agent.sdl.yaml
  is: 'value: left != 0'
  without: 'value: left < 0'
  fails:
    holds false: who is not in it
- fix: A talker who leaves loses the floor
  file: network/call.sdl.yaml
  is: 'no talker: [{call: Give up the floor}]'
  without: 'no talker: []'
  fails:
    holds false: has the floor, and has left
- fix: A SwMI that queues forgets the first talker when the floor moves
  file: network/call.sdl.yaml
  is: "          - label: FLOOR-MOVED\n          - {task: Give the floor, with: {talker: absent}}\n"
  without: "          - label: FLOOR-MOVED\n"
  fails:
    is hidden, queued: what must never happen
- fix: A SwMI that comes late gets the last grant
  file: network/call.sdl.yaml
  is: 'value: floor_moved && present(talker)'
  without: 'value: floor_moved && false'
  fails:
    is hidden, busy: Tally.Named is absent
- fix: The called user's time runs on when the channel's users clear early
  file: ppc/cc_fe21.sdl.yaml
  is: 'value: plan.notice == Notice.running'
  without: 'value: plan.notice == Notice.over'
  fails:
    a call to a near: pre-empted early
    the second to a near user: pre-empted early
- fix: So it does in the other SwMI
  file: ppc/cc_fe25.sdl.yaml
  is: 'value: len(plan.pending) > 0 || plan.notice != Notice.running'
  without: 'value: plan.notice != Notice.running'
  fails:
    a call to a far: pre-empted early
- fix: A busy member is not offered the call before its time
  file: ppc/rules_plan.sdl.yaml
  is: 'true: [{assign: plan.later = plan.later + busy}]'
  without: 'true: []'
  fails:
    Only the busy member: pre-empted early

# A service works across SwMIs as within one.
- fix: The caller's SwMI forwards a call that the other refuses as busy
  file: network/call.sdl.yaml
  is: 'value: present(in.forward_to) && call'
  without: 'value: false && call'
  fails:
    another SwMI is forwarded: at rest, the state is wrong

# The rules of the random run.
- fix: A channel that is seized is no longer free
  file: swmi/channels.go
  is: 'r.free = r.free[:last]'
  without: ''
  fails:
    in a ring: has two calls
- fix: A hidden talker is hidden from the entities of SS-TPI too
  file: network/tpi_call.go
  is: 'Clir: party.Clir, Number'
  without: 'Number'
  fails:
    Of demands that cross: what must never happen
- fix: A call that ends, or is refused, tells its parties
  file: network/call.sdl.yaml
  is: "  - connector: END\n    do:\n      - for: party\n        in: parties\n"
  without: "  - connector: END\n    do:\n      - for: party\n        in: parties[:0]\n"
  fails:
    Three calls compete: a radio is in a call that north does not count it in
- fix: A call's entity ends with it
  file: network/call.sdl.yaml
  is: 'true: [{output: CALL-ENDED, to: entity, with: {call_identifier: call.identifier}}]'
  without: 'true: []'
  fails:
    Three calls compete: has outlived its call
- fix: A group call stops waiting for a member whose own emergency call has connected
  file: swmi/register.go
  is: 'if other != &c.Call && other.Staged && other.Group {'
  without: 'if other != &c.Call && false {'
  fails:
    cells with one free: who is not in it
    two SwMIs, channels 2: who is not in it
- fix: It then no longer counts that member
  file: network/call_late.go
  is: 'h.register.Leave(d.Call.Identifier, member)'
  without: '_ = member'
  fails:
    one SwMI with 2 channels: who is not in it
