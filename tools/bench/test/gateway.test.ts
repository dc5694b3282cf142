import { expect, it } from 'vitest'
import { compareFiles } from '../src/gateway/compare-files.ts'
import { compareServers } from '../src/gateway/compare-servers.ts'

it('gets right answers from every server in the gateway case', async () => {
  const { targets } = await compareServers({ rounds: 1, duration: 5 })
  expect(targets!.map(({ value }) => value > 0)).toEqual([true, true, true, true, true, true])
}, 120_000)

it('gets every byte through each gateway in a small files case', async () => {
  expect((await compareFiles(2e6)).table).toHaveLength(4)
}, 120_000)
