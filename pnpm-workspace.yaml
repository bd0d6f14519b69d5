packages:
  - packages/*
  - apps/*
  - examples
  - test

verifyDepsBeforeRun: install

# Only a Squirrel installer for Windows needs its script, and we build NSIS.
ignoredBuiltDependencies:
  - electron-winstaller
  # Its binary comes as a package of its own.
  - koffi
