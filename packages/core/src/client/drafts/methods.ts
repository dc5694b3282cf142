import type { IfMatchMode } from '../../call/item-facts.ts'
import type {
  ApiResource,
  BuiltInsOf,
  EntityOf,
  IdOf,
  ResultOf,
  RouteInput,
  TypesOf,
  ValuesOf,
} from '../../definition/api/handles.ts'
import { misspeltFields } from '../../entity/misspelt-input.ts'
import { type EntityModel, shapeOf, type Values } from '../../entity/model.ts'
import { covering } from '../../entity/parts.ts'
import { InputError } from '../../errors/errors.ts'
import type { HeadersInput } from '../../http/headers.ts'
import { NotFoundError } from '../../http/http-errors.ts'
import { unmapped } from '../../http/mapped-errors.ts'
import { builtIn, type ResourceModel } from '../../model/api-model.ts'
import { inputError } from '../../model/input/check-input.ts'
import type { Runner } from '../../model/runner.ts'
import type { CallOptions } from '../../model/settings/call-options.ts'
import type { Params } from '../../paths/path-template.ts'
import { toFieldErrors } from '../../schema/schema.ts'
import { isObject } from '../../util/data/objects.ts'
import type { OptionsArgument } from '../endpoint-client.ts'
import { defaultsOf, pick } from './changes.ts'
import { LooseDraft } from './draft.ts'
import { changeKind, readBack, runOn, type Target, writtenEntity } from './target.ts'
import type { Draft, DraftOptions, DraftValues, NewDraft } from './types.ts'
import { writtenModel } from './written-model.ts'

type EditedSummary<R extends ApiResource> =
  ResultOf<R, 'list'> extends EntityOf<R> ? Draft<R> : Draft<R, Partial<DraftValues<R>>>

interface AllDraftMethods<R extends ApiResource> {
  /**
   * A draft of an entity that exists. The entity itself is never changed.
   *
   * @example
   * const draft = client.posts.edit(post)
   * draft.values.tags.push('news')
   * await draft.save()
   */
  edit(entity: EntityOf<R>, ...options: OptionsArgument<DraftOptions<R>>): Draft<R>
  /** A draft of a list's summary, which lacks some values. */
  edit(summary: ResultOf<R, 'list'>, ...options: OptionsArgument<DraftOptions<R>>): EditedSummary<R>
  /**
   * A draft of a new entity, with the defaults of its fields filled in.
   *
   * @example
   * await client.posts.draft({ title: 'Hello' }).save()
   */
  draft(
    ...input: {} extends DraftOptions<R>
      ? [values?: Partial<ValuesOf<R>>, options?: DraftOptions<R>]
      : [values: Partial<ValuesOf<R>> | undefined, options: DraftOptions<R>]
  ): NewDraft<R>
  /**
   * Updates the item with this id. Creates one where there is no id, or the API has no such item.
   *
   * @example
   * const post = await client.posts.upsert({ id: row.remoteId, title: row.title })
   */
  upsert(
    values: ValuesOf<R> & { [K in TypesOf<R>['entity']['$entity']['id']]?: IdOf<R> | null | undefined },
    ...options: OptionsArgument<RouteInput<R, 'create'> & CallOptions>
  ): Promise<EntityOf<R>>
}

type IfOffered<R extends ApiResource, Needs, Name> = [Extract<BuiltInsOf<R>, Needs>] extends [never]
  ? never
  : Name

export type DraftMethods<R extends ApiResource> = Pick<
  AllDraftMethods<R>,
  | IfOffered<R, 'update' | 'replace', 'edit' | IfOffered<R, 'create', 'upsert'>>
  | IfOffered<R, 'create', 'draft'>
>

interface Options {
  params?: Params
  headers?: HeadersInput
  ifMatch?: IfMatchMode
}

export function draftMethods(runner: Runner, resource: ResourceModel): object {
  const model = resource.entity.$entity
  const creates = builtIn(resource, 'create')
  const changes = builtIn(resource, changeKind(resource))
  const targetOf = (values: unknown, { params, headers }: Options): Target => {
    if (isObject(values)) return { runner, resource, params, headers }
    throw new InputError(`${resource.api}.${resource.name}: expected the values of a ${model.name}`)
  }
  return {
    ...(changes && {
      edit: (entity: Values, options: Options = {}) =>
        new LooseDraft(targetOf(entity, options), entity, !hasId(entity[model.id]), options.ifMatch),
    }),
    ...(creates && {
      draft(values: Values = {}, options: Options = {}) {
        const target = targetOf(values, options)
        const created = writtenModel(resource, 'create')
        assertSpelling(created, values)
        return new LooseDraft(
          target,
          {
            ...defaultsOf(shapeOf(created, values, 'app')),
            ...pick(values, covering(created, values, 'app').writable),
          },
          true,
          options.ifMatch,
        )
      },
    }),
    ...(creates &&
      changes && {
        upsert: async (values: Values, { params, ...options }: CallOptions & Options = {}) =>
          upsert(targetOf(values, { params }), values, options),
      }),
  }
}

function assertSpelling(model: EntityModel, values: Values): void {
  const issues = misspeltFields(shapeOf(model, values, 'app'), values)
  if (issues.length > 0) throw inputError(toFieldErrors(issues))
}

function hasId(id: unknown): boolean {
  return id !== undefined && id !== null
}

async function upsert(target: Target, values: Values, options: CallOptions): Promise<Values> {
  const model = target.resource.entity.$entity
  const id = values[model.id]
  const kinds = ['create', changeKind(target.resource)] as const
  assertSpelling(writtenModel(target.resource, 'create'), values)
  const body = pick(
    values,
    kinds.flatMap((kind) => covering(writtenModel(target.resource, kind), values, 'app').writable),
  )
  if (!hasId(id)) delete body[model.id]
  const updated = !hasId(id)
    ? undefined
    : await runOn(target, changeKind(target.resource), id, { body }, { ...options, edited: values }).catch(
        (error: unknown) => {
          if (!(unmapped(error) instanceof NotFoundError)) throw error
        },
      )
  const outcome = updated ?? (await runOn(target, 'create', undefined, { body }, options))
  const entity = await writtenEntity(model, outcome, updated ? { ...body, [model.id]: id } : body)
  return (outcome.data === undefined && (await readBack(target, entity[model.id], options))) || entity
}
