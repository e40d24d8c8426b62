packages:
  - packages/*
  - packages/*/*
  - tools
  - site

# Any script installs first, so a fresh clone needs one command.
verifyDepsBeforeRun: install

# bench/, examples/ and tests/ import the packages by name, as users do.
publicHoistPattern:
  - "@m3ts/*"

allowBuilds:
  esbuild: true
  nx: false
