import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

const root = fileURLToPath(new URL('.', import.meta.url));
const loopback = { host: '127.0.0.1', port: Number(process.env.PORT || 5173), strictPort: true, cors: false };

export default defineConfig({
  plugins: [react({ babel: { plugins: ['babel-plugin-react-compiler'] } })],
  resolve: { alias: { '@': `${root}src` } },
  server: { ...loopback, fs: { strict: true, allow: [root] } },
  preview: loopback,
  build: { chunkSizeWarningLimit: 700 },
});
