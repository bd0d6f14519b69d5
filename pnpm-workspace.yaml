packages:
  - packages/*
  - apps/*
  - examples
  - test

verifyDepsBeforeRun: install
