import { type Naming, toRenamer } from '../../entity/naming.ts'
import { assertDefinition } from '../../errors/assert.ts'
import type { EventOptions, EventStream } from '../../model/event-stream.ts'
import type { Job, JobInput } from '../../model/job.ts'
import type { Page, PageMeta, PageOptions, Pagination } from '../../model/pagination.ts'
import type { ByStatus, ErrorsOf, ResponseOf } from '../../schema/by-status.ts'
import { assertSchema, type Infer, type Schema } from '../../schema/schema.ts'
import type { CallInput, ItemOf } from './call-types.ts'
import { assertMethod, assertRoute, assertSchemas, templateOf } from './check-route.ts'
import {
  entriesOf,
  type HeaderOptions,
  type Method,
  type ParamOptions,
  type RouteOptions,
} from './route-options.ts'

export interface EndpointConfig<
  Path extends string = string,
  Query = Schema | undefined,
  Body = Schema | undefined,
  Response = Schema | ByStatus | undefined,
  Paging = Pagination | undefined,
  Params = ParamOptions,
  Headers = HeaderOptions,
  Errors = ByStatus<Schema>,
  Events = Schema | undefined,
  Polling = Job | undefined,
>
  extends RouteOptions<Params, Headers, Errors>, EventOptions {
  method: Method
  /** Relative to the base URL, with `{placeholders}`. One written `{+path}` may hold slashes. */
  path: Path
  query?: Query
  body?: Body
  /** Values that every request's body has, in the API's names, such as `{ stream: true }`. */
  fixedBody?: Readonly<Record<string, unknown>>
  /** One schema, or several by status: `{ 200: Post, 204: undefined }`. With `pagination`: the entity of an item, or the schema of the array. */
  response?: Response
  pagination?: Paging
  /** In place of `response`: one event of an SSE or NDJSON stream. */
  events?: Events
  /** In place of `response`: how to wait for the work that this request starts. Make it with `poll`. */
  job?: Polling
  /** A word that gives this endpoint a gateway route of its own, where another has the same method and path. */
  variant?: string
  /** `true` for a read that is sent as POST, such as a search: it is cached and retried, and drops nothing. */
  read?: boolean | undefined
  /** The API's spelling of the query's names. Default: that of the resource's or the response's entity. */
  naming?: Naming
}

/** A request that an API offers, with the types of its input and its result. */
export interface Endpoint<Input = unknown, Output = unknown, Errors = unknown> {
  /** @internal */
  readonly $endpoint: EndpointConfig
  /** @internal The options of the groups around it, the widest first. */
  readonly $groups?: readonly RouteOptions[]
  /** @internal For the type checker only. */
  readonly $types?: { readonly input: Input; readonly output: Output; readonly errors: Errors }
}

const OWN_KEYS = [
  'method',
  'path',
  'query',
  'body',
  'response',
  'pagination',
  'naming',
  'read',
  'events',
  'endMark',
  'eventName',
  'frames',
  'fixedBody',
  'variant',
  'job',
]

/**
 * Describes one request: an endpoint of an API, or an action of a resource.
 *
 * @example
 * endpoint({ method: 'POST', path: '/posts/{id}/publish', response: Post })
 */
export function endpoint<
  Path extends string,
  Query extends Schema | undefined = undefined,
  Body extends Schema | undefined = undefined,
  Response extends Schema | ByStatus | undefined = undefined,
  Paging extends Pagination | undefined = undefined,
  Params extends ParamOptions | undefined = undefined,
  Headers extends HeaderOptions | undefined = undefined,
  Errors extends ByStatus<Schema> | undefined = undefined,
  Events extends Schema | undefined = undefined,
  Polling extends Job | undefined = undefined,
>(
  config: EndpointConfig<Path, Query, Body, Response, Paging, Params, Headers, Errors, Events, Polling>,
): NoInfer<
  Paging extends Pagination
    ? Endpoint<
        CallInput<Path, Query, Body, Params, Headers> & PageOptions,
        Page<ItemOf<Exclude<ResponseOf<Response>, undefined>>> & PageMeta<Paging>,
        ErrorsOf<Errors>
      >
    : Polling extends Job<infer State, infer Answer>
      ? Endpoint<
          CallInput<Path, Query, Body, Params, Headers> & JobInput<State, Answer>,
          State,
          ErrorsOf<Errors>
        >
      : Endpoint<
          CallInput<Path, Query, Body, Params, Headers>,
          Events extends Schema ? EventStream<Infer<Events>> : ResponseOf<Response>,
          ErrorsOf<Errors>
        >
> {
  const place = `endpoint ${config?.method} ${config?.path}`
  assertRoute(config, OWN_KEYS, place)
  assertDefinition(typeof (config.read ?? false) === 'boolean', place, '"read" must be true or false')
  assertDefinition(!(config.read && config.invalidates), place, 'a read cannot have "invalidates"')
  assertDefinition(/^[\w-]+$/.test(config.variant ?? 'none'), place, '"variant" must be one word')
  assertMethod(config.method, place)
  const { names } = templateOf(config.path, place)
  for (const [name] of entriesOf(config.params))
    assertDefinition(names.includes(name), place, `"params" names "${name}", which is not in the path`)
  assertSchemas(config, place)
  assertResultKind(config as EndpointConfig, place)
  toRenamer(config.naming, place)
  assertDefinition(
    !config.body || !/^(GET|HEAD)$/i.test(config.method),
    place,
    'this method cannot have a body',
  )
  return { $endpoint: config } as never
}

function assertResultKind(config: EndpointConfig, place: string): void {
  const { response, pagination, events, job, endMark, eventName, responseFormat = 'json' } = config
  const kinds = [response ?? pagination, events, job].filter((kind) => kind !== undefined)
  assertDefinition(kinds.length < 2, place, 'give one of "response", "events" and "job"')
  assertDefinition(job === undefined || job?.$run, place, 'make "job" with poll()')
  for (const text of [endMark, eventName])
    assertDefinition(
      text === undefined || (events && text && typeof text === 'string'),
      place,
      '"endMark" and "eventName" are text, for "events"',
    )
  assertDefinition(!config.frames || events, place, '"frames" is for "events"')
  if (events === undefined) return
  assertSchema(events, `${place}: "events"`)
  assertDefinition(responseFormat === 'json' || responseFormat === 'text', place, 'events are JSON or text')
}
