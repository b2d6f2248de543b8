FROM node:24.21.0-bookworm-slim AS build
WORKDIR /app
COPY . .
# Installing also builds.
RUN npx -y pnpm@10.34.9 install --frozen-lockfile
# Only what the built command needs at run time.
RUN rm -rf node_modules && npx -y pnpm@10.34.9 install --frozen-lockfile --prod --ignore-scripts --filter trustedlogin-node

FROM node:24.21.0-bookworm-slim
WORKDIR /app
COPY --from=build /app/package.json package.json
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/bin bin
COPY --from=build /app/dist dist
RUN ln -s /app/bin/trustedlogin.js /usr/local/bin/trustedlogin && install -d -o node -g node -m 700 /data
ENV NODE_ENV=production HOST=0.0.0.0 TL_DATA_DIR=/data
USER node
ENTRYPOINT ["trustedlogin"]
CMD ["saas", "serve"]
