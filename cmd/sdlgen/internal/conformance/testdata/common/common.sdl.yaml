sdl: 1
types:
  - {enum: Mood, values: [calm, cross]}
signals:
  - {signal: Ping, params: {mood: Mood}}
  - {signal: Pong, params: {mood: Mood, by: int}}
  - signal: Hello
process: Echo
params: {id: int}
start: [nextstate: Idle]
states:
  - state: Idle
    transitions:
      - input: Ping
        do: [{output: Pong, to: sender, with: {mood: in.mood, by: id}}, nextstate: "-"]
      - input: Hello
        do: [output: Hello, nextstate: "-"]
