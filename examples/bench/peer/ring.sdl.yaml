# Chang and Roberts's election on a ring, in which any node may wake at any time.
sdl: 1
signals:
  - {signal: Join, params: {id: int}}
  - {signal: Vote, params: {id: int}}
  - {signal: Elected, params: {id: int}}
system: Ring
instances:
  - {process: Node, as: A, max: 1}
  - {process: Node, as: B, max: 1}
  - {process: Node, as: C, max: 1}
  - {process: Node, as: D, max: 1}
  - {process: Node, as: E, max: 1}
  - {process: Node, as: F, max: 1}
  - {process: Node, as: G, max: 1}
  - {process: Node, as: H, max: 1}
  - {process: Node, as: I, max: 1}
  - {process: Node, as: J, max: 1}
channels:
  - {channel: Identities, from: env, to: [A, B, C, D, E, F, G, H, I, J], signals: [Join]}
  - {channel: From A, from: A, to: B, signals: [Vote, Elected]}
  - {channel: From B, from: B, to: C, signals: [Vote, Elected]}
  - {channel: From C, from: C, to: D, signals: [Vote, Elected]}
  - {channel: From D, from: D, to: E, signals: [Vote, Elected]}
  - {channel: From E, from: E, to: F, signals: [Vote, Elected]}
  - {channel: From F, from: F, to: G, signals: [Vote, Elected]}
  - {channel: From G, from: G, to: H, signals: [Vote, Elected]}
  - {channel: From H, from: H, to: I, signals: [Vote, Elected]}
  - {channel: From I, from: I, to: J, signals: [Vote, Elected]}
  - {channel: From J, from: J, to: A, signals: [Vote, Elected]}
---
sdl: 1
process: Node
variables: {id: int, leader: int}
start: [nextstate: Outside]
states:
  - state: Outside
    transitions:
      - {input: Join, do: [assign: id = in.id, nextstate: Asleep]}
  - state: Asleep
    transitions:
      - {input: none, do: [{output: Vote, with: {id: id}}, nextstate: Voting]}
      - {input: Vote, do: [{output: Vote, with: {id: "max(in.id, id)"}}, nextstate: Voting]}
  - state: Voting
    transitions:
      - input: Vote
        do:
          - {decision: Higher, value: in.id > id, answers: {yes: [{output: Vote, value: in}, nextstate: "-"], no: []}}
          - {decision: Our own, value: in.id == id, answers: {yes: [], no: [nextstate: "-"]}}
          - {output: Elected, with: {id: id}}
          - nextstate: Leader
      - {input: Elected, do: [assign: leader = in.id, {output: Elected, value: in}, nextstate: Follower]}
  - state: Leader
    transitions:
      - {input: Elected, do: [assign: leader = in.id, nextstate: "-"]}
  - state: Follower
