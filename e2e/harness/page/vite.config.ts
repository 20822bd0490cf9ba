import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { alias } from '../../../vite.config.ts';
import { camera } from '../camera.ts';

export default defineConfig({
  root: fileURLToPath(new URL('.', import.meta.url)),
  resolve: { alias },
  plugins: [camera],
  base: './',
  build: { minify: false },
});
