format: 1
overrides:
  - {student: "101", variant: "1030", reason: Was handed a spare paper.}
  - {student: nobody, scan: "answers/scans.tif:1", page: 2}
