format: 1
questions:
  - {problem: ../sources/plate.yaml, parts: [F_max, sigma]}
closing: Hand this paper in.
signatures:
  - {role: Examiner}
  - {role: Head of department, name: Sample name, date: 17 December 2018}
