sdl: 1
signals: [A, B, C]
process: P
start: [{nextstate: One}]
states:
  - state: [One, Two, Three]
    save: B
    transitions:
      - {input: A, do: [{nextstate: Two}]}
  - state: "*"
    except: Three
    transitions:
      - {input: A, do: [{nextstate: Three}]} # error: duplicate input "A" in state "One"; state "*" is expanded @ 9
  - state: three
    save: "*"
    transitions:
      - {input: B, do: [stop]} # error: state "Three" both inputs and saves "B" @ 7
      - {input: "*", do: [stop]} # error: both inputs and saves "*" @ 15
      - {input: C, provided: true, do: [stop]}
      - {input: C, provided: true, do: [stop]} # error: duplicate input "C" @ 19
