import { defineConfig } from 'tsdown'
import { CONFIG_SCHEMA } from './src/config/config.ts'

export default defineConfig({
  entry: ['src/bin.ts'],
  format: 'esm',
  tsconfig: 'tsconfig.source.json',
  target: 'es2022',
  fixedExtension: false,
  dts: false,
  report: false,
  plugins: [
    {
      name: 'config-schema',
      generateBundle() {
        const source = `${JSON.stringify(CONFIG_SCHEMA, null, 2)}\n`
        this.emitFile({ type: 'asset', fileName: 'config.schema.json', source })
      },
    },
  ],
})
