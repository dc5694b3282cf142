import type { AnyApi, ApiOperation } from '../definition/api/handles.ts'
import { assertDefinition } from '../errors/assert.ts'
import type { ApiResponse } from '../http/response.ts'
import type { ClientSettings } from '../model/settings/call-options.ts'
import { createDirectRunner } from '../pipeline/direct-runner.ts'
import type { ClientOptions, RawRequest, SendOptions } from '../pipeline/setup/client-options.ts'
import { assertHasSchemas, bindClient, type CommonMethods, type Members } from './bind-client.ts'
import { bindingOf } from './binding.ts'
import { draftMethods } from './drafts/methods.ts'
import type { OptionsArgument } from './endpoint-client.ts'
import type { MethodParts } from './methods.ts'
import { queryBuilder } from './queries/builder.ts'
import { IncludingRunner } from './relations/including-runner.ts'
import { relationMethods } from './relations/methods.ts'
import { walkMethods } from './walks/methods.ts'

const METHODS: MethodParts = {
  queries: queryBuilder,
  drafts: draftMethods,
  related: relationMethods,
  walks: walkMethods,
}

/** The successful response of a call with `stream: true`. Read its `body` to the end, or cancel it. */
export type StreamedResponse = ApiResponse<undefined> & { readonly body: ReadableStream<Uint8Array> }

type Streaming = { stream: true; throwOnError?: true }

interface ClientMethods<A extends AnyApi> extends CommonMethods {
  /** With `stream: true`, the body comes as a stream, and is neither checked nor cached. */
  $raw(request: RawRequest & Streaming): Promise<StreamedResponse>
  /** Any request, with the client's auth, retry and limits. */
  $raw(request: RawRequest): Promise<ApiResponse>
  /** With `stream: true`, the body comes as a stream, and is neither checked nor cached. */
  $send<Input>(
    operation: ApiOperation<Input>,
    input: NoInfer<Input> & SendOptions & Streaming,
  ): Promise<StreamedResponse>
  /** With `throwOnError: false`, the `data` of a failure is its decoded body. */
  $send<Input>(
    operation: ApiOperation<Input>,
    input: NoInfer<Input> & SendOptions & { throwOnError: false },
  ): Promise<ApiResponse>
  /** An operation's whole response. */
  $send<Input, Output>(
    operation: ApiOperation<Input, Output>,
    ...input: OptionsArgument<NoInfer<Input> & SendOptions>
  ): Promise<ApiResponse<Output>>
  /** A cheap derived client, for another user or header, that shares the pool, cache and limits. */
  $with(settings: ClientSettings): Client<A>
}

/** The client of an API: `Client<typeof blog>`. */
export type Client<A extends AnyApi> = Members<A> & ClientMethods<A>

/**
 * Makes a client that talks to the API itself.
 *
 * @example
 * const client = createClient(blog, { baseUrl: 'https://api.example.com/v1', auth: bearer(token) })
 * const post = await client.posts.get(7)
 */
export function createClient<A extends AnyApi>(api: A, options: ClientOptions<NoInfer<A>>): Client<A> {
  assertHasSchemas(api, 'createClient()')
  const direct = createDirectRunner(api, options)
  const { baseUrl, baseUrls = {}, related = [] } = options
  assertDefinition(Array.isArray(related), direct.api.name, '"related" must be an array of clients')
  const links = {
    baseUrls: [baseUrl, ...Object.values(baseUrls)],
    related: related.map((client: object) => bindingOf(client).runner),
  }
  return bindClient(new IncludingRunner(direct, links), METHODS, {
    $raw: (runner: IncludingRunner) => (request: RawRequest) => runner.direct.raw(request),
    $send:
      (runner: IncludingRunner) =>
      (operation: ApiOperation, input: SendOptions = {}) =>
        runner.send(operation, input),
  }) as Client<A>
}
