import type { Benchmark } from './benchmark.ts'
import { bundleSizes } from './bundle/bundle-sizes.ts'
import { compareClients } from './calls/compare-clients.ts'
import { compareWalks } from './walk/compare-walks.ts'
import { compareStreams } from './xml/compare-streams.ts'

/** Every case, by the name that `pnpm bench NAME` takes. */
export const benchmarks: Readonly<Record<string, Benchmark>> = {
  entity: {
    title: 'One entity',
    run: (settings) => compareClients('entity', ['undici', 'restwright', 'fetch'], settings),
  },
  list: {
    title: 'A list of 100 entities',
    run: (settings) => compareClients('list', ['undici', 'restwright', 'fetch'], settings),
  },
  walk: { title: 'The heap of a long walk', run: compareWalks },
  bundle: { title: 'Browser bundle', run: bundleSizes },
  xml: { title: 'A 200 MB XML document under a 100 MB heap cap', run: compareStreams },
}
