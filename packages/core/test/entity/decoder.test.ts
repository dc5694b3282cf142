import fc from 'fast-check'
import { expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'
import { entity } from '../../src/index.ts'

const ODD = '"]\n\u2028\\${x}`'

const define = () =>
  entity({
    name: 'Row',
    fields: {
      id: z.number(),
      [ODD]: z.string().optional(),
      slow: z
        .string()
        .refine(async (text) => text !== '')
        .optional(),
      kind: z.string().default('plain'),
    },
    keys: { kind: "it's" },
    computed: { double: ({ id }) => id * 2 },
  })['~standard']

test('an entity reads the same where code generation is forbidden', async () => {
  const generate = vi.spyOn(globalThis, 'Function')
  onTestFinished(() => generate.mockRestore())
  const compiled = define()
  expect(await compiled.validate({ id: 1, [ODD]: 'a' })).toEqual({
    value: { id: 1, [ODD]: 'a', kind: 'plain', double: 2 },
  })
  expect(generate.mock.calls.some((args) => args[0] === 'fields')).toBe(true)

  generate.mockImplementation(function () {
    throw new EvalError('Code generation from strings disallowed for this context')
  })
  const plain = define()
  const value = fc.oneof(fc.integer(), fc.string({ maxLength: 2 }))
  const row = fc.record(
    { id: value, [ODD]: value, slow: value, "it's": value, other: value },
    { requiredKeys: [] },
  )
  for (const source of fc.sample(row, { seed: 3, numRuns: 300 })) {
    expect(await plain.validate(source)).toStrictEqual(await compiled.validate(source))
  }
  expect(generate.mock.results.some(({ type }) => type === 'throw')).toBe(true)
})
