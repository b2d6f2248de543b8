#!/bin/sh
# Restores a backup, all or nothing, and starts the services. It needs the .env that the backup was taken with.
set -eu
. "$(dirname "$0")/common.sh"

mode=keep
if [ "${1:-}" = --replace ]; then
  mode=replace
  shift
fi
[ $# -eq 1 ] || fail 'Name the backup: ./restore.sh [--replace] FILE'
[ -f "$1" ] && [ -r "$1" ] || fail "Cannot read $1."
file=$(cd "$(dirname "$1")" && pwd)/$(basename "$1")
cd "$(dirname "$0")"
[ -e .env ] || fail 'Put the .env of the old installation here first: the backup opens only with its keys.'

# Before anything stops, so that a refusal disturbs nobody.
database check $mode <"$file"
compose build
pause
database restore $mode <"$file" || {
  resume
  fail 'Nothing was restored, and the data is as it was.'
}
start 'The data is restored, but a service does not start. Is this the .env that the backup was taken with?'
echo 'Restored.'
