#!/bin/sh
# As much of the official image's start as our compose files rely on.
set -eu
[ "$1" = postgres ] || exec "$@"

as_postgres='setpriv --reuid postgres --regid postgres --clear-groups'
install -d -o postgres -g postgres -m 700 "$PGDATA"
install -d -o postgres -g postgres /var/run/postgresql
if [ ! -s "$PGDATA/PG_VERSION" ]; then
  echo "$POSTGRES_PASSWORD" >/tmp/password
  $as_postgres initdb --username "$POSTGRES_USER" --pwfile /tmp/password --auth-local trust --encoding UTF8 --locale C
  rm /tmp/password
  echo 'host all all all scram-sha-256' >>"$PGDATA/pg_hba.conf"
  echo "create database $POSTGRES_USER" | $as_postgres postgres --single postgres
fi
exec $as_postgres postgres -c 'listen_addresses=*'
