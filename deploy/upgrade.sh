#!/bin/sh
# Moves the installation to the source in this checkout. It builds first, so a build that fails stops nothing.
set -eu
cd "$(dirname "$0")"
. ./common.sh

compose build
# Release 1.1.0 had no backup service, and a network that this one cannot join. Volumes stay.
[ -n "$(compose ps -q backup)" ] || compose down
pause
database back-up </dev/null || {
  resume
  fail 'The backup failed, so nothing was migrated. Run this again once that is mended.'
}
# So that every container reads its files anew, the Caddyfile too.
compose down
start 'The new version did not start. To go back, check the old one out and restore the backup named above.'
echo 'Upgraded.'
