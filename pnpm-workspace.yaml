packages:
  - packages/*

# npm rejects `workspace:` ranges when it installs from git, so plain ranges are linked instead.
linkWorkspacePackages: true
verifyDepsBeforeRun: install
onlyBuiltDependencies:
  - esbuild
ignoredBuiltDependencies:
  - msgpackr-extract

# The root's `file:` dependencies exist for that same install. In the workspace they would be stale copies.
overrides:
  "traversa>@traversa/core": "workspace:*"
  "traversa>@traversa/effect": "workspace:*"
  "traversa>@traversa/effect4": "workspace:*"
