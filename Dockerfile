FROM node:24-slim AS build
WORKDIR /build
COPY . .
RUN npm ci && npm prune --omit=dev --ignore-scripts

FROM node:24-slim
WORKDIR /app
COPY --from=build /build/package.json ./
COPY --from=build /build/node_modules node_modules
COPY --from=build /build/dist dist
COPY --from=build /build/knowledge/data knowledge/data
RUN install -d -o node /data
USER node
ENV NEBIKI_DATA_DIR=/data HOST=0.0.0.0
VOLUME /data
ENTRYPOINT ["node", "dist/bin/main.js"]
CMD ["serve"]
