import type { Report } from '../benchmark.ts'
import { bundle, gzippedSize } from './bundle.ts'
import { bundleGitHub } from './github.ts'
import { PART_NAMES, sharesOf } from './parts.ts'

const PAGES = [
  { name: 'Lite', make: () => bundle('lite.ts'), atMost: 12 },
  { name: 'Lite, live and optimistic', make: () => bundle('lite-live.ts'), atMost: 19 },
  { name: "Lite, GitHub's issues", make: bundleGitHub, atMost: 13 },
  { name: 'Full gateway client', make: () => bundle('gateway.ts'), atMost: 43 },
  { name: 'createClient', make: () => bundle('direct.ts'), atMost: 67 },
]

export async function bundleSizes(): Promise<Report> {
  const pages = await Promise.all(
    PAGES.map(async ({ make, ...page }) => {
      const { code, modules } = await make()
      const value = gzippedSize(code) / 1000
      const sizes = [value, ...sharesOf(modules).map((share) => share * value)]
      return { ...page, value, column: [page.name, ...sizes.map((size) => size.toFixed(1))] }
    }),
  )
  return {
    table: ['Gzipped kB', 'In all', ...PART_NAMES].map((heading, row) => [
      heading,
      ...pages.map(({ column }) => column[row]!),
    ]),
    targets: pages.map(({ name, value, atMost }) => ({ name: `kB: ${name}`, value, atMost })),
  }
}
