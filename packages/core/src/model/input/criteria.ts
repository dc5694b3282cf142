import type { EntityField, EntityModel } from '../../entity/model.ts'
import { invalidInput } from '../../errors/errors.ts'
import { isPlainObject, toArray } from '../../util/data/objects.ts'

type Scalar = string | number | bigint | boolean | Date

interface Comparisons<Value> {
  eq?: Value
  ne?: Value
  gt?: NonNullable<Value>
  gte?: NonNullable<Value>
  lt?: NonNullable<Value>
  lte?: NonNullable<Value>
  in?: readonly NonNullable<Value>[]
  notIn?: readonly NonNullable<Value>[]
}

interface TextTests {
  contains?: string
  startsWith?: string
  endsWith?: string
}

export type Operator = keyof Comparisons<unknown> | keyof TextTests

type Condition<Value> =
  | Value
  | (Comparisons<Value> & (NonNullable<Value> extends string ? TextTests : unknown))

/** The fields that hold one plain value. As a template, so that an error lists them. */
export type ScalarField<Item> = `${{
  [Name in keyof Item & string]-?: NonNullable<Item[Name]> extends Scalar ? Name : never
}[keyof Item & string]}`

/** Conditions by field name, all of which must hold: `{ authorId: 1, views: { gte: 10 } }`. */
export type Where<Item> = {
  [Name in ScalarField<Item>]?: Condition<Exclude<Item[Name & keyof Item], undefined>>
}

/** A field's name, with `-` before it for descending order. */
type OrderBy<Item> = ScalarField<Item> | `-${ScalarField<Item>}`

/** Which items a list holds, and in what order. */
export interface Criteria<Item> {
  where?: Where<Item> | readonly Where<Item>[] | undefined
  orderBy?: OrderBy<Item> | readonly OrderBy<Item>[] | undefined
}

type Conditions = Readonly<Record<string, unknown>>

export interface LooseCriteria {
  where?: Conditions | readonly Conditions[] | undefined
  orderBy?: string | readonly string[] | undefined
}

export interface ReadCriteria {
  readonly conditions: readonly { field: EntityField; operator: Operator; value: unknown }[]
  readonly order: readonly { field: EntityField; descending: boolean }[]
}

const isText = (value: unknown): boolean => typeof value === 'string'
const isScalar = (value: unknown): boolean =>
  value instanceof Date
    ? !Number.isNaN(value.getTime())
    : /^(string|bigint|boolean)$/.test(typeof value) || Number.isFinite(value)
const isScalarOrNull = (value: unknown): boolean => value === null || isScalar(value)
const isList = (value: unknown): boolean => Array.isArray(value) && value.every(isScalar)

const OPERANDS: Record<Operator, (value: unknown) => boolean> = {
  eq: isScalarOrNull,
  ne: isScalarOrNull,
  gt: isScalar,
  gte: isScalar,
  lt: isScalar,
  lte: isScalar,
  in: isList,
  notIn: isList,
  contains: isText,
  startsWith: isText,
  endsWith: isText,
}

/** Checks `where` and `orderBy`. An `undefined` is refused, since to skip it would widen the list unseen. */
export function readCriteria(
  model: EntityModel | undefined,
  { where, orderBy }: LooseCriteria,
): ReadCriteria | undefined {
  if (where === undefined && orderBy === undefined) return undefined
  const fieldOf = (option: string, name: string): EntityField => {
    if (!model) throw invalidInput(option, "works on a resource's list only")
    const field = model.readable.find((candidate) => candidate.name === name)
    if (field?.hasOtherKeys) throw invalidInput(`${option}.${name}`, `has more than one key in ${model.name}`)
    if (field) return field
    throw invalidInput(`${option}.${name}`, `is not a field that the API gives for ${model.name}`)
  }
  const conditions = toArray(where).flatMap((group) => {
    if (!isPlainObject(group)) throw invalidInput('where', 'must be an object of conditions')
    return Object.entries(group).flatMap(([name, condition]) => {
      const field = fieldOf('where', name)
      const tests = Object.entries(isPlainObject(condition) ? condition : { eq: condition })
      if (tests.length === 0) throw invalidInput(`where.${name}`, 'has no operator')
      return tests.map(([operator, value]) => {
        if (!Object.hasOwn(OPERANDS, operator)) {
          throw invalidInput(`where.${name}`, `takes the operators ${Object.keys(OPERANDS).join(', ')}`)
        }
        if (!OPERANDS[operator as Operator](value)) {
          throw invalidInput(`where.${name}`, `has no usable value for "${operator}"`)
        }
        return { field, operator: operator as Operator, value }
      })
    })
  })
  const order = toArray(orderBy).map((term) => {
    if (typeof term !== 'string') throw invalidInput('orderBy', 'must be field names')
    return { field: fieldOf('orderBy', term.replace(/^-/, '')), descending: term.startsWith('-') }
  })
  return { conditions, order }
}

/** No API can spell an empty `in`, and to leave it out would match everything. */
export function matchesNothing({ conditions }: ReadCriteria): boolean {
  return conditions.some(({ operator, value }) => operator === 'in' && (value as unknown[]).length === 0)
}
