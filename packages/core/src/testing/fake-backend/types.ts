import type {
  AnyApi,
  ApiOperation,
  ApiResource,
  EntityOf,
  FieldsOf,
  IdNameOf,
  IdOf,
  TypesOf,
} from '../../definition/api/handles.ts'
import type { MemberAt, OperationName, ResourceName } from '../../definition/api/names.ts'
import type { InferInput } from '../../entity/model.ts'
import type { EventStream } from '../../model/event-stream.ts'
import type { AnswerOf } from '../../model/job.ts'
import type { Page } from '../../model/pagination.ts'
import type { ParamValue } from '../../paths/path-template.ts'
import type { Transport, TransportRequest } from '../../plugins/transport.ts'
import type { MaybePromise } from '../../util/async/maybe-promise.ts'
import type { Events } from '../api-form/event-form.ts'

type ResourceAt<A, Name> = Extract<MemberAt<A, Name>, ApiResource>

type Written<R extends ApiResource> = InferInput<TypesOf<R>['entity']>

type AnyFields<R extends ApiResource> = Partial<FieldsOf<R> & Omit<Written<R>, keyof FieldsOf<R>>>
type Stored<R extends ApiResource> = EntityOf<R> & Partial<Omit<Written<R>, keyof FieldsOf<R>>>

type SeedItem<R extends ApiResource> = Pick<
  Written<R>,
  Exclude<keyof Written<R> & keyof FieldsOf<R>, IdNameOf<R>>
> &
  AnyFields<R> & {
    /** The values of the path's placeholders that are no fields of the entity. */
    $params?: Readonly<Record<string, ParamValue>>
  }

/** The items that a fake backend starts with, by resource, in the app's names. */
export type FakeSeed<A extends AnyApi> = {
  readonly [Name in ResourceName<A>]?: readonly SeedItem<ResourceAt<A, Name>>[]
}

/** One resource's items. Every result is a copy. An id may also be given as text, as a path has it. */
export interface FakeCollection<R extends ApiResource> {
  all(): Stored<R>[]
  find(id: IdOf<R> | string): Stored<R> | undefined
  /** Like `update` and `delete`, it throws if there is no such item. In a handler, that is a 404. */
  get(id: IdOf<R> | string): Stored<R>
  create(item: SeedItem<R>): Stored<R>
  /** Can change read-only fields too. */
  update(id: IdOf<R> | string, changes: AnyFields<R>): Stored<R>
  delete(id: IdOf<R> | string): void
}

export type FakeData<A> = { readonly [Name in ResourceName<A>]: FakeCollection<ResourceAt<A, Name>> }

export interface HandlerContext<A, Input = unknown> {
  readonly data: FakeData<A>
  /** The path's placeholders, as text. */
  readonly params: Input extends { params: infer Params }
    ? { readonly [Name in keyof Params]: string }
    : Readonly<Record<string, string>>
  /** In the API's names. */
  readonly query: URLSearchParams
  /** Checked, without its envelope, and in the app's names. */
  readonly body: Input extends { body: infer Body } ? Body : unknown
  readonly request: TransportRequest
  /** Ends the request with this status, and this body as JSON. */
  readonly fail: (status: number, body?: unknown) => never
}

type Handler<A, Operation> =
  Operation extends ApiOperation<infer Input, infer Output>
    ? (
        context: HandlerContext<A, Input>,
      ) => MaybePromise<
        Output extends Page<infer Item>
          ? readonly Item[]
          : Output extends EventStream<infer Event>
            ? Events<Event>
            : AnswerOf<Input, Output>
      >
    : never

/** What a resource's server does that its definition does not say. */
export interface ResourceRules<A, R extends ApiResource> {
  /** Values for the fields that a new item lacks, in the seed too. */
  defaults?: (values: AnyFields<R>) => AnyFields<R>
  /** Sees the item as a write would leave it. Messages by field name, or one for the whole, make a 422. */
  validate?: (
    item: Stored<R>,
    context: { readonly others: Stored<R>[]; readonly data: FakeData<A> },
  ) => MaybePromise<
    { [Name in keyof Stored<R>]?: string | readonly string[] | undefined } | string | undefined
  >
  /** Query parameters that name no field, such as a search. */
  filters?: Readonly<Record<string, (item: Stored<R>, value: string) => boolean>>
  /** For a relation by path or embedding: the foreign key, where it cannot be worked out. */
  foreignKeys?: Readonly<Record<string, string>>
}

/** The options of `fakeBackend`. */
export interface FakeBackendOptions<A extends AnyApi> {
  resources?: { readonly [Name in ResourceName<A>]?: ResourceRules<A, ResourceAt<A, Name>> }
  /** By operation, such as `stats` or `posts.publish`. Each returns its result in the app's form. */
  handlers?: { readonly [Name in OperationName<A>]?: Handler<A, MemberAt<A, Name>> }
  /** Query parameters that are no filters, such as an API key, in the API's names. */
  ignoreQuery?: readonly string[]
  /** The size of a page whose request names none. Default: 20. */
  pageSize?: number
  /** Sees every request first, and answers those that it has a route for. Make it with `createMock`. */
  mock?: Transport
  /** Gets what this backend has no answer for: other APIs, token requests, endpoints without a handler. */
  fallback?: Transport
}

/** An API in memory. Pass it as a client's `transport`. */
export interface FakeBackend<A extends AnyApi> extends Transport {
  readonly data: FakeData<A>
  /** Goes back to the seed, or starts from a new one. */
  reset(seed?: FakeSeed<A>): void
}

type Item = Record<string, unknown>

/** `ResourceRules`, as the code behind the types sees them. */
export interface LooseRules {
  defaults?: (values: Item) => Item
  validate?: (
    item: Item,
    context: object,
  ) => MaybePromise<Record<string, string | string[] | undefined> | string | undefined>
  filters?: Readonly<Record<string, (item: Item, value: string) => boolean>>
  foreignKeys?: Readonly<Record<string, string>>
}
