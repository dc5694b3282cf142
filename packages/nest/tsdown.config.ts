import { defineConfig } from 'tsdown'

export default defineConfig({
  entry: ['src/index.ts', 'src/terminus.ts'],
  format: ['esm', 'cjs'],
  tsconfig: 'tsconfig.source.json',
  target: 'es2022',
  fixedExtension: false,
  dts: true,
  report: false,
})
