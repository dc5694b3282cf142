import { beforeAll, describe, expect, it } from 'vitest'
import { bundle, gzippedSize } from '../src/bundle/bundle.ts'
import { esbuildSize } from '../src/bundle/esbuild-size.ts'
import { bundleGitHub } from '../src/bundle/github.ts'

// The ceilings are just above the sizes in docs/benchmarks.md, so that growth is a decision.
describe.each([
  { entry: 'gateway.ts', ceiling: 44_800 },
  { entry: 'direct.ts', ceiling: 74_000 },
])('the browser bundle of $entry', ({ entry, ceiling }) => {
  let chunk: Awaited<ReturnType<typeof bundle>>
  beforeAll(async () => void (chunk = await bundle(entry)), 60_000)

  it('has not grown', () => {
    expect(gzippedSize(chunk.code)).toBeLessThanOrEqual(ceiling)
  })

  it("makes no code from text, which an edge runtime's build refuses", () => {
    expect(chunk.code.match(/\b(Function|eval)\(/g)).toBeNull()
  })

  it('holds no feature that it does not import', () => {
    const kept = Object.keys(chunk.modules).filter((id) => chunk.modules[id].renderedLength > 0)
    const optional =
      /dist\/(throttle|client\/relations\/(?!methods|including-runner|caller)|gateway\/server|query\/optimistic|oauth|xml)\/|by-cursor|digest/
    expect(kept).toContainEqual(expect.stringContaining('by-page'))
    expect(kept.filter((id) => optional.test(id))).toEqual([])
  })
})

it.each([
  { name: 'one resource', make: () => bundle('lite.ts'), ceiling: 12_000 },
  { name: 'live and optimistic', make: () => bundle('lite-live.ts'), ceiling: 19_000 },
  { name: "GitHub's issues", make: bundleGitHub, ceiling: 13_000 },
])(
  'the lite bundle of $name meets its target, and holds no definition',
  { timeout: 120_000 },
  async ({ make, ceiling }) => {
    const { code, modules, imports } = await make()
    expect(gzippedSize(code)).toBeLessThanOrEqual(ceiling)
    expect(imports).not.toContain('zod')
    const kept = Object.keys(modules).filter((id) => modules[id].renderedLength > 0)
    expect(
      kept.filter((id) => /dist\/(definition|pipeline|retry|client\/(queries|walks))\//.test(id)),
    ).toEqual([])
  },
)

it.each([
  { entry: 'lite.ts', ceiling: 12_100 },
  { entry: 'lite-live.ts', ceiling: 19_000 },
])('the esbuild bundle of $entry has not grown', async ({ entry, ceiling }) => {
  expect(await esbuildSize(entry)).toBeLessThanOrEqual(ceiling)
})
