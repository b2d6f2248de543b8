#!/bin/sh
# Writes the .env of compose.yml, with new secrets. It never replaces one: the data opens only with its keys.
set -eu
cd "$(dirname "$0")"

fail() {
  echo "$1" >&2
  exit 1
}

usage='Give two host names, the SaaS first: ./init.sh login.example.com support.example.com'
[ $# -eq 2 ] && [ "$1" != "$2" ] || fail "$usage"
for host; do
  case $host in
    *[!a-zA-Z0-9.-]*) fail "$usage" ;;
    ?*.?*) ;;
    *) fail "$usage" ;;
  esac
done
[ ! -e .env ] || fail '.env exists already, and was left as it is.'

secret() { od -vAn -N32 -tx1 /dev/urandom | tr -d ' \n'; }

umask 077
cat >.env <<END
SAAS_HOST=$1
CONNECTOR_HOST=$2
DATABASE_PASSWORD=$(secret)
SAAS_MASTER_KEY=$(secret)
CONNECTOR_MASTER_KEY=$(secret)
END
echo 'Wrote .env. Keep a copy apart from your backups: the data is useless without it.'
