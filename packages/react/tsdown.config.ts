import { defineConfig } from 'tsdown'

export default defineConfig({
  entry: ['src/index.ts', 'src/lite.ts'],
  format: ['esm', 'cjs'],
  tsconfig: 'tsconfig.source.json',
  target: 'es2022',
  platform: 'neutral',
  fixedExtension: false,
  dts: true,
  report: false,
  // Each hook keeps its own 'use client', and the factories stay without one.
  unbundle: true,
  checks: { moduleLevelDirective: false },
})
