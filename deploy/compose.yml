# The SaaS and the Connector for real use, on one machine, behind TLS. `./init.sh` writes the `.env` that this needs.
# Put changes of your own in compose.override.yml, which an upgrade leaves alone.
# The project's name is in `.env`. A name here would part older installations from their volumes.

x-service: &service
  restart: unless-stopped
  logging:
    driver: json-file
    options: { max-size: 10m, max-file: "5" }

x-app: &app
  <<: *service
  build: ..
  init: true
  read_only: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  # Longer than requests in flight are given.
  stop_grace_period: 20s
  healthcheck:
    interval: 5s
    timeout: 5s
    retries: 24
    test: [CMD, node, /app/bin/healthcheck.js]
  depends_on:
    postgres: { condition: service_healthy }

x-database: &database
  DATABASE_URL: ${OUTSIDE_DATABASE_URL:-postgres://trustedlogin@postgres:5432/trustedlogin}
  PGPASSWORD: ${DATABASE_PASSWORD:?run ./init.sh first}

x-settings: &settings
  <<: *database
  TL_TRUSTED_PROXIES: 172.29.47.0/24,fd7b:1c4e:29a7::/64
  TL_SMTP_URL: ${TL_SMTP_URL:-}
  TL_MAIL_FROM: ${TL_MAIL_FROM:-}

services:
  caddy:
    <<: *service
    image: caddy:2.10.2
    ports: ["80:80", "443:443"]
    environment:
      SAAS_HOST: ${SAAS_HOST:?run ./init.sh first}
      # With no Connector, a name that nobody has and that needs no certificate.
      CONNECTOR_HOST: ${CONNECTOR_HOST:-http://connector.invalid}
    volumes:
      - ./Caddyfile:/etc/caddy/Caddyfile:ro
      - certificates:/data

  postgres:
    <<: *service
    image: postgres:15.14-bookworm
    scale: ${POSTGRES_INSTANCES:-1}
    environment:
      POSTGRES_USER: trustedlogin
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD:?run ./init.sh first}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      interval: 3s
      retries: 60
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, trustedlogin]

  backup:
    <<: *service
    # pg_dump must be no older than the server.
    image: postgres:${PG_DUMP_VERSION:-15.14}-bookworm
    init: true
    stop_signal: SIGTERM
    entrypoint: [bash, /database.sh]
    command: [schedule]
    environment:
      <<: *database
      BACKUP_EVERY_HOURS: ${BACKUP_EVERY_HOURS:-24}
      BACKUP_KEEP_DAYS: ${BACKUP_KEEP_DAYS:-14}
      BACKUP_DIR: ${BACKUP_DIR:-/var/backups/trustedlogin}
    volumes:
      - ./database.sh:/database.sh:ro
      # Neither in the checkout nor in a volume, which `down --volumes` would remove.
      - ${BACKUP_DIR:-/var/backups/trustedlogin}:/backups
    healthcheck:
      interval: 10s
      test: [CMD, test, "!", -e, /tmp/failing]
    depends_on:
      postgres: { condition: service_healthy }

  saas:
    <<: *app
    command: [saas, serve]
    environment:
      <<: *settings
      PORT: "4000"
      TL_PUBLIC_URL: https://${SAAS_HOST}
      TL_MASTER_KEY: ${SAAS_MASTER_KEY:?run ./init.sh first}
      TL_NEXT_MASTER_KEY: ${SAAS_NEXT_MASTER_KEY:-}

  connector:
    <<: *app
    scale: ${CONNECTOR_INSTANCES:-1}
    command: [connector, serve]
    environment:
      <<: *settings
      PORT: "4001"
      TL_PUBLIC_URL: https://${CONNECTOR_HOST:-}
      TL_SAAS_URL: https://${SAAS_HOST}
      TL_MASTER_KEY: ${CONNECTOR_MASTER_KEY:?run ./init.sh first}
      TL_NEXT_MASTER_KEY: ${CONNECTOR_NEXT_MASTER_KEY:-}

networks:
  default:
    # Without IPv6 here, Docker relays all IPv6 visitors from one address of its own, so they share every rate limit.
    enable_ipv6: true
    # Fixed, so that the services can name where their proxy is.
    ipam:
      config: [{ subnet: 172.29.47.0/24 }, { subnet: "fd7b:1c4e:29a7::/64" }]

volumes:
  certificates:
  postgres:
