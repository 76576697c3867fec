// The root's dependencies and peers serve npm's install from git. In the workspace each package has its own,
// and pnpm would make stale copies of the packages themselves.
function readPackage(manifest) {
  return manifest.name === "tenon" ? { ...manifest, dependencies: {}, peerDependencies: {} } : manifest;
}

module.exports = { hooks: { readPackage } };
