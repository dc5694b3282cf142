import type { AnyApi } from '../definition/api/handles.ts'
import { assertDefinition } from '../errors/assert.ts'
import { checkAsServer } from '../gateway/browser/check-input.ts'
import { fileParts } from '../gateway/browser/files/file-parts.ts'
import type { GatewaySettings } from '../gateway/browser/gateway-options.ts'
import { goLive } from '../gateway/browser/live/go-live.ts'
import { assertUrl, envelopeError } from '../gateway/browser/mistakes.ts'
import { stagedParts } from '../gateway/browser/staged-passage.ts'
import { streamParts } from '../gateway/browser/stream-parts.ts'
import { assertHasSchemas, bindClient, type CommonMethods, type Members } from './bind-client.ts'
import { type LiteClientOptions, presetRunner } from './gateway-preset.ts'
import { draftParts, queryParts, walkParts } from './method-parts.ts'

interface GatewayClientMethods<A extends AnyApi> extends CommonMethods {
  /** A cheap derived client, for another user or header, that shares the listeners. */
  $with(settings: GatewaySettings): GatewayClient<A>
}

/** The client of an API behind a gateway: `GatewayClient<typeof blog>`. It has no `$raw` or `$send`. */
export type GatewayClient<A extends AnyApi> = Members<A> & GatewayClientMethods<A>

/**
 * Makes a client that talks to the app's own gateway, so that the API's address and tokens stay on the server.
 * It has every feature, and checks each input against the definition.
 *
 * @example
 * const client = createGatewayClient(blog, { url: '/api/blog', live: true })
 * const post = await client.posts.get(7)
 */
export function createGatewayClient<A extends AnyApi>(api: A, options: LiteClientOptions): GatewayClient<A> {
  assertDefinition(api?.$api, 'createGatewayClient()', 'the API must come from defineApi()')
  assertHasSchemas(api, 'createGatewayClient()')
  const runner = presetRunner(api, options, {
    ...stagedParts,
    ...streamParts,
    ...fileParts,
    ...walkParts,
    ...queryParts,
    ...draftParts,
    checkUrl: assertUrl,
    checkInput: checkAsServer,
    checkBody: envelopeError,
    goLive,
  })
  return bindClient(runner, runner.parts) as GatewayClient<A>
}
