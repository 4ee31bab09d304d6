# Written by sdlgen sign. To withdraw a sign-off, delete it.
---
signoff: "DOC 5"
by: "A test"
date: 2026-12-21
digest: {symbols: "46ccc748db992a99", tests: "1d25c7c325ad7069", summary: "f9474599f0251786"}
---
signoff: "DOC figure 3"
by: "A test"
date: 2026-12-21
digest: {symbols: "ba35f02c6b49a2b6", tests: "aa1528636ed23c1d", summary: "a511f1472066ec56"}
---
signoff: "DOC table 2"
by: "A test"
date: 2026-12-21
digest: {symbols: "ca534ce4d73549e1", tests: "f0aae2f5726b7c9b", summary: "ad2ff55f382b4c47"}
