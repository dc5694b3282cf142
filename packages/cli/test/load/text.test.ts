import { truncateSync } from 'node:fs'
import { expect, it } from 'vitest'
import { LIMITS } from '../../src/load/limits.ts'
import { loadDescription } from '../../src/load/load-description.ts'
import { project } from '../support/project.ts'

const YAML =
  'openapi: 3.0\ninfo:\n  title: |\n    Café €\n    two\n  version: 1.0\nx-a: &a { 200: no, day: 2024-05-01 }\nx-b:\n  <<: *a\n'
const shared = { 200: 'no', day: '2024-05-01' }
const VALUE = { openapi: 3, info: { title: 'Café €\ntwo\n', version: 1 }, 'x-a': shared, 'x-b': shared }

const FORMS = {
  plain: (text: string) => text,
  'a byte-order mark': (text: string) => `\ufeff${text}`,
  CRLF: (text: string) => text.replaceAll('\n', '\r\n'),
  'UTF-16': (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'big-endian UTF-16': (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'UTF-16 with no mark': (text: string) => Buffer.from(text, 'utf16le'),
  'Windows-1252': (text: string) => Buffer.from(text.replace('€', '\x80'), 'latin1'),
}

it.each(Object.entries(FORMS))('reads YAML and JSON alike: %s', async (_, form) => {
  project({ 'a.yaml': form(YAML), 'a.json': form(JSON.stringify(VALUE, null, 2)) })
  expect((await loadDescription('a.yaml')).document).toEqual(VALUE)
  expect((await loadDescription('a.json')).document).toEqual(VALUE)
})

it.each([
  ['a.yaml', 'openapi: 3.1.0\nx:\n  y: {\n    z: 1\n  }\n'],
  ['a.json', '// Ours\n{ "openapi": "3.1.0", "x": { "y": { "z": 1, } } }'],
])('takes the loose spelling that other tools take in %s', async (name, text) => {
  project({ [name]: text })
  expect((await loadDescription(name)).document.x).toEqual({ y: { z: 1 } })
})

const bomb = `openapi: 3.1.0\nx0: &x0 [1, 2]\n${Array.from({ length: 60 }, (_, n) => `x${n + 1}: &x${n + 1} [*x${n}, *x${n}]\n`).join('')}`

it.each([
  ['a.json', '{\n  "openapi": "3.1.0"\n  "paths": {}\n}', 'a.json:3:3: invalid JSON: comma expected'],
  ['a.yaml', 'openapi: 3.1.0\npaths: {}\npaths: {}\n', 'a.yaml:3:1: invalid YAML: duplicated mapping key'],
  ['a.yaml', 'x:\n  y: {\n    z: 1\n  }\nx: 2\n', 'a.yaml:5:1: invalid YAML: duplicated mapping key'],
  ['a.yaml', '```yaml\nopenapi: 3.1.0\n```', 'Markdown fence'],
  ['a.yaml', 'a: 1\nb:\u00a02\nc: 3\n', 'no-break space at 2:3'],
  ['a.yaml', ' \n', 'a.yaml: it is empty'],
  ['a.json', '<!doctype html>', 'it is HTML or XML'],
  ['a.json', '[1]', 'it is not an API description'],
  ['a.json', '{"swaggerVersion":"1.2"}', 'its version is 1.2'],
  ['a.yaml', 'openapi: 3.1.0\n---\nopenapi: 3.1.0\n', '2 YAML documents'],
  ['a.json', '['.repeat(100_000) + ']'.repeat(100_000), 'more than 200 levels'],
  ['a.json', '['.repeat(100_000), 'more than 200 levels'],
  ['a.yaml', `a: ${'['.repeat(100_000)}`, 'more than 200 levels'],
  ['a.yaml', 'a: &a\n  b: *a\n', 'holds itself'],
  ['a.yaml', bomb, 'repeat more than'],
  ['a.yaml', `loose:\n  y: {\n    z: 1\n  }\n${bomb}`, /repeat more than|alias count/],
])('refuses bad input with its cause, %#', async (name, text, message) => {
  project({ [name]: text })
  await expect(loadDescription(name)).rejects.toThrow(message)
})

it('refuses a file that is too large, missing, or a folder', async () => {
  project({ 'big.json': '{}', 'folder/a': '' })
  truncateSync('big.json', LIMITS.bytes + 1)
  await expect(loadDescription('big.json')).rejects.toThrow('larger than 128 MiB')
  await expect(loadDescription('none.json')).rejects.toThrow('none.json: there is no such file')
  await expect(loadDescription('folder')).rejects.toThrow('it is a folder')
})
