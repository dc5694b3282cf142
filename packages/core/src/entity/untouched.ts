import { isComposite, type Schema } from '../schema/schema.ts'
import { same } from '../util/data/deep.ts'
import { readPath, withoutPath, withPath } from '../util/data/dotted-path.ts'
import { isObject, isPlainObject, setOwn } from '../util/data/objects.ts'
import { freeKeys } from './free-keys.ts'
import { type EntityModel, entityOf, modelOf, pathIn, shapeOf, type Values } from './model.ts'
import { partsOf } from './parts.ts'
import { inFormOf } from './respelling.ts'

/** One value: as the app gives it, as that is encoded, and as the API gave it. */
interface Forms<Value = unknown> {
  readonly given: Value
  readonly encoded: Value
  readonly raw: Value
}

/**
 * An encoded entity, in which each value that still reads as `raw` does is spelled as it is there. A schema reads
 * many spellings as one value, so encoding alone would rewrite what no one touched.
 */
export async function keepUntouched(
  declared: EntityModel,
  { given, encoded, raw }: Forms<Values>,
  isWhole: boolean,
): Promise<Values> {
  const [model, earlier] = [shapeOf(declared, given, 'app'), shapeOf(declared, raw, 'api')]
  const { keepsUndeclared: keeps, tagKey } = model
  const isOtherMember =
    model.source !== earlier.source ||
    (tagKey !== undefined && readPath(raw, tagKey) !== readPath(encoded, tagKey))
  if (isWhole && isOtherMember) return encoded
  let body: Values =
    keeps && isWhole
      ? { ...earlier.fields.reduce((rest, field) => withoutPath(rest, pathIn(raw, field)), raw) }
      : {}
  // In an update that is no copy of the item, a plain value is there because the app means to set it.
  const isCopy =
    isWhole ||
    model.writable.every(({ name, key }) => given[name] !== undefined || readPath(raw, key) === undefined)
  for (const field of model.writable) {
    const { name, key, schema, readable, direct } = field
    const written = readPath(encoded, key)
    if (written === undefined) continue
    const current = readable ? readPath(raw, key) : undefined
    const isSet = !isCopy && direct && typeof given[name] !== 'object'
    const forms = {
      given: given[name],
      encoded: inFormOf(current, field, given[name], written),
      raw: isSet ? undefined : current,
    }
    const kept = await keepValue(schema, forms, keeps)
    const path = pathIn(raw, field)
    if (path.length === 1) setOwn(body, path[0]!, kept)
    else body = withPath(body, path, kept)
  }
  // A part of a value may have been written as another member than it is taken for here.
  if (declared.union && !isWhole) return { ...encoded, ...body }
  // A union with `merge` also writes the keys of other members.
  for (const key of freeKeys(model, encoded, 'api')) setOwn(body, key, encoded[key])
  return body
}

async function keepValue(schema: Schema, forms: Forms, keeps: boolean): Promise<unknown> {
  const { given, encoded, raw } = forms
  if (raw === undefined) return encoded
  if (!isComposite(schema)) {
    const read = await schema['~standard'].validate(raw)
    return read.issues ? encoded : keepPlain(forms, read.value, keeps)
  }
  const model = entityOf(schema)
  if (model)
    return [given, encoded, raw].every(isObject)
      ? keepUntouched(model, forms as Forms<Values>, true)
      : encoded
  const { inner, isList } = partsOf(schema, given, 'app')
  if (!inner) return encoded
  if (!isList) {
    const was = partsOf(schema, raw, 'api').inner
    if (was === inner) return keepValue(inner, forms, keeps)
    // Two members may read as one value, as a time in text and one in seconds do.
    const read = await schema['~standard'].validate(raw)
    return was && !read.issues && same(given, read.value) && !isComposite(was) ? raw : encoded
  }
  if (!areLists(forms)) return encoded
  const read = await Promise.all(forms.raw.map(async (item) => inner['~standard'].validate(item)))
  const items = read.map((result) => (result.issues ? undefined : result.value))
  return Promise.all(
    pairItems(forms, items, modelOf(inner)?.id ?? 'id').map(([item]) => keepValue(inner, item, keeps)),
  )
}

function keepPlain(forms: Forms, read: unknown, keeps: boolean): unknown {
  const { given, encoded, raw } = forms
  if (raw !== undefined && same(given, read)) return isExpanded(raw, encoded) ? encoded : raw
  if (areLists(forms) && Array.isArray(read) && read.length === forms.raw.length)
    return pairItems(forms, read, 'id').map(([item, itsRead]) => keepPlain(item, itsRead, keeps))
  if (!isPlainObject(given) || !isPlainObject(encoded) || !isPlainObject(raw) || !isPlainObject(read))
    return encoded
  // A key that an encoder renames is in only one of the two forms.
  const isRenamed = Object.keys(read).some((key) => !Object.hasOwn(raw, key) && !Object.hasOwn(encoded, key))
  const undeclared =
    keeps && !isRenamed ? Object.entries(raw).filter(([key]) => !Object.hasOwn(read, key)) : []
  const declared = Object.keys(encoded).map((key) => [
    key,
    Object.hasOwn(given, key)
      ? keepPlain({ given: given[key], encoded: encoded[key], raw: raw[key] }, read[key], keeps)
      : encoded[key],
  ])
  return Object.fromEntries([...undeclared, ...declared])
}

/** Many APIs give a related item whole, and take only its id. */
function isExpanded(raw: unknown, encoded: unknown): boolean {
  if (Array.isArray(raw) && Array.isArray(encoded))
    return raw.some((item, index) => isExpanded(item, encoded[index]))
  if (!isPlainObject(raw)) return false
  if (isPlainObject(encoded)) return Object.keys(encoded).some((key) => isExpanded(raw[key], encoded[key]))
  return typeof encoded !== 'object' && Object.values(raw).includes(encoded)
}

function areLists(forms: Forms): forms is Forms<unknown[]> {
  const { given, encoded, raw } = forms
  return (
    Array.isArray(given) && Array.isArray(encoded) && Array.isArray(raw) && given.length === encoded.length
  )
}

/** Finds what each item was: by its id, else by being equal, else by its place in a list that kept its length. */
function pairItems(
  { given, encoded, raw }: Forms<unknown[]>,
  read: readonly unknown[],
  id: string,
): [Forms, read: unknown][] {
  const idOf = (item: unknown): unknown => (isObject(item) ? item[id] : undefined) ?? undefined
  const free = new Set(read.keys())
  const take = (fits: (index: number) => boolean): number | undefined => {
    for (const index of free) if (fits(index) && free.delete(index)) return index
    return undefined
  }
  const found = given.map((item) =>
    take((index) =>
      idOf(item) === undefined ? same(item, read[index]) : same(idOf(item), idOf(read[index])),
    ),
  )
  return given.map((item, place) => {
    const isInPlace = given.length === read.length && free.has(place) && idOf(read[place]) === undefined
    const index = found[place] ?? (isInPlace ? place : -1)
    return [{ given: item, encoded: encoded[place], raw: raw[index] }, read[index]]
  })
}
