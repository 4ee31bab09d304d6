sdl: 1
use: [../common]
signals:
  - {signal: Hello, params: {id: int}}
  - signal: Poll
  - signal: Spawn
  - {signal: Count, params: {id: int}}
process: Member
params: {id: int}
start: [{output: Hello, with: {id: id}}, nextstate: Idle]
states:
  - state: Idle
    transitions:
      - input: Poll
        do: [{output: Ping, with: {mood: common.Mood.cross}}, nextstate: "-"]
      - input: Pong
        do: [{output: Count, with: {id: in.by}}, nextstate: "-"]
      - input: Spawn
        do: [{create: Echo, with: {id: id * 100}}, {output: Ping, to: offspring}, nextstate: "-"]
---
sdl: 1
process: Hub
variables: {members: list of pid}
start: [nextstate: Idle]
states:
  - state: Idle
    transitions:
      - input: Hello
        do: [assign: "members = append(members, sender)", nextstate: "-"]
      - input: Poll
        do:
          - {for: member, in: members, do: [{output: Poll, to: member}]}
          - nextstate: "-"
      - input: Spawn
        do: [output: Spawn, nextstate: "-"]
---
sdl: 1
system: Club
instances: [process: Hub]
blocks:
  - block: Branch
    count: 3
    instances:
      - {process: Member, with: {id: copy}}
      - {process: Echo, as: Made, initial: 0, max: 1}
    blocks:
      - block: Room
        instances: [{process: Echo, with: {id: 7}}]
    channels:
      - {channel: Down, from: Member, to: [Echo, Made], signals: [Ping]}
      - {channel: Up, from: [Echo, Made], to: Member, signals: [Pong]}
channels:
  - {channel: In, from: env, to: [Hub, Member], signals: [Poll, Spawn]}
  - {channel: Join, from: Member, to: Hub, signals: [Hello]}
  - {channel: Call, from: Hub, to: Member, signals: [Poll, Spawn]}
  - {channel: Out, from: Member, to: env, signals: [Count]}
  - {channel: Greet, from: env, to: Echo, signals: [common.Hello]}
  - {channel: Greeted, from: [Echo, Made], to: env, signals: [common.Hello]}
