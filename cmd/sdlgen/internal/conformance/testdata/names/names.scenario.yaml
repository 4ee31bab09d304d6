scenario: Keywords, numbers, quotes and other scripts are names like any other
process: same
answers: {"Same?": default}
steps:
  - state: NULL
  - {send: go, with: {type: 1st, signal-type: 1, номер: 2, 2nd: NULL, "*/": true, a b: 5, ab: 6}}
  - {expect: GO, with: {type: 1st, signal_type: 3, 2nd: "NULL", "*/": true, a b: 6, ab: 5}}
  - state: ON
  - send: Same
  - wait: 1s
  - expect: Same
  - state: NO
  - {send: 5.10, with: {00101: 00101}}
  - {expect: 5.10, with: {00101: 202}}
  - state: 5.10
  - send: D–TX GRANTED
  - expect: [呼び出し, "<script>alert(\"x\")</script>; #1"]
  - state: start
  - send: 5.10
  - expect: 5.10
  - {send: runtime, with: {package: {String: x, range: 1}}}
  - {expect: runtime, with: {package: {range: 2}}}
  - state: stopped
  - instances: 1
---
scenario: An enum's own value wins over the word for no value
process: Same
with: {xy: 1, x-y: 2, 1st: 3}
steps:
  - variables: {x_y: 2, XY: 1, 1st: 3}
  - {send: go, with: {2nd: absent, type: "a \"quoted\" */ one"}}
  - {expect: go, with: {2nd: present, type: 3}}
