import { existsSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { CliError } from '../errors.ts'
import type { GenerateOptions } from '../generate/generate.ts'
import type { LoadOptions } from '../load/load-description.ts'
import { isUrl, Reader } from '../load/read.ts'
import { anything, type Check, described, flag, is, listOf, objectOf, oneOf, text } from './checks.ts'
import { operations, schemas } from './corrections.ts'

export interface Config extends Omit<GenerateOptions, 'url'>, Omit<LoadOptions, 'headers'> {
  readonly input?: string | undefined
  readonly out?: string | undefined
}

const DEFAULT_NAMES = ['json', 'yaml', 'yml'].map((extension) => `restwright.config.${extension}`)

/** The options that are flags too, and take one of a few words. */
export const CHOICES = {
  naming: ['camel', 'keep'],
  int64: ['bigint', 'number'],
  extension: ['js', 'ts', 'none'],
} as const

const path = is(
  'a JSON pointer, or a list of keys',
  {
    anyOf: [
      { type: 'string' },
      { type: 'array', items: { anyOf: [{ type: 'string' }, { type: 'number' }] } },
    ],
  },
  (value) =>
    [value]
      .flat()
      .every((key) => typeof key === 'string' || (Array.isArray(value) && typeof key === 'number')),
)

export const checkConfig: Check = objectOf({
  $schema: text,
  input: described('The description: a file or a URL', text),
  out: described('The folder to write', text),
  name: described("The definition's name", text),
  tags: described('Import the operations with these tags', listOf(text)),
  include: described('Import by operationId, path or "GET /path". * is any text', listOf(text)),
  exclude: described('Leave these operations out', listOf(text)),
  naming: described("camelCase, or the API's own spelling", oneOf(...CHOICES.naming)),
  int64: described('What a 64-bit integer is read as', oneOf(...CHOICES.int64)),
  extension: described('Of the imports between the files', oneOf(...CHOICES.extension)),
  strict: described('Fail a read that does not match its schema, and close enums', flag),
  allowRemoteRefs: described('Follow a $ref to a URL', flag),
  allowOutsideRefs: described("Follow a $ref out of the description's folder", flag),
  operations,
  schemas,
  patch: described(
    'Steps of a JSON Patch for the description',
    listOf(objectOf({ op: oneOf('add', 'replace', 'remove'), path, value: anything }, ['op', 'path'])),
  ),
})

/** The build writes it to `dist/config.schema.json`. */
export const CONFIG_SCHEMA: object = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'restwright.config.json',
  ...checkConfig.schema,
}

/** The file that is named, or else the one in the current folder, if any. Its paths start at its own folder. */
export async function readConfig(given: string | undefined): Promise<{ config: Config; name?: string }> {
  const found = given === undefined ? DEFAULT_NAMES.filter((name) => existsSync(name)) : [given]
  if (found.length > 1) throw new CliError(`both ${found.join(' and ')} are here; choose one with --config`)
  const [file] = found
  if (file === undefined) return { config: {} }
  if (isUrl(file)) throw new CliError('--config takes a file, not a URL')
  const location = pathToFileURL(file)
  const { name, value = {} } = await new Reader(location).read(location)
  try {
    checkConfig(value, '')
  } catch (error) {
    throw error instanceof CliError ? new CliError(`${name}: ${error.message}`) : error
  }
  const config = value as Config
  const located = (path: string | undefined): string | undefined =>
    path === undefined || isUrl(path) ? path : resolve(dirname(file), path)
  return { name, config: { ...config, input: located(config.input), out: located(config.out) } }
}
