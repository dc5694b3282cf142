import { formatFor } from '../../codecs/encode-body.ts'
import { arrayMates, checkRules, encodeEntity } from '../../entity/encode-entity.ts'
import { lossOf } from '../../entity/lost-keys.ts'
import { misspeltAmong, misspeltFields } from '../../entity/misspelt-input.ts'
import { type EntityField, type EntityModel, entityOf, shapeOf, type Values } from '../../entity/model.ts'
import { type FieldErrors, InputError } from '../../errors/errors.ts'
import { HttpError } from '../../http/http-errors.ts'
import { unmapped } from '../../http/mapped-errors.ts'
import { flatten } from '../../http/query.ts'
import type { Operation } from '../../model/operation.ts'
import { encodeDeclared } from '../../schema/encode.ts'
import { type Result, ROOT_FIELD, type Schema, toFieldErrors, toIssue } from '../../schema/schema.ts'
import { same } from '../../util/data/deep.ts'
import { readPath } from '../../util/data/dotted-path.ts'
import { mapValues } from '../../util/data/objects.ts'
import { pick } from './changes.ts'

export interface Checked {
  readonly body: Values
  readonly errors: FieldErrors
}

/** The body to send: `changes` for an update, and else all of `values`. */
export async function checkDraft(
  declared: EntityModel,
  values: Values,
  changes: Values | undefined,
  { bodyFormat: format, defaults = true, body: schema }: Partial<Operation> = {},
): Promise<Checked> {
  // A cleared free key is in `changes` only.
  const model = shapeOf(
    declared,
    { ...(declared.rest && changes && mapValues(changes, () => null)), ...values },
    'app',
  )
  const whole = pick(values, model.writable)
  const body = changes ? { ...changes } : whole
  for (const field of changes ? model.writable : [])
    if (Object.hasOwn(changes!, field.name)) Object.assign(body, pick(values, arrayMates(model, field)))
  await fitToBody(model, values, body, schema)
  const issues = misspeltFields(model, values)
  for (const { name, standard } of changes ? model.writable : []) {
    if (!Object.hasOwn(body, name) || body[name] !== undefined) continue
    // An update leaves an absent field as it is, so only `null` can clear one. A coercion makes a value of it.
    const asNull = await standard.validate(null)
    if (!asNull.issues && (asNull.value ?? null) === null) body[name] = null
    else {
      const { issues: required } = await standard.validate(undefined)
      issues.push({
        path: [name],
        message: required ? 'is required' : 'cannot be cleared, as it does not take null',
      })
    }
  }
  const writing = { mode: changes ? 'update' : 'create', defaults } as const
  const encode = async (): Promise<Result> =>
    schema ? encodeDeclared(schema, body, writing) : encodeEntity(declared, body, writing)
  // The changes alone may fit another member of a union, or several.
  const tag = changes && declared.union?.discriminator
  if (tag && !same(await encode(), await encodeEntity(model, body, writing))) body[tag] = values[tag]
  const outlinedTag = changes && declared.outline?.tag
  if (outlinedTag) body[outlinedTag] = values[outlinedTag]
  const encoded = await encode()
  issues.push(...(encoded.issues ?? []).map(toIssue))
  if (schema && !encoded.issues && !declared.outline)
    issues.push(...misspeltAmong(lossOf(schema, body, encoded.value, 'app').keys))
  // A form leaves out an empty list or object, so the API would keep what it has.
  const sentAs = format === 'auto' && !encoded.issues ? formatFor(encoded.value, format) : format
  if (changes && !encoded.issues && (sentAs === 'form' || sentAs === 'multipart')) {
    for (const { name, key } of model.writable) {
      const value = readPath(encoded.value, key)
      if (value !== undefined && flatten({ value }).length === 0)
        issues.push({ path: [name], message: 'cannot be emptied, as a form has no way to say so' })
    }
  }
  // A rule that holds for creates too is about the whole value, which an update alone does not show.
  if (changes && issues.length === 0 && model.rules.update === model.rules.create) {
    issues.push(...(await checkRules(model, whole, 'update')))
  }
  return { body, errors: toFieldErrors(issues) }
}

/** For a route whose body is not the entity. */
async function fitToBody(
  model: EntityModel,
  values: Values,
  body: Values,
  schema: Schema | undefined,
): Promise<void> {
  const accepts = async ({ standard }: EntityField, value: unknown): Promise<boolean> =>
    !(await standard.validate(value)).issues
  for (const field of model.writable) {
    const { name } = field
    if (model.readable.includes(field)) continue
    // Only an entity can be sent in part.
    if (!entityOf(schema) && !Object.hasOwn(body, name) && !(await accepts(field, undefined)))
      Object.assign(body, pick(values, [field]))
    // The API reads an upload back as its URL, which is not to be sent.
    const isUrl = typeof body[name] === 'string' && !(await accepts(field, body[name]))
    if (isUrl && (await accepts(field, new File(['a'], 'a')))) delete body[name]
  }
}

/** The messages of a refusal of the values, of which there is always one. Throws any other error. */
export function refusalOf(thrown: unknown, { outline }: EntityModel): FieldErrors {
  const error = unmapped(thrown)
  // The gateway has made the check that the draft could not.
  if (outline && error instanceof InputError && Object.keys(error.fieldErrors).length > 0)
    return error.fieldErrors
  if (!(error instanceof HttpError && error.refusesValues)) throw thrown
  const { fieldErrors, apiMessage } = error
  return Object.keys(fieldErrors).length > 0
    ? fieldErrors
    : { [ROOT_FIELD]: [apiMessage ?? 'the values were refused'] }
}
