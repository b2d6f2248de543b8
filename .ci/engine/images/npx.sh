#!/bin/sh
# npx would ask the registry even for a version that it has.
[ "$1 $2" = "-y pnpm@$(pnpm --version)" ] || { echo "This image has no $2." >&2; exit 1; }
shift 2
exec pnpm "$@"
