# The SaaS and the Connector for real use, on one machine, behind TLS. `./init.sh` writes the `.env` that this needs.

x-app: &app
  build: ..
  init: true
  restart: unless-stopped
  # Longer than requests in flight are given.
  stop_grace_period: 20s
  healthcheck:
    interval: 5s
    timeout: 5s
    retries: 24
    test:
      - CMD
      - node
      - -e
      - "fetch('http://127.0.0.1:' + process.env.PORT + '/ready').then((r) => process.exit(r.ok ? 0 : 1))"
  depends_on:
    postgres: { condition: service_healthy }

x-settings: &settings
  DATABASE_URL: postgres://trustedlogin:${DATABASE_PASSWORD:?run ./init.sh first}@postgres:5432/trustedlogin
  TL_TRUSTED_PROXIES: 172.29.47.0/24
  TL_SMTP_URL: ${TL_SMTP_URL:-}
  TL_MAIL_FROM: ${TL_MAIL_FROM:-}

services:
  caddy:
    image: caddy:2.10.2
    restart: unless-stopped
    ports: ["80:80", "443:443"]
    environment:
      SAAS_HOST: ${SAAS_HOST:?run ./init.sh first}
      CONNECTOR_HOST: ${CONNECTOR_HOST:?run ./init.sh first}
    volumes:
      - ./Caddyfile:/etc/caddy/Caddyfile:ro
      - certificates:/data

  postgres:
    image: postgres:15.14-bookworm
    restart: unless-stopped
    environment:
      POSTGRES_USER: trustedlogin
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD:?run ./init.sh first}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      interval: 3s
      retries: 60
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, trustedlogin]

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
    command: [connector, serve]
    environment:
      <<: *settings
      PORT: "4001"
      TL_PUBLIC_URL: https://${CONNECTOR_HOST}
      TL_SAAS_URL: https://${SAAS_HOST}
      TL_MASTER_KEY: ${CONNECTOR_MASTER_KEY:?run ./init.sh first}
      TL_NEXT_MASTER_KEY: ${CONNECTOR_NEXT_MASTER_KEY:-}

networks:
  default:
    # Fixed, so that the services can name where their proxy is.
    ipam:
      config: [{ subnet: 172.29.47.0/24 }]

volumes:
  certificates:
  postgres:
