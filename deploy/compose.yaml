# One API instance, two workers and PostgreSQL. Put POSTGRES_PASSWORD and your model's key in .env.
# The password goes into a URL, so keep it to letters and digits: openssl rand -hex 16
x-millrace: &millrace
  build: .
  init: true
  restart: unless-stopped
  env_file: .env
  environment:
    DATABASE_URL: postgres://millrace:${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}@database/millrace
  depends_on:
    database:
      condition: service_healthy

services:
  api:
    <<: *millrace
    command: [millrace, serve, --no-worker, --host, 0.0.0.0, --port, "3000"]
    ports:
      - "127.0.0.1:3000:3000"
    healthcheck:
      test: [CMD, node, --eval, "fetch('http://127.0.0.1:3000/api/health').then((r) => process.exit(r.ok ? 0 : 1))"]
      interval: 10s
      timeout: 5s

  worker:
    <<: *millrace
    command: [millrace, worker]
    deploy:
      replicas: 2

  database:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: millrace
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD}
    volumes:
      - database:/var/lib/postgresql
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, millrace]
      interval: 2s
      retries: 30

volumes:
  database:
