import { defineConfig } from 'tsdown'

export default defineConfig({
  entry: ['src/bin.ts'],
  format: 'esm',
  tsconfig: 'tsconfig.source.json',
  target: 'es2022',
  fixedExtension: false,
  dts: false,
  report: false,
})
