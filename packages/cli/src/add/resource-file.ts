import { CliError } from '../errors.ts'
import { camelCase, declarationNames, pascalCase, singular, wordsOf } from '../generate/code/names.ts'
import { importOf, jsDoc, literal, object, quote } from '../generate/code/text.ts'
import { isWeb } from '../load/fetch.ts'
import type { Source } from '../load/read.ts'
import { Entities } from './entities.ts'
import { observe } from './observed.ts'
import { pagingOf } from './paging.ts'
import { idKeyOf, readSample, type Sample } from './sample.ts'

export interface ResourceFile {
  readonly text: string
  /** What the resource is exported as. */
  readonly binding: string
  readonly records: number
  /** What the samples could not show. The file has each as a comment. */
  readonly doubts: readonly string[]
}

/** The envelope that all these samples have, as a dotted path. */
function envelopeOf(samples: readonly Sample[]): string | undefined {
  const other = samples.find(({ at }) => at.join('.') !== samples[0]!.at.join('.'))
  if (other)
    throw new CliError(
      `${samples[0]!.source.name} and ${other.source.name} have their data in different places`,
    )
  return samples[0]?.at.join('.') || undefined
}

/** From a sample's URL, so that the base URL is its origin, or else from the name. */
function pathOf(samples: readonly Sample[], name: string): string {
  const sample = samples
    .toSorted((a, b) => Number(b.isList) - Number(a.isList))
    .find(({ source }) => isWeb(source.url))
  if (!sample) return `/${/^[\w-]+$/.test(name) ? name : wordsOf(name).join('-')}`
  const { pathname } = sample.source.url
  return sample.isList ? pathname : pathname.replace(/\/[^/]+(\/?)$/, '$1') || '/'
}

export function printResource(
  name: string,
  sources: readonly Source[],
  path: string | undefined,
): ResourceFile {
  const samples = sources.map((source) => readSample(source, name))
  const observed = observe(samples.flatMap(({ records }) => records))
  if (observed.properties.size === 0)
    throw new CliError('the samples hold no record with a field; give one that does')
  const identifiers = [...observed.properties].filter(
    ([, own]) =>
      own.count === observed.objects &&
      own.nulls === 0 &&
      [...own.kinds].every((kind) => /string|int/.test(kind)),
  )
  const idKey = idKeyOf(
    identifiers.map(([key]) => key),
    name,
  )

  const names = declarationNames()
  names.take('Infer')
  const binding = names.take(camelCase(name), `${camelCase(name)}Resource`)
  const entities = new Entities(names)
  const entity = entities.declare(observed, pascalCase(singular(name)), idKey)

  const [lists, items] = [samples.filter(({ isList }) => isList), samples.filter(({ isList }) => !isList)]
  const [listAt, itemAt] = [envelopeOf(lists), envelopeOf(items)]
  const { style, options, doubt } = pagingOf(lists, idKey)
  const doubts = [
    doubt,
    idKey === undefined && 'no field looks like an identifier; give the entity an "id", and take "only" out',
    lists.length === 0 && 'no sample is a list, so its envelope and its pages are not known',
    idKey !== undefined &&
      listAt !== undefined &&
      items.length === 0 &&
      'no sample is a single record; if one has an envelope too, add "unwrap"',
  ].filter((own) => typeof own === 'string')
  if (style) entities.imports.add('paginate')
  const listRoute = listAt !== itemAt && lists.length > 0 && !(style && listAt)
  const resource = object([
    ['path', quote(path ?? pathOf(samples, name))],
    ['entity', entity],
    ['only', idKey === undefined && literal(['list', 'create'])],
    ['unwrap', itemAt && quote(itemAt)],
    ['routes', listRoute && literal({ list: { unwrap: listAt ?? false } })],
    [
      'pagination',
      style && `paginate.${style}(${literal({ items: listAt, ...options }).replace(/^\{\}$/, '')})`,
    ],
  ])
  const declared = `${jsDoc(doubts.map((own) => `To check: ${own}.`).join('\n'))}export const ${binding} = ${entities.call('resource', resource)}\n`
  const body = [...entities.declarations, declared].join('\n')
  const imports =
    importOf(entities.imports, '@restwright/core') +
    (/\bz\.\w+\(/.test(body) ? "import * as z from 'zod'\n" : '')
  return { text: `${imports}\n${body}`, binding, records: observed.objects, doubts }
}
