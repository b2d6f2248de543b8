# The demo on its production back ends. Every secret here is public: see docs/deployment.md for real use.
# Browsers reach a service on loopback, and containers reach it by its name, so some have two addresses.

x-app: &app
  build: .
  init: true
  restart: unless-stopped

x-probe: &probe
  interval: 3s
  timeout: 5s
  retries: 60

x-ready: &ready
  <<: *probe
  test: [CMD, node, /app/bin/healthcheck.js]

x-database: &database postgres://trustedlogin:demo-database-password@postgres:5432/trustedlogin

x-vault: &vault
  VAULT_ADDR: http://vault:8200
  VAULT_ROLE_ID: demo-role-id
  VAULT_SECRET_ID: demo-secret-id

x-saas: &saas
  <<: *vault
  PORT: "4000"
  TL_PUBLIC_URL: http://127.0.0.1:4000
  TL_MASTER_KEY: de30de30de30de30de30de30de30de30de30de30de30de30de30de30de30aaaa
  TL_ALLOW_PRIVATE_NETWORK: "true"
  DATABASE_URL: *database
  ELASTICSEARCH_URL: http://elasticsearch:9200

x-connector: &connector
  PORT: "4001"
  TL_PUBLIC_URL: http://localhost:4001
  TL_INTERNAL_URL: http://connector:4001
  TL_SAAS_URL: http://saas:4000/api/v1/
  TL_MASTER_KEY: de30de30de30de30de30de30de30de30de30de30de30de30de30de30de30bbbb
  TL_CONTACT_NAMESPACE: acme-widgets
  DATABASE_URL: *database

services:
  postgres:
    image: postgres:15.14-bookworm
    restart: unless-stopped
    environment:
      POSTGRES_USER: trustedlogin
      POSTGRES_PASSWORD: demo-database-password
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      <<: *probe
      # Over TCP, because the server that runs during first set-up listens on its socket only.
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, trustedlogin]

  vault:
    image: hashicorp/vault:1.20.4
    restart: unless-stopped
    command: server
    environment:
      SKIP_SETCAP: "true"
      VAULT_ADDR: http://127.0.0.1:8200
      VAULT_LOCAL_CONFIG: >-
        {"storage": {"file": {"path": "/vault/file"}},
        "listener": [{"tcp": {"address": "0.0.0.0:8200", "tls_disable": true}}],
        "disable_mlock": true}
    volumes:
      - vault:/vault/file
    healthcheck:
      <<: *probe
      test: [CMD, vault, status]

  vault-keeper:
    <<: *app
    command: [demo, vault]
    healthcheck: { disable: true }
    environment: *vault
    volumes:
      - vault-keys:/data
    depends_on:
      vault: { condition: service_started }

  elasticsearch:
    image: elasticsearch:8.19.4
    restart: unless-stopped
    environment:
      discovery.type: single-node
      xpack.security.enabled: "false"
      # A laptop's disk is often fuller than Elasticsearch will write to.
      cluster.routing.allocation.disk.threshold_enabled: "false"
      ES_JAVA_OPTS: -Xms512m -Xmx512m
    volumes:
      - elasticsearch:/usr/share/elasticsearch/data
    healthcheck:
      <<: *probe
      test: [CMD, curl, -fsS, "http://127.0.0.1:9200/_cluster/health"]

  saas-seed:
    <<: *app
    restart: "no"
    command: [demo, seed-saas]
    environment: *saas
    depends_on:
      postgres: { condition: service_healthy }

  saas:
    <<: *app
    command: [saas, serve]
    environment: *saas
    ports:
      - 127.0.0.1:4000:4000
    healthcheck: *ready
    depends_on:
      saas-seed: { condition: service_completed_successfully }
      vault: { condition: service_healthy }
      # Events wait in the database until it is up.
      elasticsearch: { condition: service_started }

  connector-seed:
    <<: *app
    restart: "no"
    command: [demo, seed-connector]
    environment: *connector
    depends_on:
      postgres: { condition: service_healthy }

  connector:
    <<: *app
    command: [connector, serve]
    environment: *connector
    ports:
      - 127.0.0.1:4001:4001
    healthcheck: *ready
    depends_on:
      connector-seed: { condition: service_completed_successfully }
      saas: { condition: service_healthy }

  site:
    <<: *app
    command: [demo, site]
    environment:
      PORT: "4002"
      TL_PUBLIC_URL: http://127.0.0.1:4002
      TL_SAAS_URL: http://saas:4000/api/v1/
      TL_DEMO_DASHBOARD_URL: http://127.0.0.1:4000
      TL_DEMO_CONNECTOR_URL: http://localhost:4001
      TL_DEMO_CONNECTOR_INTERNAL_URL: http://connector:4001
    ports:
      - 127.0.0.1:4002:4002
    volumes:
      - site:/data
    healthcheck: *ready
    depends_on:
      connector: { condition: service_healthy }

volumes:
  postgres:
  vault:
  vault-keys:
  elasticsearch:
  site:
