packages:
  - packages/*
  - examples/*

# Packages name each other by plain version ranges, which npm can read too.
linkWorkspacePackages: true
saveWorkspaceProtocol: false

# Their binaries come as optional packages, so their install scripts have nothing to do.
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - "@swc/core"
  - esbuild
  - unrs-resolver
