# What the scripts of this folder share.

fail() {
  echo "$1" >&2
  exit 1
}

compose() {
  if docker compose version >/dev/null 2>&1; then docker compose "$@"; else docker-compose "$@"; fi
}

# Runs database.sh. With an outside database, there is none to start.
database() {
  compose up -d --no-recreate postgres </dev/null
  compose run --rm --no-deps -T backup "$@"
}

# Stops the SaaS and the Connector, and notes which containers were running, for `resume` to start again.
pause() {
  paused=$(docker ps -q --no-trunc | grep -Fx "$(compose ps -q saas connector)" || true)
  compose stop saas connector
}

resume() { [ -z "$paused" ] || docker start $paused >/dev/null; }

# Starts everything, and fails unless each service becomes ready. A long migration may take 15 minutes.
start() {
  compose up -d
  for container in $(compose ps -q saas connector); do
    for _ in $(seq 900); do
      state=$(docker inspect -f '{{.RestartCount}} {{.State.Health.Status}}' "$container")
      case $state in
        *' healthy') continue 2 ;;
        '0 '*) sleep 1 ;;
        *) break ;;
      esac
    done
    docker logs --tail 5 "$container" >&2
    fail "$1"
  done
}
