import { existsSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { CliError } from '../errors.ts'
import type { GenerateOptions } from '../generate/generate.ts'
import type { LoadOptions } from '../load/load-description.ts'
import { isUrl, Reader } from '../load/read.ts'
import {
  anything,
  type Check,
  count,
  flag,
  is,
  listOf,
  mapOf,
  objectOf,
  objectOr,
  oneOf,
  text,
} from './checks.ts'
import { pagination } from './pagination.ts'

export interface Config extends Omit<GenerateOptions, 'url'>, Omit<LoadOptions, 'headers'> {
  readonly input?: string | undefined
  readonly out?: string | undefined
}

const DEFAULT_NAMES = ['json', 'yaml', 'yml'].map((extension) => `restwright.config.${extension}`)

const orFalse = (check: Check): Check =>
  objectOr(
    check,
    is('an object, or false', (value) => value === false),
  )

/** The options that are flags too, and take one of a few words. */
export const CHOICES = {
  naming: ['camel', 'keep'],
  int64: ['bigint', 'number'],
  extension: ['js', 'ts', 'none'],
} as const

const checkConfig = objectOf({
  input: text,
  out: text,
  name: text,
  tags: listOf(text),
  include: listOf(text),
  exclude: listOf(text),
  naming: oneOf(...CHOICES.naming),
  int64: oneOf(...CHOICES.int64),
  extension: oneOf(...CHOICES.extension),
  strict: flag,
  allowRemoteRefs: flag,
  allowOutsideRefs: flag,
  operations: mapOf(
    objectOf({
      name: text,
      pagination: orFalse(pagination),
      cache: orFalse(objectOf({ ttl: count, staleWhileRevalidate: count, staleIfError: count })),
      invalidates: listOf(text),
      read: flag,
    }),
  ),
  schemas: mapOf(objectOf({ name: text, id: text })),
  patch: listOf(
    objectOf(
      {
        op: oneOf('add', 'replace', 'remove'),
        path: is('a JSON pointer, or a list of keys', (value) =>
          [value]
            .flat()
            .every((key) => typeof key === 'string' || (Array.isArray(value) && typeof key === 'number')),
        ),
        value: anything,
      },
      ['op', 'path'],
    ),
  ),
})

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
