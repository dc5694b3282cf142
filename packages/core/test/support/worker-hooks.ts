import { registerHooks } from 'node:module'

// The package maps `#platform` to its build. A worker runs the source, as the tests do.
const platform = new URL('../../src/platform/node.ts', import.meta.url).href

registerHooks({
  resolve: (specifier, context, next) => next(specifier === '#platform' ? platform : specifier, context),
})
