import assert from 'node:assert/strict'
import { createClient, defineApi, endpoint, entity, list, record } from '@restwright/core'
import * as z from 'zod'
import type { Report, Target } from '../benchmark.ts'
import { median } from '../report.ts'

interface Case {
  readonly name: string
  readonly schema: Parameters<typeof list>[0]
  readonly make: (size: number) => unknown
  readonly isWrite?: boolean
}

/** The first value is invalid. */
const counts = (size: number): unknown[] => Array.from({ length: size }, (_, index) => index || 'none')
const byKey = (values: unknown[]): object =>
  Object.fromEntries(values.map((value, index) => [`key${index}`, value]))
const items = (size: number): object[] => counts(size).map((count) => ({ count }))
const Item = z.object({ count: z.number() })

const CASES: readonly Case[] = [
  {
    name: 'Drift in z.record()',
    schema: z.record(z.string(), z.number()),
    make: (size) => byKey(counts(size)),
  },
  {
    name: 'Drift in z.record() of objects',
    schema: z.record(z.string(), Item),
    make: (size) => byKey(items(size)),
  },
  { name: 'Drift in record()', schema: record(z.number()), make: (size) => byKey(counts(size)) },
  { name: 'Drift in z.array()', schema: z.array(Item), make: items },
  { name: 'Drift in list()', schema: list(entity({ fields: Item.shape })), make: items },
  {
    name: 'Writing items with an undeclared key',
    schema: z.array(Item),
    make: (size) => Array.from({ length: size }, (_, count) => ({ count, extra: true })),
    isWrite: true,
  },
]

/** The median time of one call, in milliseconds. */
async function measure({ schema, make, isWrite }: Case, size: number, rounds: number): Promise<number> {
  const payload = { value: make(size) }
  const Payload = entity({ fields: { value: schema as z.ZodUnknown } })
  const call = endpoint({ method: 'POST', path: '/', [isWrite ? 'body' : 'response']: Payload })
  const response = {
    status: 200,
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(payload),
  }
  const client = createClient(defineApi({ name: 'growth', endpoints: { call } }), {
    baseUrl: 'http://127.0.0.1',
    transport: { send: async () => response },
    drift: 'report',
  })
  let reports = 0
  client.$on('drift', () => reports++)
  const times: number[] = []
  // The first two calls warm up.
  while (times.length < rounds + 2) {
    const start = performance.now()
    const result: unknown = await client.call(isWrite ? { body: payload } : {})
    times.push(performance.now() - start)
    assert.deepEqual([result, reports], [payload, times.length])
  }
  return median(times.slice(2))
}

export async function compareGrowth(sizes: readonly [number, number], rounds: number): Promise<Report> {
  const table = [['Case', ...sizes.map((size) => `ms, ${size.toLocaleString('en')} values`)]]
  const targets: Target[] = []
  for (const each of CASES) {
    const many = await measure(each, sizes[1], rounds)
    const few = await measure(each, sizes[0], rounds)
    table.push([each.name, few.toFixed(1), many.toFixed(1)])
    // Linear growth gives 1, and quadratic growth the ratio of the sizes.
    const value = many / sizes[1] / (few / sizes[0])
    targets.push({ name: `${each.name}, × the time for each value at ${sizes[0]}`, value, atMost: 2 })
  }
  return { table, targets }
}
