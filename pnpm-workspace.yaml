packages:
  - packages/*
  - demo
  - e2e
  - bench

# Any script installs first, so a fresh clone needs no separate step.
verifyDepsBeforeRun: install

# These ship their binaries as packages; their install scripts are not needed.
ignoredBuiltDependencies:
  - esbuild
  - koffi
  - "@parcel/watcher"

# Fabric needs these only under Node.
ignoredOptionalDependencies:
  - canvas
  - jsdom
