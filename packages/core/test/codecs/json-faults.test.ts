import fc from 'fast-check'
import { expect, it } from 'vitest'
import { describeJsonFault } from '../../src/http/json-fault.ts'
import { createResponse, ParseError } from '../../src/index.ts'

it.each([
  ['{"token":"hush","a":NaN}', '20: unexpected "NaN"'],
  ['[-Infinity]', '1: unexpected "-Infinity"'],
  ['{"a":None}', '5: unexpected "None"'],
  ['{"a":1, }', '8: unexpected "}" after a trailing comma'],
  ['[[1,]]', '4: unexpected "]" after a trailing comma'],
  ["{'token':'hush'}", `1: unexpected "'"`],
  ['{"token":hush}', '9: unexpected unquoted text'],
  ['{"token":nan-hush}', '9: unexpected unquoted text'],
  ['["a" "hush"]', '5: unexpected string'],
  ['["hush\n"]', '6: unexpected control character'],
  ['{"token":"hush', '14: it ends early'],
  ['{}\n{}', '3: unexpected "{" after the value'],
  ['<html>hush', '0: unexpected "<"'],
])('says what is wrong with %j', (text, fault) => {
  expect(() => createResponse(text).json()).toThrow(
    new ParseError(`the body is not valid JSON at position ${fault}`),
  )
})

it('reads a very deep body', () => {
  expect(describeJsonFault('['.repeat(200_000))).toBe(' at position 200000: it ends early')
})

function isJson(text: string) {
  try {
    JSON.parse(text)
    return true
  } catch {
    return false
  }
}

it('finds a fault exactly where the engine does', () => {
  const insert = fc.constantFrom('', ...'{}[],:"\\ 0-.e\n'.split(''))
  const property = fc.property(
    fc.json({ maxDepth: 3 }),
    fc.nat(),
    fc.nat(2),
    insert,
    (json, place, cut, added) => {
      const at = place % json.length
      const text = json.slice(0, at) + added + json.slice(at + cut)
      expect(describeJsonFault(text) === '').toBe(isJson(text))
    },
  )
  fc.assert(property, { seed: 1, numRuns: 3000 })
})
