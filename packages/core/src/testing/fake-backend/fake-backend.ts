import type { AnyApi } from '../../definition/api/handles.ts'
import { assertDefinition } from '../../errors/assert.ts'
import { DefinitionError, RestwrightError } from '../../errors/errors.ts'
import type { ApiModel } from '../../model/api-model.ts'
import { assertOptions, FUNCTION, type Rule, type Rules, TEXT } from '../../model/settings/rules.ts'
import type { TransportRequest, TransportResponse } from '../../plugins/transport.ts'
import { ignore } from '../../util/async/maybe-promise.ts'
import { isStream } from '../../util/async/streams.ts'
import { isObject, mapValues } from '../../util/data/objects.ts'
import { UnmatchedRequestError } from '../errors.ts'
import { bytesOf } from '../requests/body.ts'
import { readBody, type Reply, toResponse } from './bodies.ts'
import { serveBuiltIn } from './built-ins.ts'
import { awaitChecks, createStore, expose, snapshot } from './data/store.ts'
import type { Exchange } from './exchange.ts'
import { type LooseHandler, serveHandler } from './handlers.ts'
import { Refusal } from './refusal.ts'
import { type Match, matchRoute, routesOf } from './routes.ts'
import type { FakeBackend, FakeBackendOptions, FakeData, FakeSeed, LooseRules } from './types.ts'

export type { FakeBackend, FakeBackendOptions, FakeSeed } from './types.ts'

interface LooseOptions extends Pick<
  FakeBackendOptions<AnyApi>,
  'ignoreQuery' | 'pageSize' | 'mock' | 'fallback'
> {
  resources?: Record<string, LooseRules | undefined>
  handlers?: Record<string, LooseHandler | undefined>
}

/**
 * A stateful API in memory, made from a definition. It is a transport, so the whole pipeline still runs.
 *
 * @example
 * const backend = fakeBackend(blog, { posts: [{ title: 'Hello', authorId: 1 }] })
 * const client = createClient(blog, { baseUrl: 'https://blog.test', transport: backend })
 * await client.posts.update(1, { title: 'Bye' })
 * backend.data.posts.get(1).title // 'Bye'
 */
export function fakeBackend<A extends AnyApi>(
  definition: A,
  seed: NoInfer<FakeSeed<A>> = {},
  options: NoInfer<FakeBackendOptions<A>> = {},
): FakeBackend<A> {
  const api = definition?.$api
  assertDefinition(api, 'fakeBackend()', 'the first argument must come from defineApi()')
  const {
    resources = {},
    handlers = {},
    ignoreQuery = [],
    pageSize = 20,
    mock,
    fallback,
  } = checked(api, options as LooseOptions)
  const routes = routesOf(api)
  let store = createStore(api, seed, resources)
  let restore = snapshot(store)
  const data = mapValues(api.resources, (_, name) => expose(() => store[name]!))
  let writes: Promise<unknown> = Promise.resolve()

  /** One at a time, so that two cannot both pass a check such as "is taken". */
  function inTurn(exchange: Exchange): Promise<Reply> {
    const reply = writes.then(() => serveBuiltIn(exchange))
    writes = reply.catch(ignore)
    return reply
  }

  async function serve(
    match: Match,
    request: TransportRequest,
    handler?: LooseHandler,
  ): Promise<TransportResponse> {
    const { operation } = match
    try {
      await awaitChecks(store)
      const body = await readBody(operation, request)
      const exchange = { ...match, api, store, data, request, body, ignoreQuery, pageSize }
      const builtIn = operation.isRead ? serveBuiltIn : inTurn
      const reply = await (handler ? serveHandler(exchange, handler) : builtIn(exchange))
      if (handler) await awaitChecks(store)
      return await toResponse(operation.responseFormat, reply)
    } catch (cause) {
      if (cause instanceof Refusal) return toResponse('json', cause)
      if (cause instanceof RestwrightError) throw cause
      // Any other error would pass for a broken connection, and be retried.
      throw new RestwrightError(`a function given to fakeBackend threw ${String(cause)}`, { cause })
    }
  }

  return {
    data: data as FakeData<A>,
    reset(next) {
      if (!next) return restore()
      store = createStore(api, next, resources)
      restore = snapshot(store)
    },
    async send(given) {
      given.signal?.throwIfAborted()
      // The mock would use a stream up.
      const request = mock && isStream(given.body) ? { ...given, body: await bytesOf(given.body) } : given
      const mocked = await mock?.send(request).catch(unlessUnmatched)
      if (mocked) return mocked
      const match = request.api === api.name ? matchRoute(routes, request) : undefined
      const { name, kind } = match?.operation ?? {}
      const handler = name && !match?.relation && Object.hasOwn(handlers, name) ? handlers[name] : undefined
      if (match && (handler || (kind !== 'action' && kind !== 'endpoint')))
        return serve(match, request, handler)
      if (fallback) return fallback.send(request)
      throw new DefinitionError(
        match
          ? `fakeBackend cannot tell what "${name}" does; add it to "handlers"`
          : `fakeBackend(${api.name}) has no route for this request; pass a "fallback" transport to answer it`,
      )
    },
  }
}

function unlessUnmatched(error: unknown): undefined {
  if (!(error instanceof UnmatchedRequestError)) throw error
}

const TRANSPORT: Rule = ['a transport', (value) => isObject(value) && typeof value.send === 'function']
const FUNCTIONS: Rule = [
  'an object of functions',
  (value) => isObject(value) && Object.values(value).every(FUNCTION[1]),
]
const objectOf = (rules: Rules): Rule => ['an object', isObject, rules]

function checked(api: ApiModel, options: LooseOptions): LooseOptions {
  const resources = mapValues(api.resources, ({ relations }) =>
    objectOf({
      defaults: FUNCTION,
      validate: FUNCTION,
      filters: FUNCTIONS,
      foreignKeys: objectOf(mapValues(relations, () => TEXT)),
    }),
  )
  const rules: Record<keyof LooseOptions, Rule> = {
    resources: objectOf(resources),
    handlers: objectOf(Object.fromEntries([...api.operations.keys()].map((name) => [name, FUNCTION]))),
    ignoreQuery: ['an array of names', (value) => Array.isArray(value) && value.every(TEXT[1])],
    pageSize: ['a whole number from 1', (value) => Number.isSafeInteger(value) && (value as number) > 0],
    mock: TRANSPORT,
    fallback: TRANSPORT,
  }
  assertOptions(options, rules, `fakeBackend(${api.name})`)
  return options
}
