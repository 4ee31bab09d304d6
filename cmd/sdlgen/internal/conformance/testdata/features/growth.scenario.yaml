scenario: Long lists grow side by side, and stay values
process: Grower
steps:
  - {send: Fill up, with: {count: 200000}}
  - {expect: Filled up, with: {length: 200001, ends: [8, -200000, 7]}}
---
scenario: A list that grows for ever meets the step budget
process: Grower
ref: rule 11
steps: [{send: Grow for ever}, {error: step budget}]
---
scenario: A string that doubles for ever meets the step budget
process: Grower
ref: rule 11
steps: [{send: Double for ever}, {error: has grown to length}]
---
scenario: A string that grows for ever meets the step budget
process: Grower
ref: rule 11
steps: [{send: Spell for ever}, {error: step budget}]
