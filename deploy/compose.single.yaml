# Edgewise before one ArangoDB server. Set ARANGO_PASSWORD, which becomes root's.
name: edgewise-single

services:
  arangodb:
    image: ${ARANGO_IMAGE:-arangodb:3.12}
    environment:
      ARANGO_ROOT_PASSWORD: ${ARANGO_PASSWORD:?Set ARANGO_PASSWORD}
    ports: ["127.0.0.1:8529:8529"]
    volumes: ["arangodb:/var/lib/arangodb3"]

  edgewise:
    build: ..
    environment:
      ARANGO_URL: http://arangodb:8529
    ports: ["127.0.0.1:3000:3000"]
    volumes: ["edgewise:/data"]
    depends_on: [arangodb]

volumes:
  arangodb:
  edgewise:
