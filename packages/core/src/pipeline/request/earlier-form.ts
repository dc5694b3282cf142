import { type EntityField, type EntityModel, modelOf, shapeOf, type Values } from '../../entity/model.ts'
import { originOf } from '../../entity/origins.ts'
import { partsOf } from '../../entity/parts.ts'
import { convertsUnit, hasOpenForm, mayRespell } from '../../entity/respelling.ts'
import { keepUntouched } from '../../entity/untouched.ts'
import { ConnectionError, invalidInput, locate, TimeoutError } from '../../errors/errors.ts'
import { NotFoundError, RateLimitError, ServerError } from '../../http/http-errors.ts'
import { unmapped } from '../../http/mapped-errors.ts'
import { builtIn, resourceOf } from '../../model/api-model.ts'
import { checkInput } from '../../model/input/check-input.ts'
import { type Operation, type OperationInput, siteOf } from '../../model/operation.ts'
import { passedOn, type Runner, type RunOptions } from '../../model/runner.ts'
import { isParamValue } from '../../paths/path-template.ts'
import { rounding } from '../../schema/exact-digits.ts'
import type { Result, Schema } from '../../schema/schema.ts'
import { after, type MaybePromise } from '../../util/async/maybe-promise.ts'
import { copy, isBottomless } from '../../util/data/deep.ts'
import { readPath } from '../../util/data/dotted-path.ts'
import { isObject, isPlainObject, toArray } from '../../util/data/objects.ts'

/**
 * Gives an update or a replace the item as the API gave it, so that what the app did not touch goes back as it came.
 * Where that was not remembered and it matters, the item is read first.
 */
export function withEarlierForm(
  runner: Runner,
  operation: Operation,
  input: OperationInput,
  options: RunOptions,
): MaybePromise<OperationInput> {
  const { body } = input
  const declared = modelOf(operation.body)
  // The check of the input refuses a cycle.
  if (!declared || !isObject(body) || isBottomless(body)) return input
  const model = shapeOf(declared, body, 'app')
  const earlier = rememberedForm(model, input, options.edited ?? body)
  const isWhole = operation.kind === 'replace'
  // An update names what it changes, so only the inside of a list or an object can be untouched.
  const sent = model.writable.filter(
    ({ name }) => isWhole || isPlainObject(body[name]) || Array.isArray(body[name]),
  )
  const mustKeep =
    (model.keepsUndeclared &&
      (isWhole || sent.some(({ name }) => toArray(body[name]).some(isPlainObject)))) ||
    sent.some(({ name, schema }) => keeps(schema, body[name]))
  const isCopy = isCopyOfItem(model, body, input)
  const isEdit = isCopy || options.edited !== undefined || options.untrusted
  const needsForm = (field: EntityField): boolean => {
    const value = body[field.name]
    if (hasOpenForm(field, value)) return true
    if (!isWhole && convertsUnit(field, value)) return false
    const mayBeUntouched = isWhole || isCopy || (sent.includes(field) && Object.keys(value!).length > 0)
    return Boolean(isEdit) && mayBeUntouched && mayRespell(field, value)
  }
  // Undeclared values are always read anew: a list may show fewer of them than the item has.
  const reads = mustKeep || (!earlier && model.writable.some(needsForm))
  const get = reads ? builtIn(resourceOf(runner.api, operation)!, 'get') : undefined
  if (get) return readFirst(runner, operation, get, { ...input, body: copy(body) }, options, mustKeep)
  if (earlier || !mustKeep) return restoring(operation, input, earlier)
  const problem = `has undeclared values to keep, so must come from a read of this client, as there is no "get"`
  throw locate(invalidInput('body', problem), siteOf(operation))
}

function restoring(
  { body, kind }: Operation,
  input: OperationInput,
  raw: Values | undefined,
): OperationInput {
  if (!raw) return input
  const given = copy(input.body as Values)
  const restore = (encoded: unknown): Promise<unknown> =>
    keepUntouched(modelOf(body)!, { given, encoded: encoded as Values, raw }, kind === 'replace')
  return { ...input, restore }
}

/** A Date may have been copied from another item, whose hidden values must not go to this one. */
function rememberedForm(model: EntityModel, { params }: OperationInput, values: object): Values | undefined {
  const earlier = originOf(model, values as Values)
  const id = readPath(earlier, model.keyOf(model.id))
  return String(id) === String(params?.id) ? earlier : undefined
}

/** Whether a value holds an entity with undeclared keys to keep. */
function keeps(schema: Schema, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false
  const { model, inner, isList } = partsOf(schema, value, 'app')
  if (inner)
    return isList ? Array.isArray(value) && value.some((item) => keeps(inner, item)) : keeps(inner, value)
  if (!model) return false
  return (
    model.keepsUndeclared ||
    model.writable.some((field) => keeps(field.schema, (value as Values)[field.name]))
  )
}

/** Values that hold the item's own id were read, perhaps by another process, and not written by hand. */
function isCopyOfItem({ id }: EntityModel, values: Values, { params }: OperationInput): boolean {
  return isParamValue(values[id]) && String(values[id]) === String(params?.id)
}

// Kept, because a runner keeps a plan for each operation object.
const rawReads = new WeakMap<Operation, Operation>()

/** The same read, whose result is the API's form. A codec still sees the entity. */
function unchecked(get: Operation): Operation {
  if (!rawReads.has(get)) {
    const schema = get.response!
    // The schema still reads it, so that each `decimal()` in it asks for its digits.
    const validate = (value: unknown): MaybePromise<Result> =>
      rounding() ? after(schema['~standard'].validate(value), () => ({ value })) : { value }
    const response = Object.create(schema, {
      '~standard': { value: { ...schema['~standard'], validate } },
    }) as Schema
    rawReads.set(get, { ...get, response })
  }
  return rawReads.get(get)!
}

const PASSING_FAILURES = [ConnectionError, TimeoutError, ServerError, RateLimitError]

async function readFirst(
  runner: Runner,
  operation: Operation,
  get: Operation,
  input: OperationInput,
  options: RunOptions,
  mustKeep: boolean,
): Promise<OperationInput> {
  try {
    await checkInput(operation, input)
    const { data } = await runner.run(
      unchecked(get),
      { params: input.params, headers: input.headers },
      { ...passedOn(options), cache: false },
    )
    return restoring(operation, input, isObject(data) ? data : undefined)
  } catch (thrown) {
    const error = unmapped(thrown)
    // A PUT may create the item, and a caller may have leave to write what it cannot read.
    const isPassing =
      PASSING_FAILURES.some((type) => error instanceof type) && (error as Partial<ServerError>).status !== 501
    const goesOn = error instanceof NotFoundError || !(mustKeep || isPassing)
    if (goesOn) return input
    throw locate(thrown, siteOf(operation))
  }
}
