version: 1
margins:
  - { minBlocking: 4, minSplitting: 3 }
  - { by: org, minBlocking: 3, minSplitting: 3 }
  - { for: self, by: country, minBlocking: 2 }
scenarios:
  - { name: Germany goes dark, crashed: country:DE }
consistency:
  - { maxInconsistency: 1, maxFaults: 2 }
