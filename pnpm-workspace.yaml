packages:
  - packages/*
  - apps/*
  - tests

# The agent's optional peers are whole frameworks, which only `test:hosts` needs.
autoInstallPeers: false

# Makes `pnpm <script>` install first, so one command is a whole set-up.
verifyDepsBeforeRun: install

# esbuild runs from its prebuilt platform package; nothing needs an install script.
ignoredBuiltDependencies:
  - esbuild

# Elasticsearch's transport asks for any 1.x, but its own dependency accepts less.
overrides:
  "@opentelemetry/api": ~1.9.0

# Scripts then run alike on every system, and Ctrl-C is not reported as a failure of the shell.
shellEmulator: true
