import { defineConfig } from 'tsdown'

export default defineConfig({
  entry: ['src/*.ts', 'src/platform/*.ts'],
  format: ['esm', 'cjs'],
  tsconfig: 'tsconfig.source.json',
  target: 'es2022',
  fixedExtension: false,
  dts: true,
  // One file for each module lets a bundler drop what a page does not use.
  unbundle: true,
  // The user's runtime or bundler picks the platform, through "imports" in package.json.
  deps: { neverBundle: ['#platform'] },
})
