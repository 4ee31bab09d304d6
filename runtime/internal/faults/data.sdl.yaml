# Data for the conditions of a search to read.
sdl: 1
process: Directory
variables:
  ports: {type: map of int to int, initial: {7: 1, 9: 0}}
  share: real = 0.5
start: [nextstate: Idle]
states:
  - state: Idle
    transitions:
      - {input: Go, do: [{assign: ["ports[0] = 3", share = -share]}, nextstate: "-"]}
