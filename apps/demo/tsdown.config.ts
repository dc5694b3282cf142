import { defineConfig } from 'tsdown'

export default defineConfig({
  entry: ['src/main.ts', 'src/second-instance.ts'],
  target: 'es2022',
  fixedExtension: false,
  dts: false,
})
