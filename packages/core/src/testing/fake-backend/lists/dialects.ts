import { withMemberName } from '../../../dialects/json-api.ts'
import { plainDialect, type SpelledDialect } from '../../../dialects/plain.ts'
import type { EntityField } from '../../../entity/model.ts'
import { DefinitionError } from '../../../errors/errors.ts'
import type { Operator } from '../../../model/input/criteria.ts'
import { condition, type Order, type Test, valuesOf } from './conditions.ts'
import { odataFilter } from './odata-filter.ts'

/** A dialect from the server's side. */
interface DialectReader {
  /** Takes the sorting parameters out of the query. */
  takeOrder(query: URLSearchParams): Order[]
  /** `undefined` for a parameter that the dialect does not know. */
  filter(name: string, values: string[]): Test | undefined
}

type Fields = readonly EntityField[]

export function readerOf(fields: Fields, dialect: SpelledDialect = plainDialect()): DialectReader {
  if (dialect.name === 'json-server') return jsonServerReader(fields)
  if (dialect.name === 'OData') return odataReader(fields)
  if (!dialect.options) return { takeOrder: () => [], filter: () => undefined }

  const { operators, commas, sort = 'sort', order } = dialect.options
  const spell = (field: EntityField): string =>
    (dialect.name === 'JSON:API' ? withMemberName(field) : field).key
  const names = { eq: '{key}', in: '{key}', ...operators }
  return {
    takeOrder: (query) =>
      sort === false ? [] : takeOrder(query, sort, order, (key) => fieldAt(fields, key, spell)),
    filter(name, values) {
      for (const [operator, shape] of Object.entries(names) as [Operator, string | undefined][]) {
        const field = fields.find((one) => shape?.replaceAll('{key}', () => spell(one)) === name)
        if (!field) continue
        const splits = commas && (shape === names.in || operator === 'notIn')
        return condition(field, operator, splits ? values.flatMap((value) => value.split(',')) : values)
      }
      return undefined
    },
  }
}

function fieldAt(
  fields: Fields,
  key: string,
  spell = (field: EntityField): string => field.key,
): EntityField {
  const field = fields.find((one) => spell(one) === key)
  if (field) return field
  throw new DefinitionError(`fakeBackend cannot sort or filter by "${key}", which is not a field`)
}

function takeList(query: URLSearchParams, name: string | undefined): string[] {
  if (name === undefined) return []
  const items = query.getAll(name).flatMap((value) => value.split(','))
  query.delete(name)
  return items
}

function takeOrder(
  query: URLSearchParams,
  sort: string,
  order: string | undefined,
  find: (key: string) => EntityField,
): Order[] {
  if (!query.has(sort)) return []
  const directions = takeList(query, order)
  return takeList(query, sort).map((key, index) => ({
    field: find(key.replace(/^-| (asc|desc)$/g, '')),
    descending: /^-| desc$/.test(key) || directions[index]?.toLowerCase() === 'desc',
  }))
}

function odataReader(fields: Fields): DialectReader {
  const find = (key: string): EntityField => fieldAt(fields, key.replaceAll('/', '.'))
  return {
    takeOrder: (query) => takeOrder(query, '$orderby', undefined, find),
    filter: (name, values) =>
      name === '$filter' ? odataFilter(values.map((one) => `(${one})`).join(' and '), find) : undefined,
  }
}

function jsonServerReader(fields: Fields): DialectReader {
  return {
    takeOrder: (query) => takeOrder(query, '_sort', '_order', (key) => fieldAt(fields, key)),
    filter(name, values) {
      const anyText =
        (among: Fields, fits: (text: string, value: string) => boolean): Test =>
        (row) =>
          among
            .flatMap((field) => valuesOf(row, field))
            .some(
              (text) => typeof text !== 'object' && values.some((value) => fits(`${text as number}`, value)),
            )
      if (name === 'q')
        return anyText(fields, (text, value) => text.toLowerCase().includes(value.toLowerCase()))
      const [, key, operator] = /^(.+)_(ne|gte|lte|like)$/.exec(name) ?? []
      const field = fields.find((one) => one.key === key)
      if (!field) return undefined
      if (operator === 'like') return anyText([field], (text, value) => new RegExp(value, 'i').test(text))
      const test = condition(field, operator as Operator, values)
      // json-server lets no null through any filter.
      return (row) => valuesOf(row, field).length > 0 && test(row)
    },
  }
}
