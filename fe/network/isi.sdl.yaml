sdl: 1
private: true
process: ISI
ref: SS 9.3
origin: added
note: A SwMI's end of its links to the others.
variables: {call: Call, opened: bool, link: Link, target: pid, checked: signal, reason: string}
start:
  - nextstate: Ready
states:
  - state: Ready
    transitions:
      - input: [ISI late entry signals, ISI call signals, ISI service signals, ISI mobility signals]
        do:
          - decision: Destination
            with: {message: in}
            answers:
              another SwMI:
                - {output: [ISI late entry signals, ISI call signals, ISI service signals, ISI mobility signals], value: checked, to: target, via: Inter-system}
                - decision: SS PDUs left out
                  value: reason != ""
                  erratum: network-broken-notes
                  answers:
                    true: [{output: DROPPED, with: {reason: reason}}]
                    false: []
              a service:
                - {output: [ISI late entry signals, ISI service signals, ISI mobility signals], value: in, via: Services}
              a call:
                - {output: ISI call signals, value: in, to: target, via: Calls}
              a new call:
                - {task: Open the call, into: opened}
                - decision: There was room for it
                  value: opened
                  answers:
                    true:
                      - {create: Call, with: {call: call, peers: "[]Link{link}"}}
                      - {task: Note the call, with: {control: offspring}}
                      - {output: ISI-SETUP, value: in, to: offspring, via: Calls}
                    false:
                      - {output: ISI-RELEASE, to: self, with: {link: link, cause: no_idle_CC_entity}}
              a call that has ended: []
              nowhere:
                - {output: DROPPED, with: {reason: reason}}
          - nextstate: "-"
