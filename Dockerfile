FROM node:22-bookworm AS build
WORKDIR /source
COPY . .
# npm pack installs what is missing and builds.
RUN npm pack --pack-destination /tmp && npm install --prefix /opt/edgewise /tmp/edgewise-*.tgz

FROM node:22-bookworm-slim
COPY --from=build /opt/edgewise /opt/edgewise
ENV PATH=/opt/edgewise/node_modules/.bin:$PATH EDGEWISE_HOST=0.0.0.0 EDGEWISE_DATA_DIR=/data
RUN install --directory --owner node --group node /data
USER node
VOLUME /data
EXPOSE 3000
HEALTHCHECK CMD node -e "fetch('http://127.0.0.1:' + (process.env.PORT || 3000) + '/healthz').then((reply) => process.exit(reply.ok ? 0 : 1))"
ENTRYPOINT ["edgewise"]
CMD ["serve"]
