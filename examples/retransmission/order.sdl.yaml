sdl: 1
process: In order
note: An observer for the search. What is delivered is what was submitted, once and in order, and only that is confirmed.
signals:
  - {signal: Wrong, params: {what: string}}
variables: {due: list of string, unconfirmed: int}
start:
  - nextstate: Watching
states:
  - state: Watching
    transitions:
      - input: Submit
        do:
          - assign: due = append(due, in.text)
          - nextstate: "-"
      - input: Deliver
        do:
          - decision: The next one?
            value: len(due) > 0 && due[0] == in.text
            answers:
              yes:
                - assign: due = due[1:]; unconfirmed = unconfirmed + 1
              no:
                - {output: Wrong, with: {what: '"delivered out of turn: " + in.text'}}
          - nextstate: "-"
      - input: Confirm
        do:
          - decision: Delivered?
            value: unconfirmed > 0
            answers:
              yes:
                - assign: unconfirmed = unconfirmed - 1
              no:
                - {output: Wrong, with: {what: '"confirmed, and not delivered"'}}
          - nextstate: "-"
