shared: Filled
process: Costs
limits: {steps: 4000}
unlisted: ignore
steps: [{repeat: 6, steps: [{send: Fill}]}]
---
scenario: "On a large value, this costs steps: $operation"
given: Filled
cases:
  - {operation: contains}
  - {operation: contains a list}
  - {operation: remove}
  - {operation: element}
  - {operation: element of a field}
  - {operation: join lists}
  - {operation: compare lists}
  - {operation: compare structs}
  - {operation: join strings}
  - {operation: compare strings}
  - {operation: order strings}
  - {operation: least string}
  - {operation: string key}
  - {operation: timer key}
  - {operation: text}
  - {operation: to bytes}
  - {operation: from bytes}
  - {operation: octet}
  - {operation: bitwise}
  - {operation: bit}
  - {operation: slice bits}
  - {operation: join bits}
  - {operation: pack}
  - {operation: key}
  - {operation: remove key}
  - {operation: keys}
  - {operation: pid key}
  - {operation: compare maps}
  - {operation: copy array}
  - {operation: compare arrays}
  - {operation: array as list}
  - {operation: wrap array}
  - {operation: loop over bytes}
  - {operation: set a timer}
  - {operation: large argument}
  - {operation: large signal}
  - {operation: large variable}
  - {operation: large function}
  - {operation: large process}
steps:
  - {send: Repeat, with: {operation: $operation}}
  - error: step budget
---
scenario: "On a large value, this is free: $operation"
given: Filled
cases:
  - {operation: length}
  - {operation: index}
  - {operation: slice}
  - {operation: array element}
  - {operation: share}
steps:
  - {send: Repeat, with: {operation: $operation}}
  - expect: Done
