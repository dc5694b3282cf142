import { describeWith } from '@restwright/test-services'
import { expect, it } from 'vitest'
import { check } from '../src/check.ts'
import { soak } from '../src/soak.ts'

describeWith('redis', 'a short soak run', () => {
  it('keeps every promise through each kind of fault', async () => {
    const history = await soak({ seed: 1, calls: 12_000, rounds: 1, invalidates: true })
    expect(history.reads.filter(({ cached }) => cached).length).toBeGreaterThan(1000)
    for (const seen of [history.applied, history.limited, history.spent, history.outages]) {
      expect(seen.length).toBeGreaterThan(5)
    }
    expect(history.dropped).toBeGreaterThan(5)
    expect(Object.values(check(history)).flatMap(({ violations }) => violations)).toEqual([])
  })

  it('fails when invalidation is switched off', async () => {
    const history = await soak({ seed: 1, calls: 4000, rounds: 0, invalidates: false })
    expect(check(history).staleReads.violations.length).toBeGreaterThan(100)
  })
})
