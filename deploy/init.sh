#!/bin/sh
# Writes the .env of compose.yml, with new secrets. It never replaces one: the data opens only with its keys.
set -eu
cd "$(dirname "$0")"
. ./common.sh

usage='Give two host names, the SaaS first: ./init.sh login.example.com support.example.com
For the SaaS alone: ./init.sh --saas-alone login.example.com
For a database of your own, begin with: --database postgres://user@host/name'

hosts=2
database=
while :; do
  case ${1:-} in
    --saas-alone) hosts=1 ;;
    --database)
      case ${2:-} in
        *[[:space:]\']*) fail 'Percent-encode any space or quote in the URL.' ;;
        postgres://?* | postgresql://?*) database=$2 ;;
        *) fail "$usage" ;;
      esac
      shift
      ;;
    *) break ;;
  esac
  shift
done
[ $# -eq $hosts ] && [ "$1" != "${2:-}" ] || fail "$usage"
for host; do
  case $host in
    -* | *[!a-zA-Z0-9.-]*) fail "$usage" ;;
    ?*.?*) ;;
    *) fail "$usage" ;;
  esac
done
[ ! -e .env ] || fail '.env exists already, and was left as it is.'

secret() { od -vAn -N32 -tx1 /dev/urandom | tr -d ' \n'; }

umask 077
{
  echo 'COMPOSE_PROJECT_NAME=trustedlogin'
  echo "SAAS_HOST=$1"
  if [ $hosts -eq 2 ]; then echo "CONNECTOR_HOST=$2"; else echo 'CONNECTOR_INSTANCES=0'; fi
  [ -z "$database" ] || printf "OUTSIDE_DATABASE_URL='%s'\nPOSTGRES_INSTANCES=0\n" "$database"
  for name in DATABASE_PASSWORD SAAS_MASTER_KEY CONNECTOR_MASTER_KEY; do echo "$name=$(secret)"; done
} >.env
echo 'Wrote .env. Keep a copy apart from your backups: the data is useless without it.'
[ -z "$database" ] || echo 'Unless the URL has the password, put that in .env as DATABASE_PASSWORD.'
