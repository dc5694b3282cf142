import { expect, it } from 'vitest'
import { check } from '../src/check.ts'
import { emptyClientLog, LIMIT } from '../src/history.ts'

const read = { process: 1, item: 7, version: 0, asker: 'ann', owner: 'ann', from: 30, to: 40 }
const change = { id: 'w', item: 7, version: 1 }
const stale = { reads: [read], writes: [{ process: 0, id: 'w', from: 10, to: 20 }], applied: [change] }
const burst = { limited: Array.from({ length: LIMIT.limit + 1 }, (_, at) => at) }
const twice = { spent: [10, 20].map((at) => ({ token: 't', at })) }
const outage = (of, more?) => ({ outages: [{ process: 0, of, from: 15, to: 35, ...more }] })
const failover = { faults: [{ changesPrimary: true, from: 0, to: 50 }] }

it.each([
  ['a stale read', stale, ['staleReads']],
  ['a read that began during the write', { ...stale, reads: [{ ...read, from: 19 }] }, []],
  ["a stale read in the writer's outage", { ...stale, ...outage('cache') }, []],
  ['one after that outage', { ...stale, ...outage('cache', { to: 25 }) }, ['staleReads']],
  ["one in another's outage", { ...stale, ...outage('cache', { process: 2 }) }, ['staleReads']],
  [
    'one by the writer itself',
    { ...stale, ...outage('cache'), reads: [{ ...read, process: 0 }] },
    ['staleReads'],
  ],
  ['one in a failover', { ...stale, ...failover }, []],
  ['a doubled write', { applied: [change, { ...change, version: 2 }] }, ['doubledWrites']],
  ['a passed limit', burst, ['passedLimits']],
  ['a passed limit with an event', { ...burst, ...outage('coordinator') }, []],
  ['a passed limit in a failover with no event', { ...burst, ...failover }, ['passedLimits']],
  ['a token spent twice', twice, ['tokensSpentTwice']],
  ['a token spent twice in an outage', { ...twice, ...outage('coordinator') }, ['tokensSpentTwice']],
  ["another user's answer", { reads: [{ ...read, owner: 'bob' }] }, ['answersForOthers']],
])('judges %s', (_, part, broken) => {
  const verdict = check({ ...emptyClientLog(), applied: [], limited: [], spent: [], faults: [], ...part })
  expect(Object.keys(verdict).filter((name) => verdict[name].violations.length > 0)).toEqual(broken)
})
