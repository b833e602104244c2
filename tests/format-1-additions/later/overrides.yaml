format: 1
overrides:
  - {student: "103", answer: "1f", seen: [missing_page]}
  - {student: "102", answer: "1f", score: 0.5/1, reason: One force is missing.}
