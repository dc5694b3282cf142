import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'tsdown'

// The user's runtime or bundler picks the platform, through "imports" in package.json.
const neverBundle = ['#platform']

// oauth4webapi is ESM only, which Jest cannot require, so the CommonJS build holds a copy with its licence.
const isCopy = (name: string): boolean => name.includes('oauth4webapi')
const licence = readFileSync(new URL('node_modules/oauth4webapi/LICENSE.md', import.meta.url), 'utf8')

const textCoding = fileURLToPath(new URL('src/util/text/text-coding.ts', import.meta.url))

export default defineConfig({
  entry: ['src/*.ts', 'src/internal/*.ts', 'src/platform/*.ts'],
  format: {
    esm: {},
    cjs: {
      deps: { neverBundle, alwaysBundle: ['oauth4webapi'], onlyBundle: ['oauth4webapi'] },
      inputOptions: {
        transform: {
          inject: { TextDecoder: [textCoding, 'TextDecoder'], TextEncoder: [textCoding, 'TextEncoder'] },
        },
      },
      outputOptions: (options) => ({
        ...options,
        // Its default place is under dist/node_modules, which is never packed.
        entryFileNames: (chunk) => (isCopy(chunk.name) ? 'vendor/oauth4webapi.cjs' : '[name].cjs'),
        postBanner: (chunk) => (isCopy(chunk.name) ? `/*! oauth4webapi\n\n${licence}*/` : ''),
      }),
    },
  },
  tsconfig: 'tsconfig.source.json',
  target: 'es2022',
  fixedExtension: false,
  dts: true,
  report: false,
  // One file for each module lets a bundler drop what a page does not use.
  unbundle: true,
  deps: { neverBundle },
})
