FROM node:24-slim AS build
WORKDIR /build
COPY package.json package-lock.json ./
RUN npm ci --ignore-scripts --no-audit
COPY tsconfig.json ./
COPY scripts scripts
COPY schema schema
COPY src src
RUN npm run build -- --no-types
RUN npm prune --omit=dev --ignore-scripts --no-audit

FROM node:24-slim
WORKDIR /app
COPY LICENSE package.json ./
COPY schema schema
COPY --from=build /build/dist dist
COPY --from=build /build/node_modules node_modules
ENV NODE_ENV=production EVERYWAY_HOST=0.0.0.0 EVERYWAY_PORT=4000
USER node
EXPOSE 4000
HEALTHCHECK CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.EVERYWAY_PORT}/health`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
CMD ["node", "dist/cli.js", "serve"]
