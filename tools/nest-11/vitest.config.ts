import { fileURLToPath } from 'node:url'
import { defineConfig, mergeConfig } from 'vitest/config'
import base from '../../packages/nest/vitest.config.ts'

const here = fileURLToPath(import.meta.url)

export default mergeConfig(
  base,
  defineConfig({
    root: fileURLToPath(new URL('../../packages/nest', import.meta.url)),
    plugins: [
      {
        name: 'nest-11',
        enforce: 'pre',
        // As if this package had imported them, so that its versions are found.
        resolveId(id) {
          return id.startsWith('@nestjs/') ? this.resolve(id, here, { skipSelf: true }) : undefined
        },
      },
    ],
    // One load of Nest for all files, which keeps this second run short.
    test: { env: { NEST_MAJOR: '11' }, isolate: false, typecheck: { enabled: false } },
  }),
)
