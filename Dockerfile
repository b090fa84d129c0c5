FROM node:24-slim
ENV NODE_ENV=production HOST=0.0.0.0 PORT=3000 QUEUE_DIR=/data
WORKDIR /app

COPY package*.json ./
RUN npm install --omit=dev --ignore-scripts && npm cache clean --force && install -d -o node -g node /data
COPY dist dist

USER node
VOLUME /data
EXPOSE 3000
HEALTHCHECK CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/healthz`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
CMD ["node", "dist/cli.js", "serve"]
