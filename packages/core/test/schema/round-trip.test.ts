import fc from 'fast-check'
import { expect, it } from 'vitest'
import { decimal } from '../../src/definition/decimal.ts'
import { extend, omit } from '../../src/definition/derive.ts'
import { lazy } from '../../src/definition/lazy.ts'
import { record } from '../../src/definition/record.ts'
import { union } from '../../src/definition/union.ts'
import { parseJson, stringifyJson } from '../../src/http/json.ts'
import { entity, list, nullable, optional } from '../../src/index.ts'
import { encodeWith } from '../../src/schema/encode.ts'
import { validateExactly } from '../../src/schema/exact-digits.ts'
import { dateOnly, dateTime, unixTime } from '../../src/schema/fields/dates.ts'
import { int64 } from '../../src/schema/fields/int64.ts'
import { openEnum } from '../../src/schema/fields/open-enum.ts'
import * as z from 'zod'

// Each case is a schema and the JSON texts that fit it. Texts are compared, so that no digit can be lost unseen.
const json = (arbitrary) => arbitrary.map((value) => JSON.stringify(value))
const dates = fc.date({ min: new Date('1990-01-01'), max: new Date('2100-01-01'), noInvalidDate: true })
const digits = fc.stringMatching(/^-?[1-9]\d{0,19}(\.\d{1,12})?$/)
const integers = fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }).map(String)
const object = (entries) =>
  `{${entries.flatMap(([key, text]) => (text === undefined ? [] : `${JSON.stringify(key)}:${text}`))}}`
const freeKeys = fc.uniqueArray(
  fc.constantFrom('__proto__', 'constructor', 'a.b', 'fooBar', 'foo_bar', '$date', ''),
  { maxLength: 3 },
)
const freeEntries = (texts) =>
  freeKeys.chain((keys) => fc.tuple(...keys.map((key) => texts.map((text) => [key, text]))))

const leaves = [
  () => [z.string(), json(fc.string())],
  () => [z.number(), json(fc.integer())],
  () => [dateTime(), json(dates)],
  () => [dateTime({ zone: 'Asia/Kolkata' }), json(dates.map((date) => date.toISOString().slice(0, 19)))],
  () => [dateOnly(), json(dates.map((date) => date.toISOString().slice(0, 10)))],
  () => [unixTime(), json(fc.nat())],
  () => [int64(), integers],
  () => [int64({ as: 'text' }), json(integers)],
  () => [decimal({ as: 'number' }), digits],
  () => [decimal(), json(digits)],
  () => [openEnum(['a', 'b']), json(fc.string())],
]

function tagged(tag, [schema, texts], name) {
  const member = entity({ fields: { itemKind: z.literal(tag), [name]: schema }, naming: 'snake_case' })
  const key = member.$entity.keyOf(name)
  return [
    member,
    texts.map((text) =>
      object([
        ['item_kind', `"${tag}"`],
        [key, text],
      ]),
    ),
  ]
}

const branches = [
  ([schema, texts]) => [list(schema), fc.array(texts, { maxLength: 3 }).map((items) => `[${items.join()}]`)],
  ([schema, texts]) => [nullable(schema), fc.option(texts, { nil: 'null' })],
  ([schema, texts]) => [lazy(() => schema), texts],
  ([schema, texts]) => [record(schema), freeEntries(texts).map(object)],
  ([schema, texts], [rest, others]) => [
    entity({ fields: { ownValue: schema }, rest, naming: 'kebab-case' }),
    fc.tuple(texts, freeEntries(others)).map(([text, free]) => object([['own-value', text], ...free])),
  ],
  ([first, firsts], [second, seconds]) => [
    omit(
      extend(entity({ fields: { firstValue: first, gone: z.string() }, naming: 'PascalCase' }), {
        fields: { secondValue: optional(second) },
      }),
      ['gone'],
    ),
    fc.tuple(firsts, fc.option(seconds, { nil: undefined })).map(([a, b]) =>
      object([
        ['FirstValue', a],
        ['SecondValue', b],
      ]),
    ),
  ],
  (first, second) => {
    const [a, b] = [tagged('a', first, 'someValue'), tagged('b', second, 'someValue')]
    const stranger = fc.constant('{"new_key":[1],"item_kind":"c"}')
    return [
      union([a[0], b[0]], { discriminator: 'itemKind', unknown: 'pass' }),
      fc.oneof(a[1], b[1], stranger),
    ]
  },
  ([first, firsts], [second, seconds]) => {
    const Short = entity({ fields: { firstValue: first }, naming: 'snake_case' })
    const texts = fc.tuple(firsts, fc.option(seconds, { nil: undefined }))
    return [
      union([Short, extend(Short, { fields: { secondValue: second } })]),
      texts.map(([a, b]) =>
        object([
          ['first_value', a],
          ['second_value', b],
        ]),
      ),
    ]
  },
  ([schema, texts]) => {
    const Node = entity({
      fields: { nodeValue: schema, nextNode: nullable(lazy(() => Node)) },
      naming: 'snake_case',
    })
    const chain = (items) =>
      items.reduce(
        (next, text) =>
          object([
            ['node_value', text],
            ['next_node', next],
          ]),
        'null',
      )
    return [Node, fc.array(texts, { minLength: 1, maxLength: 3 }).map(chain)]
  },
]

const cases = (depth) =>
  depth === 0
    ? fc.constantFrom(...leaves).map((make) => make())
    : fc
        .tuple(fc.constantFrom(...branches), cases(depth - 1), cases(depth - 1))
        .map(([make, a, b]) => make(a, b))

it.each([1, 2, 3])('gives the wire form back for any value of any schema %i deep', async (depth) => {
  const samples = cases(depth).chain(([schema, texts]) =>
    texts.map((text) => ({ schema: () => schema, text })),
  )
  await fc.assert(
    fc.asyncProperty(samples, async ({ schema, text }) => {
      const read = await validateExactly(schema(), parseJson(text), { text: () => text })
      expect(read.issues).toBeUndefined()
      const written = await encodeWith(schema(), read.value)
      expect(written.issues).toBeUndefined()
      expect(stringifyJson(written.value)).toBe(text)
    }),
    { seed: 14, numRuns: 300 },
  )
})
