sdl: 1
types:
  - {enum: Colour, values: [red, green, blue]}
  - {enum: Code, values: {ok: 0}, open: true}
process: P
variables: {n: int, c: Colour, code: Code, s: string, xs: list of int}
start:
  - decision: Overlap
    value: n
    answers:
      1..5: []
      "> 4": [] # error: answers "1..5" and "> 4" overlap: both take 5 @ 11
      else: []
  - {decision: Gap, value: n, answers: {"< 0": [], 0..3: [], "> 5": []}} # error: none takes 4..5
  - {decision: Ends, value: n, answers: {0: [], 1: []}} # error: none takes <= -1, >= 2
  - {decision: Length, value: len(xs), answers: {0: [], "> 0": []}}
  - {decision: Parity, value: n % 2, answers: {0: [], 1: []}}
  - {decision: Signs, value: n, answers: {"< -1": [], -1..1: [], "> 1": []}}
  - {decision: Colour, value: c, answers: {red: [], Colour.blue: []}} # error: none takes green
  - {decision: Colour, value: c, answers: {red: [], "green, blue": []}}
  - {decision: Colour, value: c, answers: {red: [], gren: [], blue: []}} # error: did you mean "green"?
  - {decision: Open, value: code, answers: {ok: []}} # error: the codes that have no name
  - {decision: Open, value: code, answers: {ok: [], 1..3: [], else: []}}
  - {decision: Text, value: s, answers: {a: [], b: []}} # error: the other strings
  - {decision: Text, value: s, answers: {a: [], '"a"': [], else: []}} # error: both take the same string @ 25
  - {decision: Backward, value: n, answers: {5..1: [], else: []}} # error: the range 5..1 is empty
  - {decision: Variable, value: n, answers: {n: [], else: []}} # error: must be a constant
  - {decision: Wrong, value: n, answers: {yes: [], else: []}} # error: unknown name "yes"
  - {decision: Wrong, value: n > 0, answers: {1: [], else: []}} # error: an answer of type bool
  - {decision: List, value: xs, answers: {else: []}} # error: has type list of int
  - {decision: Half, answers: {yes: []}} # error: none takes false
  - {decision: Twice, answers: {yes: [], true: [], no: []}} # error: both take true @ 32
  - {decision: Full, answers: {yes: [], no: [], else: []}} # warning: else is unreachable
  - {decision: full, answers: {1: [], 2: []}} # error: every use has answers of the same type @ 33
  - {decision: Count, answers: {1: [], 3: []}} # error: none takes 2
  - {decision: Which, answers: {left: [], right: []}} # error: none takes ahead
  - {decision: Which, answers: {ahead: [], else: []}}
  - {decision: Bare, answers: {}} # error: has no answers
  - stop
