# Edgewise before a small cluster, for trying and testing: one agent, two DB-Servers, two coordinators.
# Set ARANGO_PASSWORD, which becomes root's, and ARANGO_JWT_SECRET, which the servers share.
name: edgewise-cluster

x-server: &server
  image: ${ARANGO_IMAGE:-arangodb:3.12}
  secrets: [jwt]
  # The image's own entry point would set up a single server.
  entrypoint:
    - arangod
    - --server.endpoint=tcp://0.0.0.0:8529
    - --server.jwt-secret-keyfile=/run/secrets/jwt
    - --log.output=-

services:
  agent:
    <<: *server
    command: >-
      --agency.activate=true --agency.size=1 --agency.supervision=true
      --agency.my-address=tcp://agent:8529 --agency.endpoint=tcp://agent:8529

  dbserver1:
    <<: *server
    command: --cluster.my-role=DBSERVER --cluster.my-address=tcp://dbserver1:8529 --cluster.agency-endpoint=tcp://agent:8529
    depends_on: [agent]

  dbserver2:
    <<: *server
    command: --cluster.my-role=DBSERVER --cluster.my-address=tcp://dbserver2:8529 --cluster.agency-endpoint=tcp://agent:8529
    depends_on: [agent]

  coordinator1:
    <<: *server
    command: --cluster.my-role=COORDINATOR --cluster.my-address=tcp://coordinator1:8529 --cluster.agency-endpoint=tcp://agent:8529
    ports: ["127.0.0.1:8529:8529"]
    depends_on: [dbserver1, dbserver2]

  coordinator2:
    <<: *server
    command: --cluster.my-role=COORDINATOR --cluster.my-address=tcp://coordinator2:8529 --cluster.agency-endpoint=tcp://agent:8529
    depends_on: [dbserver1, dbserver2]

  # A new cluster's root has an empty password. This sets it, trying until the cluster is up.
  arangodb:
    <<: *server
    entrypoint:
      - arangosh
      - --server.endpoint=tcp://coordinator1:8529
      - --server.jwt-secret-keyfile=/run/secrets/jwt
      - --javascript.execute-string=require("@arangodb/users").update("root", require("internal").env.ARANGO_PASSWORD)
    environment:
      ARANGO_PASSWORD: ${ARANGO_PASSWORD:?Set ARANGO_PASSWORD}
    restart: on-failure
    depends_on: [coordinator1, coordinator2]

  edgewise:
    build: ..
    environment:
      ARANGO_URL: http://coordinator1:8529,http://coordinator2:8529
    ports: ["127.0.0.1:3000:3000"]
    volumes: ["edgewise:/data"]
    depends_on: [arangodb]

secrets:
  jwt:
    environment: ARANGO_JWT_SECRET

volumes:
  edgewise:
