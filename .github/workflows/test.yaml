name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  embedded-engine:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20 }
      - run: npm test

  arangodb:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        image: ["arangodb:3.11", "arangodb:3.12"]
        deployment: [single, cluster]
    env:
      ARANGO_IMAGE: ${{ matrix.image }}
      ARANGO_PASSWORD: test-${{ github.run_id }}
      ARANGO_JWT_SECRET: jwt-${{ github.run_id }}
      ARANGO_URL: http://127.0.0.1:8529
      COMPOSE_FILE: deploy/compose.${{ matrix.deployment }}.yaml
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 22 }
      - run: docker compose up --detach --build
      - name: Wait until root can sign in, and the image serves
        run: |
          ask() { curl --fail --silent --show-error --retry 90 --retry-delay 2 --retry-all-errors "$@"; }
          ask --user "root:$ARANGO_PASSWORD" "$ARANGO_URL/_api/version"
          ask http://127.0.0.1:3000/healthz
      - run: npm test
      - if: failure()
        run: docker compose logs
