# For a project that has a millrace.config.ts and a package-lock.json. Node runs the TypeScript, so nothing is built.
# The full image has git, which npm needs where Millrace is installed from its git URL.
FROM node:24 AS install
WORKDIR /app
COPY package.json package-lock.json ./
RUN npm ci --omit=dev

FROM node:24-slim
ENV NODE_ENV=production PATH=/app/node_modules/.bin:$PATH
WORKDIR /app
COPY --from=install /app/node_modules node_modules
COPY . .
# Where the default SQLite store lives. Mount a volume on it, unless the store is PostgreSQL.
RUN install -d -o node -g node .millrace
USER node
EXPOSE 3000
# Not through npm or a shell, so that SIGTERM reaches the runtime and it hands its requests over.
CMD ["millrace", "serve", "--host", "0.0.0.0", "--port", "3000"]
