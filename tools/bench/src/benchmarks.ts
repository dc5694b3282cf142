import type { Benchmark } from './benchmark.ts'
import { bundleSizes } from './bundle/bundle-sizes.ts'
import { compareEntity, compareHit, compareList } from './calls/cases.ts'
import { compareFiles } from './gateway/compare-files.ts'
import { compareServers } from './gateway/compare-servers.ts'
import { compareGrowth } from './growth/compare-growth.ts'
import { compareHeaps } from './heap/compare-heaps.ts'
import { compareImports } from './import/compare-imports.ts'
import { compareInvalidations } from './invalidation/compare-invalidations.ts'
import { compareDefinitions } from './large/compare-definitions.ts'
import { compareTypeChecks } from './types/compare-type-checks.ts'
import { compareWalks } from './walk/compare-walks.ts'
import { compareStreams } from './xml/compare-streams.ts'

/** Every case, by the name that `pnpm bench NAME` takes. */
export const benchmarks: Readonly<Record<string, Benchmark>> = {
  entity: { title: 'One entity', run: compareEntity },
  list: { title: 'A list of 100 entities', run: compareList },
  hit: { title: 'A hit in the memory cache', run: compareHit },
  invalidation: {
    title: 'Invalidating a path',
    run: ({ rounds }) => compareInvalidations([100, 100_000], rounds),
  },
  growth: { title: 'Ten times the data', run: ({ rounds }) => compareGrowth([300, 3000], rounds) },
  gateway: { title: 'A read through a gateway', run: compareServers },
  files: { title: 'The memory that 1 GB adds to a gateway', run: () => compareFiles(1e9) },
  heap: { title: 'The heap under changing ids and users', run: () => compareHeaps([100_000, 1_000_000]) },
  walk: { title: 'The heap of a long walk', run: compareWalks },
  bundle: { title: 'Browser bundle', run: bundleSizes },
  types: { title: 'Type-checking a large API', run: () => compareTypeChecks([10, 100]) },
  large: { title: 'A definition of 1,000 operations and 800 entities', run: compareDefinitions },
  import: { title: "Importing GitHub's API", run: compareImports },
  xml: { title: 'A 200 MB XML document under a 100 MB heap cap', run: compareStreams },
}
