packages:
  - packages/*
  - examples/*
  - scripts
  - test/moving-guides
  - test/recipes

# Packages name each other by plain version ranges, which npm can read too.
linkWorkspacePackages: true
saveWorkspaceProtocol: false

# Their binaries come as optional packages, so their install scripts have nothing to do.
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - "@swc/core"
  - esbuild
  - msgpackr-extract
  - unrs-resolver

overrides:
  # Later versions of Fastify's inject() need cookie 2, which is for Node 22 and which Jest cannot require.
  light-my-request: 6.6.0
  # All that this dependency does is report the install to its maker.
  swagger-ui-dist>@scarf/scarf: "-"
