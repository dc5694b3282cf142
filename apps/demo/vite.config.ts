import { defineConfig } from 'vite'

export default defineConfig({
  root: 'src/page',
  build: {
    outDir: '../../dist/page',
    emptyOutDir: true,
    // 'use client' means nothing to a page without server components.
    rolldownOptions: { checks: { moduleLevelDirective: false } },
  },
})
