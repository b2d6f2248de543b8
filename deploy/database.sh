#!/bin/bash
# Backs up and restores. It runs in the `backup` container, which has PostgreSQL's tools.
set -euo pipefail
shopt -s inherit_errexit
umask 077
export PGCONNECT_TIMEOUT=30

KEEP_AT_LEAST=3

fail() {
  echo "$1" >&2
  exit 1
}

query() { psql -X -qAt -v ON_ERROR_STOP=1 -d "$DATABASE_URL" "$@"; }

wait_for_database() {
  for _ in {1..60}; do pg_isready -q -d "$DATABASE_URL" && break || sleep 1; done
}

# Prints something if there is an account or a team. Services that have only started hold nothing to lose.
signs_of_use() {
  query <<'SQL'
select format('select true from %I.%I limit 1', schemaname, tablename) from pg_tables
where schemaname in ('trustedlogin_saas', 'trustedlogin_connector') and tablename in ('users', 'teams') \gexec
SQL
}

newest_first() { find /backups -maxdepth 1 -name 'trustedlogin-*Z.sql.gz' "$@" | sort -r; }

back_up() {
  # An unused database is skipped, or backups of an emptied one would push the good ones out.
  used=$(signs_of_use)
  [ -n "$used" ] || return 0
  draft=$(mktemp /backups/.draft-XXXXXX)
  trap 'rm -f "$draft"' EXIT
  {
    # So that even a plain `psql` loads all of it or nothing.
    printf '%s\n' '\set ON_ERROR_STOP on' '\set AUTOCOMMIT off'
    pg_dump -d "$DATABASE_URL" --no-owner --no-privileges -n trustedlogin_saas -n trustedlogin_connector
    echo 'COMMIT;'
  } | gzip >"$draft"
  chown --reference /backups "$draft"
  sync "$draft"
  name=trustedlogin-$(date -u +%Y%m%dT%H%M%SZ).sql.gz
  mv "$draft" "/backups/$name"
  echo "Backed up to $BACKUP_DIR/$name"
}

prune() {
  newest_first | tail -n +$((KEEP_AT_LEAST + 1)) | while read -r file; do
    find "$file" -mmin +$((BACKUP_KEEP_DAYS * 24 * 60)) -delete
  done
  # What a backup that was killed has left.
  find /backups -maxdepth 1 -name '.draft-*' -mtime +0 -delete
}

back_up_if_due() {
  [ -z "$(newest_first -mmin -$((BACKUP_EVERY_HOURS * 60)))" ] || return 0
  back_up
  [ -z "$used" ] || prune
}

# A backup is due by the age of the newest file, so a restart neither skips one nor adds one.
schedule() {
  while :; do
    if bash "$0" if-due; then rm -f /tmp/failing; else touch /tmp/failing; fi
    sleep 300
  done
}

# Takes the backup from standard input: one of ours, or the plain output of pg_dump.
check() {
  cat >/tmp/backup
  ending=$(gzip -dcf /tmp/backup | tail -n 12 | tr -d '\0') || fail 'This backup is damaged.'
  [[ $ending == *'-- PostgreSQL database dump complete'* ]] || fail 'This is no backup, or it was cut short.'
  gzip -dcf /tmp/backup | grep -a '^CREATE SCHEMA trustedlogin_' >/dev/null || fail 'This backup is of another program.'
  used=$(signs_of_use)
  [ -z "$used" ] || [ "$1" = replace ] ||
    fail 'This database is in use: it has accounts or teams. Nothing was changed. With --replace, it is backed up and then replaced.'
}

restore() {
  check "$1"
  others=$(query -c "select pid from pg_stat_activity where datname = current_database() and application_name = 'trustedlogin'")
  [ -z "$others" ] || fail 'This database is in use: a service on another machine is connected to it. Stop that first.'
  back_up
  {
    printf '%s\n' '\set AUTOCOMMIT off' 'set client_min_messages = error;'
    echo 'drop schema if exists trustedlogin_saas, trustedlogin_connector cascade;'
    gzip -dcf /tmp/backup
    # The dashboard's lists are slow without statistics.
    echo 'set client_min_messages = error; analyze; commit;'
  } | query -v VERBOSITY=terse >/dev/null
}

for name in BACKUP_EVERY_HOURS BACKUP_KEEP_DAYS; do
  [[ ${!name} =~ ^[1-9][0-9]{0,4}$ ]] || fail "$name must be a whole number from 1."
done
wait_for_database
case $1 in
  schedule) schedule ;;
  if-due) back_up_if_due ;;
  back-up)
    back_up
    [ -n "$used" ] || echo 'There is no account or team yet, so nothing was backed up.'
    ;;
  check | restore) "$1" "$2" ;;
  *) fail 'Use ./backup.sh or ./restore.sh.' ;;
esac
