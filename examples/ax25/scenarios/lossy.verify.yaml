verify: Over a link that loses frames, data comes once and in order, modulo $modulo
system: Link
cases:
  - {modulo: 8, caller: "Station#1", called: "Station#2"}
  - {modulo: 128, caller: "Station#2", called: "Station#1"}
answers: {Fate: arrives}
chart: {columns: ["Station#1", "Station#2"], params: [ns, nr, pf, info]}
steps:
  - {send: DL-CONNECT Request, to: $caller}
turns: queued
channels: {channel: Air, lose: 2, delay: false}
environment:
  - {send: DL-DATA Request, to: $caller, with: {pid: no layer 3, info: 0xa0}}
  - {send: DL-DATA Request, to: $caller, with: {pid: no layer 3, info: 0xa1}}
  - {send: DL-DATA Request, to: $caller, with: {pid: no layer 3, info: 0xa2}}
observers: [In order]
followed:
  - {after: {seen: DL-DATA Request, with: {info: 0xa0}}, comes: {seen: DL-DATA Indication, from: $called, with: {info: 0xa0}}}
