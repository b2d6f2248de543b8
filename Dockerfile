FROM node:24.21.0-bookworm-slim AS build
WORKDIR /app
COPY . .
RUN npx -y pnpm@10.34.9 install --frozen-lockfile --ignore-scripts \
  && node scripts/build.js cli \
  # Only what the built command needs at run time.
  && rm -rf node_modules \
  && npx -y pnpm@10.34.9 install --frozen-lockfile --prod --ignore-scripts --filter trustedlogin-node \
  # A checkout may have Windows line ends, or be closed to other users.
  && sed -i 's/\r$//' bin/*.js \
  && chmod 755 bin bin/*.js \
  && chmod 644 package.json

FROM node:24.21.0-bookworm-slim
WORKDIR /app
COPY --from=build /app/package.json package.json
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/bin bin
COPY --from=build /app/dist dist
RUN ln -s /app/bin/trustedlogin.js /usr/local/bin/trustedlogin && install -d -o node -g node -m 700 /data
ENV NODE_ENV=production HOST=0.0.0.0 TL_DATA_DIR=/data container=oci
# The user `node`. Kubernetes can tell only from a number that it is not root.
USER 1000:1000
EXPOSE 4000 4001
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s CMD ["node", "/app/bin/healthcheck.js"]
ENTRYPOINT ["trustedlogin"]
CMD ["saas", "serve"]
